// SPDX-License-Identifier: GPL-2.0
/*
 * Looking up the driver's font, by character and by shape.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "font.h"
#include "font-table.h"

#define FIRST_BRAILLE	0x2800
#define BRAILLE_SHAPES	256
#define BRAILLE_ROWS	4

static int compare_glyph(const void *key, const void *entry)
{
	const struct auxlcd_glyph *glyph = entry;

	return *(const int *)key - (int)glyph->ch;
}

/* Returns the glyph that the table has for @ch, or NULL. */
const struct auxlcd_glyph *auxlcd_font_find(u32 ch)
{
	return bsearch(&ch, auxlcd_font, ARRAY_SIZE(auxlcd_font), sizeof(*auxlcd_font),
		       compare_glyph);
}

bool auxlcd_is_braille(u32 ch)
{
	return ch - FIRST_BRAILLE < BRAILLE_SHAPES;
}

/* Each bit of the code point is a dot. The dots are as evenly spaced as the cell allows. */
static void draw_braille(u32 ch, struct auxlcd_glyph *glyph)
{
	static const u8 left_bits[BRAILLE_ROWS] = { 0x01, 0x02, 0x04, 0x40 };
	static const u8 right_bits[BRAILLE_ROWS] = { 0x08, 0x10, 0x20, 0x80 };
	static const u8 tiny_rows[BRAILLE_ROWS] = { 5, 4, 2, 1 };	/* from the bottom */
	u64 small = 0, tiny = 0, spaced = 0, tall[2] = {};
	unsigned int y;

	for (y = 0; y < BRAILLE_ROWS; y++) {
		bool left = ch & left_bits[y], right = ch & right_bits[y];

		small = (small << AUXLCD_GLYPH_WIDTH | left * 0x18 | right * 0x03)
			<< AUXLCD_GLYPH_WIDTH;
		tiny |= (left * 0x8 | right * 0x2) << (4 * tiny_rows[y]);
		spaced = spaced << 12 | left * 0xc00 | right * 0x180;
		tall[y / 2] = tall[y / 2] << 32 | left * 0x00606000 | right * 0x00060600;
	}

	*glyph = (struct auxlcd_glyph){
		.ch = ch, .cell = small, .console = small, .tiny = tiny, .spaced = spaced,
		.upper = tall[0], .lower = tall[1],
	};
}

/* Fills in the glyph of @ch, from the table or by rule. Returns false if there is none. */
bool auxlcd_font_get(u32 ch, struct auxlcd_glyph *glyph)
{
	const struct auxlcd_glyph *found = auxlcd_font_find(ch);

	if (found)
		*glyph = *found;
	else if (auxlcd_is_braille(ch))
		draw_braille(ch, glyph);
	else
		return false;

	return true;
}

/* Returns the next glyph that has this 5x8 shape, or NULL. @after is NULL at first. */
const struct auxlcd_glyph *auxlcd_font_match(u64 shape, const struct auxlcd_glyph *after)
{
	const struct auxlcd_glyph *glyph = after ? after + 1 : auxlcd_font;

	for (; glyph < auxlcd_font + ARRAY_SIZE(auxlcd_font); glyph++)
		if (glyph->console == shape || glyph->cell == shape)
			return glyph;

	return NULL;
}
