# SPDX-License-Identifier: GPL-2.0
"""The panels that the driver has bound."""

from dataclasses import dataclass
from pathlib import Path

from . import place
from .system import ROOT, Failure, read

CLASS = ROOT / "sys/class/auxlcd"


@dataclass(frozen=True)
class Panel:
    name: str  # lcdN

    @property
    def number(self) -> int:
        return int(self.name.removeprefix("lcd"))

    @property
    def file(self) -> Path:
        return ROOT / "dev" / self.name

    @property
    def device(self) -> Path:
        """Its folder in sysfs, on its bus"""
        return (CLASS / self.name / "device").resolve()

    @property
    def place(self) -> str:
        return place.of_device(self.device)

    @property
    def framebuffer(self) -> str | None:
        """fbM"""
        folder = CLASS / self.name
        return next((fb.name for fb in [*folder.glob("fb[0-9]*"), *folder.glob("graphics/fb*")]),
                    None)

    def get(self, setting: str) -> str:
        return read(CLASS / self.name / setting)

    def set(self, setting: str, value: str | int) -> None:
        try:
            (CLASS / self.name / setting).write_text(f"{value}\n")
        except OSError as error:
            raise Failure(f"{self.name} does not take {setting} {value}: {error.strerror}")

    def show(self, rows: list[str]) -> None:
        """Reset the terminal, and put these rows on it."""
        text = "".join(f"\x1b[{number};1H{row}" for number, row in enumerate(rows, 1))
        try:
            self.file.write_bytes(f"\x1bc{text}".encode())
        except OSError as error:
            raise Failure(f"the panel at {self.place} does not answer ({error.strerror}). "
                          "Check its power, its wires and its address.")


def all_panels() -> list[Panel]:
    return sorted((Panel(folder.name) for folder in CLASS.glob("lcd*")), key=lambda p: p.number)


def panel_at(where: str) -> Panel | None:
    return next((panel for panel in all_panels() if panel.place == where), None)
