// SPDX-License-Identifier: GPL-2.0
/*
 * The text RAM, user glyphs, shift and cursor of the HD44780 and its kin.
 */
#include <linux/string.h>

#include "character.h"
#include "common-insns.h"

#define LARGE_GLYPH_ROWS	11

/**
 * struct wanted - what one controller should hold
 * @ddram: laid out as &auxlcd_character.ddram
 * @cgram: likewise
 * @cursor_index: the cell that has the cursor
 *
 * %AUXLCD_UNKNOWN stands for anything that is out of sight.
 */
struct wanted {
	s16 ddram[AUXLCD_DDRAM_CELLS];
	s16 cgram[AUXLCD_CGRAM_BYTES];
	s16 cursor_index;
};

/* The sizes of the HD44780, which most of its relatives share */
const struct auxlcd_geometry auxlcd_hd44780_geometries[] = {
	{ 1, 80, AUXLCD_TWO_LINES },
	{ 2, 40, AUXLCD_TWO_LINES },
	{ 3, 20, AUXLCD_TWO_LINES },
	{ 4, 20, AUXLCD_TWO_LINES },
	{ }
};

/* Where the controller that is being addressed keeps a cell of the glass, if it has it */
static int cell_index(const struct auxlcd_chip *chip, const struct auxlcd_character *shown,
		      unsigned int row, unsigned int column)
{
	const struct auxlcd_layout *layout = &chip->layout;
	unsigned int address, line;

	if (layout->split_row) {
		row = column / (layout->columns / 2);
		column %= layout->columns / 2;
	}

	address = auxlcd_row_address(layout, row);
	line = address / layout->ddram.stride - chip->list.second * layout->ddram.lines;
	if (line >= shown->map.lines)
		return AUXLCD_UNKNOWN;

	column += address % layout->ddram.stride + shown->shift;

	return line * shown->map.cells + column % shown->map.cells;
}

/* The bytes of CGRAM that a code shows: returns how many, from @first. */
static unsigned int glyph_bytes(const struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
				int code, unsigned int *first)
{
	bool large = frame->large_font && !chip->layout.can.double_height;

	*first = (code & (AUXLCD_GLYPHS - (large ? 2 : 1))) * AUXLCD_GLYPH_HEIGHT;
	if (code == AUXLCD_UNKNOWN || code >= AUXLCD_FIRST_ROM_CODE)
		return 0;

	return large ? LARGE_GLYPH_ROWS : AUXLCD_GLYPH_HEIGHT;
}

static void lay_out(const struct auxlcd_chip *chip, const struct auxlcd_character *shown,
		    const struct auxlcd_frame *frame, struct wanted *wanted)
{
	unsigned int row, column, byte, count;

	memset(wanted, AUXLCD_UNKNOWN, sizeof(*wanted));

	for (row = 0; row < chip->layout.rows; row++) {
		for (column = 0; column < chip->layout.columns; column++) {
			int index = cell_index(chip, shown, row, column);
			u8 code = frame->codes[row][column];

			if (index == AUXLCD_UNKNOWN)
				continue;

			wanted->ddram[index] = code;
			for (count = glyph_bytes(chip, frame, code, &byte); count--; byte++)
				wanted->cgram[byte] = frame->cgram[byte];
		}
	}

	if (frame->cursor || frame->blink)
		wanted->cursor_index = cell_index(chip, shown, frame->cursor_row,
						  frame->cursor_column);
}

/* Walks the address counter up to @index by writing what is there, if that pays. */
static bool resend_up_to(struct auxlcd_insn_list *list, const s16 *ram, int from, int index)
{
	int i;

	if (from == index)
		return true;
	if (from == AUXLCD_UNKNOWN || from > index ||
	    !auxlcd_resend_is_cheaper(list, index - from, 1))
		return false;

	for (i = from; i < index; i++)
		if (ram[i] == AUXLCD_UNKNOWN)
			return false;
	for (i = from; i < index; i++)
		auxlcd_add_data(list, ram[i]);

	return true;
}

static void address_cell(struct auxlcd_insn_list *list, struct auxlcd_character *shown, int index)
{
	unsigned int cells = shown->map.cells;

	auxlcd_add_insn(list, INSN_DDRAM_ADDRESS |
			      (index / cells * shown->map.stride + index % cells));
	shown->ddram_index = index;
	shown->cgram_index = AUXLCD_UNKNOWN;
}

static void write_cell(struct auxlcd_insn_list *list, struct auxlcd_character *shown, int index,
		       int code)
{
	if (code == AUXLCD_UNKNOWN || code == shown->ddram[index])
		return;

	if (!resend_up_to(list, shown->ddram, shown->ddram_index, index))
		address_cell(list, shown, index);

	auxlcd_add_data(list, code);
	shown->ddram[index] = code;

	/* Where the counter goes from the end of a line is not worth relying on. */
	shown->ddram_index = (index + 1) % shown->map.cells ? index + 1 : AUXLCD_UNKNOWN;
}

static void write_glyphs(struct auxlcd_insn_list *list, struct auxlcd_character *shown,
			 const struct wanted *wanted)
{
	int i;

	for (i = 0; i < AUXLCD_CGRAM_BYTES; i++) {
		if (wanted->cgram[i] == AUXLCD_UNKNOWN || wanted->cgram[i] == shown->cgram[i])
			continue;

		if (!resend_up_to(list, shown->cgram, shown->cgram_index, i))
			auxlcd_add_insn(list, INSN_CGRAM_ADDRESS | i);

		auxlcd_add_data(list, wanted->cgram[i]);
		shown->cgram[i] = wanted->cgram[i];
		shown->cgram_index = i + 1;
		shown->ddram_index = AUXLCD_UNKNOWN;
	}
}

