# SPDX-License-Identifier: GPL-2.0
"""Which characters the fonts hold, and what may stand in for which. The lists are model-labelled;
the rest comes from the Unicode Character Database."""

import re
from functools import cache

import properties
import ucd


def span(first: int, last: int) -> str:
    return "".join(chr(code) for code in range(first, last + 1))


def pairs(text: str) -> dict[str, str]:
    """In each word, the last character stands in for those before it."""
    return {char: word[-1] for word in text.split() for char in word[:-1]}


# Most wanted first: a console font takes as many as it has room for.
REPERTOIRE = "".join(dict.fromkeys(
    span(0x20, 0x7e) + span(0xa1, 0xac) + span(0xae, 0xff) + "€…•←↑→↓▲▶▼◀◆○●■♥♪≈≠≤≥√"
    + "─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬" + span(0x2580, 0x259f) + span(0x401, 0x40c) + span(0x40e, 0x44f)
    + span(0x451, 0x45c) + "ўџҐґ" + span(0x386, 0x3ce)
    + "ĀāĂăĄąĆćČčĎďĐđĒēĖėĘęĚěĞğĢģĪīĮįİıĶķĹĺĻļĽľŁłŃńŅņŇňŐőŒœŔŕŘřŚśŞşŠšŢţŤťŪūŮůŰűŲųŸŹźŻżŽžȘșȚț"
    + "‘’‚“”„†‡‰‹›™№∞≡□↔↕↖↗↘↙↵ƒ" + span(0x100, 0x17f)
    + "↨⇐⇑⇒⇓₣₤₧₫☺☻♦♣♠◘◙♂♀♫♬☼►◄‼▬∟⌂∩∫⌠⌡˙‾" + span(0x2500, 0x257f)
    + "⁰" + span(0x2074, 0x208e) + "ﬁﬂ⎺⎻⎼⎽"))

# The font computes these, and the ROMs have those.
BRAILLE = span(0x2800, 0x28ff)
KANA = span(0xff61, 0xff9f) + "千万円"

# Characters that look the same in a few dots. A pair may be listed both ways round.
LOOKALIKES = pairs("""
    ΑАA ΒВB СC ΕЕE ΗНH ΙІI ЈJ ΚК\u212aK ΜМM ΝN ΟОO ΡРP ЅS ΤТT ΧХX ΥY ΖZ
    аa сc еe іi јj οоo рp ѕs хx уy ЁË ёë ЇΪÏ їï ΫŸ όó ĐÐ \u212bÅ
    ГΓ ΓГ ПΠ ΠП ФΦ ΦФ µμ μµ \u2126Ω ∑Σ ∆Δ ßβ кκ ĸκ ȘŞ șş ȚŢ țţ
    ‘’‛′ʼʹ' “”‟″" ‚, ‐‑‒–—―−- ⁄∕/ ∣| ∗* ∶: ∼˜~ ˆ^ ΄´ \u037e;
    ˚° °ﾟ ∙⋅\u0387· ·・･ ►▶ ▶► ◄◀ ◀◄ ♫♬ ♬♫ ◆♦ ❤♥ ✔✓ ✓√ ‾¯ ¯‾ ⬅← ⬆↑ ➡→ ⬇↓ ⏎↵ ゛ﾞ ゜ﾟ
    \u00ad- 〜~ ⏵▶ ⏴◀ ⏶▲ ⏷▼ ✕✖✘✗
""") | dict.fromkeys("\u00a0\u202f\u205f\u2800\u3000\u3164\uffa0"
                     + span(0x2000, 0x200a), " ")

