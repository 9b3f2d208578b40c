/* SPDX-License-Identifier: GPL-2.0 */
/*
 * /dev/lcdN and /dev/ttyLCDN: a small terminal that follows the Linux console.
 */
#ifndef AUXLCD_TERMINAL_H
#define AUXLCD_TERMINAL_H

#include "command.h"
#include "csi.h"
#include "decode.h"
#include "line-drawing.h"
#include "print.h"

/* Room for a hyperlink; anything longer is taken to have lost its end. */
#define AUXLCD_SEQUENCE_MAX	4096

enum auxlcd_terminal_state {
	AUXLCD_IN_TEXT,
	AUXLCD_IN_ESCAPE,
	AUXLCD_IN_LAST_CHAR,
	AUXLCD_IN_LINE_SIZE,
	AUXLCD_IN_G0,
	AUXLCD_IN_G1,
	AUXLCD_IN_CSI_START,
	AUXLCD_IN_CSI,
	AUXLCD_IN_COMMAND,
	AUXLCD_IN_OSC_START,
	AUXLCD_IN_PALETTE,
	AUXLCD_IN_STRING,
};

/**
 * struct auxlcd_terminal - the parser of a tty, or of an open file, which starts as all zeroes
 * @is_tty: it keeps to what terminfo expects. A line feed stays in its column,
 *	ESC [ L inserts a line, and control characters never print user glyphs.
 * @full_screen: the writer is a program like those of curses; for the caller to set
 * @decoder: turns its bytes into characters
 * @state: the part of an escape sequence that comes next
 * @len: characters taken in this state
 * @sets: which characters stand for lines
 * @saved_sets: @sets at the last ESC 7
 * @last_char: the character that ESC [ b repeats, or 0
 * @csi: the control sequence so far
 * @command: the charlcd command so far, after its "[L"
 * @printer: what it printed last
 */
struct auxlcd_terminal {
	bool is_tty;
	bool full_screen;
	struct auxlcd_decoder decoder;
	enum auxlcd_terminal_state state;
	unsigned int len;
	struct auxlcd_sets sets;
	struct auxlcd_sets saved_sets;
	u32 last_char;
	struct auxlcd_csi csi;
	char command[AUXLCD_ESCAPE_MAX - 2];
	struct auxlcd_printer printer;
};

void auxlcd_terminal_init_tty(struct auxlcd_terminal *terminal);
void auxlcd_terminal_write(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			   const u8 *buf, size_t len);
bool auxlcd_terminal_finish(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);

#endif
