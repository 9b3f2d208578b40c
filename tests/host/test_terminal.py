# SPDX-License-Identifier: GPL-2.0
"""Give the terminal and pyte the same random streams, and compare text and cursor."""

import random
import re
import subprocess
import sys
import unicodedata

import pyte

SIZES = [(8, 2), (16, 1), (16, 2), (20, 4), (40, 4)]
STREAMS = 120
WORDS = ["a", "Hello", "21.5 °C", "Zürich", "Łódź", "Мир", "5€", " ", "0123456789abcdef", "▌█"]
IGNORED = ["\x1b[1;31m", "\x1b[0m", "\x1b[38;5;7m", "\x1b[38;2;1;2;3m", "\x1b]0;title\a",
           "\x1b]2;title\x1b\\", "\x1b[?2004h", "\x1b[?1c", "\x1b(B", "\x1b=", "\a", "\0", "\x7f",
           "\x1b[6n", "\x1b[2 q"]


class Console(pyte.Screen):
    """pyte, corrected where it departs from the Linux console (drivers/tty/vt/vt.c)."""

    def reset(self):
        super().reset()
        self.saved = (0, 0)

    def forget_wrap(self):
        """pyte keeps a pending wrap as a column past the last. The console stays on the last
        column, and forgets the wrap at any movement."""
        self.cursor.x = min(self.cursor.x, self.columns - 1)

    def tab(self):
        if self.cursor.x < self.columns:
            super().tab()

    # The console saves one position, not a stack, and no modes with it.
    def save_cursor(self):
        self.saved = (min(self.cursor.x, self.columns - 1), self.cursor.y)

    def restore_cursor(self):
        self.cursor.x, self.cursor.y = self.saved

    def draw(self, data):
        for char in data:
            super().draw(char)
            if pyte.modes.DECAWM not in self.mode:
                self.forget_wrap()

    def cursor_to_line(self, line=None):
        super().cursor_to_line(line)
        self.ensure_vbounds()

    def keeping_column(self, action, count):
        column = self.cursor.x
        action(count)
        self.cursor.x = column

    def insert_lines(self, count=None):
        self.keeping_column(super().insert_lines, count)

    def delete_lines(self, count=None):
        self.keeping_column(super().delete_lines, count)

    def insert_characters(self, count=None):
        """pyte keeps a cell that was pushed off the row, and may bring it back."""
        super().insert_characters(count)
        self.buffer[self.cursor.y].pop(self.columns, None)


def movement(rng, columns, rows):
    def number(limit):
        return rng.choice(["", "0", "999"] + [str(rng.randint(1, limit))] * 5)

    return rng.choice([
        "\r", "\b", "\x1b8", "\x1bM",
        f"\x1b[{number(rows)}{rng.choice('ABEFdeM')}",
        f"\x1b[{number(columns)}{rng.choice('CDGaX@P')}",
        f"\x1b[{number(rows)};{number(columns)}{rng.choice('Hf')}",
        f"\x1b[{rng.choice(['', '0', '1', '2'])}{rng.choice('JK')}",
        f"\x1b[{rng.randint(1, rows)}L",
    ])


def step(rng, peer, stream):
    """Feed the peer one more piece, and return what the terminal gets for it."""
    kind = rng.choices(["text", "move", "down", "other", "clear"], [40, 30, 12, 16, 2])[0]
    if kind == "text":
        piece = rng.choice(WORDS)
        stream.feed(piece)
        return unicodedata.normalize(rng.choice(["NFC", "NFD"]), piece)
    if kind == "other":
        piece = rng.choice(IGNORED + ["\t", "\x1b7"] * 4)
        stream.feed(piece)
        return piece

    full_row = peer.cursor.x == peer.columns
    peer.forget_wrap()
    if kind == "clear":
        piece = rng.choice(["\f", "\x1bc"])
        stream.feed(piece.replace("\f", "\x1b[2J\x1b[H"))
    elif kind == "down":
        piece = rng.choice(["\n", "\r\n", "\n\n", "\x1bD", "\v"])
        # The terminal puts off a scroll until something is printed or erased.
        if peer.cursor.y + len(piece) >= peer.lines:
            piece += rng.choice(["x", "\x1b[K"])
        stream.feed(piece.replace("\n", "\r\n"))
    else:
        piece = movement(rng, peer.columns, peer.lines)
        if rng.random() < 0.1:
            piece = "\r\x1b[?7" + rng.choice("hl")
        # Here pyte is the model and the console is not: after a full row, these spare its end.
        if re.fullmatch(r"\x1b\[(0?[JK]|\d*[X@P])", piece):
            if pyte.modes.DECAWM not in peer.mode:
                piece = "\x1b[C" + piece
            elif full_row:
                peer.cursor.x = peer.columns
        stream.feed(piece)
    return piece


def difference(program, columns, rows, seed):
    rng = random.Random(seed)
    peer = Console(columns, rows)
    stream = pyte.Stream(peer)
    data = ""
    for _ in range(rng.randint(1, 60)):
        data += step(rng, peer, stream)
        # Also fills in the rows that pyte has not made yet, which it would fail to move.
        wanted = peer.display

    peer.forget_wrap()
    wanted.append(f"{peer.cursor.y} {peer.cursor.x} hidden")
    got = subprocess.run([program, str(columns), str(rows), "a00"], input=data.encode(),
                         capture_output=True, check=True).stdout.decode().split("\n")[:rows + 1]
    return got != wanted and f"# seed {seed}: {data!r}\n# wanted {wanted}\n#    got {got}"


def main(program):
    print(f"1..{len(SIZES)}")
    for number, (columns, rows) in enumerate(SIZES, 1):
        seeds = range(number * STREAMS, (number + 1) * STREAMS)
        found = next(filter(None, (difference(program, columns, rows, s) for s in seeds)), None)
        if found:
            print(found)
        print(f"{'not ok' if found else 'ok'} {number} - {STREAMS} streams on {columns}x{rows}")


if __name__ == "__main__":
    main(sys.argv[1])
