/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the text layer takes from the kernel's headers, for a build on the host.
 */
#ifndef SHIM_KERNEL_H
#define SHIM_KERNEL_H

#include <ctype.h>
#include <endian.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define u8		uint8_t
#define u16		uint16_t
#define u32		uint32_t
#define u64		uint64_t
#define __le16		u16
#define __le32		u32
#define unicode_t	u32
#define wchar_t		u16

#define U8_MAX		UINT8_MAX
#define U16_MAX		UINT16_MAX

#define BIT(n)		(1UL << (n))
#define le16_to_cpu	le16toh
#define le32_to_cpu	le32toh
#define hweight8	__builtin_popcount
#define hweight64	__builtin_popcountll
#define fallthrough	do {} while (0)

#define ARRAY_SIZE(array)	({ typeof(array) *all_; sizeof(*all_) / sizeof(**all_); })
#define DIV_ROUND_UP(n, d)	({ typeof(d) d_ = (d); ((n) + d_ - 1) / d_; })
#define round_down(n, d)	((n) & ~((d) - 1))
#define min(a, b)		({ __auto_type a1_ = (a); __auto_type b1_ = (b); \
				   a1_ < b1_ ? a1_ : b1_; })
#define max(a, b)		({ __auto_type a2_ = (a); __auto_type b2_ = (b); \
				   a2_ > b2_ ? a2_ : b2_; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define clamp(value, low, high)	min(max(value, low), high)

#define NLS_MAX_CHARSET_SIZE	6

struct nls_table {
	int (*uni2char)(wchar_t ch, unsigned char *bytes, int room);
	int (*char2uni)(const unsigned char *bytes, int len, wchar_t *ch);
};

struct nls_table *load_nls(const char *charset);
int utf8_to_utf32(const u8 *bytes, int len, unicode_t *ch);
int utf32_to_utf8(unicode_t ch, u8 *bytes, int room);
bool sysfs_streq(const char *a, const char *b);
u32 crc32_le(u32 crc, const u8 *bytes, size_t len);
u8 bitrev8(u8 byte);
void memset32(u32 *words, u32 value, size_t count);

#endif
