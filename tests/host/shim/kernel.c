// SPDX-License-Identifier: GPL-2.0
/*
 * The few kernel functions that the text layer calls, on top of iconv.
 */
#include <iconv.h>

#include "kernel.h"

/* Returns the bytes of output, or -1 unless all of the input was good. */
static int convert(iconv_t *state, const char *to, const char *from, const void *in, size_t len,
		   void *out, size_t room)
{
	char *next_in = (char *)in, *next_out = out;

	if (!*state)
		*state = iconv_open(to, from);

	if (iconv(*state, &next_in, &len, &next_out, &room))
		return -1;

	return next_out - (char *)out;
}

int utf8_to_utf32(const u8 *bytes, int len, unicode_t *ch)
{
	static iconv_t state;
	int used;

	for (used = 1; used <= min(len, 4); used++)
		if (convert(&state, "WCHAR_T", "UTF-8", bytes, used, ch, sizeof(*ch)) > 0)
			return *ch > 0x10ffff ? -1 : used;

	return -1;
}

int utf32_to_utf8(unicode_t ch, u8 *bytes, int room)
{
	static iconv_t state;

	return convert(&state, "UTF-8", "WCHAR_T", &ch, sizeof(ch), bytes, room);
}

static iconv_t encoders[2], decoders[2];
static const char *const charsets[] = { "cp936", "cp950" };
static bool big5;

static int uni2char(wchar_t ch, unsigned char *bytes, int room)
{
	return convert(&encoders[big5], charsets[big5], "UCS-2", &ch, sizeof(ch), bytes, room);
}

static int char2uni(const unsigned char *bytes, int len, wchar_t *ch)
{
	return convert(&decoders[big5], "UCS-2", charsets[big5], bytes, len, ch, sizeof(*ch));
}

/* Only the table loaded last works. */
struct nls_table *load_nls(const char *charset)
{
	static struct nls_table table = { uni2char, char2uni };

	big5 = !strcmp(charset, charsets[1]);
	return &table;
}

bool sysfs_streq(const char *a, const char *b)
{
	size_t len = strcspn(a, "\n");

	return len == strcspn(b, "\n") && !memcmp(a, b, len);
}

void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

u32 crc32_le(u32 crc, const u8 *bytes, size_t len)
{
	int bit;

	while (len--)
		for (crc ^= *bytes++, bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);

	return crc;
}

u8 bitrev8(u8 byte)
{
	u8 reversed = 0;
	int bit;

	for (bit = 0; bit < 8; bit++)
		reversed = reversed << 1 | (byte >> bit & 1);

	return reversed;
}
