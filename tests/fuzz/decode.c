// SPDX-License-Identifier: GPL-2.0
/*
 * The decoder gives only valid characters, loses no ASCII, and agrees with
 * iconv on input that is all UTF-8.
 */
#include "fuzz.h"

#define MAX_BYTES	4096

static size_t check_against_iconv(const u8 *data, size_t size, const u32 *chars)
{
	size_t count = 0;
	bool same = true;
	int len;

	for (; size; data += len, size -= len) {
		unicode_t ch;

		len = utf8_to_utf32(data, size, &ch);
		if (len < 0)
			return 0;

		same &= chars[count++] == ch;
	}

	assert(same);
	return count;
}

int fuzz_one(const u8 *data, size_t size)
{
	static u32 chars[MAX_BYTES + AUXLCD_DECODE_MAX];
	struct auxlcd_decoder decoder = {};
	size_t i, count = 0, wanted;

	size = min_t(size_t, size, MAX_BYTES);
	for (i = 0; i < size; i++) {
		unsigned int added = auxlcd_decode(&decoder, data[i], chars + count);

		assert(added <= AUXLCD_DECODE_MAX);
		count += added;
		if (decoder.encoding == AUXLCD_UTF8 && data[i] < 0x80)
			assert(added && chars[count - 1] == data[i]);
	}

	count += auxlcd_decode_finish(&decoder, chars + count);
	assert(count <= size);
	for (i = 0; i < count; i++)
		assert(chars[i] <= 0x10ffff && (chars[i] < 0xd800 || chars[i] > 0xdfff));

	wanted = check_against_iconv(data, size, chars);
	assert(!wanted || count == wanted);
	return 0;
}
