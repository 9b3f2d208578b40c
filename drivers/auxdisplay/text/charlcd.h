/* SPDX-License-Identifier: GPL-2.0 */
/*
 * /dev/lcd: the protocol of mainline's charlcd driver.
 */
#ifndef AUXLCD_CHARLCD_H
#define AUXLCD_CHARLCD_H

#include "command.h"
#include "screen.h"

/**
 * struct auxlcd_charlcd - the parser of one open file; all zeroes at its start
 * @escaped: an escape sequence is under way
 * @len: bytes in @sequence
 * @sequence: what has come since the ESC
 */
struct auxlcd_charlcd {
	bool escaped;
	u8 len;
	char sequence[AUXLCD_ESCAPE_MAX];
};

void auxlcd_charlcd_write(struct auxlcd_charlcd *charlcd, struct auxlcd_screen *screen,
			  const u8 *buf, size_t len);

#endif
