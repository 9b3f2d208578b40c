# SPDX-License-Identifier: GPL-2.0
"""Run the debug kernel's suites on drivers built for gcov, and report the lines reached."""

import argparse
import base64
import gzip
import json
import os
import re
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from .host import BUILD, CROSS_COMPILE, TOP, Failure, run
from .kernel import Kernel, build_folder
from .runner import run_suites
from .suites import pick

REPORT = BUILD / "coverage"
COUNTS = re.compile(r"@@ gcda (\S+) (\S+) @@")

# For each source file, whether each line that has code was reached
Coverage = dict[Path, dict[int, bool]]


def _read_counts(tree: Path, console: str) -> Iterator[tuple[Path, int, bool]]:
    """Every driver line, and whether one guest ran it. A module never loaded ran none."""
    counts = {Path(path): gzip.decompress(base64.b64decode(data))
              for path, data in COUNTS.findall(console)}
    objects = [*tree.glob("drivers/**/*.gcno"), *tree.glob("tests/kunit/driver/**/*.gcno")]
    with tempfile.TemporaryDirectory() as folder:
        copies = [Path(folder, f"{index}.gcno") for index in range(len(objects))]
        for notes, copy in zip(objects, copies):
            shutil.copy(notes, copy)
            if data := counts.get(notes.with_suffix(".gcda")):
                copy.with_suffix(".gcda").write_bytes(data)
        run(f"{CROSS_COMPILE}gcov", "--json-format", *copies, cwd=Path(folder))
        reports = [gzip.decompress(path.read_bytes()) for path in Path(folder).glob("*.json.gz")]

    for report in reports:
        for file in json.loads(report)["files"]:
            source = Path(os.path.normpath(file["file"]))
            # The notes of a file that has been deleted stay behind.
            if source.is_relative_to(tree / "drivers") and source.exists():
                for line in file["lines"]:
                    yield source.relative_to(tree), line["line_number"], line["count"] > 0


def _row(name: str, lines: list[bool]) -> str:
    return f"{name:<50} {sum(lines):5}/{len(lines):<5} {100 * sum(lines) / len(lines):5.1f}%"


def _report(coverage: Coverage) -> None:
    uncovered = REPORT / "uncovered.txt"
    with open(uncovered, "w") as file:
        for source, lines in sorted(coverage.items()):
            print(_row(str(source), list(lines.values())))
            text = (TOP / source).read_text().split("\n")
            for number in sorted(number for number, reached in lines.items() if not reached):
                print(f"{source}:{number}: {text[number - 1].strip()}", file=file)
    print(_row("total", [reached for lines in coverage.values() for reached in lines.values()]))
    print(f"The lines never reached are in {os.path.relpath(uncovered)}.")


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/coverage/run", description=__doc__)
    parser.add_argument("requests", nargs="*", metavar="SUITE", help="as for tests/run")
    # "make test" leaves the faults to the stock kernel, which has no gcov.
    requests = parser.parse_args().requests or ["*", str(TOP / "tests/system/soak/heal.sh")]
    suites = [suite for suite in pick(requests) if suite.kernel == "debug"]
    if not suites:
        raise Failure("error: none of those suites runs on the debug kernel")

    shutil.rmtree(REPORT, ignore_errors=True)
    passed = run_suites(suites, logs=REPORT, coverage=True)

    tree = build_folder(Kernel.debug(), coverage=True)
    coverage: Coverage = defaultdict(dict)
    for log in REPORT.glob("*.log"):
        for source, number, reached in _read_counts(tree, log.read_text(errors="replace")):
            coverage[source][number] = reached or coverage[source].get(number, False)
    _report(coverage)
    return 0 if passed else 1


if __name__ == "__main__":
    raise SystemExit(main())
