# SPDX-License-Identifier: GPL-2.0
"""Turn logs into verdicts."""

import re
from dataclasses import dataclass

TIMESTAMP = r"\[ *\d+\.\d+\] "
KERNEL_REPORT = re.compile(
    TIMESTAMP + r"(?:(?:WARNING|BUG|UBSAN|Call trace|Internal error|OF: ERROR):|kernel BUG"
    r"|Kernel panic|Unable to handle|INFO: task|rcu: INFO|watchdog: BUG"
    r"|kmemleak: \d+ new suspected).*")
SYSTEM_TEST = re.compile(r"@@ start ([^\n]*?) @@\n?(.*?)(?:@@ end (\d+) @@|\Z)", re.DOTALL)
TAP_RESULT = re.compile(r"(not )?ok\b *\d* *-? *(.*)")


@dataclass(frozen=True)
class Result:
    name: str
    passed: bool
    log: str = ""


def _tail(log: str) -> str:
    return "\n".join(log.splitlines()[-60:])


def _whole_suite(problem: str, log: str) -> list[Result]:
    return [Result(f"({problem})", False, log)]


def _check_guest(results: list[Result], log: str, between_tests: str) -> list[Result]:
    """Add a failure for what went wrong outside any one test."""
    report = KERNEL_REPORT.search(between_tests)
    if report:
        return results + _whole_suite("kernel report", between_tests[report.start():])
    if "@@ finished @@" not in log:
        return results + _whole_suite("did not finish", _tail(between_tests.split("Run /init")[-1]))
    return results or _whole_suite("ran no test", _tail(log))


def parse_system(log: str) -> list[Result]:
    """Read the console of tests/guest/run-suite."""
    results = [Result(name, status == "0" and not KERNEL_REPORT.search(output), output)
               for name, output, status in SYSTEM_TEST.findall(log)]
    return _check_guest(results, log, SYSTEM_TEST.sub("", log))


def parse_kunit(log: str) -> list[Result]:
    """Read the KTAP that the kernel printed. A case counts once, whatever its parameters."""
    results: list[Result] = []
    suite, output = "", ""
    for line in re.findall(f"{TIMESTAMP}(.*)", log):
        output += line + "\n"
        if line.startswith("    # Subtest: "):
            suite, output = line.split(": ", 1)[1], ""
        elif case := TAP_RESULT.fullmatch(line.removeprefix("    ")):
            # Unindented, it sums up a suite, and is news only if no case has failed.
            if line.startswith(" ") or (case[1] and all(result.passed for result in results)):
                results.append(Result(f"{suite}.{case[2]}", _tap_passed(case), output))
            output = ""
    results += [result for result in parse_system(log) if not result.passed]
    return results or _whole_suite("ran no test", _tail(log))


def _tap_passed(line: re.Match[str]) -> bool:
    """Nothing here has a reason to skip, so a skipped test has not passed."""
    return not line[1] and "# SKIP" not in line[2].upper()


def parse_tap(log: str, status: int) -> list[Result]:
    """Read the output of a host test."""
    lines = [match for line in log.splitlines() if (match := TAP_RESULT.fullmatch(line))]
    results = [Result(line[2], _tap_passed(line)) for line in lines]
    plan = re.search(r"^1\.\.(\d+)", log, re.MULTILINE)
    if not all(result.passed for result in results):
        # TAP does not say which diagnostics belong to which test: show them once.
        last = max(index for index, result in enumerate(results) if not result.passed)
        results[last] = Result(results[last].name, False, re.sub(r"(?m)^ok\b.*\n", "", log))
        return results
    if status:
        return results + _whole_suite(f"exit status {status}", _tail(log))
    if plan and int(plan[1]) != len(results):
        return results + _whole_suite(f"planned {plan[1]} tests", _tail(log))
    return results or _whole_suite("ran no test", _tail(log))
