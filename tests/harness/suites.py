# SPDX-License-Identifier: GPL-2.0
"""Find the suites, and run one."""

import re
import subprocess
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatch
from pathlib import Path

from .guest import GUEST_TOP, package_layer
from .host import TOP, Failure
from .kernel import Kernel
from .qemu import Hang, Machine, record
from .results import Result, parse_kunit, parse_system, parse_tap

KERNELS: dict[str, Callable[[], Kernel]] = {"debug": Kernel.debug, "stock": Kernel.stock}
HEADERS = {"kernel": "debug", "board": "", "cpus": "1", "needs": "", "append": "", "timeout": "120"}
KUNIT_SUITE = TOP / "tests/guest/kunit.sh"
HOST_PATIENCE = 600


@dataclass(frozen=True)
class Suite:
    """One file, on one kernel or on the host."""

    path: Path
    kernel: str | None = None
    tests: tuple[str, ...] = ()  # patterns; none means all

    @property
    def name(self) -> str:
        return self.path.stem + ("@stock" if self.kernel == "stock" else "")

    @property
    def cpus(self) -> int:
        return int(header(self.path, "cpus")) if self.kernel else 1

    def run(self, project_layers: Mapping[str, Path], log: Path) -> list[Result]:
        try:
            if not self.kernel:
                return self._run_on_host(log)
            return self._run_in_guest(KERNELS[self.kernel](), project_layers[self.kernel], log)
        except Failure as failure:
            return [Result("(could not run)", False, str(failure))]

    def _run_on_host(self, log: Path) -> list[Result]:
        with subprocess.Popen([self.path], cwd=TOP, stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
            try:
                return parse_tap(record(process, log, HOST_PATIENCE), process.wait())
            finally:
                process.kill()

    def _run_in_guest(self, kernel: Kernel, project_layer: Path, log: Path) -> list[Result]:
        timeout, append = header(self.path, "timeout"), header(self.path, "append")
        parse, tests = parse_system, self.tests
        if self.path == KUNIT_SUITE:
            append += "".join(f" kunit.filter_glob={pattern}" for pattern in tests)
            parse, tests = parse_kunit, ()

        command = [f"{GUEST_TOP}/tests/guest/run-suite",
                   str(GUEST_TOP / self.path.relative_to(TOP)), timeout, *tests]
        layers = [package_layer(name) for name in ["base", *header(self.path, "needs").split()]]
        machine = Machine(kernel, [*layers, project_layer], command,
                          board=header(self.path, "board"), cpus=self.cpus, append=append)
        try:
            # The guest keeps the limit itself, unless it spins or the kernel is stuck.
            return parse(machine.run(log, patience=int(timeout) + 60))
        except Hang as hang:
            return parse(f"{log.read_text(errors='replace')}\n{hang}")


def header(path: Path, key: str) -> str:
    """The value of a "# key: value" comment above the suite's first line of code."""
    comments = re.split(r"(?m)^[^#\n]", path.read_text(), maxsplit=1)[0]
    match = re.search(rf"(?m)^# {key}: *(.*)", comments)
    return match[1].strip() if match else HEADERS[key]


def _guest_suites(path: Path) -> list[Suite]:
    kernels = header(path, "kernel").split()
    if not kernels or not set(kernels) <= set(KERNELS):
        raise Failure(f"error: {path}: the kernel is 'debug', 'stock' or both")
    return [Suite(path, kernel) for kernel in kernels]


def all_suites() -> list[Suite]:
    paths = sorted(TOP.glob("tests/system/*.sh"))
    if any(path.name != "module.c" for path in TOP.glob("tests/kunit/*.c")):
        paths.append(KUNIT_SUITE)
    on_host = sorted([*TOP.glob("tests/host/test-*"), *TOP.glob("tests/overlays/test-*")])
    return ([suite for path in paths for suite in _guest_suites(path)]
            + [Suite(path) for path in on_host if path.is_file()])


def _requested(request: str) -> list[Suite]:
    """The suites for SUITE[:TEST], where SUITE is a pattern for the name, or a path."""
    pattern, _, test = request.partition(":")
    path = Path(pattern).resolve()
    if path.suffix == ".sh" and path.is_file():
        suites = _guest_suites(path)
    else:
        suites = [suite for suite in all_suites() if suite.path == path or any(
            fnmatch(name, pattern)
            for name in (suite.path.stem, f"{suite.path.stem}@{suite.kernel or 'host'}"))]
    if not suites:
        raise Failure(f"error: no suite is called {pattern}; --list shows them")
    return [replace(suite, tests=(test.replace(" ", "_"),) if test else ()) for suite in suites]


def pick(requests: list[str]) -> list[Suite]:
    """The suites asked for, or all. One that several requests name still boots once."""
    picked: dict[str, Suite] = {}
    for request in requests or ["*"]:
        for suite in _requested(request):
            earlier = picked.get(suite.name, suite)
            tests = earlier.tests + suite.tests if earlier.tests and suite.tests else ()
            picked[suite.name] = replace(suite, tests=tuple(dict.fromkeys(tests)))
    return list(picked.values())
