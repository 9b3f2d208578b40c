# SPDX-License-Identifier: GPL-2.0
"""Compare what a graphic panel draws with Unifont's own files."""

import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path

PROGRAM, FOLDER = sys.argv[1], Path(sys.argv[2])
CONVERTER = Path(__file__).parents[2] / "packaging/convert-unifont"
GLYPHS = {chr(int(code, 16)): dots for code, dots in
          (line.split(":") for line in (FOLDER / "glyphs.hex").read_text().split())}


def draw(samples, font=FOLDER / "unifont.bin"):
    """For each sample: the characters from the ROM or the driver's font, and the dots."""
    done = subprocess.run([PROGRAM, "ascii", "plain", font], input="\n".join(samples) + "\n",
                          check=True, capture_output=True, encoding="utf-8")
    return [line.split("\t") for line in done.stdout.split("\n")[:-1]]


def every_character_appears():
    """In Unifont's very dots, unless the driver has a shape or a spelling of its own."""
    chars = [char for char in GLYPHS
             if unicodedata.category(char) not in ("Cc", "Cf", "Cn", "Mc", "Me", "Mn", "Zl", "Zp")]
    exact, fitted = 0, []
    for char, (seen, dots) in zip(chars, draw(chars), strict=True):
        if dots == GLYPHS[char]:
            exact += 1
        elif "\ufffd" in seen:
            fitted.append(char)
            if len(dots) == len(GLYPHS[char]) and len(seen) < 3 and seen.strip("\ufffd") == "":
                yield f"U+{ord(char):04X} has the dots {dots}"
        elif not seen or ("?" in seen and "?" not in unicodedata.normalize("NFKD", char)):
            yield f"U+{ord(char):04X} shows as {seen!r}"
    print(f"# of {len(chars)}, {exact} are exact, and these are fitted: {''.join(fitted)}")
    if exact < 50000 or len(fitted) > 50:
        yield "too few are exact"


def every_mark_lies_over_its_base():
    marks = [char for char in GLYPHS if "\u0591" <= char < "\u1000"
             and unicodedata.category(char) in ("Mc", "Mn")]
    samples = [("क" if len(GLYPHS[mark]) == 64 else "ก") + mark for mark in marks]
    for text, (_, dots) in zip(samples, draw(samples), strict=True):
        if int(dots, 16) != int(GLYPHS[text[0]], 16) | int(GLYPHS[text[1]], 16):
            yield f"{ascii(text)} has the dots {dots}"


def fribidi_turns_text_round():
    """As the manual has it. The Arabic letters come out in their joined forms."""
    for text, shown in ("שלום", "םולש"), ("مرحبا", "\ufe8e\ufe92\ufea3\ufeae\ufee3"):
        line = subprocess.run(["fribidi", "--width", "16"], input=text, check=True,
                              capture_output=True, encoding="utf-8").stdout.rstrip("\n")
        wanted = "".join(GLYPHS[char][y:y + 2] for y in range(0, 32, 2) for char in shown.rjust(16))
        if draw([line])[0][1] != wanted:
            yield f"{text} came as {ascii(line)}, and is not drawn so"


def the_converter_says_what_is_wrong():
    with tempfile.TemporaryDirectory() as folder:
        source, font = Path(folder, "in.hex"), Path(folder, "out.bin")

        def check(status, *messages, output=font):
            done = subprocess.run([CONVERTER, output, "--hex", source, "--outlines", source],
                                  capture_output=True, text=True)
            if done.returncode != status or not all(text in done.stderr for text in messages):
                yield f"status {done.returncode}, and {done.stderr!r} for {messages}"

        yield from check(1, "No such file")
        source.write_text(f"05d0:{'a5' * 16}\r\n05D1:123\n\n")
        yield from check(0, "line 2", "emoji are left out")
        yield from check(1, "No such file", output=Path(folder, "no/out.bin"))
        source.write_bytes(b"\xff\xfe")
        yield from check(1, "has no glyphs")
        if draw(["א", "ב"], font) != [["\ufffd", "A5" * 16], ["?", "00" * 16]]:
            yield "the last good file was not kept"


def main():
    tests = [every_character_appears, every_mark_lies_over_its_base, fribidi_turns_text_round,
             the_converter_says_what_is_wrong]
    print(f"1..{len(tests)}")
    for number, test in enumerate(tests, 1):
        faults = list(test())
        for fault in faults[:40]:
            print(f"# {fault}")
        print(f"{'not ok' if faults else 'ok'} {number} - {test.__name__.replace('_', ' ')}")


if __name__ == "__main__":
    main()
