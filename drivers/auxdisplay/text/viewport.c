// SPDX-License-Identifier: GPL-2.0
/*
 * The part of a screen that is on the glass, after display shift and marquees.
 */
#include <linux/kernel.h>

#include "ddram.h"
#include "viewport.h"

void auxlcd_viewport_init(struct auxlcd_viewport *viewport, const struct auxlcd_screen *screen)
{
	unsigned int row;

	viewport->screen = screen;
	viewport->shift = screen->shift;
	for (row = 0; row < screen->layout.rows; row++) {
		viewport->marquees[row] = auxlcd_marquee_of(screen, row);
		if (viewport->shift % 2 && auxlcd_row_has_wide(screen, row))
			viewport->shift--;

		/* The halves of a large row glide as one, whenever each was written. */
		if (row && auxlcd_rows_are_halves(screen, row - 1) &&
		    viewport->marquees[row].period == viewport->marquees[row - 1].period)
			viewport->marquees[row] = viewport->marquees[row - 1];
	}
}

/* Turns a place on the glass into the cell that it shows. Returns false if there is none. */
static bool locate(const struct auxlcd_viewport *viewport, struct auxlcd_position *at)
{
	const struct auxlcd_screen *screen = viewport->screen;
	const struct auxlcd_marquee *marquee;

	if (at->row % 2 && auxlcd_is_one_line(screen))
		return false;

	if (viewport->shift) {
		unsigned int address = auxlcd_ddram_address(screen, at->row, at->column);

		address = auxlcd_ddram_shifted(screen, address, viewport->shift);
		*at = auxlcd_ddram_position(screen, address);
	}

	marquee = &viewport->marquees[at->row];
	if (marquee->period)
		at->column = (at->column + marquee->offset) % marquee->period;

	return at->column < AUXLCD_LINE_CELLS;
}

u32 auxlcd_viewport_cell(const struct auxlcd_viewport *viewport, unsigned int row,
			 unsigned int column)
{
	struct auxlcd_position at = { row, column };

	return locate(viewport, &at) ? viewport->screen->lines[at.row].cells[at.column] :
				       AUXLCD_CELL_BLANK;
}

/* Returns false if the cursor is out of view. */
bool auxlcd_viewport_find_cursor(const struct auxlcd_viewport *viewport,
				 struct auxlcd_position *place)
{
	const struct auxlcd_screen *screen = viewport->screen;

	for (place->row = 0; place->row < screen->layout.rows; place->row++) {
		unsigned int columns = auxlcd_shown_columns(screen, place->row);

		for (place->column = 0; place->column < columns; place->column++) {
			struct auxlcd_position at = *place;

			if (locate(viewport, &at) && at.row == screen->cursor.row &&
			    at.column == screen->cursor.column)
				return true;
		}
	}

	return false;
}
