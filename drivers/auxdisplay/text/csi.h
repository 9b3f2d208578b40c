/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Control sequences: ESC [, numbers and a letter.
 */
#ifndef AUXLCD_CSI_H
#define AUXLCD_CSI_H

#include "screen.h"

#define AUXLCD_CSI_PARAMS	16

/**
 * struct auxlcd_csi - a control sequence; its numbers are all zeroes after its ESC [
 * @params: its numbers, 0 where one was left out
 * @last: index of the number being read
 * @dec: it began with a question mark
 * @ignored: it has a form that the console does not act on
 * @italic_is_standout: italics count as reverse video, as they do for TERM=screen
 */
struct auxlcd_csi {
	u16 params[AUXLCD_CSI_PARAMS];
	u8 last;
	bool dec;
	bool ignored;
	bool italic_is_standout;
};

bool auxlcd_csi_feed(struct auxlcd_csi *csi, struct auxlcd_screen *screen, u32 ch);
unsigned int auxlcd_csi_repeats(const struct auxlcd_csi *csi, u32 letter);

#endif
