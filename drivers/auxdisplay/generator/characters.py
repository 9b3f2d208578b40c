# SPDX-License-Identifier: GPL-2.0
"""Which characters the fonts hold, and what may stand in for which. The lists are model-labelled;
the rest comes from the Unicode Character Database."""

import re
import unicodedata

# The one version that every Python has, so that the output does not depend on the machine
UCD = unicodedata.ucd_3_2_0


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
    + "↨⇐⇑⇒⇓₣₤₧₫☺☻♦♣♠◘◙♂♀♫♬☼►◄‼▬∟⌂∩∫⌠⌡˙‾" + span(0x2500, 0x257f)))

# Characters that look the same in a few dots. A pair may be listed both ways round.
LOOKALIKES = pairs("""
    ΑАA ΒВB СC ΕЕE ΗНH ΙІI ЈJ ΚК\u212aK ΜМM ΝN ΟОO ΡРP ЅS ΤТT ΧХX ΥY ΖZ
    аa сc еe іi јj οоo рp ѕs хx уy ЁË ёë ЇΪÏ їï ΫŸ όó ĐÐ \u212bÅ
    ГΓ ΓГ ПΠ ΠП ФΦ ΦФ µμ μµ \u2126Ω ∑Σ ∆Δ ßβ кκ ĸκ ȘŞ șş ȚŢ țţ
    ‘’‛′ʼʹ' “”‟″" ‚, ‐‑‒–—―−- ⁄∕/ ∣| ∗* ∶: ∼˜~ ˆ^ ΄´ \u037e;
    ˚° °ﾟ ∙⋅\u0387· ·・･ ►▶ ▶► ◄◀ ◀◄ ♫♬ ♬♫ ◆♦ ❤♥ ✓✔√ ‾¯ ¯‾ ⬅← ⬆↑ ➡→ ⬇↓ ⏎↵ ゛ﾞ ゜ﾟ
""") | dict.fromkeys("\u00a0\u202f\u205f\u3000" + span(0x2000, 0x200a), " ")

# One cell for one cell, where decomposing gives nothing
TRANSLITERATIONS = pairs("""
    \\/ ~- ¡! ¢c £₤L ¤* ¥Y ¦| §S ¨" ©C «‹≤◀◄←⇐< »›≥▶►→⇒> ¬- ®R ¯‾- °o ±+ ´' µu ¶P ·•∙. ¸, ¿?
    ÆA ÐĐD ×x ØO ÞP ßs æa ðđd ÷/ øo þp ĦH ħh ıi ĸk ŁL łl ŉn ŊN ŋn ŒO œo ŦT ŧt ƒf
    €E ₣F ₦N ₧₽P ₩W ₫d ₭K ₮₺T ₹R „" …. †‡+ ‰% ≈~ ≠# ≡= √v ↑⇑▲^ ↓⇓▼v ↔- ↕↨| ↖↘\\ ↗↙/ ↵<
    ○□o ●■◆♦♥♣♠★☆☼* ▬-
    ΓG ΔD ΘO ΛL ΞX ΠP ΣS ΦF ΨY ΩO αa βb γg δd εe ζz ηn θo ιi κk λl μu νv ξx πp ρr ςσs τt υu φf
    χx ψy ωw БB ГҐG ДD ЖJ ЗZ ИI ЛL ПP УU ФF ЦC ЧC ШЩW Ъ" ЫY Ь' ЭЄE ЮU ЯA ЂD ЉL ЊN ЋC ЏD
    бb вv гґg дd жj зz иi кk лl мm нn пp тt фf цc чc шщw ъ" ыy ь' эєe юu яa ђd љl њn ћc џd
    ▁▂▃_ ▔- ▏▎▍▕| ▄▅▆▇▀▉▊▋▌▐▓▙▛▜▟█ █▒▚▞# ░▖▗▘▝. 。. 、, 「『【[ 」』】] 《〈< 》〉>
""")


def decomposition(char: str) -> tuple[str, str]:
    """The tag of a character's decomposition, empty if it is canonical, and its parts."""
    words = UCD.decomposition(char).split()
    tag = words.pop(0) if words and words[0].startswith("<") else ""
    return tag, "".join(chr(int(word, 16)) for word in words)


def compositions() -> list[tuple[str, str, str]]:
    """Base, mark and what they make together, in the scripts that a panel can show."""
    found = []
    for char in span(0xc0, 0x4ff) + span(0x1e00, 0x22ff) + span(0x3040, 0x30ff):
        tag, parts = decomposition(char)
        if not tag and len(parts) == 2 and UCD.normalize("NFC", parts) == char:
            found.append((parts[0], parts[1], char))
    return sorted(found)


def lookalikes() -> dict[str, str]:
    """The list above, with full-width ASCII and the katakana that the ROMs have at half width."""
    found = {}
    for char in span(0xff01, 0xff9d) + span(0xffe0, 0xffe6):
        tag, parts = decomposition(char)
        if tag == "<narrow>":
            found[parts] = char
        elif tag == "<wide>":
            found[char] = parts
    return found | LOOKALIKES


def plain_box(char: str) -> str:
    name = UCD.name(char)
    if "DIAGONAL" in name:
        return {"╱": "/", "╲": "\\"}.get(char, "X")
    upright = re.search(r"\b(VERTICAL|UP|DOWN)\b", name)
    level = re.search(r"\b(HORIZONTAL|LEFT|RIGHT)\b", name)
    return "+" if upright and level else "|" if upright else "-"


def transliterations() -> dict[str, str]:
    """One step towards ASCII for each character: a letter loses its last accent."""
    # U+0338 strikes a sign out, and the sign without it would say the opposite.
    found = {char: base for base, mark, char in compositions() if mark != "\u0338"}
    for char in span(0xa0, 0x17f) + span(0x2070, 0x2138):
        tag, parts = decomposition(char)
        if tag and tag != "<fraction>" and parts.isascii() and parts.isalnum():
            found[char] = parts[0]
    found |= {char: plain_box(char) for char in span(0x2500, 0x257f)}
    return found | {"℃": "C", "℉": "F"} | TRANSLITERATIONS
