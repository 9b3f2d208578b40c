# SPDX-License-Identifier: GPL-2.0
"""auxlcd list"""

import argparse

from .panels import all_panels

HEADINGS = ["PANEL", "CONTROLLER", "TEXT", "ROM", "CONNECTION", "FRAMEBUFFER", "STATUS", "LABEL"]


def table() -> list[str]:
    rows = [[panel.name, panel.get("controller"), f"{panel.get('columns')}x{panel.get('rows')}",
             panel.get("rom"), panel.place, panel.framebuffer or "-", panel.get("status"),
             panel.get("label")] for panel in all_panels()]
    widths = [max(map(len, column)) for column in zip(HEADINGS, *rows)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in [HEADINGS, *rows] if rows]


def main(_: argparse.Namespace) -> int:
    print("\n".join(table()) or "There is no panel. To add one, run: sudo auxlcd setup")
    return 0
