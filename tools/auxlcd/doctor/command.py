# SPDX-License-Identifier: GPL-2.0
"""Run the checks, and print what a bug report needs."""

import argparse
import os
import re
import textwrap
from collections.abc import Callable, Iterable
from contextlib import suppress

from .. import listing
from ..devicetree import TREE
from ..system import INSTALLED, ROOT, Failure, is_root, kernel_log, read
from . import CannotCheck, Fault, binding, configuration, installation, pins


def _deferred_probes() -> Iterable[Fault]:
    if not is_root():
        raise CannotCheck("this needs root: sudo auxlcd doctor")
    return binding.deferred_probes()


# A fault often causes those below it.
CHECKS: dict[str, Callable[[], Iterable[Fault]]] = {
    "kernel headers": installation.headers,
    "DKMS": installation.dkms,
    "overlays": installation.overlays,
    "config.txt": configuration.lines,
    "pins": pins.conflicts,
    "binding": binding.drivers,
    "deferred probes": _deferred_probes,
    "device files": binding.device_files,
    "bus status": binding.buses,
    "group": installation.rights,
    "console setting": installation.console,
}


def _section(title: str, lines: Iterable[str]) -> None:
    print(f"{title}:\n" + textwrap.indent("\n".join(lines) or "(none)", "    "))


def _facts() -> None:
    system = re.search(r'(?m)^PRETTY_NAME="?([^"\n]*)', read(ROOT / "etc/os-release"))
    print(f"auxlcd {read(INSTALLED / 'version') or '(not installed)'} on "
          f"{read(TREE / 'model') or 'a machine with no device tree'}")
    print(f"{system[1] if system else 'Linux'}, kernel {os.uname().release} {os.uname().machine}\n")
    _section("Panels", listing.table())
    with suppress(CannotCheck, Failure, OSError):
        _section("In config.txt", [line.bare for entry in configuration.panel_entries()
                                   for line in entry.lines])
    _section("Kernel log", kernel_log("auxlcd", "lcd@")[-15:])
    print()


def _check(name: str, check: Callable[[], Iterable[Fault]]) -> int:
    try:
        faults = list(check())
    except (CannotCheck, OSError) as reason:
        print(f"skipped  {name}: {reason}")
        return 0

    print(f"{'FAULT' if faults else 'ok':8} {name}")
    for fault in faults:
        for line in fault.text.rstrip().splitlines():
            print(textwrap.fill(line, 100, initial_indent=" " * 9, subsequent_indent=" " * 9,
                                break_long_words=False, break_on_hyphens=False))
        if fault.remedy:
            print(f"         To mend it: {fault.remedy}")
    return len(faults)


def main(_: argparse.Namespace) -> int:
    _facts()
    count = sum(_check(name, check) for name, check in CHECKS.items())
    if count:
        print(f"\n{count} fault{'s' * (count > 1)}. Mend the first, and run this again.")
    else:
        print("\nNo fault found. If a panel is blank all the same, try its contrast and its wires.")
    return 1 if count else 0
