#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Define a glyph of your own, and animate it by defining it again.

usage: glyphs.py [/dev/lcdN]
"""

import sys
import time
from pathlib import Path

# Eight rows of five dots, from the top
ARMS_DOWN = [
    0b01110,
    0b01110,
    0b00100,
    0b01110,
    0b10101,
    0b00100,
    0b01010,
    0b10001,
]
ARMS_UP = [
    0b01110,
    0b01110,
    0b10101,
    0b01110,
    0b00100,
    0b00100,
    0b01010,
    0b10001,
]

lcd = Path(sys.argv[1] if sys.argv[1:] else "/dev/lcd0")


def define(number: int, rows: list[int]) -> None:
    lcd.write_text(f"\033[LG{number}{bytes(rows).hex()};")


define(1, ARMS_DOWN)
lcd.write_text("\fHello \x01\n")  # \x01 shows glyph 1

for pose in [ARMS_UP, ARMS_DOWN, ARMS_UP]:
    time.sleep(0.5)
    define(1, pose)
