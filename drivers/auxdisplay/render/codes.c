// SPDX-License-Identifier: GPL-2.0
/*
 * Text on a character panel. Each character comes from the ROM, else from the
 * font by way of CGRAM, else as something simpler.
 */
#include <linux/string.h>

#include "../text/ddram.h"
#include "../text/unicode.h"
#include "font.h"
#include "large.h"
#include "render.h"

/* A 5x10 glyph takes two slots, and has the code of the first. */
#define EVEN_SLOTS	0x55

static bool has_tall_glyphs(const struct auxlcd_screen *screen)
{
	return screen->modes.large_font && auxlcd_is_one_line(screen) &&
	       !screen->layout.can.double_height;
}

/* Returns a bit for each code that shows a glyph of the user's. */
static u8 user_slots(const struct auxlcd_screen *screen)
{
	u8 pairs = (screen->defined_glyphs | screen->defined_glyphs >> 1) & EVEN_SLOTS;

	return has_tall_glyphs(screen) ? pairs | pairs << 1 : screen->defined_glyphs;
}

static u8 raw_code(const struct auxlcd_screen *screen, u8 code)
{
	if (code >= AUXLCD_FIRST_ROM_CODE)
		return code;

	/* The slot of an undefined glyph may be on loan to the font. */
	code %= AUXLCD_GLYPHS;
	return user_slots(screen) & BIT(code) ? code : ' ';
}

static u8 cell_code(struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen, u32 cell,
		    int (*get_slot)(struct auxlcd_slots *slots, u64 shape))
{
	int raw = auxlcd_cell_raw_code(cell);
	u32 ch;

	if (raw >= 0)
		return raw_code(screen, raw);

	for (ch = cell & AUXLCD_CELL_CHAR; ch != '?'; ch = auxlcd_simplify(ch)) {
		u8 code = auxlcd_charset_code(&renderer->charset, ch);
		struct auxlcd_glyph glyph;
		int slot;

		if (code)
			return code;

		slot = auxlcd_font_get(ch, &glyph) ? get_slot(&renderer->slots, glyph.cell) : -1;
		if (slot >= 0)
			return slot;
	}

	return '?';
}

/* Slots are given out in rounds, so that they go where they are missed most. */
enum round {
	KEEP_SLOTS,
	REPLACE_QUESTION_MARKS,
	REPLACE_STAND_INS,
};

/* A character that stays small shows once, on the baseline, if both its halves are there. */
static bool shows_below(const struct auxlcd_viewport *viewport, unsigned int row,
			unsigned int column)
{
	u32 differences;

	if (!auxlcd_rows_are_halves(viewport->screen, row))
		return false;

	differences = auxlcd_viewport_cell(viewport, row, column) ^
		      auxlcd_viewport_cell(viewport, row + 1, column);
	return !(differences & AUXLCD_CELL_CHAR);
}

static void choose_codes(struct auxlcd_renderer *renderer, const struct auxlcd_viewport *viewport,
			 const struct auxlcd_large *large, struct auxlcd_frame *frame,
			 enum round round)
{
	const struct auxlcd_screen *screen = viewport->screen;
	unsigned int row, column;

	for (row = 0; row < screen->layout.rows; row++) {
		enum auxlcd_line_size size = screen->lines[row].size;

		for (column = 0; column < auxlcd_shown_columns(screen, row); column++) {
			u32 cell = auxlcd_viewport_cell(viewport, row, column);
			u8 *code = &frame->codes[row][auxlcd_glass_column(screen, row, column)];

			if (auxlcd_large_codes(large, size, cell, code) ||
			    shows_below(viewport, row, column))
				continue;

			cell = auxlcd_cell_reduce(screen, cell);
			if (round == KEEP_SLOTS)
				*code = cell_code(renderer, screen, cell, auxlcd_slots_keep);
			else if (round == REPLACE_STAND_INS || *code == '?')
				*code = cell_code(renderer, screen, cell, auxlcd_slots_take);
		}
	}
}

/* Adds the text in @viewport to a blank frame. */
void auxlcd_render_codes(struct auxlcd_renderer *renderer, const struct auxlcd_viewport *viewport,
			 struct auxlcd_frame *frame)
{
	struct auxlcd_slots *slots = &renderer->slots;
	const struct auxlcd_screen *screen = viewport->screen;
	u8 usable = ~user_slots(screen);
	struct auxlcd_large large;

	auxlcd_slots_begin(slots, has_tall_glyphs(screen) ? usable & EVEN_SLOTS : usable);
	auxlcd_large_load(&large, viewport, slots);
	choose_codes(renderer, viewport, &large, frame, KEEP_SLOTS);
	choose_codes(renderer, viewport, &large, frame, REPLACE_QUESTION_MARKS);
	auxlcd_large_load_tips(&large, slots);
	choose_codes(renderer, viewport, &large, frame, REPLACE_STAND_INS);

	memcpy(frame->cgram, screen->glyphs, sizeof(frame->cgram));
	auxlcd_slots_store(slots, frame->cgram);
}
