# SPDX-License-Identifier: GPL-2.0
"""Run the KUnit, system and host tests."""

import argparse
import os
import tempfile
import textwrap
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from pathlib import Path

from .guest import project_layer
from .host import BUILD, CORES, progress
from .kernel import build_modules
from .results import Result
from .suites import KERNELS, Suite, pick

LOGS = BUILD / "logs"
TIMES = BUILD / "times"
MOST_LOG_LINES = 150


@dataclass(frozen=True)
class Outcome:
    suite: Suite
    results: list[Result]
    log: Path
    seconds: float


def _expected_seconds(suite: Suite) -> float:
    """What it took last time; for a new suite, a guess from its size."""
    try:
        return float((TIMES / suite.name).read_text())
    except (OSError, ValueError):
        return suite.path.stat().st_size / 100


def _run_suite(suite: Suite, layers: Mapping[str, Path], logs: Path) -> Outcome:
    log, start = logs / f"{suite.name}.log", time.monotonic()
    results = suite.run(layers, log)
    seconds = time.monotonic() - start
    if not suite.tests:
        TIMES.mkdir(parents=True, exist_ok=True)
        (TIMES / suite.name).write_text(f"{seconds:.1f}\n")
    return Outcome(suite, results, log, seconds)


def _schedule(suites: list[Suite], cores: int,
              run: Callable[[Suite], Outcome]) -> Iterator[Outcome]:
    """Run side by side, the longest first. A guest with two CPUs takes two cores."""
    running: dict[Future[Outcome], int] = {}
    waiting = sorted(suites, key=lambda suite: (suite.cpus, _expected_seconds(suite)))
    with ThreadPoolExecutor(cores) as pool:
        while waiting or running:
            if waiting and (not running or sum(running.values()) + waiting[-1].cpus <= cores):
                suite = waiting.pop()
                running[pool.submit(run, suite)] = suite.cpus
                continue
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                del running[future]
                yield future.result()


def _excerpt(log: str) -> str:
    lines = log.strip("\n").splitlines()
    if len(lines) > MOST_LOG_LINES:
        lines[MOST_LOG_LINES // 2:-MOST_LOG_LINES // 2] = ["[...]"]
    return textwrap.indent("\n".join(lines), "    ")


def _show(outcome: Outcome, verbose: bool) -> None:
    for result in outcome.results:
        if verbose or not result.passed:
            print(f"{'ok  ' if result.passed else 'FAIL'} {outcome.suite.name}: {result.name}")
            if result.log.strip():
                print(_excerpt(result.log))
    passed, total = sum(result.passed for result in outcome.results), len(outcome.results)
    verdict, log = ("ok  ", "") if passed == total else ("FAIL", os.path.relpath(outcome.log))
    print(f"{verdict} {outcome.suite.name:<28} {passed:3}/{total:<3} {outcome.seconds:5.1f} s  "
          f"{log}".rstrip(), flush=True)


def run_suites(suites: list[Suite], logs: Path = LOGS, cores: int = CORES, verbose: bool = False,
               coverage: bool = False) -> bool:
    """Build what the suites need, run them and report. Return whether all passed."""
    passed, failures = 0, []
    with tempfile.TemporaryDirectory() as folder:
        layers = {}
        for name in sorted({suite.kernel for suite in suites if suite.kernel}):
            kernel = KERNELS[name]()
            progress(f"building the modules for the {name} kernel")
            modules = kernel.modules + build_modules(kernel, coverage)
            layers[name] = project_layer(Path(folder, name), modules)

        progress(f"running {len(suites)} suite{'s' * (len(suites) != 1)}")
        for outcome in _schedule(suites, cores, lambda suite: _run_suite(suite, layers, logs)):
            _show(outcome, verbose)
            passed += sum(result.passed for result in outcome.results)
            failures += [f"{outcome.suite.name}: {result.name}"
                         for result in outcome.results if not result.passed]

    for failure in failures:
        print(f"failed: {failure}")
    print(f"{passed} passed, {len(failures)} failed")
    return passed > 0 and not failures


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/run", description=__doc__)
    parser.add_argument("requests", nargs="*", metavar="SUITE[@KERNEL][:TEST[:PARAMETER]]",
                        help="what to run, by default everything; each part may hold wildcards")
    parser.add_argument("-j", "--jobs", type=int, default=CORES, help="cores to use")
    parser.add_argument("-l", "--list", action="store_true", help="only list the suites")
    parser.add_argument("-v", "--verbose", action="store_true", help="show passing tests too")
    arguments = parser.parse_args()

    suites = pick(arguments.requests)
    if arguments.list:
        print("\n".join(suite.name for suite in suites))
        return 0
    return 0 if run_suites(suites, cores=max(arguments.jobs, 1), verbose=arguments.verbose) else 1


if __name__ == "__main__":
    raise SystemExit(main())
