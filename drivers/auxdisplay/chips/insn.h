/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The instruction list: what a controller's code hands to a bus.
 */
#ifndef AUXLCD_INSN_H
#define AUXLCD_INSN_H

#include <linux/types.h>

/* The longest instruction time that may be set; slow ones must fit wait_us. */
#define AUXLCD_MAX_TIME_US	10000

/**
 * struct auxlcd_insn - one byte for the controller
 * @byte: an instruction, or RAM data
 * @wait_us: how long the controller is busy with it
 * @data: RS is high: @byte is for RAM
 * @nibble: on four lines, send only the high half of @byte
 * @timed: the busy flag cannot be trusted before this one
 * @second: it is for the second controller of a 40x4
 */
struct auxlcd_insn {
	u32 byte:8;
	u32 wait_us:20;
	u32 data:1;
	u32 nibble:1;
	u32 timed:1;
	u32 second:1;
};

/**
 * struct auxlcd_wiring - what a controller's code must know of its bus
 * @four_lines: bytes travel as two nibbles
 * @two_controllers: there is a second enable line
 * @byte_us: the least time that the wire takes for one more RAM byte
 * @turn_us: the extra time that it takes to break a run of RAM bytes
 */
struct auxlcd_wiring {
	bool four_lines;
	bool two_controllers;
	unsigned int byte_us;
	unsigned int turn_us;
};

/**
 * struct auxlcd_timing - the time that a controller is allowed
 * @exec_us: for an ordinary instruction
 * @data_us: between two RAM bytes
 * @clear_us: for Clear and the other slow instructions
 */
struct auxlcd_timing {
	unsigned int exec_us;
	unsigned int data_us;
	unsigned int clear_us;
};

/**
 * struct auxlcd_insn_list - an update, as it is being built
 * @insns: room for @capacity instructions
 * @capacity: the controller's worst case
 * @count: instructions so far
 * @wiring: the bus that will carry them
 * @datasheet: the timing at the controller's slowest oscillator
 * @timing: the timing in force
 * @timed: goes into each instruction that is added
 * @second: likewise
 * @settling: the glass's supply is settling, from one slice until the next
 * @switches_on: one of them may switch the display on
 */
struct auxlcd_insn_list {
	struct auxlcd_insn *insns;
	unsigned int capacity;
	unsigned int count;
	struct auxlcd_wiring wiring;
	struct auxlcd_timing datasheet;
	struct auxlcd_timing timing;
	bool timed;
	bool second;
	bool settling;
	bool switches_on;
};

struct auxlcd_timing auxlcd_scale_timing(const struct auxlcd_timing *timing, unsigned int exec_us);

void auxlcd_add_insn(struct auxlcd_insn_list *list, u8 byte);
void auxlcd_add_slow_insn(struct auxlcd_insn_list *list, u8 byte);
void auxlcd_add_nibble(struct auxlcd_insn_list *list, u8 byte);
void auxlcd_add_data(struct auxlcd_insn_list *list, u8 byte);
void auxlcd_add_pause(struct auxlcd_insn_list *list, unsigned int wait_us);
bool auxlcd_resend_is_cheaper(const struct auxlcd_insn_list *list, unsigned int bytes,
			      unsigned int address_insns);

#endif
