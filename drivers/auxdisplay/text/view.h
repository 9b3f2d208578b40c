/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which cell of the screen each place on the glass shows.
 */
#ifndef AUXLCD_VIEW_H
#define AUXLCD_VIEW_H

#include "marquee.h"
#include "screen.h"

/* Four bytes of UTF-8 a cell, and a newline a row */
#define AUXLCD_SCREEN_READ_MAX	(AUXLCD_MAX_ROWS * (4 * AUXLCD_MAX_COLUMNS + 1))

/**
 * struct auxlcd_view - a screen as seen at one moment
 * @screen: the screen, which must not change while the view is in use
 * @marquees: where the marquee of each row stands
 * @shift: the display shift in effect
 */
struct auxlcd_view {
	const struct auxlcd_screen *screen;
	struct auxlcd_marquee marquees[AUXLCD_MAX_ROWS];
	unsigned int shift;
};

size_t auxlcd_screen_read(const struct auxlcd_screen *screen, char *buf);

void auxlcd_view_init(struct auxlcd_view *view, const struct auxlcd_screen *screen);
u32 auxlcd_view_cell(const struct auxlcd_view *view, unsigned int row, unsigned int column);
u16 auxlcd_view_word(const struct auxlcd_view *view, unsigned int row, unsigned int column);
bool auxlcd_view_find_cursor(const struct auxlcd_view *view, struct auxlcd_position *place);

#endif
