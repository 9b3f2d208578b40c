// SPDX-License-Identifier: GPL-2.0
/*
 * Display RAM is two lines of 40 cells, at 0x00 and 0x40, or one line of 80.
 * Rows 2 and 3 continue rows 0 and 1, unless a second controller has them;
 * its addresses are given the top bit here.
 */
#include <linux/kernel.h>

#include "ddram.h"

#define SECOND_LINE		0x40
#define SECOND_CONTROLLER	0x80
#define ADDRESS_MASK		0x7f
#define LINE_CELLS		(AUXLCD_DDRAM_CELLS / 2)

/* Whether the controller drives only its first line */
bool auxlcd_is_one_line(const struct auxlcd_screen *screen)
{
	if (screen->layout.graphic)
		return false;

	return screen->modes.one_line || (screen->modes.large_font && screen->layout.double_height);
}

static unsigned int line_cells(const struct auxlcd_screen *screen)
{
	/* A split row counts as one line, so that text shifts across its middle. */
	if (screen->layout.split_row)
		return AUXLCD_DDRAM_CELLS;

	if (screen->modes.large_font && screen->layout.double_height)
		return LINE_CELLS;

	return auxlcd_is_one_line(screen) ? AUXLCD_DDRAM_CELLS : LINE_CELLS;
}

/* Returns the address of the first cell in the line that has @address. */
static u8 line_start(const struct auxlcd_screen *screen, u8 address)
{
	if (line_cells(screen) == AUXLCD_DDRAM_CELLS)
		return address & SECOND_CONTROLLER;

	return address & (SECOND_CONTROLLER | SECOND_LINE);
}

static unsigned int third_row(const struct auxlcd_layout *layout)
{
	if (layout->two_controllers)
		return SECOND_CONTROLLER;

	/* Rows that are on the glass must neither overlap nor leave the line. */
	if (layout->rows > 2 && (layout->buffer_columns < layout->columns ||
				 layout->buffer_columns + layout->columns > LINE_CELLS))
		return layout->columns;

	return layout->buffer_columns;
}

/* As in mainline, only the two low bits of @row count. */
u8 auxlcd_ddram_address(const struct auxlcd_screen *screen, unsigned long row, unsigned int column)
{
	unsigned int address = column;

	if (row & 1)
		address += SECOND_LINE;
	if (row & 2)
		address += third_row(&screen->layout);

	return screen->layout.two_controllers ? address : address & ADDRESS_MASK;
}

/* Returns the address that a display shift brings to the place of @address. */
u8 auxlcd_ddram_shifted(const struct auxlcd_screen *screen, u8 address, unsigned int shift)
{
	u8 start = line_start(screen, address);

	return start + (address - start + shift) % line_cells(screen);
}

/* Moves the address counter by @step, 1 or -1. It leaves each line for the other. */
u8 auxlcd_ddram_step(const struct auxlcd_screen *screen, u8 address, int step)
{
	unsigned int last = line_cells(screen) - 1;
	u8 start = line_start(screen, address);
	u8 other = line_start(screen, address ^ SECOND_LINE);

	if (step > 0 && address == start + last)
		return other;
	if (step < 0 && address == start)
		return other + last;

	return (address & SECOND_CONTROLLER) | ((address + step) & ADDRESS_MASK);
}

/* The line of 80 is the two of 40, end to end. Rows are found in the panel's usual mode. */
static u8 usual_address(const struct auxlcd_screen *screen, u8 address)
{
	unsigned int offset = address & ADDRESS_MASK;

	if (line_cells(screen) == LINE_CELLS) {
		if (screen->layout.rows == 1 && offset >= SECOND_LINE)
			return address - (SECOND_LINE - LINE_CELLS);
	} else if (screen->layout.rows > 1 && offset >= LINE_CELLS && offset < AUXLCD_DDRAM_CELLS) {
		return address + (SECOND_LINE - LINE_CELLS);
	}

	return address;
}

/* RAM that is not on the glass is kept past the end of the row before it. */
struct auxlcd_position auxlcd_ddram_position(const struct auxlcd_screen *screen, u8 address)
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
