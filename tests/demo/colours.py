# SPDX-License-Identifier: GPL-2.0
"""The look of each module's glass."""

from typing import NamedTuple

from .glass import Glass

Colour = tuple[int, int, int]


class Palette(NamedTuple):
    glass: Colour
    dot: Colour


PALETTES = {
    "hd44780": Palette((164, 204, 44), (22, 40, 14)),
    "st7032": Palette((214, 224, 226), (24, 30, 44)),
    "st7920": Palette((28, 72, 222), (232, 242, 255)),
}
UNLIT = Palette((92, 108, 56), (22, 32, 14))


def palette(glass: Glass) -> Palette:
    return UNLIT if glass.dark else PALETTES[glass.controller]


def mix(base: Colour, other: Colour, share: float) -> Colour:
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(base, other))
    return red, green, blue
