// SPDX-License-Identifier: GPL-2.0
/* The AiP31068: the HD44780's instructions on I2C. It acknowledges even a byte that it loses. */

#include "lcdsim.h"

static u32 aip31068_instruction(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	struct lcdsim_regs *regs = &chip->regs;

	regs->started = true;
	if (byte >> 5 != 1)
		return lcdsim_hd44780_basic(chip, byte);

	/* It has neither DL nor a second table of instructions. */
	regs->two_lines = !!(byte & BIT(3));
	regs->font_5x10 = !!(byte & BIT(2));
	return chip->panel->exec_ns;
}

/* The times are those at 190 kHz. */
const struct lcdsim_model lcdsim_aip31068 = {
	.name = "aip31068",
	.kind = AIP31068,
	.default_rom = "a00",
	.exec_ns = 55400,
	.data_ns = 61100,
	.clear_ns = 2174000,
	.power_up_ns = 15 * NSEC_PER_MSEC,
	.i2c = &lcdsim_write_only_i2c,
	.lay_out = lcdsim_hd44780_lay_out_one,
	.lines = lcdsim_hd44780_lines,
	.instruction = aip31068_instruction,
	.write = lcdsim_hd44780_write,
	.cell = lcdsim_hd44780_cell,
};
