# SPDX-License-Identifier: GPL-2.0
"""The panels that setup offers. A new one needs a row here, and nothing else."""

from dataclasses import replace

from .model import Model, Rom, Size, Wire


def _cells(columns: int, rows: int) -> Size:
    return Size(f"{columns}x{rows}", columns, rows,
                {"display_width": str(columns), "display_height": str(rows)})


def _dots(width: int, height: int) -> Size:
    return Size(f"{width}x{height}", width // 8, height // 16,
                {"width": str(width), "height": str(height)})


def _backpack_sizes(rw_pin: int) -> tuple[Size, ...]:
    """A 40x4 has its second E on the expander's pin for R/W."""
    dual = _cells(40, 4)
    return *FOUR_ROWS, replace(dual, parameters={**dual.parameters, "pin_en2": str(rw_pin)})


def _parallel(rs: int, enable: int, *data: int) -> tuple[Wire, ...]:
    return (Wire("RS", "pin_rs", rs), Wire("E", "pin_en", enable),
            *(Wire(f"DB{bit}", f"pin_d{bit}", gpio) for bit, gpio in enumerate(data, 4)))


SPLIT_16X1 = Size("16x1", 16, 1, {**_cells(16, 1).parameters, "split_row": ""}, split=True)
TWO_ROWS = (_cells(16, 2), _cells(20, 2), _cells(8, 2), _cells(24, 2), _cells(40, 2), SPLIT_16X1,
            replace(_cells(16, 1), name="16x1-whole"), _cells(8, 1))
FOUR_ROWS = (TWO_ROWS[0], _cells(20, 4), _cells(16, 4), *TWO_ROWS[1:])
DUAL_40X4 = replace(_cells(40, 4), needs=Wire("the second E", "pin_en2", -1))
DOTS_32 = (_dots(144, 32), _dots(128, 32), _dots(160, 32), _dots(192, 32), _dots(256, 32))

# U+F000 plus a code prints that code of the ROM. These three differ in every ROM.
CODES = "\uf05c\uf0e1\uf0f2"
A00, A02 = Rom("a00", "¥äθ"), Rom("a02", "\\áò")
ROM_0B, ROM_0D = Rom("0b", "\\γχ"), Rom("0d", "¥í°")
CYR = Rom("cyr", "¢Ц½")
CHINESE = (Rom("ascii", "anything else, or you need no Chinese"), Rom("gb", "中文"),
           Rom("big5", "two other Chinese characters"))

POWER = {"VSS": "ground (pin 6)", "VDD": "5 V (pin 2)"}
PARALLEL = {**POWER, "V0": "the wiper of a 10 kOhm trimmer between VDD and VSS", "R/W": "ground",
            "A": "5 V, through a resistor unless the board has one", "K": "ground"}
GROUND_RW = "R/W must go to ground. If it does not, a 5 V panel can destroy the Pi's pins."
SHIFT_I2C = "On 5 V this board pulls SDA and SCL up to 5 V. Use an I2C level shifter."
TRIMMER = "Turn the contrast trimmer through its whole range: over most of it, nothing shows."

HD44780 = Model(
    "hd44780", "a character LCD with 16 pins (HD44780 or ST7066U)", "gpio", "auxlcd-hd44780",
    "hit,hd44780", (*FOUR_ROWS, DUAL_40X4), wires=_parallel(20, 21, 6, 13, 19, 26),
    other_wires=PARALLEL, ruler=_cells(40, 2), roms=(A00, A02, ROM_0B, ROM_0D, CYR),
    rom_sample=CODES, warning=GROUND_RW,
    if_blank=f"{TRIMMER} One row of solid blocks means that a wire is wrong.")
BACKPACK = Model(
    "backpack", "a character LCD with the common I2C backpack (PCF8574)", "i2c", "auxlcd-backpack",
    "auxlcd,hd44780-pcf8574", _backpack_sizes(1),
    addresses=(0x27, *range(0x20, 0x27), *range(0x38, 0x40)),
    ruler=HD44780.ruler, roms=HD44780.roms, rom_sample=CODES, warning=SHIFT_I2C,
    if_blank=f"{TRIMMER} One row of solid blocks means another kind of backpack.")
ST7920 = Model(
    "st7920", "a graphic LCD on six GPIOs (ST7920, such as the WW14432A)", "gpio", "auxlcd-st7920",
    "sitronix,st7920", (DOTS_32[0], _dots(128, 64), *DOTS_32[1:]),
    wires=_parallel(17, 27, 22, 23, 24, 25),
    other_wires={**PARALLEL, "PSB, RST": "VDD, if the board has these pins"}, ruler=_dots(256, 32),
    roms=CHINESE, rom_sample="中文", sample_rom="gb", warning=GROUND_RW, if_blank=TRIMMER)
AIP31068 = Model(
    "aip31068", "a Grove, Waveshare or DFRobot LCD with no light to drive (AiP31068)", "i2c",
    "auxlcd-aip31068", "wxicore,aip31068", (_cells(16, 2),), addresses=(0x3e,),
    roms=(A00, CYR, ROM_0B), rom_sample=CODES,
    warning="On 5 V this board may pull SDA and SCL up to 5 V. Use an I2C level shifter.")
