// SPDX-License-Identifier: GPL-2.0
/*
 * The Sitronix ST7920: text from its ROM, over graphics RAM.
 *
 * Both RAMs are rows of sixteen 16-bit words, of which 32 dots' height is
 * shown, from the scroll address. A panel 64 dots high is folded: its lower
 * half is the right-hand eight words of the same rows.
 *
 * Between updates the basic instructions are selected, graphics are on and
 * SR is set, unless the panel is in standby.
 */
#include <linux/bitmap.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "common-insns.h"

#define FUNCTION_EXTENDED	BIT(2)	/* RE: selects the instructions below */
#define FUNCTION_GRAPHICS	BIT(1)	/* G */

#define INSN_STANDBY		0x01
#define INSN_SELECT		0x02
#define SELECT_SCROLL		BIT(0)	/* SR: else the next instruction addresses icons */
#define INSN_SCROLL_OR_ICON	0x40
#define INSN_GRAPHICS_ADDRESS	0x80	/* twice: the row, then the word */

#define ST7920_START_US		100
#define ST7920_START_CLEAR_US	10000

#define WORD_DOTS		16
#define ROW_WORDS		16
#define ROW_BYTES		(2 * ROW_WORDS)
#define GRAPHICS_ROWS		64
#define SHOWN_ROWS		32
#define TEXT_LINES		4
#define SHOWN_LINES		2
#define ICON_WORDS		15
#define BLANK_TEXT		(' ' << 8 | ' ')

/* A row costs at most its words and one address; the rest is start-up and modes. */
#define ST7920_MAX_INSNS	((SHOWN_ROWS + TEXT_LINES + 1) * 2 * (ROW_WORDS + 1) + 48)

/**
 * struct st7920_row - a row of text, graphics or icon RAM
 * @words: its content
 * @known: a bit for each word that can be relied on
 */
struct st7920_row {
	u16 words[ROW_WORDS];
	u16 known;
};

enum st7920_ram {
	ST7920_TEXT,
	ST7920_GRAPHICS,
	ST7920_ICONS,
};

/**
 * struct st7920 - one controller
 * @chip: the common part
 * @wanted: the frame's dots, as rows of graphics RAM
 * @graphics: what its graphics RAM holds
 * @text: what its text RAM holds
 * @icons: what its icon RAM holds
 * @mode: RE and G as they were last sent
 * @scroll: the row of graphics RAM at the top of the glass
 * @select: the last %INSN_SELECT
 * @display: the last display control instruction
 * @text_address: the address counter, if it is known to point at text
 * @standby: the last instruction was %INSN_STANDBY
 */
struct st7920 {
	struct auxlcd_chip chip;
	u16 wanted[SHOWN_ROWS][ROW_WORDS];

	struct st7920_row graphics[GRAPHICS_ROWS];
	struct st7920_row text[TEXT_LINES];
	struct st7920_row icons;
	u8 mode;
	u8 scroll;
	s16 select;
	s16 display;
	s16 text_address;
	bool standby;
};

/* How many words of a row of RAM reach the glass */
static unsigned int st7920_row_words(const struct st7920 *st)
{
	return st->chip.layout.width / WORD_DOTS * (st->chip.layout.height / SHOWN_ROWS);
}

/* A function set may change only one of DL, RE and G, so even a basic one carries G. */
static void st7920_send_mode(struct st7920 *st, u8 mode)
{
	struct auxlcd_insn_list *list = &st->chip.list;

	auxlcd_add_insn(list, INSN_FUNCTION | mode |
			      (list->wiring.four_lines ? 0 : FUNCTION_8_BITS));
	st->mode = mode;
}

static void st7920_set_mode(struct st7920 *st, u8 bit, bool on)
{
	if (!!(st->mode & bit) != on)
		st7920_send_mode(st, st->mode ^ bit);
}

static void st7920_set_graphics(struct st7920 *st, bool on)
{
	if (!!(st->mode & FUNCTION_GRAPHICS) != on)
		st7920_set_mode(st, FUNCTION_EXTENDED, true);
	st7920_set_mode(st, FUNCTION_GRAPHICS, on);
}

static void st7920_select(struct st7920 *st, u8 select)
{
	st7920_set_mode(st, FUNCTION_EXTENDED, true);
	auxlcd_set_register(&st->chip.list, &st->select, INSN_SELECT | select);
}

static void st7920_scroll_to(struct st7920 *st, unsigned int scroll)
{
	st7920_select(st, SELECT_SCROLL);
	auxlcd_add_insn(&st->chip.list, INSN_SCROLL_OR_ICON | scroll);
	st->scroll = scroll;
}

static void st7920_set_display(struct st7920 *st, u8 insn)
{
	if (st->display != insn)
		st7920_set_mode(st, FUNCTION_EXTENDED, false);
	auxlcd_set_display(&st->chip.list, &st->display, insn);
}

