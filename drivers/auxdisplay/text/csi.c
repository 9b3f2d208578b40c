// SPDX-License-Identifier: GPL-2.0
/*
 * The control sequences of console_codes(4) that mean something on a panel,
 * and those that curses sends to xterm and screen besides.
 */
#include <linux/ctype.h>
#include <linux/kernel.h>

#include "csi.h"
#include "cursor.h"

#define MODE_INSERT		4
#define DEC_AUTOWRAP		7
#define DEC_CURSOR		25

#define SGR_RESET		0
#define SGR_ITALIC		3
#define SGR_REVERSE		7
#define SGR_NO_ITALIC		23
#define SGR_NO_REVERSE		27
#define SGR_FOREGROUND		38
#define SGR_BACKGROUND		48
#define SGR_COLOUR_RGB		2
#define SGR_COLOUR_INDEX	5

#define ERASE_SCROLLBACK	3

static void set_modes(const struct auxlcd_csi *csi, struct auxlcd_screen *screen, bool on)
{
	unsigned int i;

	for (i = 0; i <= csi->last; i++)
		if (csi->params[i] == MODE_INSERT)
			screen->insert = on;
}

static void set_dec_modes(const struct auxlcd_csi *csi, struct auxlcd_screen *screen, bool on)
{
	unsigned int i;

	for (i = 0; i <= csi->last; i++) {
		if (csi->params[i] == DEC_AUTOWRAP) {
			screen->autowrap = on;
			/* This is how curses fills the last cell and stays on it. */
			screen->row_full &= !on;
		} else if (csi->params[i] == DEC_CURSOR) {
			screen->modes.cursor = on;
			screen->modes.blink &= on;
		}
	}
}

static void set_rendition(const struct auxlcd_csi *csi, struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i <= csi->last; i++) {
		switch (csi->params[i]) {
		case SGR_RESET:
		case SGR_NO_REVERSE:
		case SGR_REVERSE:
			screen->reverse = csi->params[i] == SGR_REVERSE;
			screen->standout = false;
			break;
		case SGR_ITALIC:
			if (csi->italic_is_standout && !screen->reverse) {
				screen->reverse = true;
				screen->standout = true;
			}
			break;
		case SGR_NO_ITALIC:
			if (screen->standout)
				screen->reverse = false;
			screen->standout = false;
			break;
		case SGR_FOREGROUND:
		case SGR_BACKGROUND:
			/* The numbers of a colour must not be taken for renditions. */
			if (++i > csi->last)
				break;
			if (csi->params[i] == SGR_COLOUR_INDEX)
				i += 1;
			else if (csi->params[i] == SGR_COLOUR_RGB)
				i += 3;
			break;
		}
	}
}

static void run(const struct auxlcd_csi *csi, struct auxlcd_screen *screen, u32 letter)
{
	unsigned int part = csi->params[0];
	int count = csi->params[0] ?: 1;

	switch (letter) {
	case 'A':
		auxlcd_cursor_move(screen, -count, 0);
		break;
	case 'B':
	case 'e':
		auxlcd_cursor_move(screen, count, 0);
		break;
	case 'C':
	case 'a':
		auxlcd_cursor_move(screen, 0, count);
		break;
	case 'D':
		auxlcd_cursor_move(screen, 0, -count);
		break;
	case 'E':
		auxlcd_cursor_move(screen, count, -AUXLCD_LINE_CELLS);
		break;
	case 'F':
		auxlcd_cursor_move(screen, -count, -AUXLCD_LINE_CELLS);
		break;
	case 'G':
	case '`':
		auxlcd_cursor_set_column(screen, count - 1);
		break;
	case 'd':
		auxlcd_cursor_set_row(screen, count - 1);
		break;
	case 'H':
	case 'f':
		auxlcd_cursor_set_row(screen, count - 1);
		auxlcd_cursor_set_column(screen, (csi->params[1] ?: 1) - 1);
		break;
	case 'J':
		if (part <= ERASE_SCROLLBACK)
			auxlcd_cursor_erase_display(screen, min_t(int, part, AUXLCD_ERASE_ALL));
		break;
	case 'K':
		if (part <= AUXLCD_ERASE_ALL)
			auxlcd_cursor_erase_line(screen, part);
		break;
	case 'X':
		auxlcd_cursor_erase_cells(screen, count);
		break;
	case '@':
		auxlcd_cursor_slide_cells(screen, count);
		break;
	case 'P':
		auxlcd_cursor_slide_cells(screen, -count);
		break;
	case 'L':
		auxlcd_cursor_slide_rows(screen, count);
		break;
	case 'M':
		auxlcd_cursor_slide_rows(screen, -count);
		break;
	case 'S':
		auxlcd_cursor_scroll(screen, -count);
		break;
	case 'T':
		auxlcd_cursor_scroll(screen, count);
		break;
	case 'Z':
		auxlcd_cursor_back_tab(screen, count);
		break;
	case 'h':
	case 'l':
		set_modes(csi, screen, letter == 'h');
		break;
	case 'r':
		auxlcd_cursor_set_region(screen, count - 1, csi->params[1] ?: screen->layout.rows);
		break;
	case 'm':
		set_rendition(csi, screen);
		break;
	case 's':
		auxlcd_cursor_save(screen);
		break;
	case 'u':
		auxlcd_cursor_restore(screen);
		break;
	}
}

/* Takes the next character. If that ends the sequence, acts on it and returns true. */
bool auxlcd_csi_feed(struct auxlcd_csi *csi, struct auxlcd_screen *screen, u32 ch)
{
	u16 *param = &csi->params[csi->last];

	if (ch > '?') {
		if (csi->ignored)
			return true;

		if (!csi->dec)
			run(csi, screen, ch);
		else if (ch == 'h' || ch == 'l')
			set_dec_modes(csi, screen, ch == 'h');

		return true;
	}

	if (isdigit(ch))
		*param = min_t(u32, *param * 10 + ch - '0', U16_MAX);
	else if (ch == ';' && csi->last < AUXLCD_CSI_PARAMS - 1)
		csi->last++;
	else
		csi->ignored = true;

	return false;
}

/* How often the sequence that @letter ended repeats the last character: a line's worth at most */
unsigned int auxlcd_csi_repeats(const struct auxlcd_csi *csi, u32 letter)
{
	if (letter != 'b' || csi->dec || csi->ignored)
		return 0;

	return clamp((int)csi->params[0], 1, AUXLCD_LINE_CELLS);
}
