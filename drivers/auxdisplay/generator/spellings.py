# SPDX-License-Identifier: GPL-2.0
"""The characters that are spelled out in several cells: ℃ as °C, ⅓ as 1/3, ガ as カ゛."""

import characters
import ucd

# In the spelling of a mark, this stands for the character that the mark follows.
BASE = "\0"
MARKS = {"\u3099": BASE + "゛", "\u309a": BASE + "゜", "\u20dd": f"({BASE})", "\u20de": f"[{BASE}]",
         "\u20e3": f"[{BASE}]"}

# What plain text writes for the look that a decomposition's tag stands for
FORMS = {"<compat>": "{}", "<square>": "{}", "<fraction>": "{}", "<circle>": "({})",
         "<super>": "^{}", "<sub>": "_{}"}

PLAIN = str.maketrans("⁄∕−′ℓſ", "//-'ls")

# The font has these only for when they must fit one cell.
CRAMPED = "℃℉ﬁﬂĲĳĿŀ"


def spell(char: str, font: set[str]) -> str:
    entry = ucd.characters().get(char)
    if entry is None or (char in font and char not in CRAMPED):
        return char
    if entry.name.startswith("REGIONAL INDICATOR SYMBOL LETTER"):
        return entry.name[-1]
    if not entry.tag and entry.parts[1:] in MARKS:
        return MARKS[entry.parts[1]].replace(BASE, entry.parts[0])
    if entry.tag not in FORMS:
        return char

    parts = "".join(spell(part, font) for part in entry.parts.translate(PLAIN))
    if entry.tag in ("<super>", "<sub>") and len(parts) > 1:
        return f"({parts})"
    # A letter in a square is a sign, such as the 🄿 of a car park.
    if entry.name.startswith("SQUARED"):
        return f"[{parts}]"
    spelling = FORMS[entry.tag].format(parts)
    return spelling if len(spelling) > 1 else char


def spellings(font: set[str]) -> dict[str, str]:
    """Those whose every part can be shown, by the font or by some ROM. A voiced kana is always
    spelled, since that is how it prints when it comes decomposed."""
    simpler = characters.transliterations(font)
    found = {char: spell(char, font) for char in ucd.characters()
             if char not in characters.lookalikes()}
    return MARKS | {char: spelling for char, spelling in found.items() if spelling != char
                    and (not ucd.characters()[char].tag
                         or all(characters.can_show(part, font, simpler) for part in spelling))}
