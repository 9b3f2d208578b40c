// SPDX-License-Identifier: GPL-2.0
/*
 * Tells text from control characters and escape sequences. It ends each
 * sequence where the Linux console does, but none may go on for ever.
 */
#include <linux/ctype.h>
#include <linux/kernel.h>

#include "cursor.h"
#include "terminal.h"

#define BEL			0x07
#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define CAN			0x18
#define SUB			0x1a
#define ESC			0x1b
#define DEL			0x7f
#define NEXT_LINE		0x85
#define CSI			0x9b
#define STRING_TERMINATOR	0x9c
#define LAST_CONTROL		0x9f
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

#define PALETTE_DIGITS		7
#define NOT_GIVEN		ULONG_MAX

static void enter(struct auxlcd_terminal *terminal, enum auxlcd_terminal_state state)
{
	terminal->state = state;
	terminal->len = 0;
}

/* A full-screen program counts on the cells that wcwidth() gives each character. */
static void print_last_char(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	if (terminal->full_screen)
		auxlcd_print_wcwidth(&terminal->printer, screen, terminal->last_char);
	else
		auxlcd_print(&terminal->printer, screen, terminal->last_char);
}

static void take_text(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 ch)
{
	terminal->last_char = auxlcd_sets_translate(&terminal->sets, ch);
	print_last_char(terminal, screen);
}

/* On a tty, these bytes are the padding and the bell of programs that know no glyphs. */
static bool prints_glyph(const struct auxlcd_terminal *terminal,
			 const struct auxlcd_screen *screen, u32 ch)
{
	return !terminal->is_tty && terminal->state == AUXLCD_IN_TEXT &&
	       auxlcd_screen_has_glyph(screen, ch);
}

/* Control characters act even inside a sequence, but for the text of a string. */
static void take_control(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 ch)
{
	bool in_string = terminal->state == AUXLCD_IN_STRING;

	terminal->printer = (struct auxlcd_printer){};
	if (in_string && (ch == '\b' || ch == '\t' || ch == '\v' || ch == '\r'))
		return;

	switch (ch) {
	case 0 ... BEL:
		if (in_string && ch == BEL)
			enter(terminal, AUXLCD_IN_TEXT);
		else if (prints_glyph(terminal, screen, ch))
			take_text(terminal, screen, AUXLCD_RAW(ch));
		break;
	case '\b':
		auxlcd_cursor_move(screen, 0, -1);
		break;
	case '\t':
		auxlcd_cursor_tab(screen);
		break;
	case '\v':
		auxlcd_cursor_index(screen);
		break;
	case '\r':
		auxlcd_cursor_set_column(screen, 0);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		terminal->sets.shifted = ch == SHIFT_OUT;
		break;
	/* A new line or screen is never lost to a sequence that was left open. */
	case '\n':
	case NEXT_LINE:
		if (ch == '\n' && terminal->is_tty)
			auxlcd_cursor_index(screen);
		else
			auxlcd_cursor_newline(screen);
		enter(terminal, AUXLCD_IN_TEXT);
		break;
	case '\f':
		auxlcd_screen_form_feed(screen);
		fallthrough;
	case CAN:
	case SUB:
	case STRING_TERMINATOR:
		enter(terminal, AUXLCD_IN_TEXT);
		break;
	case ESC:
		enter(terminal, AUXLCD_IN_ESCAPE);
		break;
	case CSI:
		enter(terminal, AUXLCD_IN_CSI_START);
		break;
	}
}

/* As on the console, the second set of a tty starts out as lines. */
static void reset_sets(struct auxlcd_terminal *terminal)
{
	terminal->sets = (struct auxlcd_sets){ .g1_has_lines = terminal->is_tty };
	terminal->saved_sets = terminal->sets;
}