static void st7920_address(struct st7920 *st, enum st7920_ram ram, unsigned int row,
			   unsigned int word)
{
	struct auxlcd_insn_list *list = &st->chip.list;

	st7920_set_mode(st, FUNCTION_EXTENDED, ram != ST7920_TEXT);
	st->text_address = AUXLCD_UNKNOWN;

	switch (ram) {
	case ST7920_TEXT:
		st->text_address = row * ROW_WORDS + word;
		auxlcd_add_insn(list, INSN_DDRAM_ADDRESS | st->text_address);
		break;
	case ST7920_GRAPHICS:
		auxlcd_add_insn(list, INSN_GRAPHICS_ADDRESS | row);
		auxlcd_add_insn(list, INSN_GRAPHICS_ADDRESS | word);
		break;
	case ST7920_ICONS:
		st7920_select(st, 0);
		auxlcd_add_insn(list, INSN_SCROLL_OR_ICON | word);
		break;
	}
}

/* A bit for each of the first @count words that has to be sent */
static unsigned long st7920_differences(const struct st7920_row *shown, const u16 *wanted,
					unsigned int count)
{
	unsigned long differ = ~shown->known & (BIT(count) - 1);
	unsigned int word;

	for (word = 0; word < count; word++)
		if (shown->words[word] != wanted[word])
			differ |= BIT(word);

	return differ;
}

static void st7920_write_row(struct st7920 *st, enum st7920_ram ram, unsigned int row,
			     struct st7920_row *shown, const u16 *wanted, unsigned int count)
{
	unsigned long differ = st7920_differences(shown, wanted, count);
	unsigned int address_insns = ram == ST7920_GRAPHICS ? 2 : 1;
	struct auxlcd_insn_list *list = &st->chip.list;
	unsigned int word, next = 0;

	for_each_set_bit(word, &differ, count) {
		if (!next || !auxlcd_resend_is_cheaper(list, 2 * (word - next), address_insns)) {
			st7920_address(st, ram, row, word);
			next = word;
		}

		for (; next <= word; next++) {
			auxlcd_add_data(list, wanted[next] >> 8);
			auxlcd_add_data(list, wanted[next]);
			shown->words[next] = wanted[next];
		}
		st->text_address = AUXLCD_UNKNOWN;
	}

	shown->known |= differ;
}

/* Folds rows of bytes, @pitch apart, into the words of one row of RAM. */
static void st7920_fold(const struct st7920 *st, u16 *words, const u8 *upper, size_t pitch)
{
	unsigned int width = st->chip.layout.width / WORD_DOTS;
	unsigned int word;

	for (word = 0; word < st7920_row_words(st); word++) {
		const u8 *bytes = word < width ? upper + 2 * word :
						 upper + pitch + 2 * (word - width);

		words[word] = bytes[0] << 8 | bytes[1];
	}
}

static bool st7920_has_text(const struct st7920 *st, const struct auxlcd_frame *frame)
{
	unsigned int row;

	for (row = 0; row < st->chip.layout.rows; row++)
		if (memchr_inv(frame->codes[row], ' ', st->chip.layout.columns))
			return true;

	return frame->cursor || frame->blink;
}

/* The lines past those shown are kept blank, as scrolling brings them into view. */
static void st7920_write_text(struct st7920 *st, const struct auxlcd_frame *frame)
{
	u16 words[ROW_WORDS];
	unsigned int line;

	for (line = 0; line < TEXT_LINES; line++) {
		if (line < SHOWN_LINES)
			st7920_fold(st, words, &frame->codes[0][0] + line * AUXLCD_MAX_COLUMNS,
				    SHOWN_LINES * AUXLCD_MAX_COLUMNS);
		else
			memset16(words, BLANK_TEXT, ROW_WORDS);

		st7920_write_row(st, ST7920_TEXT, line, &st->text[line], words,
				 st7920_row_words(st));
	}
}

/* The words and addresses that @scroll leaves to be sent, counted up to @limit */
static unsigned int st7920_scroll_cost(const struct st7920 *st, unsigned int scroll,
				       unsigned int limit)
{
	unsigned int y, words = st7920_row_words(st), cost = scroll != st->scroll;

	for (y = 0; y < SHOWN_ROWS && cost < limit; y++) {
		const struct st7920_row *shown = &st->graphics[(scroll + y) % GRAPHICS_ROWS];
		unsigned long differ = st7920_differences(shown, st->wanted[y], words);

		cost += hweight16(differ) + hweight16(differ & ~(differ << 1));
	}

	return cost;
}

