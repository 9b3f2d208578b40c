# SPDX-License-Identifier: GPL-2.0
"""Load and unload the overlays in the debug kernel, by way of run-time.sh, and print TAP."""

import copy
import hashlib
import re
import sys
from pathlib import Path

from . import guest
from .cases import CHANGES, OVERLAYS
from .dtoverlay import prepare
from .firmware import Node, apply

WORK = Path(sys.argv[1])
SUITE = Path(__file__).with_name("run-time.sh")
LIVE_TREE = "/proc/device-tree"


def properties(tree):
    return {f"{path.rstrip('/')}/{name}": value for path, node in tree.walk()
            for name, value in node.properties.items()}


def write_case(folder, base, line):
    """For a line of config.txt: the blob for the kernel, and sums of what the firmware changes."""
    overlay, *parameters = line.split(",")
    # A file's name has a limit, which only the combined lines come near.
    short = hashlib.md5(line.encode()).hexdigest() if "/" in line or len(line) > 100 else line
    file = folder / overlay / short
    file.parent.mkdir(parents=True, exist_ok=True)
    prepare(WORK / f"{overlay}.dtbo", *parameters).save(Path(f"{file}.dtbo"))

    booted = copy.deepcopy(base)
    apply(booted, WORK / f"{overlay}.dtbo", *parameters)
    changed = properties(booted).items() - properties(base).items()
    Path(f"{file}.line").write_text(line)
    Path(f"{file}.sums").write_text("".join(
        f"{hashlib.md5(value).hexdigest()}  {LIVE_TREE}{path}\n" for path, value in changed))


def combined(changes):
    """Join the cases that share no parameter and no effect, since each load takes its time."""
    groups = []
    for line, change in changes.items():
        touched = {word.partition("=")[0] for word in line.split(",")} | set(change)
        group = next((group for group in groups if not group[1] & touched), None)
        if not group:
            groups.append(group := ([], set()))
        group[0].append(line)
        group[1].update(touched)
    return [",".join(lines) for lines, _ in groups]


def lines():
    """Every overlay with each of its cases, and whatever else the suite names."""
    return {*(f"auxlcd-{overlay},{line}".rstrip(",") for overlay in OVERLAYS
              for line in ["", *combined(CHANGES[overlay])]),
            *(match[0] for match in re.finditer(r"auxlcd-[\w-]+,[\w=,-]+", SUITE.read_text()))}


def main():
    machine = guest.machine(SUITE, WORK)
    base = Node.load(machine.device_tree(WORK))
    for line in lines():
        write_case(WORK / "root/overlays", base, line)
    return guest.run_suite(machine, SUITE, WORK)


if __name__ == "__main__":
    sys.exit(main())
