// SPDX-License-Identifier: GPL-2.0
/*
 * A new line's marquee starts from its first cell. A line that is written again
 * goes on from where it was, even if a few cells have changed, as a clock's do.
 */
#include <linux/kernel.h>

#include "marquee.h"

/* Blanks between the end of a line and its start */
#define GAP		4

/* A line is new if more than one cell in so many has changed. */
#define NEW_LINE_RATIO	4

/* Whether the row may hold wide characters, which can only move two cells at a time */
bool auxlcd_row_has_wide(const struct auxlcd_screen *screen, unsigned int row)
{
	const struct auxlcd_line *line = &screen->lines[row];
	unsigned int i;

	for (i = 0; screen->layout.can.wide_characters && i < line->used; i++)
		if ((line->cells[i] & AUXLCD_CELL_LEFT) ||
		    auxlcd_cell_raw_code(line->cells[i]) >= 0x80)
			return true;

	return false;
}

/* Returns the length of the row's line if it marquees, and else 0. */
static unsigned int marquee_length(const struct auxlcd_screen *screen, unsigned int row)
{
	const struct auxlcd_line *line = &screen->lines[row];
	unsigned int length;

	if (screen->long_lines != AUXLCD_LONG_LINES_MARQUEE)
		return 0;

	for (length = line->used; length > auxlcd_shown_columns(screen, row); length--)
		if (line->cells[length - 1] != AUXLCD_CELL_BLANK)
			return length;

	return 0;
}

struct auxlcd_marquee auxlcd_marquee_of(const struct auxlcd_screen *screen, unsigned int row)
{
	const struct auxlcd_marquee_state *state = &screen->lines[row].marquee;
	unsigned int length = marquee_length(screen, row);
	struct auxlcd_marquee marquee = {};
	unsigned int i, changed = 0;

	if (!length)
		return marquee;

	for (i = 0; i < AUXLCD_LINE_CELLS; i++)
		changed += state->seen[i] != (u8)screen->lines[row].cells[i];

	marquee.period = length + GAP;
	if (changed * NEW_LINE_RATIO <= length && state->offset < marquee.period)
		marquee.offset = state->offset;

	if (auxlcd_row_has_wide(screen, row)) {
		marquee.period = round_down(marquee.period, 2);
		marquee.offset = round_down(marquee.offset, 2);
	}

	return marquee;
}

/* Whether some row needs auxlcd_screen_step_marquee() */
bool auxlcd_screen_has_marquee(const struct auxlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; row < screen->layout.rows; row++)
		if (marquee_length(screen, row))
			return true;

	return false;
}

/* Moves each long line one character to the left. */
void auxlcd_screen_step_marquee(struct auxlcd_screen *screen)
{
	unsigned int row, i;

	for (row = 0; row < screen->layout.rows; row++) {
		struct auxlcd_marquee marquee = auxlcd_marquee_of(screen, row);
		struct auxlcd_marquee_state *state = &screen->lines[row].marquee;
		unsigned int step = auxlcd_row_has_wide(screen, row) ? 2 : 1;

		if (!marquee.period)
			continue;

		state->offset = (marquee.offset + step) % marquee.period;
		for (i = 0; i < AUXLCD_LINE_CELLS; i++)
			state->seen[i] = screen->lines[row].cells[i];
	}
}
