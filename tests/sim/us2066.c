// SPDX-License-Identifier: GPL-2.0
/* The US2066 and SSD1311: OLED controllers with three sets of commands, chosen by RE and SD. */

#include <linux/bitops.h>

#include "lcdsim.h"

#define MAX_COLUMNS		20
#define LOW_VOLTAGE_MAX_MV	3600
#define MAX_DOT_SCROLL		48
#define REGULATOR_ON		0x5c
#define GPIO_HIGH		0x03
#define FADING			BIT(5)

/* The values of regs.awaiting. Those of the two selections come as data, the rest as commands. */
enum { NOTHING, SELECT_A, SELECT_B, CONTRAST, CLOCK, PHASES, SEGMENTS, VCOMH, GPIO, FADE };
static_assert(FADE == US2066_PARAMETERS);

#define PARAMETER(byte, member, ...) { byte, offsetof(struct lcdsim_regs, member), __VA_ARGS__ }

static const struct {
	u8 command;
	size_t offset;
	u8 reset, zeros;	/* its value at reset, and the bits that must be 0 */
} oled_parameters[] = {
	[CONTRAST] = PARAMETER(0x81, contrast, 0x7f),
	[CLOCK] = PARAMETER(0xd5, clock, 0x70),
	[PHASES] = PARAMETER(0xd9, phases, 0x78),
	[SEGMENTS] = PARAMETER(0xda, segments, 0x10, 0xcf),
	[VCOMH] = PARAMETER(0xdb, vcomh, 0x20, 0x8f),
	[GPIO] = PARAMETER(0xdc, gpio, 0x02, 0x7c),
	[FADE] = PARAMETER(0x23, fade, 0x00),
};

static const char *const banks[] = { "us-a", "us-b", "us-c" };

static u8 *oled_register(struct lcdsim_regs *regs, unsigned int parameter)
{
	return (u8 *)regs + oled_parameters[parameter].offset;
}

static bool is_distorted(const struct lcdsim_chip *chip)
{
	const struct lcdsim_regs *regs = &chip->regs;

	return regs->direction != chip->panel->oled.direction ||
	       regs->segments != chip->panel->oled.segments || regs->wide_font || regs->inverse ||
	       (regs->scroll && !regs->shift_mode && regs->scroll_lines);
}

static struct lcdsim_lines us2066_lines(const struct lcdsim_chip *chip)
{
	static const u8 tall_lines[] = { BIT(2), BIT(1), BIT(0) | BIT(1), BIT(0) };
	static const u8 cgram_codes[] = { 8, 8, 6, 0 };
	const struct lcdsim_regs *regs = &chip->regs;
	struct lcdsim_lines lines = lcdsim_hd44780_lines(chip);

	if (regs->four_lines) {
		lines.count = 3 + regs->two_lines;
		lines.length = MAX_COLUMNS;
		lines.usable = MAX_COLUMNS;
		lines.stride = 0x20;
	}
	lines.folded = false;
	lines.tall = regs->double_height ? tall_lines[regs->tall_format] : 0;
	lines.unshifted = ~regs->shift_lines;
	lines.cgram_codes = cgram_codes[regs->cgram_size];
	lines.distorted = is_distorted(chip);
	return lines;
}

/* The text that is there is not promised to survive a change of ROM or of segments. */
static void change_look(struct lcdsim_chip *chip, u8 *reg, u8 value)
{
	if (*reg != value)
		prandom_bytes_state(&chip->panel->random, chip->ram.ddram, sizeof(chip->ram.ddram));
	*reg = value;
}

static void oled_parameter(struct lcdsim_chip *chip, unsigned int parameter, u8 byte)
{
	u8 *reg = oled_register(&chip->regs, parameter);

	if ((byte & oled_parameters[parameter].zeros) || (parameter == PHASES && byte < 0x10) ||
	    (parameter == VCOMH && byte > 0x40))
		lcdsim_violation(chip, RULE_PARAMETER, "%02x for %02x", byte,
				 oled_parameters[parameter].command);

	if (parameter == SEGMENTS)
		change_look(chip, reg, byte);
	else
		*reg = byte;
}