# One cell for one cell, where decomposing gives nothing. No stand-in may say something else, so
# ≤ has none, since < does, and nor has œ, since a "cour" is no "cœur". They become "?".
TRANSLITERATIONS = pairs("""
    \\/ ¡! ¢c £₤L ¤* ¥Y ¦| §S ¨" ©C «‹◀◄←⇐< »›▶►→⇒> ®R ¯‾- °o ´' µu ¶P ·•∙* ¸, ¿?
    ÐĐD ×x ØO ÞP ðđd ÷/ øo þp ĦH ħh ıi ĸk ŁL łl ŊN ŋn ŦT ŧt ƒf ſs
    €E ₣F ₦N ₧₽P ₩W ₫d ₭K ₮₺T ₹R „" †‡+ ≈~ ≠# ✓v ✗x ↑⇑▲^ ↓⇓▼v ↕↨| ↖↘\\ ↗↙/ ↵<
    ○□☐☆o ●■◆♦♥♣♠★☼☀* ▬- ⚠❗❕! ❓❔? ☑✅✓ ❌❎✗ ⭐🌟★ ⚫⬤🔴● ⚪⭕◯○ ⬛◼◾▪■ ⬜◻◽▫□
    🎵♪ 🎶♫ 🔉🔊 🌞🔆☀ 🌤🌥⛅ 🌦🌧 🌩⛈ ❅❆❄ ⛄☃ 🌬💨 🌙☽☾ 🚫🛑⛔ ⏳⌛ ⏱⏲⌚⏰ 📧✉ 🙂😊☺ 🙁☹
    ΓG ΔD ΘO ΛL ΞX ΠP ΣS ΦF ΨY ΩO αa βb γg δd εe ζz ηn θo ιi κk λl μu νv ξx πp ρr ςσs τt υu φf
    χx ψy ωw БB ГҐG ДD ЖJ ЗZ ИI ЛL ПP УU ФF ЦC ЧC ШЩW Ъ" ЫY Ь' ЭЄE ЮU ЯA ЂD ЉL ЊN ЋC ЏD
    бb вv гґg дd жj зz иi кk лl мm нn пp тt фf цc чc шщw ъ" ыy ь' эєe юu яa ђd љl њn ћc џd
    ▁▂▃⎽_ ▔⎺⎻⎼- ▏▎▍▕| ▄▅▆▇▀▉▊▋▌▐▓▙▛▜▟█ █▒▚▞# ░▖▗▘▝. 。｡. 、､, 「｢『【[ 」｣』】] 《〈< 》〉>
""")

# Decompositions that change only the style of a character, and not what it says
STYLES = {"", "<font>", "<wide>", "<small>", "<noBreak>", "<compat>"}


@cache
def compositions() -> dict[tuple[str, str], str]:
    """What a base and a mark make together, in the Basic Multilingual Plane."""
    known = ucd.characters()
    excluded = ucd.having("DerivedNormalizationProps.txt", "Full_Composition_Exclusion")
    found = {(entry.parts[0], entry.parts[1]): char for char, entry in known.items()
             if char <= "\uffff" and entry.parts and not entry.tag and char not in excluded}

    # Marks on different sides of a letter may come in either order: ê and a dot below are ệ.
    origins = {char: pair for pair, char in found.items()}
    for char, (base, second) in origins.items():
        letter, first = origins.get(base, ("", second))
        if known[first].combining_class != known[second].combining_class:
            if other_base := found.get((letter, second)):
                found.setdefault((other_base, first), char)
    return found


def hiragana() -> dict[str, str]:
    """The katakana of the same name as each."""
    named = {entry.name: char for char, entry in ucd.characters().items()}
    return {char: named[name.replace("HIRAGANA", "KATAKANA")] for name, char in named.items()
            if name.startswith("HIRAGANA LETTER") and char <= "\uffff"}


@cache
def lookalikes() -> dict[str, str]:
    """The list above, with full-width ASCII and the kana that the ROMs have at half width."""
    found = {}
    for char, entry in ucd.characters().items():
        if entry.tag == "<narrow>" and char in KANA and entry.parts not in "\u3099\u309a":
            found[entry.parts] = char
        elif entry.tag == "<wide>":
            found[char] = entry.parts
    return {char: twin for char, twin in hiragana().items() if twin in found} | found | LOOKALIKES


def plain_box(char: str) -> str:
    name = ucd.characters()[char].name
    if "DIAGONAL" in name:
        return {"╱": "/", "╲": "\\"}.get(char, "X")
    upright = re.search(r"\b(VERTICAL|UP|DOWN)\b", name)
    level = re.search(r"\b(HORIZONTAL|LEFT|RIGHT)\b", name)
    return "+" if upright and level else "|" if upright else "-"


def can_show(char: str, font: set[str], simpler: dict[str, str]) -> bool:
    """Whether a character or some stand-in for it is in the font or in a ROM."""
    while char not in font and char not in KANA:
        char = simpler[char] if char in simpler else lookalikes().get(char, "")
        if not char:
            return False
    return True


def transliterations(font: set[str]) -> dict[str, str]:
    """One step towards ASCII for each character: a letter loses its style or an accent."""
    found = {}
    for char, entry in ucd.characters().items():
        if entry.category == "Nd" and not char.isascii():
            found[char] = entry.digit
        elif len(entry.parts) == 1 and entry.tag in STYLES:
            found[char] = entry.parts
    # Of two accents, the one is lost that leaves a letter of the font: ệ becomes ê.
    for (base, mark), char in compositions().items():
        if mark in properties.accents() and (char not in found or base in font):
            found[char] = base
    found = {char: by for char, by in found.items() if char not in lookalikes()}
    found |= {char: plain_box(char) for char in span(0x2500, 0x257f)} | TRANSLITERATIONS
    return {char: by for char, by in found.items() if can_show(by, font, found)}
