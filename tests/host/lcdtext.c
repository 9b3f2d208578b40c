// SPDX-License-Identifier: GPL-2.0
/*
 * Writes standard input to a character panel's terminal. Prints what read()
 * then gives, the cursor, and the codes of each row.
 *
 * usage: lcdtext COLUMNS ROWS ROM [curses]
 *
 * With "curses", the input goes to the tty as that of a full-screen program,
 * and the screen is also printed at each group separator.
 */
#include <stdio.h>

#include "render/render.h"
#include "text/grid.h"
#include "text/terminal.h"

#define GROUP_SEPARATOR	0x1d

static struct auxlcd_screen screen;
static struct auxlcd_line lines[AUXLCD_SCREEN_ROWS];
static struct auxlcd_renderer renderer;
static struct auxlcd_frame frame;

static void report(void)
{
	char text[AUXLCD_READ_MAX];
	unsigned int row, column;

	fwrite(text, 1, auxlcd_read_text(&renderer, &screen, text), stdout);
	printf("%u %u %s\n", screen.cursor.row, screen.cursor.column,
	       screen.modes.cursor ? "shown" : "hidden");

	auxlcd_render_text(&renderer, &screen, &frame);
	for (row = 0; row < screen.layout.rows; row++)
		for (column = 1; column <= screen.layout.columns; column++)
			printf("%02x%c", row < AUXLCD_MAX_ROWS ? frame.codes[row][column - 1] : 0,
			       column < screen.layout.columns ? ' ' : '\n');
}

int main(int argc, char **argv)
{
	bool curses = argc == 5 && !strcmp(argv[4], "curses");
	const char *const names[] = { argc == 4 || curses ? argv[3] : NULL, NULL };
	const struct auxlcd_rom *rom = *names ? auxlcd_rom_find(*names, names) : NULL;
	struct auxlcd_layout layout = {
		.buffer_columns = 40,
		.cell = { 5, 8 },
		.can.one_line = true,
		.ddram = AUXLCD_TWO_LINES,
	};
	struct auxlcd_terminal terminal = {};
	u8 byte;

	if (rom) {
		layout.columns = atoi(argv[1]);
		layout.rows = atoi(argv[2]);
	}

	if (layout.columns - 1 >= AUXLCD_MAX_COLUMNS || layout.rows - 1 >= AUXLCD_SCREEN_ROWS) {
		fputs("usage: lcdtext COLUMNS ROWS ROM [curses]\n", stderr);
		return 2;
	}

	/* Only a graphic panel in its smallest font has so many rows. */
	if (layout.rows > AUXLCD_MAX_ROWS) {
		layout.can = (struct auxlcd_abilities){ .graphics = true };
		layout.width = 4 * layout.columns;
		layout.height = 6 * layout.rows;
		layout.rows = AUXLCD_MAX_ROWS;
	}

	auxlcd_screen_init(&screen, &layout);
	auxlcd_screen_grow(&screen, lines);
	if (layout.can.graphics)
		auxlcd_screen_set_font(&screen, &layout, AUXLCD_FONT_4X6);
	auxlcd_renderer_init(&renderer, &layout);
	auxlcd_charset_init(&renderer.charset, rom, NULL);
	if (curses) {
		auxlcd_terminal_init_tty(&terminal);
		terminal.full_screen = true;
	}

	while (fread(&byte, 1, 1, stdin)) {
		if (curses && byte == GROUP_SEPARATOR)
			report();
		else
			auxlcd_terminal_write(&terminal, &screen, &byte, 1);
	}

	auxlcd_terminal_finish(&terminal, &screen);
	auxlcd_screen_settle(&screen);
	report();
	return 0;
}