static void select_regulator(struct lcdsim_chip *chip, u8 byte)
{
	chip->regs.regulator = byte == REGULATOR_ON;
	if (byte && byte != REGULATOR_ON)
		lcdsim_violation(chip, RULE_PARAMETER, "%02x for 71", byte);
	else if (!byte && chip->panel->supply_mv > LOW_VOLTAGE_MAX_MV)
		lcdsim_violation(chip, RULE_REGULATOR, "off at %u mV", chip->panel->supply_mv);
}

static void select_rom(struct lcdsim_chip *chip, u8 byte)
{
	u8 bank = byte >> 2 & 3;

	chip->regs.cgram_size = byte & 3;
	if (bank < ARRAY_SIZE(banks))
		change_look(chip, &chip->regs.bank, bank);
	else
		lcdsim_violation(chip, RULE_PARAMETER, "%02x for 72", byte);
}

/* True if the byte was taken as the parameter of the command before it. */
static bool takes_parameter(struct lcdsim_chip *chip, bool rs, u8 byte)
{
	unsigned int parameter = chip->regs.awaiting;
	bool is_data = parameter == SELECT_A || parameter == SELECT_B;

	if (parameter == NOTHING)
		return false;

	chip->regs.awaiting = NOTHING;
	if (rs != is_data)
		lcdsim_violation(chip, RULE_PARAMETER, "%02x came as %s", byte,
				 rs ? "data" : "a command");
	else if (parameter == SELECT_A)
		select_regulator(chip, byte);
	else if (parameter == SELECT_B)
		select_rom(chip, byte);
	else
		oled_parameter(chip, parameter, byte);
	return true;
}

/* Each of the next three is false for a command that its set lacks. */
static bool oled_command(struct lcdsim_regs *regs, u8 byte)
{
	for (unsigned int i = CONTRAST; i < ARRAY_SIZE(oled_parameters); i++)
		if (oled_parameters[i].command == byte)
			regs->awaiting = i;

	if (byte == 0x78)
		regs->oled_commands = false;
	return regs->awaiting || byte == 0x78 || byte == 0x79;
}

static bool selection_command(struct lcdsim_regs *regs, u8 byte)
{
	if (byte == 0x71)
		regs->awaiting = SELECT_A;
	else if (byte == 0x72)
		regs->awaiting = SELECT_B;
	else if (byte == 0x79)
		regs->oled_commands = true;
	else
		return byte == 0x78;

	return true;
}

static bool extended_command(struct lcdsim_regs *regs, u8 byte)
{
	switch (fls(byte)) {
	case 3:
		regs->direction = byte & 3;
		return true;
	case 4:
		regs->wide_font = !!(byte & BIT(2));
		regs->inverse_cursor = !!(byte & BIT(1));
		regs->four_lines = byte & BIT(0);
		return true;
	case 5:
		if (!regs->special) {
			regs->tall_format = byte >> 2 & 3;
			regs->shift_mode = byte & BIT(0);
		} else if (regs->shift_mode) {
			regs->shift_lines = byte & 0xf;
		} else {
			regs->scroll_lines = byte & 0xf;
		}
		return true;
	case 7:
		return selection_command(regs, byte);
	case 8:
		regs->scroll = byte & 0x3f;
		return regs->scroll <= MAX_DOT_SCROLL;
	}
	return false;
}

static void function_set(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	regs->two_lines = !!(byte & BIT(3));
	regs->extended = !!(byte & BIT(1));
	if (regs->extended) {
		regs->cgram_blink = !!(byte & BIT(2));
		regs->inverse = byte & BIT(0);
		return;
	}

	regs->double_height = !!(byte & BIT(2));
	regs->special = byte & BIT(0);
	if (regs->double_height && !regs->two_lines && !regs->four_lines)
		lcdsim_violation(chip, RULE_DOUBLE_HEIGHT, "function set %02x", byte);
}

