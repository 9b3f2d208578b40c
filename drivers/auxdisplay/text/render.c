// SPDX-License-Identifier: GPL-2.0
/*
 * Text as a frame. On a character panel each character comes from the ROM,
 * else from the font by way of CGRAM, else as something simpler.
 */
#include <linux/string.h>

#include "ddram.h"
#include "font.h"
#include "render.h"
#include "unicode.h"
#include "view.h"

/* Codes 8 to 15 show CGRAM once more. */
#define CGRAM_CODES	16

/* A 5x10 glyph takes two slots, and has the code of the first. */
#define EVEN_SLOTS	0x55

static bool has_tall_glyphs(const struct auxlcd_screen *screen)
{
	return screen->modes.large_font && auxlcd_is_one_line(screen) &&
	       !screen->layout.double_height;
}

/* Returns a bit for each code that shows a glyph of the user's. */
static u8 user_slots(const struct auxlcd_screen *screen)
{
	u8 pairs = (screen->defined_glyphs | screen->defined_glyphs >> 1) & EVEN_SLOTS;

	return has_tall_glyphs(screen) ? pairs | pairs << 1 : screen->defined_glyphs;
}

static u8 raw_code(const struct auxlcd_screen *screen, u8 code)
{
	if (code >= CGRAM_CODES)
		return code;

	/* The slot of an undefined glyph may be on loan to the font. */
	code %= AUXLCD_GLYPHS;
	return user_slots(screen) & BIT(code) ? code : ' ';
}

static u8 cell_code(struct auxlcd_slots *slots, const struct auxlcd_screen *screen, u32 cell,
		    int (*get_slot)(struct auxlcd_slots *slots, u64 shape))
{
	int raw = auxlcd_cell_raw_code(cell);
	u32 ch;

	if (raw >= 0)
		return raw_code(screen, raw);

	for (ch = cell & AUXLCD_CELL_CHAR; ch != '?'; ch = auxlcd_simplify(ch)) {
		u8 code = auxlcd_charset_code(&screen->charset, ch);
		const struct auxlcd_glyph *glyph;
		int slot;

		if (code)
			return code;

		glyph = auxlcd_font_find(ch);
		slot = glyph ? get_slot(slots, glyph->cell) : -1;
		if (slot >= 0)
			return slot;
	}

	return '?';
}

static void choose_codes(struct auxlcd_slots *slots, const struct auxlcd_view *view,
			 struct auxlcd_frame *frame,
			 int (*get_slot)(struct auxlcd_slots *slots, u64 shape))
{
	const struct auxlcd_screen *screen = view->screen;
	unsigned int row, column;

	for (row = 0; row < screen->layout.rows; row++) {
		for (column = 0; column < screen->layout.columns; column++) {
			u32 cell = auxlcd_view_cell(view, row, column);

			frame->codes[row][column] = cell_code(slots, screen, cell, get_slot);
		}
	}
}

static void render_characters(struct auxlcd_slots *slots, const struct auxlcd_view *view,
			      struct auxlcd_frame *frame)
{
	const struct auxlcd_screen *screen = view->screen;
	u8 usable = ~user_slots(screen);

	auxlcd_slots_begin(slots, has_tall_glyphs(screen) ? usable & EVEN_SLOTS : usable);
	choose_codes(slots, view, frame, auxlcd_slots_keep);
	choose_codes(slots, view, frame, auxlcd_slots_take);

	memcpy(frame->cgram, screen->glyphs, sizeof(frame->cgram));
	auxlcd_slots_store(slots, frame->cgram);
}

/* Fills the fields from @codes to @large_font for an empty panel. */
void auxlcd_render_blank(const struct auxlcd_layout *layout, struct auxlcd_frame *frame)
{
	memset(frame->codes, ' ', sizeof(frame->codes));
	memset(frame->cgram, 0, sizeof(frame->cgram));
	memset(frame->dots, 0, sizeof(frame->dots));
	frame->shift = 0;
	frame->cursor_row = 0;
	frame->cursor_column = 0;
	frame->cursor = false;
	frame->blink = false;
	frame->display = true;
	frame->one_line = auxlcd_default_modes(layout).one_line;
	frame->large_font = false;
}

void auxlcd_renderer_init(struct auxlcd_renderer *renderer)
{
	memset(renderer, 0, sizeof(*renderer));
}

/* Fills the fields of @frame from @codes to @large_font. */
void auxlcd_render_text(struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			struct auxlcd_frame *frame)
{
	const struct auxlcd_modes *modes = &screen->modes;
	struct auxlcd_position cursor;
	struct auxlcd_view view;

	auxlcd_view_init(&view, screen);
	auxlcd_render_blank(&screen->layout, frame);
	if (screen->layout.graphic)
		auxlcd_render_graphic(&view, frame);
	else
		render_characters(&renderer->slots, &view, frame);

	if ((modes->cursor || modes->blink) && auxlcd_view_find_cursor(&view, &cursor)) {
		frame->cursor_row = cursor.row;
		frame->cursor_column = cursor.column;
		frame->cursor = modes->cursor;
		frame->blink = modes->blink;
	}

	frame->shift = view.shift;
	frame->display = modes->display;
	frame->one_line = auxlcd_is_one_line(screen);
	frame->large_font = modes->large_font && frame->one_line;
}
