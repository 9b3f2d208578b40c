// SPDX-License-Identifier: GPL-2.0
/* The commands of the control file. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "lcdsim.h"

bool lcdsim_access_fails(struct lcdsim_panel *panel)
{
	if (!panel->faults.failures)
		return false;

	panel->faults.failures--;
	panel->stats.failures++;
	/* A driver that has sent nothing yet has lost nothing. */
	if (panel->stats.first_ns || panel->chips[0].regs.started)
		lcdsim_upset(panel);
	return true;
}

static int force_width(struct lcdsim_panel *panel, bool four_bit, bool half_byte, u8 byte)
{
	if (!panel->port.wired)
		return -EOPNOTSUPP;

	for (unsigned int i = 0; i < panel->chip_count; i++) {
		struct lcdsim_regs *regs = &panel->chips[i].regs;

		regs->four_bit = four_bit;
		regs->half_byte = half_byte;
		regs->half_pins = byte;
	}
	lcdsim_upset(panel);
	return 0;
}

static int force_8_bit(struct lcdsim_panel *panel, char **args)
{
	return force_width(panel, false, false, 0);
}

static int force_4_bit(struct lcdsim_panel *panel, char **args)
{
	return force_width(panel, true, false, 0);
}

static int force_half_byte(struct lcdsim_panel *panel, char **args)
{
	u8 byte;

	return kstrtou8(args[0], 0, &byte) ?: force_width(panel, true, true, byte);
}

/* Noise is not the driver's doing, and is over long before its next byte. */
static void begin_noise(struct lcdsim_chip *chip)
{
	chip->health = GARBLED;
	chip->busy_until = 0;
	chip->wait_until = 0;
	chip->regs.settled_at = 0;
}

static void end_noise(struct lcdsim_panel *panel)
{
	for (unsigned int i = 0; i < panel->chip_count; i++)
		begin_noise(&panel->chips[i]);
	lcdsim_upset(panel);
}

static int stray_pulse(struct lcdsim_panel *panel, char **args)
{
	const struct lcdsim_port *port = &panel->port;
	u32 pins = port->pins;
	u8 byte;

	if (!port->wired)
		return -EOPNOTSUPP;
	if (args[0]) {
		if (kstrtou8(args[0], 0, &byte))
			return -EINVAL;
		pins = (byte & port->wired) | (port->idle & ~port->wired);
	}

	for (unsigned int i = 0; i < panel->chip_count; i++) {
		begin_noise(&panel->chips[i]);
		lcdsim_parallel_latch(&panel->chips[i], pins);
	}
	end_noise(panel);
	return 0;
}

static int foreign_bytes(struct lcdsim_panel *panel, char **args)
{
	int err = 0;
	u8 byte;

	if (panel->model->kind != ST7920 || panel->port.wired)
		return -EOPNOTSUPP;

	for (; *args && !err; args++) {
		err = kstrtou8(*args, 0, &byte);
		begin_noise(panel->chips);
		if (!err)
			panel->model->spi->byte(panel, byte);
	}
	end_noise(panel);
	return err;
}

/* Give the flag called @name, or every flag, @value; if that is negative, any wrong one. */
static int change_flags(struct lcdsim_panel *panel, const char *name, int value)
{
	int err = -EINVAL;

	for (const struct lcdsim_flag *flag = lcdsim_flags; flag->name; flag++) {
		if (!(flag->kinds & panel->model->kind) || value > flag->max ||
		    (name ? strcmp(name, flag->name) : flag->spared))
			continue;

		for (unsigned int i = 0; i < panel->chip_count; i++) {
			u8 *reg = (u8 *)&panel->chips[i].regs + flag->offset;
			u32 step = 1 + prandom_u32_state(&panel->random) % flag->max;

			*reg = value < 0 ? (*reg + step) % (flag->max + 1) : value;
		}
		lcdsim_upset(panel);
		err = 0;
	}
	return err;
}

static int disturb_expander(struct lcdsim_panel *panel, bool spoil)
{
	int err = panel->backpack.fitted ? lcdsim_mcp_disturb(panel, spoil) : -EOPNOTSUPP;

	if (!err)
		end_noise(panel);
	return err;
}

static int reset_expander(struct lcdsim_panel *panel, char **args)
{
	return disturb_expander(panel, false);
}

/* The plate's is spared: the kernel's driver caches its registers, and restores none. */
static void disturb_restorable_expander(struct lcdsim_panel *panel, bool spoil)
{
	if (panel->target == &lcdsim_mcp23008)
		disturb_expander(panel, spoil);
}