/* Returns its time at the usual width of font. */
static u32 run_command(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;
	bool known = true;

	if (regs->oled_commands)
		known = oled_command(regs, byte);
	else if (byte >> 5 == 1)
		function_set(chip, byte);
	else if (regs->extended && byte != 0x01)
		known = extended_command(regs, byte);
	else if (regs->special && (byte >> 4 == 1 || byte >> 6 == 1))
		known = false;	/* a shift or a CGRAM address */
	else
		return lcdsim_hd44780_basic(chip, byte);

	if (!known)
		lcdsim_violation(chip, RULE_UNDEFINED, "%02x with IS, RE, SD = %u, %u, %u", byte,
				 regs->special, regs->extended, regs->oled_commands);
	return chip->panel->exec_ns;
}

static u32 stretch(const struct lcdsim_chip *chip, u32 ns)
{
	return chip->regs.wide_font ? ns + ns / 5 : ns;
}

static u32 us2066_instruction(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	u32 ns = chip->panel->exec_ns;

	chip->regs.started = true;
	if (!takes_parameter(chip, false, byte))
		ns = run_command(chip, byte);

	return stretch(chip, ns);
}

static u32 us2066_write(struct lcdsim_chip *chip, u8 byte)
{
	if (takes_parameter(chip, true, byte))
		return stretch(chip, chip->panel->exec_ns);

	if (chip->regs.oled_commands)
		lcdsim_violation(chip, RULE_UNDEFINED, "data %02x with SD set", byte);
	else
		lcdsim_hd44780_write(chip, byte);
	return stretch(chip, chip->panel->data_ns);
}

/* Pins choose the direction at reset. Assume that they are wrong for the glass. */
static void us2066_reset(struct lcdsim_chip *chip)
{
	struct lcdsim_regs *regs = &chip->regs;

	for (unsigned int i = CONTRAST; i < ARRAY_SIZE(oled_parameters); i++)
		*oled_register(regs, i) = oled_parameters[i].reset;
	regs->direction = chip->panel->oled.direction ^ 3;
	regs->tall_format = 3;
	regs->shift_lines = 0xf;
	regs->scroll_lines = 0xf;
	regs->regulator = true;
}

static bool us2066_drives_glass(const struct lcdsim_chip *chip)
{
	const struct lcdsim_panel *panel = chip->panel;
	const struct lcdsim_regs *regs = &chip->regs;

	return !(regs->fade & FADING) &&
	       (regs->regulator || panel->supply_mv <= LOW_VOLTAGE_MAX_MV) &&
	       (!panel->oled.gpio_supply || (regs->gpio & GPIO_HIGH) == GPIO_HIGH);
}

static bool us2066_lay_out(struct lcdsim_panel *panel)
{
	return lcdsim_hd44780_lay_out_one(panel) && panel->columns <= MAX_COLUMNS;
}

/* Neither datasheet gives a time for any command, so these are the slowest HD44780's. */
const struct lcdsim_model lcdsim_us2066 = {
	.name = "us2066",
	.kind = US2066,
	.banks = banks,
	.exec_ns = 55400,
	.data_ns = 61100,
	.clear_ns = 2174000,
	.power_up_ns = 1100 * NSEC_PER_USEC,
	.reset_ns = 3000,
	.after_reset_ns = 100 * NSEC_PER_USEC,
	.i2c = &lcdsim_us2066_i2c,
	.lay_out = us2066_lay_out,
	.lines = us2066_lines,
	.reset = us2066_reset,
	.instruction = us2066_instruction,
	.write = us2066_write,
	.read = lcdsim_hd44780_read,
	.drives_glass = us2066_drives_glass,
	.cell = lcdsim_hd44780_cell,
};
