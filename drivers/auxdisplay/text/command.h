/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The charlcd commands, ESC [ L and a letter, which both devices take.
 */
#ifndef AUXLCD_COMMAND_H
#define AUXLCD_COMMAND_H

#include "screen.h"

/* Mainline gives up on a sequence this many bytes after its ESC. */
#define AUXLCD_ESCAPE_MAX	24

enum auxlcd_command_result {
	AUXLCD_COMMAND_UNKNOWN,
	AUXLCD_COMMAND_INCOMPLETE,
	AUXLCD_COMMAND_DONE,
	/* The rest involve the cursor, which each device moves in its own way. */
	AUXLCD_COMMAND_LEFT,
	AUXLCD_COMMAND_RIGHT,
	AUXLCD_COMMAND_GOTO,
	AUXLCD_COMMAND_KILL_LINE,
	AUXLCD_COMMAND_DEFINED_GLYPH,
	AUXLCD_COMMAND_INITIALISED,
};

enum auxlcd_command_result auxlcd_command_run(struct auxlcd_screen *screen, const char *command,
					      size_t len, unsigned long *x, unsigned long *y);

#endif
