/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a panel should show, in terms that every controller understands.
 */
#ifndef AUXLCD_FRAME_H
#define AUXLCD_FRAME_H

#include "layout.h"

#define AUXLCD_MAX_ICON_BYTES	30

/* CGRAM has room for eight glyphs of 5x8 dots, a byte for each row. */
#define AUXLCD_GLYPHS		8
#define AUXLCD_GLYPH_WIDTH	5
#define AUXLCD_GLYPH_HEIGHT	8
#define AUXLCD_CGRAM_BYTES	(AUXLCD_GLYPHS * AUXLCD_GLYPH_HEIGHT)

/* A code is a byte. Those below the first ROM code show CGRAM, twice over. */
#define AUXLCD_ROM_CODES	256
#define AUXLCD_FIRST_ROM_CODE	0x10

/**
 * struct auxlcd_frame - everything that is on the glass at one moment
 * @codes: the ROM code of each visible cell, with any shift already applied.
 *	On a character panel 0 to 7 are CGRAM. On a graphic panel a code is 0x02
 *	to 0x7f, or half of a wide character that starts in an even column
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
 * @large_font: see &auxlcd_abilities.double_height; only ever with @one_line
 * @standby: the panel is blanked, and may save power
 * @rom: the ROM that @codes are for, as an index of &auxlcd_chip.roms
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
	u8 rom;
	u8 contrast;
	bool has_icons;
	u8 icons[AUXLCD_MAX_ICON_BYTES];
};

#endif
