// SPDX-License-Identifier: GPL-2.0
/* The HD44780U and ST7066U. */

#include <linux/bitops.h>

#include "lcdsim.h"

#define CELLS		80
#define SECOND_LINE	0x40
#define CGRAM_SIZE	64
#define ICON_SIZE	16

static unsigned int line_length(const struct lcdsim_regs *regs)
{
	return regs->two_lines || regs->double_height ? CELLS / 2 : CELLS;
}

static bool is_ddram_address(const struct lcdsim_regs *regs, unsigned int address)
{
	return (regs->two_lines ? address & ~SECOND_LINE : address) < line_length(regs);
}

/* The 80 cells are one line or two, so what was row two continues row one in one-line mode. */
static unsigned int ddram_index(const struct lcdsim_regs *regs, unsigned int address)
{
	if (regs->two_lines && address >= SECOND_LINE)
		return address - SECOND_LINE + CELLS / 2;

	return address;
}

static void step_address(struct lcdsim_regs *regs, bool back)
{
	unsigned int size = regs->two_lines ? CELLS : line_length(regs);
	unsigned int index = regs->address;

	if (regs->target == TO_DDRAM)
		index = ddram_index(regs, index);
	else
		size = regs->target == TO_CGRAM ? CGRAM_SIZE : ICON_SIZE;

	index = (index + (back ? size - 1 : 1)) % size;
	if (regs->target == TO_DDRAM && regs->two_lines && index >= CELLS / 2)
		index += SECOND_LINE - CELLS / 2;
	regs->address = index;
}

static void shift_display(struct lcdsim_regs *regs, bool right)
{
	unsigned int length = line_length(regs);

	regs->shift = (regs->shift + (right ? length - 1 : 1)) % length;
}

static u8 *addressed_byte(struct lcdsim_chip *chip)
{
	const struct lcdsim_regs *regs = &chip->regs;

	if (regs->target == TO_CGRAM)
		return &chip->ram.cgram[regs->address];
	if (regs->target == TO_ICONS)
		return &chip->ram.icons[regs->address];

	return &chip->ram.ddram[ddram_index(regs, regs->address)];
}

u32 lcdsim_hd44780_write(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	*addressed_byte(chip) = byte;
	step_address(regs, regs->decrement);
	if (regs->entry_shift && regs->target == TO_DDRAM)
		shift_display(regs, regs->decrement);

	return chip->panel->data_ns;
}

u8 lcdsim_hd44780_read(struct lcdsim_chip *chip)
{
	u8 byte = *addressed_byte(chip);

	step_address(&chip->regs, chip->regs.decrement);
	return byte;
}

/* Every instruction but the function set. The highest set bit tells them apart. */
u32 lcdsim_hd44780_basic(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	switch (fls(byte)) {
	case 1:
		lcdsim_clear(chip);
		return chip->panel->clear_ns;
	case 2:
		lcdsim_home(chip);
		return chip->panel->clear_ns;
	case 3:
		lcdsim_entry_mode(chip, byte);
		break;
	case 4:
		lcdsim_display_control(chip, byte);
		break;
	case 5:
		if (byte & BIT(3))
			shift_display(regs, byte & BIT(2));
		else
			step_address(regs, !(byte & BIT(2)));
		break;
	case 7:
		regs->target = TO_CGRAM;
		regs->address = byte & 0x3f;
		break;
	case 8:
		regs->target = TO_DDRAM;
		regs->address = byte & 0x7f;
		if (!is_ddram_address(regs, regs->address))
			lcdsim_violation(chip, RULE_ADDRESS, "no cell at %02x", regs->address);
		break;
	default:
		lcdsim_violation(chip, RULE_UNDEFINED, "instruction %02x", byte);
	}
	return chip->panel->exec_ns;
}

/* Initialising by instruction: the waits after the first two 8-bit function sets */
static void follow_start_up(struct lcdsim_chip *chip, u8 byte)
{
	static const u32 waits_us[] = { 4100, 100 };
	struct lcdsim_regs *regs = &chip->regs;

	if (byte >> 4 == 3 && regs->start_up_step < ARRAY_SIZE(waits_us))
		lcdsim_require_wait(chip, RULE_START_UP,
				    waits_us[regs->start_up_step++] * NSEC_PER_USEC);
	else
		regs->started = true;
}

static u32 hd44780_instruction(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	struct lcdsim_regs *regs = &chip->regs;

	if (!regs->started)
		follow_start_up(chip, byte);
	if (byte >> 5 != 1)
		return lcdsim_hd44780_basic(chip, byte);

	regs->four_bit = !(byte & BIT(4));
	regs->two_lines = !!(byte & BIT(3));
	regs->font_5x10 = !!(byte & BIT(2));
	return chip->panel->exec_ns;
}

bool lcdsim_hd44780_lay_out(struct lcdsim_panel *panel)
{
	panel->columns = panel->width;
	panel->rows = panel->height;
	if (!panel->columns || panel->columns > CELLS || !panel->rows || panel->rows > 4)
		return false;

	if (panel->columns * panel->rows > CELLS)
		panel->chip_count = 2;
	return panel->columns * panel->rows <= CELLS * panel->chip_count;
}

struct lcdsim_cell lcdsim_hd44780_cell(const struct lcdsim_panel *panel, unsigned int row,
				       unsigned int column)
{
	const struct lcdsim_chip *chip = &panel->chips[panel->chip_count > 1 ? row / 2 : 0];
	const struct lcdsim_regs *regs = &chip->regs;
	unsigned int line = row % 2, index;
	struct lcdsim_cell cell = {};

	if (panel->split_row) {
		line = column >= panel->columns / 2;
		column -= line * (panel->columns / 2);
	} else if (row >= 2 && panel->chip_count == 1) {
		column += panel->row_offset;
	}
	if (!lcdsim_visible(chip) || (line && !regs->two_lines))
		return cell;

	index = line * CELLS / 2 + (column + regs->shift) % line_length(regs);
	cell.driven = true;
	cell.code = chip->ram.ddram[index];
	cell.cursor = regs->target == TO_DDRAM && ddram_index(regs, regs->address) == index;
	if (cell.code >= 0x10)
		return cell;

	/* Two lines leave no commons for the tall font. */
	if (regs->font_5x10 && !regs->two_lines) {
		cell.slot = cell.code / 2 % 4;
		cell.pattern = &chip->ram.cgram[cell.slot * 16];
		cell.pattern_rows = 11;
	} else {
		cell.slot = cell.code % 8;
		cell.pattern = &chip->ram.cgram[cell.slot * 8];
		cell.pattern_rows = 8;
	}
	return cell;
}

/* The times are those at 190 kHz. */
const struct lcdsim_model lcdsim_hd44780 = {
	.name = "hd44780",
	.kind = HD44780,
	.default_rom = "a00",
	.exec_ns = 55400,
	.data_ns = 61100,
	.clear_ns = 2174000,
	.cycle_ns = 1200,
	.lay_out = lcdsim_hd44780_lay_out,
	.instruction = hd44780_instruction,
	.write = lcdsim_hd44780_write,
	.read = lcdsim_hd44780_read,
	.cell = lcdsim_hd44780_cell,
};
