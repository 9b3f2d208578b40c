/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the terminal does at its cursor.
 */
#ifndef AUXLCD_CURSOR_H
#define AUXLCD_CURSOR_H

#include "screen.h"

/* The values are those of ESC [ J and ESC [ K. */
enum auxlcd_erase {
	AUXLCD_ERASE_TO_END,
	AUXLCD_ERASE_FROM_START,
	AUXLCD_ERASE_ALL,
};

void auxlcd_cursor_take_over(struct auxlcd_screen *screen);
void auxlcd_cursor_begin_full_screen(struct auxlcd_screen *screen);
void auxlcd_cursor_end_full_screen(struct auxlcd_screen *screen);
void auxlcd_cursor_set_region(struct auxlcd_screen *screen, unsigned int top, unsigned int end);
void auxlcd_cursor_set_row(struct auxlcd_screen *screen, unsigned long row);
void auxlcd_cursor_set_column(struct auxlcd_screen *screen, unsigned long column);
void auxlcd_cursor_move(struct auxlcd_screen *screen, int down, int right);
void auxlcd_cursor_tab(struct auxlcd_screen *screen);
void auxlcd_cursor_back_tab(struct auxlcd_screen *screen, unsigned int count);
void auxlcd_cursor_index(struct auxlcd_screen *screen);
void auxlcd_cursor_reverse_index(struct auxlcd_screen *screen);
void auxlcd_cursor_newline(struct auxlcd_screen *screen);
void auxlcd_cursor_save(struct auxlcd_screen *screen);
void auxlcd_cursor_restore(struct auxlcd_screen *screen);

bool auxlcd_cursor_put(struct auxlcd_screen *screen, u32 cell, struct auxlcd_position *where);
void auxlcd_cursor_set_line_size(struct auxlcd_screen *screen, enum auxlcd_line_size size);
void auxlcd_cursor_erase_cells(struct auxlcd_screen *screen, unsigned int count);
void auxlcd_cursor_erase_line(struct auxlcd_screen *screen, enum auxlcd_erase part);
void auxlcd_cursor_erase_display(struct auxlcd_screen *screen, enum auxlcd_erase part);
void auxlcd_cursor_slide_cells(struct auxlcd_screen *screen, int right);
void auxlcd_cursor_slide_rows(struct auxlcd_screen *screen, int down);
void auxlcd_cursor_scroll(struct auxlcd_screen *screen, int down);

#endif
