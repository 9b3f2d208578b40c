# SPDX-License-Identifier: GPL-2.0
"""Draw the panels with characters."""

from itertools import zip_longest

from .colours import Colour, palette
from .glass import Dots, Glass, braille

PLAIN, BOLD, UNDERLINE, NO_UNDERLINE = "\33[m", "\33[1m", "\33[4m", "\33[24m"


def _half_blocks(dots: Dots) -> list[str]:
    return ["".join(" ▀▄█"[upper + 2 * lower] for upper, lower in zip(*dots[top:top + 2]))
            for top in range(0, len(dots), 2)]


def framed(glass: Glass) -> str:
    """For a log: the text in a frame, or the dots if the panel shows graphics."""
    lines = braille(glass.dots()) if any(map(any, glass.graphics)) else glass.readable_text()
    rule = "─" * len(lines[0])
    return "\n".join([glass.title, f"┌{rule}┐", *(f"│{line}│" for line in lines), f"└{rule}┘"])


def _nearest_of_256(colour: Colour) -> int:
    red, green, blue = (max(0, round((level - 55) / 40)) for level in colour)
    return 16 + 36 * red + 6 * green + blue


def _coloured(glass: Glass, large: bool, margin: str) -> tuple[int, list[str]]:
    """The panel's width, and its lines under a title."""
    if glass.graphics:
        lines = (_half_blocks if large else braille)(glass.dots())
    else:
        lines = glass.readable_text()
    width = len(lines[0]) + 2 * len(margin)
    if not glass.graphics:
        lines = ["".join(UNDERLINE + char + NO_UNDERLINE if (row, column) == glass.cursor else char
                         for column, char in enumerate(line)) for row, line in enumerate(lines)]

    colours = palette(glass)
    pen = f"\33[48;5;{_nearest_of_256(colours.glass)};38;5;{_nearest_of_256(colours.dot)}m"
    return width, [f"{BOLD}{glass.title:{width}}{PLAIN}",
                   *(pen + margin + line + margin + PLAIN for line in lines)]


def side_by_side(panels: list[Glass], columns: int, rows: int) -> list[str]:
    """For a terminal of at least 80 columns: the character panels left of the graphic one."""
    large = columns >= 150 and rows >= 48
    margin = " " * (columns >= 86)
    (width, upper), (_, lower), (_, graphic) = (_coloured(glass, large, margin) for glass in panels)
    blank = " " * width
    return [left + 2 * margin + right
            for left, right in zip_longest([*upper, blank, *lower], graphic, fillvalue=blank)]
