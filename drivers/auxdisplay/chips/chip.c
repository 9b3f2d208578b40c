// SPDX-License-Identifier: GPL-2.0
/*
 * What all controllers have in common.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/slab.h>

#include "chip.h"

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

/*
 * Fills the chip's list with what it takes to show @frame. If the bus fails to
 * deliver it, the next plan must not be one of %AUXLCD_CHANGES.
 */
void auxlcd_chip_plan(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
		      const struct auxlcd_timing *timing, enum auxlcd_scope scope)
{
	struct auxlcd_insn_list *list = &chip->list;

	list->count = 0;
	list->timing = *timing;

	if (scope != AUXLCD_CHANGES) {
		list->timed = true;
		chip->controller->refresh(chip, frame, scope == AUXLCD_COLD_START);
		list->timed = false;
	}

	chip->controller->update(chip, frame);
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
