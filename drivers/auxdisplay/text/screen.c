// SPDX-License-Identifier: GPL-2.0
/*
 * The cells of a screen: filling, erasing and scrolling them.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

/* How many cells of a row are on the glass */
unsigned int auxlcd_shown_columns(const struct auxlcd_screen *screen, unsigned int row)
{
	if (screen->lines[row].size == AUXLCD_LINE_NORMAL)
		return screen->layout.columns;

	return max(screen->layout.columns / 2, 1U);
}

/* How many cells new text has in the cursor's row */
unsigned int auxlcd_cursor_columns(const struct auxlcd_screen *screen)
{
	unsigned int row = screen->cursor.row;

	if (row == screen->layout.rows || screen->lines[row].stale_size)
		return screen->layout.columns;

	return auxlcd_shown_columns(screen, row);
}

/* What a form feed has left on the glass goes at once if it would change its size. */
void auxlcd_line_set_size(struct auxlcd_line *line, enum auxlcd_line_size size)
{
	unsigned int column;

	for (column = line->used; size != line->size && column--;)
		if (line->cells[column] & AUXLCD_CELL_STALE)
			auxlcd_line_erase(line, column, column + 1);

	line->size = size;
	line->stale_size = false;
}

void auxlcd_line_put(struct auxlcd_line *line, unsigned int column, u32 cell)
{
	if (line->stale_size)
		auxlcd_line_set_size(line, AUXLCD_LINE_NORMAL);

	line->cells[column] = cell;
	line->used = max(line->used, column + 1);
}

/* Blanks the cells from @from up to, but not including, @to. */
void auxlcd_line_erase(struct auxlcd_line *line, unsigned int from, unsigned int to)
{
	unsigned int column;

	for (column = from; column < min(to, line->used); column++)
		line->cells[column] = AUXLCD_CELL_BLANK;

	if (to >= line->used)
		line->used = min(from, line->used);
}

/* As on a VT100, rows that are erased whole get the normal size. */
void auxlcd_screen_erase_rows(struct auxlcd_screen *screen, unsigned int from, unsigned int to)
{
	for (; from < to; from++) {
		auxlcd_line_erase(&screen->lines[from], 0, AUXLCD_LINE_CELLS);
		auxlcd_line_set_size(&screen->lines[from], AUXLCD_LINE_NORMAL);
	}
}

static void copy_line(struct auxlcd_line *to, const struct auxlcd_line *from)
{
	memcpy(to->cells, from->cells, max(to->used, from->used) * sizeof(*to->cells));
	to->used = from->used;
	to->size = from->size;
}

/* Moves the rows of the region below @row up over it. */
void auxlcd_screen_delete_row(struct auxlcd_screen *screen, unsigned int row)
{
	auxlcd_screen_settle(screen);
	for (; row + 1 < screen->region.end; row++)
		copy_line(&screen->lines[row], &screen->lines[row + 1]);

	auxlcd_screen_erase_rows(screen, row, row + 1);
}

/* Moves @row and the rows of the region below it down. */
void auxlcd_screen_insert_row(struct auxlcd_screen *screen, unsigned int row)
{
	unsigned int below;

	auxlcd_screen_settle(screen);
	for (below = screen->region.end - 1; below > row; below--)
		copy_line(&screen->lines[below], &screen->lines[below - 1]);

	auxlcd_screen_erase_rows(screen, row, row + 1);
}

/*
 * Clears the screen and homes the cursor, but leaves the old text on the glass
 * until it is overwritten or settled, so that a redraw does not flicker.
 */
void auxlcd_screen_form_feed(struct auxlcd_screen *screen)
{
	unsigned int row, column;

	auxlcd_screen_settle(screen);
	for (row = 0; row < screen->layout.rows; row++) {
		struct auxlcd_line *line = &screen->lines[row];

		line->stale_size = line->size != AUXLCD_LINE_NORMAL;
		screen->stale |= line->stale_size;
		for (column = 0; column < line->used; column++) {
			if (line->cells[column] != AUXLCD_CELL_BLANK) {
				line->cells[column] |= AUXLCD_CELL_STALE;
				screen->stale = true;
			}
		}
	}

	/* The old text would jump as the shift is undone. */
	if (screen->shift)
		auxlcd_screen_settle(screen);

	screen->form_feeds++;
	screen->shift = 0;
	screen->cursor = (struct auxlcd_position){};
	screen->wrap_pending = false;
	screen->row_full = false;
	screen->charlcd = (struct auxlcd_charlcd_cursor){};
}

