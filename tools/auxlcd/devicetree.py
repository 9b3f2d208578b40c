# SPDX-License-Identifier: GPL-2.0
"""The running kernel's device tree. A node is its folder."""

import os
import struct
from collections.abc import Iterator
from pathlib import Path

from .system import ROOT, read

TREE = (ROOT / "proc/device-tree").resolve()


def strings(node: Path, name: str) -> list[str]:
    return [string for string in read(node / name).split("\0") if string]


def cells(node: Path, name: str) -> list[int]:
    try:
        return [cell for cell, in struct.iter_unpack(">I", (node / name).read_bytes())]
    except (OSError, struct.error):
        return []


def nodes() -> Iterator[Path]:
    return (Path(folder) for folder, _, _ in os.walk(TREE))


def is_enabled(node: Path) -> bool:
    """Whether it is switched on, and every node above it too."""
    return all(read(each / "status") in ("", "ok", "okay") for each in (node, *node.parents)
               if each.is_relative_to(TREE))


def node_of(device: Path) -> Path | None:
    """The node of a device in sysfs."""
    return (device / "of_node").resolve() if (device / "of_node").exists() else None


def path_of(node: Path) -> str:
    """Its path as the device tree writes it."""
    return f"/{node.relative_to(TREE)}"


def find(path_or_alias: str) -> Path:
    if not path_or_alias.startswith("/"):
        path_or_alias = read(TREE / "aliases" / path_or_alias)
    return TREE / path_or_alias.lstrip("/")
