# SPDX-License-Identifier: GPL-2.0
"""The part that each code point plays in a character (Unicode's annex 29), and its width."""

from enum import IntEnum
from functools import cache

import ucd

BREAKS = "auxiliary/GraphemeBreakProperty.txt"

# Added to a width below 2: the character takes two cells on a graphic panel all the same.
BROAD = 4


class Role(IntEnum):
    """The same as enum auxlcd_role, which explains them."""
    BASE = 0
    PICTOGRAPH = 1
    INVISIBLE = 2
    JOINER = 3
    ACCENT = 4
    MARK = 5
    JAMO_LEAD = 6
    JAMO_VOWEL = 7
    JAMO_TAIL = 8


@cache
def accents() -> frozenset[str]:
    """The marks that a letter can do without: the accents of Latin, Greek and Cyrillic."""
    general = ucd.having("Blocks.txt", "Combining Diacritical Marks", "Cyrillic",
                         "Combining Diacritical Marks Extended", "Combining Half Marks",
                         "Combining Diacritical Marks Supplement")
    found = set()
    for char in general & ucd.having("PropList.txt", "Diacritic"):
        mark = ucd.characters()[char]
        # Class 1 strikes a sign out. A line above negates it, or makes a decimal recur.
        if (mark.category == "Mn" and mark.combining_class != 1
                and "OVERLINE" not in mark.name and "LETTER" not in mark.name):
            found.add(char)
    return frozenset(found)


def roles() -> dict[str, Role]:
    marks = ucd.having(BREAKS, "Extend", "SpacingMark")
    tags = marks & ucd.having("Blocks.txt", "Tags")
    ignorable = ucd.having("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point")
    emoji = "emoji/emoji-data.txt"
    # A later line overrules an earlier one.
    return {char: role for chars, role in [
        (ucd.having(emoji, "Extended_Pictographic"), Role.PICTOGRAPH),
        (marks, Role.MARK),
        (accents() | ucd.having(emoji, "Emoji_Modifier"), Role.ACCENT),
        # Tags are not seen themselves, but they say which flag is meant.
        ((marks & ignorable) - tags | ucd.having(BREAKS, "Control"), Role.INVISIBLE),
        (ucd.having(BREAKS, "ZWJ"), Role.JOINER),
        (ucd.having(BREAKS, "L"), Role.JAMO_LEAD),
        (ucd.having(BREAKS, "V"), Role.JAMO_VOWEL),
        (ucd.having(BREAKS, "T"), Role.JAMO_TAIL),
        # The half-width voicing marks have cells of their own, in the ROMs as on any terminal.
        ("ﾞﾟ", Role.BASE),
    ] for char in chars}


def widths() -> dict[str, int]:
    """What the GNU C library's wcwidth() gives, where that is not 1."""
    categories = "extracted/DerivedGeneralCategory.txt"
    return {char: width for chars, width in [
        (ucd.having("EastAsianWidth.txt", "W", "F"), 2),
        (ucd.having("Blocks.txt", "Yijing Hexagram Symbols"), 2),
        ("㉈㉉㉊㉋㉌㉍㉎㉏", 2),
        (ucd.having(categories, "Mn", "Me", "Cf") | ucd.having(BREAKS, "V", "T"), 0),
        (ucd.having("PropList.txt", "Prepended_Concatenation_Mark") | {"\u00ad"}, 1),
    ] for char in chars}


def runs(broad: set[str]) -> list[tuple[int, Role, int]]:
    """The first code point, role and width of each run of code points that are alike."""
    role, width = roles(), widths()
    for char in broad:
        if width.get(char) != 2 and role.get(char) not in (Role.INVISIBLE, Role.ACCENT, Role.MARK):
            width[char] = width.get(char, 1) | BROAD
    listed = {ord(char) for char in role.keys() | width.keys()}
    found = [(0, Role.INVISIBLE, 1)]
    for code in sorted(listed | {code + 1 for code in listed}):
        these = role.get(chr(code), Role.BASE), width.get(chr(code), 1)
        if these != found[-1][1:]:
            found.append((code, *these))
    return found
