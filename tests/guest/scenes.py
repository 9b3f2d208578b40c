# SPDX-License-Identifier: GPL-2.0
"""A curses program that changes its screen at random, so that ncurses has cause to send
every kind of sequence that it knows for the terminal."""

import curses
import random
from collections.abc import Callable

WORDS = ["a", "Hello", "CPU 43%", "up 3 days", " ", "=" * 14, " " * 12, "0123456789abcdefghij"]
# By their letters in the line-drawing set
LINES = dict(zip("lqkxmjtuvwn", "┌─┐│└┘├┤┴┬┼"))


def _fill(window: "curses.window", rng: random.Random) -> None:
    rows, columns = window.getmaxyx()
    for row in range(rows):
        window.insstr(row, 0, "".join(rng.choices("abcdefghijklmnop", k=columns)))


def _scroll(window: "curses.window", rng: random.Random) -> None:
    rows = window.getmaxyx()[0]
    window.setscrreg(*sorted(rng.sample(range(rows), 2)))
    window.scrollok(True)
    window.scroll(rng.choice([1, 1, 2, -1, -1, -2]))
    window.scrollok(False)
    window.setscrreg(0, rows - 1)


def _pull_left(window: "curses.window", rng: random.Random) -> None:
    window.move(window.getyx()[0], rng.randint(0, 2))
    for _ in range(rng.randint(1, 3)):
        window.delch()


def _change(window: "curses.window", rng: random.Random, with_lines: bool) -> None:
    rows, columns = window.getmaxyx()
    word = rng.choice(WORDS)
    room = rng.randint(1, columns)
    style = rng.choice([curses.A_NORMAL] * 3 + [curses.A_BOLD])
    changes: list[Callable[[], object]] = [
        lambda: _fill(window, rng), lambda: _fill(window, rng),
        lambda: _scroll(window, rng), lambda: _scroll(window, rng),
        lambda: window.addstr(word[:columns * rows - 1 - place], style),
        lambda: _pull_left(window, rng), lambda: _pull_left(window, rng),
        lambda: window.insstr(word), lambda: window.insch("+"), lambda: window.hline("-", room),
        window.insertln, window.deleteln, window.clrtoeol, window.clrtobot,
    ]
    if with_lines:
        changes += [window.box, lambda: window.hline(curses.ACS_HLINE, room),
                    lambda: window.vline(curses.ACS_PLUS, rows)]

    place = rng.randrange(rows * columns)
    window.move(*divmod(place, columns))
    rng.choice(changes)()


def _rows(window: "curses.window") -> list[str]:
    """The screen as curses believes it to be."""
    def character(cell: int) -> str:
        letter = chr(cell & curses.A_CHARTEXT)
        return LINES[letter] if cell & curses.A_ALTCHARSET else letter

    rows, columns = window.getmaxyx()
    return ["".join(character(window.inch(row, column)) for column in range(columns))
            for row in range(rows)]


def play(seed: int, frames: int, with_lines: bool, check: Callable[[list[str]], object]) -> None:
    """Draw on standard output, and after each frame call `check` with what it should show."""
    def draw(window: "curses.window") -> None:
        rng = random.Random(seed)
        window.idlok(True)
        for _ in range(frames):
            for _ in range(rng.choice([1, 1, 2])):
                _change(window, rng, with_lines)
            window.refresh()
            check(_rows(window))

    curses.wrapper(draw)
