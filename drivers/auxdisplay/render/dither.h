/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_DITHER_H
#define AUXLCD_DITHER_H

#include <linux/types.h>

/**
 * struct auxlcd_pixels - a framebuffer's memory, and how to read it
 * @memory: the first row
 * @width: pixels in a row
 * @height: rows
 * @depth: bits in a pixel: 1, 16 (RGB565) or 32 (XRGB8888)
 */
struct auxlcd_pixels {
	void *memory;
	unsigned int width;
	unsigned int height;
	unsigned int depth;
};

unsigned int auxlcd_pixels_pitch(unsigned int width, unsigned int depth);
void auxlcd_pixels_to_dots(const struct auxlcd_pixels *pixels, bool invert, u8 *dots);

#endif