static enum auxlcd_terminal_state take_escape(struct auxlcd_terminal *terminal,
					      struct auxlcd_screen *screen, u32 ch)
{
	switch (ch) {
	case '[':
		return AUXLCD_IN_CSI_START;
	case ']':
		return AUXLCD_IN_OSC_START;
	case 'P':
	case '^':
	case '_':
		return AUXLCD_IN_STRING;
	case '(':
		return AUXLCD_IN_G0;
	case ')':
		return AUXLCD_IN_G1;
	case '#':
		return AUXLCD_IN_LINE_SIZE;
	case ' ':
	case '%':
	case '*':
	case '+':
		return AUXLCD_IN_LAST_CHAR;
	case '7':
		auxlcd_cursor_save(screen);
		terminal->saved_sets = terminal->sets;
		break;
	case '8':
		auxlcd_cursor_restore(screen);
		terminal->sets = terminal->saved_sets;
		break;
	case 'D':
		auxlcd_cursor_index(screen);
		break;
	case 'E':
		auxlcd_cursor_newline(screen);
		break;
	case 'M':
		auxlcd_cursor_reverse_index(screen);
		break;
	case 'c':
		auxlcd_screen_reset(screen);
		reset_sets(terminal);
		break;
	}

	return AUXLCD_IN_TEXT;
}

static void take_line_size(struct auxlcd_screen *screen, u32 ch)
{
	static const enum auxlcd_line_size sizes[] = {
		AUXLCD_LINE_UPPER_HALF, AUXLCD_LINE_LOWER_HALF,
		AUXLCD_LINE_NORMAL, AUXLCD_LINE_DOUBLE_WIDTH,
	};

	if (ch >= '3' && ch <= '6')
		auxlcd_cursor_set_line_size(screen, sizes[ch - '3']);
}

static enum auxlcd_terminal_state take_csi(struct auxlcd_terminal *terminal,
					   struct auxlcd_screen *screen, u32 ch)
{
	unsigned int repeats;

	if (!auxlcd_csi_feed(&terminal->csi, screen, ch))
		return AUXLCD_IN_CSI;

	repeats = terminal->last_char ? auxlcd_csi_repeats(&terminal->csi, ch) : 0;
	while (repeats--)
		print_last_char(terminal, screen);

	return AUXLCD_IN_TEXT;
}

static enum auxlcd_terminal_state start_csi(struct auxlcd_terminal *terminal,
					    struct auxlcd_screen *screen, u32 ch)
{
	terminal->csi = (struct auxlcd_csi){
		.dec = ch == '?',
		.italic_is_standout = terminal->is_tty,
	};

	if (ch == 'L' && !terminal->is_tty)
		return AUXLCD_IN_COMMAND;
	if (ch == '[')		/* the echo of a function key */
		return AUXLCD_IN_LAST_CHAR;

	return terminal->csi.dec ? AUXLCD_IN_CSI : take_csi(terminal, screen, ch);
}

static enum auxlcd_terminal_state start_osc(u32 ch)
{
	if (ch == 'P')
		return AUXLCD_IN_PALETTE;

	return ch >= '0' && ch <= '9' ? AUXLCD_IN_STRING : AUXLCD_IN_TEXT;
}

static void take_command(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 ch)
{
	unsigned long x = NOT_GIVEN, y = NOT_GIVEN;
	unsigned int len = terminal->len;

	terminal->command[len - 1] = ch < DEL ? ch : DEL;

	switch (auxlcd_command_run(screen, terminal->command, len, &x, &y)) {
	case AUXLCD_COMMAND_UNKNOWN:
		/* It was meant as the console's insert-line, and this is text. */
		take_text(terminal, screen, ch);
		break;
	case AUXLCD_COMMAND_INCOMPLETE:
		if (len < sizeof(terminal->command))
			return;
		break;
	case AUXLCD_COMMAND_LEFT:
		/* After a full row the cursor counts as past its end. */
		auxlcd_cursor_move(screen, 0, screen->wrap_pending ? 0 : -1);
		break;
	case AUXLCD_COMMAND_RIGHT:
		auxlcd_cursor_move(screen, 0, 1);
		break;
	case AUXLCD_COMMAND_GOTO:
		if (y != NOT_GIVEN)
			auxlcd_cursor_set_row(screen, y);
		if (x != NOT_GIVEN)
			auxlcd_cursor_set_column(screen, x);
		break;
	case AUXLCD_COMMAND_KILL_LINE:
		auxlcd_cursor_erase_line(screen, AUXLCD_ERASE_TO_END);
		break;
	default:
		break;
	}

	enter(terminal, AUXLCD_IN_TEXT);
}

