// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 port expander. */

#include "lcdsim.h"

static void pcf8574_write(struct lcdsim_panel *panel, unsigned int index, u8 byte)
{
	u32 pins = lcdsim_backpack_to_panel(panel, byte);

	panel->backpack.latch = byte;
	lcdsim_set_backlight(panel, pins & PIN_BACKLIGHT);
	/* A high output is only a weak pull-up, which the panel may overdrive. */
	lcdsim_parallel_drive(panel, pins, ~(pins & PIN_DATA));
}

static u8 pcf8574_read(struct lcdsim_panel *panel)
{
	u8 low = ~lcdsim_backpack_sense(panel), byte = panel->backpack.latch;

	for (unsigned int pin = 0; pin < BITS_PER_BYTE; pin++)
		if (lcdsim_backpack_to_panel(panel, low & BIT(pin)) & PIN_DATA)
			byte &= ~BIT(pin);

	return byte;
}

/* Its outputs rise with the supply, before anything listens. */
static void pcf8574_reset(struct lcdsim_panel *panel)
{
	pcf8574_write(panel, 0, 0xff);
	lcdsim_forgive_pulses(panel);
}

const struct lcdsim_i2c_target lcdsim_pcf8574 = {
	.name = "pcf8574",
	.address = 0x27,
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
};
