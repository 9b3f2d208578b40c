/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The marquee, which moves a line that is longer than the glass through its row.
 */
#ifndef AUXLCD_MARQUEE_H
#define AUXLCD_MARQUEE_H

#include "screen.h"

/**
 * struct auxlcd_marquee - the part of a line that its row shows
 * @offset: the cell at the left edge
 * @period: cells after which the line comes round again; 0 if it stands still
 */
struct auxlcd_marquee {
	unsigned int offset;
	unsigned int period;
};

bool auxlcd_screen_has_marquee(const struct auxlcd_screen *screen);
void auxlcd_screen_step_marquee(struct auxlcd_screen *screen);

struct auxlcd_marquee auxlcd_marquee_of(const struct auxlcd_screen *screen, unsigned int row);
bool auxlcd_row_has_wide(const struct auxlcd_screen *screen, unsigned int row);

#endif
