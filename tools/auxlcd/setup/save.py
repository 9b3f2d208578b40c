# SPDX-License-Identifier: GPL-2.0
"""Show a change to config.txt, ask, and make it."""

from ..config import writer
from ..config.reader import Config
from .ask import Asker, say


def offer(config: Config, wanted: bool | None, asker: Asker) -> bool:
    """Return whether it was saved."""
    print("\n" + writer.difference(config) + "\n")
    if wanted is None:
        wanted = asker.confirm("Make this change?", "--save or --no-save")
    if wanted:
        backups = writer.write(config)
        say(f"Saved. What was there before is in {' and '.join(map(str, backups))}.")
    return wanted
