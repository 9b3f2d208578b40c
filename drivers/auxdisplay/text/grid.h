/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The rows and columns that each font makes of a graphic panel.
 */
#ifndef AUXLCD_GRID_H
#define AUXLCD_GRID_H

#include "screen.h"

extern const char *const auxlcd_font_names[AUXLCD_FONTS];

void auxlcd_screen_set_font(struct auxlcd_screen *screen, const struct auxlcd_layout *panel,
			    enum auxlcd_font font);

#endif
