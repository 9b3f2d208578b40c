/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a panel should show, in terms that every controller understands.
 */
#ifndef AUXLCD_FRAME_H
#define AUXLCD_FRAME_H

#include <linux/types.h>

#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_COLUMNS	80
#define AUXLCD_CGRAM_BYTES	64
#define AUXLCD_MAX_DOT_BYTES	1024
#define AUXLCD_MAX_ICON_BYTES	30

/* A cell of a character panel, and of a graphic panel's text, in dots */
#define AUXLCD_CELL_WIDTH		5
#define AUXLCD_CELL_HEIGHT		8
#define AUXLCD_GRAPHIC_CELL_WIDTH	8
#define AUXLCD_GRAPHIC_CELL_HEIGHT	16

/**
 * struct auxlcd_layout - the shape of a panel, fixed at probe
 * @rows: rows of text
 * @columns: cells in a row
 * @buffer_columns: cells in a row of the controller's RAM that mainline's
 *	protocol may write; a display shift brings the hidden ones into view
 * @width: dots in a row of the framebuffer
 * @height: rows of the framebuffer
 * @graphic: the panel has graphics RAM, and takes &auxlcd_frame.dots in place
 *	of &auxlcd_frame.cgram
 * @split_row: the one row is wired as the controller's two lines, side by side
 * @two_controllers: rows 2 and 3 belong to a second controller
 * @double_height: the large font doubles every character, and leaves CGRAM as
 *	it is; without this it is the 5x10 font, with four glyphs of 16 bytes
 */
struct auxlcd_layout {
	unsigned int rows;
	unsigned int columns;
	unsigned int buffer_columns;
	unsigned int width;
	unsigned int height;
	bool graphic;
	bool split_row;
	bool two_controllers;
	bool double_height;
};

/**
 * struct auxlcd_frame - everything that is on the glass at one moment
 * @codes: the ROM code of each visible cell, with any shift already applied.
 *	On a character panel 0 to 7 are CGRAM. On a graphic panel a code is 0x02
 *	to 0x7f, or half of a Chinese character that starts in an even column
 * @cgram: the CGRAM of a character panel, byte for byte. Glyphs that no cell
 *	shows are not sent, so their bytes do not matter
 * @dots: the graphics of a graphic panel: rows of width / 8 bytes, the
 *	leftmost dot in the high bit
 * @shift: cells by which the display has been shifted left, 0 to 79. Only a
 *	hint, which lets a controller move what it already holds
 * @cursor_row: row of the visible cell that has the cursor
 * @cursor_column: its column
 * @cursor: underline that cell
 * @blink: blink that cell
 * @display: false turns every dot off
 * @one_line: drive only the controller's first line
 * @large_font: see &auxlcd_layout.double_height; only ever with @one_line
 * @standby: the panel is blanked, and may save power
 * @contrast: for a controller that sets its own
 * @has_icons: the user has set @icons
 * @icons: icon N is bit N % 8 of byte N / 8
 */
struct auxlcd_frame {
	u8 codes[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	u8 cgram[AUXLCD_CGRAM_BYTES];
	u8 dots[AUXLCD_MAX_DOT_BYTES];
	u8 shift;
	u8 cursor_row;
	u8 cursor_column;
	bool cursor;
	bool blink;
	bool display;
	bool one_line;
	bool large_font;

	bool standby;
	u8 contrast;
	bool has_icons;
	u8 icons[AUXLCD_MAX_ICON_BYTES];
};

#endif
