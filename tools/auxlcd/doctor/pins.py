# SPDX-License-Identifier: GPL-2.0
"""Check that nothing else in the device tree wants a panel's pins."""

import re
from collections.abc import Iterator
from pathlib import Path

from .. import devicetree
from ..devicetree import TREE, cells, path_of
from ..overlay import config_file
from ..system import read
from . import CannotCheck, Fault
from .binding import panel_nodes

GPIO_PROPERTY = re.compile(r"(.*-)?gpios?")
# What raspi-config calls the interface that a node's alias stands for
INTERFACES = {"spi0": "do_spi 1", "i2c1": "do_i2c 1", "serial0": "do_serial_hw 1"}


def _lines(node: Path, header: int, by_phandle: dict[int, Path]) -> Iterator[tuple[int, str]]:
    """The header's GPIOs that its properties name."""
    for file in sorted(node.iterdir()):
        rest = cells(node, file.name) if GPIO_PROPERTY.fullmatch(file.name) else []
        while rest:
            phandle, *rest = rest
            count = cells(by_phandle[phandle], "#gpio-cells") if phandle in by_phandle else []
            if phandle == header and rest:
                yield rest[0], file.name
            rest = rest[sum(count):]


def _functions(node: Path, header: Path, by_phandle: dict[int, Path]) -> Iterator[int]:
    """The header's GPIOs that it switches to a function of its own."""
    for group in filter(None, map(by_phandle.get, cells(node, "pinctrl-0"))):
        if group.is_relative_to(header):
            # The Pi 5 names its pins, and may keep them one level down.
            for part in [group, *(child for child in group.iterdir() if child.is_dir())]:
                yield from cells(part, "brcm,pins")
                yield from (int(name[4:]) for name in devicetree.strings(part, "pins")
                            if re.fullmatch(r"gpio\d+", name))


def _remedy(rival: Path) -> str:
    for alias, words in INTERFACES.items():
        if read(TREE / "aliases" / alias) == path_of(rival):
            return f"sudo raspi-config nonint {words}"
    return f"sudoedit {config_file()}" if config_file() else "sudo auxlcd setup"


def conflicts() -> Iterator[Fault]:
    header = devicetree.find(read(TREE / "__symbols__/gpio") or "/none")
    if not cells(header, "phandle"):
        raise CannotCheck("the device tree is not a Raspberry Pi's")
    nodes = sorted(devicetree.nodes())
    by_phandle = {phandle: node for node in nodes for phandle in cells(node, "phandle")}

    users: dict[int, list[tuple[Path, str]]] = {}
    for node in nodes:
        if node.name.startswith("__") or node.name == "aliases":
            continue
        lines = list(_lines(node, cells(header, "phandle")[0], by_phandle))
        functions = set(_functions(node, header, by_phandle)) - {gpio for gpio, _ in lines}
        if (lines or functions) and devicetree.is_enabled(node):
            for gpio, use in [*lines, *((gpio, "pinctrl-0") for gpio in sorted(functions))]:
                users.setdefault(gpio, []).append((node, use))

    # A panel's bus and its dimmer use pins on its behalf.
    panels = panel_nodes()
    ours = {*panels, *(panel.parent for panel in panels),
            *(by_phandle.get(phandle) for panel in panels for phandle in cells(panel, "backlight"))}
    for gpio, uses in sorted(users.items()):
        if len(uses) > 1 and any(node in ours for node, _ in uses):
            rival = next((node for node, _ in uses if node not in ours), None)
            yield Fault(f"GPIO{gpio} is wanted by "
                        + " and by ".join(f"{path_of(node)} ({use})" for node, use in uses)
                        + ". Give the panel another pin"
                        + (", or switch the other off and reboot." if rival else "."),
                        _remedy(rival) if rival else "sudo auxlcd setup")
