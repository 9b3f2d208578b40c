# SPDX-License-Identifier: GPL-2.0
"""Ordinary files in /dev that have a panel's name. The kernel leaves them in its way."""

import re
from pathlib import Path

from .panels import all_panels
from .system import ROOT


def names() -> list[str]:
    return sorted(file.name for file in (ROOT / "dev").iterdir()
                  if re.fullmatch(r"lcd\d*|ttyLCD\d+", file.name)
                  and file.is_file() and not file.is_symlink())


def explain(name: str) -> str:
    return (f"/dev/{name} is an ordinary file, so what is written to it reaches no panel.\n"
            "Root makes such a file by writing to that name while there is no panel.")


def remedy(name: str) -> str:
    command = f"sudo rm /dev/{name}"
    if name == "lcd" and all_panels():
        # All panels share this one, which is made only when the first of them comes.
        return f"{command} && sudo reboot"
    for panel in all_panels():
        if name in (panel.name, f"ttyLCD{panel.number}"):
            # The kernel makes a panel's files only when the driver takes it.
            driver = Path("/", (panel.device / "driver").resolve().relative_to(ROOT))
            command += f" && echo {panel.device.name} | sudo tee {driver}/{{unbind,bind}}"
    return command
