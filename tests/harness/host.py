# SPDX-License-Identifier: GPL-2.0
"""The host's side: paths, commands, and the set-up scripts of tests/env."""

import fcntl
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
BUILD = TOP / "build"
CORES = len(os.sched_getaffinity(0))
CROSS_COMPILE = "aarch64-linux-gnu-"


class Failure(SystemExit):
    """Ends the program with a message and no traceback, unless it is caught."""


def progress(message: str) -> None:
    print(f"[{time.strftime('%T')}] {message}", file=sys.stderr, flush=True)


def run(*command: str | Path, cwd: Path = TOP) -> str:
    """Return all that a command prints; if it fails, stop and show that."""
    environment = {name: value for name, value in os.environ.items() if name != "MAKEFLAGS"}
    done = subprocess.run(command, cwd=cwd, env=environment, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace")
    if done.returncode:
        raise Failure(f"{done.stdout}error: {command[0]} failed")
    return done.stdout


def _set_up(*command: str | Path) -> str:
    """Run a slow step, with its lines of progress on show."""
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    if done.returncode:
        raise Failure("error: the set-up failed")
    return done.stdout.strip()


@cache
def provide(script: str, *arguments: str) -> Path:
    """Run a script of tests/env, and return the path in the cache that it prints."""
    return Path(_set_up(TOP / "tests/env" / script, *arguments))


@cache
def need_packages(*names: str) -> None:
    _set_up("bash", "-c", '. "$1"; need_packages "${@:2}"', "bash", TOP / "tests/env/lib.sh",
            *names)


@contextmanager
def locked(folder: Path) -> Iterator[Path]:
    """Create a folder, and keep other threads and processes out of it meanwhile."""
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder / ".lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield folder
