# SPDX-License-Identifier: GPL-2.0
"""Run a suite on the debug kernel and tests/boards/raspberrypi.dtso, and print TAP.

The guest gets whatever is in the folder "root" of the working folder.
"""

import re
import shutil
import sys
from pathlib import Path

from harness.guest import GUEST_TOP, package_layer, project_layer
from harness.host import BUILD, run
from harness.kernel import Kernel, build_modules
from harness.qemu import Machine
from harness.results import parse_system
from harness.suites import header


def machine(suite, work, *patterns):
    kernel = Kernel.debug()
    layers = [*(package_layer(name) for name in ["base", *header(suite, "needs").split()]),
              project_layer(work / "layer", kernel.modules + build_modules(kernel)), work / "files"]
    command = [f"{GUEST_TOP}/tests/guest/run-suite", f"/{suite.name}", header(suite, "timeout")]
    return Machine(kernel, layers, [*command, *patterns], board="raspberrypi")


def run_suite(machine, suite, work):
    """Return whether anything failed."""
    shutil.copy(suite, work / "root")
    run("sh", "-c", "find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0 >../files",
        cwd=work / "root")

    results = parse_system(machine.run(BUILD / f"logs/{suite.stem}.console", patience=600))
    print(f"1..{len(results)}")
    for number, result in enumerate(results, 1):
        if not result.passed:
            print(re.sub("(?m)^", "# ", result.log[-3000:]))
        print(f"{'ok' if result.passed else 'not ok'} {number} - {result.name}")
    return not all(result.passed for result in results)


if __name__ == "__main__":
    suite, work = map(Path, sys.argv[1:3])
    sys.exit(run_suite(machine(suite, work, *sys.argv[3:]), suite, work))
