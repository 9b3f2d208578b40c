# SPDX-License-Identifier: GPL-2.0
"""The Unicode Character Database, as Debian's package unicode-data has it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

FOLDER = Path("/usr/share/unicode")
CODE_POINTS = 0x110000


@dataclass
class Character:
    name: str
    category: str
    combining_class: int
    # The tag of its decomposition, such as "<super>"; empty if that is canonical
    tag: str
    parts: str
    digit: str


def records(file: str) -> Iterator[list[str]]:
    for line in (FOLDER / file).read_text(encoding="utf-8").splitlines():
        if data := line.partition("#")[0].strip():
            yield [field.strip() for field in data.split(";")]


def version() -> str:
    """The first line of most files is like "# Blocks-15.0.0.txt"."""
    title = (FOLDER / "Blocks.txt").read_text(encoding="utf-8").split()[1]
    return title.removeprefix("Blocks-").removesuffix(".txt")


@cache
def ranges(file: str) -> dict[str, list[range]]:
    found: dict[str, list[range]] = {}
    for codes, value, *_ in records(file):
        first, _dots, last = codes.partition("..")
        found.setdefault(value, []).append(range(int(first, 16), int(last or first, 16) + 1))
    return found


@cache
def having(file: str, *values: str) -> frozenset[str]:
    """The characters to which a file gives one of these values."""
    return frozenset(chr(code) for value in values for codes in ranges(file)[value]
                     for code in codes)


@cache
def characters() -> dict[str, Character]:
    """All that are listed one by one, which leaves out most ideographs and Hangul syllables."""
    found = {}
    for code, name, category, combining, _, decomposition, digit, *_ in records("UnicodeData.txt"):
        words = decomposition.split()
        tag = words.pop(0) if decomposition.startswith("<") else ""
        parts = "".join(chr(int(word, 16)) for word in words)
        found[chr(int(code, 16))] = Character(name, category, int(combining), tag, parts, digit)
    return found
