# SPDX-License-Identifier: GPL-2.0
"""Add a panel to the lines of config.txt, and take it out again.

Setup's lines stand between two comments. A line of the user's for the same panel is not
deleted but turned into a comment, so that removing ours gives back the file as it was.
"""

from .. import place
from ..overlay import Overlay
from ..system import Failure
from . import entries
from .entries import Entry
from .reader import Config, Line

BEGIN = "# Added by auxlcd setup. To undo: sudo auxlcd setup --remove"
# The line before had no newline, and gets none back.
BEGIN_AFTER_NEWLINE = BEGIN + " (newline added)"
END = "# End of auxlcd setup"
REPLACED = "# Replaced by auxlcd setup: "
ALL = "[all]"
# After this, a dtparam line belongs to the board again, and not to our overlay.
CLOSE = "dtoverlay="


def _insert(config: Config, index: int, beside: Line, texts: list[str]) -> None:
    """Put new lines in, for the same file and under the same filters as `beside`."""
    endings = [line.ending for line in config.lines_of(beside.file) if line.ending]
    ending = "\r\n" if endings and endings[-1] == "\r\n" else "\n"
    before = [line for line in config.lines[:index] if line.file == beside.file]
    if before and not before[-1].ending:
        before[-1].ending = ending
        texts = [BEGIN_AFTER_NEWLINE if text == BEGIN else text for text in texts]
    config.lines[index:index] = [Line(beside.file, 0, text, ending, beside.filters)
                                 for text in texts]


def block_of(config: Config, entry: Entry) -> list[Line]:
    """The lines from one comment to the other, or none if setup did not write the entry."""
    lines = config.lines_of(entry.lines[0].file)
    at = lines.index(entry.lines[0])
    marks = [index for index, line in enumerate(lines)
             if line.bare.startswith(BEGIN) or line.bare == END]
    first = max((index for index in marks if index < at), default=None)
    last = min((index for index in marks if index > at), default=None)
    if first is None or last is None or lines[first].bare == END or lines[last].bare != END:
        return []
    block = lines[first:last + 1]
    return block if entries.find(block)[0].lines[0] is entry.lines[0] else []


def entries_at(config: Config, where: str | None) -> list[Entry]:
    """Those that this Pi is sure to read."""
    return [entry for entry in entries.find(config.lines) if entry.applies and entry.place == where]


def _refuse_mixed(entry: Entry) -> None:
    if entry.mixed:
        raise Failure(f"{entry.mixed[0]} mixes parameters of the panel with others. "
                      "Split it into two dtparam lines, and try again.")


def _refuse_filtered(entry: Entry) -> None:
    """One new line would give every model what the user meant for some."""
    for line in entry.lines:
        if line.filters != entry.lines[0].filters:
            raise Failure(f"{line} has a parameter of the panel, but is under other filters than "
                          "the panel's dtoverlay line. Give each filter a whole dtoverlay line, "
                          "and try again.")


def add(config: Config, overlay: Overlay) -> None:
    existing = entries_at(config, place.of_overlay(overlay))
    if len(existing) == 1 and existing[0].overlay.equals(overlay) and not existing[0].doubt:
        return
    if not existing:
        _insert(config, len(config.lines), Line(config.file, 0, "", ""),
                [BEGIN, ALL, *overlay.lines(), CLOSE, END])
        return

    for entry in existing:
        _refuse_mixed(entry)
        _refuse_filtered(entry)
    ours = next((entry for entry in existing if block_of(config, entry)), None)
    first = (ours or existing[0]).lines[0]
    _insert(config, config.lines.index(first) + 1, first,
            overlay.lines() if ours else [BEGIN, *overlay.lines(), END])
    for entry in existing:
        for line in entry.lines:
            if entry is ours:
                config.lines.remove(line)
            else:
                line.text = REPLACED + line.text


def _others_rely_on(config: Config, section: Line, ours: list[Line]) -> bool:
    """Whether lines that came later would fall under an earlier filter without our [all]."""
    later = [line for line in config.lines[config.lines.index(section) + 1:]
             if line not in ours and line.bare and not line.bare.startswith("#")]
    if later and later[0].bare.lower() == ALL:
        # That one takes over the job of ending the filter.
        later[0].filters |= section.filters
        return False
    return bool(section.filters and later)


def _take_newline_back(config: Config, block: list[Line], ours: list[Line]) -> None:
    """If the file did not end in a newline before the block came, it will not afterwards."""
    if block[0].bare != BEGIN_AFTER_NEWLINE and block[-1].ending:
        return
    lines = config.lines_of(block[0].file)
    at = lines.index(block[0])
    later = [line for line in lines[at:] if line not in ours]
    if at and not later:
        lines[at - 1].ending = ""
    elif later and later[0].text == BEGIN:
        later[0].text = BEGIN_AFTER_NEWLINE


def remove(config: Config, entry: Entry) -> None:
    """For an entry that has a block."""
    _refuse_mixed(entry)
    block = block_of(config, entry)
    ours = [block[0], block[-1], *entry.lines, *(line for line in block if line.bare == CLOSE)]
    if block[1].bare == ALL and not _others_rely_on(config, block[1], ours):
        ours.append(block[1])
    _take_newline_back(config, block, ours)
    config.lines = [line for line in config.lines if line not in ours]

    for replaced in entries.find(config.lines, REPLACED):
        if replaced.place == entry.place:
            for line in replaced.lines:
                line.text = line.text.replace(REPLACED, "", 1)
