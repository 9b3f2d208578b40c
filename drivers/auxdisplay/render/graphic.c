// SPDX-License-Identifier: GPL-2.0
/*
 * Text on a graphic panel: from the ROM where that can show it, else drawn.
 * No datasheet says how text and graphics combine, so no cell has both.
 */
#include <linux/kernel.h>

#include "../text/unicode.h"
#include "font.h"
#include "render.h"

#define HALF_HEIGHT	(AUXLCD_TALL_GLYPH_HEIGHT / 2)

/* Five dots become eight, evenly about the middle, so that glyphs still join up. */
static u8 widen(u8 dots)
{
	static const u8 wide[AUXLCD_GLYPH_WIDTH] = { 0x03, 0x04, 0x18, 0x20, 0xc0 };
	unsigned int x;
	u8 result = 0;

	for (x = 0; x < AUXLCD_GLYPH_WIDTH; x++)
		if (dots & BIT(x))
			result |= wide[x];

	return result;
}

static void draw_user_glyph(const u8 *glyph, u8 *rows)
{
	unsigned int y;

	for (y = 0; y < AUXLCD_TALL_GLYPH_HEIGHT; y++)
		rows[y] = widen(glyph[y / 2]);
}

static void draw_font_glyph(const struct auxlcd_glyph *glyph, u8 *rows)
{
	unsigned int y;

	for (y = 0; y < HALF_HEIGHT; y++) {
		unsigned int shift = AUXLCD_TALL_GLYPH_WIDTH * (HALF_HEIGHT - 1 - y);

		rows[y] = glyph->upper >> shift;
		rows[y + HALF_HEIGHT] = glyph->lower >> shift;
	}
}

/* Returns the ROM code for a cell, or 0 after drawing it in @rows. */
static u8 render_cell(const struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
		      u32 cell, u8 *rows)
{
	int raw = auxlcd_cell_raw_code(cell);
	u32 ch = cell & AUXLCD_CELL_CHAR;

	if (auxlcd_screen_has_glyph(screen, raw)) {
		draw_user_glyph(screen->glyphs + raw * AUXLCD_GLYPH_HEIGHT, rows);
		return 0;
	}

	/* Codes with no character would select CGRAM, or start a wide character. */
	if (raw >= 0)
		ch = charset->chars[raw] ?: raw < AUXLCD_GLYPHS ? ' ' : '?';

	for (;; ch = auxlcd_simplify(ch)) {
		u8 code = auxlcd_charset_code(charset, ch);
		struct auxlcd_glyph glyph;

		if (code && !(cell & AUXLCD_CELL_REVERSE))
			return code;

		if (auxlcd_font_get(code ? charset->chars[code] : ch, &glyph)) {
			draw_font_glyph(&glyph, rows);
			return 0;
		}
	}
}

static void render_place(struct auxlcd_renderer *renderer, const struct auxlcd_viewport *viewport,
			 unsigned int row, unsigned int column, struct auxlcd_frame *frame)
{
	const struct auxlcd_charset *charset = &renderer->charset;
	const struct auxlcd_screen *screen = viewport->screen;
	unsigned int y, pitch = screen->layout.width / AUXLCD_TALL_GLYPH_WIDTH;
	u8 *dots = frame->dots + row * AUXLCD_TALL_GLYPH_HEIGHT * pitch + column;
	u32 cell = auxlcd_viewport_cell(viewport, row, column);
	u8 rows[AUXLCD_TALL_GLYPH_HEIGHT];
	u8 code = 0;

	if (!auxlcd_unifont_draw(&renderer->unifont, charset, viewport, row, column, rows))
		code = render_cell(charset, screen, auxlcd_cell_reduce(screen, cell), rows);

	if (code) {
		frame->codes[row][column] = code;
		return;
	}

	for (y = 0; y < AUXLCD_TALL_GLYPH_HEIGHT; y++)
		dots[y * pitch] = cell & AUXLCD_CELL_REVERSE ? ~rows[y] : rows[y];
}

/* Adds the text in @viewport to a blank frame. */
void auxlcd_draw_text(struct auxlcd_renderer *renderer, const struct auxlcd_viewport *viewport,
		      struct auxlcd_frame *frame)
{
	const struct auxlcd_layout *layout = &viewport->screen->layout;
	unsigned int row, column;

	for (row = 0; row < layout->rows; row++) {
		for (column = 0; column < layout->columns; column++) {
			u16 wide = auxlcd_wide_code_at(&renderer->charset, viewport, row, column);

			if (wide) {
				frame->codes[row][column++] = wide >> 8;
				frame->codes[row][column] = wide & 0xff;
			} else {
				render_place(renderer, viewport, row, column, frame);
			}
		}
	}
}

/* Adds a picture to a frame of text, in the cells that the text leaves empty. */
void auxlcd_draw_behind_text(const struct auxlcd_layout *layout, const u8 *dots,
			     struct auxlcd_frame *frame)
{
	unsigned int pitch = layout->columns, row, column, y;

	for (row = 0; row < layout->rows; row++) {
		for (column = 0; column < layout->columns; column++) {
			unsigned int top = row * AUXLCD_TALL_GLYPH_HEIGHT * pitch + column;
			bool empty = frame->codes[row][column] == ' ';

			for (y = 0; empty && y < AUXLCD_TALL_GLYPH_HEIGHT; y++)
				empty = !frame->dots[top + y * pitch];
			for (y = 0; empty && y < AUXLCD_TALL_GLYPH_HEIGHT; y++)
				frame->dots[top + y * pitch] = dots[top + y * pitch];
		}
	}
}
