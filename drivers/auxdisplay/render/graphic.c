// SPDX-License-Identifier: GPL-2.0
/*
 * Text on a graphic panel: from the ROM where that can show it, else drawn.
 * No datasheet says how text and graphics combine, so no cell has both.
 *
 * The ROM has one size and cannot be turned, and nor can the controller's
 * cursor. A frame with neither leaves the controller free to scroll its dots.
 */
#include <linux/bitrev.h>
#include <linux/kernel.h>

#include "../text/unicode.h"
#include "render.h"
#include "shape.h"

/* Returns up to 16 dots of a row of the glass, the rightmost in the lowest bit. */
static u16 get_dots(const u8 *row, unsigned int left, unsigned int width)
{
	unsigned int byte, end = left + width;
	u32 dots = 0;

	for (byte = left / 8; byte < DIV_ROUND_UP(end, 8); byte++)
		dots = dots << 8 | row[byte];

	return dots >> (-end % 8) & (BIT(width) - 1);
}

static void add_dots(u8 *row, unsigned int left, unsigned int width, u32 dots)
{
	unsigned int end = left + width, byte = DIV_ROUND_UP(end, 8);

	for (dots <<= -end % 8; dots; dots >>= 8)
		row[--byte] |= dots;
}

/* Whether the controller's own characters and cursor fit a row */
bool auxlcd_row_uses_rom(const struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			 unsigned int row)
{
	return screen->font == AUXLCD_FONT_ROM && !renderer->upside_down &&
	       screen->lines[row].size == AUXLCD_LINE_NORMAL;
}

/* Returns the ROM code for a cell, or 0 after drawing it in @shape. */
static u8 render_cell(const struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
		      u32 cell, bool use_rom, struct auxlcd_shape *shape)
{
	int raw = auxlcd_cell_raw_code(cell);
	u32 ch = cell & AUXLCD_CELL_CHAR;

	if (auxlcd_screen_has_glyph(screen, raw)) {
		auxlcd_shape_from_user(shape, screen->font,
				       screen->glyphs + raw * AUXLCD_GLYPH_HEIGHT);
		return 0;
	}

	/* Codes with no character would select CGRAM, or start a wide character. */
	if (raw >= 0)
		ch = charset->chars[raw] ?: raw < AUXLCD_GLYPHS ? ' ' : '?';

	for (;; ch = auxlcd_simplify(ch)) {
		u8 code = screen->font == AUXLCD_FONT_ROM ? auxlcd_charset_code(charset, ch) : 0;

		if (code && use_rom && !(cell & AUXLCD_CELL_REVERSE))
			return code;

		if (auxlcd_shape_from_font(shape, screen->font, code ? charset->chars[code] : ch))
			return 0;
	}
}

/* Unifont has the ROM's cell, and stands in for its wide characters where those do not fit. */
static bool draw_from_unifont(struct auxlcd_renderer *renderer,
			      const struct auxlcd_viewport *viewport, struct auxlcd_position at,
			      struct auxlcd_shape *shape)
{
	u8 rows[AUXLCD_UNIFONT_HEIGHT];
	unsigned int y;

	if (viewport->screen->font != AUXLCD_FONT_ROM ||
	    !auxlcd_unifont_draw(&renderer->unifont, &renderer->charset, viewport, at.row,
				 at.column, rows))
		return false;

	for (y = 0; y < AUXLCD_UNIFONT_HEIGHT; y++)
		shape->rows[y] = rows[y];

	return true;
}

static void draw_cursor(const struct auxlcd_renderer *renderer, const struct auxlcd_modes *modes,
			struct auxlcd_shape *shape)
{
	if (modes->blink && !renderer->blinked_off)
		auxlcd_shape_invert(shape, 0);
	else if (modes->cursor)
		auxlcd_shape_invert(shape, shape->size.height - 1);
}

static void render_place(struct auxlcd_renderer *renderer, const struct auxlcd_viewport *viewport,
			 struct auxlcd_position at, bool has_cursor, struct auxlcd_frame *frame)
{
	const struct auxlcd_screen *screen = viewport->screen;
	bool use_rom = auxlcd_row_uses_rom(renderer, screen, at.row);
	u32 cell = auxlcd_viewport_cell(viewport, at.row, at.column);
	unsigned int y, pitch = screen->layout.width / 8;
	struct auxlcd_shape shape;
	u8 code = 0, *row;