/* Whether a form feed left cells that still show their old content */
bool auxlcd_screen_has_stale(const struct auxlcd_screen *screen)
{
	unsigned int row, column;

	for (row = 0; screen->stale && row < screen->layout.rows; row++) {
		if (screen->lines[row].stale_size)
			return true;

		for (column = 0; column < screen->lines[row].used; column++)
			if (screen->lines[row].cells[column] & AUXLCD_CELL_STALE)
				return true;
	}

	return false;
}

/* Blanks those cells. */
void auxlcd_screen_settle(struct auxlcd_screen *screen)
{
	unsigned int row, column;

	for (row = 0; screen->stale && row < screen->layout.rows; row++) {
		struct auxlcd_line *line = &screen->lines[row];

		if (line->stale_size)
			auxlcd_line_set_size(line, AUXLCD_LINE_NORMAL);

		for (column = line->used; column--;)
			if (line->cells[column] & AUXLCD_CELL_STALE)
				auxlcd_line_erase(line, column, column + 1);
	}

	screen->stale = false;
}

/* Clears the screen at once, and homes the cursor. */
void auxlcd_screen_clear(struct auxlcd_screen *screen)
{
	auxlcd_screen_form_feed(screen);
	auxlcd_screen_settle(screen);
}

struct auxlcd_modes auxlcd_default_modes(const struct auxlcd_layout *layout)
{
	return (struct auxlcd_modes){
		.display = true,
		.one_line = layout->rows == 1 && !layout->split_row,
	};
}

/* Undoes everything that a write can do. */
void auxlcd_screen_reset(struct auxlcd_screen *screen)
{
	auxlcd_screen_clear(screen);
	screen->autowrap = true;
	screen->insert = false;
	screen->reverse = false;
	screen->standout = false;
	screen->region = (struct auxlcd_region){ 0, screen->layout.rows };
	screen->saved_cursor = screen->cursor;
	screen->saved_reverse = false;
	screen->modes = auxlcd_default_modes(&screen->layout);
	memset(screen->glyphs, 0, sizeof(screen->glyphs));
	screen->defined_glyphs = 0;
}

static void init_lines(struct auxlcd_line *lines, unsigned int count)
{
	memset(lines, 0, count * sizeof(*lines));
	while (count--)
		memset32(lines[count].cells, AUXLCD_CELL_BLANK, AUXLCD_LINE_CELLS);
}

void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_layout *layout)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = *layout;
	screen->lines = screen->own_lines;
	init_lines(screen->lines, AUXLCD_MAX_ROWS);
	auxlcd_screen_reset(screen);
}

/* Moves the text into the caller's %AUXLCD_SCREEN_ROWS lines, which a small font needs. */
void auxlcd_screen_grow(struct auxlcd_screen *screen, struct auxlcd_line *lines)
{
	init_lines(lines, AUXLCD_SCREEN_ROWS);
	memcpy(lines, screen->own_lines, sizeof(screen->own_lines));
	screen->lines = lines;
}

void auxlcd_screen_rewind_marquees(struct auxlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; row < screen->layout.rows; row++)
		screen->lines[row].marquee = (struct auxlcd_marquee_state){};
}

void auxlcd_screen_set_long_lines(struct auxlcd_screen *screen, enum auxlcd_long_lines mode)
{
	unsigned int row, columns = auxlcd_cursor_columns(screen);

	if (mode == screen->long_lines)
		return;

	screen->long_lines = mode;
	auxlcd_screen_rewind_marquees(screen);

	/* Only while lines wrap does a cursor past the last column wait in that column. */
	if (mode != AUXLCD_LONG_LINES_WRAP) {
		screen->cursor.column += screen->wrap_pending;
		screen->wrap_pending = false;
		return;
	}

	if (screen->cursor.column >= columns) {
		screen->cursor.column = columns - 1;
		screen->wrap_pending = true;
	}

	for (row = 0; row < screen->layout.rows; row++)
		auxlcd_line_erase(&screen->lines[row], auxlcd_shown_columns(screen, row),
				  AUXLCD_LINE_CELLS);
}
