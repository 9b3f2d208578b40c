# SPDX-License-Identifier: GPL-2.0
"""Every overlay and parameter, and what each must put in the tree."""

OVERLAYS = ["adafruit-plate", "aip31068", "backpack", "hd44780", "mcp23008", "st7032", "st7036",
            "st7920", "st7920-spi", "us2066"]
COMPATIBLES = [b"auxlcd,hd44780-pcf8574\0", b"hit,hd44780\0", b"sitronix,st7032\0",
               b"sitronix,st7920\0", b"auxlcd,hd44780-mcp23008\0",
               b"auxlcd,ws0010-pcf8574\0", b"sitronix,st7036\0", b"winstar,ws0010\0",
               b"wisechip,us2066\0", b"wxicore,aip31068\0"]
SPI0, I2C1 = "/spi@200", "/i2c@101"


def with_pin(pins, index):
    return pins[:index] + [4] + pins[index + 1:]


def on_gpio(pins):
    """The parameters of a parallel panel whose DB4 to DB7 are on these pins."""
    eight = [5, 12, 16, 18] + pins
    return {
        "8bit": {"data-gpios": eight},
        **{f"pin_d{n}=4": {"data-gpios": with_pin(eight, n)} for n in range(4)},
        **{f"pin_d{n + 4}=4": {"data-gpios": with_pin(pins, n)} for n in range(4)},
        **{f"pin_d{n}=4,8bit": {"data-gpios": with_pin(eight, n)} for n in range(4, 8)},
        "pin_en=4": {"enable-gpios": [4], "path": "/lcd@4"},
        "pin_en=4,lcd1": {"enable-gpios": [4], "path": "/lcd@4", "auxlcd,number": [1]},
        "pin_rs=4": {"rs-gpios": [4]},
        "pin_rw=4": {"rw-gpios": [4]},
        "busy_flag,pin_rw=4": {"auxlcd,busy-flag": [], "rw-gpios": [4]},
    }


def on_i2c(name):
    return {
        "addr=0x3f": {"reg": [0x3f], "path": f"{I2C1}/lcd@3f"},
        "lcd2,i2c3,addr=0x3f": {"reg": [0x3f], "path": "/i2c@103/lcd@3f", "auxlcd,number": [2]},
        **{f"i2c{n}": {"path": f"/i2c@10{n}/{name}"} for n in range(7)},
        "i2c-path=/i2c@105": {"path": f"/i2c@105/{name}"},
    }


def common(rom):
    return {
        **{f"lcd{n}": {"auxlcd,number": [n]} for n in range(4)},
        "label=front": {"label": "front"},
        f"rom={rom}": {"auxlcd,rom": rom},
        "depth=32": {"auxlcd,depth": [32]},
        "invert": {"auxlcd,invert": []},
        "invert=off": {},
        **{f"on_shutdown={word}": {"auxlcd,on-shutdown": word}
           for word in ("keep", "off", "message")},
        "exec_time_us=50": {"auxlcd,exec-time-us": [50]},
        "data_time_us=60": {"auxlcd,data-time-us": [60]},
    }