# The driver chooses a WS0010's ROM, so there is nothing to find out.
WS0010 = replace(
    HD44780, name="ws0010", title="a character OLED with 16 pins (WS0010 or RS0010)",
    compatible="winstar,ws0010", parameters={"ws0010": ""}, sizes=FOUR_ROWS,
    other_wires={"VSS": POWER["VSS"], "VDD": "3.3 V (pin 1)", "R/W": "ground"},
    roms=(A00, CYR, Rom("ws2", CYR.looks)), rom_sample="", if_blank="")
ST7036 = Model(
    "st7036", "an EA DOG-M character LCD on SPI (ST7036)", "spi", "auxlcd-st7036",
    "sitronix,st7036", (_cells(16, 2), _cells(16, 3), _cells(8, 1), _cells(20, 2)),
    wires=(Wire("RS", "pin_rs", 25),),
    other_wires={"SI": "GPIO10 (pin 19)", "CLK": "GPIO11 (pin 23)", "CSB": "GPIO8 (pin 24)",
                 "The rest": "as relatives.rst shows, in the same folder"},
    max_contrast=63, needs_supply=True,
    if_blank="On 3.3 V the panel needs its two 1 uF capacitors, and RESET must be high.")


def _with_light(name: str, title: str) -> Model:
    return replace(AIP31068, name=name, title=title, parameters={name.replace("-", "_"): ""})


def _display_o_tron(name: str, title: str) -> Model:
    return replace(ST7036, name=name, title=title, parameters={name: ""}, sizes=(_cells(16, 3),),
                   wires=(), needs_supply=False, if_blank="")


MODELS = (
    HD44780,
    BACKPACK,
    Model("st7032", "a thin character LCD with I2C built in (ST7032i: WO1602H, MCCOG21605)", "i2c",
          "auxlcd-st7032", "sitronix,st7032", TWO_ROWS, addresses=(0x3e,), ruler=_cells(40, 2),
          roms=(ROM_0D, A00, A02, ROM_0B, CYR), rom_sample=CODES, max_contrast=63,
          needs_supply=True,
          if_blank="On 3.3 V the panel needs its two 1 uF capacitors, and RST must be high."),
    ST7920,
    replace(ST7920, name="st7920-spi", title="a graphic LCD on three wires (ST7920, often 128x64)",
            connection="spi", overlay="auxlcd-st7920-spi", sizes=(_dots(128, 64), *DOTS_32),
            wires=(Wire("RS", "cs_pin", 8), Wire("R/W", "mosi_pin", 10), Wire("E", "sck_pin", 11)),
            other_wires={**POWER, "PSB": "ground", "RST": "VDD"},
            warning="Some boards tie PSB to VDD. Undo that before you ground the pin."),
    replace(BACKPACK, name="mjkdz", title='a character LCD with a backpack marked "mjkdz"',
            parameters={"mjkdz": ""}, sizes=_backpack_sizes(5)),
    replace(BACKPACK, name="mcp23008", title="a character LCD with Adafruit's backpack (MCP23008)",
            overlay="auxlcd-mcp23008", compatible="auxlcd,hd44780-mcp23008", sizes=FOUR_ROWS,
            addresses=tuple(range(0x20, 0x28)),
            warning="Supply a board with STEMMA QT sockets with 3.3 V. An older one needs 5 V, "
                    "and an I2C level shifter."),
    Model("adafruit-plate", "Adafruit's LCD plate, with five keys (MCP23017)", "i2c",
          "auxlcd-adafruit-plate", "hit,hd44780", (_cells(16, 2),),
          addresses=tuple(range(0x20, 0x28)), roms=HD44780.roms, rom_sample=CODES,
          if_blank=TRIMMER),
    AIP31068,
    _with_light("grove-v4", "Grove LCD RGB Backlight v4.0"),
    _with_light("grove-v5", "Grove LCD RGB Backlight v5.0"),
    _with_light("rgb1602", "Waveshare LCD1602 RGB, or DFRobot LCD1602 RGB V1.0"),
    _with_light("lcd1602", "Waveshare LCD1602 I2C, or DFRobot LCD1602 V1.1"),
    WS0010,
    replace(BACKPACK, name="ws0010-backpack", title="a WS0010 or RS0010 OLED with a backpack",
            compatible="auxlcd,ws0010-pcf8574", parameters=WS0010.parameters, sizes=WS0010.sizes,
            roms=WS0010.roms, rom_sample="", if_blank=""),
    Model("us2066", "a character OLED with I2C built in (US2066 or SSD1311)", "i2c",
          "auxlcd-us2066", "wisechip,us2066", (_cells(16, 2), _cells(20, 2), _cells(20, 4)),
          addresses=(0x3c, 0x3d), max_contrast=255, rom_sample=CODES,
          roms=(Rom("us-a", "Ö←Ř"), Rom("us-b", A02.looks), Rom("us-c", ROM_0D.looks)),
          warning="A module that runs on 5 V needs an I2C level shifter.",
          if_blank="RES must be high. A board marked Wide.HK also needs --set gpio_high."),
    ST7036,
    _display_o_tron("dot3k", "Pimoroni's Display-o-Tron 3000"),
    _display_o_tron("dothat", "Pimoroni's Display-o-Tron HAT"),
)

# The Pi's own overlays for panels that we drive, with ours that takes the same parameters
STOCK_OVERLAYS = {"hd44780-lcd": HD44780.overlay, "hd44780-i2c-lcd": BACKPACK.overlay}


def models_of(overlay: str) -> list[Model]:
    return [model for model in MODELS if model.overlay == STOCK_OVERLAYS.get(overlay, overlay)]
