# SPDX-License-Identifier: GPL-2.0
"""Apply the overlays to base.dts with each parameter, and print TAP."""

import re
import subprocess
import sys
import traceback
from functools import partial
from pathlib import Path

from firmware import Node, apply

WORK = Path(sys.argv[1])
README = Path(__file__).parents[2] / "dts/README"
OVERLAYS = ["backpack", "hd44780", "st7032", "st7920", "st7920-spi"]
COMPATIBLES = [b"auxlcd,hd44780-pcf8574\0", b"hit,hd44780\0", b"sitronix,st7032\0",
               b"sitronix,st7920\0"]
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
        "pin_en=4,lcd1": {"enable-gpios": [4], "path": "/lcd-1", "alias": "lcd1"},
        "pin_rs=4": {"rs-gpios": [4]},
        "pin_rw=4": {"rw-gpios": [4]},
        "busy_flag,pin_rw=4": {"auxlcd,busy-flag": [], "rw-gpios": [4]},
    }


def on_i2c(name):
    return {
        "addr=0x3f": {"reg": [0x3f], "path": f"{I2C1}/lcd@3f"},
        "lcd2,i2c3,addr=0x3f": {"reg": [0x3f], "path": "/i2c@103/lcd-2", "alias": "lcd2"},
        **{f"i2c{n}": {"path": f"/i2c@10{n}/{name}"} for n in range(7)},
        "i2c-path=/i2c@105": {"path": f"/i2c@105/{name}"},
    }