static void take(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 ch)
{
	if (ch == LINE_SEPARATOR || ch == PARAGRAPH_SEPARATOR)
		ch = NEXT_LINE;

	if (ch < ' ' || (ch >= DEL && ch <= LAST_CONTROL)) {
		take_control(terminal, screen, ch);
		return;
	}

	if (++terminal->len > AUXLCD_SEQUENCE_MAX)
		enter(terminal, AUXLCD_IN_TEXT);

	switch (terminal->state) {
	case AUXLCD_IN_TEXT:
		take_text(terminal, screen, ch);
		break;
	case AUXLCD_IN_ESCAPE:
		enter(terminal, take_escape(terminal, screen, ch));
		break;
	case AUXLCD_IN_LAST_CHAR:
		enter(terminal, AUXLCD_IN_TEXT);
		break;
	case AUXLCD_IN_LINE_SIZE:
		take_line_size(screen, ch);
		enter(terminal, AUXLCD_IN_TEXT);
		break;
	case AUXLCD_IN_G0:
		terminal->sets.g0_has_lines = ch == AUXLCD_LINE_DRAWING_SET;
		enter(terminal, AUXLCD_IN_TEXT);
		break;
	case AUXLCD_IN_G1:
		terminal->sets.g1_has_lines = ch == AUXLCD_LINE_DRAWING_SET;
		enter(terminal, AUXLCD_IN_TEXT);
		break;
	case AUXLCD_IN_CSI_START:
		enter(terminal, start_csi(terminal, screen, ch));
		break;
	case AUXLCD_IN_CSI:
		if (take_csi(terminal, screen, ch) == AUXLCD_IN_TEXT)
			enter(terminal, AUXLCD_IN_TEXT);
		break;
	case AUXLCD_IN_COMMAND:
		take_command(terminal, screen, ch);
		break;
	case AUXLCD_IN_OSC_START:
		enter(terminal, start_osc(ch));
		break;
	case AUXLCD_IN_PALETTE:
		if (ch > DEL || !isxdigit(ch) || terminal->len == PALETTE_DIGITS)
			enter(terminal, AUXLCD_IN_TEXT);
		break;
	case AUXLCD_IN_STRING:
		break;
	}
}

static void take_all(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		     const u32 *chars, unsigned int count)
{
	while (count--) {
		auxlcd_cursor_take_over(screen);
		take(terminal, screen, *chars++);
	}
}

void auxlcd_terminal_init_tty(struct auxlcd_terminal *terminal)
{
	*terminal = (struct auxlcd_terminal){ .is_tty = true };
	reset_sets(terminal);
}

void auxlcd_terminal_write(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			   const u8 *buf, size_t len)
{
	u32 chars[AUXLCD_DECODE_MAX];

	if (terminal->full_screen)
		auxlcd_cursor_begin_full_screen(screen);

	while (len--)
		take_all(terminal, screen, chars, auxlcd_decode(&terminal->decoder, *buf++, chars));

	if (terminal->full_screen)
		auxlcd_cursor_end_full_screen(screen);
}

/* At the end of the stream, prints the bytes still held. Returns true if there were any. */
bool auxlcd_terminal_finish(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	u32 chars[AUXLCD_DECODE_MAX];
	unsigned int count = auxlcd_decode_finish(&terminal->decoder, chars);

	take_all(terminal, screen, chars, count);
	return count;
}
