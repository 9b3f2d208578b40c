/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Sharing out CGRAM among the shapes that the ROM lacks.
 */
#ifndef AUXLCD_SLOTS_H
#define AUXLCD_SLOTS_H

#include "../chips/frame.h"

/**
 * struct auxlcd_slots - what CGRAM holds, from one frame to the next
 * @shapes: the dots in each slot, as in &auxlcd_glyph.cell; 0 if it is empty
 * @idle: frames since a cell last showed each slot; 0 if one of this frame does
 * @usable: a bit for each slot that this frame may use
 */
struct auxlcd_slots {
	u64 shapes[AUXLCD_GLYPHS];
	u8 idle[AUXLCD_GLYPHS];
	u8 usable;
};

void auxlcd_slots_begin(struct auxlcd_slots *slots, u8 usable);
int auxlcd_slots_keep(struct auxlcd_slots *slots, u64 shape);
int auxlcd_slots_take(struct auxlcd_slots *slots, u64 shape);
void auxlcd_slots_store(const struct auxlcd_slots *slots, u8 *cgram);

#endif
