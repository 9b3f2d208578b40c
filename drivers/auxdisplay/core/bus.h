/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface that a bus implements, to put an instruction list on the wire.
 */
#ifndef AUXLCD_BUS_H
#define AUXLCD_BUS_H

#include <linux/ktime.h>
#include <linux/pm.h>

#include "../chips/chip.h"

struct auxlcd_bus;

/**
 * struct auxlcd_bus_ops - what a bus does
 * @send: deliver the instructions, each no sooner than the one before allows,
 *	even if that one came in an earlier call. -EAGAIN asks for a whole refresh
 *	at once; if that gives -EAGAIN too, the update fails with -EIO.
 * @attach: optional. Comes before each refresh: check that something answers,
 *	and bring the wires to rest, without sending an instruction.
 * @set_backlight: optional. Comes before each @send: switch a backlight that the bus
 *	itself carries, unless it is so already.
 * @park: optional. The power is about to go; drive no line high.
 *
 * The core makes one call at a time, so a bus needs no lock. All may sleep.
 */
struct auxlcd_bus_ops {
	int (*send)(struct auxlcd_bus *bus, const struct auxlcd_insn *insns, unsigned int count);
	int (*attach)(struct auxlcd_bus *bus);
	int (*set_backlight)(struct auxlcd_bus *bus, bool on);
	void (*park)(struct auxlcd_bus *bus);
};

/**
 * struct auxlcd_bus - the way to one panel; a bus embeds it in its own state
 * @dev: the device that was probed. The core owns its driver data.
 * @controller: what is on it, from the match data
 * @ops: what the bus does
 * @wiring: what the controller's code must know of it
 * @advice: for the log when the bus fails: where it looked, and what to check
 */
struct auxlcd_bus {
	struct device *dev;
	const struct auxlcd_controller *controller;
	const struct auxlcd_bus_ops *ops;
	struct auxlcd_wiring wiring;
	const char *advice;
};

extern const struct dev_pm_ops auxlcd_pm_ops;

void auxlcd_sleep_until(ktime_t deadline);

#endif