static bool glyph_will_change(const struct auxlcd_chip *chip, const struct auxlcd_character *shown,
			      const struct auxlcd_frame *frame, const struct wanted *wanted,
			      int code)
{
	unsigned int byte, count;

	for (count = glyph_bytes(chip, frame, code, &byte); count--; byte++)
		if (wanted->cgram[byte] != AUXLCD_UNKNOWN &&
		    wanted->cgram[byte] != shown->cgram[byte])
			return true;

	return false;
}

/*
 * A glyph is redrawn after the cells that give it up and before those that
 * take it, so that no cell shows a shape that was meant for another.
 */
static void write_ram(struct auxlcd_chip *chip, struct auxlcd_character *shown,
		      const struct auxlcd_frame *frame, const struct wanted *wanted)
{
	int i;

	for (i = 0; i < AUXLCD_DDRAM_CELLS; i++) {
		if (wanted->ddram[i] == shown->ddram[i])
			continue;

		if (!glyph_will_change(chip, shown, frame, wanted, wanted->ddram[i]))
			write_cell(&chip->list, shown, i, wanted->ddram[i]);
		else if (glyph_will_change(chip, shown, frame, wanted, shown->ddram[i]))
			write_cell(&chip->list, shown, i, ' ');
	}

	write_glyphs(&chip->list, shown, wanted);

	for (i = 0; i < AUXLCD_DDRAM_CELLS; i++)
		write_cell(&chip->list, shown, i, wanted->ddram[i]);
}

static void shift_to(struct auxlcd_insn_list *list, struct auxlcd_character *shown,
		     unsigned int shift)
{
	unsigned int cells = shown->map.cells;
	unsigned int left = (shift + cells - shown->shift) % cells;
	bool go_right = left > cells / 2;
	unsigned int steps = go_right ? cells - left : left;

	while (steps--)
		auxlcd_add_insn(list, INSN_SHIFT | SHIFT_DISPLAY | (go_right ? SHIFT_RIGHT : 0));
	shown->shift = shift % cells;
}

/* The caller has sent the function set for @frame, and Home or, with @clear, Clear. */
void auxlcd_character_note_home(struct auxlcd_chip *chip, struct auxlcd_character *shown,
				const struct auxlcd_frame *frame, bool clear)
{
	static const struct auxlcd_ddram one_line = AUXLCD_ONE_LINE;

	if (clear)
		memset16((u16 *)shown->ddram, ' ', AUXLCD_DDRAM_CELLS);
	else if (shown->one_line != frame->one_line)
		auxlcd_character_forget_text(shown);
	auxlcd_character_forget_address(shown);
	shown->shift = 0;
	shown->one_line = frame->one_line;
	shown->map = frame->one_line ? one_line : chip->layout.ddram;
}

/* Both instructions undo any shift; only Clear blanks the glass. */
static void go_home(struct auxlcd_chip *chip, struct auxlcd_character *shown,
		    const struct auxlcd_frame *frame, bool clear)
{
	auxlcd_add_slow_insn(&chip->list, clear ? INSN_CLEAR : INSN_HOME);
	auxlcd_character_note_home(chip, shown, frame, clear);
}

/* The last step of a start-up. The caller has sent the function set for @frame. */
void auxlcd_character_start(struct auxlcd_chip *chip, struct auxlcd_character *shown,
			    const struct auxlcd_frame *frame, bool cold)
{
	shown->display = AUXLCD_UNKNOWN;
	if (cold)
		auxlcd_set_display(&chip->list, &shown->display, INSN_DISPLAY);
	go_home(chip, shown, frame, cold);
	auxlcd_add_insn(&chip->list, INSN_ENTRY_MODE | ENTRY_INCREMENT);
}

void auxlcd_character_forget_text(struct auxlcd_character *shown)
{
	memset16((u16 *)shown->ddram, AUXLCD_UNKNOWN, AUXLCD_DDRAM_CELLS);
}

/* CGRAM comes first, so that a cell that has been put right shows the right glyph. */
unsigned int auxlcd_character_forget(struct auxlcd_character *shown, unsigned int byte)
{
	return auxlcd_forget(byte < AUXLCD_CGRAM_BYTES ? &shown->cgram[byte] :
							 &shown->ddram[byte - AUXLCD_CGRAM_BYTES]);
}

/* The caller has sent the function set for @frame. */
void auxlcd_character_update(struct auxlcd_chip *chip, struct auxlcd_character *shown,
			     const struct auxlcd_frame *frame)
{
	struct auxlcd_insn_list *list = &chip->list;
	bool doubled = frame->large_font && chip->layout.can.double_height;
	struct wanted wanted;
	bool has_cursor;

	if (auxlcd_display_insn(frame, false) == INSN_DISPLAY)
		auxlcd_set_display(list, &shown->display, INSN_DISPLAY);

	if (shown->one_line != frame->one_line)
		go_home(chip, shown, frame, false);

	/* Double height allows only the first 40 addresses, so it cannot follow a shift. */
	if (chip->controller->shifts)
		shift_to(list, shown, doubled ? 0 : frame->shift);

	lay_out(chip, shown, frame, &wanted);
	write_ram(chip, shown, frame, &wanted);

	has_cursor = wanted.cursor_index != AUXLCD_UNKNOWN;
	if (has_cursor && shown->ddram_index != wanted.cursor_index)
		address_cell(list, shown, wanted.cursor_index);

	auxlcd_set_display(list, &shown->display, auxlcd_display_insn(frame, has_cursor));
}
