# SPDX-License-Identifier: GPL-2.0
"""Show how a panel on GPIO lines is wired, and ask what differs."""

import re

from ..model import Model, Wire
from ..overlay import Overlay
from ..system import MANUAL, Failure
from .ask import Asker, say

# The position on the 40-pin header of GPIO 0, 1, 2 and so on
HEADER = (27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15,
          16, 18, 22, 37, 13)
PIN_PARAMETER = re.compile(r"pin_.*|.*_pin|pwm_bl")


def pins(model: Model, overlay: Overlay) -> dict[str, str | int]:
    """The GPIO of each parameter that names one. On I2C, pin_* may be an expander's pins."""
    defaults = {wire.parameter: wire.gpio for wire in model.wires}
    given = [name for name in overlay.parameters if PIN_PARAMETER.fullmatch(name)
             and not (model.connection == "i2c" and name.startswith("pin_"))]
    if overlay.get("8bit") or {f"pin_d{bit}" for bit in range(4)} & set(given):
        defaults |= {"pin_d0": 5, "pin_d1": 12, "pin_d2": 16, "pin_d3": 18}
    if "spi0-1" in overlay.parameters and "cs_pin" in defaults:
        defaults["cs_pin"] = 7
    return {name: overlay.get(name, defaults.get(name, 0)) for name in [*defaults, *given]}


def fault(model: Model, overlay: Overlay) -> str | None:
    used: dict[str | int, str] = {}
    for name, gpio in pins(model, overlay).items():
        if not isinstance(gpio, int) or gpio >= len(HEADER):
            return f"{name} is {gpio}, but the header has GPIOs 0 to {len(HEADER) - 1}"
        if gpio in used:
            return f"{used[gpio]} and {name} are both on GPIO{gpio}"
        used[gpio] = name
    return None


def _show(model: Model, overlay: Overlay) -> None:
    names = {wire.parameter: wire.name for wire in model.wires}
    rows = {names.get(name, name): f"GPIO{gpio} (pin {HEADER[int(gpio)]})"
            for name, gpio in pins(model, overlay).items()}
    if any(re.fullmatch(r"spi[1-9]-0", name) for name in overlay.parameters):
        rows = {"All signals": "the pins of the SPI bus that you named"}
    others = {name: to for name, to in model.other_wires.items()
              if not (name == "R/W" and "pin_rw" in overlay.parameters)}
    say(f"Wire the panel like this, with the power off. {MANUAL}/wiring.rst has the details.")
    print()
    for name, to in {**others, **rows}.items():
        print(f"    {name:12} {to}")


def ask_wire(wire: Wire, overlay: Overlay, asker: Asker) -> None:
    now = overlay.get(wire.parameter, wire.gpio)
    gpio = asker.number(f"Which GPIO is {wire.name} on?", f"--set {wire.parameter}=GPIO",
                        len(HEADER) - 1, now if isinstance(now, int) and now >= 0 else None)
    overlay.set(wire.parameter, gpio, wire.gpio)


def confirm(model: Model, overlay: Overlay, asker: Asker) -> None:
    """Change the overlay's pins until the user agrees with them."""
    if problem := fault(model, overlay):
        raise Failure(problem)
    while True:
        if problem := fault(model, overlay):
            say(f"That cannot be: {problem}.")
        else:
            _show(model, overlay)
            if model.warning:
                say(model.warning)
            if asker.confirm("Is it wired like that?", "--yes, and --set for each other pin"):
                return
        say("Give the GPIO's number, and not its position on the header. Ctrl+C stops.")
        for wire in model.wires:
            ask_wire(wire, overlay, asker)
