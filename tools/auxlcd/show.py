# SPDX-License-Identifier: GPL-2.0
"""auxlcd show"""

import argparse
import fcntl
import os
import struct
import sys
from pathlib import Path

from PIL import ImageOps

from . import picture
from .panels import Panel, all_panels
from .system import ROOT, Failure, read

FBIOGET_VSCREENINFO = 0x4600
VSCREENINFO = struct.Struct("=II16xI132x")  # width, height and depth


def _dots(panel: Panel) -> int:
    size = read(ROOT / f"sys/class/graphics/{panel.framebuffer}/virtual_size") or "0,0"
    width, height = map(int, size.split(","))
    return width * height


def _choose(name: str | None) -> Panel:
    panels = [panel for panel in all_panels() if panel.framebuffer]
    if not panels:
        raise Failure("there is no panel. To add one, run: sudo auxlcd setup")
    if name is None:
        return max(panels, key=_dots)
    for panel in panels:
        if name.removeprefix("/dev/") in (panel.name, f"fb-{panel.name}"):
            return panel
    raise Failure(f"there is no panel {name}, only {', '.join(panel.name for panel in panels)}")


def main(options: argparse.Namespace) -> int:
    panel = _choose(options.on)
    data = sys.stdin.buffer.read() if options.file == "-" else Path(options.file).read_bytes()
    try:
        framebuffer = open(ROOT / f"dev/{panel.framebuffer}", "r+b")
    except PermissionError:
        raise Failure(f"you may not use {panel.name}. Run this, and log in again:\n"
                      '    sudo usermod -aG auxlcd "$USER"')

    with framebuffer:
        width, height, depth = VSCREENINFO.unpack(
            fcntl.ioctl(framebuffer, FBIOGET_VSCREENINFO, bytes(VSCREENINFO.size)))
        grey = picture.load(data, options.file, (width, height))
        if options.invert:
            grey = ImageOps.invert(grey)
        dots = picture.to_dots(grey, (width, height), options.fit, not options.no_dither)
        framebuffer.write(picture.pack(dots, depth))
        framebuffer.flush()
        os.fsync(framebuffer)

    if panel.get("status") != "ok":
        raise Failure(f"{panel.name} does not answer ({panel.get('status')}). "
                      "To find out why, run: sudo auxlcd doctor")
    return 0
