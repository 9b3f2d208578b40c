# SPDX-License-Identifier: GPL-2.0
"""Overlays in the running kernel, by way of the Pi's dtoverlay."""

import re

from .. import place
from ..overlay import Overlay
from ..system import attempt, run


def loaded() -> list[Overlay]:
    """In dtoverlay's order. Those from config.txt are not among them."""
    listed = re.findall(r"(?m)^\d+: +(\S+)(.*)", run("dtoverlay", "-l"))
    return [Overlay(name).add_words(word.removesuffix("=true") for word in words.split())
            for name, words in listed]


def loaded_at(where: str) -> Overlay | None:
    return next((overlay for overlay in loaded() if place.of_overlay(overlay) == where), None)


def load(overlay: Overlay) -> None:
    run(*(["dtparam"] if overlay.name == "dtparam" else ["dtoverlay", overlay.name]),
        *overlay.words())
    # udev loads the driver, and may put the console on the panel.
    attempt("udevadm", "settle", "--timeout=10")


def unload(overlay: Overlay) -> None:
    """By its position, since two panels may have one overlay's name."""
    positions = [position for position, other in enumerate(loaded()) if other.equals(overlay)]
    if positions:
        run("dtoverlay", "-r", str(positions[-1]))
