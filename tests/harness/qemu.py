# SPDX-License-Identifier: GPL-2.0
"""QEMU's arm64 virt machine."""

import os
import select
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from .host import CROSS_COMPILE, TOP, Failure, need_packages, run
from .kernel import Kernel

# One instruction is one nanosecond, and idle time is skipped.
EXACT_TIME = "shift=0,sleep=off"

# With norandmaps QEMU can reuse its translation of a program from one run to the next.
KERNEL_ARGUMENTS = (
    "loglevel=7 printk.devkmsg=on panic=-1 mitigations=off cryptomgr.notests "
    "kunit.enable=1 norandmaps"
)


class Hang(Failure):
    """The guest took too long."""


@dataclass(frozen=True)
class Machine:
    """A guest that boots, runs one command on its serial console and powers off."""

    kernel: Kernel
    layers: Sequence[Path]
    command: Sequence[str]
    board: str | None = None  # an overlay in tests/boards, without ".dtso"
    cpus: int = 1  # more than one run in parallel, and so without icount
    icount: str | None = EXACT_TIME
    append: str = ""
    options: Sequence[str] = ()

    def _hardware(self) -> list[str]:
        need_packages("qemu-system-arm")
        # The Raspberry Pi 3's core: it has no pointer authentication to emulate.
        return ["qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53", "-smp", str(self.cpus),
                "-m", "512", "-nodefaults", "-display", "none", "-no-reboot"]

    def device_tree(self, folder: Path) -> Path:
        """Write the machine's tree, with the board on it, into a folder."""
        need_packages("device-tree-compiler")
        boards = TOP / "tests/boards"
        # Debian keeps dt-bindings with the common headers, a build folder with its source.
        includes = [boards, *self.kernel.folder.glob("root/usr/src/*-common/include"),
                    self.kernel.folder / "build/source/include"]
        run(*self._hardware(), "-M", f"dumpdtb={folder}/virt.dtb")
        run(f"{CROSS_COMPILE}cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
            *(f"-I{path}" for path in includes), boards / f"{self.board}.dtso",
            folder / "board.dts")
        run("dtc", "-@", "-i", boards, "-o", "board.dtbo", "board.dts", cwd=folder)
        run("fdtoverlay", "-i", "virt.dtb", "-o", "board.dtb", "board.dtbo", cwd=folder)
        return folder / "board.dtb"

    @contextmanager
    def start(self, stdin: int = subprocess.DEVNULL) -> Iterator["subprocess.Popen[bytes]"]:
        """Boot, with the console on the process's stdin and stdout. Leaving ends QEMU."""
        with tempfile.TemporaryDirectory() as temporary:
            folder = Path(temporary)
            (folder / "initrd").write_bytes(b"".join(layer.read_bytes() for layer in self.layers))
            # The last console named is the one that init gets.
            append = " ".join([KERNEL_ARGUMENTS, self.append, "console=ttyAMA0 -- run",
                               *self.command])
            command: list[str | Path] = [
                "setpriv", "--pdeathsig", "KILL",  # so that QEMU never outlives us
                *self._hardware(), "-kernel", self.kernel.folder / "Image",
                "-initrd", folder / "initrd", "-append", append, "-serial", "stdio", *self.options]
            if self.board:
                command += ["-dtb", self.device_tree(folder)]
            if self.icount and self.cpus == 1:
                command += ["-icount", self.icount]

            with subprocess.Popen(command, bufsize=0, stdin=stdin, stdout=subprocess.PIPE,
                                  stderr=subprocess.STDOUT) as process:
                try:
                    yield process
                finally:
                    process.kill()

    def run(self, log: Path, patience: float = 300) -> str:
        """Boot, and return the console's output, which also goes to a log as it comes."""
        with self.start() as process:
            return record(process, log, patience)


def record(process: "subprocess.Popen[bytes]", log: Path, patience: float) -> str:
    """Log a process's output to its end. Each test that starts buys `patience` seconds."""
    assert process.stdout
    log.parent.mkdir(parents=True, exist_ok=True)
    deadline, recent = time.monotonic() + patience, b""
    with open(log, "wb", buffering=0) as file:
        while True:
            left = deadline - time.monotonic()
            if left <= 0 or not select.select([process.stdout], [], [], left)[0]:
                raise Hang(f"hung: no progress in {patience:g} s; see {log}")
            data = os.read(process.stdout.fileno(), 65536)
            if not data:
                return log.read_text(errors="replace")
            file.write(data.replace(b"\r", b""))
            if b"@@ start" in recent + data:
                deadline = time.monotonic() + patience
            recent = (recent + data)[-7:]
            # The serial port gives a byte at a time: let them gather.
            time.sleep(0.02)