def common(parent, rom):
    return {
        **{f"lcd{n}": {"path": f"{parent}/lcd-{n}", "alias": f"lcd{n}"} for n in range(4)},
        "label=front": {"label": "front"},
        f"rom={rom}": {"auxlcd,rom": rom},
        "invert": {"auxlcd,invert": []},
        "invert=off": {},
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
BACKLIGHT = {
    "pin_bl=4": {"backlight-gpios": [4]},
    "bl_active_low,pin_bl=4": {"backlight-gpios": ["4 low"]},
}
RESET = {"reset_pin=4": {"reset-gpios": ["4 low"]}}
ST7920 = {
    "width=192,height=32": {"width": [192], "height": [32]},
    "height=64,width=128": {"width": [128], "height": [64]},
    "fast": {"auxlcd,data-time-us": [27]},
    "fast=off": {},
    **BACKLIGHT, **RESET,
}
SIZE_16X2 = {"display-width-chars": [16], "display-height-chars": [2]}

DEFAULTS = {
    "backpack": {"path": f"{I2C1}/lcd@27", "compatible": "auxlcd,hd44780-pcf8574", "reg": [0x27],
                 "auxlcd,data-pins": [4, 5, 6, 7], **SIZE_16X2},
    "hd44780": {"path": "/lcd@15", "compatible": "hit,hd44780", "data-gpios": [6, 13, 19, 26],
                "enable-gpios": [21], "rs-gpios": [20], **SIZE_16X2},
    "st7032": {"path": f"{I2C1}/lcd@3e", "compatible": "sitronix,st7032", "reg": [0x3e],
               "vdd-supply": "regulator-3v3", **SIZE_16X2},
    "st7920": {"path": "/lcd@1b", "compatible": "sitronix,st7920", "data-gpios": [22, 23, 24, 25],
               "enable-gpios": [27], "rs-gpios": [17], "width": [144], "height": [32]},
    "st7920-spi": {"path": f"{SPI0}/lcd@0", "compatible": "sitronix,st7920", "reg": [0],
                   "cs-gpios": [8, "7 low"], "spi-cs-high": [], "spi-max-frequency": [600000],
                   "width": [128], "height": [64]},
}

# What each list of parameters changes, and it must change nothing else.
CHANGES = {
    "backpack": {
        **common(I2C1, "a02"), **CHARACTER, **on_i2c("lcd@27"),
        **{f"pin_d{n}=0": {"auxlcd,data-pins": [0 if pin == n else pin for pin in range(4, 8)]}
           for n in range(4, 8)},
        **{f"pin_{short}=7": {f"auxlcd,{name}-pin": [7]} for short, name in
           [("en", "enable"), ("rs", "rs"), ("rw", "rw"), ("bl", "backlight")]},
        "bl_active_low": {"auxlcd,backlight-active-low": []},
        "mjkdz": {"auxlcd,data-pins": [0, 1, 2, 3], "auxlcd,enable-pin": [4], "auxlcd,rw-pin": [5],
                  "auxlcd,rs-pin": [6], "auxlcd,backlight-pin": [7],
                  "auxlcd,backlight-active-low": []},
    },
    "hd44780": {
        **common("", "0b"), **CHARACTER, **BACKLIGHT, **on_gpio([6, 13, 19, 26]),
        "pin_en2=4": {"enable-gpios": [21, 4]},
        "pin_en2=4,pin_en=5,display_width=40,display_height=4": {
            "enable-gpios": [5, 4], "path": "/lcd@5", "display-width-chars": [40],
            "display-height-chars": [4]},
    },
    "st7032": {
        **common(I2C1, "a00"), **CHARACTER, **BACKLIGHT, **RESET, **on_i2c("lcd@3e"),
        "vdd_5v": {"vdd-supply": "regulator-5v0"},
        "vdd_5v=off": {},
        "contrast=40": {"sitronix,contrast": [40]},
        "follower_ratio=3": {"sitronix,follower-ratio": [3]},
        "bias=4": {"sitronix,bias": [4]},
        "frame_rate=122": {"sitronix,frame-rate-hz": [122]},
    },
    "st7920": {**common("", "big5"), **ST7920, **on_gpio([22, 23, 24, 25])},
    "st7920-spi": {
        **common(SPI0, "gb"), **ST7920,
        "speed=1600000": {"spi-max-frequency": [1600000]},
        "cs_pin=4": {"cs-gpios": [4, "7 low"]},
        "spi0-0": {},
        "spi0-1": {"path": f"{SPI0}/lcd@1", "reg": [1], "cs-gpios": ["8 low", 7]},
        "cs_pin=4,spi0-1": {"path": f"{SPI0}/lcd@1", "reg": [1], "cs-gpios": ["8 low", 4]},
        **{f"spi{n}-0": {"path": f"/spi@20{n}/lcd@0", "cs-gpios": [18]} for n in range(1, 7)},
        "cs_pin=4,spi3-0": {"path": "/spi@203/lcd@0", "cs-gpios": [4]},
    },
}

SECOND_PANEL = {
    "backpack": "addr=0x3f",
    "hd44780": "pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_en=27,pin_rs=17",
    "st7032": "i2c0",
    "st7920": "pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26,pin_en=21,pin_rs=20",
    "st7920-spi": "spi1-0",
}

# The bindings must refuse these, and name what is wrong.
REFUSED = [
    ("hd44780", "display_width=0", "display-width-chars"),
    ("hd44780", "display_height=5", "display-height-chars"),
    ("hd44780", "busy_flag", "rw-gpios"),
    ("hd44780", "split_row", "display-height-chars"),
    ("hd44780", "rom=big5", "auxlcd,rom"),
    ("backpack", "pin_en=8", "auxlcd,enable-pin"),
    ("backpack", "exec_time_us=0", "auxlcd,exec-time-us"),
    ("st7032", "contrast=64", "sitronix,contrast"),
    ("st7032", "frame_rate=100", "sitronix,frame-rate-hz"),
    ("st7920", "height=64", "width"),
    ("st7920", "rom=a00", "auxlcd,rom"),
    ("st7920-spi", "speed=1600001", "spi-max-frequency"),
]


def boot(*lines):
    """The tree that these (overlay, parameters) lines of config.txt give."""
    tree = Node.load(WORK / "base.dtb")
    for overlay, parameters in lines:
        apply(tree, WORK / f"auxlcd-{overlay}.dtbo", *filter(None, parameters.split(",")))
    return tree


def readable(tree, node, name):
    if name.endswith("-gpios"):
        cells = node.cells(name)
        assert all(tree.phandles()[phandle].name == "gpio" for phandle in cells[::3])
        return [{0: pin, 1: f"{pin} low"}[flags] for pin, flags in zip(cells[1::3], cells[2::3])]
    if name.endswith("-supply"):
        return tree.phandles()[node.cells(name)[0]].name
    return node.string(name) if name in ("compatible", "label", "auxlcd,rom") else node.cells(name)


def panels(tree):
    """Describe each panel, after checking that the kernel would reach it."""
    found = []
    for path, node in tree.walk():
        if node.properties.get("compatible") not in COMPATIBLES:
            continue
        panel = {name: readable(tree, node, name) for name in node.properties if name != "phandle"}
        panel["path"] = path
        for alias in tree.at("/aliases").properties:
            if alias.startswith("lcd") and tree.at(alias) is node:
                panel["alias"] = alias
        bus = tree.at(path.rpartition("/")[0] or "/")
        assert bus is tree or bus.string("status") == "okay"
        if "spi-cs-high" in panel:
            panel["cs-gpios"] = readable(tree, bus, "cs-gpios")
            for other in bus.children:
                if other is not node and other.cells("reg") == panel["reg"]:
                    assert other.string("status") == "disabled"
                    assert "spi-cs-high" in other.properties
        found.append(panel)
    return found


def same(wanted, got):
    assert wanted == got, f"\nwanted {wanted}\n   got {got}"


def complaints(trees):
    files = [WORK / f"tree{index}.dtb" for index in range(len(trees))]
    for tree, file in zip(trees, files):
        tree.save(file)
    output = subprocess.run(["dt-validate", "-s", WORK / "schema.json", "-l", "auxdisplay", *files],
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                            check=True).stdout
    return [[line for line in output.splitlines() if file.name in line] for file in files]


def parameters_of(overlay):
    return set(Node.load(WORK / f"auxlcd-{overlay}.dtbo").at("/__overrides__").properties)


def test_defaults(overlay):
    same([DEFAULTS[overlay]], panels(boot((overlay, ""))))
    subprocess.run(["fdtoverlay", "-i", "base.dtb", "-o", "plain.dtb", f"auxlcd-{overlay}.dtbo"],
                   cwd=WORK, check=True)
    same([DEFAULTS[overlay]], panels(Node.load(WORK / "plain.dtb")))


def test_every_parameter_does_its_job(overlay):
    for line, change in CHANGES[overlay].items():
        same((line, [DEFAULTS[overlay] | change]), (line, panels(boot((overlay, line)))))
    same(parameters_of(overlay),
         {word.partition("=")[0] for line in CHANGES[overlay] for word in line.split(",")})


def test_every_parameter_is_documented(overlay):
    entry = re.search(rf"(?ms)^Name:   auxlcd-{overlay}$.*?^Params: (.*?)(\n\n\n|\Z)",
                      README.read_text())
    same(parameters_of(overlay), set(re.findall(r"(?m)^ {8}(\S+) +\S", " " * 8 + entry[1])))


def test_two_panels_of_one_kind(overlay):
    first, = panels(boot((overlay, "")))
    second, = panels(boot((overlay, SECOND_PANEL[overlay])))
    both = panels(boot((overlay, ""), (overlay, SECOND_PANEL[overlay])))
    assert len(both) == 2 and first in both and second in both, both


def test_default_pins_do_not_collide():
    # The ID EEPROM, I2C1, SPI0's clock and data, and the serial console.
    pins = [0, 1, 2, 3, 9, 10, 11, 14, 15]
    everything = panels(boot(*[(name, "8bit" if name == "st7920" else "") for name in OVERLAYS]))
    same(len(OVERLAYS), len(everything))
    pins += [int(str(pin).split()[0]) for panel in everything for name in panel
             if name.endswith("-gpios") for pin in panel[name]]
    same(sorted(set(pins)), sorted(pins))


def test_i2c0_is_switched_on():
    tree = boot(("st7032", "i2c0"))
    same(["okay", "okay"], [tree.labelled(name).string("status") for name in ("i2c0if", "i2c0mux")])


def test_the_bindings_accept_every_parameter():
    trees = [boot((overlay, line)) for overlay in OVERLAYS for line in CHANGES[overlay]]
    same([], sum(complaints(trees), []))


def test_the_bindings_refuse_bad_values():
    trees = [boot((overlay, line)) for overlay, line, _ in REFUSED]
    trees += [boot(("hd44780", "")), boot(("hd44780", ""))]
    trees[-2].at("/lcd@15").properties["data-gpios"] += trees[-2].at("/lcd@15").properties[
        "rs-gpios"]
    trees[-1].at("/lcd@15").properties["auxlcd,typo"] = b""
    culprits = [culprit for *_, culprit in REFUSED] + ["data-gpios", "auxlcd,typo"]
    for culprit, lines in zip(culprits, complaints(trees)):
        assert any(culprit in line for line in lines), (culprit, lines)


def main():
    same(OVERLAYS, sorted(file.stem.removeprefix("auxlcd-") for file in WORK.glob("*.dtbo")))
    tests = {}
    for name, test in globals().items():
        if name.startswith("test_") and test.__code__.co_argcount:
            tests.update({f"{name}[{overlay}]": partial(test, overlay) for overlay in OVERLAYS})
        elif name.startswith("test_"):
            tests[name] = test

    print(f"1..{len(tests)}")
    failed = False
    for number, (name, test) in enumerate(tests.items(), 1):
        try:
            test()
            print(f"ok {number} - {name}")
        except Exception:
            failed = True
            print(re.sub("(?m)^", "# ", traceback.format_exc()))
            print(f"not ok {number} - {name}")
    return failed


if __name__ == "__main__":
    sys.exit(main())
