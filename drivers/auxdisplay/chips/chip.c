// SPDX-License-Identifier: GPL-2.0
/*
 * Plans an update for any controller: the changes, a slice of a refresh, or all of one.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/slab.h>

#include "chip.h"

/* The RAM bytes of one slice take this long, or just longer. */
#define AUXLCD_SLICE_US	2000

/* @supply_uv is what regulator_get_voltage() returned, so it may be an error. */
struct auxlcd_chip *devm_auxlcd_chip_create(struct device *dev,
					    const struct auxlcd_controller *controller,
					    const struct auxlcd_wiring *wiring, int supply_uv)
{
	struct auxlcd_chip *chip;
	int ret;

	chip = devm_kzalloc(dev, controller->size, GFP_KERNEL);
	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->controller = controller;
	chip->roms = controller->roms;
	chip->list.wiring = *wiring;
	chip->list.datasheet = controller->timing;
	chip->list.capacity = controller->max_insns;
	chip->list.insns = devm_kcalloc(dev, controller->max_insns, sizeof(*chip->list.insns),
					GFP_KERNEL);
	if (!chip->list.insns)
		return ERR_PTR(-ENOMEM);

	ret = auxlcd_read_layout(chip, dev);
	if (!ret && controller->configure)
		ret = controller->configure(chip, dev, supply_uv);

	return ret ? ERR_PTR(ret) : chip;
}

/* Counts the second controller's steps and bytes on from the first one's. */
static unsigned int pick_controller(struct auxlcd_chip *chip, unsigned int index, unsigned int each)
{
	chip->list.second = index / each;

	return index % each;
}

static unsigned int start(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
			  unsigned int step, bool cold)
{
	unsigned int settle_us;

	step = pick_controller(chip, step, chip->controller->start_steps);
	chip->list.timed = true;
	settle_us = chip->controller->start(chip, frame, step, cold);
	chip->list.timed = false;

	return settle_us;
}

static unsigned int forget(struct auxlcd_chip *chip, unsigned int byte)
{
	byte = pick_controller(chip, byte, chip->controller->ram_bytes);

	return chip->controller->forget(chip, byte);
}

static void update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	unsigned int i;

	for (i = 0; i <= chip->layout.two_controllers; i++) {
		chip->list.second = i;
		chip->controller->update(chip, frame);
	}
}

/* A slice is one step of the start-up, or else the next part of RAM that is in use. */
static void plan_slice(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
		       unsigned int steps, unsigned int bytes)
{
	struct auxlcd_insn_list *list = &chip->list;
	unsigned int byte_us = max(list->timing.data_us, list->wiring.byte_us);

	do {
		unsigned int time_us = 0;

		if (chip->progress < steps)
			chip->settle_us = start(chip, frame, chip->progress++, false);
		else
			while (time_us < AUXLCD_SLICE_US && chip->progress < steps + bytes)
				time_us += byte_us * forget(chip, chip->progress++ - steps);

		list->settling = chip->settle_us;
		update(chip, frame);
		chip->progress %= steps + bytes;
	} while (!list->count && chip->progress);
}

/*
 * Fills the chip's list with what it takes to show @frame. If the bus fails to
 * deliver it, the next plan must be a whole refresh. A slice must be given the
 * same frame as the plan before it.
 */
void auxlcd_chip_plan(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
		      const struct auxlcd_timing *timing, enum auxlcd_scope scope)
{
	unsigned int steps = chip->controller->start_steps << chip->layout.two_controllers;
	unsigned int bytes = chip->controller->ram_bytes << chip->layout.two_controllers;
	unsigned int i;

	chip->list.count = 0;
	chip->list.timing = *timing;
	chip->list.switches_on = false;
	chip->settle_us = 0;

	if (scope == AUXLCD_SLICE) {
		plan_slice(chip, frame, steps, bytes);
		return;
	}

	if (scope != AUXLCD_CHANGES) {
		chip->progress = 0;
		chip->list.settling = false;
		for (i = 0; i < bytes; i++)
			forget(chip, i);
		for (i = 0; i < steps; i++)
			auxlcd_add_pause(&chip->list,
					 start(chip, frame, i, scope == AUXLCD_COLD_START));
	}

	update(chip, frame);
}

/* A word of icon RAM: @count icons from @first, which is in the highest bit */
unsigned int auxlcd_frame_icons(const struct auxlcd_frame *frame, unsigned int first,
				unsigned int count)
{
	unsigned int icon, word = 0;

	for (icon = first; icon < first + count; icon++)
		word = word << 1 | (frame->icons[icon / 8] >> icon % 8 & 1);

	return word;
}
