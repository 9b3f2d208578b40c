# SPDX-License-Identifier: GPL-2.0
"""Python's ways to write a file, on each device.

usage: files.py SIMULATED-PANEL DEVICE...
"""

import asyncio
import logging
import os
import shutil
import sys
from pathlib import Path


def expect(device: str, *wanted: str) -> None:
    """Check the glass, and clear it."""
    got = Path(sys.argv[1], "text").read_text().split()
    assert got == list(wanted), f"{device}: wanted {wanted}, got {got}"
    Path(device).write_text("\f")


async def write_from_a_loop(device: str) -> None:
    """asyncio waits with epoll."""
    loop = asyncio.get_running_loop()
    writable = asyncio.Event()
    with open(device, "wb", buffering=0) as file:
        os.set_blocking(file.fileno(), False)
        file.write(b"asyncio")
        loop.add_writer(file, writable.set)
        await writable.wait()
        loop.remove_writer(file)


def write(device: str) -> None:
    with open(device, "a") as file:
        print("append", file=file)
    logging.basicConfig(filename=device, format="%(message)s", force=True)
    logging.error("logging")
    logging.basicConfig(handlers=[], force=True)
    shutil.copyfile("/run/text", device)
    asyncio.run(write_from_a_loop(device))
    expect(device, "append", "logging", "copied", "asyncio")


def write_and_read(device: str) -> None:
    for mode in ["a+", "r+", "w+"]:
        with open(device, mode) as file:
            for words in [["one"], ["one", "two"]]:
                print(words[-1], file=file)
                file.seek(0)
                assert file.read().split() == words, f"{device} in mode {mode}"
        expect(device, "one", "two")


for path in sys.argv[2:]:
    write(path)
    if "tty" not in path:
        write_and_read(path)
