// SPDX-License-Identifier: GPL-2.0
/*
 * Text as people save it, a byte at a time.
 */
#include <linux/nls.h>
#include <linux/string.h>

#include "decode.h"
#include "unicode.h"

#define SURROGATE_MASK	0xfc00
#define HIGH_SURROGATE	0xd800
#define LOW_SURROGATE	0xdc00

/* Where Windows-1252 differs from Latin-1 */
static const u16 windows_1252[] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
	0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

static u32 from_windows_1252(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

/* Returns the length of the UTF-8 character that starts with @byte, or 1 if none does. */
static unsigned int utf8_length(u8 byte)
{
	if (byte < 0xc2 || byte > 0xf4)
		return 1;

	return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/* The bytes held turned out not to be UTF-8. */
static unsigned int release_held(struct auxlcd_decoder *decoder, u32 *chars)
{
	unsigned int i, count = decoder->held_count;

	for (i = 0; i < count; i++)
		chars[i] = from_windows_1252(decoder->held[i]);

	decoder->held_count = 0;
	return count;
}

static unsigned int decode_utf8(struct auxlcd_decoder *decoder, u8 byte, u32 *chars)
{
	bool may_be_mark = byte >= 0xfe && !decoder->mid_line;
	unsigned int count;

	decoder->mid_line = byte != '\n' && byte != '\f';

	if (decoder->held_count) {
		u8 first = decoder->held[0];

		if (first >= 0xfe && byte == (first ^ 1)) {
			decoder->encoding = first == 0xff ? AUXLCD_UTF16_LE : AUXLCD_UTF16_BE;
			decoder->held_count = 0;
			return 0;
		}

		if ((byte & 0xc0) == 0x80) {
			decoder->held[decoder->held_count++] = byte;
			if (decoder->held_count < utf8_length(first))
				return 0;
			if (utf8_to_utf32(decoder->held, decoder->held_count, chars) < 0)
				return release_held(decoder, chars);

			decoder->held_count = 0;
			return 1;
		}
	}

	count = release_held(decoder, chars);
	if (may_be_mark || utf8_length(byte) > 1)
		decoder->held[decoder->held_count++] = byte;
	else
		chars[count++] = from_windows_1252(byte);

	return count;
}

static unsigned int decode_utf16(struct auxlcd_decoder *decoder, u8 byte, u32 *chars)
{
	bool little = decoder->encoding == AUXLCD_UTF16_LE;
	u16 unit, high = decoder->surrogate;
	unsigned int count = 0;

	if (!decoder->held_count) {
		decoder->held[decoder->held_count++] = byte;
		return 0;
	}

	unit = little ? byte << 8 | decoder->held[0] : decoder->held[0] << 8 | byte;
	decoder->held_count = 0;
	decoder->surrogate = 0;

	if (high && (unit & SURROGATE_MASK) == LOW_SURROGATE) {
		chars[0] = 0x10000 + ((high - HIGH_SURROGATE) << 10) + unit - LOW_SURROGATE;
		return 1;
	}

	if (high)
		chars[count++] = AUXLCD_REPLACEMENT_CHAR;

	if ((unit & SURROGATE_MASK) == HIGH_SURROGATE)
		decoder->surrogate = unit;
	else if ((unit & SURROGATE_MASK) == LOW_SURROGATE)
		chars[count++] = AUXLCD_REPLACEMENT_CHAR;
	else if (unit == 0xfffe)	/* the mark of a further file, in the other order */
		decoder->encoding = little ? AUXLCD_UTF16_BE : AUXLCD_UTF16_LE;
	else
		chars[count++] = unit;

	return count;
}

/* Takes one byte. Returns how many characters it put in @chars, up to %AUXLCD_DECODE_MAX. */
unsigned int auxlcd_decode(struct auxlcd_decoder *decoder, u8 byte, u32 *chars)
{
	if (decoder->encoding == AUXLCD_UTF8)
		return decode_utf8(decoder, byte, chars);

	return decode_utf16(decoder, byte, chars);
}

/* The same for the end of the stream */
unsigned int auxlcd_decode_finish(struct auxlcd_decoder *decoder, u32 *chars)
{
	unsigned int count = 0;

	if (decoder->encoding == AUXLCD_UTF8)
		count = release_held(decoder, chars);
	else if (decoder->held_count || decoder->surrogate)
		chars[count++] = AUXLCD_REPLACEMENT_CHAR;

	memset(decoder, 0, sizeof(*decoder));
	return count;
}
