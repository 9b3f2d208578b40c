# SPDX-License-Identifier: GPL-2.0
"""An overlay with its parameters, and the Pi's boot folder that holds it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from .catalog import STOCK_OVERLAYS
from .system import INSTALLED, ROOT, Failure, read

# The firmware ignores the rest of a line of config.txt.
LINE_LIMIT = 98


def meaning(value: str | int) -> str | int:
    """A value as the firmware takes it, so that 0x27 equals 39, and "on" a bare name."""
    if isinstance(value, int):
        return value
    if value in ("", "on", "true", "yes", "y"):
        return 1
    if value in ("off", "false", "no", "n"):
        return 0
    if re.fullmatch("0[0-7]+", value):
        return int(value, 8)
    return int(value, 0) if re.fullmatch("0|[1-9][0-9]*|0[xX][0-9a-fA-F]+", value) else value


@dataclass
class Overlay:
    name: str
    parameters: dict[str, str] = field(default_factory=dict)  # a bare name has ""

    def add_words(self, words: Iterable[str]) -> "Overlay":
        for word in filter(None, words):
            name, _, value = word.partition("=")
            self.parameters[name.strip()] = value.strip()
        return self

    def copy(self) -> "Overlay":
        return Overlay(self.name, dict(self.parameters))

    def get(self, name: str, default: str | int = 0) -> str | int:
        return meaning(self.parameters.get(name, default))

    def set(self, name: str, value: str | int, default: str | int | None = None) -> None:
        """Keep the user's spelling of a value that stays, and leave a default out."""
        if name in self.parameters and self.get(name) == meaning(value):
            return
        if default is not None and meaning(value) == meaning(default):
            self.parameters.pop(name, None)
        else:
            self.parameters[name] = str(value)

    def equals(self, other: "Overlay") -> bool:
        return (self.name, {name: self.get(name) for name in self.parameters}) == \
            (other.name, {name: other.get(name) for name in other.parameters})

    def words(self) -> list[str]:
        return [f"{name}={value}" if value else name for name, value in self.parameters.items()]

    def lines(self) -> list[str]:
        """For config.txt: what does not fit on the first line follows on dtparam lines."""
        lines = [f"dtoverlay={self.name}"]
        for word in self.words():
            if len(f"{lines[-1]},{word}") <= LINE_LIMIT:
                lines[-1] += f",{word}"
            elif len(f"dtparam={word}") <= LINE_LIMIT:
                lines.append(f"dtparam={word}")
            else:
                raise Failure(f"{word} is too long for config.txt, whose lines end after "
                              f"{LINE_LIMIT} characters")
        return lines


def config_file() -> Path | None:
    """Where there are both, /boot/config.txt is only a note that the firmware never reads."""
    for folder in (ROOT / "boot/firmware", ROOT / "boot"):
        note = read(folder / "config.txt").startswith("DO NOT EDIT")
        if (folder / "config.txt").is_file() and not note:
            return folder / "config.txt"
    return None


def overlay_folder() -> Path:
    boot = (config_file() or ROOT / "boot/firmware/config.txt").parent
    prefixed = boot / f"{read(ROOT / 'proc/device-tree/chosen/os_prefix').lstrip('/')}overlays"
    return prefixed if prefixed.is_dir() else boot / "overlays"


def known_parameters(overlay: str) -> set[str]:
    """The installer lists them for each overlay. Those of the Pi's own are among ours."""
    return set(read(INSTALLED / "parameters" / STOCK_OVERLAYS.get(overlay, overlay)).split())
