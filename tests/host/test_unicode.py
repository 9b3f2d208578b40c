# SPDX-License-Identifier: GPL-2.0
"""Print every character, and judge what the frame shows.

The judges share nothing with the generator: they are Python's unicodedata, the C library's
wcwidth(), and the test files that Unicode publishes. A "?" is always allowed, since it is no
silent loss; RIGHT says what must do better than that.
"""

import ctypes
import locale
import re
import subprocess
import sys
import unicodedata
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache
from pathlib import Path
from unicodedata import category, decomposition, normalize

DATA = Path("/usr/share/unicode")
PANELS = [("a00", "plain"), ("a00", "no-slots"), ("a02", "no-slots"), ("0b", "no-slots"),
          ("ascii", "plain"), ("a00", "wcwidth"), ("ascii", "wcwidth")]

# On ROM a00, where ﾟ is the degree sign too
RIGHT = {
    "ガス パン": "ｶﾞｽ ﾊﾟﾝ", "こんにちは": "ｺﾝﾆﾁﾊ", "ヴァー。": "ｳﾞｧｰ｡", "25℃ 77℉": "25ﾟC 77ﾟF",
    "ﬁn oﬃce": "fin office", "👨‍👩‍👧x": "?x", "שָׁלוֹם": "????", "▶⏸⏹☀⚠⠋⠙⠹": "▶⏸⏹☀⚠⠋⠙⠹",
    "1⅓ ⅔ ⅛5": "1 1/3 2/3 1/8 5", "10⁻⁴ H₂O 1ˢᵗ": "10⁻⁴ H₂O 1^s^t", "5㎏ 3㎡ 2㎑": "5kg 3m² 2kHz",
    "🇩🇪 1️⃣ ⑫ Ⅷ": "DE [1] (12) VIII", "𝐇𝐢 ٤٢": "Hi 42", "a≠b a≮b ∉": "a≠b a?b ?", "☀️☝🏽": "☀?",
    "ê\u0323": "ê", "한글": "??", "कि": "?", "5\u0336": "?",
}

# The words of a name that a stand-in of one plain character cannot say
WEIGHTY = re.compile(r"\b(NOT|NEITHER|OR EQUAL|LIGATURE|LETTER AE|SHARP S|PLUS-MINUS|PER|"
                     r"IDENTICAL|ELLIPSIS|DOUBLE EXCLAMATION)\b")
# The ROMs' shapes for ß and for the voicing mark, and what typists have long written for ≠ and ″
SAME = {("ß", "β"), ("≠", "#"), ("″", '"'), ("ﾟ", "°"), ("゜", "°")}


def lines(file: str) -> Iterator[str]:
    for line in (DATA / file).read_text(encoding="utf-8").splitlines():
        if data := line.partition("#")[0].strip():
            yield data


@cache
def having(file: str, *values: str) -> set[str]:
    found: set[str] = set()
    for line in lines(file):
        codes, value = (field.strip() for field in line.split(";")[:2])
        if value in values:
            first, _, last = codes.partition("..")
            found.update(map(chr, range(int(first, 16), int(last or first, 16) + 1)))
    return found


def from_hex(codes: str) -> str:
    return "".join(chr(int(code, 16)) for code in codes.split())


def ignorable() -> set[str]:
    return having("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point")


@cache
def everything() -> list[str]:
    """All that Unicode has assigned, but for controls and private use."""
    left_out = having("extracted/DerivedGeneralCategory.txt", "Cn", "Co", "Cs", "Cc", "Zl", "Zp")
    return [char for char in map(chr, range(0xf0000)) if char not in left_out]


def show(samples: list[str], panel: tuple[str, str]) -> list[tuple[str, str]]:
    done = subprocess.run([sys.argv[1], *panel], input="\n".join(samples) + "\n", check=True,
                          capture_output=True, encoding="utf-8")
    return list(zip(samples, done.stdout.split("\n")[:-1], strict=True))


@cache
def show_everything(panel: tuple[str, str]) -> list[tuple[str, str]]:
    return show(everything(), panel)


def is_accent(char: str) -> bool:
    return "\u0300" <= char <= "\u0362" and unicodedata.combining(char) > 1


def skeleton(text: str) -> str:
    """What is left of a text without its style and its accents."""
    return "".join(char for char in normalize("NFKD", text) if not is_accent(char))


def loss(char: str, seen: str) -> str | None:
    """What a reader who sees this would miss of the character, without knowing."""
    parts, tag = skeleton(char), decomposition(char).partition(" ")[0]
    if not seen:
        unseen = (char in ignorable() or category(char) in ("Cf", "Cn", "Mn", "Me")
                  or char in having("HangulSyllableType.txt", "V", "T"))
        return None if unseen else "all of it"
    if "\ufffd" in seen:
        return "its shape"
    if not seen.strip():
        blank = category(char) == "Zs" or char in ignorable() or char == "\u2800"
        return None if blank else "all but a blank"

    seen = seen.strip()
    if seen == char or (char, seen) in SAME or category(char) == "Cn":
        return None
    if skeleton(seen) == parts and tag not in ("<super>", "<sub>", "<circle>"):
        return None
    if tag in ("<super>", "<sub>", "<circle>") and seen[0] not in "^_(":
        return tag
    if len(parts) > 1 and category(char) != "Sk" and len(seen) < len(parts.strip()):
        return "a part"
    if "\u0338" in parts or (WEIGHTY.search(unicodedata.name(char, "")) and len(seen) == 1):
        return "what its name says"
    if ("\u3099" in parts and "ﾞ" not in seen) or ("\u309a" in parts and "ﾟ" not in seen):
        return "its voicing"
    rest = iter(skeleton(seen))
    if not all(part in rest for part in parts if part.isascii() and part.isalnum()):
        return "a letter or a digit"
    if category(char) in ("Nd", "No") and char != "⅟":
        value = Fraction(skeleton(seen).strip("^_().,"))
        return None if abs(value - unicodedata.numeric(char)) < 1e-9 else "its value"
    return None


