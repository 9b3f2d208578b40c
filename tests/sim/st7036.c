// SPDX-License-Identifier: GPL-2.0
/* The ST7036 on SPI: an ST7032 with a third line, a third table and a fixed oscillator. */

#include <linux/spi/spi.h>

#include "lcdsim.h"

#define MAX_COLUMNS		20
#define THREE_LINE_COLUMNS	16

#define RS_HOLD_NS		250
#define SELECT_HOLD_NS		350

/* A pin that the glass straps decides this. */
static bool has_three_lines(const struct lcdsim_chip *chip)
{
	return chip->panel->rows == 3;
}

static struct lcdsim_lines st7036_lines(const struct lcdsim_chip *chip)
{
	const struct lcdsim_regs *regs = &chip->regs;
	struct lcdsim_lines lines = lcdsim_hd44780_lines(chip);

	if (has_three_lines(chip)) {
		lines.count = 3;
		lines.length = THREE_LINE_COLUMNS;
		lines.usable = THREE_LINE_COLUMNS;
		lines.stride = THREE_LINE_COLUMNS;
		lines.wraps = false;	/* the datasheet does not say what follows 2F */
		lines.tall = regs->double_height ? BIT(!regs->tall_format) : 0;
		lines.distorted = !regs->two_lines;
	}
	lines.distorted |= regs->three_lines != has_three_lines(chip);
	lines.folded = false;
	lines.cgram_codes = 8;
	return lines;
}

static void function_set(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	regs->two_lines = !!(byte & BIT(3));
	regs->double_height = !!(byte & BIT(2));
	regs->table = byte & 3;

	if (has_three_lines(chip) && !regs->two_lines)
		lcdsim_violation(chip, RULE_LINES, "%02x clears N on three lines", byte);
	if (!has_three_lines(chip) && regs->two_lines && regs->double_height)
		lcdsim_violation(chip, RULE_DOUBLE_HEIGHT, "function set %02x", byte);
	if (!(byte & BIT(4)) || regs->table == 3)
		lcdsim_violation(chip, RULE_UNDEFINED, "%02x selects 4 lines or table 3", byte);
}

static void set_bias(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	regs->quarter_bias = !!(byte & BIT(3));
	regs->three_lines = byte & BIT(0);

	if ((byte & 6) != 4)
		lcdsim_violation(chip, RULE_UNDEFINED, "%02x sets an oscillator", byte);
	else if (regs->three_lines != has_three_lines(chip))
		lcdsim_violation(chip, RULE_LINES, "FX of %02x does not suit the glass", byte);
}

static u32 st7036_instruction(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	struct lcdsim_regs *regs = &chip->regs;
	bool is_1x = byte >> 4 == 1;

	if (byte >> 5 == 1)
		function_set(chip, byte);
	else if (regs->table == 0 || !(is_1x || byte >> 6 == 1))
		return lcdsim_hd44780_basic(chip, byte);
	else if (regs->table == 1 && is_1x)
		set_bias(chip, byte);
	else if (regs->table == 1)
		lcdsim_st7032_supply_instruction(chip, byte);
	else if (regs->table == 2 && is_1x)
		regs->tall_format = !!(byte & BIT(3));
	else
		lcdsim_violation(chip, RULE_UNDEFINED, "%02x in table %u", byte, regs->table);

	return chip->panel->exec_ns;
}

static void st7036_spi_select(struct lcdsim_panel *panel, bool level)
{
	if (level && panel->serial.selected)
		lcdsim_require_gap(panel->chips, RULE_CHIP_SELECT, panel->serial.byte_at,
				   SELECT_HOLD_NS);
	panel->serial.selected = !level;
}

/* RS is a line of its own, which is sampled with a byte's last bit. */
static void st7036_spi_byte(struct lcdsim_panel *panel, u8 byte)
{
	panel->serial.byte_at = panel->now;
	lcdsim_receive(panel->chips, panel->serial.rs, byte);
}

static void st7036_spi_rs(struct lcdsim_panel *panel, bool level)
{
	if (level != panel->serial.rs)
		lcdsim_require_gap(panel->chips, RULE_HOLD, panel->serial.byte_at, RS_HOLD_NS);
	panel->serial.rs = level;
}

static const struct lcdsim_spi_target st7036_spi = {
	.cycle_ns = 320,	/* the clock must be low for half of that */
	.modes = BIT(SPI_MODE_0) | BIT(SPI_MODE_3),
	.select = st7036_spi_select,
	.byte = st7036_spi_byte,
	.rs = st7036_spi_rs,
};

static bool st7036_lay_out(struct lcdsim_panel *panel)
{
	return lcdsim_hd44780_lay_out_one(panel) && panel->rows <= 3 &&
	       panel->columns <= (panel->rows == 3 ? THREE_LINE_COLUMNS : MAX_COLUMNS);
}

/* The times are those at 350 kHz. */
const struct lcdsim_model lcdsim_st7036 = {
	.name = "st7036",
	.kind = ST7036,
	.default_rom = "0d",
	.exec_ns = 28550,
	.data_ns = 28550,
	.clear_ns = 1172600,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.reset_ns = 100000,
	.after_reset_ns = 40 * NSEC_PER_MSEC,
	.spi = &st7036_spi,
	.lay_out = st7036_lay_out,
	.lines = st7036_lines,
	.reset = lcdsim_st7032_reset,
	.instruction = st7036_instruction,
	.write = lcdsim_hd44780_write,
	.drives_glass = lcdsim_st7032_drives_glass,
	.cell = lcdsim_hd44780_cell,
	.show_state = lcdsim_st7032_show_supply,
};
