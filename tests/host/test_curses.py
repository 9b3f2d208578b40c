# SPDX-License-Identifier: GPL-2.0
"""Record ncurses on a pseudo-terminal. After each of its frames, the tty's terminal must show
what pyte shows for the same bytes, and what ncurses meant to draw."""

import curses
import fcntl
import json
import locale
import os
import random
import re
import struct
import subprocess
import sys
import termios
import traceback

import pyte

import scenes
from test_terminal import Console

SIZES = [(16, 2), (16, 4), (20, 4), (40, 4), (32, 10)]
FRAMES = 120
END_OF_FRAME = b"\x1d"
END_OF_OUTPUT = b"\x1c"

# What each recording must hold, or the comparison would prove little.
EVERYWHERE = {"scroll region": r"\x1b\[2;\dr", "reverse index": r"\x1bM",
              "insert line": r"\x1b\[L", "insert mode": r"\x1b\[4h",
              "delete characters": r"\x1b\[\d*P", "bare line feed": r"[^\r]\n"}
SEQUENCES = {
    "linux": {"shift out": r"\x0e", "autowrap off": r"\x1b\[\?7l"},
    "xterm-256color": {"line set": r"\x1b\(0", "repeat": r"\x1b\[\d+b", "scroll": r"\x1b\[\d[ST]"},
    "screen": {"shift out": r"\x0e", "insert characters": r"\x1b\[\d*@"},
}


class Xterm(Console):
    """With the sequences of xterm's terminfo entry that pyte lacks."""

    def draw(self, data):
        super().draw(data)
        self.last = data[-1]

    def repeat(self, count):
        self.draw(self.last * (count or 1))

    def scroll(self, count, action):
        row, self.cursor.y = self.cursor.y, self.margins.top if self.margins else 0
        action(count)
        self.cursor.y = row

    def scroll_up(self, count):
        self.scroll(count, self.delete_lines)

    def scroll_down(self, count):
        self.scroll(count, self.insert_lines)

    def delete_lines(self, count=None):
        self.display  # pyte moves only the rows that it has made.
        super().delete_lines(count)

    def back_tab(self, count):
        self.cursor.x = max(0, (self.cursor.x + 7) // 8 - (count or 1)) * 8

    def next_line(self):
        self.carriage_return()
        self.index()


class XtermStream(pyte.Stream):
    csi = {**pyte.Stream.csi, "b": "repeat", "S": "scroll_up", "T": "scroll_down", "Z": "back_tab"}
    escape = {**pyte.Stream.escape, "E": "next_line"}


def end_frame(meant):
    os.write(1, END_OF_FRAME + json.dumps(meant).encode() + END_OF_FRAME)


def use_capabilities(columns, rows):
    """With so few rows, ncurses finds it cheaper to redraw than to scroll a part of the screen.
    Other programs do not, so send the terminal's own sequences for that from terminfo."""
    def capability(name, *numbers):
        return curses.tparm(curses.tigetstr(name) or b"", *numbers)

    rng = random.Random(columns * rows)
    settings = termios.tcgetattr(1)
    settings[1] &= ~termios.ONLCR
    termios.tcsetattr(1, termios.TCSADRAIN, settings)
    for _ in range(FRAMES):
        top, bottom = sorted(rng.sample(range(rows), 2))
        word = bytes(rng.choices(b"abcdefgh", k=5))
        action = rng.choice([
            *(capability(name) for name in ["il1", "dl1", "ind", "ri", "nel", "cbt"]),
            *(capability(name, rng.randint(1, 3))
              for name in ["il", "dl", "indn", "rin", "ich", "dch"]),
            capability("smir") + word + capability("rmir")])
        os.write(1, capability("csr", top, bottom)
                 + capability("cup", rng.randint(top, bottom), rng.randrange(columns - 10))
                 + word + action)
        end_frame(None)


def run_curses(term, language, columns, rows):
    fcntl.ioctl(1, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))
    os.environ.clear()
    os.environ.update(TERM=term, LC_ALL=language)
    locale.setlocale(locale.LC_ALL, "")
    scenes.play(columns * rows, FRAMES, True, end_frame)
    use_capabilities(columns, rows)


def record(*settings):
    """The bytes of each frame, and the rows that ncurses meant by them, if it kept any."""
    sys.stdout.flush()
    child, master = os.forkpty()
    if not child:
        try:
            run_curses(*settings)
            # A pty can report its closing ahead of the last bytes, so stay until they are read.
            os.write(1, END_OF_OUTPUT)
            os.read(0, 1)
            os._exit(0)
        except BaseException:
            traceback.print_exc()
            os._exit(1)

    output = b""
    try:
        while data := os.read(master, 65536):
            output += data
            if data.endswith(END_OF_OUTPUT):
                os.write(master, b"\n")
    except OSError:  # The child has closed its end.
        os.close(master)
    assert os.waitpid(child, 0)[1] == 0, output[-2000:].decode()
    pieces = output.split(END_OF_FRAME)
    return pieces[:-1:2], [json.loads(piece) for piece in pieces[1::2]]


def difference(program, frames, meant, columns, rows):
    peer = Xterm(columns, rows)
    stream = XtermStream(peer)
    stream.use_utf8 = False  # Otherwise pyte ignores the line-drawing set.
    lines = subprocess.run([program, str(columns), str(rows), "a00", "curses"],
                           input=END_OF_FRAME.join(frames), capture_output=True,
                           check=True).stdout.decode().split("\n")
    assert len(frames) == 2 * FRAMES, (len(frames), frames[-1:])
    for number, frame in enumerate(frames):
        stream.feed(frame.decode())
        *got, cursor = lines[number * (2 * rows + 1):][:rows + 1]
        wanted = [str(peer.cursor.y), str(min(peer.cursor.x, columns - 1))]
        if not got == peer.display == (meant[number] or got) or cursor.split()[:2] != wanted:
            return (f"frame {number} on {columns}x{rows}: {frame!r}\n# curses {meant[number]}\n"
                    f"#   pyte {peer.display} {wanted}\n#    got {got} {cursor}")
    return None


def check(program, term):
    sent = b""
    for language in ["C", "C.UTF-8"]:
        for size in SIZES:
            frames, meant = record(term, language, *size)
            sent += b"".join(frames)
            if found := difference(program, frames, meant, *size):
                return f"in the locale {language}, {found}"

    unused = [name for name, pattern in {**EVERYWHERE, **SEQUENCES[term]}.items()
              if not re.search(pattern.encode(), sent)]
    return unused and f"ncurses never sent: {', '.join(unused)}"


def main(program):
    print(f"1..{len(SEQUENCES)}")
    for number, term in enumerate(SEQUENCES, 1):
        found = check(program, term)
        if found:
            print("#", found)
        print(f"{'not ok' if found else 'ok'} {number} - ncurses with TERM={term}")


if __name__ == "__main__":
    main(sys.argv[1])
