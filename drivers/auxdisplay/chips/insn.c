// SPDX-License-Identifier: GPL-2.0
/*
 * Building an instruction list, and the time that each entry needs.
 */
#include <linux/bug.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "insn.h"

/* Every time that the oscillator sets stays in proportion to the instruction time. */
struct auxlcd_timing auxlcd_scale_timing(const struct auxlcd_timing *timing, unsigned int exec_us)
{
	return (struct auxlcd_timing) {
		.exec_us = exec_us,
		.data_us = DIV_ROUND_UP(timing->data_us * exec_us, timing->exec_us),
		.clear_us = DIV_ROUND_UP(timing->clear_us * exec_us, timing->exec_us),
	};
}

static struct auxlcd_insn *last_insn(struct auxlcd_insn_list *list)
{
	return &list->insns[list->count - 1];
}

static void append(struct auxlcd_insn_list *list, u8 byte, bool data, unsigned int wait_us)
{
	if (WARN_ON_ONCE(list->count == list->capacity))
		return;

	list->insns[list->count++] = (struct auxlcd_insn) {
		.byte = byte,
		.wait_us = wait_us,
		.data = data,
		.timed = list->timed,
		.second = list->second,
	};
}

void auxlcd_add_insn(struct auxlcd_insn_list *list, u8 byte)
{
	append(list, byte, false, list->timing.exec_us);
}

void auxlcd_add_slow_insn(struct auxlcd_insn_list *list, u8 byte)
{
	append(list, byte, false, list->timing.clear_us);
}

/* One enable pulse, which a controller in 8-bit mode takes for a whole instruction */
void auxlcd_add_nibble(struct auxlcd_insn_list *list, u8 byte)
{
	auxlcd_add_insn(list, byte);
	last_insn(list)->nibble = true;
}

void auxlcd_add_data(struct auxlcd_insn_list *list, u8 byte)
{
	unsigned int full_us = auxlcd_scale_timing(&list->datasheet, list->timing.exec_us).data_us;

	/* A short data time holds between RAM bytes, and not after the last one. */
	if (list->count && last_insn(list)->data)
		last_insn(list)->wait_us = list->timing.data_us;

	append(list, byte, true, max(list->timing.data_us, full_us));
}

/* Lengthens the last instruction to a wait that no timing property may shorten. */
void auxlcd_add_pause(struct auxlcd_insn_list *list, unsigned int wait_us)
{
	struct auxlcd_insn *last = last_insn(list);

	last->wait_us = max_t(unsigned int, last->wait_us, wait_us);
}

/* Is it quicker to write @bytes that have not changed than to address past them? */
bool auxlcd_resend_is_cheaper(const struct auxlcd_insn_list *list, unsigned int bytes,
			      unsigned int address_insns)
{
	unsigned int data_us = max(list->timing.data_us, list->wiring.byte_us);
	unsigned int exec_us = max(list->timing.exec_us, list->wiring.byte_us);

	return bytes * data_us < address_insns * exec_us + list->wiring.turn_us;
}
