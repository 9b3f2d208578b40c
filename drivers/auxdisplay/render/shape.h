/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The dots of one cell of a graphic panel, in any font and any size.
 */
#ifndef AUXLCD_SHAPE_H
#define AUXLCD_SHAPE_H

#include "../text/screen.h"
#include "font.h"

/**
 * struct auxlcd_shape - a character as it is being drawn
 * @rows: its dots from the top, the rightmost in the lowest bit
 * @size: how many they are
 * @smooth: its steps stand for slopes and curves, which enlarging may round off
 */
struct auxlcd_shape {
	u16 rows[AUXLCD_TALL_GLYPH_HEIGHT];
	struct auxlcd_size size;
	bool smooth;
};

bool auxlcd_shape_from_font(struct auxlcd_shape *shape, enum auxlcd_font font, u32 ch);
void auxlcd_shape_from_user(struct auxlcd_shape *shape, enum auxlcd_font font, const u8 *glyph);
void auxlcd_shape_enlarge(struct auxlcd_shape *shape, enum auxlcd_line_size size);
void auxlcd_shape_invert(struct auxlcd_shape *shape, unsigned int from_row);

#endif
