// SPDX-License-Identifier: GPL-2.0
/*
 * The charlcd commands. Malformed ones have the effect that they have in
 * mainline, because scripts may have come to rely on it.
 */
#include <linux/ctype.h>
#include <linux/string.h>

#include "command.h"
#include "ddram.h"

/* "x" or "y" and a number, any number of times, then ";". One mistake voids it all. */
static enum auxlcd_command_result parse_goto(const char *text, unsigned long *x, unsigned long *y)
{
	unsigned long new_x = *x, new_y = *y;

	while (*text != ';') {
		unsigned long *value = *text == 'x' ? &new_x : &new_y;

		if ((*text != 'x' && *text != 'y') || !isdigit(text[1]))
			return AUXLCD_COMMAND_DONE;

		for (*value = 0, text++; isdigit(*text); text++)
			*value = *value * 10 + *text - '0';
	}

	*x = new_x;
	*y = new_y;
	return AUXLCD_COMMAND_GOTO;
}

/* The glyph's number, up to eight rows in hex, then ";". Rows left out stay as they are. */
static enum auxlcd_command_result define_glyph(struct auxlcd_screen *screen, const char *text,
					       size_t len)
{
	unsigned int glyph = text[0] - '0', rows = 0, i;
	u8 dots = 0;

	if (glyph >= AUXLCD_GLYPHS)
		return AUXLCD_COMMAND_DONE;

	for (i = 1; i < len && rows < AUXLCD_GLYPH_HEIGHT; i++) {
		u8 digit = isdigit(text[i]) ? text[i] - '0' : tolower(text[i]) - 'a' + 10;

		/* Any other character takes up the place of a digit. */
		if (!isxdigit(text[i]))
			continue;

		if (i % 2) {
			dots |= digit << 4;
			continue;
		}

		screen->glyphs[glyph * AUXLCD_GLYPH_HEIGHT + rows++] = dots | digit;
		screen->defined_glyphs |= BIT(glyph);
		dots = 0;
	}

	return AUXLCD_COMMAND_DEFINED_GLYPH;
}

static void switch_backlight(struct auxlcd_screen *screen, enum auxlcd_backlight_request request)
{
	screen->backlight = (screen->backlight & AUXLCD_BACKLIGHT_FLASH) | request;
}

static void initialise(struct auxlcd_screen *screen)
{
	auxlcd_screen_clear(screen);
	screen->modes = auxlcd_default_modes(&screen->layout);
	screen->modes.cursor = true;
	screen->modes.blink = true;
	switch_backlight(screen, AUXLCD_BACKLIGHT_OFF);
}

/*
 * Runs the @len characters that have come since ESC [ L, if they are a whole command.
 * Returns what is left for the caller; %AUXLCD_COMMAND_GOTO has changed @x or @y.
 */
enum auxlcd_command_result auxlcd_command_run(struct auxlcd_screen *screen, const char *command,
					      size_t len, unsigned long *x, unsigned long *y)
{
	struct auxlcd_modes *modes = &screen->modes;
	bool ended = command[len - 1] == ';';
	char letter = command[0];

	switch (letter) {
	case 'D':
	case 'd':
		modes->display = letter == 'D';
		break;
	case 'C':
	case 'c':
		modes->cursor = letter == 'C';
		break;
	case 'B':
	case 'b':
		modes->blink = letter == 'B';
		break;
	case 'F':
	case 'f':
		modes->large_font = letter == 'F';
		break;
	case 'N':
	case 'n':
		modes->one_line = letter == 'n';
		break;
	case '+':
		switch_backlight(screen, AUXLCD_BACKLIGHT_ON);
		break;
	case '-':
		switch_backlight(screen, AUXLCD_BACKLIGHT_OFF);
		break;
	case '*':
		screen->backlight |= AUXLCD_BACKLIGHT_FLASH;
		break;
	case 'L':
		screen->shift = auxlcd_ddram_shifted(screen, 0, screen->shift + 1);
		break;
	case 'R':
		screen->shift = auxlcd_ddram_shifted(screen, 0,
						     screen->shift + AUXLCD_DDRAM_CELLS - 1);
		break;
	case 'l':
		return AUXLCD_COMMAND_LEFT;
	case 'r':
		return AUXLCD_COMMAND_RIGHT;
	case 'k':
		return AUXLCD_COMMAND_KILL_LINE;
	case 'I':
		initialise(screen);
		return AUXLCD_COMMAND_INITIALISED;
	case 'G':
		if (!ended || memchr(command, '\0', len))
			return AUXLCD_COMMAND_INCOMPLETE;
		return define_glyph(screen, command + 1, len - 1);
	case 'x':
	case 'y':
		return ended ? parse_goto(command, x, y) : AUXLCD_COMMAND_INCOMPLETE;
	default:
		return AUXLCD_COMMAND_UNKNOWN;
	}

	return AUXLCD_COMMAND_DONE;
}
