/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_PRINT_H
#define AUXLCD_PRINT_H

#include "screen.h"

/**
 * struct auxlcd_printer - what one stream printed last; all zeroes starts afresh
 * @base: where the last character went, for an accent that may follow it
 * @has_base: nothing else has come since that character
 */
struct auxlcd_printer {
	struct auxlcd_position base;
	bool has_base;
};

void auxlcd_print(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 ch);

#endif
