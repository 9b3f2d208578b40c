/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A screen as the display RAM of an HD44780, which is how display shifts and
 * mainline's protocol see it on every kind of panel.
 */
#ifndef AUXLCD_DDRAM_H
#define AUXLCD_DDRAM_H

#include "screen.h"

#define AUXLCD_DDRAM_CELLS	80

bool auxlcd_is_one_line(const struct auxlcd_screen *screen);
u8 auxlcd_ddram_address(const struct auxlcd_screen *screen, unsigned long row, unsigned int column);
u8 auxlcd_ddram_shifted(const struct auxlcd_screen *screen, u8 address, unsigned int shift);
u8 auxlcd_ddram_step(const struct auxlcd_screen *screen, u8 address, int step);
struct auxlcd_position auxlcd_ddram_position(const struct auxlcd_screen *screen, u8 address);

#endif
