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


@dataclass(frozen=True)
class Filter:
    name: str
    passes: bool | None  # on this Pi; None if a pin, a monitor or the like decides at boot


@dataclass
class Filters:
    """Filters of different kinds add up, and one of the same kind replaces the last."""

    by_kind: dict[str, Filter] = field(default_factory=dict)
    inherited: frozenset[Filter] = frozenset()  # no [all] ends these

    def enter(self, name: str) -> None:
        name = name.strip().lower()
        model, serial = read(TREE / "model"), read(TREE / "serial-number")
        if name == "all":
            self.by_kind = {}
        elif name == "none":
            self.by_kind["none"] = Filter(name, False)
        elif name in MODELS and model.startswith("Raspberry Pi "):
            passes = bool(re.match(f"Raspberry Pi ({MODELS[name]})", model))
            self.by_kind["model"] = Filter(name, passes)
        elif re.fullmatch("0x[0-9a-f]{8}", name) and serial:
            self.by_kind["serial"] = Filter(name, serial.lower().endswith(name[2:]))
        else:
            self.by_kind[re.split("[=<>&]", name)[0]] = Filter(name, None)

    @property
    def in_force(self) -> frozenset[Filter]:
        return self.inherited.union(self.by_kind.values())
