/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A controller: turns the difference between what it holds and a frame into
 * instructions. Nothing in this folder locks or does I/O; after probe, only
 * the panel's worker calls it.
 */
#ifndef AUXLCD_CHIP_H
#define AUXLCD_CHIP_H

#include <linux/types.h>

#include "frame.h"
#include "insn.h"

struct auxlcd_chip;
struct device;

/* What a chip's record of its controller holds where that could be anything */
#define AUXLCD_UNKNOWN		(-1)

/* All three controllers ignore the bus for this long after power or reset. */
#define AUXLCD_POWER_UP_MS	40

/**
 * struct auxlcd_chip_type - a kind of controller
 * @name: as sysfs shows it
 * @default_rom: the character ROM of the commonest modules
 * @size: of the controller's own structure, which starts with &struct auxlcd_chip
 * @max_insns: the most that @restore and @update can add together
 * @icons: how many icons it has
 * @max_contrast: the highest contrast, or 0 if a resistor sets it
 * @has_reset: it has a reset pin
 * @configure: read the device's properties, and fill in the layout, datasheet
 *	timing and contrast. Logs why it fails. May sleep.
 * @restore: forget what is shown, and bring the controller to a known state
 *	from any other. It may blank the glass only on a cold start, which is
 *	the first after probe or resume. @update always follows.
 * @update: add what it takes to show the frame, and assume that it arrives
 */
struct auxlcd_chip_type {
	const char *name;
	const char *default_rom;
	size_t size;
	unsigned int max_insns;
	unsigned int icons;
	unsigned int max_contrast;
	bool has_reset;

	int (*configure)(struct auxlcd_chip *chip, struct device *dev, int supply_uv);
	void (*restore)(struct auxlcd_chip *chip, const struct auxlcd_frame *frame, bool cold);
	void (*update)(struct auxlcd_chip *chip, const struct auxlcd_frame *frame);
};

/**
 * struct auxlcd_chip - the controller, or pair of them, on one panel
 * @type: its kind
 * @layout: the shape of the panel
 * @contrast: the contrast to start with
 * @list: the instructions of the latest auxlcd_chip_plan()
 */
struct auxlcd_chip {
	const struct auxlcd_chip_type *type;
	struct auxlcd_layout layout;
	unsigned int contrast;
	struct auxlcd_insn_list list;
};

/**
 * enum auxlcd_scope - how much an update has to send
 * @AUXLCD_CHANGES: what differs from the last frame
 * @AUXLCD_RESTORE: everything, without blanking the glass
 * @AUXLCD_COLD_START: the datasheet's start-up, then everything
 */
enum auxlcd_scope {
	AUXLCD_CHANGES,
	AUXLCD_RESTORE,
	AUXLCD_COLD_START,
};

extern const struct auxlcd_chip_type auxlcd_hd44780;
extern const struct auxlcd_chip_type auxlcd_st7032;
extern const struct auxlcd_chip_type auxlcd_st7920;

struct auxlcd_chip *devm_auxlcd_chip_create(struct device *dev, const struct auxlcd_chip_type *type,
					    const struct auxlcd_wiring *wiring, int supply_uv);
void auxlcd_chip_plan(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
		      const struct auxlcd_timing *timing, enum auxlcd_scope scope);
unsigned int auxlcd_frame_icons(const struct auxlcd_frame *frame, unsigned int first,
				unsigned int count);

#endif
