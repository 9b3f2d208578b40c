/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The driver's font, for what a ROM lacks.
 */
#ifndef AUXLCD_FONT_H
#define AUXLCD_FONT_H

#include "../chips/frame.h"

#define AUXLCD_GLYPH_ROW_MASK		0x1f
#define AUXLCD_TALL_GLYPH_WIDTH		8
#define AUXLCD_TALL_GLYPH_HEIGHT	16

/**
 * struct auxlcd_glyph - the shapes of one character, row after row, with the
 *	top left dot in the highest bit
 * @ch: the character
 * @cell: 5x8, as wide as the letters of a character panel's ROM
 * @console: 5x8, as in the console font, which leaves a gap between letters
 * @tiny: 4x6, or no dots at all if that is too small for it
 * @spaced: 6x8, which is mostly @cell and a gap
 * @upper: the upper half of 8x16, the cell of a graphic panel's ROM
 * @lower: the lower half
 */
struct auxlcd_glyph {
	u64 ch:24;
	u64 cell:40;
	u64 console:40;
	u64 tiny:24;
	u64 spaced;
	u64 upper;
	u64 lower;
};

static inline u8 auxlcd_shape_row(u64 shape, unsigned int y)
{
	return shape >> AUXLCD_GLYPH_WIDTH * (AUXLCD_GLYPH_HEIGHT - 1 - y) & AUXLCD_GLYPH_ROW_MASK;
}

bool auxlcd_is_braille(u32 ch);
bool auxlcd_font_get(u32 ch, struct auxlcd_glyph *glyph);
const struct auxlcd_glyph *auxlcd_font_find(u32 ch);
const struct auxlcd_glyph *auxlcd_font_match(u64 shape, const struct auxlcd_glyph *after);

#endif
