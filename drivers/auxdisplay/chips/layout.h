/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The shape of a panel, what it can do, and where its rows are in display RAM.
 */
#ifndef AUXLCD_LAYOUT_H
#define AUXLCD_LAYOUT_H

#include <linux/types.h>

/* The most that a frame has room for. Probe refuses a panel that needs more. */
#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_COLUMNS	80
#define AUXLCD_MAX_DOT_BYTES	1024
#define AUXLCD_DDRAM_CELLS	80

struct auxlcd_size {
	unsigned int width;
	unsigned int height;
};

/**
 * struct auxlcd_abilities - what only some controllers can do
 * @graphics: show any dot, from &auxlcd_frame.dots, in place of CGRAM
 * @wide_characters: show a character across two cells, from an even column
 * @one_line: join the two lines of display RAM, and drive only the first row
 * @double_height: double every character in the large font. Otherwise that font
 *	is 5x10, and CGRAM holds four glyphs of 16 bytes.
 */
struct auxlcd_abilities {
	bool graphics;
	bool wide_characters;
	bool one_line;
	bool double_height;
};

/**
 * struct auxlcd_ddram - the map of one controller's display RAM
 * @lines: how many lines it has; a display shift rotates each by itself
 * @cells: cells in a line
 * @stride: the distance from one line's address to the next one's
 */
struct auxlcd_ddram {
	unsigned int lines;
	unsigned int cells;
	unsigned int stride;
};

#define AUXLCD_TWO_LINES	{ 2, AUXLCD_DDRAM_CELLS / 2, 0x40 }
#define AUXLCD_ONE_LINE		{ 1, AUXLCD_DDRAM_CELLS, 0x80 }

/**
 * struct auxlcd_layout - one panel, as it was found at probe
 * @rows: rows of text
 * @columns: cells in a row
 * @buffer_columns: cells in a row that /dev/lcd may write, hidden ones included
 * @width: dots in a row of the framebuffer
 * @height: rows of the framebuffer
 * @cell: the size of a cell, in dots
 * @can: what the controller can do
 * @ddram: its display RAM
 * @split_row: the one row is wired as the controller's two lines, side by side
 * @two_controllers: the lower rows belong to a second controller
 */
struct auxlcd_layout {
	unsigned int rows;
	unsigned int columns;
	unsigned int buffer_columns;
	unsigned int width;
	unsigned int height;
	struct auxlcd_size cell;
	struct auxlcd_abilities can;
	struct auxlcd_ddram ddram;
	bool split_row;
	bool two_controllers;
};

/* A second controller's addresses are counted on from the end of the first one's. */
static inline unsigned int auxlcd_ddram_size(const struct auxlcd_ddram *ddram)
{
	return ddram->lines * ddram->stride;
}

/*
 * Returns the address of a row's first cell. Each line holds one row, and further
 * rows continue those lines @buffer_columns on, unless they would then overlap
 * or not fit. Rows past those repeat the addresses, as they do in mainline.
 */
static inline unsigned int auxlcd_row_address(const struct auxlcd_layout *layout,
					      unsigned long row)
{
	const struct auxlcd_ddram *ddram = &layout->ddram;
	unsigned int fold = layout->buffer_columns;

	if (layout->two_controllers)
		fold = auxlcd_ddram_size(ddram);
	else if (layout->rows > ddram->lines &&
		 (fold < layout->columns || fold + layout->columns > ddram->cells))
		fold = layout->columns;

	return row % ddram->lines * ddram->stride + row / ddram->lines % 2 * fold;
}

#endif
