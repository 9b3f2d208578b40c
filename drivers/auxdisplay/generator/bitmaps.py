# SPDX-License-Identifier: GPL-2.0
"""The public-domain misc-fixed fonts of Debian's xfonts-base, fitted to the panels' cells."""

import subprocess
import unicodedata
from dataclasses import dataclass
from pathlib import Path

FONT_FOLDER = "/usr/share/fonts/X11/misc"

# Rows from the top, the leftmost dot in the highest of `width` bits
Rows = tuple[int, ...]


@dataclass
class Font:
    width: int
    height: int
    glyphs: dict[str, Rows]


def load(name: str) -> Font:
    """Read a character-cell font, in which every glyph has the same box."""
    width, height = (int(size) for size in name.rstrip("B").split("x"))
    bdf = subprocess.run(["pcf2bdf", f"{FONT_FOLDER}/{name}.pcf.gz"], check=True,
                         capture_output=True, encoding="latin-1").stdout
    glyphs = {}
    for entry in bdf.split("\nENCODING ")[1:]:
        rows = entry.split("BITMAP\n")[1].split("ENDCHAR")[0].split()
        assert len(rows) == height
        glyphs[chr(int(entry.split()[0]))] = tuple(
            int(row, 16) >> (4 * len(row) - width) for row in rows)
    return Font(width, height, glyphs)


def signs(size: str) -> dict[str, Rows]:
    """Read the signs that are drawn in a file beside this one."""
    text = Path(__file__).with_name(f"signs-{size}.txt").read_text(encoding="utf-8")
    glyphs = {}
    for group in text.split("\n\n")[1:]:
        for char, *rows in zip(*(line.split() for line in group.splitlines()), strict=True):
            glyphs[char] = tuple(int(row.replace(".", "0").replace("#", "1"), 2) for row in rows)
    return glyphs


def is_box(char: str) -> bool:
    return "\u2500" <= char <= "\u257f"


def is_block(char: str) -> bool:
    return "\u2580" <= char <= "\u259f"


def block(char: str, width: int, height: int) -> Rows:
    """Draw a block element from its name, so that bars grow evenly in a cell of any size."""
    name = unicodedata.name(char)
    eighths = {"ONE EIGHTH": 1, "ONE QUARTER": 2, "THREE EIGHTHS": 3, "HALF": 4, "FIVE EIGHTHS": 5,
               "THREE QUARTERS": 6, "SEVEN EIGHTHS": 7, "FULL": 8}
    part = next((count for words, count in eighths.items() if words in name), 4)
    across, down = (width * part + 4) // 8, (height * part + 4) // 8

    def dot(x: int, y: int) -> bool:
        if name.startswith("QUADRANT"):
            level = "UPPER" if y < down else "LOWER"
            return f"{level} {'LEFT' if x < across else 'RIGHT'}" in name
        sparse = y % 2 == 0 and (x + y // 2) % 2 == 0
        return {"FULL": True, "LEFT": x < across, "RIGHT": x >= width - across,
                "UPPER": y < down, "LOWER": y >= height - down,
                "LIGHT": sparse, "MEDIUM": (x + y) % 2 == 0, "DARK": not sparse}[name.split()[0]]

    return tuple(sum(dot(x, y) << (width - 1 - x) for x in range(width)) for y in range(height))


def console_font(name: str) -> Font:
    font = load(name)
    for code in range(0x2580, 0x25a0):
        font.glyphs[chr(code)] = block(chr(code), font.width, font.height)
    return font


def repeated_row(rows: list[int], candidates: range) -> int | None:
    """The first of the candidates that the glyph can lose, because the row above is the same."""
    return next((y for y in candidates if rows[y] and rows[y] == rows[y - 1]), None)


def squeeze(glyph: Rows, lower_case: bool) -> Rows:
    """Fit ten rows into the middle eight, moving the baseline only if no row is to spare."""
    rows = list(glyph)
    if rows[9]:
        spare = repeated_row(rows, range(9, 3, -1))
        if spare is None:
            spare = 9 if rows[0] or rows[1] else 0
        del rows[spare]
        rows.append(0)
    if rows[0]:
        spare = repeated_row(rows, range(7, 0, -1))
        # The gap under an accent is missed less than a row of a small letter.
        if 0 in rows[1:4] and (lower_case or spare is None):
            spare = rows.index(0)
        elif spare is None:
            spare = 0 if rows[8] else 8
        del rows[spare]
        rows.insert(0, 0)
    return tuple(rows[1:9])


def narrow(glyph: Rows) -> Rows | None:
    """Take out one of six columns: the last if it is blank, else one that repeats its neighbour."""
    columns = [[row >> x & 1 for row in glyph] for x in range(6)]
    for x, column in enumerate(columns):
        if column == (columns[x - 1] if x else [0] * len(glyph)):
            return tuple(row >> (x + 1) << x | row & ((1 << x) - 1) for row in glyph)
    return None


def cell_font(console: Font) -> Font:
    """For CGRAM. The glass has its own gap between cells, and the ROMs' capitals are 5x7 like
    those of 6x10; beside them the letters of 5x8, only four dots wide, look stunted."""
    glyphs = dict(console.glyphs)
    for char, rows in load("6x10").glyphs.items():
        fitted = narrow(rows)
        if fitted and not is_box(char) and not is_block(char):
            glyphs[char] = squeeze(fitted, char.islower())
    return Font(5, 8, glyphs | signs("5x8"))


def spaced_font(cell: Font) -> Font:
    """The letters of a character panel with the gap between its cells, which lines reach across."""
    glyphs = {}
    for char, rows in cell.glyphs.items():
        if is_block(char):
            glyphs[char] = block(char, 6, 8)
        else:
            joins = is_box(char) or char in "⎺⎻⎼⎽"
            glyphs[char] = tuple(row << 1 | (row & 1 if joins else 0) for row in rows)
    return Font(6, 8, glyphs | signs("6x8"))


def tiny_font() -> Font:
    return Font(4, 6, console_font("4x6").glyphs | signs("4x6"))


def tall_font() -> Font:
    """For the ST7920, whose ROM is bold and has its baseline under row 11."""
    regular = load("8x13").glyphs
    glyphs = {char: (0,) + rows + (0, 0) for char, rows in (regular | load("8x13B").glyphs).items()}
    for char, rows in regular.items():
        if is_box(char):
            glyphs[char] = rows[:1] + rows + rows[-1:] * 2
        elif is_block(char):
            glyphs[char] = block(char, 8, 16)
    for char, rows in signs("8x16").items():
        glyphs[char] = (0,) + rows + (0, 0, 0)
    return Font(8, 16, glyphs)
