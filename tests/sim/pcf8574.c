// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 port expander in front of the parallel interface. */

#include <linux/kernel.h>

#include "lcdsim.h"

/* In the order of lcdsim,backpack-pins */
static const u16 panel_pins[] = {
	BIT(4), BIT(5), BIT(6), BIT(7), PIN_RS, PIN_RW, PIN_E(0), PIN_BACKLIGHT,
};

void lcdsim_pcf8574_wire(struct lcdsim_panel *panel)
{
	struct lcdsim_backpack *backpack = &panel->backpack;

	for (unsigned int byte = 0; byte < ARRAY_SIZE(backpack->to_panel); byte++)
		for (unsigned int i = 0; i < ARRAY_SIZE(panel_pins); i++)
			if (byte & BIT(backpack->pins[i] % 8))
				backpack->to_panel[byte] |= panel_pins[i];
}

void lcdsim_pcf8574_write(struct lcdsim_panel *panel, u8 byte)
{
	u32 pins = panel->backpack.to_panel[byte];

	panel->backpack.latch = byte;
	lcdsim_set_backlight(panel, pins & PIN_BACKLIGHT);
	/* A high output is only a weak pull-up, which the panel may overdrive. */
	lcdsim_parallel_drive(panel, pins, ~(pins & PIN_DATA));
}

u8 lcdsim_pcf8574_read(struct lcdsim_panel *panel)
{
	u32 low = ~lcdsim_parallel_sense(panel, PIN_DATA) & PIN_DATA;
	u8 byte = panel->backpack.latch;

	for (unsigned int i = 0; i < ARRAY_SIZE(panel_pins); i++)
		if (low & panel_pins[i])
			byte &= ~BIT(panel->backpack.pins[i] % 8);

	return byte;
}
