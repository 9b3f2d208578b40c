// SPDX-License-Identifier: GPL-2.0
/*
 * A frame first keeps the slots of the shapes that it still shows, and only
 * then takes others, so nothing on the glass loses its slot to a newcomer.
 * Slots go by shape, not by character: equal shapes share one.
 */
#include <linux/kernel.h>

#include "font.h"
#include "slots.h"

/* Starts a frame that may use the slots in the mask @usable. */
void auxlcd_slots_begin(struct auxlcd_slots *slots, u8 usable)
{
	unsigned int slot;

	slots->usable = usable;
	for (slot = 0; slot < AUXLCD_GLYPHS; slot++) {
		if (!(usable & BIT(slot)))
			slots->shapes[slot] = 0;

		slots->idle[slot] = slots->shapes[slot] ? min(slots->idle[slot] + 1, 0xfe) : 0xff;
	}
}

/* Returns the slot that has @shape, now in use, or -1. */
int auxlcd_slots_keep(struct auxlcd_slots *slots, u64 shape)
{
	int slot;

	for (slot = 0; shape && slot < AUXLCD_GLYPHS; slot++) {
		if (slots->shapes[slot] == shape) {
			slots->idle[slot] = 0;
			return slot;
		}
	}

	return -1;
}

/*
 * The same, but gives @shape a slot if one is free. The one idle longest is the
 * least likely to be wanted again, or to be on the glass while it changes.
 */
int auxlcd_slots_take(struct auxlcd_slots *slots, u64 shape)
{
	int slot, best = auxlcd_slots_keep(slots, shape);
	u8 longest = 0;

	if (best >= 0)
		return best;

	for (slot = 0; slot < AUXLCD_GLYPHS; slot++) {
		if ((slots->usable & BIT(slot)) && slots->idle[slot] > longest) {
			longest = slots->idle[slot];
			best = slot;
		}
	}

	if (best >= 0) {
		slots->shapes[best] = shape;
		slots->idle[best] = 0;
	}

	return best;
}

/* Writes the usable slots into @cgram, and leaves the others as they are. */
void auxlcd_slots_store(const struct auxlcd_slots *slots, u8 *cgram)
{
	unsigned int slot, y;

	for (slot = 0; slot < AUXLCD_GLYPHS; slot++, cgram += AUXLCD_GLYPH_HEIGHT)
		for (y = 0; (slots->usable & BIT(slot)) && y < AUXLCD_GLYPH_HEIGHT; y++)
			cgram[y] = auxlcd_shape_row(slots->shapes[slot], y);
}
