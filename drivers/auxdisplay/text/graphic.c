// SPDX-License-Identifier: GPL-2.0
/*
 * Text on a graphic panel: from the ROM where that can show it, else drawn.
 * Nobody documents how text and graphics combine, so no cell has both.
 */
#include <linux/kernel.h>

#include "font.h"
#include "render.h"
#include "unicode.h"
#include "view.h"

#define HALF_HEIGHT	(AUXLCD_GRAPHIC_CELL_HEIGHT / 2)

/* Five dots become eight, evenly about the middle, so that glyphs still join up. */
static u8 widen(u8 dots)
{
	static const u8 wide[AUXLCD_CELL_WIDTH] = { 0x03, 0x04, 0x18, 0x20, 0xc0 };
	unsigned int x;
	u8 result = 0;

	for (x = 0; x < AUXLCD_CELL_WIDTH; x++)
		if (dots & BIT(x))
			result |= wide[x];

	return result;
}

static void draw_user_glyph(const u8 *glyph, u8 *rows)
{
	unsigned int y;

	for (y = 0; y < AUXLCD_GRAPHIC_CELL_HEIGHT; y++)
		rows[y] = widen(glyph[y / 2]);
}

static void draw_font_glyph(const struct auxlcd_glyph *glyph, u8 *rows)
{
	unsigned int y;

	for (y = 0; y < HALF_HEIGHT; y++) {
		unsigned int shift = AUXLCD_GRAPHIC_CELL_WIDTH * (HALF_HEIGHT - 1 - y);

		rows[y] = glyph->upper >> shift;
		rows[y + HALF_HEIGHT] = glyph->lower >> shift;
	}
}

/* Returns the ROM code for a cell, or 0 after drawing it in @rows. */
static u8 render_cell(const struct auxlcd_screen *screen, u32 cell, u8 *rows)
{
	int raw = auxlcd_cell_raw_code(cell);
	u32 ch = cell & AUXLCD_CELL_CHAR;

	if (auxlcd_screen_has_glyph(screen, raw)) {
		draw_user_glyph(screen->glyphs + raw * AUXLCD_CELL_HEIGHT, rows);
		return 0;
	}

	/* Codes with no character would select CGRAM, or start a Chinese character. */
	if (raw >= 0)
		ch = screen->charset.chars[raw] ?: raw < AUXLCD_GLYPHS ? ' ' : '?';

	for (;; ch = auxlcd_simplify(ch)) {
		u8 code = auxlcd_charset_code(&screen->charset, ch);
		const struct auxlcd_glyph *glyph;

		if (code && !(cell & AUXLCD_CELL_REVERSE))
			return code;

		glyph = auxlcd_font_find(code ? screen->charset.chars[code] : ch);
		if (glyph) {
			draw_font_glyph(glyph, rows);
			return 0;
		}
	}
}

static void render_place(const struct auxlcd_view *view, unsigned int row, unsigned int column,
			 struct auxlcd_frame *frame)
{
	unsigned int y, pitch = view->screen->layout.width / AUXLCD_GRAPHIC_CELL_WIDTH;
	u8 *dots = frame->dots + row * AUXLCD_GRAPHIC_CELL_HEIGHT * pitch + column;
	u32 cell = auxlcd_view_cell(view, row, column);
	u8 rows[AUXLCD_GRAPHIC_CELL_HEIGHT];
	u8 code = render_cell(view->screen, cell, rows);

	if (code) {
		frame->codes[row][column] = code;
		return;
	}

	for (y = 0; y < AUXLCD_GRAPHIC_CELL_HEIGHT; y++)
		dots[y * pitch] = cell & AUXLCD_CELL_REVERSE ? ~rows[y] : rows[y];
}

/* Adds the text in @view to a blank frame. */
void auxlcd_render_graphic(const struct auxlcd_view *view, struct auxlcd_frame *frame)
{
	const struct auxlcd_layout *layout = &view->screen->layout;
	unsigned int row, column;

	for (row = 0; row < layout->rows; row++) {
		for (column = 0; column < layout->columns; column++) {
			u16 word = auxlcd_view_word(view, row, column);

			if (word) {
				frame->codes[row][column++] = word >> 8;
				frame->codes[row][column] = word & 0xff;
			} else {
				render_place(view, row, column, frame);
			}
		}
	}
}