CHARACTER = {
    "display_width=20": {"display-width-chars": [20]},
    "display_height=1": {"display-height-chars": [1]},
    "buffer_width=32": {"internal-buffer-width": [32]},
    "split_row,display_height=1": {"auxlcd,split-row": [], "display-height-chars": [1]},
    "console": {"auxlcd,console": []},
}
DIMMED = {"name": "lcd-backlight-12", "channel": 0, "inverted": 0, "pin": [12], "level": [100]}
DIMMER = {
    "pwm_bl=12": {"backlight": DIMMED},
    "brightness=40,pwm_bl=13,pwm_active_low": {"backlight": {
        "name": "lcd-backlight-13", "channel": 1, "inverted": 1, "pin": [13], "level": [40]}},
}
BACKLIGHT = {
    **DIMMER,
    "pin_bl=4": {"backlight-gpios": [4]},
    "bl_active_low,pin_bl=4": {"backlight-gpios": ["4 low"]},
}
RESET = {"reset_pin=4": {"reset-gpios": ["4 low"]}}
ST7920 = {
    "width=192,height=32": {"width": [192], "height": [32]},
    "height=64,width=128": {"width": [128], "height": [64]},
    "font=4x6": {"auxlcd,font": "4x6"},
    "rotate=180": {"rotation": [180]},
    "fast": {"auxlcd,data-time-us": [27]},
    "fast=off": {},
    **BACKLIGHT, **RESET,
}
ON_GPIOS = {"path": "/lcd-spi@b/lcd@0", "sck-gpios": [11], "mosi-gpios": [10], "cs-gpios": [8]}
SIZE_16X2 = {"display-width-chars": [16], "display-height-chars": [2]}
PLATE_KEYS = {"select": 28, "right": 106, "down": 108, "up": 103, "left": 105}
PLATE_COLOURS = {"red": "A6 low on", "green": "A7 low on", "blue": "B0 low on"}
DISPLAY_O_TRON = {"display-height-chars": [3], "sitronix,follower-ratio": [3],
                  "sitronix,contrast": [40]}
BGR = {0: "lcd:blue", 1: "lcd:green", 2: "lcd:red"}

DEFAULTS = {
    "aip31068": {"path": f"{I2C1}/lcd@3e", "compatible": "wxicore,aip31068", "reg": [0x3e],
                 **SIZE_16X2},
    "adafruit-plate": {
        "path": "/lcd-plate@20", "compatible": "hit,hd44780", "expander": f"{I2C1}/gpio@20",
        "data-gpios": ["B4", "B3", "B2", "B1"], "enable-gpios": ["B5"], "rw-gpios": ["B6"],
        "rs-gpios": ["B7"], **SIZE_16X2, **PLATE_COLOURS,
        **{f"A{n} low": code for n, code in enumerate(PLATE_KEYS.values())}},
    "backpack": {"path": f"{I2C1}/lcd@27", "compatible": "auxlcd,hd44780-pcf8574", "reg": [0x27],
                 "auxlcd,data-pins": [4, 5, 6, 7], **SIZE_16X2},
    "hd44780": {"path": "/lcd@15", "compatible": "hit,hd44780", "data-gpios": [6, 13, 19, 26],
                "enable-gpios": [21], "rs-gpios": [20], **SIZE_16X2},
    "mcp23008": {"path": f"{I2C1}/lcd@20", "compatible": "auxlcd,hd44780-mcp23008", "reg": [0x20],
                 **SIZE_16X2},
    "st7032": {"path": f"{I2C1}/lcd@3e", "compatible": "sitronix,st7032", "reg": [0x3e],
               "vdd-supply": "regulator-3v3", **SIZE_16X2},
    "st7036": {"path": f"{SPI0}/lcd@0", "compatible": "sitronix,st7036", "reg": [0],
               "rs-gpios": [25], "spi-max-frequency": [1000000], **SIZE_16X2},
    "st7920": {"path": "/lcd@1b", "compatible": "sitronix,st7920", "data-gpios": [22, 23, 24, 25],
               "enable-gpios": [27], "rs-gpios": [17], "width": [144], "height": [32]},
    "st7920-spi": {"path": f"{SPI0}/lcd@0", "compatible": "sitronix,st7920", "reg": [0],
                   "cs-gpios": [8, "7 low"], "spi-cs-high": [], "spi-max-frequency": [600000],
                   "width": [128], "height": [64]},
    "us2066": {"path": f"{I2C1}/lcd@3c", "compatible": "wisechip,us2066", "reg": [0x3c],
               **SIZE_16X2},
}

