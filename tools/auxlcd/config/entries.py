# SPDX-License-Identifier: GPL-2.0
"""Find the panels in config.txt."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from .. import place
from ..overlay import LINE_LIMIT, Overlay, known_parameters
from .reader import BYTE_ORDER_MARK, Line

# More forgiving than the firmware may be, so that a line that is nearly right is found too.
SETTING = re.compile(r"(?i)(dtoverlay|device_tree_overlay|dtparam|device_tree_param)"
                     r"[ \t]*=[ \t]*(.*?)([ \t]+#.*)?")


@dataclass
class Entry:
    """A panel's dtoverlay line, and the dtparam lines that belong to it."""

    overlay: Overlay
    lines: list[Line]
    doubt: str = ""  # why the firmware may read it differently
    mixed: Line | None = None  # a dtparam line that also has parameters of the board

    @property
    def place(self) -> str | None:
        return place.of_overlay(self.overlay)

    @property
    def applies(self) -> bool | None:
        return self.lines[0].applies


def _doubt(line: Line, setting: re.Match[str]) -> str:
    if len(line.text) > LINE_LIMIT:
        return f"{line} is longer than {LINE_LIMIT} characters, and the firmware ignores the rest"
    if line.text.startswith(BYTE_ORDER_MARK):
        return f"{line} starts with a byte-order mark"
    if setting[3]:
        return f"{line} has a comment after the setting, which belongs on a line of its own"
    if not setting[1].islower() or re.search(r"[ \t][=,]|[=,][ \t]", setting[0]):
        return f"{line} has capitals in its keyword, or blanks around = or a comma"
    return ""


def find(lines: Iterable[Line], prefix: str = "") -> list[Entry]:
    """With a prefix, look at the lines that it has turned into comments instead."""
    entries: list[Entry] = []
    current = None
    for line in lines:
        text = line.bare.removeprefix(prefix).removeprefix(BYTE_ORDER_MARK).strip(" \t")
        setting = SETTING.fullmatch(text) if line.bare.startswith(prefix) else None
        if not setting:
            continue

        if setting[1].lower().endswith("overlay"):
            name, words = re.split("[,:]|$", setting[2], maxsplit=1)
            entry = Entry(Overlay(name.strip()).add_words(words.split(",")), [line],
                          _doubt(line, setting))
            is_panel = bool(entry.place) or entry.overlay.name.lower().startswith("auxlcd")
            if is_panel:
                entries.append(entry)
            if line.applies is not False:
                current = entry if is_panel else None
        elif current and line.applies is not False:
            words_of_line = setting[2].split(",")
            own = [word for word in words_of_line
                   if word.partition("=")[0].strip() in known_parameters(current.overlay.name)]
            if own:
                current.overlay.add_words(own)
                current.lines.append(line)
                current.doubt = current.doubt or _doubt(line, setting)
            if own and own != words_of_line:
                current.mixed = line
    return entries
