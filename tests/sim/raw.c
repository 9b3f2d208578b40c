// SPDX-License-Identifier: GPL-2.0
/*
 * The raw file: a script of steps that drives a panel without a driver, to
 * test the simulator itself. Only waits and transfers take time, so a script
 * can miss a rule by one nanosecond. Values are in hex, but for the decimal N.
 *
 *   wait=N        nanoseconds
 *   pins=LEVELS   drive the GPIO lines and the reset line (1 asserts it)
 *   float=LEVELS  the same, with the data lines as inputs
 *   sample        read the data lines into last_read
 *   i=BYTES       instructions, straight to the controller, each when it is ready
 *   d=BYTES       RAM bytes, likewise
 *   now-i=BYTE    an instruction, ready or not
 *   i2c=BYTES     one write; to=ADDRESS sends the next ones to another chip
 *   i2c-read      one byte, into last_read
 *   spi=BYTES     one transfer; hz=N, mode=N and cs=N set up the next ones
 */

#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compat.h"
#include "lcdsim.h"

struct script {
	struct lcdsim_panel *panel;
	unsigned long irq;
	u16 i2c_address;
	u32 spi_hz, spi_mode;
};

static int send_i2c(struct script *script, u8 *bytes, size_t count, u16 flags)
{
	struct lcdsim_panel *panel = script->panel;
	struct i2c_msg msg = {
		.addr = script->i2c_address ?: panel->serial.address,
		.flags = flags,
		.len = count,
		.buf = bytes,
	};

	return panel->serial.hz ? lcdsim_i2c_message(panel, &msg, &script->irq) : -EOPNOTSUPP;
}

static void send_when_ready(struct lcdsim_panel *panel, bool rs, const u8 *bytes, size_t count)
{
	struct lcdsim_chip *chip = panel->chips;

	for (size_t i = 0; i < count; i++) {
		panel->now = max3(panel->now, chip->busy_until, chip->wait_until);
		panel->now = max(panel->now, chip->regs.settled_at);
		lcdsim_receive(chip, rs, bytes[i]);
	}
}

static int step_with_bytes(struct script *script, const char *verb, const char *hex)
{
	struct lcdsim_panel *panel = script->panel;
	size_t count = strlen(hex) / 2;
	u8 bytes[64];

	if (!count || count > sizeof(bytes) || hex[2 * count] || hex2bin(bytes, hex, count))
		return -EINVAL;

	if (!strcmp(verb, "i2c"))
		return send_i2c(script, bytes, count, 0);
	if (!strcmp(verb, "spi") && panel->model->spi)
		return lcdsim_spi_transfer(panel, bytes, count, script->spi_hz, script->spi_mode,
					   &script->irq);

	if (!strcmp(verb, "i") || !strcmp(verb, "d"))
		send_when_ready(panel, verb[0] == 'd', bytes, count);
	else if (!strcmp(verb, "now-i"))
		lcdsim_receive(panel->chips, false, bytes[0]);
	else
		return -EINVAL;
	return 0;
}

static int drive_pins(struct lcdsim_panel *panel, const char *hex, u32 driven)
{
	u32 levels;

	if (kstrtou32(hex, 16, &levels))
		return -EINVAL;

	lcdsim_set_reset(panel, levels & PIN_RESET);
	lcdsim_drive_lines(panel, levels, driven);
	return 0;
}

static int step(struct script *script, char *value)
{
	struct lcdsim_panel *panel = script->panel;
	const char *verb = strsep(&value, "=");
	u32 number;

	if (!strcmp(verb, "sample")) {
		panel->last_read = lcdsim_parallel_sense(panel, PIN_DATA);
		return 0;
	}
	if (!strcmp(verb, "i2c-read"))
		return send_i2c(script, &panel->last_read, 1, I2C_M_RD);
	if (!value)
		return -EINVAL;

	if (!strcmp(verb, "to"))
		return kstrtou16(value, 16, &script->i2c_address);
	if (!strcmp(verb, "pins"))
		return drive_pins(panel, value, ~0);
	if (!strcmp(verb, "float"))
		return drive_pins(panel, value, ~(u32)PIN_DATA);
	if (kstrtou32(value, 10, &number))
		return step_with_bytes(script, verb, value);

	if (!strcmp(verb, "wait"))
		panel->now += number;
	else if (!strcmp(verb, "hz") && number)
		script->spi_hz = number;
	else if (!strcmp(verb, "mode"))
		script->spi_mode = number;
	else if (!strcmp(verb, "cs") && panel->model->spi)
		panel->model->spi->select(panel, number);
	else
		return step_with_bytes(script, verb, value);
	return 0;
}

int lcdsim_run_raw(struct lcdsim_panel *panel, int argc, char **argv)
{
	struct script script = { .panel = panel, .irq = lcdsim_lock(panel), .spi_hz = 100000 };
	int err = 0;

	for (int i = 0; i < argc && !err; i++)
		err = step(&script, argv[i]);

	lcdsim_sleep_until(panel, panel->now, &script.irq);
	lcdsim_unlock(panel, script.irq);
	return err;
}
