/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The text that a panel holds, as characters, whichever device wrote it.
 */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../chips/frame.h"
#include "cluster.h"

/* The most that a font makes of a panel: 64 dots in rows of six */
#define AUXLCD_SCREEN_ROWS	10

/* The longest line that a row keeps for a marquee or a display shift */
#define AUXLCD_LINE_CELLS	256

/* A cell is a code point, or the number of a cluster, and these flags. */
#define AUXLCD_CELL_CHAR	0x001fffffU
#define AUXLCD_CELL_REVERSE	0x01000000U
#define AUXLCD_CELL_LEFT	0x02000000U	/* half of a wide character */
#define AUXLCD_CELL_RIGHT	0x04000000U
#define AUXLCD_CELL_STALE	0x08000000U	/* cleared, but still on the glass */
#define AUXLCD_CELL_BLANK	((u32)' ')

/* The private-use character that stands for a ROM code or a user glyph */
#define AUXLCD_RAW(code)	(0xf000U + (code))

enum auxlcd_long_lines {
	AUXLCD_LONG_LINES_WRAP,
	AUXLCD_LONG_LINES_CLIP,
	AUXLCD_LONG_LINES_MARQUEE,
};

/* All but the first need a graphic panel. */
enum auxlcd_font {
	AUXLCD_FONT_ROM,
	AUXLCD_FONT_6X8,
	AUXLCD_FONT_5X8,
	AUXLCD_FONT_4X6,
	AUXLCD_FONTS
};

/* DEC's line sizes. In all but the first, a cell takes two columns of the glass. */
enum auxlcd_line_size {
	AUXLCD_LINE_NORMAL,
	AUXLCD_LINE_DOUBLE_WIDTH,
	AUXLCD_LINE_UPPER_HALF,
	AUXLCD_LINE_LOWER_HALF,
};

enum auxlcd_backlight_request {
	AUXLCD_BACKLIGHT_ON		= BIT(0),
	AUXLCD_BACKLIGHT_OFF	= BIT(1),
	AUXLCD_BACKLIGHT_FLASH	= BIT(2),
};

/**
 * struct auxlcd_position - a cell of the screen
 * @row: its line
 * @column: its place in that line, which may be past the edge of the glass
 */
struct auxlcd_position {
	unsigned int row;
	unsigned int column;
};

/**
 * struct auxlcd_region - the rows that scroll
 * @top: the first of them
 * @end: the row after the last of them
 */
struct auxlcd_region {
	unsigned int top;
	unsigned int end;
};

/**
 * struct auxlcd_marquee_state - how far the marquee of one row has come
 * @seen: the low byte of each cell at the last step, to tell a new line from
 *	one that was written again
 * @offset: the cell at the left edge of the glass
 */
struct auxlcd_marquee_state {
	u8 seen[AUXLCD_LINE_CELLS];
	unsigned int offset;
};

/**
 * struct auxlcd_line - the text of one row
 * @cells: the text
 * @used: all cells from this one on are blank, which keeps short lines cheap
 * @size: how large the row shows
 * @stale_size: a form feed has made the row normal, but its old text is still
 *	on the glass at @size
 * @marquee: how far it has moved; this stays with the row when text scrolls
 */
struct auxlcd_line {
	u32 cells[AUXLCD_LINE_CELLS];
	unsigned int used;
	enum auxlcd_line_size size;
	bool stale_size;
	struct auxlcd_marquee_state marquee;
};

/**
 * struct auxlcd_charlcd_cursor - the cursor as mainline's driver has it
 * @x: the column where that driver believes it to be
 * @y: and the row; neither is limited to the screen
 * @address: where the controller has it, which is not always the same place
 * @valid: /dev/lcd wrote last
 */
struct auxlcd_charlcd_cursor {
	unsigned long x;
	unsigned long y;
	unsigned int address;
	bool valid;
};

/**
 * struct auxlcd_modes - what the charlcd commands switch
 * @display: the text is shown
 * @cursor: the cursor is an underline
 * @blink: the cursor is a blinking block
 * @one_line: one-line mode was asked for
 * @large_font: the large font was asked for
 */
struct auxlcd_modes {
	bool display;
	bool cursor;
	bool blink;
	bool one_line;
	bool large_font;
};

