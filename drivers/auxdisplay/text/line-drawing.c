// SPDX-License-Identifier: GPL-2.0
/*
 * The line-drawing set as terminfo(5) lists it, with the arrows and the block
 * that the Linux console adds.
 */
#include <linux/kernel.h>

#include "line-drawing.h"

static const u16 line_drawing[] = {
	['+'] = 0x2192,	/* right arrow */
	[','] = 0x2190,	/* left arrow */
	['-'] = 0x2191,	/* up arrow */
	['.'] = 0x2193,	/* down arrow */
	['0'] = 0x2588,	/* block */
	['_'] = 0x0020,	/* blank */
	['`'] = 0x25c6,	/* diamond */
	['a'] = 0x2592,	/* chequer board */
	['f'] = 0x00b0,	/* degree */
	['g'] = 0x00b1,	/* plus or minus */
	['h'] = 0x2591,	/* board of squares */
	['i'] = 0x240b,	/* lantern */
	['j'] = 0x2518,	/* lower right corner */
	['k'] = 0x2510,	/* upper right corner */
	['l'] = 0x250c,	/* upper left corner */
	['m'] = 0x2514,	/* lower left corner */
	['n'] = 0x253c,	/* crossing */
	['o'] = 0x23ba,	/* scan line 1 */
	['p'] = 0x23bb,	/* scan line 3 */
	['q'] = 0x2500,	/* horizontal line */
	['r'] = 0x23bc,	/* scan line 7 */
	['s'] = 0x23bd,	/* scan line 9 */
	['t'] = 0x251c,	/* tee pointing right */
	['u'] = 0x2524,	/* tee pointing left */
	['v'] = 0x2534,	/* tee pointing up */
	['w'] = 0x252c,	/* tee pointing down */
	['x'] = 0x2502,	/* vertical line */
	['y'] = 0x2264,	/* less or equal */
	['z'] = 0x2265,	/* greater or equal */
	['{'] = 0x03c0,	/* pi */
	['|'] = 0x2260,	/* not equal */
	['}'] = 0x00a3,	/* pound */
	['~'] = 0x00b7,	/* bullet */
};

/* Returns the character that @ch stands for in the set in use. */
u32 auxlcd_sets_translate(const struct auxlcd_sets *sets, u32 ch)
{
	bool has_lines = sets->shifted ? sets->g1_has_lines : sets->g0_has_lines;

	if (has_lines && ch < ARRAY_SIZE(line_drawing) && line_drawing[ch])
		return line_drawing[ch];

	return ch;
}
