# SPDX-License-Identifier: GPL-2.0
"""Find out what is on an I2C bus, without sending any device a byte."""

import re
import shutil

from .. import devicetree
from ..catalog import MODELS
from ..overlay import Overlay
from ..place import I2C_DEVICES
from ..system import MANUAL, ROOT, Failure, attempt, run, wait_for
from .ask import say
from .trial import Trial

HEADER_BUS = 1
ADDRESSES = sorted({address for model in MODELS for address in model.addresses})


def switch_on(bus: int, trial: Trial) -> None:
    adapter = I2C_DEVICES / f"i2c-{bus}"
    if bus == HEADER_BUS and not adapter.exists():
        say("I2C was off, and is switched on until the next boot.")
        trial.load_helper(Overlay("dtparam", {"i2c_arm": "on"}))
        wait_for(adapter.exists, 5)
    if not adapter.exists():
        raise Failure(f"there is no I2C bus {bus}. \"Other buses\" in {MANUAL}/device-tree.rst "
                      "says how to add one.")


def select(overlay: Overlay, bus: int) -> None:
    """Give the overlay the parameter for this bus."""
    node = devicetree.node_of(I2C_DEVICES / f"i2c-{bus}")
    if bus == HEADER_BUS:
        return
    if not node:
        raise Failure(f"I2C bus {bus} is not in the device tree, so no overlay can use it. "
                      f"{MANUAL}/device-tree.rst says what to do instead.")
    if bus <= 6:
        overlay.set(f"i2c{bus}", "")
    else:
        overlay.set("i2c-path", devicetree.path_of(node))


def holder(bus: int, address: int) -> str | None:
    """What the kernel already has at this address."""
    device = I2C_DEVICES / f"{bus}-{address:04x}"
    if (device / "driver").exists():
        return f"the driver {(device / 'driver').resolve().name}"
    return "a device that has no driver" if device.exists() else None


def _runs() -> list[tuple[int, int]]:
    starts = [address for address in ADDRESSES if address - 1 not in ADDRESSES]
    ends = [address for address in ADDRESSES if address + 1 not in ADDRESSES]
    return list(zip(starts, ends))


def scan(bus: int) -> list[int]:
    """The panels' addresses at which something answers, or which a driver has.

    i2cdetect calls each address and stops there. To read a byte would be worse: most panels
    cannot be read, and a read clears an expander's interrupt.
    """
    if not shutil.which("i2cdetect"):
        raise Failure("i2cdetect is missing. Run: sudo apt install i2c-tools")
    attempt("modprobe", "i2c-dev")
    wait_for((ROOT / f"dev/i2c-{bus}").exists, 2)

    found = []
    for first, last in _runs():
        grid = run("i2cdetect", "-y", str(bus), hex(first), hex(last))
        for row, cells in re.findall(r"(?m)^([0-7]0):(.*)", grid):
            found += [int(row, 16) + column for column in range(16)
                      if cells[3 * column:3 * column + 3].strip(" -")]
    return found
