# SPDX-License-Identifier: GPL-2.0
"""Add a panel to the lines of config.txt, and take it out again.

Only lines inside setup's own blocks are ever deleted. A line of the user's for the same panel
is turned into a comment, so that removing ours gives back the file as it was.
"""

from .. import place
from ..overlay import Overlay
from ..system import Failure
from . import blocks, entries
from .blocks import BEGIN, END, Block
from .entries import Entry
from .reader import Config, Line

# The line before had no newline, and gets none back.
BEGIN_AFTER_NEWLINE = BEGIN + " (newline added)"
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


def entries_at(config: Config, where: str | None) -> list[Entry]:
    """Those that this Pi is sure to read."""
    return [entry for entry in entries.find(config.lines) if entry.applies and entry.place == where]


def _refuse_mixed(entry: Entry) -> None:
    if entry.mixed:
        raise Failure(f"{entry.mixed} mixes parameters of the panel with others. "
                      "Split it into two dtparam lines, and try again.")


def _refuse_filtered(entry: Entry) -> None:
    """One new line would give every model what the user meant for some."""
    for line in entry.lines:
        if line.filters != entry.lines[0].filters:
            raise Failure(f"{line} has a parameter of the panel, but is under other filters than "
                          "the panel's dtoverlay line. Give each filter a whole dtoverlay line, "
                          "and try again.")


def _refuse_shared(block: Block) -> None:
    """Nothing tells which of them setup wrote."""
    if len(block.entries) > 1:
        raise Failure(f"there is more than one panel between {block.lines[0]} and the next "
                      f'"{END}". Move the one that you wrote below that, and try again.')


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
    ours = []
    for block in blocks.find(config):
        if any(entry.lines[0] in block.lines for entry in existing):
            _refuse_shared(block)
            ours += block.lines
    first = next((entry for entry in existing if entry.lines[0] in ours), existing[0]).lines[0]
    _insert(config, config.lines.index(first) + 1, first,
            overlay.lines() if ours else [BEGIN, *overlay.lines(), END])
    for entry in existing:
        for line in entry.lines:
            if line in ours:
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


def _replaced_by(config: Config, block: Block) -> list[Line]:
    """The user's lines that have been comments for this block's sake."""
    others = [other for other in blocks.find(config) if other.lines[0] is not block.lines[0]]
    if not others:
        return [line for line in config.lines if line.bare.startswith(REPLACED)]

    def is_above(entry: Entry, below: Block) -> bool:
        return config.lines.index(entry.lines[0]) + 1 == config.lines.index(below.lines[0])

    # The place alone will not do, as the user may have changed the block's address since.
    replaced = [entry for entry in entries.find(config.lines, REPLACED)
                if not any(is_above(entry, other) for other in others)]
    places = [entry.place for entry in block.entries]
    places += [entry.place for entry in replaced if is_above(entry, block)]
    return [line for entry in replaced if entry.place in places for line in entry.lines]


def remove(config: Config, block: Block) -> None:
    _refuse_shared(block)
    lines = block.lines
    ours = [lines[0], lines[-1], *(line for line in lines if line.bare == CLOSE)]
    for entry in block.entries:
        _refuse_mixed(entry)
        ours += entry.lines
    if lines[1].bare == ALL and not _others_rely_on(config, lines[1], ours):
        ours.append(lines[1])

    for line in _replaced_by(config, block):
        line.text = line.text.replace(REPLACED, "", 1)
    _take_newline_back(config, lines, ours)
    config.lines = [line for line in config.lines if line not in ours]
