/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_PRINT_H
#define AUXLCD_PRINT_H

#include "screen.h"

/**
 * struct auxlcd_printer - what one stream printed last; all zeroes starts afresh
 * @base: where the last character went, for a mark that may follow it
 * @cell: what was put there, or 0
 * @last: the last code point that was not invisible
 * @emoji: the character started with a pictograph
 * @spelled_number: it was spelled out, and ended in a digit
 */
struct auxlcd_printer {
	struct auxlcd_position base;
	u32 cell;
	u32 last;
	bool emoji;
	bool spelled_number;
};

void auxlcd_print(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 ch);
void auxlcd_print_wcwidth(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 ch);

#endif
