// SPDX-License-Identifier: GPL-2.0
/* The ST7920, with the icon RAM and sleep of its early versions. */

#include <linux/bitops.h>
#include <linux/seq_file.h>

#include "lcdsim.h"

#define FUNCTION_DL	BIT(4)
#define FUNCTION_RE	BIT(2)
#define FUNCTION_G	BIT(1)

#define COMMONS		32	/* rows of dots that one controller drives */
#define RAM_ROWS	64
#define LINE_WORDS	16
#define CELL_WIDTH	8
#define CELL_HEIGHT	16

#define START_UP_NS		(100 * NSEC_PER_USEC)
#define START_UP_CLEAR_NS	(10 * NSEC_PER_MSEC)

static u8 *addressed_word(struct lcdsim_chip *chip)
{
	unsigned int offset = 2 * chip->regs.address;

	switch (chip->regs.target) {
	case TO_GDRAM:
		return &chip->ram.gdram[chip->regs.gdram_row][offset];
	case TO_CGRAM:
		return &chip->ram.cgram[offset];
	case TO_ICONS:
		return &chip->ram.icons[offset];
	default:
		return &chip->ram.ddram[offset];
	}
}

static void step_address(struct lcdsim_regs *regs, bool back)
{
	unsigned int words = regs->target == TO_GDRAM || regs->target == TO_ICONS ? 16 : 64;

	regs->address = (regs->address + (back ? -1 : 1)) & (words - 1);
}

static void set_address(struct lcdsim_regs *regs, enum lcdsim_target target, u8 address)
{
	regs->target = target;
	regs->address = address;
	regs->read_primed = false;
}

static void shift_display(struct lcdsim_regs *regs, bool right)
{
	regs->shift = (regs->shift + (right ? LINE_WORDS - 1 : 1)) % LINE_WORDS;
}

static bool is_half_height(u8 code)
{
	return code >= 0x02 && code <= 0x7f;
}

static bool is_glyph(const u8 *word)
{
	return !word[0] && !(word[1] & ~6);
}

static bool is_chinese(const struct lcdsim_rom *rom, const u8 *word)
{
	u16 code = word[0] << 8 | word[1];

	return rom->charset && code >= rom->first_word && code <= rom->last_word &&
	       word[1] >= (rom->first_word & 0xff);
}

static void check_text(struct lcdsim_chip *chip, const u8 *word)
{
	if (is_half_height(word[0]) && word[1] > 0xa0)
		lcdsim_violation(chip, RULE_ODD_COLUMN, "word %2phN", word);
	else if (!(is_half_height(word[0]) && is_half_height(word[1])) &&
		 !is_glyph(word) && !is_chinese(chip->panel->rom, word))
		lcdsim_violation(chip, RULE_CODE, "word %2phN", word);
}

static void abandon_half_address(struct lcdsim_chip *chip)
{
	if (chip->regs.half_address)
		lcdsim_violation(chip, RULE_ADDRESS, "a vertical address without a horizontal one");
	chip->regs.half_address = false;
}

static u32 st7920_write(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;
	u8 *word = addressed_word(chip);

	abandon_half_address(chip);
	regs->started = true;
	regs->standby = false;
	word[regs->half_word] = byte;
	regs->half_word = !regs->half_word;
	if (regs->half_word)
		return chip->panel->data_ns;

	if (regs->target == TO_DDRAM) {
		check_text(chip, word);
		if (regs->entry_shift)
			shift_display(regs, regs->decrement);
	}
	step_address(regs, regs->decrement);
	return chip->panel->data_ns;
}

static u8 st7920_read(struct lcdsim_chip *chip)
{
	struct lcdsim_regs *regs = &chip->regs;
	u8 byte = addressed_word(chip)[regs->half_word];

	/* The dummy read must not pass for a good one. */
	if (!regs->read_primed) {
		regs->read_primed = true;
		return ~byte;
	}

	regs->half_word = !regs->half_word;
	if (!regs->half_word)
		step_address(regs, regs->decrement);
	return byte;
}

/*
 * G takes effect only together with RE, but the datasheet does not say that
 * the bit is ignored otherwise. So it has changed if it differs from the last
 * function set, or from the G in effect.
 */
