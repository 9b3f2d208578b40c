# SPDX-License-Identifier: GPL-2.0
"""The live view: the panels at the top of the terminal, and the guest's shell below."""

import codecs
import os
import select
import signal
import subprocess
import sys
import tempfile
import termios
import tty
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

import pyte  # type: ignore[import]

from harness.host import Failure
from harness.qemu import Machine

from .drawing import side_by_side
from .glass import SNAPSHOT, Glass, parse_snapshot

SMALLEST = (80, 22)
PANEL_LINES = 17  # until the guest has sent them
QUIT_KEY = b"\x1d"  # Ctrl-]


class View:
    """The shell has an emulated screen of its own, so nothing it prints can harm the panels."""

    def __init__(self, link: BinaryIO) -> None:
        self.link = link
        self.panels: list[Glass] = []
        self.shell = pyte.Screen(*SMALLEST)
        self.stream = pyte.ByteStream(self.shell)
        self.size = (0, 0)
        self.drawn: list[str] = []
        self.top: list[str] = []

    def show(self, panels: list[Glass]) -> None:
        self.panels = panels
        self.top = side_by_side(panels, *self.size) if panels else [""] * PANEL_LINES
        if self.size[0] < SMALLEST[0] or self.size[1] < SMALLEST[1]:
            self.top = ["The panels need a terminal of {}x{}.".format(*SMALLEST)]

    def _fit_shell(self) -> None:
        columns, rows = self.size[0], max(self.size[1] - len(self.top), 1)
        if (columns, rows) == (self.shell.columns, self.shell.lines):
            return
        # Shrinking, pyte would drop the top lines even if the text ended above the new edge.
        kept = self.shell.display[:self.shell.cursor.y + 1][-rows:]
        kept = [line.rstrip() for line in kept[:-1]] + [kept[-1][:self.shell.cursor.x]]
        self.shell.resize(rows, columns)
        self.shell.reset()
        self.stream.feed("\r\n".join(kept).encode())
        self.link.write(f"{rows} {columns}\n".encode())

    def draw(self) -> None:
        """Send the lines that have changed."""
        columns, rows = os.get_terminal_size()
        size = (columns or 80, rows or 24)  # a serial line may not know
        if size != self.size:
            self.size, self.drawn = size, []
            self.show(self.panels)
        self._fit_shell()

        lines = self.top + [line.rstrip() for line in self.shell.display]
        changes = [f"\33[{row + 1}H\33[K{line}" for row, line in enumerate(lines)
                   if row >= len(self.drawn) or line != self.drawn[row]]
        cursor = f"\33[{len(self.top) + self.shell.cursor.y + 1};{self.shell.cursor.x + 1}H"
        sys.stdout.buffer.write("".join([*changes, cursor]).encode())
        sys.stdout.buffer.flush()
        self.drawn = lines


@contextmanager
def _whole_terminal() -> Iterator[None]:
    """Raw keys and the alternate screen, undone however the demo ends."""
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda number, _: sys.exit(128 + number))
    settings = termios.tcgetattr(sys.stdin)
    try:
        tty.setraw(sys.stdin)
        print("\33[?1049h", end="", flush=True)
        yield
    finally:
        termios.tcsetattr(sys.stdin, termios.TCSAFLUSH, settings)
        print("\33[m\33[?1049l", end="", flush=True)


def _relay(view: View, qemu: "subprocess.Popen[bytes]", snapshots: BinaryIO) -> None:
    """Pass keys to the guest, and its output to the view, until one side ends it."""
    assert qemu.stdin and qemu.stdout
    decoder, pending = codecs.getincrementaldecoder("utf-8")("replace"), ""
    while True:
        view.draw()
        # The time-out lets a change of the terminal's size be seen.
        for source in select.select([sys.stdin, qemu.stdout, snapshots], [], [], 0.5)[0]:
            data = os.read(source.fileno(), 65536)
            if not data and source is qemu.stdout and not view.panels:
                raise Failure("\n".join(view.shell.display + ["error: the guest did not start"]))
            if not data or (source is sys.stdin and QUIT_KEY in data):
                return
            if source is sys.stdin:
                qemu.stdin.write(data)
            elif source is qemu.stdout:
                view.stream.feed(data)
            else:
                *parts, pending = SNAPSHOT.split(pending + decoder.decode(data))
                if parts:
                    view.show(parse_snapshot(parts[-1]))
        # The serial port gives a byte at a time: let them gather.
        select.select([sys.stdin], [], [], 0.02)


def run(machine: Machine) -> list[Glass]:
    """Give the user the guest's shell, and return the panels as they were left."""
    with tempfile.TemporaryDirectory() as folder:
        # A second port carries the panels one way, and the shell's size the other.
        link = Path(folder, "link")
        for end in (".in", ".out"):
            os.mkfifo(link.with_suffix(end))
        machine = replace(machine, icount=None, options=[
            "-chardev", f"pipe,id=link,path={link}", "-device", "virtio-serial-device",
            "-device", "virtserialport,chardev=link"])

        with (open(link.with_suffix(".in"), "r+b", buffering=0) as sizes,
              open(link.with_suffix(".out"), "r+b", buffering=0) as snapshots,
              machine.start(stdin=subprocess.PIPE) as qemu, _whole_terminal()):
            view = View(sizes)
            view.stream.feed(b"Booting...\r\n")
            _relay(view, qemu, snapshots)
    return view.panels
