// SPDX-License-Identifier: GPL-2.0
/*
 * Looking up the driver's font, by character and by shape.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "font.h"
#include "font-table.h"

static int compare_glyph(const void *key, const void *entry)
{
	const struct auxlcd_glyph *glyph = entry;

	return *(const int *)key - (int)glyph->ch;
}

/* Returns the glyph of @ch, or NULL. */
const struct auxlcd_glyph *auxlcd_font_find(u32 ch)
{
	return bsearch(&ch, auxlcd_font, ARRAY_SIZE(auxlcd_font), sizeof(*auxlcd_font),
		       compare_glyph);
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