/* Finds where graphics RAM already holds most of the picture, whoever moved it. */
static unsigned int st7920_best_scroll(const struct st7920 *st)
{
	unsigned int least = st7920_scroll_cost(st, st->scroll, UINT_MAX);
	unsigned int scroll, best = st->scroll;

	for (scroll = 0; scroll < GRAPHICS_ROWS; scroll++) {
		unsigned int cost = st7920_scroll_cost(st, scroll, least);

		if (cost < least) {
			least = cost;
			best = scroll;
		}
	}

	return best;
}

/* Writes the rows that @scroll shows and that are now out of sight, or all of them. */
static void st7920_write_graphics_rows(struct st7920 *st, unsigned int scroll, bool only_hidden)
{
	unsigned int y;

	for (y = 0; y < SHOWN_ROWS; y++) {
		unsigned int row = (scroll + y) % GRAPHICS_ROWS;
		bool hidden = (row + GRAPHICS_ROWS - st->scroll) % GRAPHICS_ROWS >= SHOWN_ROWS;

		if (hidden || !only_hidden)
			st7920_write_row(st, ST7920_GRAPHICS, row, &st->graphics[row],
					 st->wanted[y], st7920_row_words(st));
	}
}

static void st7920_write_graphics(struct st7920 *st, const struct auxlcd_frame *frame,
				  bool may_scroll)
{
	size_t pitch = st->chip.layout.width / 8;
	unsigned int y, scroll = 0;
	bool changed = false;

	for (y = 0; y < SHOWN_ROWS; y++) {
		u16 words[ROW_WORDS] = {};

		st7920_fold(st, words, frame->dots + y * pitch, SHOWN_ROWS * pitch);
		changed |= memcmp(st->wanted[y], words, sizeof(words));
		memcpy(st->wanted[y], words, sizeof(words));
	}

	/* A picture that is only being refreshed must stand still. */
	if (may_scroll)
		scroll = changed ? st7920_best_scroll(st) : st->scroll;
	if (scroll != st->scroll) {
		st7920_write_graphics_rows(st, scroll, true);
		st7920_scroll_to(st, scroll);
	}
	st7920_write_graphics_rows(st, scroll, false);
}

static void st7920_write_icons(struct st7920 *st, const struct auxlcd_frame *frame)
{
	u16 words[ICON_WORDS];
	unsigned int i;

	/* Icons are the one thing that standby leaves on the glass. */
	for (i = 0; i < ICON_WORDS; i++)
		words[i] = frame->standby ? 0 : auxlcd_frame_icons(frame, i * WORD_DOTS, WORD_DOTS);

	st7920_write_row(st, ST7920_ICONS, 0, &st->icons, words, ICON_WORDS);
	if (st->select == INSN_SELECT)
		st7920_select(st, SELECT_SCROLL);
}

/* The cursor is as wide as a word, so it covers two cells. */
static void st7920_place_cursor(struct st7920 *st, const struct auxlcd_frame *frame)
{
	unsigned int line = frame->cursor_row % SHOWN_LINES;
	unsigned int word = (frame->cursor_row / SHOWN_LINES * st->chip.layout.columns +
			     frame->cursor_column) / 2;

	if (st->text_address != line * ROW_WORDS + word)
		st7920_address(st, ST7920_TEXT, line, word);
}

/*
 * As on the HD44780, only a trip through 8-bit mode finds the start of a byte.
 * There RE and G come from lines that are not wired, and the second nibble
 * sets G. So on four lines G stays on, and each step still changes one bit,
 * whether those lines float high or are grounded.
 */
static void st7920_synchronise_nibbles(struct st7920 *st, bool cold)
{
	struct auxlcd_insn_list *list = &st->chip.list;
	unsigned int i, pulses = 3;

	/*
	 * RE must fall before DL rises. It is set in standby, where an earlier binding or
	 * boot may have left the controller. This goes in halves, since a power cut would
	 * have set 8-bit mode, and from there it takes one more pulse to get back.
	 */
	if (cold || (st->mode & FUNCTION_EXTENDED)) {
		auxlcd_add_nibble(list, INSN_FUNCTION);
		auxlcd_add_nibble(list, FUNCTION_GRAPHICS << 4);
		pulses++;
	}

	for (i = 0; i < pulses; i++)
		auxlcd_add_nibble(list, INSN_FUNCTION | FUNCTION_8_BITS);
	auxlcd_add_nibble(list, INSN_FUNCTION);

	if (cold) {
		st7920_send_mode(st, FUNCTION_EXTENDED);
		st7920_send_mode(st, FUNCTION_EXTENDED | FUNCTION_GRAPHICS);
	}
	st7920_send_mode(st, FUNCTION_GRAPHICS);
}

