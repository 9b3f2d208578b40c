/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The HD44780's instructions that the other controllers kept as they are.
 */
#ifndef AUXLCD_COMMON_INSNS_H
#define AUXLCD_COMMON_INSNS_H

#include <linux/bits.h>

#include "chip.h"

#define INSN_CLEAR		0x01
#define INSN_HOME		0x02

#define INSN_ENTRY_MODE		0x04
#define ENTRY_INCREMENT		BIT(1)

#define INSN_DISPLAY		0x08
#define DISPLAY_ON		BIT(2)
#define DISPLAY_CURSOR		BIT(1)
#define DISPLAY_BLINK		BIT(0)

#define INSN_SHIFT		0x10
#define SHIFT_DISPLAY		BIT(3)
#define SHIFT_RIGHT		BIT(2)

#define INSN_FUNCTION		0x20
#define FUNCTION_8_BITS		BIT(4)
#define FUNCTION_TWO_LINES	BIT(3)
#define FUNCTION_LARGE_FONT	BIT(2)

#define INSN_CGRAM_ADDRESS	0x40
#define INSN_DDRAM_ADDRESS	0x80

/* Sends the instruction that sets a register, unless @shown says it is so already. */
static inline void auxlcd_set_register(struct auxlcd_insn_list *list, s16 *shown, u8 insn)
{
	if (*shown != insn)
		auxlcd_add_insn(list, insn);
	*shown = insn;
}

static inline void auxlcd_set_display(struct auxlcd_insn_list *list, s16 *shown, u8 insn)
{
	/* Writers would wait for the supply, just for a cursor. The next slice sends it. */
	if (list->settling && *shown != AUXLCD_UNKNOWN && (*shown & insn & DISPLAY_ON))
		return;

	list->switches_on |= *shown != insn && (insn & DISPLAY_ON);
	auxlcd_set_register(list, shown, insn);
}

static inline u8 auxlcd_function_insn(const struct auxlcd_insn_list *list,
				      const struct auxlcd_frame *frame)
{
	return INSN_FUNCTION |
	       (list->wiring.four_lines ? 0 : FUNCTION_8_BITS) |
	       (frame->one_line ? 0 : FUNCTION_TWO_LINES) |
	       (frame->large_font ? FUNCTION_LARGE_FONT : 0);
}

static inline u8 auxlcd_display_insn(const struct auxlcd_frame *frame, bool has_cursor)
{
	if (!frame->display || frame->standby)
		return INSN_DISPLAY;

	return INSN_DISPLAY | DISPLAY_ON |
	       (has_cursor && frame->cursor ? DISPLAY_CURSOR : 0) |
	       (has_cursor && frame->blink ? DISPLAY_BLINK : 0);
}

#endif
