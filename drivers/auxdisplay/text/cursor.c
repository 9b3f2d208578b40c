// SPDX-License-Identifier: GPL-2.0
/*
 * The terminal's cursor: moving it, and printing and erasing where it is.
 *
 * Unless long lines wrap, the cursor follows the text past the edge of the
 * glass, as far as just after the last cell that a line can keep.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "cursor.h"

#define TAB_WIDTH	8

static bool wraps(const struct auxlcd_screen *screen)
{
	return screen->long_lines == AUXLCD_LONG_LINES_WRAP;
}

static unsigned int line_cells(const struct auxlcd_screen *screen)
{
	return wraps(screen) ? screen->layout.columns : AUXLCD_LINE_CELLS;
}

/* After a full row, there is nothing from the cursor on to erase or to move. */
static bool is_past_edge(const struct auxlcd_screen *screen)
{
	return screen->wrap_pending || screen->row_full;
}

static void leave_edge(struct auxlcd_screen *screen)
{
	screen->wrap_pending = false;
	screen->row_full = false;
}

/* Returns the cursor's line for a change, after the scroll that a parked cursor has put off. */
static struct auxlcd_line *edit_line(struct auxlcd_screen *screen)
{
	if (screen->cursor.row == screen->layout.rows) {
		auxlcd_screen_delete_row(screen, 0);
		screen->cursor.row--;
	}

	leave_edge(screen);
	return &screen->lines[screen->cursor.row];
}

/* Goes on from where /dev/lcd stopped, if that wrote last. */
void auxlcd_cursor_take_over(struct auxlcd_screen *screen)
{
	if (!screen->charlcd.valid)
		return;

	screen->charlcd.valid = false;
	auxlcd_cursor_set_column(screen, screen->charlcd.x);
	if (screen->charlcd.x >= screen->layout.columns) {
		screen->wrap_pending = wraps(screen);
		screen->cursor.column += !wraps(screen);
	}
}

void auxlcd_cursor_set_row(struct auxlcd_screen *screen, unsigned long row)
{
	screen->cursor.row = min_t(unsigned long, row, screen->layout.rows - 1);
	leave_edge(screen);
}

void auxlcd_cursor_set_column(struct auxlcd_screen *screen, unsigned long column)
{
	screen->cursor.column = min_t(unsigned long, column, screen->layout.columns - 1);
	leave_edge(screen);
}

/* The edges stop the cursor, but do not pull back one that is parked or out on a long line. */
void auxlcd_cursor_move(struct auxlcd_screen *screen, int down, int right)
{
	struct auxlcd_position *cursor = &screen->cursor;
	int last_row = max(cursor->row, screen->layout.rows - 1);
	int last_column = max(cursor->column, screen->layout.columns - 1);

	cursor->row = clamp((int)cursor->row + down, 0, last_row);
	cursor->column = clamp((int)cursor->column + right, 0, last_column);
	leave_edge(screen);
}

void auxlcd_cursor_tab(struct auxlcd_screen *screen)
{
	unsigned int stop = (screen->cursor.column / TAB_WIDTH + 1) * TAB_WIDTH;

	screen->cursor.column = min(stop, line_cells(screen) - wraps(screen));
}

/* One row down; from the last row, to the imaginary one below it. */
void auxlcd_cursor_index(struct auxlcd_screen *screen)
{
	edit_line(screen);
	screen->cursor.row++;
}

void auxlcd_cursor_reverse_index(struct auxlcd_screen *screen)
{
	if (!screen->cursor.row)
		auxlcd_screen_insert_row(screen, 0);

	auxlcd_cursor_move(screen, -1, 0);
}

void auxlcd_cursor_newline(struct auxlcd_screen *screen)
{
	auxlcd_cursor_index(screen);
	screen->cursor.column = 0;
}

void auxlcd_cursor_save(struct auxlcd_screen *screen)
{
	screen->saved_cursor = screen->cursor;
	screen->saved_reverse = screen->reverse;
}

void auxlcd_cursor_restore(struct auxlcd_screen *screen)
{
	screen->cursor = screen->saved_cursor;
	screen->reverse = screen->saved_reverse;
	leave_edge(screen);
	if (wraps(screen))
		auxlcd_cursor_set_column(screen, screen->cursor.column);
}

/* Fills the next cell, and says @where that is. Returns false if the line is full. */
bool auxlcd_cursor_put(struct auxlcd_screen *screen, u32 cell, struct auxlcd_position *where)
{
	struct auxlcd_line *line;

	if (screen->wrap_pending)
		auxlcd_cursor_newline(screen);

	line = edit_line(screen);
	*where = screen->cursor;
	if (where->column == AUXLCD_LINE_CELLS)
		return false;

	auxlcd_line_put(line, where->column, cell);
	if (wraps(screen) && where->column == screen->layout.columns - 1) {
		screen->wrap_pending = screen->autowrap;
		screen->row_full = true;
	} else {
		screen->cursor.column++;
	}

	return true;
}

void auxlcd_cursor_erase_cells(struct auxlcd_screen *screen, unsigned int count)
{
	unsigned int column = screen->cursor.column;

	if (!is_past_edge(screen))
		auxlcd_line_erase(edit_line(screen), column, column + count);
}

void auxlcd_cursor_erase_line(struct auxlcd_screen *screen, enum auxlcd_erase part)
{
	unsigned int column = screen->cursor.column;

	if (part == AUXLCD_ERASE_TO_END && is_past_edge(screen))
		return;

	auxlcd_line_erase(edit_line(screen), part == AUXLCD_ERASE_TO_END ? column : 0,
			  part == AUXLCD_ERASE_FROM_START ? column + 1 : AUXLCD_LINE_CELLS);
}

void auxlcd_cursor_erase_display(struct auxlcd_screen *screen, enum auxlcd_erase part)
{
	auxlcd_cursor_erase_line(screen, part);
	if (part != AUXLCD_ERASE_TO_END)
		auxlcd_screen_erase_rows(screen, 0, screen->cursor.row);
	if (part != AUXLCD_ERASE_FROM_START)
		auxlcd_screen_erase_rows(screen, screen->cursor.row + 1, screen->layout.rows);
}

/* Inserts blanks at the cursor, or deletes cells there if @right is negative. */
void auxlcd_cursor_slide_cells(struct auxlcd_screen *screen, int right)
{
	unsigned int column = screen->cursor.column, end = line_cells(screen);
	unsigned int count = min_t(unsigned int, abs(right), end - column);
	size_t kept = (end - column - count) * sizeof(u32);
	struct auxlcd_line *line;
	u32 *cells;

	if (is_past_edge(screen))
		return;

	line = edit_line(screen);
	cells = line->cells + column;
	auxlcd_screen_settle(screen);
	line->used = max(line->used, end);
	if (right > 0) {
		memmove(cells + count, cells, kept);
		auxlcd_line_erase(line, column, column + count);
	} else {
		memmove(cells, cells + count, kept);
		auxlcd_line_erase(line, end - count, end);
	}
}

/* Inserts blank rows at the cursor, or deletes rows there if @down is negative. */
void auxlcd_cursor_slide_rows(struct auxlcd_screen *screen, int down)
{
	unsigned int count = min_t(unsigned int, abs(down), screen->layout.rows);

	edit_line(screen);
	while (count--) {
		if (down > 0)
			auxlcd_screen_insert_row(screen, screen->cursor.row);
		else
			auxlcd_screen_delete_row(screen, screen->cursor.row);
	}
}
