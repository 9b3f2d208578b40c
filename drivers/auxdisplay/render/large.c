// SPDX-License-Identifier: GPL-2.0
/*
 * Characters of two cells by two, all from the same eight glyphs.
 *
 * A digit has seven segments. Its left cells hold only the left uprights, at
 * their right edge, and its right cells all the rest. So six pieces make every
 * digit, and the blank dots on the left keep one digit apart from the next.
 * Two more, the tips, carry a bar to the digit's left edge where it has no
 * upright. The digits can be read without those.
 */
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "large.h"

enum piece { UPRIGHT, ROOF, FOOT, BOWL, BARS, BAR, HIGH_TIP, LOW_TIP, PIECES };

#define FIRST_TIP	HIGH_TIP

/* The pieces, side by side in that order */
static const char drawings[AUXLCD_GLYPH_HEIGHT][PIECES * (AUXLCD_GLYPH_WIDTH + 1)] = {
	"...## ##### ...## ##### ##### ..... ...## .....",
	"...## ##### ...## ##### ##### ..... ...## .....",
	"...## ...## ...## ...## ..... ..... ..... .....",
	"...## ...## ...## ...## ..... ..... ..... .....",
	"...## ...## ...## ...## ..... ..... ..... .....",
	"...## ...## ...## ...## ..... ..... ..... .....",
	"...## ...## ##### ##### ##### ##### ..... ...##",
	"...## ...## ##### ##### ##### ##### ..... ...##",
};

/* The upper and the lower half of each character: pieces, or characters that every ROM has */
static const struct large_char {
	u16 ch;
	u8 halves[2][2];
} large_chars[] = {
	{ '0', { { UPRIGHT, ROOF }, { UPRIGHT, FOOT } } },
	{ '1', { { ' ', UPRIGHT }, { ' ', UPRIGHT } } },
	{ '2', { { HIGH_TIP, BOWL }, { UPRIGHT, BAR } } },
	{ '3', { { HIGH_TIP, BOWL }, { LOW_TIP, FOOT } } },
	{ '4', { { UPRIGHT, FOOT }, { ' ', UPRIGHT } } },
	{ '5', { { UPRIGHT, BARS }, { LOW_TIP, FOOT } } },
	{ '6', { { UPRIGHT, BARS }, { UPRIGHT, FOOT } } },
	{ '7', { { HIGH_TIP, ROOF }, { ' ', UPRIGHT } } },
	{ '8', { { UPRIGHT, BOWL }, { UPRIGHT, FOOT } } },
	{ '9', { { UPRIGHT, BOWL }, { LOW_TIP, FOOT } } },
	{ ':', { { ' ', '.' }, { ' ', '.' } } },
	{ '.', { { ' ', ' ' }, { ' ', '.' } } },
	{ '-', { { LOW_TIP, BAR }, { ' ', ' ' } } },
	{ '%', { { 'o', '/' }, { '/', 'o' } } },
	{ 0xb0, { { UPRIGHT, BOWL }, { ' ', ' ' } } },	/* the degree sign */
};

static u64 shape_of(enum piece piece)
{
	unsigned int x, y, left = piece * (AUXLCD_GLYPH_WIDTH + 1);
	u64 shape = 0;

	for (y = 0; y < AUXLCD_GLYPH_HEIGHT; y++)
		for (x = left; x < left + AUXLCD_GLYPH_WIDTH; x++)
			shape = shape << 1 | (drawings[y][x] == '#');

	return shape;
}

static bool is_half(enum auxlcd_line_size size)
{
	return size == AUXLCD_LINE_UPPER_HALF || size == AUXLCD_LINE_LOWER_HALF;
}

static const struct large_char *find(u32 cell)
{
	u32 ch = cell & AUXLCD_CELL_CHAR, twin = auxlcd_lookalike(ch);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(large_chars); i++)
		if (large_chars[i].ch == ch || large_chars[i].ch == twin)
			return &large_chars[i];

	return NULL;
}

static bool any_in_view(const struct auxlcd_viewport *viewport)
{
	const struct auxlcd_screen *screen = viewport->screen;
	unsigned int row, column;

	for (row = 0; row < screen->layout.rows; row++) {
		if (!is_half(screen->lines[row].size))
			continue;

		for (column = 0; column < screen->layout.columns / 2; column++)
			if (find(auxlcd_viewport_cell(viewport, row, column)))
				return true;
	}

	return false;
}

/* Keeps before it takes, so that no piece loses its slot to another. */
static void load(struct auxlcd_large *large, struct auxlcd_slots *slots, enum piece first,
		 enum piece end)
{
	enum piece piece;

	for (piece = first; piece < end; piece++)
		auxlcd_slots_keep(slots, shape_of(piece));

	for (piece = first; piece < end; piece++) {
		int slot = auxlcd_slots_take(slots, shape_of(piece));

		if (slot >= 0)
			large->codes[piece] = slot;
	}
}

/*
 * This comes first in a frame, and takes slots for every digit, shown or not.
 * So a clock keeps its look as it ticks, and changes no glyph.
 */
void auxlcd_large_load(struct auxlcd_large *large, const struct auxlcd_viewport *viewport,
		       struct auxlcd_slots *slots)
{
	memset(large->codes, ' ', sizeof(large->codes));
	large->loaded = hweight8(slots->usable) >= FIRST_TIP && any_in_view(viewport);
	if (large->loaded)
		load(large, slots, UPRIGHT, FIRST_TIP);
}

/* Gives the tips any slots that are still free. */
void auxlcd_large_load_tips(struct auxlcd_large *large, struct auxlcd_slots *slots)
{
	if (large->loaded)
		load(large, slots, FIRST_TIP, PIECES);
}

/* Fills in the two @codes of a cell in a row of this @size. Returns false if it stays small. */
bool auxlcd_large_codes(const struct auxlcd_large *large, enum auxlcd_line_size size, u32 cell,
			u8 *codes)
{
	const struct large_char *found = large->loaded && is_half(size) ? find(cell) : NULL;
	unsigned int i;

	for (i = 0; found && i < 2; i++) {
		u8 part = found->halves[size == AUXLCD_LINE_LOWER_HALF][i];

		codes[i] = part < PIECES ? large->codes[part] : part;
	}

	return found;
}
