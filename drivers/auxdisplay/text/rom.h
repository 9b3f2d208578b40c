/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controllers' character ROMs.
 */
#ifndef AUXLCD_ROM_H
#define AUXLCD_ROM_H

#include <linux/types.h>

#define AUXLCD_ROM_CODES	256

struct nls_table;

/**
 * struct auxlcd_rom - one variant of a controller's character ROM
 * @name: as the device tree and sysfs spell it
 * @charset: the NLS table that encodes its Chinese characters, or NULL
 * @graphic: it belongs to a panel with graphics RAM
 * @chart: the character of each code in UTF-8, 16 codes a string
 * @first_word: its first Chinese character
 * @last_word: its last
 * @ascii_trail: the second byte of a Chinese character may be 0x40 to 0x7e
 */
struct auxlcd_rom {
	const char *name;
	const char *charset;
	bool graphic;
	const char *chart[AUXLCD_ROM_CODES / 16];
	u16 first_word;
	u16 last_word;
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

const struct auxlcd_rom *auxlcd_rom_find(const char *name, bool graphic);
bool auxlcd_rom_has_word(const struct auxlcd_rom *rom, u16 word);

void auxlcd_charset_init(struct auxlcd_charset *charset, const struct auxlcd_rom *rom,
			 struct nls_table *nls);
u8 auxlcd_charset_code(const struct auxlcd_charset *charset, u32 ch);
u16 auxlcd_charset_word(const struct auxlcd_charset *charset, u32 ch);
u32 auxlcd_charset_word_char(const struct auxlcd_charset *charset, u16 word);

#endif