# What each list of parameters changes, and it must change nothing else.
CHANGES = {
    "adafruit-plate": {
        **common("a02"), **CHARACTER,
        "addr=0x21": {"expander": f"{I2C1}/gpio@21", "path": "/lcd-plate@21"},
        **{f"i2c{n}": {"expander": f"/i2c@10{n}/gpio@20"} for n in range(7)},
        "i2c-path=/i2c@105": {"expander": "/i2c@105/gpio@20"},
        **{f"{name}=off": {name: led[:-2] + "off"} for name, led in PLATE_COLOURS.items()},
        **{f"key_{name}=256": {f"A{n} low": 256} for n, name in enumerate(PLATE_KEYS)},
    },
    "aip31068": {
        **common("cyr"), **CHARACTER, **on_i2c("lcd@3e"),
        "grove_v4": {"light": ["nxp,pca9633", 0x62, BGR]},
        "grove_v5": {"light": ["kinetic,ktd2026", 0x30, {2 - n: BGR[n] for n in BGR}]},
        "rgb1602": {"light": ["nxp,pca9633", 0x60, BGR]},
        "lcd1602,i2c3": {"light": ["si-en,sn3193", 0x6b, {1: "lcd:white"}],
                         "path": "/i2c@103/lcd@3e"},
    },
    "backpack": {
        **common("a02"), **CHARACTER, **DIMMER, **on_i2c("lcd@27"),
        **{f"pin_d{n}=0": {"auxlcd,data-pins": [0 if pin == n else pin for pin in range(4, 8)]}
           for n in range(4, 8)},
        **{f"pin_{short}=7": {f"auxlcd,{name}-pin": [7]} for short, name in
           [("en", "enable"), ("en2", "enable2"), ("rs", "rs"), ("rw", "rw"), ("bl", "backlight")]},
        "bl_active_low": {"auxlcd,backlight-active-low": []},
        "ws0010": {"compatible": "auxlcd,ws0010-pcf8574"},
        "mjkdz": {"auxlcd,data-pins": [0, 1, 2, 3], "auxlcd,enable-pin": [4], "auxlcd,rw-pin": [5],
                  "auxlcd,rs-pin": [6], "auxlcd,backlight-pin": [7],
                  "auxlcd,backlight-active-low": []},
    },
    "hd44780": {
        **common("0b"), **CHARACTER, **BACKLIGHT, **on_gpio([6, 13, 19, 26]),
        "ws0010,rom=ws2": {"compatible": "winstar,ws0010", "auxlcd,rom": "ws2"},
        "pin_en2=4": {"enable-gpios": [21, 4]},
        "pin_en2=4,pin_en=5,display_width=40,display_height=4": {
            "enable-gpios": [5, 4], "path": "/lcd@5", "display-width-chars": [40],
            "display-height-chars": [4]},
    },
    "mcp23008": {**common("a02"), **CHARACTER, **DIMMER, **on_i2c("lcd@20")},
    "st7032": {
        **common("a00"), **CHARACTER, **BACKLIGHT, **RESET, **on_i2c("lcd@3e"),
        "vdd_5v": {"vdd-supply": "regulator-5v0"},
        "vdd_5v=off": {},
        "contrast=40": {"sitronix,contrast": [40]},
        "follower_ratio=3": {"sitronix,follower-ratio": [3]},
        "bias=4": {"sitronix,bias": [4]},
        "frame_rate=122": {"sitronix,frame-rate-hz": [122]},
    },
    "st7036": {
        **common("0d"), **CHARACTER, **BACKLIGHT, **RESET,
        "dot3k": DISPLAY_O_TRON,
        "dothat": {**DISPLAY_O_TRON, "reset-gpios": ["12 low"]},
        "pin_rs=4": {"rs-gpios": [4]},
        "speed=3125000": {"spi-max-frequency": [3125000]},
        "vdd_5v": {"vdd-supply": "regulator-5v0"},
        "contrast=40": {"sitronix,contrast": [40]},
        "follower_ratio=3": {"sitronix,follower-ratio": [3]},
        "bias=4": {"sitronix,bias": [4]},
        "spi0-0": {},
        "spi0-1": {"path": f"{SPI0}/lcd@1", "reg": [1]},
        **{f"spi{n}-0": {"path": f"/spi@20{n}/lcd@0"} for n in range(1, 7)},
    },
    "st7920": {**common("big5"), **ST7920, **on_gpio([22, 23, 24, 25])},
    "st7920-spi": {
        **common("gb"), **ST7920,
        "speed=1600000": {"spi-max-frequency": [1600000]},
        "cs_pin=4": {"cs-gpios": [4, "7 low"]},
        "spi0-0": {},
        "spi0-1": {"path": f"{SPI0}/lcd@1", "reg": [1], "cs-gpios": ["8 low", 7]},
        "cs_pin=4,spi0-1": {"path": f"{SPI0}/lcd@1", "reg": [1], "cs-gpios": ["8 low", 4]},
        **{f"spi{n}-0": {"path": f"/spi@20{n}/lcd@0", "cs-gpios": [18]} for n in range(1, 7)},
        "cs_pin=4,spi3-0": {"path": "/spi@203/lcd@0", "cs-gpios": [4]},
        "sck_pin=5": {**ON_GPIOS, "path": "/lcd-spi@5/lcd@0", "sck-gpios": [5]},
        "mosi_pin=6": {**ON_GPIOS, "mosi-gpios": [6]},
        "cs_pin=16,mosi_pin=6,sck_pin=5,reset_pin=4,pwm_bl=12,lcd1": {
            "path": "/lcd-spi@5/lcd@0", "sck-gpios": [5], "mosi-gpios": [6], "cs-gpios": [16],
            "reset-gpios": ["4 low"], "backlight": DIMMED, "auxlcd,number": [1]},
    },
    "us2066": {
        **common("us-b"), **RESET, **on_i2c("lcd@3c"),
        "display_width=20": {"display-width-chars": [20]},
        "display_height=4": {"display-height-chars": [4]},
        "console": {"auxlcd,console": []},
        "contrast=255": {"wisechip,contrast": [255]},
        "upside_down": {"wisechip,upside-down": []},
        "sequential": {"wisechip,sequential-segments": []},
        "gpio_high": {"wisechip,gpio-high": []},
    },
}

