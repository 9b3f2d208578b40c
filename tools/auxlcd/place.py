# SPDX-License-Identifier: GPL-2.0
"""Where a panel is connected, in a few words that no other panel shares.

That is how a line of config.txt, a loaded overlay and a bound panel are known to be the same.
"""

import re
from pathlib import Path

from . import devicetree
from .catalog import models_of
from .model import Model
from .overlay import Overlay
from .system import ROOT

I2C_DEVICES = ROOT / "sys/bus/i2c/devices"


def on_i2c(bus: int | str, address: int) -> str:
    return f"i2c-{bus} 0x{address:02x}"


def i2c_bus(overlay: Overlay) -> int | str:
    """The bus's number, or its path if the kernel does not have that bus."""
    bus: int | str = 1
    for name, value in overlay.parameters.items():
        if re.fullmatch(r"i2c\d", name):
            bus = int(name[3])
        elif name == "i2c-path":
            bus = next((int(adapter.name[4:]) for adapter in I2C_DEVICES.glob("i2c-*")
                        if devicetree.node_of(adapter) == devicetree.find(value)), value)
    return bus


def _pin(model: Model, overlay: Overlay, parameter: str) -> int | str:
    return overlay.get(parameter, next(w.gpio for w in model.wires if w.parameter == parameter))


def of_overlay(overlay: Overlay) -> str | None:
    """None for an overlay that is not a panel's."""
    model = next(iter(models_of(overlay.name)), None)
    if not model:
        return None
    if model.connection == "i2c":
        address = overlay.get("addr", model.addresses[0])
        return on_i2c(i2c_bus(overlay), address if isinstance(address, int) else 0)
    if model.connection == "gpio":
        return f"gpio E={_pin(model, overlay, 'pin_en')}"
    if {"sck_pin", "mosi_pin"} & set(overlay.parameters) & {w.parameter for w in model.wires}:
        return f"spi-gpio clock={_pin(model, overlay, 'sck_pin')}"
    buses = [name for name in overlay.parameters if re.fullmatch(r"spi\d-\d", name)]
    return buses[-1].replace("-", ".") if buses else "spi0.0"


def of_device(device: Path) -> str:
    """For the folder in sysfs of a panel's I2C, SPI or platform device."""
    node = devicetree.node_of(device)
    # A panel on the lines of an I2C expander is where the expander is.
    expanders = [link.name.rpartition(":")[2] for link in device.glob("supplier:i2c:*")]
    on_lines = node and devicetree.cells(node, "enable-gpios")
    for name in expanders if on_lines else [device.name]:
        if client := re.fullmatch(r"(\d+)-([0-9a-f]{4})", name):
            return on_i2c(client[1], int(client[2], 16))
    if on_lines:
        return f"gpio E={on_lines[1]}"
    if node and node.parent.name.startswith("lcd-spi@"):
        return f"spi-gpio clock={devicetree.cells(node.parent, 'sck-gpios')[1]}"
    return device.name
