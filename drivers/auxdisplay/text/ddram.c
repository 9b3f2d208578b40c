// SPDX-License-Identifier: GPL-2.0
/*
 * Follows a controller's address counter and display shift. The map of its RAM
 * is the panel's layout, except where a mode joins the lines into one.
 */
#include <linux/kernel.h>

#include "ddram.h"

/* Whether the controller drives only its first line */
bool auxlcd_is_one_line(const struct auxlcd_screen *screen)
{
	const struct auxlcd_abilities *can = &screen->layout.can;

	return can->one_line &&
	       (screen->modes.one_line || (screen->modes.large_font && can->double_height));
}

static bool lines_are_joined(const struct auxlcd_screen *screen)
{
	/* A split row counts as one line, so that text shifts across its middle. */
	return screen->layout.split_row ||
	       (auxlcd_is_one_line(screen) &&
		!(screen->modes.large_font && screen->layout.can.double_height));
}

static const struct auxlcd_ddram *current_map(const struct auxlcd_screen *screen)
{
	static const struct auxlcd_ddram one_line = AUXLCD_ONE_LINE;

	return lines_are_joined(screen) ? &one_line : &screen->layout.ddram;
}

unsigned int auxlcd_ddram_address(const struct auxlcd_screen *screen, unsigned long row,
				  unsigned int column)
{
	const struct auxlcd_layout *layout = &screen->layout;

	return (auxlcd_row_address(layout, row) + column) %
	       (auxlcd_ddram_size(&layout->ddram) << layout->two_controllers);
}

/* Returns the address that a display shift brings to the place of @address. */
unsigned int auxlcd_ddram_shifted(const struct auxlcd_screen *screen, unsigned int address,
				  unsigned int shift)
{
	const struct auxlcd_ddram *map = current_map(screen);
	unsigned int offset = address % map->stride;

	return address - offset + (offset + shift) % map->cells;
}

/* Moves the address counter by @step, 1 or -1. From the end of a line it goes to the next. */
unsigned int auxlcd_ddram_step(const struct auxlcd_screen *screen, unsigned int address, int step)
{
	const struct auxlcd_ddram *map = current_map(screen);
	unsigned int size = auxlcd_ddram_size(map);

	if (address % map->stride == (step > 0 ? map->cells - 1 : 0))
		step *= (int)(map->stride - map->cells + 1);

	return address - address % size + (address + size + step) % size;
}

/* A joined line is the two lines, end to end. Rows are found in the panel's usual mode. */
static unsigned int usual_address(const struct auxlcd_screen *screen, unsigned int address)
{
	const struct auxlcd_layout *layout = &screen->layout;
	const struct auxlcd_ddram *map = &layout->ddram;
	unsigned int offset = address % auxlcd_ddram_size(map);

	if (!lines_are_joined(screen)) {
		if (layout->rows == 1 && offset >= map->stride)
			return address - (map->stride - map->cells);
	} else if (layout->rows > 1 && offset >= map->cells && offset < AUXLCD_DDRAM_CELLS) {
		return address + (map->stride - map->cells);
	}

	return address;
}

/* RAM that is not on the glass is kept past the end of the row before it. */
struct auxlcd_position auxlcd_ddram_position(const struct auxlcd_screen *screen,
					     unsigned int address)
{
	struct auxlcd_position position = { .column = UINT_MAX };
	unsigned int row;

	address = usual_address(screen, address);
	for (row = 0; row < screen->layout.rows; row++) {
		unsigned int column = address - auxlcd_ddram_address(screen, row, 0);

		if (column < position.column)
			position = (struct auxlcd_position){ row, column };
	}

	return position;
}
