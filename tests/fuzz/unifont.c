// SPDX-License-Identifier: GPL-2.0
/*
 * The reader of the converted Unifont. The input is a byte of choices and then a
 * file. Chance would never get a header right, so the choices may put it right.
 * Whatever passes the check is printed, glyph by glyph, and drawn.
 */
#include "fuzz.h"
#include "text/unicode.h"

enum choice {
	MEND_MAGIC	= BIT(0),
	MEND_LENGTH	= BIT(1),
	MEND_ORDER	= BIT(2),
	MEND_CRC	= BIT(3),
	BY_WCWIDTH	= BIT(4),
};

static struct auxlcd_screen screen;
static struct auxlcd_renderer renderer;
static struct auxlcd_frame frame;

static void mend(struct auxlcd_unifont *font, size_t size, u8 choices)
{
	size_t i, count = (size - sizeof(*font)) / sizeof(*font->glyphs);
	u32 ch = ' ';

	if (choices & MEND_MAGIC) {
		memcpy(font->magic, AUXLCD_UNIFONT_MAGIC, sizeof(font->magic));
		font->version = htole32(AUXLCD_UNIFONT_VERSION);
	}

	if (choices & MEND_LENGTH)
		font->count = htole32(count);

	for (i = 0; (choices & MEND_ORDER) && i < count; i++) {
		u32 key = le32toh(font->glyphs[i].key);

		ch += 1 + (key & U16_MAX);
		font->glyphs[i].key = htole32(ch | (key & AUXLCD_UNIFONT_WIDE));
	}

	if (choices & MEND_CRC)
		font->crc = htole32(~crc32_le(~0U, (u8 *)font->glyphs, size - sizeof(*font)));
}

static void draw(const struct auxlcd_unifont *font, u8 choices)
{
	struct auxlcd_printer printer = {};
	u32 i;

	set_up(&renderer, &screen, CHARACTER_PANELS + choices % 3, choices >> 5);
	renderer.unifont.font = font;
	screen.lines[0].size = choices >> 6;
	for (i = 0; i < le32toh(font->count); i++) {
		u32 ch = (le32toh(font->glyphs[i].key) & AUXLCD_CELL_CHAR) % AUXLCD_CODE_POINTS;

		(choices & BY_WCWIDTH ? auxlcd_print_wcwidth : auxlcd_print)(&printer, &screen, ch);
	}

	auxlcd_render_text(&renderer, &screen, &frame);
	check_frame(&renderer, &screen, &frame);
	assert(!renderer.unifont.missed);
}

int fuzz_one(const u8 *data, size_t size)
{
	struct auxlcd_unifont *font;
	u8 choices;

	if (!size)
		return 0;

	choices = *data++;
	size--;
	if ((choices & MEND_LENGTH) && size >= sizeof(*font))
		size -= (size - sizeof(*font)) % sizeof(*font->glyphs);

	/* A copy of the very size, so that ASan sees any read past its end */
	font = memcpy(malloc(size), data, size);
	if (size >= sizeof(*font))
		mend(font, size, choices);

	if (!auxlcd_unifont_check(font, size)) {
		draw(font, choices);

		/* No change of one bit goes unnoticed. */
		((u8 *)font)[le32toh(font->crc) % size] ^= BIT(choices >> 5);
		assert(auxlcd_unifont_check(font, size));
	}

	free(font);
	return 0;
}
