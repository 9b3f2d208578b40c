# SPDX-License-Identifier: GPL-2.0
"""Read config.txt and the files that it includes, keeping every byte."""

import re
from dataclasses import dataclass
from pathlib import Path

from ..system import Failure
from .filters import Filter, Filters

# Each byte is one character, so that text in any encoding comes back as it was.
ENCODING = "latin-1"
BYTE_ORDER_MARK = "\ufeff".encode().decode(ENCODING)


@dataclass(eq=False)
class Line:
    file: Path
    number: int
    text: str
    ending: str
    filters: frozenset[Filter] = frozenset()

    def __str__(self) -> str:
        return f"line {self.number} of {self.file}"

    @property
    def bare(self) -> str:
        return self.text.removeprefix(BYTE_ORDER_MARK).strip(" \t")

    @property
    def applies(self) -> bool | None:
        """Whether the firmware of this Pi reads it, or None if only the next boot can tell."""
        passes = {each.passes for each in self.filters}
        if False in passes:
            return False
        return None if None in passes else True


def _decode(file: Path, data: bytes) -> str:
    if data.startswith((b"\xff\xfe", b"\xfe\xff")) or data.count(0) > len(data) // 3:
        raise Failure(f"{file} is saved as UTF-16 or UTF-32 (\"Unicode\"), which the Pi's "
                      "firmware cannot read. Save it as UTF-8 or plain text.")
    if b"\0" in data:
        line = data.count(b"\n", 0, data.index(0)) + 1
        raise Failure(f"{file} is damaged: line {line} has a zero byte. Mend it with an editor.")
    if b"\r" in data and b"\n" not in data:
        raise Failure(f"{file} ends its lines with CR alone. Save it with LF or CRLF.")
    return data.decode(ENCODING)


class Config:
    """`lines` is in the firmware's order, with each included file's lines in their place."""

    def __init__(self, file: Path) -> None:
        self.file = file.resolve()
        self.lines: list[Line] = []
        self.originals: dict[Path, bytes] = {}
        self._folder = file.parent
        self._read(self.file, Filters())

    def _read(self, file: Path, filters: Filters) -> None:
        self.originals[file] = file.read_bytes()
        lines = re.findall(r"(?!\Z)(.*?)(\r*\n|\Z)", _decode(file, self.originals[file]))
        for number, (text, ending) in enumerate(lines, 1):
            line = Line(file, number, text, ending, filters.in_force)
            self.lines.append(line)
            if section := re.match(r"\[(.*?)\]", line.bare):
                filters.enter(section[1])
            elif include := re.fullmatch(r"include\s+(.*)", line.bare):
                other = (self._folder / include[1].lstrip("/")).resolve()
                # The firmware passes over a file that is missing.
                if line.applies is not False and other.is_file() and other not in self.originals:
                    # An [all] in a file that may go unread ends nothing for certain.
                    self._read(other, filters if line.applies else Filters(inherited=line.filters))

    def lines_of(self, file: Path) -> list[Line]:
        return [line for line in self.lines if line.file == file]

    def changes(self) -> dict[Path, bytes]:
        """The new content of each file that has been edited."""
        contents = {file: "".join(line.text + line.ending for line in self.lines_of(file))
                    .encode(ENCODING) for file in self.originals}
        return {file: data for file, data in contents.items() if data != self.originals[file]}
