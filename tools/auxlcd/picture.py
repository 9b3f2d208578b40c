# SPDX-License-Identifier: GPL-2.0
"""From an image file to the bytes of a framebuffer."""

import io
import warnings

from PIL import Image, ImageOps, ImageStat, UnidentifiedImageError

from .system import Failure

# Pillow knows more, but runs Ghostscript for one of them and has seen little use of others.
FORMATS = ["PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF", "PPM", "ICO", "XBM", "XPM", "PCX", "TGA"]


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        # Sixteen bits a pixel, which convert() would clip rather than scale.
        return image.convert("I").point(lambda value: value * (1 / 257)).convert("L")

    grey, alpha = image.convert("RGBA").convert("LA").split()
    if not alpha.getbbox():
        return Image.new("L", image.size)
    # A logo on a transparent ground must not vanish into the ground that we give it.
    is_dark = ImageStat.Stat(grey, alpha).mean[0] < 128
    return Image.composite(grey, Image.new("L", image.size, 255 if is_dark else 0), alpha)


def load(data: bytes, name: str, size: tuple[int, int]) -> Image.Image:
    """The first frame, upright and in greys. A JPEG is decoded no larger than `size` needs."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            image = Image.open(io.BytesIO(data), formats=FORMATS)
            image.draft("L", (4 * max(size), 4 * max(size)))
            return _grey(ImageOps.exif_transpose(image) or image)
    except UnidentifiedImageError:
        advice = " For SVG, try: rsvg-convert FILE | auxlcd show -" * (b"<svg" in data[:4096])
        raise Failure(f"{name} is not an image in one of these formats: {', '.join(FORMATS)}."
                      + advice)
    except (OSError, ValueError, SyntaxError, EOFError, Image.DecompressionBombError) as error:
        raise Failure(f"cannot read the image {name}: {error}")


def to_dots(grey: Image.Image, size: tuple[int, int], fit: str, dither: bool) -> Image.Image:
    """Scale an image to the panel, and make each dot black or white."""
    if fit == "cover":
        grey = ImageOps.fit(grey, size, Image.Resampling.LANCZOS)
    elif fit == "stretch":
        grey = grey.resize(size, Image.Resampling.LANCZOS)
    else:
        scale = min(size[0] / grey.width, size[1] / grey.height)
        grey = grey.resize((max(1, round(grey.width * scale)), max(1, round(grey.height * scale))),
                           Image.Resampling.LANCZOS)

    dots = Image.new("1", size)
    method = Image.Dither.FLOYDSTEINBERG if dither else Image.Dither.NONE
    dots.paste(grey.convert("1", dither=method),
               ((size[0] - grey.width) // 2, (size[1] - grey.height) // 2))
    return dots


def pack(dots: Image.Image, depth: int) -> bytes:
    """Rows are padded to four bytes. At depth 1, the leftmost dot is the lowest bit."""
    if depth == 1:
        data = dots.tobytes("raw", "1;R")
    else:
        # White has every bit set in RGB565 and in XRGB8888, and black has none.
        data = b"".join(bytes([value]) * (depth // 8) for value in dots.convert("L").tobytes())
    length = len(data) // dots.height
    return b"".join(data[start:start + length] + bytes(-length % 4)
                    for start in range(0, len(data), length))
