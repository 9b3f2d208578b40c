// SPDX-License-Identifier: GPL-2.0
/*
 * Draws from GNU Unifont what neither the ROM nor the driver's font has.
 */
#include <linux/bitops.h>
#include <linux/bsearch.h>
#include <linux/crc32.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "font.h"
#include "unifont.h"

#define CELL_WIDTH	8
#define FIRST_TAG	0xe0000

/* A glyph as it is being drawn; its rows are as in the file. */
struct shape {
	u16 rows[AUXLCD_UNIFONT_HEIGHT];
	bool wide;
};

static u32 code_point(const struct auxlcd_unifont_glyph *glyph)
{
	return le32_to_cpu(glyph->key) & ~AUXLCD_UNIFONT_WIDE;
}

/* Returns NULL if these @size bytes are a sound font, and else what is wrong with them. */
const char *auxlcd_unifont_check(const struct auxlcd_unifont *font, size_t size)
{
	size_t i, count;

	if (size < sizeof(*font) || memcmp(font->magic, AUXLCD_UNIFONT_MAGIC, sizeof(font->magic)))
		return "is not a font for this driver";
	if (le32_to_cpu(font->version) != AUXLCD_UNIFONT_VERSION)
		return "is for another version of this driver";

	size -= sizeof(*font);
	count = le32_to_cpu(font->count);
	if (size % sizeof(*font->glyphs) || size / sizeof(*font->glyphs) != count)
		return "has the wrong length";
	if (~crc32_le(~0U, (const u8 *)font->glyphs, size) != le32_to_cpu(font->crc))
		return "has the wrong checksum";

	for (i = 1; i < count; i++)
		if (code_point(&font->glyphs[i - 1]) >= code_point(&font->glyphs[i]))
			return "has its glyphs out of order";

	return NULL;
}

static int compare_glyph(const void *key, const void *entry)
{
	u32 ch = *(const u32 *)key;

	return ch < code_point(entry) ? -1 : ch > code_point(entry);
}

static bool find_shape(const struct auxlcd_unifont *font, u32 ch, struct shape *shape)
{
	const struct auxlcd_unifont_glyph *glyph;
	unsigned int y;

	glyph = bsearch(&ch, font->glyphs, le32_to_cpu(font->count), sizeof(*glyph), compare_glyph);
	if (!glyph)
		return false;

	shape->wide = le32_to_cpu(glyph->key) & AUXLCD_UNIFONT_WIDE;
	for (y = 0; y < AUXLCD_UNIFONT_HEIGHT; y++)
		shape->rows[y] = le16_to_cpu(glyph->rows[y]) & (shape->wide ? U16_MAX : U8_MAX);

	return true;
}

/* Each two dots of a row become one. */
static u8 halve(u16 dots)
{
	unsigned int x;
	u8 half = 0;

	for (x = 0; x < CELL_WIDTH; x++)
		if (dots & (3 << (2 * x)))
			half |= BIT(x);

	return half;
}

/* Cuts off the margins of a wide shape if that is enough, and else squeezes it. */
static void make_narrow(struct shape *shape)
{
	unsigned int y, right = 0;
	u16 ink = 0;

	for (y = 0; y < AUXLCD_UNIFONT_HEIGHT; y++)
		ink |= shape->rows[y];
	while (ink >> right > U8_MAX && !(ink & BIT(right)))
		right++;

	for (y = 0; y < AUXLCD_UNIFONT_HEIGHT; y++)
		shape->rows[y] = ink >> right > U8_MAX ? halve(shape->rows[y]) :
							 shape->rows[y] >> right;
}

static void set_width(struct shape *shape, bool wide)
{
	unsigned int y;

	if (shape->wide && !wide)
		make_narrow(shape);
	for (y = 0; !shape->wide && wide && y < AUXLCD_UNIFONT_HEIGHT; y++)
		shape->rows[y] <<= CELL_WIDTH / 2;

	shape->wide = wide;
}

