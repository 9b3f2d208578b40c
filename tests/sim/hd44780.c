// SPDX-License-Identifier: GPL-2.0
/* The HD44780U and ST7066U, and what their relatives have of them. */

#include <linux/bitops.h>

#include "lcdsim.h"

#define CELLS		80
#define ADDRESSES	0x80
#define CGRAM_SIZE	64
#define ICON_SIZE	16

struct lcdsim_lines lcdsim_hd44780_lines(const struct lcdsim_chip *chip)
{
	const struct lcdsim_regs *regs = &chip->regs;
	u8 length = regs->two_lines || regs->double_height ? CELLS / 2 : CELLS;

	return (struct lcdsim_lines) {
		.count = 1 + regs->two_lines,
		.length = length,
		.usable = length,
		.stride = regs->two_lines ? ADDRESSES / 2 : ADDRESSES,
		.cgram_codes = 0x10,
		.wraps = true,
		.folded = true,
	};
}

static struct lcdsim_lines lines_of(const struct lcdsim_chip *chip)
{
	return chip->panel->model->lines(chip);
}

static void check_ddram_address(struct lcdsim_chip *chip)
{
	struct lcdsim_lines lines = lines_of(chip);
	unsigned int address = chip->regs.address;

	if (address / lines.stride >= lines.count || address % lines.stride >= lines.usable)
		lcdsim_violation(chip, RULE_ADDRESS, "no cell at %02x", address);
}

/* The lines share one RAM, so what was row two continues row one in one-line mode. */
static unsigned int ddram_index(const struct lcdsim_lines *lines, unsigned int address)
{
	return address / lines->stride * lines->length + address % lines->stride;
}

static unsigned int step(unsigned int index, unsigned int size, bool back)
{
	return (index + (back ? size - 1 : 1)) % size;
}

static void step_address(struct lcdsim_chip *chip, bool back)
{
	struct lcdsim_lines lines = lines_of(chip);
	struct lcdsim_regs *regs = &chip->regs;
	unsigned int index;

	if (regs->target == TO_CGRAM) {
		regs->address = step(regs->address, CGRAM_SIZE, back);
	} else if (regs->target == TO_ICONS) {
		regs->address = step(regs->address, ICON_SIZE, back);
	} else if (!lines.wraps) {
		regs->address = step(regs->address, ADDRESSES, back);
	} else {
		index = step(ddram_index(&lines, regs->address), lines.count * lines.length, back);
		regs->address = index / lines.length * lines.stride + index % lines.length;
	}
}

static void shift_display(struct lcdsim_chip *chip, bool right)
{
	chip->regs.shift = step(chip->regs.shift, lines_of(chip).length, right);
}

static u8 *addressed_byte(struct lcdsim_chip *chip)
{
	const struct lcdsim_regs *regs = &chip->regs;
	struct lcdsim_lines lines = lines_of(chip);

	if (regs->target == TO_CGRAM)
		return &chip->ram.cgram[regs->address];
	if (regs->target == TO_ICONS)
		return &chip->ram.icons[regs->address];

	return &chip->ram.ddram[ddram_index(&lines, regs->address)];
}

u32 lcdsim_hd44780_write(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	if (regs->target == TO_DDRAM && !lines_of(chip).wraps)
		check_ddram_address(chip);

	*addressed_byte(chip) = byte;
	step_address(chip, regs->decrement);
	if (regs->entry_shift && regs->target == TO_DDRAM)
		shift_display(chip, regs->decrement);

	return chip->panel->data_ns;
}

u8 lcdsim_hd44780_read(struct lcdsim_chip *chip)
{
	u8 byte = *addressed_byte(chip);

	step_address(chip, chip->regs.decrement);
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
			shift_display(chip, byte & BIT(2));
		else
			step_address(chip, !(byte & BIT(2)));
		break;
	case 7:
		regs->target = TO_CGRAM;
		regs->address = byte & 0x3f;
		break;
	case 8:
		regs->target = TO_DDRAM;
		regs->address = byte & 0x7f;
		check_ddram_address(chip);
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

static bool hd44780_lay_out(struct lcdsim_panel *panel)
{
	panel->columns = panel->width;
	panel->rows = panel->height;
	if (!panel->columns || panel->columns > CELLS || !panel->rows || panel->rows > 4)
		return false;

	if (panel->columns * panel->rows > CELLS)
		panel->chip_count = 2;
	return panel->columns * panel->rows <= CELLS * panel->chip_count;
}

/* For the relatives, which never come in pairs */
bool lcdsim_hd44780_lay_out_one(struct lcdsim_panel *panel)
{
	return hd44780_lay_out(panel) && panel->chip_count == 1;
}

/* The line that starts in @row. The lower half of a tall one counts as no line at all. */
static unsigned int line_in_row(const struct lcdsim_lines *lines, unsigned int row)
{
	unsigned int line = 0, top = 0;

	for (; top < row; line++)
		top += lines->tall & BIT(line) ? 2 : 1;

	return top == row ? line : lines->count;
}

struct lcdsim_cell lcdsim_hd44780_cell(const struct lcdsim_panel *panel, unsigned int row,
				       unsigned int column)
{
	const struct lcdsim_chip *chip = &panel->chips[panel->chip_count > 1 ? row / 2 : 0];
	const struct lcdsim_regs *regs = &chip->regs;
	struct lcdsim_lines lines = lines_of(chip);
	unsigned int line = row % 2, index;
	struct lcdsim_cell cell = {};

	if (panel->split_row) {
		line = column >= panel->columns / 2;
		column -= line * (panel->columns / 2);
	} else if (!lines.folded) {
		line = line_in_row(&lines, row);
	} else if (row >= 2 && panel->chip_count == 1) {
		column += panel->row_offset;
	}
	if (!lcdsim_visible(chip) || line >= lines.count)
		return cell;

	if (!(lines.unshifted & BIT(line)))
		column += regs->shift;
	index = line * lines.length + column % lines.length;
	cell.driven = true;
	cell.distorted = lines.distorted;
	cell.code = chip->ram.ddram[index];
	cell.cursor = regs->target == TO_DDRAM && ddram_index(&lines, regs->address) == index;
	if (cell.code >= lines.cgram_codes)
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
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.lay_out = hd44780_lay_out,
	.lines = lcdsim_hd44780_lines,
	.instruction = hd44780_instruction,
	.write = lcdsim_hd44780_write,
	.read = lcdsim_hd44780_read,
	.cell = lcdsim_hd44780_cell,
};
