/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Bytes to characters: UTF-8, UTF-16 after its mark, and else Windows-1252.
 */
#ifndef AUXLCD_DECODE_H
#define AUXLCD_DECODE_H

#include <linux/types.h>

/* The most characters that one byte can release */
#define AUXLCD_DECODE_MAX	4

enum auxlcd_encoding {
	AUXLCD_UTF8,
	AUXLCD_UTF16_LE,
	AUXLCD_UTF16_BE,
};

/**
 * struct auxlcd_decoder - one stream of bytes; all zeroes at its start
 * @encoding: what the stream is being read as
 * @held: the start of a character whose end has not come yet
 * @held_count: bytes in @held
 * @surrogate: the first half of a UTF-16 pair, or 0
 * @mid_line: no file can start here, so a UTF-16 mark is not looked for
 */
struct auxlcd_decoder {
	enum auxlcd_encoding encoding;
	u8 held[AUXLCD_DECODE_MAX];
	u8 held_count;
	u16 surrogate;
	bool mid_line;
};

unsigned int auxlcd_decode(struct auxlcd_decoder *decoder, u8 byte, u32 *chars);
unsigned int auxlcd_decode_finish(struct auxlcd_decoder *decoder, u32 *chars);

#endif