/* Lays a mark over its base. Returns false if @ch is a part that cannot be shown so. */
static bool add_mark(const struct auxlcd_unifont *font, u32 ch, struct shape *base)
{
	enum auxlcd_role role = auxlcd_role(ch);
	struct shape mark;
	unsigned int y;

	/* A skin tone has no dots. */
	if (role == AUXLCD_ACCENT && auxlcd_wcwidth(ch))
		return true;
	if ((role != AUXLCD_ACCENT && role != AUXLCD_MARK) || ch >= FIRST_TAG ||
	    !find_shape(font, ch, &mark))
		return false;

	/* Unifont's marks count from the right edge of their base. */
	if (!base->wide)
		set_width(&mark, false);
	for (y = 0; y < AUXLCD_UNIFONT_HEIGHT; y++)
		base->rows[y] |= mark.rows[y];

	return true;
}

/* A plus in the lower right corner says that there is more: a family, and not just a man. */
static void add_plus(struct shape *shape)
{
	static const u8 plus[] = { 0x00, 0x04, 0x04, 0x1f, 0x04, 0x04 };
	u16 *rows = shape->rows + AUXLCD_UNIFONT_HEIGHT - sizeof(plus);
	unsigned int y;

	for (y = 0; y < sizeof(plus); y++)
		rows[y] = (rows[y] & ~0x3f) | plus[y];
}

static bool draw_cluster(const struct auxlcd_unifont *font, const struct auxlcd_cluster *cluster,
			 bool wide, struct shape *shape)
{
	unsigned int i = 1;

	if (!find_shape(font, cluster->chars[0], shape))
		return false;

	while (i < cluster->len && add_mark(font, cluster->chars[i], shape))
		i++;

	set_width(shape, wide);
	if (i < cluster->len)
		add_plus(shape);

	return true;
}

static bool needs_unifont(const struct auxlcd_charset *charset,
			  const struct auxlcd_cluster *cluster, bool wide)
{
	u32 ch = cluster->chars[0], twin = auxlcd_lookalike(ch);
	struct auxlcd_glyph glyph;

	if (auxlcd_cell_raw_code(ch) >= 0)
		return false;
	if (cluster->len > 1)
		return true;
	if (wide)
		return twin != ' ';

	return !auxlcd_font_get(ch, &glyph) && !auxlcd_charset_code(charset, ch) &&
	       !auxlcd_font_get(twin, &glyph);
}

/* Returns the character of a ROM's wide code that was written as two raw bytes, or 0. */
static u32 raw_wide_char(const struct auxlcd_charset *charset,
			 const struct auxlcd_viewport *viewport, unsigned int row,
			 unsigned int column)
{
	u16 wide = auxlcd_wide_code_at(charset, viewport, row, round_down(column, 2));

	return wide ? auxlcd_charset_wide_char(charset, wide) : 0;
}

/*
 * Draws the 8x16 dots of a place on the glass in @rows. Returns false if that
 * place does as well without Unifont, or has to.
 */
bool auxlcd_unifont_draw(struct auxlcd_unifont_user *user, const struct auxlcd_charset *charset,
			 const struct auxlcd_viewport *viewport, unsigned int row,
			 unsigned int column, u8 *rows)
{
	u32 cell = auxlcd_viewport_cell(viewport, row, column);
	bool right = column && (cell & AUXLCD_CELL_RIGHT), left = false;
	struct auxlcd_cluster cluster;
	struct shape shape;
	unsigned int y;

	if (right) {
		cell = auxlcd_viewport_cell(viewport, row, column - 1);
		if (!(cell & AUXLCD_CELL_LEFT))
			return false;
	} else if (cell & AUXLCD_CELL_LEFT) {
		left = auxlcd_viewport_cell(viewport, row, column + 1) & AUXLCD_CELL_RIGHT;
	} else if (auxlcd_cell_raw_code(cell) >= 0) {
		cell = raw_wide_char(charset, viewport, row, column);
		right = column % 2;
		left = !right;
	}

	if ((cell & AUXLCD_CELL_CHAR) <= '~')
		return false;

	cluster = auxlcd_cell_cluster(viewport->screen, cell);
	if (!needs_unifont(charset, &cluster, left || right))
		return false;

	user->missed |= !user->font;
	if (!user->font || !draw_cluster(user->font, &cluster, left || right, &shape))
		return false;

	for (y = 0; y < AUXLCD_UNIFONT_HEIGHT; y++)
		rows[y] = left ? shape.rows[y] >> CELL_WIDTH : shape.rows[y];

	return true;
}
