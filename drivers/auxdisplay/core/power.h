/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_POWER_H
#define AUXLCD_POWER_H

#include <linux/types.h>

struct auxlcd_panel;

/**
 * struct auxlcd_power - the supply and reset lines; only probe, removal and
 *	system sleep touch them
 * @vdd: the supply, if the device names one
 * @reset: the reset line, if it is wired
 * @on: @vdd is enabled
 */
struct auxlcd_power {
	struct regulator *vdd;
	struct gpio_desc *reset;
	bool on;
};

int devm_auxlcd_get_supply(struct auxlcd_panel *panel);
int auxlcd_supply_voltage(const struct auxlcd_panel *panel);
int devm_auxlcd_power_on(struct auxlcd_panel *panel);

#endif
