// SPDX-License-Identifier: GPL-2.0
/* The wires between a port expander and the parallel interface. */

#include <linux/kernel.h>

#include "lcdsim.h"

#define EXPANDER_PINS	16	/* a higher number means "not connected" */

/* In the order of lcdsim,backpack-pins */
static const u16 panel_pins[] = {
	BIT(4), BIT(5), BIT(6), BIT(7), PIN_RS, PIN_RW, PIN_E(0), PIN_BACKLIGHT,
};

/* Returns the panel's pins that the expander reaches. */
u32 lcdsim_backpack_wire(struct lcdsim_panel *panel)
{
	struct lcdsim_backpack *backpack = &panel->backpack;

	for (unsigned int i = 0; i < ARRAY_SIZE(panel_pins); i++) {
		u32 from = backpack->pins[i], to = panel_pins[i];

		if (from >= EXPANDER_PINS)
			continue;
		/* No pin is left for a second controller, so R/W is grounded to free one. */
		if (to == PIN_RW && panel->chip_count > 1)
			to = PIN_E(1);

		for (unsigned int byte = 0; byte <= U8_MAX; byte++)
			if (byte & BIT(from % 8))
				backpack->to_panel[from / 8][byte] |= to;
	}
	return lcdsim_backpack_to_panel(panel, U16_MAX);
}

u32 lcdsim_backpack_to_panel(const struct lcdsim_panel *panel, u16 pins)
{
	return panel->backpack.to_panel[0][pins & 0xff] | panel->backpack.to_panel[1][pins >> 8];
}

/* The expander's pins that the panel holds high, by a pull-up or by driving them */
u16 lcdsim_backpack_sense(struct lcdsim_panel *panel)
{
	u32 levels = lcdsim_parallel_sense(panel, panel->port.wired);
	u16 high = 0;

	for (unsigned int pin = 0; pin < EXPANDER_PINS; pin++)
		if (levels & lcdsim_backpack_to_panel(panel, BIT(pin)))
			high |= BIT(pin);

	return high;
}
