// SPDX-License-Identifier: GPL-2.0
/* The WS0010 and RS0010: OLED controllers with an HD44780's pins, but a start-up of their own. */

#include "lcdsim.h"

#define FUNCTION_DL		BIT(4)
#define FUNCTION_FT0		BIT(0)

#define SYNC_ZEROS		5
#define HOME_NS			(1600 * NSEC_PER_USEC)
#define CONVERTER_SETTLE_NS	(10 * NSEC_PER_MSEC)

static const char *const banks[] = { "a00", "ws1", "ws2", "0b" };

/* Its lines hold 64 cells, but the datasheet also says 40, so only those may be used. */
static struct lcdsim_lines ws0010_lines(const struct lcdsim_chip *chip)
{
	struct lcdsim_lines lines = lcdsim_hd44780_lines(chip);

	lines.length = lines.stride;
	lines.wraps = false;
	return lines;
}

/* After five zeros in a row, the next nibble is the low half of a byte. */
static bool ws0010_synchronises(struct lcdsim_chip *chip, u32 pins)
{
	struct lcdsim_regs *regs = &chip->regs;
	u32 read = PIN_RS | (regs->four_bit ? 0xf0 : chip->panel->port.wired & PIN_DATA);

	regs->zeros = pins & read ? 0 : regs->zeros + 1;
	if (regs->zeros < SYNC_ZEROS)
		return false;

	regs->synchronised = true;
	if (chip->health != HEALTHY)
		chip->health = RECOVERING;
	if (!regs->four_bit)
		return false;

	regs->half_byte = true;
	regs->half_pins = pins;
	return true;
}

static void function_set(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	struct lcdsim_regs *regs = &chip->regs;
	bool four_bit = !(byte & FUNCTION_DL);
	bool odd_bank = byte & ~unwired & FUNCTION_FT0;

	/* The datasheet's own synchronisation keeps neither of these rules. */
	if (!regs->synchronised && regs->display)
		lcdsim_violation(chip, RULE_FUNCTION_SET, "%02x with the display on", byte);
	else if (!regs->synchronised && regs->start_up_step && four_bit == regs->four_bit)
		lcdsim_violation(chip, RULE_FUNCTION_SET, "%02x after other instructions", byte);

	/*
	 * Users find that an HD44780's nibbles 3, 3, 3, 2 lose the nibble phase
	 * after a warm restart. Nobody knows why. Here the forbidden 33 does it.
	 */
	if (odd_bank && (four_bit || regs->four_bit))
		lcdsim_violation(chip, RULE_BANK, "%02x on four lines", byte);
	if (!odd_bank || !regs->four_bit)
		regs->four_bit = four_bit;

	regs->two_lines = !!(byte & BIT(3));
	regs->font_5x10 = !!(byte & BIT(2));
	regs->bank = byte & 3;
}

static void set_mode(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	regs->graphics = !!(byte & BIT(3));
	regs->converter = !!(byte & BIT(2));
	if (regs->converter)
		lcdsim_start_supply(chip, RULE_CONVERTER, CONVERTER_SETTLE_NS);
}

static u32 ws0010_instruction(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	struct lcdsim_regs *regs = &chip->regs;
	bool mode_or_shift = byte >> 4 == 1;

	if (byte >> 5 == 1) {
		function_set(chip, byte, unwired);
		return chip->panel->exec_ns;
	}

	/* A synchronisation ends in a home, and lasts through the function sets after that. */
	if (byte & ~unwired & ~0x02) {
		regs->synchronised = false;
		regs->start_up_step = 1;
	}

	if (byte == 0x02) {
		lcdsim_home(chip);
		return min_t(u32, HOME_NS, chip->panel->clear_ns);
	}

	if (mode_or_shift && (byte & 3) == 3)
		set_mode(chip, byte);
	else if (byte == 0x03 || (mode_or_shift && (byte & 3)))
		lcdsim_violation(chip, RULE_UNDEFINED, "instruction %02x", byte);
	else if (byte)
		return lcdsim_hd44780_basic(chip, byte);

	return chip->panel->exec_ns;
}

/* The datasheet has the converter both on and off after a reset: assume off. */
static void ws0010_reset(struct lcdsim_chip *chip)
{
	chip->regs.decrement = true;
}

static bool ws0010_drives_glass(const struct lcdsim_chip *chip)
{
	return chip->regs.converter && !chip->regs.graphics;
}

/*
 * The datasheet gives a time only for a clear, at 250 kHz, and no tolerance.
 * That one is taken at an HD44780's 190 kHz. The rest are the longest that a
 * module's maker or a driver states.
 */
const struct lcdsim_model lcdsim_ws0010 = {
	.name = "ws0010",
	.kind = WS0010,
	.banks = banks,
	.exec_ns = 600000,
	.data_ns = 600000,
	.clear_ns = 8158000,
	.cycle_ns = 1200,
	.power_up_ns = 500 * NSEC_PER_MSEC,
	.lay_out = lcdsim_hd44780_lay_out_one,
	.lines = ws0010_lines,
	.reset = ws0010_reset,
	.synchronises = ws0010_synchronises,
	.instruction = ws0010_instruction,
	.write = lcdsim_hd44780_write,
	.read = lcdsim_hd44780_read,
	.drives_glass = ws0010_drives_glass,
	.cell = lcdsim_hd44780_cell,
};
