// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd gives the glass that mainline's charlcd gives for the same bytes.
 *
 * That driver counts columns by itself, and leaves the controller to move its
 * own address. The two part ways, as after a backspace on a full row, and the
 * glass shows it. So both are followed here.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"
#include "ddram.h"

#define ESC	0x1b

/* Sends the controller's address to a column of the cursor's row. */
static void seek(struct auxlcd_screen *screen, unsigned long column)
{
	column = min_t(unsigned long, column, screen->layout.buffer_columns - 1);
	screen->charlcd.address = auxlcd_ddram_address(screen, screen->charlcd.y, column);
}

static void go_to(struct auxlcd_screen *screen, unsigned long x, unsigned long y)
{
	screen->charlcd.x = x;
	screen->charlcd.y = y;
	seek(screen, x);
}

static void step_address(struct auxlcd_screen *screen, int step)
{
	screen->charlcd.address = auxlcd_ddram_step(screen, screen->charlcd.address, step);
}

static bool in_buffer(const struct auxlcd_screen *screen, unsigned long x)
{
	return x < screen->layout.buffer_columns;
}

static void store(struct auxlcd_screen *screen, u8 code)
{
	struct auxlcd_position at = auxlcd_ddram_position(screen, screen->charlcd.address);

	/* A script for mainline's driver counts on every column of the row. */
	auxlcd_line_set_size(&screen->lines[at.row], AUXLCD_LINE_NORMAL);
	auxlcd_line_put(&screen->lines[at.row], at.column,
			code == ' ' ? AUXLCD_CELL_BLANK : AUXLCD_RAW(code));
	step_address(screen, 1);
}

static void print(struct auxlcd_screen *screen, u8 code)
{
	struct auxlcd_charlcd_cursor *cursor = &screen->charlcd;

	if (cursor->x >= screen->layout.columns || !in_buffer(screen, cursor->x))
		return;

	store(screen, code);
	if (++cursor->x == screen->layout.columns)
		seek(screen, cursor->x - 1);
}

/* Blanks from the cursor up to column @end. The address moves, and the cursor does not. */
static void pad(struct auxlcd_screen *screen, unsigned int end)
{
	unsigned long x;

	for (x = screen->charlcd.x; x < end; x++)
		store(screen, ' ');

	/* What the terminal left past the edge would go on moving as a marquee. */
	if (screen->long_lines == AUXLCD_LONG_LINES_MARQUEE &&
	    screen->charlcd.y < screen->layout.rows)
		auxlcd_line_erase(&screen->lines[screen->charlcd.y], screen->layout.columns,
				  AUXLCD_LINE_CELLS);
}

static void move_left(struct auxlcd_screen *screen)
{
	if (!screen->charlcd.x)
		return;

	if (in_buffer(screen, screen->charlcd.x--))
		step_address(screen, -1);
}

static void move_right(struct auxlcd_screen *screen)
{
	if (screen->charlcd.x < screen->layout.columns && in_buffer(screen, ++screen->charlcd.x))
		step_address(screen, 1);
}

static void take_plain(struct auxlcd_screen *screen, u8 byte)
{
	const struct auxlcd_layout *layout = &screen->layout;

	switch (byte) {
	case '\b':
		move_left(screen);
		print(screen, ' ');
		move_left(screen);
		break;
	case '\t':
		print(screen, ' ');
		break;
	case '\n':
		pad(screen, min(layout->columns, layout->buffer_columns));
		go_to(screen, 0, (screen->charlcd.y + 1) % layout->rows);
		break;
	case '\f':
		auxlcd_screen_form_feed(screen);
		break;
	case '\r':
		go_to(screen, 0, screen->charlcd.y);
		break;
	default:
		print(screen, byte);
	}
}

/* Returns true once the command is over. */
static bool run_command(struct auxlcd_screen *screen, const char *command, size_t len)
{
	unsigned long x = screen->charlcd.x, y = screen->charlcd.y;

	switch (auxlcd_command_run(screen, command, len, &x, &y)) {
	case AUXLCD_COMMAND_UNKNOWN:
	case AUXLCD_COMMAND_INCOMPLETE:
		return false;
	case AUXLCD_COMMAND_DONE:
		break;
	case AUXLCD_COMMAND_LEFT:
		move_left(screen);
		break;
	case AUXLCD_COMMAND_RIGHT:
		move_right(screen);
		break;
	case AUXLCD_COMMAND_KILL_LINE:
		if (in_buffer(screen, x))
			pad(screen, screen->layout.columns);
		fallthrough;
	case AUXLCD_COMMAND_GOTO:
	case AUXLCD_COMMAND_DEFINED_GLYPH:
		go_to(screen, x, y);
		break;
	case AUXLCD_COMMAND_INITIALISED:
		/* Only the controller goes home. */
		screen->charlcd.x = x;
		screen->charlcd.y = y;
		break;
	}

	return true;
}

/* Returns true once the sequence is over. */
static bool run_sequence(struct auxlcd_screen *screen, const char *sequence, size_t len)
{
	if (len == 3 && !memcmp(sequence, "[2J", len))
		auxlcd_screen_form_feed(screen);
	else if (len == 2 && !memcmp(sequence, "[H", len))
		go_to(screen, 0, 0);
	else if (len > 2 && !memcmp(sequence, "[L", 2))
		return run_command(screen, sequence + 2, len - 2);
	else
		return false;

	return true;
}

static void take(struct auxlcd_charlcd *charlcd, struct auxlcd_screen *screen, u8 byte)
{
	if (charlcd->escaped && byte != '\n') {
		charlcd->sequence[charlcd->len++] = byte;
		if (run_sequence(screen, charlcd->sequence, charlcd->len) ||
		    charlcd->len == AUXLCD_ESCAPE_MAX)
			charlcd->escaped = false;
		return;
	}

	charlcd->escaped = byte == ESC;
	charlcd->len = 0;
	if (!charlcd->escaped)
		take_plain(screen, byte);
}

void auxlcd_charlcd_write(struct auxlcd_charlcd *charlcd, struct auxlcd_screen *screen,
			  const u8 *buf, size_t len)
{
	/* Go on from where the terminal stopped; its parked row is the first again. */
	if (!screen->charlcd.valid)
		go_to(screen, screen->cursor.column + screen->wrap_pending,
		      screen->cursor.row % screen->layout.rows);

	while (len--)
		take(charlcd, screen, *buf++);

	screen->charlcd.valid = true;
	screen->cursor = auxlcd_ddram_position(screen, screen->charlcd.address);
	screen->wrap_pending = false;
}