static void function_set(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	struct lcdsim_regs *regs = &chip->regs;
	bool graphics = byte & FUNCTION_G;
	u8 unknown = unwired, changed;

	/* The nibbles 3, 3 of a resynchronisation say nothing about G. */
	if (regs->four_bit && byte == 0x33)
		unknown |= FUNCTION_G;

	changed = (byte ^ regs->function) & ~(unknown | regs->function_unknown);
	if (byte & FUNCTION_RE) {
		if (graphics != regs->graphics && !regs->graphics_unknown && !unwired) {
			changed |= FUNCTION_G;
			chip->panel->stats.blankings += !graphics && lcdsim_visible(chip);
		}
		regs->graphics_unknown = unwired;
		regs->graphics = graphics;
	}
	if (hweight8(changed & (FUNCTION_DL | FUNCTION_RE | FUNCTION_G)) > 1)
		lcdsim_violation(chip, RULE_FUNCTION_SET, "%02x after %02x", byte, regs->function);

	regs->function = byte;
	regs->function_unknown = unknown;
	regs->four_bit = !(byte & FUNCTION_DL);
	regs->extended = !!(byte & FUNCTION_RE);
}

/* The highest set bit tells instructions apart. */
static u32 basic_instruction(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	switch (fls(byte)) {
	case 1:
		lcdsim_clear(chip);
		if (!regs->started)
			lcdsim_require_wait(chip, RULE_START_UP, START_UP_CLEAR_NS);
		return chip->panel->clear_ns;
	case 2:
		lcdsim_home(chip);
		break;
	case 3:
		lcdsim_entry_mode(chip, byte);
		/* The start-up sequence ends here, with no wait of its own. */
		regs->start_up_step = 1;
		chip->wait_until = 0;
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
		if (regs->scroll_select)
			lcdsim_violation(chip, RULE_ADDRESS, "CGRAM %02x with SR set", byte);
		else
			set_address(regs, TO_CGRAM, byte & 0x3f);
		break;
	case 8:
		if (byte & BIT(6))
			lcdsim_violation(chip, RULE_ADDRESS, "no text at %02x", byte & 0x7f);
		set_address(regs, TO_DDRAM, byte & 0x3f);
		break;
	default:
		lcdsim_violation(chip, RULE_UNDEFINED, "instruction %02x", byte);
	}
	return chip->panel->exec_ns;
}

static void graphics_address(struct lcdsim_chip *chip, u8 address)
{
	struct lcdsim_regs *regs = &chip->regs;

	if (address >= (regs->half_address ? LINE_WORDS : RAM_ROWS))
		lcdsim_violation(chip, RULE_ADDRESS, "%s address %u",
				 regs->half_address ? "horizontal" : "vertical", address);

	if (regs->half_address)
		set_address(regs, TO_GDRAM, address % LINE_WORDS);
	else
		regs->gdram_row = address % RAM_ROWS;
	regs->half_address = !regs->half_address;
}

static void extended_instruction(struct lcdsim_chip *chip, u8 byte)
{
	struct lcdsim_regs *regs = &chip->regs;

	switch (fls(byte)) {
	case 1:
		regs->standby = true;
		break;
	case 2:
		regs->scroll_select = byte & BIT(0);
		break;
	case 3:
		regs->reverse ^= BIT(byte & 3);
		break;
	case 4:
		regs->asleep = !(byte & BIT(2));
		if (regs->asleep)
			lcdsim_violation(chip, RULE_UNDEFINED, "later chips have no sleep");
		break;
	case 7:
		if (regs->scroll_select)
			regs->scroll = byte & 0x3f;
		else if (byte & 0x30)
			lcdsim_violation(chip, RULE_ADDRESS, "no icons at %02x", byte & 0x3f);
		else
			set_address(regs, TO_ICONS, byte & 0xf);
		break;
	case 8:
		graphics_address(chip, byte & 0x7f);
		break;
	default:
		lcdsim_violation(chip, RULE_UNDEFINED, "extended instruction %02x", byte);
	}
}

static u32 st7920_instruction(struct lcdsim_chip *chip, u8 byte, u8 unwired)
{
	struct lcdsim_regs *regs = &chip->regs;

	if (regs->half_word)
		lcdsim_violation(chip, RULE_HALF_WORD, "instruction %02x cut it short", byte);
	if (!(byte & BIT(7)))
		abandon_half_address(chip);
	regs->half_word = false;
	regs->standby = false;
	if (!regs->started && !regs->start_up_step)
		lcdsim_require_wait(chip, RULE_START_UP, START_UP_NS);

	if (byte >> 5 == 1)
		function_set(chip, byte, unwired);
	else if (regs->extended)
		extended_instruction(chip, byte);
	else
		return basic_instruction(chip, byte);

	return chip->panel->exec_ns;
}

static void st7920_reset(struct lcdsim_chip *chip)
{
	chip->regs.function = BIT(5) | FUNCTION_DL;
}

static bool st7920_drives_glass(const struct lcdsim_chip *chip)
{
	return !chip->regs.standby && !chip->regs.asleep;
}

