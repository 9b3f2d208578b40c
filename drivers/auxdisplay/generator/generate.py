#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Write the driver's font and Unicode tables, and the console fonts.

Needs the Debian packages xfonts-base, pcf2bdf, unicode-data, unifont and python3-freetype. The
output is committed, so building does not.
"""

import argparse
import struct
from pathlib import Path

import bitmaps
import characters
import properties
import spellings
import ucd
import unifont
from bitmaps import Font, Rows

TOP = Path(__file__).resolve().parents[3]
DRIVER = Path("drivers/auxdisplay")
CONSOLE_FONTS = Path("packaging/consolefonts")

# fbcon also takes 512, but on a 1-bit framebuffer it then erases with glyph 0x120.
CONSOLE_GLYPHS = 256


def header(*credit: str) -> str:
    lines = ("Written by generator/generate.py; change that, not this.", *credit)
    return ("/* SPDX-License-Identifier: GPL-2.0 */\n/*\n"
            + "".join(f" * {line}\n" for line in lines) + " */\n")


def array(declaration: str, entries: list[str], per_line: int) -> str:
    lines = (", ".join(entries[i:i + per_line]) for i in range(0, len(entries), per_line))
    body = "".join(f"\t{line},\n" for line in lines)
    return f"\nstatic const {declaration}[] = {{\n{body}}};\n"


def braced(*members: str) -> str:
    return "{ " + ", ".join(members) + " }"


def codes(*chars: str) -> list[str]:
    return [f"0x{ord(char):04x}" for char in chars]


def packed(rows: Rows, width: int) -> str:
    value = 0
    for row in rows:
        value = value << width | row
    return f"0x{value:0{len(rows) * width // 4}x}"


def font_table(console: Font, cell: Font, tall: Font, chars: set[str]) -> str:
    spaced, tiny = bitmaps.spaced_font(cell), bitmaps.tiny_font()
    entries = []
    for char in sorted(chars):
        small, large = cell.glyphs[char], tall.glyphs[char]
        entries.append(braced(
            *codes(char), packed(small, 5), packed(console.glyphs.get(char, small), 5),
            packed(tiny.glyphs.get(char, (0,)), 4), packed(spaced.glyphs[char], 6),
            f"\n\t  {packed(large[:8], 8)}", packed(large[8:], 8)).replace(" \n", "\n"))
    return header(
        "The shapes come from the public-domain misc-fixed fonts 4x6, 5x8, 6x10, 8x13",
        "and 8x13B of the X Window System, as extended by Markus Kuhn and others,",
        "and from generator/signs-*.txt.",
    ) + array("struct auxlcd_glyph auxlcd_font", entries, 1)


def substitutes(name: str, table: dict[str, str]) -> str:
    """Neighbours whose substitutes are neighbours too share an entry."""
    runs: list[list[int]] = []
    for code, by in sorted((ord(char), ord(by)) for char, by in table.items()):
        if runs and code - runs[-1][0] == by - runs[-1][2] == runs[-1][1]:
            runs[-1][1] += 1
        else:
            runs.append([code, 1, by])
    entries = [braced(f"0x{code:04x}", str(count), f"0x{by:04x}") for code, count, by in runs]
    return array(f"struct auxlcd_substitutes {name}", entries, 3)


def spelling_arrays(table: dict[str, str]) -> str:
    index, parts = [], ""
    # The entry after the last one says where that ends.
    for char, spelling in [*sorted(table.items()), ("\0", "")]:
        assert len(parts) <= 0xfff
        index.append(f"0x{ord(char):05x}{len(parts):03x}")
        parts += spelling
    return (array("u32 auxlcd_spellings", index, 7)
            + array("u16 auxlcd_spelling_parts", [f"{ord(part):#x}" for part in parts], 11))


def unicode_table(font: set[str]) -> str:
    runs = [*properties.runs(unifont.broad(font)), (ucd.CODE_POINTS, properties.Role.BASE, 1)]
    return (header(f"Derived from the Unicode Character Database {ucd.version()}, which is",
                   "(c) Unicode, Inc., under the terms in generator/unicode-licence.txt.",
                   "Which characters are broad follows GNU Unifont.")
            + array("u32 auxlcd_runs",
                    [f"0x{first:06x}{role:x}{width:x}" for first, role, width in runs], 7)
            + array("struct auxlcd_composition auxlcd_compositions",
                    [braced(*codes(*pair, char))
                     for pair, char in sorted(characters.compositions().items())], 3)
            + spelling_arrays(spellings.spellings(font))
            + substitutes("auxlcd_lookalikes", characters.lookalikes())
            + substitutes("auxlcd_transliterations", characters.transliterations(font)))


def psf(font: Font) -> bytes:
    """A PSF 2 font with a Unicode table. Characters of one shape share a glyph."""
    shapes: list[Rows] = [(0,) * font.height] * CONSOLE_GLYPHS
    chars = [""] * CONSOLE_GLYPHS
    # ASCII keeps its own positions, and glyph 0 stays blank: the console counts on both.
    free = [*range(1, 0x20), *range(0x7f, CONSOLE_GLYPHS)]
    positions: dict[Rows, int] = {}
    for char in "\ufffd" + characters.REPERTOIRE:
        shape = font.glyphs.get(char)
        if shape is None or not (shape in positions or free):
            continue
        position = ord(char) if char.isascii() else positions.get(shape) or free.pop(0)
        positions.setdefault(shape, position)
        shapes[position] = shape
        chars[position] += char
    for char, twin in characters.LOOKALIKES.items():
        if not any(char in mapped for mapped in chars):
            chars = [mapped + char if twin in mapped else mapped for mapped in chars]

    magic, has_unicode_table = 0x864ab572, 1
    return (struct.pack("<8I", magic, 0, 32, has_unicode_table, CONSOLE_GLYPHS, font.height,
                        font.height, font.width)
            + bytes(row << (8 - font.width) for shape in shapes for row in shape)
            + b"".join(mapped.encode() + b"\xff" for mapped in chars))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("top", nargs="?", type=Path, default=TOP,
                        help="the tree to write into (default: this one)")
    top = parser.parse_args().top

    console = bitmaps.console_font("5x8")
    cell, tall = bitmaps.cell_font(console), bitmaps.tall_font()
    wanted = {*characters.REPERTOIRE, *bitmaps.signs("5x8")}
    chars = wanted & cell.glyphs.keys() & tall.glyphs.keys()
    for path, content in {
        DRIVER / "render/font-table.h": font_table(console, cell, tall, chars).encode(),
        DRIVER / "text/unicode-table.h": unicode_table(chars | {*characters.BRAILLE}).encode(),
        CONSOLE_FONTS / "auxlcd-5x8.psf": psf(console),
        CONSOLE_FONTS / "auxlcd-4x6.psf": psf(bitmaps.console_font("4x6")),
    }.items():
        (top / path).parent.mkdir(parents=True, exist_ok=True)
        (top / path).write_bytes(content)


if __name__ == "__main__":
    main()
