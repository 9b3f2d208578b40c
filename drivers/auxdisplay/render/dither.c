// SPDX-License-Identifier: GPL-2.0
/*
 * Turns a framebuffer's pixels into dots that are on or off.
 */
#include <linux/bitfield.h>
#include <linux/bitrev.h>
#include <linux/kernel.h>

#include "dither.h"

#define DITHER_LEVELS	64

/* In bytes. sys_imageblit() draws in the wrong rows unless this is a multiple of four. */
unsigned int auxlcd_pixels_pitch(unsigned int width, unsigned int depth)
{
	return DIV_ROUND_UP(width * depth, 32) * 4;
}

/*
 * The 8x8 Bayer matrix. Unlike error diffusion, it keeps a small change small,
 * and a picture that moves by eight rows keeps its dots.
 */
static unsigned int dither_rank(unsigned int x, unsigned int y)
{
	unsigned int bit, rank = 0;

	for (bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return rank;
}

/* 0 to 255, with the weights of ITU-R BT.601 */
static unsigned int brightness(const void *row, unsigned int x, unsigned int depth)
{
	unsigned int pixel, red, green, blue;

	if (depth == 16) {
		pixel = ((const u16 *)row)[x];
		red = FIELD_GET(GENMASK(15, 11), pixel) * 255 / 31;
		green = FIELD_GET(GENMASK(10, 5), pixel) * 255 / 63;
		blue = FIELD_GET(GENMASK(4, 0), pixel) * 255 / 31;
	} else {
		pixel = ((const u32 *)row)[x];
		red = FIELD_GET(GENMASK(23, 16), pixel);
		green = FIELD_GET(GENMASK(15, 8), pixel);
		blue = FIELD_GET(GENMASK(7, 0), pixel);
	}

	return (77 * red + 150 * green + 29 * blue) >> 8;
}

static u8 eight_dots(const struct auxlcd_pixels *pixels, const u8 *row, unsigned int left,
		     unsigned int y)
{
	unsigned int x;
	u8 dots = 0;

	if (pixels->depth == 1)
		return bitrev8(row[left / 8]);

	for (x = left; x < min(left + 8, pixels->width); x++)
		if (brightness(row, x, pixels->depth) * 2 * DITHER_LEVELS >
		    (2 * dither_rank(x, y) + 1) * 255)
			dots |= 0x80 >> x % 8;

	return dots;
}

/* Fills @dots with rows of whole bytes, the leftmost dot in the high bit. */
void auxlcd_pixels_to_dots(const struct auxlcd_pixels *pixels, bool invert, u8 *dots)
{
	unsigned int pitch = auxlcd_pixels_pitch(pixels->width, pixels->depth);
	const u8 *row = pixels->memory;
	unsigned int x, y;

	for (y = 0; y < pixels->height; y++, row += pitch)
		for (x = 0; x < pixels->width; x += 8)
			*dots++ = eight_dots(pixels, row, x, y) ^ (invert ? 0xff : 0);
}
