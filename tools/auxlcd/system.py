# SPDX-License-Identifier: GPL-2.0
"""Files and programs of the machine."""

import os
import signal
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

# The tests point this at a made-up machine.
ROOT = Path(os.environ.get("AUXLCD_TEST_ROOT", "/"))
INSTALLED = ROOT / "usr/lib/auxlcd"
MANUAL = "/usr/share/doc/auxlcd"


class Failure(Exception):
    """Ends the command with its message, and no traceback."""


def read(file: Path) -> str:
    """The text of a small file, or nothing if it cannot be read."""
    try:
        return file.read_text(errors="replace").strip("\0\n ")
    except OSError:
        return ""


def attempt(*command: str | Path) -> tuple[bool, str]:
    """Run a program. Return whether it succeeded, and all that it printed."""
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, errors="replace",
                              env={**os.environ, "LC_ALL": "C"})
    except OSError as error:
        return False, f"cannot run {command[0]}: {error.strerror}"
    return done.returncode == 0, done.stdout.rstrip()


def run(*command: str | Path) -> str:
    succeeded, output = attempt(*command)
    if not succeeded:
        raise Failure(f"this failed: {' '.join(map(str, command))}\n{output}")
    return output


def is_root() -> bool:
    return os.access(ROOT / "run", os.W_OK)


def wait_for(find: Callable[[], T], seconds: float) -> T:
    """Call `find` until it returns something true, or the time is up."""
    deadline = time.monotonic() + seconds
    while not (found := find()) and time.monotonic() < deadline:
        time.sleep(0.1)
    return found


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold Ctrl+C back until the block has ended, for the programs that it runs as well."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK,
                                    {signal.SIGINT, signal.SIGHUP, signal.SIGTERM})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def kernel_log(*words: str) -> list[str]:
    """The kernel's lines that have any of these words."""
    succeeded, log = attempt("dmesg")
    return [line for line in log.splitlines() if succeeded and any(word in line for word in words)]
