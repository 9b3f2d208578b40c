# SPDX-License-Identifier: GPL-2.0
"""Draw the panels as modules on a desk."""

from pathlib import Path

from PIL import Image, ImageDraw, ImageFilter, ImageFont

from .colours import mix, palette
from .glass import Glass

# Sizes are in pixels of a drawing twice the size of the saved one, for smooth edges.
OVERSAMPLING = 2
GLASS_MARGIN, BEZEL, BOARD_SIDE, BOARD_EDGE, SPACING = 30, 26, 28, 60, 48
CHARACTER_PITCH, GRAPHIC_PITCH = 10, 10

DESK, BOARD, METAL = (24, 27, 33), (16, 92, 62), (20, 21, 24)
GOLD, SILK_SCREEN = (214, 178, 94), (226, 236, 228)
LABEL_FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
# How each module is attached in the demo, and the pins of its header
BUSES = {"hd44780": ("GPIO", 16), "st7032": ("I²C", 8), "st7920": ("SPI", 20)}


def _draw_glass(glass: Glass) -> Image.Image:
    colours, dots = palette(glass), glass.dots()
    pitch = GRAPHIC_PITCH if glass.graphics else CHARACTER_PITCH

    def place(index: int, cell: int) -> int:
        """A character panel has a dot's width of bare glass between its cells."""
        return GLASS_MARGIN + pitch * (index + (0 if glass.graphics else index // cell))

    lefts = [place(x, glass.cell[0]) for x in range(len(dots[0]))]
    tops = [place(y, glass.cell[1]) for y in range(len(dots))]
    size = (lefts[-1] + pitch + GLASS_MARGIN, tops[-1] + pitch + GLASS_MARGIN)

    mask = Image.new("L", size)
    draw = ImageDraw.Draw(mask)
    for top, line in zip(tops, dots):
        for left, driven in zip(lefts, line):
            draw.rectangle((left, top, left + pitch - 3, top + pitch - 3), 255 if driven else 18)

    image = Image.new("RGB", size, colours.glass)
    # The backlight falls off towards the edges, and the dots blur a little in the polariser.
    shade = Image.radial_gradient("L").resize(size, Image.BILINEAR)
    image.paste(mix(colours.glass, METAL, 0.22), mask=shade)
    image.paste(mix(colours.glass, colours.dot, 0.5), mask=mask.filter(ImageFilter.GaussianBlur(3)))
    image.paste(colours.dot, mask=mask)
    return image


def _draw_pad(draw: ImageDraw.ImageDraw, x: int, y: int, radius: int) -> None:
    for size, colour in ((radius, GOLD), (radius * 3 // 5, DESK)):
        draw.ellipse((x - size, y - size, x + size, y + size), colour)


def _draw_module(glass: Glass) -> Image.Image:
    window = _draw_glass(glass)
    width = window.width + 2 * (BEZEL + BOARD_SIDE)
    height = window.height + 2 * (BEZEL + BOARD_EDGE)
    image = Image.new("RGB", (width, height), DESK)
    draw = ImageDraw.Draw(image)

    draw.rounded_rectangle((0, 0, width - 1, height - 1), 20, BOARD)
    draw.rounded_rectangle((BOARD_SIDE, BOARD_EDGE, width - BOARD_SIDE, height - BOARD_EDGE), 14,
                           METAL, outline=mix(METAL, SILK_SCREEN, 0.2), width=3)
    image.paste(window, (BOARD_SIDE + BEZEL, BOARD_EDGE + BEZEL))

    bus, pins = BUSES[glass.controller]
    middle = BOARD_EDGE // 2
    for x in (middle, width - middle):
        for y in (middle, height - middle):
            _draw_pad(draw, x, y, 18)
    for pin in range(pins):
        _draw_pad(draw, 110 + 36 * pin, middle, 12)
    draw.text((width // 2, height - middle), f"/dev/{glass.title} on {bus}, simulated", SILK_SCREEN,
              ImageFont.truetype(LABEL_FONT, 30), anchor="mm")
    return image


def save(panels: list[Glass], path: Path) -> None:
    """The character panels one above the other, and the graphic panel beside them."""
    upper, lower, graphic = (_draw_module(glass) for glass in panels)
    height = max(graphic.height, upper.height + SPACING + lower.height)
    width = upper.width + SPACING + graphic.width
    image = Image.new("RGB", (width + 2 * SPACING, height + 2 * SPACING), DESK)
    image.paste(upper, (SPACING, SPACING))
    image.paste(lower, (SPACING, SPACING + height - lower.height))
    image.paste(graphic, (upper.width + 2 * SPACING, SPACING + (height - graphic.height) // 2))
    image.reduce(OVERSAMPLING).save(path, "PNG", optimize=True)
