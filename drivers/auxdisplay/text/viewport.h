/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which cell of the screen each place on the glass shows.
 */
#ifndef AUXLCD_VIEWPORT_H
#define AUXLCD_VIEWPORT_H

#include "marquee.h"

/**
 * struct auxlcd_viewport - a screen as seen at one moment
 * @screen: the screen, which must not change while the viewport is in use
 * @marquees: where the marquee of each row stands
 * @shift: the display shift in effect
 */
struct auxlcd_viewport {
	const struct auxlcd_screen *screen;
	struct auxlcd_marquee marquees[AUXLCD_SCREEN_ROWS];
	unsigned int shift;
};

void auxlcd_viewport_init(struct auxlcd_viewport *viewport, const struct auxlcd_screen *screen);
u32 auxlcd_viewport_cell(const struct auxlcd_viewport *viewport, unsigned int row,
			 unsigned int column);
bool auxlcd_viewport_find_cursor(const struct auxlcd_viewport *viewport,
				 struct auxlcd_position *place);

#endif