/**
 * struct auxlcd_screen - a panel's text; the caller serialises all access
 * @layout: the shape of the panel, with the rows and columns of @font
 * @font: the font
 * @lines: the text of each row: @own_lines, until auxlcd_screen_grow()
 * @own_lines: enough for the controller's own font
 * @clusters: the characters in it that have several code points
 * @long_lines: what becomes of text past the last column
 * @cursor: where the next character goes; row &auxlcd_layout.rows is the
 *	imaginary one where a newline parks it
 * @wrap_pending: the last column is full, and the next character wraps
 * @row_full: the last column was written just now, whether or not a wrap is
 *	pending. The cursor shows there, but counts as past the end of the row.
 * @autowrap: without it, characters pile up in the last column
 * @insert: new characters push the rest of their row to the right
 * @reverse: new characters are in reverse video
 * @standout: @reverse is on only because italics were asked for
 * @region: the rows that scroll
 * @full_screen: see auxlcd_cursor_begin_full_screen(); never set between writes
 * @saved_cursor: @cursor at the last save
 * @saved_reverse: @reverse at the last save
 * @charlcd: the cursor of /dev/lcd
 * @modes: see &struct auxlcd_modes
 * @shift: cells by which the display has been shifted left, 0 to 79
 * @glyphs: the user's glyphs, laid out as CGRAM
 * @defined_glyphs: a bit for each glyph that the user has defined
 * @stale: some cell may have %AUXLCD_CELL_STALE, or some line a stale size
 * @form_feeds: counts them, so that one can be told from the next
 * @backlight: what the charlcd commands have asked of it; the caller clears this
 */
struct auxlcd_screen {
	struct auxlcd_layout layout;
	enum auxlcd_font font;
	struct auxlcd_line *lines;
	struct auxlcd_line own_lines[AUXLCD_MAX_ROWS];
	struct auxlcd_clusters clusters;
	enum auxlcd_long_lines long_lines;

	struct auxlcd_position cursor;
	bool wrap_pending;
	bool row_full;
	bool autowrap;
	bool insert;
	bool reverse;
	bool standout;
	struct auxlcd_region region;
	bool full_screen;
	struct auxlcd_position saved_cursor;
	bool saved_reverse;
	struct auxlcd_charlcd_cursor charlcd;

	struct auxlcd_modes modes;
	u8 shift;
	u8 glyphs[AUXLCD_CGRAM_BYTES];
	u8 defined_glyphs;
	bool stale;
	unsigned int form_feeds;
	enum auxlcd_backlight_request backlight;
};

/* Returns the ROM code that a cell stands for, or -1 if it holds a character. */
static inline int auxlcd_cell_raw_code(u32 cell)
{
	u32 code = (cell & AUXLCD_CELL_CHAR) - AUXLCD_RAW(0);

	return code < AUXLCD_ROM_CODES ? (int)code : -1;
}

static inline bool auxlcd_screen_wraps(const struct auxlcd_screen *screen)
{
	return screen->long_lines == AUXLCD_LONG_LINES_WRAP || screen->full_screen;
}

static inline bool auxlcd_screen_has_glyph(const struct auxlcd_screen *screen, u32 code)
{
	return code < AUXLCD_GLYPHS && (screen->defined_glyphs & BIT(code));
}

/* Returns the column of the glass at which a place in a row starts. */
static inline unsigned int auxlcd_glass_column(const struct auxlcd_screen *screen, unsigned int row,
					       unsigned int column)
{
	return screen->lines[row].size == AUXLCD_LINE_NORMAL ? column : 2 * column;
}

/* Whether @row and the next are the two halves of one large row */
static inline bool auxlcd_rows_are_halves(const struct auxlcd_screen *screen, unsigned int row)
{
	return row + 1 < screen->layout.rows && screen->lines[row].size == AUXLCD_LINE_UPPER_HALF &&
	       screen->lines[row + 1].size == AUXLCD_LINE_LOWER_HALF;
}

unsigned int auxlcd_shown_columns(const struct auxlcd_screen *screen, unsigned int row);
unsigned int auxlcd_cursor_columns(const struct auxlcd_screen *screen);
void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_layout *layout);
void auxlcd_screen_grow(struct auxlcd_screen *screen, struct auxlcd_line *lines);
void auxlcd_screen_rewind_marquees(struct auxlcd_screen *screen);
void auxlcd_screen_set_long_lines(struct auxlcd_screen *screen, enum auxlcd_long_lines mode);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
bool auxlcd_screen_has_stale(const struct auxlcd_screen *screen);
void auxlcd_screen_settle(struct auxlcd_screen *screen);
struct auxlcd_modes auxlcd_default_modes(const struct auxlcd_layout *layout);
void auxlcd_screen_reset(struct auxlcd_screen *screen);
void auxlcd_screen_form_feed(struct auxlcd_screen *screen);
void auxlcd_screen_erase_rows(struct auxlcd_screen *screen, unsigned int from, unsigned int to);
void auxlcd_screen_delete_row(struct auxlcd_screen *screen, unsigned int row);
void auxlcd_screen_insert_row(struct auxlcd_screen *screen, unsigned int row);
void auxlcd_line_set_size(struct auxlcd_line *line, enum auxlcd_line_size size);
void auxlcd_line_put(struct auxlcd_line *line, unsigned int column, u32 cell);
void auxlcd_line_erase(struct auxlcd_line *line, unsigned int from, unsigned int to);

#endif
