# SPDX-License-Identifier: GPL-2.0
"""Which characters GNU Unifont draws 16 dots wide. The driver has to know that as it prints them,
before it has loaded the font."""

from pathlib import Path

import freetype  # type: ignore[import]

import characters

HEX = Path("/usr/share/unifont/unifont.hex")
OUTLINES = "/usr/share/fonts/opentype/unifont/unifont_upper.otf"


def broad(font: set[str]) -> set[str]:
    """Those that the driver's font cannot show in one cell."""
    lines = (line.split(":") for line in HEX.read_text(encoding="ascii").split())
    found = {chr(int(code, 16)) for code, dots in lines if len(dots) == 64}
    face = freetype.Face(OUTLINES)
    found |= {chr(code) for code, index in face.get_chars()
              if index and face.get_advance(index, freetype.FT_LOAD_NO_SCALE) == face.units_per_EM}
    found -= font | {char for char, twin in characters.lookalikes().items() if twin in font}

    # A mark that comes later cannot change the width, so one that came composed must not.
    for (base, _), char in sorted(characters.compositions().items(), key=lambda item: item[1]):
        if base in found:
            found.add(char)
        else:
            found.discard(char)
    return found
