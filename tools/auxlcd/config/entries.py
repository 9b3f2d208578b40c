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
    mixed: Line | None = None  # the first dtparam line that also has parameters of the board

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


def _add_parameters(entry: Entry, line: Line, setting: re.Match[str]) -> None:
    if not line.applies and line.filters != entry.lines[0].filters:
        return
    words = setting[2].split(",")
    own = [word for word in words
           if word.partition("=")[0].strip() in known_parameters(entry.overlay.name)]
    if own:
        entry.overlay.add_words(own)
        entry.lines.append(line)
        entry.doubt = entry.doubt or _doubt(line, setting)
    if own and own != words:
        entry.mixed = entry.mixed or line


def find(lines: Iterable[Line], prefix: str = "") -> list[Entry]:
    """With a prefix, look at the lines that it has turned into comments instead."""
    entries: list[Entry] = []
    # The latest overlay, and the latest that this Pi may read, if they are panels
    last: Entry | None = None
    last_read: Entry | None = None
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
            last = entry if is_panel else None
            if line.applies is not False:
                last_read = last
        elif owner := last if line.applies is False else last_read:
            _add_parameters(owner, line, setting)
    return entries
