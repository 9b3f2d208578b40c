# SPDX-License-Identifier: GPL-2.0
"""Apply the overlays to base.dts with each parameter, and print TAP."""

import re
import subprocess
import sys
import traceback
from functools import partial
from pathlib import Path

from .cases import CHANGES, COMPATIBLES, DEFAULTS, OVERLAYS, REFUSED, SECOND_PANEL
from .firmware import Node, apply

WORK = Path(sys.argv[1])
README = Path(__file__).parents[2] / "dts/README"


def boot(*lines):
    """The tree that these (overlay, parameters) lines of config.txt give."""
    tree = Node.load(WORK / "base.dtb")
    for overlay, parameters in lines:
        apply(tree, WORK / f"auxlcd-{overlay}.dtbo", *filter(None, parameters.split(",")))
    return tree


def expander_of(tree, node, name):
    """The MCP23017 that has the first line of that property, if any has."""
    chip = tree.phandles()[node.cells(name)[0]] if name in node.properties else None
    return chip if chip and chip.properties.get("compatible") == b"microchip,mcp23017\0" else None


def readable(tree, node, name):
    if name.endswith("gpios"):
        cells = node.cells(name)
        if expander_of(tree, node, name):
            assert len(set(cells[::3])) == 1
            return [f"{'AB'[pin // 8]}{pin % 8}{' low' * flags}"
                    for pin, flags in zip(cells[1::3], cells[2::3])]
        assert all(tree.phandles()[phandle].name == "gpio" for phandle in cells[::3])
        return [{0: pin, 1: f"{pin} low"}[flags] for pin, flags in zip(cells[1::3], cells[2::3])]
    if name.endswith("-supply"):
        return tree.phandles()[node.cells(name)[0]].name
    if name == "backlight":
        return dimmer(tree, tree.phandles()[node.cells(name)[0]])
    strings = ("compatible", "label", "auxlcd,rom", "auxlcd,on-shutdown", "auxlcd,font")
    return node.string(name) if name in strings else node.cells(name)


def dimmer(tree, node):
    controller, channel, _, inverted = node.cells("pwms")
    pin = tree.phandles()[node.cells("pinctrl-0")[0]]
    assert tree.phandles()[controller].string("status") == "okay"
    assert pin in tree.labelled("gpio").children
    return {"name": node.name, "channel": channel, "inverted": inverted,
            "pin": pin.cells("brcm,pins"), "level": node.cells("default-brightness-level")}


def plate(tree, expander):
    """Where the expander is, and the keys and colours on it."""
    for path, node in tree.walk():
        if node is expander:
            yield "expander", path
        elif expander_of(tree, node, "key-gpios") is expander:
            yield from zip(readable(tree, node, "key-gpios"), node.cells("linux,keycodes"))
        elif expander_of(tree, node, "gpios") is expander:
            yield (node.string("label").removeprefix("plate:"),
                   f"{readable(tree, node, 'gpios')[0]} {node.string('default-state')}")


def light(node):
    """An LED driver beside the panel: what it is, where, and the channels that it lights."""
    return [node.string("compatible"), *node.cells("reg"),
            {led.cells("reg")[0]: led.string("label") for led in node.children
             if led.string("linux,default-trigger") == "default-on"}]


def panels(tree):
    """Describe each panel, after checking that the kernel would reach it."""
    found = []
    for path, node in tree.walk():
        if node.properties.get("compatible") not in COMPATIBLES:
            continue
        panel = {name: readable(tree, node, name) for name in node.properties if name != "phandle"}
        panel["path"] = path
        bus = tree.at(path.rpartition("/")[0] or "/")
        assert bus.properties.get("status", b"okay\0") == b"okay\0"
        if expander := expander_of(tree, node, "data-gpios"):
            panel.update(plate(tree, expander))
        if "spi-cs-high" in panel:
            panel.update((name, readable(tree, bus, name)) for name in bus.properties
                         if name.endswith("-gpios"))
        for other in bus.children:
            if other.name.startswith("light@"):
                panel["light"] = light(other)
            if other.name.startswith("spidev@") and other.cells("reg") == panel["reg"]:
                assert other.string("status") == "disabled"
                same("spi-cs-high" in panel, "spi-cs-high" in other.properties)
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
    # The AiP31068 has the ST7032's address, and the Display-o-Tron fixes the ST7036's pins.
    names = [name for name in OVERLAYS if name not in ("aip31068", "st7036")]
    everything = panels(boot(*[(name, "8bit" if name == "st7920" else "") for name in names]))
    same(len(names), len(everything))
    pins += [int(str(pin).split()[0]) for panel in everything for name in panel
             if name.endswith("-gpios") and "expander" not in panel for pin in panel[name]]
    same(sorted(set(pins)), sorted(pins))


def test_i2c0_is_switched_on():
    tree = boot(("st7032", "i2c0"))
    same(["okay", "okay"], [tree.labelled(name).string("status") for name in ("i2c0if", "i2c0mux")])


def test_two_panels_can_be_dimmed():
    both = panels(boot(("backpack", "pwm_bl=12"), ("st7032", "pwm_bl=13")))
    same([[12], [13]], sorted(panel["backlight"]["pin"] for panel in both))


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
