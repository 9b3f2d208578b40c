/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel for the suites of the text layer, used as the core uses one.
 */
#ifndef TEXT_PANEL_H
#define TEXT_PANEL_H

#include <kunit/test.h>

#include "render/render.h"
#include "text/charlcd.h"
#include "text/terminal.h"

struct text_panel {
	struct kunit *test;
	struct auxlcd_screen screen;
	struct auxlcd_line lines[AUXLCD_SCREEN_ROWS];
	struct auxlcd_renderer renderer;
	struct auxlcd_terminal terminal;
	struct auxlcd_charlcd charlcd;
	struct auxlcd_frame frame;
	char text[AUXLCD_READ_MAX + 1];
};

/* A string literal, with any NULs in it */
struct text_bytes {
	const u8 *data;
	size_t len;
};

#define BYTES(literal)	{ (const u8 *)(literal), sizeof(literal) - 1 }

/* A stream, and the rows that it gives: "one|two", without trailing blanks or empty rows */
struct text_case {
	const char *name;
	struct text_bytes stream;
	const char *rows;
};

void text_case_name(const struct text_case *text_case, char *name);

struct text_panel *text_panel_of(struct kunit *test, struct auxlcd_layout layout, const char *rom);
struct text_panel *text_panel(struct kunit *test, unsigned int columns, unsigned int rows,
			      const char *rom);
void text_set_rom(struct text_panel *panel, const char *name);

void text_feed(struct text_panel *panel, struct auxlcd_terminal *terminal, const char *stream);

/* These render the frame afterwards. */
void text_render(struct text_panel *panel);
void text_print(struct text_panel *panel, const char *stream);
void text_charlcd(struct text_panel *panel, const char *stream);

/* Rows as in &text_case.rows: from read(), and from the frame's codes */
const char *text_rows(struct text_panel *panel);
const char *text_codes(struct text_panel *panel);

/* The 5x8 dots of a cell that is in CGRAM, or 0; and those of a character in the font */
u64 text_shape(const struct text_panel *panel, unsigned int row, unsigned int column);
u64 text_font_shape(u32 ch);

#define EXPECT_ROWS(panel, rows)	KUNIT_EXPECT_STREQ(test, text_rows(panel), rows)
#define EXPECT_CODES(panel, rows)	KUNIT_EXPECT_STREQ(test, text_codes(panel), rows)

#endif
