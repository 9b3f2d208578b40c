# SPDX-License-Identifier: GPL-2.0
"""Boot a stock kernel with three simulated panels, and draw their glass above a shell."""

import argparse
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

from harness.guest import GUEST_TOP, package_layer, project_layer
from harness.host import BUILD, Failure, progress
from harness.kernel import Kernel, build_modules
from harness.qemu import Machine
from harness.results import KERNEL_REPORT

from . import live, picture
from .drawing import framed
from .glass import SNAPSHOT, Glass, parse_snapshot


def _tour(machine: Machine) -> list[Glass]:
    """Print the tour's commands and the panels after each part; return the last of those."""
    log = BUILD / "logs/demo.log"
    console = replace(machine, command=[*machine.command, "tour"]).run(log)
    tour, finished, _ = console.partition("@@ tour\n")[2].partition("@@ finished\n")
    if not finished or KERNEL_REPORT.search(console):
        raise Failure(f"{SNAPSHOT.sub('', console)}error: the tour failed; see {log}")

    panels = []
    parts = SNAPSHOT.split(tour)
    for commands, snapshot in zip(parts[::2], parts[1::2]):
        panels = parse_snapshot(snapshot)
        print(commands, *map(framed, panels), sep="\n")
    return panels


def main() -> None:
    parser = argparse.ArgumentParser(prog="tests/demo/run", description=__doc__)
    parser.add_argument("--tour", action="store_true",
                        help="play a short tour and print the panels, as with no terminal")
    parser.add_argument("--png", type=Path, metavar="FILE",
                        help="save a picture of the panels as they are at the end")
    arguments = parser.parse_args()
    if arguments.png and (arguments.png.is_dir() or not arguments.png.parent.is_dir()):
        parser.error(f"cannot write a file {arguments.png}")
    interactive = sys.stdin.isatty() and sys.stdout.isatty() and not arguments.tour

    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as background:
        package_layers = background.map(package_layer, ("base", "clients"))
        kernel = Kernel.stock()
        progress("building the modules")
        modules = kernel.modules + build_modules(kernel)
        layers = [*package_layers, project_layer(Path(folder, "project"), modules)]
        machine = Machine(kernel, layers, [f"{GUEST_TOP}/tests/demo/guest"], board="demo",
                          append="loglevel=3" if interactive else "loglevel=5")
        progress("booting")
        panels = live.run(machine) if interactive else _tour(machine)

    if arguments.png and panels:
        picture.save(panels, arguments.png)
        progress(f"saved {arguments.png}")


if __name__ == "__main__":
    main()
