/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The text RAM, user glyphs, shift and cursor of the HD44780 and its kin.
 */
#ifndef AUXLCD_CHARACTER_H
#define AUXLCD_CHARACTER_H

#include "chip.h"

/*
 * An address before each byte of CGRAM and, in two passes, of DDRAM; half a
 * line of shifts; and a start-up sequence.
 */
#define AUXLCD_CHARACTER_MAX_INSNS \
	(2 * (AUXLCD_CGRAM_BYTES + 2 * AUXLCD_DDRAM_CELLS) + AUXLCD_DDRAM_CELLS / 2 + 16)

#define AUXLCD_CHARACTER_RAM_BYTES	(AUXLCD_CGRAM_BYTES + AUXLCD_DDRAM_CELLS)

/**
 * struct auxlcd_character - what one controller holds; its signed members
 *	may be %AUXLCD_UNKNOWN
 * @ddram: its cells, in the order in which the address counter visits them
 * @cgram: its user glyphs
 * @ddram_index: the address counter, as an index of @ddram
 * @cgram_index: the address counter, as an index of @cgram
 * @function: the last function set
 * @display: the last display control instruction
 * @shift: cells by which the display is shifted left
 * @one_line: the mode in which @ddram was written
 * @map: the lines of @ddram in that mode
 */
struct auxlcd_character {
	s16 ddram[AUXLCD_DDRAM_CELLS];
	s16 cgram[AUXLCD_CGRAM_BYTES];
	s16 ddram_index;
	s16 cgram_index;
	s16 function;
	s16 display;
	unsigned int shift;
	bool one_line;
	struct auxlcd_ddram map;
};

extern const struct auxlcd_geometry auxlcd_hd44780_geometries[];

void auxlcd_character_start(struct auxlcd_chip *chip, struct auxlcd_character *shown,
			    const struct auxlcd_frame *frame, bool cold);
void auxlcd_character_note_home(struct auxlcd_chip *chip, struct auxlcd_character *shown,
				const struct auxlcd_frame *frame, bool clear);
void auxlcd_character_forget_text(struct auxlcd_character *shown);
unsigned int auxlcd_character_forget(struct auxlcd_character *shown, unsigned int byte);
void auxlcd_character_update(struct auxlcd_chip *chip, struct auxlcd_character *shown,
			     const struct auxlcd_frame *frame);

/* Returns 1 if the byte was known until now. */
static inline unsigned int auxlcd_forget(s16 *shown)
{
	bool known = *shown != AUXLCD_UNKNOWN;

	*shown = AUXLCD_UNKNOWN;

	return known;
}

/* For a controller that has moved the address counter to a RAM of its own */
static inline void auxlcd_character_forget_address(struct auxlcd_character *shown)
{
	shown->ddram_index = AUXLCD_UNKNOWN;
	shown->cgram_index = AUXLCD_UNKNOWN;
}

#endif
