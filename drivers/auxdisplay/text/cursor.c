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

static unsigned int line_cells(const struct auxlcd_screen *screen)
{
	return auxlcd_screen_wraps(screen) ? auxlcd_cursor_columns(screen) : AUXLCD_LINE_CELLS;
}

/* After a full row, there is nothing from the cursor on to erase or to move. */
static bool is_past_edge(const struct auxlcd_screen *screen)
{
	return screen->wrap_pending || screen->row_full;
}

/* After any move. It may have been to a large row, which has fewer columns. */
static void leave_edge(struct auxlcd_screen *screen)
{
	if (auxlcd_screen_wraps(screen))
		screen->cursor.column = min(screen->cursor.column, line_cells(screen) - 1);

	screen->wrap_pending = false;
	screen->row_full = false;
}

/* Returns the cursor's line for a change, after the scroll that a parked cursor has put off. */
static struct auxlcd_line *edit_line(struct auxlcd_screen *screen)
{
	if (screen->cursor.row == screen->layout.rows) {
		if (screen->region.end == screen->layout.rows)
			auxlcd_screen_delete_row(screen, screen->region.top);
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
	if (screen->charlcd.x >= auxlcd_cursor_columns(screen)) {
		screen->wrap_pending = auxlcd_screen_wraps(screen);
		screen->cursor.column += !auxlcd_screen_wraps(screen);
	}
}

/*
 * A full-screen program keeps its own copy of the screen, so the two must not
 * drift apart. While it writes, every row ends at the edge of the glass, and a
 * line feed on the last row scrolls at once.
 */
void auxlcd_cursor_begin_full_screen(struct auxlcd_screen *screen)
{
	unsigned int columns = auxlcd_cursor_columns(screen);

	if (!auxlcd_screen_wraps(screen) && screen->cursor.column >= columns) {
		screen->cursor.column = columns - 1;
		screen->wrap_pending = true;
	}
	screen->full_screen = true;
}

void auxlcd_cursor_end_full_screen(struct auxlcd_screen *screen)
{
	screen->full_screen = false;
	if (!auxlcd_screen_wraps(screen) && screen->wrap_pending) {
		screen->cursor.column++;
		leave_edge(screen);
	}
}

/* Only the rows from @top up to, but not including, @end scroll from now on. */
void auxlcd_cursor_set_region(struct auxlcd_screen *screen, unsigned int top, unsigned int end)
{
	end = min(end, screen->layout.rows);
	if (top >= end)
		return;

	screen->region = (struct auxlcd_region){ top, end };
	auxlcd_cursor_set_row(screen, 0);
	auxlcd_cursor_set_column(screen, 0);
}

void auxlcd_cursor_set_row(struct auxlcd_screen *screen, unsigned long row)
{
	screen->cursor.row = min_t(unsigned long, row, screen->layout.rows - 1);
	leave_edge(screen);
}

void auxlcd_cursor_set_column(struct auxlcd_screen *screen, unsigned long column)
{
	screen->cursor.column = min_t(unsigned long, column, auxlcd_cursor_columns(screen) - 1);
	leave_edge(screen);
}

/* The edges stop the cursor, but do not pull back one that is parked or out on a long line. */
void auxlcd_cursor_move(struct auxlcd_screen *screen, int down, int right)
{
	struct auxlcd_position *cursor = &screen->cursor;
	int last_row = max(cursor->row, screen->layout.rows - 1);
	int last_column = max(cursor->column, auxlcd_cursor_columns(screen) - 1);

	cursor->row = clamp((int)cursor->row + down, 0, last_row);
	cursor->column = clamp((int)cursor->column + right, 0, last_column);
	leave_edge(screen);
}

void auxlcd_cursor_tab(struct auxlcd_screen *screen)
{
	unsigned int stop = (screen->cursor.column / TAB_WIDTH + 1) * TAB_WIDTH;

	screen->cursor.column = min(stop, line_cells(screen) - auxlcd_screen_wraps(screen));
}

void auxlcd_cursor_back_tab(struct auxlcd_screen *screen, unsigned int count)
{
	unsigned int stops = DIV_ROUND_UP(screen->cursor.column, TAB_WIDTH);

	screen->cursor.column = (stops - min(count, stops)) * TAB_WIDTH;
	leave_edge(screen);
}

/* One row down. At the foot of the screen, the cursor parks on the imaginary row below it. */
void auxlcd_cursor_index(struct auxlcd_screen *screen)
{
	edit_line(screen);
	if (screen->cursor.row + 1 != screen->region.end)
		auxlcd_cursor_move(screen, 1, 0);
	else if (screen->region.end == screen->layout.rows && !screen->full_screen)
		screen->cursor.row++;
	else
		auxlcd_screen_delete_row(screen, screen->region.top);
}

void auxlcd_cursor_reverse_index(struct auxlcd_screen *screen)
{
	if (screen->cursor.row == screen->region.top)
		auxlcd_cursor_scroll(screen, 1);
	else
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

	if (screen->insert)
		auxlcd_cursor_slide_cells(screen, 1);

	auxlcd_line_put(line, where->column, cell);
	if (auxlcd_screen_wraps(screen) && where->column == line_cells(screen) - 1) {
		screen->wrap_pending = screen->autowrap;
		screen->row_full = true;
	} else {
		screen->cursor.column++;
	}

	return true;
}

/* While lines wrap, what no longer fits in the row is lost, as on a VT100. */
void auxlcd_cursor_set_line_size(struct auxlcd_screen *screen, enum auxlcd_line_size size)
{
	unsigned int next = screen->cursor.column + is_past_edge(screen);
	struct auxlcd_line *line = edit_line(screen);

	auxlcd_line_set_size(line, size);
	if (!auxlcd_screen_wraps(screen))
		return;

	auxlcd_line_erase(line, line_cells(screen), AUXLCD_LINE_CELLS);
	screen->cursor.column = min(next, line_cells(screen) - 1);
	screen->row_full = next >= line_cells(screen);
	screen->wrap_pending = screen->row_full && screen->autowrap;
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
	bool home = !screen->cursor.row && !screen->cursor.column && !is_past_edge(screen);

	auxlcd_cursor_erase_line(screen, part);
	if (part == AUXLCD_ERASE_ALL || (part == AUXLCD_ERASE_TO_END && home))
		auxlcd_cursor_set_line_size(screen, AUXLCD_LINE_NORMAL);
	if (part != AUXLCD_ERASE_TO_END)
		auxlcd_screen_erase_rows(screen, 0, screen->cursor.row);
	if (part != AUXLCD_ERASE_FROM_START)
		auxlcd_screen_erase_rows(screen, screen->cursor.row + 1, screen->layout.rows);
}

/* Inserts blanks at the cursor, or deletes cells there if @right is negative. */
void auxlcd_cursor_slide_cells(struct auxlcd_screen *screen, int right)
{
	unsigned int column, end, count;
	struct auxlcd_line *line;
	size_t kept;
	u32 *cells;

	if (is_past_edge(screen))
		return;

	line = edit_line(screen);
	column = screen->cursor.column;
	end = line_cells(screen);
	count = min_t(unsigned int, abs(right), end - column);
	kept = (end - column - count) * sizeof(u32);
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

static void slide_rows(struct auxlcd_screen *screen, unsigned int row, int down)
{
	unsigned int count = min_t(unsigned int, abs(down), screen->layout.rows);

	while (count--) {
		if (down > 0)
			auxlcd_screen_insert_row(screen, row);
		else
			auxlcd_screen_delete_row(screen, row);
	}

	leave_edge(screen);
}

/* Inserts blank rows at the cursor, or deletes rows there if @down is negative. */
void auxlcd_cursor_slide_rows(struct auxlcd_screen *screen, int down)
{
	edit_line(screen);
	if (screen->cursor.row >= screen->region.top && screen->cursor.row < screen->region.end)
		slide_rows(screen, screen->cursor.row, down);
}

/* Moves the whole region down, or up if @down is negative. The cursor stays. */
void auxlcd_cursor_scroll(struct auxlcd_screen *screen, int down)
{
	edit_line(screen);
	slide_rows(screen, screen->region.top, down);
}
