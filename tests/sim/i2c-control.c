// SPDX-License-Identifier: GPL-2.0
/* The I2C interface that the ST7032i, the AiP31068 and the US2066 have built in. */

#include <linux/i2c.h>

#include "lcdsim.h"

#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

static bool control_start(struct lcdsim_panel *panel)
{
	panel->serial.framed = false;
	return !panel->in_reset;
}

/* A control byte says what follows, and whether for one byte or to the end. */
static void control_write(struct lcdsim_panel *panel, unsigned int index, u8 byte)
{
	struct lcdsim_serial *serial = &panel->serial;

	if (serial->framed) {
		serial->framed = !serial->one_byte;
		lcdsim_receive(panel->chips, serial->rs, byte);
		return;
	}

	if (byte & ~(CONTROL_CO | CONTROL_RS))
		lcdsim_violation(panel->chips, RULE_FRAMING, "control byte %02x", byte);
	serial->framed = true;
	serial->one_byte = byte & CONTROL_CO;
	serial->rs = byte & CONTROL_RS;
}

/* The last control byte says what is read. */
static u8 control_read(struct lcdsim_panel *panel)
{
	return lcdsim_read(panel->chips, panel->serial.rs);
}

const struct lcdsim_i2c_target lcdsim_write_only_i2c = {
	.address = 0x3e,
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.start = control_start,
	.write = control_write,
};

const struct lcdsim_i2c_target lcdsim_us2066_i2c = {
	.address = 0x3c,
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.start = control_start,
	.write = control_write,
	.read = control_read,
};
