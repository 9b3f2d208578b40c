/* SPDX-License-Identifier: GPL-2.0 */
/*
 * GNU Unifont, in the file that packaging/convert-unifont makes of it.
 */
#ifndef AUXLCD_UNIFONT_H
#define AUXLCD_UNIFONT_H

#include "rom.h"

#define AUXLCD_UNIFONT_MAGIC	"AUXLCDUF"
#define AUXLCD_UNIFONT_VERSION	1
#define AUXLCD_UNIFONT_HEIGHT	16

/* In &auxlcd_unifont_glyph.key: the glyph is 16 dots wide, and not 8 */
#define AUXLCD_UNIFONT_WIDE	0x80000000U

/**
 * struct auxlcd_unifont_glyph - one glyph of the file
 * @key: its code point, and perhaps %AUXLCD_UNIFONT_WIDE
 * @rows: its dots from the top, the rightmost in the lowest bit
 */
struct auxlcd_unifont_glyph {
	__le32 key;
	__le16 rows[AUXLCD_UNIFONT_HEIGHT];
};

/**
 * struct auxlcd_unifont - the file
 * @magic: %AUXLCD_UNIFONT_MAGIC
 * @version: %AUXLCD_UNIFONT_VERSION; another version may change all that follows
 * @count: the number of glyphs
 * @crc: their CRC-32, as zlib computes it
 * @glyphs: in the order of their code points
 */
struct auxlcd_unifont {
	char magic[8];
	__le32 version;
	__le32 count;
	__le32 crc;
	struct auxlcd_unifont_glyph glyphs[];
};

/**
 * struct auxlcd_unifont_user - a renderer's hold on the font
 * @font: the font, once it has passed auxlcd_unifont_check(); else NULL
 * @missed: some cell needed the font while there was none. The owner clears this.
 */
struct auxlcd_unifont_user {
	const struct auxlcd_unifont *font;
	bool missed;
};

const char *auxlcd_unifont_check(const struct auxlcd_unifont *font, size_t size);
bool auxlcd_unifont_draw(struct auxlcd_unifont_user *user, const struct auxlcd_charset *charset,
			 const struct auxlcd_viewport *viewport, unsigned int row,
			 unsigned int column, u8 *rows);

#endif
