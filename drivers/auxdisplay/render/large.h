/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The large digits of a character panel.
 */
#ifndef AUXLCD_LARGE_H
#define AUXLCD_LARGE_H

#include "../text/viewport.h"
#include "slots.h"

/**
 * struct auxlcd_large - the pieces that one frame builds its large characters of
 * @loaded: the frame has such characters, and room for the pieces that they need
 * @codes: the code of each piece; a blank for a tip that has no slot
 */
struct auxlcd_large {
	bool loaded;
	u8 codes[AUXLCD_GLYPHS];
};

void auxlcd_large_load(struct auxlcd_large *large, const struct auxlcd_viewport *viewport,
		       struct auxlcd_slots *slots);
void auxlcd_large_load_tips(struct auxlcd_large *large, struct auxlcd_slots *slots);
bool auxlcd_large_codes(const struct auxlcd_large *large, enum auxlcd_line_size size, u32 cell,
			u8 *codes);

#endif
