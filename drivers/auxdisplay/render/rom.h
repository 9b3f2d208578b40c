/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controllers' character ROMs.
 */
#ifndef AUXLCD_ROM_H
#define AUXLCD_ROM_H

#include "../text/viewport.h"

struct nls_table;

/**
 * struct auxlcd_rom - one variant of a controller's character ROM
 * @name: as the device tree and sysfs spell it
 * @charset: the NLS table that encodes its wide characters, or NULL
 * @chart: the character of each code in UTF-8, 16 codes a string
 * @first_wide: the code of its first wide character
 * @last_wide: its last
 * @ascii_trail: the second byte of a wide character may be 0x40 to 0x7e
 */
struct auxlcd_rom {
	const char *name;
	const char *charset;
	const char *chart[AUXLCD_ROM_CODES / 16];
	u16 first_wide;
	u16 last_wide;
	bool ascii_trail;
};

/**
 * struct auxlcd_charset - a ROM, ready for looking characters up
 * @rom: the ROM
 * @nls: the table that &auxlcd_rom.charset names, or NULL
 * @chars: the character of each code, or 0 if Unicode has none
 */
struct auxlcd_charset {
	const struct auxlcd_rom *rom;
	struct nls_table *nls;
	u16 chars[AUXLCD_ROM_CODES];
};

const struct auxlcd_rom *auxlcd_rom_find(const char *name, const char *const *names);
void auxlcd_charset_init(struct auxlcd_charset *charset, const struct auxlcd_rom *rom,
			 struct nls_table *nls);
u8 auxlcd_charset_code(const struct auxlcd_charset *charset, u32 ch);
u16 auxlcd_wide_code_at(const struct auxlcd_charset *charset,
			const struct auxlcd_viewport *viewport, unsigned int row,
			unsigned int column);
u32 auxlcd_charset_wide_char(const struct auxlcd_charset *charset, u16 wide);

#endif