	if (cell == AUXLCD_CELL_BLANK && !has_cursor)
		return;

	shape.size = screen->layout.cell;
	shape.smooth = false;
	if (!draw_from_unifont(renderer, viewport, at, &shape))
		code = render_cell(&renderer->charset, screen, auxlcd_cell_reduce(screen, cell),
				   use_rom, &shape);
	if (code) {
		frame->codes[at.row][at.column] = code;
		return;
	}

	auxlcd_shape_enlarge(&shape, screen->lines[at.row].size);
	if (cell & AUXLCD_CELL_REVERSE)
		auxlcd_shape_invert(&shape, 0);
	if (has_cursor && !use_rom)
		draw_cursor(renderer, &screen->modes, &shape);

	row = frame->dots + at.row * shape.size.height * pitch;
	for (y = 0; y < shape.size.height; y++, row += pitch)
		add_dots(row, at.column * shape.size.width, shape.size.width, shape.rows[y]);
}

/* Adds the text in @viewport to a blank frame. @cursor is its place on the glass, or NULL. */
void auxlcd_draw_text(struct auxlcd_renderer *renderer, const struct auxlcd_viewport *viewport,
		      const struct auxlcd_position *cursor, struct auxlcd_frame *frame)
{
	const struct auxlcd_screen *screen = viewport->screen;
	struct auxlcd_position at;

	for (at.row = 0; at.row < screen->layout.rows; at.row++) {
		unsigned int columns = auxlcd_shown_columns(screen, at.row);
		bool use_rom = auxlcd_row_uses_rom(renderer, screen, at.row);

		for (at.column = 0; at.column < columns; at.column++) {
			bool here = cursor && cursor->row == at.row && cursor->column == at.column;
			u16 wide = 0;

			if (use_rom)
				wide = auxlcd_wide_code_at(&renderer->charset, viewport, at.row,
							   at.column);
			if (wide) {
				frame->codes[at.row][at.column++] = wide >> 8;
				frame->codes[at.row][at.column] = wide & 0xff;
			} else {
				render_place(renderer, viewport, at, here, frame);
			}
		}
	}
}

/* Copies the picture into an area of the frame that has no dots yet. */
static void fill_if_empty(const u8 *picture, u8 *dots, unsigned int pitch, unsigned int left,
			  struct auxlcd_size area)
{
	unsigned int y;

	for (y = 0; y < area.height; y++)
		if (get_dots(dots + y * pitch, left, area.width))
			return;

	for (y = 0; y < area.height; y++)
		add_dots(dots + y * pitch, left, area.width,
			 get_dots(picture + y * pitch, left, area.width));
}

/* Adds a picture to a frame of text, in the cells and the margins that the text leaves empty. */
void auxlcd_draw_behind_text(const struct auxlcd_screen *screen, const u8 *dots,
			     struct auxlcd_frame *frame)
{
	const struct auxlcd_layout *layout = &screen->layout;
	unsigned int pitch = layout->width / 8, row, left;

	for (row = 0; row * layout->cell.height < layout->height; row++) {
		bool large = row < layout->rows && screen->lines[row].size != AUXLCD_LINE_NORMAL;
		unsigned int top = row * layout->cell.height, width = layout->cell.width << large;

		for (left = 0; left < layout->width; left += width) {
			struct auxlcd_size area = {
				min(width, layout->width - left),
				min(layout->cell.height, layout->height - top),
			};

			if (screen->font != AUXLCD_FONT_ROM || frame->codes[row][left / 8] == ' ')
				fill_if_empty(dots + top * pitch, frame->dots + top * pitch, pitch,
					      left, area);
		}
	}
}

/* Turns a finished frame by half a turn: the last dot becomes the first. */
void auxlcd_turn_frame(const struct auxlcd_layout *layout, struct auxlcd_frame *frame)
{
	u8 *first = frame->dots, *last = first + layout->width / 8 * layout->height - 1;

	while (first <= last) {
		u8 dots = bitrev8(*first);

		*first++ = bitrev8(*last);
		*last-- = dots;
	}
}