static unsigned int st7920_start(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
				 unsigned int step, bool cold)
{
	struct st7920 *st = container_of(chip, struct st7920, chip);
	struct auxlcd_insn_list *list = &chip->list;
	unsigned int i;

	st->select = AUXLCD_UNKNOWN;
	st->display = AUXLCD_UNKNOWN;
	st->text_address = AUXLCD_UNKNOWN;
	st->standby = false;

	if (list->wiring.four_lines)
		st7920_synchronise_nibbles(st, cold);
	else
		for (i = 0; i < 4; i++)	/* three find 8-bit mode, and the last sets G */
			st7920_send_mode(st, st->mode & FUNCTION_GRAPHICS);

	if (cold) {
		st7920_set_display(st, INSN_DISPLAY);
		auxlcd_add_slow_insn(list, INSN_CLEAR);
		auxlcd_add_pause(list, ST7920_START_CLEAR_US);
	} else {
		auxlcd_add_insn(list, INSN_HOME);
	}
	auxlcd_add_insn(list, INSN_ENTRY_MODE | ENTRY_INCREMENT);

	/*
	 * A function set may change only one of RE and G. If a fault has cleared G, the
	 * first of these tries to change both, and the second finishes the job.
	 */
	for (i = 0; i < 2; i++)
		st7920_send_mode(st, st->mode | FUNCTION_EXTENDED);
	st7920_scroll_to(st, st->scroll);

	for (i = 0; i < list->count; i++)
		if (list->insns[i].wait_us < ST7920_START_US)
			list->insns[i].wait_us = ST7920_START_US;

	return 0;
}

static unsigned int st7920_forget(struct auxlcd_chip *chip, unsigned int byte)
{
	struct st7920 *st = container_of(chip, struct st7920, chip);
	unsigned int index = byte / ROW_BYTES, word = BIT(byte % ROW_BYTES / 2);
	struct st7920_row *row = &st->icons;
	bool known;

	if (index < TEXT_LINES)
		row = &st->text[index];
	else if (index < TEXT_LINES + GRAPHICS_ROWS)
		row = &st->graphics[index - TEXT_LINES];

	known = row->known & word;
	row->known &= ~word;

	return known ? 2 : 0;
}

static void st7920_update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct st7920 *st = container_of(chip, struct st7920, chip);
	u8 display = auxlcd_display_insn(frame, true);
	bool has_text = st7920_has_text(st, frame);

	/* Any instruction would end standby; the frame can wait. */
	if (st->standby && frame->standby)
		return;

	if (display == INSN_DISPLAY)
		st7920_set_display(st, display);

	/* Scrolling moves text too, so text goes before a scroll and comes after. */
	if (!has_text)
		st7920_write_text(st, frame);
	st7920_write_graphics(st, frame, !has_text);
	/* Later chips have no icon RAM, so it is left alone until someone asks. */
	if (frame->has_icons)
		st7920_write_icons(st, frame);
	/* With G off in standby, the next start finds it as a power cut leaves it. */
	st7920_set_graphics(st, !frame->standby || chip->list.wiring.four_lines);
	if (has_text)
		st7920_write_text(st, frame);

	if (display & (DISPLAY_CURSOR | DISPLAY_BLINK))
		st7920_place_cursor(st, frame);
	st7920_set_display(st, display);

	st7920_set_mode(st, FUNCTION_EXTENDED, frame->standby);
	if (frame->standby)
		auxlcd_add_insn(&chip->list, INSN_STANDBY);
	st->standby = frame->standby;
}

/* The driver shifts text itself, and gives /dev/lcd the display RAM of an HD44780. */
static const struct auxlcd_geometry st7920_geometries[] = {
	{ 4, 16, AUXLCD_TWO_LINES },
	{ 2, 16, AUXLCD_TWO_LINES },
	{ 2, 18, AUXLCD_TWO_LINES },
	{ 2, 20, AUXLCD_TWO_LINES },
	{ 2, 24, AUXLCD_TWO_LINES },
	{ 2, 32, AUXLCD_TWO_LINES },
	{ }
};

const struct auxlcd_controller auxlcd_st7920 = {
	.name = "st7920",
	.geometries = st7920_geometries,
	.cell = { 8, 16 },
	.roms = (const char *const[]) { "ascii", "big5", "gb", NULL },
	.can = { .graphics = true, .wide_characters = true },
	.icons = ICON_WORDS * WORD_DOTS,
	.has_reset = true,
	/* At 470 kHz */
	.timing = { .exec_us = 83, .data_us = 83, .clear_us = 1838 },
	.power_up_ms = 40,
	.enable_cycle_ns = 1800,
	.size = sizeof(struct st7920),
	.max_insns = ST7920_MAX_INSNS,
	.start_steps = 1,
	.start = st7920_start,
	.ram_bytes = (TEXT_LINES + GRAPHICS_ROWS + 1) * ROW_BYTES,
	.forget = st7920_forget,
	.update = st7920_update,
};
EXPORT_SYMBOL_GPL(auxlcd_st7920);
