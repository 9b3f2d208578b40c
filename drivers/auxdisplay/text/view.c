// SPDX-License-Identifier: GPL-2.0
/*
 * The part of a screen that is on the glass, after display shift and marquees.
 */
#include <linux/kernel.h>
#include <linux/nls.h>

#include "ddram.h"
#include "view.h"

#define UTF8_MAX	4

void auxlcd_view_init(struct auxlcd_view *view, const struct auxlcd_screen *screen)
{
	unsigned int row;

	view->screen = screen;
	view->shift = screen->shift;
	for (row = 0; row < screen->layout.rows; row++) {
		view->marquees[row] = auxlcd_marquee_of(screen, row);
		if (view->shift % 2 && auxlcd_row_has_words(screen, row))
			view->shift--;
	}
}

/* Turns a place on the glass into the cell that it shows. Returns false if there is none. */
static bool locate(const struct auxlcd_view *view, struct auxlcd_position *at)
{
	const struct auxlcd_screen *screen = view->screen;
	const struct auxlcd_marquee *marquee;

	if (at->row % 2 && auxlcd_is_one_line(screen))
		return false;

	if (view->shift) {
		u8 address = auxlcd_ddram_address(screen, at->row, at->column);

		address = auxlcd_ddram_shifted(screen, address, view->shift);
		*at = auxlcd_ddram_position(screen, address);
	}

	marquee = &view->marquees[at->row];
	if (marquee->period)
		at->column = (at->column + marquee->offset) % marquee->period;

	return at->column < AUXLCD_LINE_CELLS;
}

u32 auxlcd_view_cell(const struct auxlcd_view *view, unsigned int row, unsigned int column)
{
	struct auxlcd_position at = { row, column };

	return locate(view, &at) ? view->screen->lines[at.row].cells[at.column] : AUXLCD_CELL_BLANK;
}

/* Returns the ROM's word for the Chinese character that starts at this place, or 0. */
u16 auxlcd_view_word(const struct auxlcd_view *view, unsigned int row, unsigned int column)
{
	const struct auxlcd_screen *screen = view->screen;
	int lead, trail;
	u32 left, right;

	if (!screen->layout.graphic || column % 2)
		return 0;

	left = auxlcd_view_cell(view, row, column);
	right = auxlcd_view_cell(view, row, column + 1);
	if ((left & AUXLCD_CELL_LEFT) && (right & AUXLCD_CELL_RIGHT))
		return auxlcd_charset_word(&screen->charset, left & AUXLCD_CELL_CHAR);

	lead = auxlcd_cell_raw_code(left);
	trail = auxlcd_cell_raw_code(right);
	if (lead < 0 || trail < 0 || !auxlcd_rom_has_word(screen->charset.rom, lead << 8 | trail))
		return 0;

	return lead << 8 | trail;
}

/* Returns false if the cursor is out of view. */
bool auxlcd_view_find_cursor(const struct auxlcd_view *view, struct auxlcd_position *place)
{
	const struct auxlcd_screen *screen = view->screen;

	for (place->row = 0; place->row < screen->layout.rows; place->row++) {
		for (place->column = 0; place->column < screen->layout.columns; place->column++) {
			struct auxlcd_position at = *place;

			if (locate(view, &at) && at.row == screen->cursor.row &&
			    at.column == screen->cursor.column)
				return true;
		}
	}

	return false;
}

/* Returns the character at a place, and in @cells how many it takes. */
static u32 read_char(const struct auxlcd_view *view, unsigned int row, unsigned int column,
		     unsigned int *cells)
{
	const struct auxlcd_screen *screen = view->screen;
	u32 cell = auxlcd_view_cell(view, row, column);
	u16 word = auxlcd_view_word(view, row, column);
	int code = auxlcd_cell_raw_code(cell);

	*cells = 1;
	if (cell & AUXLCD_CELL_STALE)
		return ' ';

	if (word || ((cell & AUXLCD_CELL_LEFT) &&
		     (auxlcd_view_cell(view, row, column + 1) & AUXLCD_CELL_RIGHT)))
		*cells = 2;

	if (code < 0 || auxlcd_screen_has_glyph(screen, code))
		return cell & AUXLCD_CELL_CHAR;
	if (word)
		return auxlcd_charset_word_char(&screen->charset, word);

	return screen->charset.chars[code] ?: AUXLCD_RAW(code);
}

/*
 * Fills @buf, of %AUXLCD_SCREEN_READ_MAX bytes, with the text in view as UTF-8:
 * a line a row, each at full width. Returns its length.
 */
size_t auxlcd_screen_read(const struct auxlcd_screen *screen, char *buf)
{
	unsigned int row, column, cells;
	struct auxlcd_view view;
	size_t len = 0;

	auxlcd_view_init(&view, screen);
	for (row = 0; row < screen->layout.rows; row++) {
		for (column = 0; column < screen->layout.columns; column += cells)
			len += utf32_to_utf8(read_char(&view, row, column, &cells), (u8 *)buf + len,
					     UTF8_MAX);

		buf[len++] = '\n';
	}

	return len;
}
