# SPDX-License-Identifier: GPL-2.0
"""What a simulated panel shows, from the files that the guest sends."""

import re
from dataclasses import dataclass
from functools import cache

import bitmaps

Dots = list[list[bool]]

SNAPSHOT = re.compile(r"@@ panels\n(.*?)@@ end\n", re.DOTALL)
CONTROLLER_NAMES = {"hd44780": "HD44780", "st7032": "ST7032i", "st7920": "ST7920"}
UNKNOWN = "▒"
# Where the dots of a braille pattern stand, from its lowest bit up
BRAILLE = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3))


def braille(dots: Dots) -> list[str]:
    return ["".join(chr(0x2800 + sum(dots[top + y][left + x] << bit
                                     for bit, (x, y) in enumerate(BRAILLE)))
                    for left in range(0, len(dots[0]), 2)).replace("\u2800", " ")
            for top in range(0, len(dots), 4)]


@cache
def _rom_font(graphic: bool) -> bitmaps.Font:
    """Misc-fixed stands in for the ROMs, whose shapes the simulator does not have."""
    if graphic:
        return bitmaps.tall_font()
    punctuation = {char: tuple(row >> 1 for row in rows)
                   for char, rows in bitmaps.signs("6x8").items() if char in ".,:;"}
    return bitmaps.Font(5, 8, bitmaps.cell_font(bitmaps.console_font("5x8")).glyphs | punctuation)


@cache
def _characters() -> dict[bitmaps.Rows, str]:
    """The character for each shape; of look-alikes, the earliest in Unicode, small first."""
    fonts = (bitmaps.console_font("5x8"), _rom_font(False))
    glyphs = [glyph for font in fonts for glyph in font.glyphs.items() if glyph[0].isprintable()]
    glyphs.sort(key=lambda glyph: (ord(glyph[0]) >> 7, glyph[0].isupper(), glyph[0]))
    return {rows: char for char, rows in reversed(glyphs)}


def _depicted(shape: bitmaps.Rows) -> str:
    """The character of this shape, or else the shape in braille, as for a part of a large digit."""
    pairs = [upper | lower for upper, lower in zip(shape[0:8:2], shape[1:8:2])]
    return _characters().get(shape) or braille([[pair > 3, pair & 3 > 0] for pair in pairs])[0]


@dataclass(frozen=True)
class Glass:
    name: str
    state: dict[str, str]
    text: list[str]
    glyphs: dict[tuple[int, int], bitmaps.Rows]  # CGRAM cells, by row and column
    graphics: Dots

    @property
    def controller(self) -> str:
        return self.state["controller"]

    @property
    def title(self) -> str:
        return f"{self.name} {CONTROLLER_NAMES[self.controller]}"

    @property
    def dark(self) -> bool:
        """Of the demo's panels, only the HD44780 has its backlight wired."""
        return self.controller == "hd44780" and self.state["backlight"] == "0"

    @property
    def cell(self) -> tuple[int, int]:
        return (8, 16) if self.graphics else (5, 8)

    @property
    def cursor(self) -> tuple[int, int] | None:
        if self.state["visible"] == "0" or self.state["cursor"] == self.state["blink"] == "0":
            return None
        return int(self.state["cursor_row"]), int(self.state["cursor_column"])

    def readable_text(self) -> list[str]:
        """The text, with each CGRAM cell as the character that it depicts."""
        return ["".join(_depicted(self.glyphs[row, column]) if (row, column) in self.glyphs
                        else char
                        for column, char in enumerate(line))
                for row, line in enumerate(self.text)]

    def dots(self) -> Dots:
        """Every dot: ROM characters, CGRAM, the cursor and the graphics layer."""
        width, height = self.cell
        font = _rom_font(bool(self.graphics)).glyphs
        dots = [list(line) for line in self.graphics] or [
            [False] * width * len(line) for line in self.text for _ in range(height)]
        for row, line in enumerate(self.text):
            for column, char in enumerate(line):
                shape = self.glyphs.get((row, column), font.get(char, font[UNKNOWN]))
                if (row, column) == self.cursor:
                    shape = shape[:height - 1] + (-1,)
                for y, bits in enumerate(shape[:height], row * height):
                    for x in range(width):
                        dots[y][column * width + x] |= bool(bits >> (width - 1 - x) & 1)
        return dots


def _glass(name: str, files: dict[str, list[str]]) -> Glass:
    glyphs = {(int(row), int(column)): tuple(int(bits, 16) for bits in pattern)
              for row, column, _, *pattern in map(str.split, files["glyphs"])}
    return Glass(name, dict(line.split("=", 1) for line in files["state"]), files["text"], glyphs,
                 [[dot == "#" for dot in line] for line in files.get("dots", [])])


def parse_snapshot(snapshot: str) -> list[Glass]:
    """Read what SNAPSHOT matched: files, each under a line "@@ PANEL/FILE"."""
    panels: dict[str, dict[str, list[str]]] = {}
    parts = re.split(r"(?m)^@@ (lcd\d)/(\w+)\n", snapshot)
    for name, file, content in zip(parts[1::3], parts[2::3], parts[3::3]):
        panels.setdefault(name, {})[file] = [line for line in content.split("\n") if line]
    return [_glass(name, files) for name, files in panels.items()]
