# SPDX-License-Identifier: GPL-2.0
"""For the long runs, which go step by step: their count, and commands in a Debian root."""

import textwrap
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .host import TOP, Failure, run
from .results import Result


class Tally:
    """Prints each verdict as it comes."""

    def __init__(self) -> None:
        self.passed = self.failed = 0

    def add(self, prefix: str, results: Iterable[Result]) -> None:
        for result in results:
            print(f"{'ok  ' if result.passed else 'FAIL'} {prefix}: {result.name}", flush=True)
            if result.passed:
                self.passed += 1
            else:
                self.failed += 1
                print(textwrap.indent("\n".join(result.log.splitlines()[-80:]), "    "), flush=True)

    @contextmanager
    def step(self, prefix: str, name: str) -> Iterator[None]:
        """Count a block as one test, which a Failure fails."""
        start, problem = time.monotonic(), None
        try:
            yield
        except Failure as failure:
            problem = str(failure)
        self.add(prefix, [Result(f"{name} ({time.monotonic() - start:.0f} s)", problem is None,
                                 problem or "")])

    def finish(self) -> int:
        """Print the total, and return the exit status."""
        print(f"{self.passed} passed, {self.failed} failed")
        return 0 if self.passed and not self.failed else 1


def shell_function(*command: str | Path, shares: Iterable[Path] = ()) -> str:
    """Call a function of tests/env/lib.sh or trixie.sh, such as in_root."""
    return run("env", f"ROOT_SHARES={' '.join(map(str, shares))}", "bash", "-c",
               '. "$0/lib.sh"; . "$0/trixie.sh"; "$@"', TOP / "tests/env", *command)
