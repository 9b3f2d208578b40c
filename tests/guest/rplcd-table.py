# SPDX-License-Identifier: GPL-2.0
"""Run each row of the manual's table of RPLCD's calls, and check the simulated glass.

usage: rplcd-table.py MANUAL-PAGE DEVICE SIMULATED-PANEL

The panel is a 16x2 with the ROM a00 and a backlight.
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

page, lcd, panel = map(Path, sys.argv[1:])
settings = Path("/sys/class/auxlcd", lcd.name)
ROWS = (0, 10, 10, 0, 17, 17, 14, 0)


@dataclass(frozen=True)
class Effect:
    """What a call does to a panel that shows "Hello" and has been sent `before`.

    `after` is sent last, to show where the cursor is. A bar parts the rows of `glass`.
    """

    glass: str = "Hello"
    state: str = ""
    glyphs: str = ""
    before: str = ""
    after: str = ""


BOTH_CURSORS = "\033[LC\033[LB"
EFFECTS = {
    'lcd.write_string("5°C")': Effect("Hello5°C"),
    "lcd.clear()": Effect("x", after="x"),
    "lcd.home()": Effect("xello|two", before="\ntwo", after="x"),
    "lcd.cursor_pos = (1, 4)": Effect("Hello|    x", after="x"),
    "lcd.crlf()": Effect("Hello|x", after="x"),
    "lcd.cr()": Effect("Hello|xwo", before="\ntwo", after="x"),
    "lcd.lf()": Effect("Hello|     x", after="x"),
    'lcd.cursor_mode = "line"': Effect(state="cursor=1 blink=0", before="\033[LB"),
    'lcd.cursor_mode = "blink"': Effect(state="cursor=0 blink=1", before="\033[LC"),
    'lcd.cursor_mode = "hide"': Effect(state="cursor=0 blink=0", before=BOTH_CURSORS),
    "lcd.display_enabled = False": Effect("", "display=0 backlight=1"),
    "lcd.display_enabled = True": Effect(before="\033[Ld"),
    "lcd.backlight_enabled = False": Effect(state="backlight=0"),
    "lcd.backlight_enabled = True": Effect(state="backlight=1", before="\033[L-"),
    "lcd.shift_display(2)": Effect("  Hello"),
    "lcd.shift_display(-2)": Effect("llo"),
    "lcd.create_char(1, rows)": Effect("Hello①", glyphs="0 5 1 00 0a 0a 00 11 11 0e 00",
                                       after="\1"),
    'lcd.write_string("\\x01")': Effect("Hello①", glyphs="0 5 1 01 02 03 04 05 06 07 08",
                                        before="\033[LG10102030405060708;"),
    "lcd.write(0xf4)": Effect("HelloΩ"),
    "lcd.auto_linebreaks = False": Effect("Hello, a long li", after=", a long line"),
    "lcd.close(clear=True)": Effect(""),
}


def glass() -> str:
    rows = (panel / "text").read_text().splitlines()
    return "|".join(row.rstrip() for row in rows).rstrip("|")


def check(call: str, ours: str) -> None:
    wanted = EFFECTS[call]
    (settings / "long_lines").write_text("wrap")
    lcd.write_text(f"\033c\033[L+Hello{wanted.before}")
    exec(ours, {"lcd": lcd, "settings": settings, "rows": ROWS})
    lcd.write_text(wanted.after)

    state = (panel / "state").read_text().split()
    glyphs = (panel / "glyphs").read_text().strip()
    assert glass() == wanted.glass, f"{call}: the glass shows {glass()!r}"
    assert set(wanted.state.split()) <= set(state), f"{call}: the state is {state}"
    assert glyphs == wanted.glyphs, f"{call}: the glyphs are {glyphs!r}"


text = page.read_text()
table = dict(re.findall(r"^``(.+?)``  +``(.+)``$", text, re.MULTILINE))
assert table.keys() == EFFECTS.keys(), f"only in one table: {table.keys() ^ EFFECTS.keys()}"
for row in table.items():
    check(*row)

# The page's first lines of code
opening = re.findall(r"^    (from pathlib.*|lcd[ .].*)$", text, re.MULTILINE)
lcd.write_text("\033c")
exec("\n".join(opening).replace("/dev/lcd0", str(lcd)), {})
assert glass() == "Hello|from Python", f"the first example shows {glass()!r}"
