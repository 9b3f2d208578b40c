/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The VT100's line-drawing set, in which curses draws its boxes.
 */
#ifndef AUXLCD_LINE_DRAWING_H
#define AUXLCD_LINE_DRAWING_H

#include <linux/types.h>

/* The name of the set, after ESC ( or ESC ) */
#define AUXLCD_LINE_DRAWING_SET	'0'

/**
 * struct auxlcd_sets - a terminal's two character sets, each either text or lines
 * @g0_has_lines: the usual set, which ESC ( chooses
 * @g1_has_lines: the other set, which ESC ) chooses
 * @shifted: the other set is in use, from a shift-out to a shift-in
 */
struct auxlcd_sets {
	bool g0_has_lines;
	bool g1_has_lines;
	bool shifted;
};

u32 auxlcd_sets_translate(const struct auxlcd_sets *sets, u32 ch);

#endif
