// SPDX-License-Identifier: GPL-2.0
/*
 * Turns a character into cells at the cursor.
 */
#include "cursor.h"
#include "print.h"
#include "unicode.h"

static bool put_wide(struct auxlcd_screen *screen, u32 ch, struct auxlcd_position *where)
{
	unsigned int column = screen->cursor.column;
	struct auxlcd_position right;

	if (column % 2 && !screen->wrap_pending) {
		auxlcd_cursor_put(screen, AUXLCD_CELL_BLANK, where);
		/* Without autowrap, the last two columns take it. */
		if (screen->cursor.column == column && !screen->wrap_pending)
			screen->cursor.column--;
	}

	return auxlcd_cursor_put(screen, ch | AUXLCD_CELL_LEFT, where) &&
	       auxlcd_cursor_put(screen, AUXLCD_CELL_BLANK | AUXLCD_CELL_RIGHT, &right);
}

void auxlcd_print(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 ch)
{
	const struct auxlcd_abilities *can = &screen->layout.can;
	struct auxlcd_position *at = &printer->base;

	if (auxlcd_is_zero_width(ch)) {
		u32 *base = screen->lines[at->row].cells + at->column;

		if (printer->has_base)
			*base = (*base & ~AUXLCD_CELL_CHAR) |
				auxlcd_compose(*base & AUXLCD_CELL_CHAR, ch);
	} else if (can->wide_characters && auxlcd_is_wide(ch)) {
		printer->has_base = put_wide(screen, ch, at);
	} else {
		if (screen->reverse && can->graphics)
			ch |= AUXLCD_CELL_REVERSE;
		printer->has_base = auxlcd_cursor_put(screen, ch, at);
	}
}