def no_character_loses_a_part() -> Iterator[str]:
    for panel in PANELS:
        for char, seen in show_everything(panel):
            if "?" not in seen and (lost := loss(char, seen)):
                yield f"{panel}: U+{ord(char):04X} {char} as {seen!r} loses {lost}"


def no_mark_but_an_accent_vanishes() -> Iterator[str]:
    marks = [char for char in everything() if category(char)[0] == "M" and char not in ignorable()]
    accent = re.compile("COMBINING (?!.*(OVERLAY|OVERLINE|ENCLOSING|LETTER|KATAKANA|RIGHT ARROW "
                        "ABOVE$))")
    for panel in PANELS:
        for base in "a=5ア":
            (_, bare), *marked = show([base] + [base + mark for mark in marks], panel)
            for text, seen in marked:
                if seen == bare and "?" not in bare and not accent.match(unicodedata.name(text[1])):
                    yield f"{panel}: {ascii(text)} as {seen!r}"


def decomposed_text_looks_the_same() -> Iterator[str]:
    composed = [char for char in everything()
                if normalize("NFC", char) == char != normalize("NFD", char)
                and category(char)[0] != "M"]
    for panel in PANELS:
        apart = show([normalize("NFD", char) for char in composed], panel)
        for (char, whole), (_, seen) in zip(show(composed, panel), apart):
            # The C library gives a spacing mark a cell of its own.
            spacing = panel[1] == "wcwidth" and category(normalize("NFD", char)[-1]) == "Mc"
            if seen != whole and not spacing:
                yield f"{panel}: {char} as {whole!r}, but decomposed as {seen!r}"


def an_emoji_is_one_cell_or_spelled_out() -> Iterator[str]:
    emoji = [from_hex(line.split(";")[0]) for line in lines("emoji/emoji-test.txt")]
    for text, seen in show([text for text in emoji if len(text) > 1], PANELS[0]):
        name = unicodedata.name(text[0], "")
        if name.startswith("REGIONAL INDICATOR"):
            right = seen == name[-1] + unicodedata.name(text[1])[-1]
        elif text[-1] == "\u20e3":
            right = seen == f"[{text[0]}]"
        elif "\u200d" in text or text[-1] == "\U000e007f":
            right = seen == "?"
        else:
            right = len(seen) == 1 or bool(decomposition(text[0]))
        if not right:
            yield f"{ascii(text)} as {seen!r}"


def characters_end_where_unicode_says() -> Iterator[str]:
    """But flags are two letters, and a number keeps its digits after an Arabic number sign."""
    special = having("auxiliary/GraphemeBreakProperty.txt", "Control", "CR", "LF", "Prepend",
                     "Regional_Indicator")
    cases = {}
    for line in lines("auxiliary/GraphemeBreakTest.txt"):
        clusters = [from_hex(codes.replace("×", "")) for codes in line.strip("÷").split("÷")]
        if not special & set("".join(clusters)):
            # An accent or a joiner that follows nothing is not shown.
            cases["".join(clusters)] = sum(bool(cluster.strip("\u0300\u0308\u034f\u200d"))
                                           for cluster in clusters)
    if len(cases) < 100:
        yield f"only {len(cases)} cases"
    for text, seen in show(list(cases), PANELS[0]):
        if len(seen) != cases[text]:
            yield f"{ascii(text)} as {seen!r}, not in {cases[text]} cells"


def the_tty_counts_cells_as_the_c_library_does() -> Iterator[str]:
    locale.setlocale(locale.LC_CTYPE, "C.UTF-8")
    wcwidth = ctypes.CDLL(None).wcwidth
    widths = [wcwidth(ord(char)) for char in everything()]
    for panel in ("a00", "wcwidth"), ("ascii", "wcwidth"):
        for (char, seen), width in zip(show_everything(panel), widths):
            if width not in (-1, len(seen)):
                yield f"{panel}: U+{ord(char):04X} takes {len(seen)} cells, not {width}"


def examples_are_right() -> Iterator[str]:
    for form in "NFC", "NFD":
        shown = show([normalize(form, text) for text in RIGHT], PANELS[0])
        for (text, seen), right in zip(shown, RIGHT.values()):
            if seen != right:
                yield f"{form}: {text} as {seen}, not {right}"


def main() -> None:
    tests: list[Callable[[], Iterator[str]]] = [
        examples_are_right, no_character_loses_a_part, no_mark_but_an_accent_vanishes,
        decomposed_text_looks_the_same, an_emoji_is_one_cell_or_spelled_out,
        characters_end_where_unicode_says, the_tty_counts_cells_as_the_c_library_does]
    print(f"1..{len(tests)}")
    for number, test in enumerate(tests, 1):
        faults = list(test())
        for fault in faults[:40]:
            print(f"# {fault}")
        print(f"{'not ok' if faults else 'ok'} {number} - {test.__name__.replace('_', ' ')}")


if __name__ == "__main__":
    main()