static int spoil(struct lcdsim_panel *panel, char **args)
{
	if (!strcmp(args[0], "expander"))
		return disturb_expander(panel, true);
	if (!strcmp(args[0], "flags")) {
		disturb_restorable_expander(panel, true);
		return change_flags(panel, NULL, -1);
	}
	if (strcmp(args[0], "ram"))
		return change_flags(panel, args[0], -1);

	for (unsigned int i = 0; i < panel->chip_count; i++)
		lcdsim_spoil_ram(&panel->chips[i]);
	return 0;
}

static int set_flag(struct lcdsim_panel *panel, char **args)
{
	u8 value;

	return kstrtou8(args[1], 0, &value) ?: change_flags(panel, args[0], value);
}

static int brown_out(struct lcdsim_panel *panel, char **args)
{
	disturb_restorable_expander(panel, false);
	for (unsigned int i = 0; i < panel->chip_count; i++) {
		lcdsim_reset(&panel->chips[i]);
		/* No driver can make the waits of a start-up that it knows nothing of. */
		panel->chips[i].regs.started = true;
	}
	lcdsim_upset(panel);
	return 0;
}

static int power_off(struct lcdsim_panel *panel, char **args)
{
	panel->faults.power_cut = true;
	panel->faults.noticed = false;
	lcdsim_update_power(panel);
	return 0;
}

static int power_on(struct lcdsim_panel *panel, char **args)
{
	panel->faults.power_cut = false;
	lcdsim_update_power(panel);
	return 0;
}

static int plug_in(struct lcdsim_panel *panel, char **args)
{
	if (!panel->faults.power_cut)
		return 0;

	power_on(panel, args);
	for (unsigned int i = 0; i < panel->chip_count; i++)
		panel->chips[i].regs.started = !panel->faults.noticed;
	/* Unlike a PCF8574, an MCP230xx comes back needing to be set up. */
	panel->backpack.upset = panel->backpack.fitted && panel->target != &lcdsim_pcf8574;
	lcdsim_upset(panel);
	return 0;
}

static int nak_after(struct lcdsim_panel *panel, char **args)
{
	return kstrtoint(args[0], 0, &panel->faults.nak_after);
}

static int fail(struct lcdsim_panel *panel, char **args)
{
	return kstrtouint(args[0], 0, &panel->faults.failures);
}

static int stick_busy_flag(struct lcdsim_panel *panel, char **args)
{
	return kstrtobool(args[0], &panel->faults.stuck_busy);
}

static int lose_adapter_in_sleep(struct lcdsim_panel *panel, char **args)
{
	panel->faults.adapter_leaves = true;
	return 0;
}

static int press(struct lcdsim_panel *panel, char **args)
{
	return lcdsim_plate_key(panel, args[0], true);
}

static int release(struct lcdsim_panel *panel, char **args)
{
	return lcdsim_plate_key(panel, args[0], false);
}

static int reset_stats(struct lcdsim_panel *panel, char **args)
{
	lcdsim_watch_glass(panel);
	memset(&panel->stats, 0, sizeof(panel->stats));
	panel->log_count = 0;
	return 0;
}

static int reset_violations(struct lcdsim_panel *panel, char **args)
{
	panel->violation_count = 0;
	return 0;
}

static const struct {
	const char *name;
	int (*run)(struct lcdsim_panel *panel, char **args);
	int min_args, max_args;
} commands[] = {
	{ "8-bit", force_8_bit },
	{ "4-bit", force_4_bit },
	{ "half-byte", force_half_byte, 1, 1 },
	{ "stray-pulse", stray_pulse, 0, 1 },
	{ "foreign", foreign_bytes, 1, INT_MAX },
	{ "spoil", spoil, 1, 1 },
	{ "set", set_flag, 2, 2 },
	{ "brown-out", brown_out },
	{ "reset-expander", reset_expander },
	{ "power-off", power_off },
	{ "power-on", power_on },
	{ "absent", power_off },
	{ "present", plug_in },
	{ "nak-after", nak_after, 1, 1 },
	{ "fail", fail, 1, 1 },
	{ "stuck-busy", stick_busy_flag, 1, 1 },
	{ "lose-adapter-in-sleep", lose_adapter_in_sleep },
	{ "press", press, 1, 1 },
	{ "release", release, 1, 1 },
	{ "watch", lcdsim_start_watch, 0, 2 },
	{ "expect-at-shutdown", lcdsim_expect_at_shutdown, 1, 3 },
	{ "reset-stats", reset_stats },
	{ "reset-violations", reset_violations },
};

int lcdsim_inject(struct lcdsim_panel *panel, int argc, char **argv)
{
	unsigned long irq = lcdsim_lock(panel);
	int err = -EINVAL;

	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[0], commands[i].name) &&
		    argc - 1 >= commands[i].min_args && argc - 1 <= commands[i].max_args)
			err = commands[i].run(panel, argv + 1);
	lcdsim_watch_glass(panel);
	lcdsim_unlock(panel, irq);
	return err;
}
