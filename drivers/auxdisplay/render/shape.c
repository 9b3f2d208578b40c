// SPDX-License-Identifier: GPL-2.0
/*
 * Draws a cell from the driver's font or from a user glyph, and enlarges it.
 * The caller sets the shape's size to that of the font's cell first.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "shape.h"

#define FIRST_BOX	0x2500
#define LAST_BLOCK	0x259f

static u16 row_mask(const struct auxlcd_shape *shape)
{
	return BIT(shape->size.width) - 1;
}

static void unpack(struct auxlcd_shape *shape, unsigned int top, unsigned int count, u64 dots)
{
	for (; count--; dots >>= shape->size.width)
		shape->rows[top + count] = dots & row_mask(shape);
}

/* Returns false if the font lacks @ch, or is too small to show it. */
bool auxlcd_shape_from_font(struct auxlcd_shape *shape, enum auxlcd_font font, u32 ch)
{
	unsigned int height = shape->size.height;
	struct auxlcd_glyph glyph;

	if (!auxlcd_font_get(ch, &glyph))
		return false;

	switch (font) {
	case AUXLCD_FONT_6X8:
		unpack(shape, 0, height, glyph.spaced);
		break;
	case AUXLCD_FONT_5X8:
		unpack(shape, 0, height, glyph.console);
		break;
	case AUXLCD_FONT_4X6:
		if (!glyph.tiny && glyph.cell)
			return false;
		unpack(shape, 0, height, glyph.tiny);
		break;
	default:
		unpack(shape, 0, height / 2, glyph.upper);
		unpack(shape, height / 2, height / 2, glyph.lower);
	}

	/* Lines and blocks have to meet those of the next cell, and 4x6 would clog. */
	shape->smooth = (ch < FIRST_BOX || ch > LAST_BLOCK) && !auxlcd_is_braille(ch) &&
			font != AUXLCD_FONT_4X6;
	return true;
}

/* Fits the 5x8 dots of a user glyph to the cell. */
void auxlcd_shape_from_user(struct auxlcd_shape *shape, enum auxlcd_font font, const u8 *glyph)
{
	/*
	 * What each of the five dots becomes, from the right. In the ROM's cell glyphs
	 * still join up. 6x8 and 4x6 keep the gap that their letters have.
	 */
	static const u8 columns[AUXLCD_FONTS][AUXLCD_GLYPH_WIDTH] = {
		[AUXLCD_FONT_ROM] = { 0x03, 0x04, 0x18, 0x20, 0xc0 },
		[AUXLCD_FONT_6X8] = { 0x02, 0x04, 0x08, 0x10, 0x20 },
		[AUXLCD_FONT_5X8] = { 0x01, 0x02, 0x04, 0x08, 0x10 },
		[AUXLCD_FONT_4X6] = { 0x02, 0x02, 0x04, 0x08, 0x08 },
	};
	/* The rows that each of six is made of; the last stays the cursor's. */
	static const u8 tiny_rows[][2] = {
		{ 0, 0 }, { 1, 2 }, { 3, 3 }, { 4, 5 }, { 6, 6 }, { 7, 7 },
	};
	unsigned int x, y;

	for (y = 0; y < shape->size.height; y++) {
		u8 dots = glyph[y * AUXLCD_GLYPH_HEIGHT / shape->size.height];

		if (font == AUXLCD_FONT_4X6)
			dots = glyph[tiny_rows[y][0]] | glyph[tiny_rows[y][1]];

		shape->rows[y] = 0;
		for (x = 0; x < AUXLCD_GLYPH_WIDTH; x++)
			if (dots & BIT(x))
				shape->rows[y] |= columns[font][x];
	}
}

/* Moves each dot to twice its distance from the right edge. */
static u16 spread(u16 dots)
{
	dots = (dots | dots << 4) & 0x0f0f;
	dots = (dots | dots << 2) & 0x3333;
	return (dots | dots << 1) & 0x5555;
}

/*
 * Returns the half of row @y that lies towards row @near, at double width. A
 * quarter of an empty dot is filled where it lies in a step of the outline: the
 * dots beside it and towards @near are set, and are no square corner. A hole of
 * one dot stays open.
 */
static u16 enlarge_row(const struct auxlcd_shape *shape, int y, int near)
{
	int far = 2 * y - near, height = shape->size.height;
	u16 row = shape->rows[y], left = row, right = row;

	if (shape->smooth && near >= 0 && near < height) {
		u16 next = shape->rows[near];
		u16 behind = far >= 0 && far < height ? shape->rows[far] : 0;
		u16 open = next & ~(behind & (row << 1) & (row >> 1));

		left |= open & (row >> 1) & ~(((next & behind) >> 1) & (next << 1));
		right |= open & (row << 1) & ~(((next & behind) << 1) & (next >> 1));
	}

	return spread(left) << 1 | spread(right);
}

/* Doubles the width, and for a half of double size keeps that half, in as many rows as before. */
void auxlcd_shape_enlarge(struct auxlcd_shape *shape, enum auxlcd_line_size size)
{
	unsigned int y, top = size == AUXLCD_LINE_LOWER_HALF ? shape->size.height : 0;
	struct auxlcd_shape small = *shape;

	if (size == AUXLCD_LINE_NORMAL)
		return;

	shape->size.width *= 2;
	for (y = 0; y < shape->size.height; y++) {
		int from = (top + y) / 2;

		if (size == AUXLCD_LINE_DOUBLE_WIDTH)
			shape->rows[y] = spread(small.rows[y]) * 3;
		else
			shape->rows[y] = enlarge_row(&small, from, y % 2 ? from + 1 : from - 1);
	}
}

void auxlcd_shape_invert(struct auxlcd_shape *shape, unsigned int from_row)
{
	for (; from_row < shape->size.height; from_row++)
		shape->rows[from_row] ^= row_mask(shape);
}