static bool st7920_lay_out(struct lcdsim_panel *panel)
{
	panel->columns = panel->width / CELL_WIDTH;
	panel->rows = panel->height / CELL_HEIGHT;

	return panel->width && panel->width % 16 == 0 &&
	       ((panel->height == COMMONS && panel->width <= 256) ||
		(panel->height == 2 * COMMONS && panel->width <= 128));
}

/* Turn a place on the glass into one in RAM: a tall panel is a long one, folded. */
static void unfold(const struct lcdsim_panel *panel, unsigned int *x, unsigned int *y)
{
	*x += *y / COMMONS * panel->width;
	*y = (*y % COMMONS + panel->chips[0].regs.scroll) % RAM_ROWS;
}

/* The byte of graphics that the dot is in, leftmost dot highest */
u8 lcdsim_st7920_eight_dots(const struct lcdsim_panel *panel, unsigned int x, unsigned int y)
{
	const struct lcdsim_chip *chip = panel->chips;
	u8 dots;

	if (!lcdsim_visible(chip))
		return 0;

	unfold(panel, &x, &y);
	dots = chip->regs.graphics ? chip->ram.gdram[y][x / 8] : 0;
	return chip->regs.reverse & BIT(y / CELL_HEIGHT) ? ~dots : dots;
}

bool lcdsim_st7920_dot(const struct lcdsim_panel *panel, unsigned int x, unsigned int y)
{
	return lcdsim_st7920_eight_dots(panel, x, y) & 0x80 >> x % 8;
}

/* A scroll of part of a line shows as the line that the row starts in. */
static struct lcdsim_cell st7920_cell(const struct lcdsim_panel *panel, unsigned int row,
				      unsigned int column)
{
	unsigned int x = column * CELL_WIDTH, y = row * CELL_HEIGHT, address;
	const struct lcdsim_chip *chip = panel->chips;
	struct lcdsim_cell cell = {};
	const u8 *word;

	if (!lcdsim_visible(chip))
		return cell;

	unfold(panel, &x, &y);
	address = y / CELL_HEIGHT * LINE_WORDS + (x / 16 + chip->regs.shift) % LINE_WORDS;
	word = &chip->ram.ddram[2 * address];

	cell.driven = true;
	cell.code = word[column % 2];
	cell.cursor = chip->regs.target == TO_DDRAM && chip->regs.address == address &&
		      column % 2 == 0;
	if (is_chinese(panel->rom, word)) {
		cell.word = word[0] << 8 | word[1];
	} else if (is_glyph(word)) {
		cell.slot = word[1] / 2;
		cell.pattern = &chip->ram.cgram[cell.slot * 2 * CELL_HEIGHT];
		cell.pattern_rows = CELL_HEIGHT;
	}
	return cell;
}

static bool cell_overlaps(const struct lcdsim_panel *panel, unsigned int row, unsigned int column)
{
	struct lcdsim_cell cell = st7920_cell(panel, row, column);

	if (!cell.driven || cell.code == ' ')
		return false;

	for (unsigned int line = 0; line < CELL_HEIGHT; line++) {
		unsigned int x = column * CELL_WIDTH, y = row * CELL_HEIGHT + line;

		unfold(panel, &x, &y);
		if (panel->chips[0].ram.gdram[y][x / 8])
			return true;
	}
	return false;
}

static void st7920_show_state(const struct lcdsim_panel *panel, struct seq_file *out)
{
	const struct lcdsim_chip *chip = panel->chips;
	unsigned int overlap = 0;

	if (chip->regs.graphics)
		for (unsigned int i = 0; i < panel->rows * panel->columns; i++)
			overlap += cell_overlaps(panel, i / panel->columns, i % panel->columns);

	seq_printf(out, "width=%u\nheight=%u\n", panel->width, panel->height);
	seq_printf(out, "overlap=%u\nicons=%32phN\n", overlap, chip->ram.icons);
}

/* The times are those at 470 kHz. */
const struct lcdsim_model lcdsim_st7920 = {
	.name = "st7920",
	.kind = ST7920,
	.default_rom = "ascii",
	.exec_ns = 82700,
	.data_ns = 82700,
	.clear_ns = 1838000,
	.cycle_ns = 1800,
	.power_up_ns = 40 * NSEC_PER_MSEC,
	.reset_ns = 10000,
	.after_reset_ns = 40 * NSEC_PER_MSEC,
	.spi = &lcdsim_st7920_spi,
	.lay_out = st7920_lay_out,
	.reset = st7920_reset,
	.instruction = st7920_instruction,
	.write = st7920_write,
	.read = st7920_read,
	.drives_glass = st7920_drives_glass,
	.cell = st7920_cell,
	.show_state = st7920_show_state,
};
