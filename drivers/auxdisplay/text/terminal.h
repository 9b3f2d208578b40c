/* SPDX-License-Identifier: GPL-2.0 */
/*
 * /dev/lcdN: a small terminal that follows the Linux console.
 */
#ifndef AUXLCD_TERMINAL_H
#define AUXLCD_TERMINAL_H

#include "command.h"
#include "csi.h"
#include "decode.h"
#include "print.h"

/* Room for a hyperlink; anything longer is taken to have lost its end. */
#define AUXLCD_SEQUENCE_MAX	4096

enum auxlcd_terminal_state {
	AUXLCD_IN_TEXT,
	AUXLCD_IN_ESCAPE,
	AUXLCD_IN_LAST_CHAR,
	AUXLCD_IN_CSI_START,
	AUXLCD_IN_CSI,
	AUXLCD_IN_COMMAND,
	AUXLCD_IN_OSC_START,
	AUXLCD_IN_PALETTE,
	AUXLCD_IN_STRING,
};

/**
 * struct auxlcd_terminal - the parser of one open file; all zeroes at its start
 * @decoder: turns its bytes into characters
 * @state: the part of an escape sequence that comes next
 * @len: characters taken in this state
 * @csi: the control sequence so far
 * @command: the charlcd command so far, after its "[L"
 * @printer: what it printed last
 */
struct auxlcd_terminal {
	struct auxlcd_decoder decoder;
	enum auxlcd_terminal_state state;
	unsigned int len;
	struct auxlcd_csi csi;
	char command[AUXLCD_ESCAPE_MAX - 2];
	struct auxlcd_printer printer;
};

void auxlcd_terminal_write(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			   const u8 *buf, size_t len);
bool auxlcd_terminal_finish(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);

#endif