SECOND_PANEL = {
    "adafruit-plate": "addr=0x21",
    "aip31068": "i2c0",
    "backpack": "addr=0x3f",
    "hd44780": "pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_en=27,pin_rs=17",
    "mcp23008": "addr=0x21",
    "st7032": "i2c0",
    "st7036": "spi0-1,pin_rs=24",
    "st7920": "pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26,pin_en=21,pin_rs=20",
    "st7920-spi": "spi1-0",
    "us2066": "addr=0x3d",
}

# The bindings must refuse these, and name what is wrong.
REFUSED = [
    ("hd44780", "display_width=0", "display-width-chars"),
    ("hd44780", "display_height=5", "display-height-chars"),
    ("hd44780", "busy_flag", "rw-gpios"),
    ("hd44780", "split_row", "display-height-chars"),
    ("hd44780", "rom=big5", "auxlcd,rom"),
    ("hd44780", "on_shutdown=blank", "auxlcd,on-shutdown"),
    ("hd44780", "pin_bl=4,pwm_bl=12", "backlight-gpios"),
    ("backpack", "pin_en=8", "auxlcd,enable-pin"),
    ("backpack", "pin_en2=8", "auxlcd,enable2-pin"),
    ("adafruit-plate", "key_up=768", "linux,keycodes"),
    ("backpack", "exec_time_us=0", "auxlcd,exec-time-us"),
    ("st7032", "contrast=64", "sitronix,contrast"),
    ("st7032", "frame_rate=100", "sitronix,frame-rate-hz"),
    ("hd44780", "rom=ws2", "auxlcd,rom"),
    ("backpack", "ws0010,rom=0b", "auxlcd,rom"),
    ("st7036", "display_height=4", "display-height-chars"),
    ("us2066", "contrast=256", "wisechip,contrast"),
    ("st7920", "height=64", "width"),
    ("st7920", "font=8x8", "auxlcd,font"),
    ("st7920", "rotate=90", "rotation"),
    ("st7920", "depth=24", "auxlcd,depth"),
    ("st7920", "rom=a00", "auxlcd,rom"),
    ("st7920-spi", "speed=1600001", "spi-max-frequency"),
]
