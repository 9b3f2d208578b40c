# SPDX-License-Identifier: GPL-2.0
"""From an image file to the bytes of a framebuffer."""

import io

from PIL import Image

from auxlcd import picture
from auxlcd.system import Failure

from .pi import has, same

SIZE = (16, 4)
LEFT_HALF = ["########........"] * 4


def left_half(mode="L", ink=255, ground=0):
    image = Image.new(mode, (64, 16), ground)
    image.paste(Image.new(mode, (32, 16), ink))
    return image


def file(image, kind="PNG", **options):
    image.save(data := io.BytesIO(), kind, **options)
    return data.getvalue()


def rows(data, fit="contain", dither=False, size=SIZE):
    dots = picture.to_dots(picture.load(data, "x", size), size, fit, dither)
    return ["".join(".#"[bool(dots.getpixel((x, y)))] for x in range(size[0]))
            for y in range(size[1])]


def test_every_common_format(_):
    for kind, mode in [("PNG", "P"), ("PNG", "1"), ("JPEG", "RGB"), ("JPEG", "CMYK"), ("GIF", "P"),
                       ("BMP", "RGB"), ("WEBP", "RGB"), ("TIFF", "L"), ("PPM", "1"), ("XBM", "1")]:
        same((kind, LEFT_HALF), (kind, rows(file(left_half().convert(mode), kind))))


def test_sixteen_bits_are_scaled(_):
    same(LEFT_HALF, rows(file(left_half("I", 60000, 5000))))


def test_a_photograph_is_turned_upright(_):
    exif = Image.Exif()
    exif[0x112] = 3
    same(LEFT_HALF, rows(file(left_half().rotate(180), "JPEG", exif=exif)))


def test_a_logo_shows_on_a_transparent_ground(_):
    same(LEFT_HALF, rows(file(left_half("RGBA", "white", (255, 255, 255, 0)))))
    same([row[::-1] for row in LEFT_HALF], rows(file(left_half("RGBA", "black", (0, 0, 0, 0)))))


def test_the_three_ways_to_fit(_):
    image = Image.new("L", (64, 64))
    image.paste(255, (0, 0, 64, 48))
    same(["......####......"] * 3 + ["." * 16], rows(file(image)))
    same(["#" * 16] * 4, rows(file(image), "cover"))
    same(["#" * 16] * 3 + ["." * 16], rows(file(image), "stretch"))
    same(16, "".join(rows(file(Image.new("L", (9000, 1), 255)))).count("#"))


def test_grey_becomes_its_share_of_dots(_):
    dots = "".join(rows(file(Image.new("L", (128, 64), 64)), dither=True, size=(128, 64)))
    assert 0.24 < dots.count("#") / len(dots) < 0.26


def test_each_depth(_):
    dots = Image.new("1", (9, 2))
    for place in [(0, 0), (8, 1)]:
        dots.putpixel(place, 255)
    same(b"\1\0\0\0\0\1\0\0", picture.pack(dots, 1))
    same(b"\xff" * 2 + bytes(18 + 16) + b"\xff" * 2 + bytes(2), picture.pack(dots, 16))
    same(b"\xff" * 4 + bytes(64) + b"\xff" * 4, picture.pack(dots, 32))


def test_what_is_not_an_image_is_named(_):
    for data, said in [(b"", "not an image"), (b"%!PS-Adobe-3.0 EPSF-3.0\n", "not an image"),
                       (b"<svg/>", "rsvg-convert"), (file(left_half())[:50], "cannot read"),
                       (b"P5 90000 90000 255 ", "cannot read")]:
        try:
            rows(data)
            raise AssertionError(f"it took {data}")
        except Failure as failure:
            has(str(failure), said)
