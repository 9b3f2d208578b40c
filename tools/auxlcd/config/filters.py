# SPDX-License-Identifier: GPL-2.0
"""The [filters] that switch parts of config.txt on and off."""

import re
from dataclasses import dataclass, field

from ..devicetree import TREE
from ..system import read

# For each filter, the names of the models that pass it, less "Raspberry Pi ".
MODELS = {
    "pi0": "Zero", "pi0w": "Zero (2 )?W", "pi02": "Zero 2",
    "pi1": "Model |Compute Module( Rev|$)", "cm1": "Compute Module( Rev|$)",
    "pi2": "2 ",
    "pi3": "3 |Compute Module 3", "pi3+": "3 Model . Plus|Compute Module 3 Plus",
    "cm3": "Compute Module 3", "cm3+": "Compute Module 3 Plus",
    "pi4": "4 |400|Compute Module 4", "pi400": "400",
    "cm4": "Compute Module 4( |$)", "cm4s": "Compute Module 4S",
    "pi5": "5 |500|Compute Module 5", "pi500": "500", "cm5": "Compute Module 5",
}


@dataclass
class Filters:
    """Filters of different kinds add up, and one of the same kind replaces the last."""

    verdicts: dict[str, bool | None] = field(default_factory=dict)

    def enter(self, name: str) -> None:
        name = name.strip().lower()
        model, serial = read(TREE / "model"), read(TREE / "serial-number")
        if name == "all":
            self.verdicts = {}
        elif name == "none":
            self.verdicts["none"] = False
        elif name in MODELS and model.startswith("Raspberry Pi "):
            self.verdicts["model"] = bool(re.match(f"Raspberry Pi ({MODELS[name]})", model))
        elif re.fullmatch("0x[0-9a-f]{8}", name) and serial:
            self.verdicts["serial"] = serial.lower().endswith(name[2:])
        else:
            # It depends on a pin, a monitor or the like at the next boot.
            self.verdicts[re.split("[=<>&]", name)[0]] = None

    @property
    def verdict(self) -> bool | None:
        """Whether the firmware of this Pi reads what follows, or None if we cannot tell."""
        if False in self.verdicts.values():
            return False
        return None if None in self.verdicts.values() else True
