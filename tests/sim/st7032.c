// SPDX-License-Identifier: GPL-2.0
/* The ST7032i: an HD44780 with its own supply for the glass, icons, and I2C. */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/seq_file.h>

#include "lcdsim.h"

#define BOOSTER_MAX_MV		3500
#define FOLLOWER_SETTLE_NS	(200 * NSEC_PER_MSEC)
#define RESET_OSCILLATOR	4

static const u16 frame_rates_hz[] = { 122, 131, 144, 161, 183, 221, 274, 347 };
static const u16 ratios_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };

/* A slower oscillator stretches everything. No figures promise that a faster one helps. */
static u32 stretch(u8 oscillator, u32 ns)
{
	if (oscillator >= RESET_OSCILLATOR)
		return ns;

	return mul_u64_u32_div(ns, frame_rates_hz[RESET_OSCILLATOR], frame_rates_hz[oscillator]);
}

static void function_set(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	regs->two_lines = !!(byte & BIT(3));
	regs->double_height = !!(byte & BIT(2));
	regs->extended = byte & BIT(0);

	if (regs->two_lines && regs->double_height)
		lcdsim_violation(chip, RULE_DOUBLE_HEIGHT, "function set %02x", byte);
	if (!(byte & BIT(4)) || (byte & BIT(1)))
		lcdsim_violation(chip, RULE_UNDEFINED, "%02x selects 4 lines or test mode", byte);
}

/* 40 to 7F of instruction table 1: icons, and the supply for the glass */
void lcdsim_st7032_supply_instruction(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	switch (byte >> 4) {
	case 4:
		regs->target = TO_ICONS;
		regs->address = byte & 0xf;
		break;
	case 5:
		regs->icons_on = !!(byte & BIT(3));
		regs->booster = !!(byte & BIT(2));
		regs->contrast = (byte & 3) << 4 | (regs->contrast & 0xf);
		if (regs->booster && chip->panel->supply_mv > BOOSTER_MAX_MV)
			lcdsim_violation(chip, RULE_BOOSTER, "on at %u mV", chip->panel->supply_mv);
		break;
	case 6:
		regs->follower = !!(byte & BIT(3));
		regs->ratio = byte & 7;
		if (regs->follower)
			lcdsim_start_supply(chip, RULE_FOLLOWER, FOLLOWER_SETTLE_NS);
		break;
	case 7:
		regs->contrast = (regs->contrast & 0x30) | (byte & 0xf);
		break;
	}
}

static u32 st7032_instruction(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	struct lcdsim_regs *regs = &chip->regs;
	u8 oscillator = regs->oscillator;
	u32 ns = chip->panel->exec_ns;

	if (byte >> 5 == 1) {
		function_set(chip, byte);
	} else if (regs->extended && byte >> 4 == 1) {
		regs->quarter_bias = !!(byte & BIT(3));
		regs->oscillator = byte & 7;
	} else if (regs->extended && byte >> 6 == 1) {
		lcdsim_st7032_supply_instruction(chip, byte);
	} else {
		ns = lcdsim_hd44780_basic(chip, byte);
	}

	return stretch(min(oscillator, regs->oscillator), ns);
}

static u32 st7032_write(struct lcdsim_chip *chip, u8 byte)
{
	return stretch(chip->regs.oscillator, lcdsim_hd44780_write(chip, byte));
}

void lcdsim_st7032_reset(struct lcdsim_chip *chip)
{
	chip->regs.oscillator = RESET_OSCILLATOR;
	chip->regs.contrast = 32;
	chip->regs.ratio = 2;
}

bool lcdsim_st7032_drives_glass(const struct lcdsim_chip *chip)
{
	return chip->regs.follower &&
	       (chip->regs.booster || chip->panel->supply_mv > BOOSTER_MAX_MV);
}

/* The follower cannot give more than it is fed. */
static u32 v0_mv(const struct lcdsim_chip *chip)
{
	const struct lcdsim_regs *regs = &chip->regs;
	u32 supply = chip->panel->supply_mv;
	u32 wanted = supply * ratios_percent[regs->ratio] * (regs->contrast + 36) / 10000;

	return regs->follower ? min(wanted, regs->booster ? 2 * supply : supply) : 0;
}

void lcdsim_st7032_show_supply(const struct lcdsim_panel *panel, struct seq_file *out)
{
	const struct lcdsim_chip *chip = panel->chips;

	seq_printf(out, "bias=%d\n", chip->regs.quarter_bias ? 4 : 5);
	seq_printf(out, "supply_mv=%u\nv0_mv=%u\n", panel->supply_mv, v0_mv(chip));
	seq_puts(out, "icons=");
	for (unsigned int i = 0; i < 16; i++)
		seq_printf(out, "%02x", chip->ram.icons[i] & 0x1f);
	seq_putc(out, '\n');
}

static void st7032_show_state(const struct lcdsim_panel *panel, struct seq_file *out)
{
	seq_printf(out, "frame_rate_hz=%u\n", frame_rates_hz[panel->chips[0].regs.oscillator]);
	lcdsim_st7032_show_supply(panel, out);
}

/* The times are those at 350 kHz. */
const struct lcdsim_model lcdsim_st7032 = {
	.name = "st7032",
	.kind = ST7032,
	.default_rom = "0d",
	.exec_ns = 28550,
	.data_ns = 28550,
	.clear_ns = 1172600,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.reset_ns = 100000,
	.after_reset_ns = 40 * NSEC_PER_MSEC,
	.i2c = &lcdsim_write_only_i2c,
	.lay_out = lcdsim_hd44780_lay_out_one,
	.lines = lcdsim_hd44780_lines,
	.reset = lcdsim_st7032_reset,
	.instruction = st7032_instruction,
	.write = st7032_write,
	.read = lcdsim_hd44780_read,
	.drives_glass = lcdsim_st7032_drives_glass,
	.cell = lcdsim_hd44780_cell,
	.show_state = st7032_show_state,
};
