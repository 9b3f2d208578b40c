// SPDX-License-Identifier: GPL-2.0
/* The character generators, model-labelled from the datasheets' charts. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "lcdsim.h"

#define KANA_FIRST	0xa1
#define KANA_LAST	0xdf
#define KANA_UNICODE	0xff61

/* Consecutive codes. A question mark is a shape that Unicode lacks. */
struct lcdsim_rom_run {
	u8 first;
	const u16 *characters;
};

static const u16 greek_capitals[] = u"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα";
static const u16 accents[] = u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿";
static const u16 signs[] = u"áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨°`´½¼×÷≤≥«»≠√‾";

static const struct lcdsim_rom_run rom_a00[] = {
	{ 0x5c, u"¥" },
	{ 0x7e, u"→←" },
	{ 0xdf, u"°" },
	{ 0xe0, u"αäβεμσρ?√???¢?ñö" },
	{ 0xf0, u"??θ∞ΩüΣπ??千万円÷?█" },
	{ }
};

static const struct lcdsim_rom_run rom_a02[] = {
	{ 0x10, u"▶◀“”??●↵↑↓→←≤≥▲▼" },
	{ 0x7f, u"⌂" },
	{ 0x80, u"БДЖЗИЙЛПУЦЧШЩЪЫЭ" },
	{ 0x90, u"α♪ΓπΣσ♬τ?ΘΩδ∞♥ε∩" },
	{ 0xa0, u"?¡¢£¤¥¦§ƒ©ª«ЮЯ®‘" },
	{ 0xb0, u"°±²³₧µ¶·ω¹º»¼½¾¿" },
	{ 0xc0, u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" },
	{ 0xe0, u"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ" },
	{ }
};

static const struct lcdsim_rom_run rom_0b[] = {
	{ 0x10, u"±≡????????≈∫??²³" },
	{ 0x80, accents },
	{ 0xa0, signs },
	{ 0xc0, u"⌠⌡∞?↵↑↓→←┌┐└┘?®©" },
	{ 0xd0, greek_capitals },
	{ 0xe0, u"βγδεζηθικλμνξπρσ" },
	{ 0xf0, u"τυχψω▼▶◀" },
	{ }
};

static const struct lcdsim_rom_run rom_0d[] = {
	{ 0x10, greek_capitals },
	{ 0x5c, u"¥" },
	{ 0x7e, u"→←" },
	{ 0x80, accents },
	{ 0xdf, u"°" },
	{ 0xe0, signs },
	{ }
};

static const struct lcdsim_rom_run rom_half_height[] = {
	{ 0x02, u"☻♥♦♣♠•◘○◙♂♀♪♫☼" },
	{ 0x10, u"►◄↕‼¶§▬↨↑↓→←∟↔▲▼" },
	{ 0x7f, u"⌂" },
	{ }
};

static const struct lcdsim_rom roms[] = {
	{ "a00", HD44780 | ST7032, rom_a00, .kana = true },
	{ "a02", HD44780 | ST7032, rom_a02 },
	{ "0b", HD44780 | ST7032, rom_0b },
	{ "0d", HD44780 | ST7032, rom_0d, .kana = true },
	{ "ascii", ST7920, rom_half_height },
	{ "big5", ST7920, rom_half_height, "cp950", 0xa140, 0xd75f },
	{ "gb", ST7920, rom_half_height, "cp936", 0xa1a0, 0xf7ff },
};

const struct lcdsim_rom *lcdsim_find_rom(const char *name, enum lcdsim_kind kind)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(roms); i++)
		if ((roms[i].kinds & kind) && !strcmp(roms[i].name, name))
			return &roms[i];

	return NULL;
}

u16 lcdsim_rom_character(const struct lcdsim_rom *rom, u8 code)
{
	for (const struct lcdsim_rom_run *run = rom->runs; run->characters; run++) {
		if (code < run->first)
			break;

		for (const u16 *c = run->characters; *c; c++)
			if (c - run->characters == code - run->first)
				return *c == '?' ? LCDSIM_UNKNOWN : *c;
	}
	if (rom->kana && code >= KANA_FIRST && code <= KANA_LAST)
		return KANA_UNICODE + code - KANA_FIRST;

	return code >= ' ' && code <= '~' ? code : LCDSIM_UNKNOWN;
}
