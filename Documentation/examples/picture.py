#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Draw a progress bar with Pillow, and show it. Needs the package python3-pil.

usage: picture.py [/dev/fb-lcdN]
"""

import sys
from pathlib import Path

from PIL import Image, ImageDraw

device = Path(sys.argv[1] if sys.argv[1:] else "/dev/fb-lcd0")
facts = Path("/sys/class/graphics", device.resolve().name)
width, height = map(int, (facts / "virtual_size").read_text().split(","))


def show(image: Image.Image) -> None:
    """Send an image of mode "1" and of the panel's size."""
    bits_per_dot = int((facts / "bits_per_pixel").read_text())
    bytes_per_row = int((facts / "stride").read_text())

    # Repeat each dot to fill its bits. "1;R" puts the leftmost dot in the lowest bit.
    bits = image.resize((width * bits_per_dot, height))
    device.write_bytes(bits.tobytes("raw", "1;R", bytes_per_row))


picture = Image.new("1", (width, height))
draw = ImageDraw.Draw(picture)
draw.text((0, 0), "Backup 75%", fill="white")  # white switches a dot on
draw.rectangle((0, 16, width - 1, 27), outline="white")
draw.rectangle((0, 16, width * 3 // 4 - 1, 27), fill="white")
show(picture)
