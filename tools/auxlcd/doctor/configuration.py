# SPDX-License-Identifier: GPL-2.0
"""Check the panels' lines in config.txt."""

import difflib
from collections import Counter
from collections.abc import Iterable, Iterator

from ..catalog import MODELS
from ..config import entries
from ..config.entries import Entry
from ..config.reader import Config
from ..overlay import config_file, known_parameters
from ..panels import panel_at
from ..system import Failure
from . import CannotCheck, Fault
from .binding import panel_nodes


def panel_entries() -> list[Entry]:
    file = config_file()
    if not file:
        raise CannotCheck("there is no Raspberry Pi boot partition")
    return entries.find(Config(file).lines)


def _guess(word: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(word.lower(), sorted(known), 1)
    return f" Did you mean {close[0]}?" if close else ""


def _mistakes(entry: Entry) -> Iterator[str]:
    line, name = entry.lines[0], entry.overlay.name
    if not entry.place:
        yield f"There is no overlay {name} ({line})." + _guess(name, {m.overlay for m in MODELS})
    if entry.doubt:
        yield f"{entry.doubt[0].upper()}{entry.doubt[1:]}."
    known = known_parameters(name)
    for parameter in entry.overlay.parameters:
        if entry.place and known and parameter not in known:
            yield f"{name} has no parameter {parameter} ({line})." + _guess(parameter, known)


def lines() -> Iterator[Fault]:
    try:
        found = panel_entries()
    except Failure as failure:
        yield Fault(str(failure), f"sudoedit {config_file()}")
        return

    read = [entry for entry in found if entry.applies is not False]
    for entry in read:
        for mistake in _mistakes(entry):
            yield Fault(mistake, f"sudoedit {entry.lines[0].file}")
    for where, count in Counter(entry.place for entry in read if entry.applies).items():
        if where and count > 1:
            yield Fault(f"{count} lines describe the panel at {where}.", "sudo auxlcd setup")

    if not read:
        for entry in found:
            yield Fault(f"This Pi skips {entry.lines[0]}, because of a [filter] above it. "
                        "Put [all] on the line before.", f"sudoedit {entry.lines[0].file}")
    # A panel that is in the tree and not bound is for the check of binding to explain.
    if len(panel_nodes()) < len({entry.place for entry in read if entry.applies and entry.place}):
        for entry in read:
            if entry.applies and entry.place and not panel_at(entry.place):
                yield Fault(f"The panel of {entry.lines[0]} is not in the running system. If a "
                            "reboot does not bring it, \"sudo vclog --msg\" has the firmware's "
                            "reason.", "sudo reboot")
