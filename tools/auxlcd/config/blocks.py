# SPDX-License-Identifier: GPL-2.0
"""Find the lines of config.txt that setup wrote. They stand between two comments."""

from dataclasses import dataclass

from . import entries
from .entries import Entry
from .reader import Config, Line

BEGIN = "# Added by auxlcd setup. To undo: sudo auxlcd setup --remove"
END = "# End of auxlcd setup"


@dataclass
class Block:
    lines: list[Line]  # with both comments
    entries: list[Entry]  # one, unless the user has edited the block


def find(config: Config) -> list[Block]:
    blocks = []
    for file in config.originals:
        lines: list[Line] = []
        for line in config.lines_of(file):
            if line.bare.startswith(BEGIN):
                lines = [line]
            elif lines:
                lines.append(line)
            if lines and line.bare == END:
                blocks.append(Block(lines, entries.find(lines)))
                lines = []
    return blocks
