# SPDX-License-Identifier: GPL-2.0
"""Write the edited files so that the Pi boots whenever the power fails or the disk fills."""

import difflib
import os
import shutil
from contextlib import suppress
from pathlib import Path

from ..system import Failure, uninterrupted
from .reader import Config

BACKUP = ".auxlcd-backup"
SCRATCH = ".auxlcd-new"


def difference(config: Config) -> str:
    def lines(data: bytes) -> list[str]:
        return [line.decode(errors="replace") for line in data.splitlines()]

    return "\n".join(line for file, data in config.changes().items() for line in
                     difflib.unified_diff(lines(config.originals[file]), lines(data), str(file),
                                          str(file), lineterm="", n=2))


def _write_beside(target: Path, data: bytes, like: Path) -> None:
    with open(f"{target}{SCRATCH}", "wb") as scratch:
        scratch.write(data)
        scratch.flush()
        os.fsync(scratch)
    # The boot partition is FAT, which has no modes to copy.
    with suppress(OSError):
        shutil.copymode(like, scratch.name)


def _move_into_place(target: Path) -> None:
    os.replace(f"{target}{SCRATCH}", target)
    folder = os.open(target.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)


def write(config: Config) -> list[Path]:
    """Return the backups. No file is replaced before all the new ones are on the disk."""
    changes = config.changes()
    backups = {Path(f"{file}{BACKUP}"): file for file in changes}
    with uninterrupted():
        for file, data in config.originals.items():
            if file.read_bytes() != data:
                raise Failure(f"something else has changed {file} meanwhile, so it is left alone")
        try:
            for backup, file in backups.items():
                _write_beside(backup, config.originals[file], file)
                _write_beside(file, changes[file], file)
            for target in [*backups, *changes]:
                _move_into_place(target)
        except OSError as error:
            for target in [*backups, *changes]:
                with suppress(OSError):
                    os.unlink(f"{target}{SCRATCH}")
            same = all(file.read_bytes() == config.originals[file] for file in changes)
            raise Failure(f"cannot write in {config.file.parent}: {error.strerror}. " +
                          ("Nothing there has changed." if same else
                           f"What was there before is in {', '.join(map(str, backups))}."))
    return list(backups)
