/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A screen as display RAM, which is how display shifts and /dev/lcd see it.
 */
#ifndef AUXLCD_DDRAM_H
#define AUXLCD_DDRAM_H

#include "screen.h"

bool auxlcd_is_one_line(const struct auxlcd_screen *screen);
unsigned int auxlcd_ddram_address(const struct auxlcd_screen *screen, unsigned long row,
				  unsigned int column);
unsigned int auxlcd_ddram_shifted(const struct auxlcd_screen *screen, unsigned int address,
				  unsigned int shift);
unsigned int auxlcd_ddram_step(const struct auxlcd_screen *screen, unsigned int address, int step);
struct auxlcd_position auxlcd_ddram_position(const struct auxlcd_screen *screen,
					     unsigned int address);

#endif
