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
static const u16 symbols[] = u"⌠⌡∞?↵↑↓→←┌┐└┘?®©";
static const u16 latin_c0[] = u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß";
static const u16 latin_e0[] = u"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ";
static const u16 cyr_a0[] = u"БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнпт";
static const u16 cyr_c0[] = u"чшъыьэюя«»„”№¿ƒ£?????????↑↓";
static const u16 cyr_e0[] = u"ДЦЩдфцщ´¨˜éç???○¼⅓½¾?????????§¶█";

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
	{ 0xc0, latin_c0 },
	{ 0xe0, latin_e0 },
	{ }
};

static const struct lcdsim_rom_run rom_0b[] = {
	{ 0x10, u"±≡????????≈∫??²³" },
	{ 0x80, accents },
	{ 0xa0, signs },
	{ 0xc0, symbols },
	{ 0xd0, greek_capitals },
	{ 0xe0, u"βγδεζηθικλμνξπρσ" },
	{ 0xf0, u"τυχψω▼▶◀" },
	{ }
};

static const struct lcdsim_rom_run rom_0d[] = {
	{ 0x00, symbols },
	{ 0x10, greek_capitals },
	{ 0x5c, u"¥" },
	{ 0x7e, u"→←" },
	{ 0x80, accents },
	{ 0xdf, u"°" },
	{ 0xe0, signs },
	{ }
};

static const struct lcdsim_rom_run rom_cyr[] = {
	{ 0x5c, u"¢" },
	{ 0x7b, u"???↵" },
	{ 0xa0, cyr_a0 },
	{ 0xc0, cyr_c0 },
	{ 0xe0, cyr_e0 },
	{ }
};

static const struct lcdsim_rom_run rom_ws1[] = {
	{ 0x5c, u"¥" },
	{ 0x7e, u"→←" },
	{ 0x80, u"ÛÙÚÜûùúÔÒÓºôòóö¿" },
	{ 0x90, u"ÊÈÉËêèéëÁÄåâàáä?" },
	{ 0xa0, u"ªîìíï¡Ññ???????Æ" },
	{ 0xb0, u"§±?↑↓↵ƒ£????¶½⅓¼" },
	{ 0xc0, u"??Ðßç?¤?µøÿÃ¢ãÕõ" },
	{ 0xd0, u"˙¨°`´˜÷«»?\\×®©?≡" },
	{ 0xe0, u"α?????ρ?????????" },
	{ 0xf0, u"??θ∞Ω?Σ????????█" },
	{ }
};

static const struct lcdsim_rom_run rom_ws2[] = {
	{ 0x10, u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ" },
	{ 0x5c, u"¢" },
	{ 0x7b, u"???↵" },
	{ 0x80, u"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" },
	{ 0x90, u"àáâãäåæçèéêëìíîï" },
	{ 0xa0, cyr_a0 },
	{ 0xc0, cyr_c0 },
	{ 0xe0, cyr_e0 },
	{ }
};

static const struct lcdsim_rom_run rom_us_a[] = {
	{ 0x10, u"▶◀??«»↖↗↙↘▲▼↵^ˇ█" },
	{ 0x24, u"¤" },
	{ 0x40, u"¡" },
	{ 0x5b, u"ÄÖÑÜ§¿" },
	{ 0x7b, u"äöñüà" },
	{ 0x80, u"°¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ" },
	{ 0x90, u"♪♫?♥◆???“”??αεδ∞" },
	{ 0xa0, u"@£$¥èéùìòÇ?Øø?Åå" },
	{ 0xb0, u"Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ" },
	{ 0xc0, u"ΓΛΠΥ_ÈÊêçğŞşİı~◇" },
	{ 0xd0, u"?????ƒ?????₧??↑→" },
	{ 0xe0, u"↓←ÁÍÓÚÝáíóúýÔôŮů" },
	{ 0xf0, u"ČĚŘŠŽčěřšž[\\]{|}" },
	{ }
};

static const struct lcdsim_rom_run rom_us_b[] = {
	{ 0x10, u"▶◀??£¿¡♪??✓" },
	{ 0x80, u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ" },
	{ 0xc0, latin_c0 },
	{ 0xe0, latin_e0 },
	{ }
};

/* The charts of the US2066 and the SSD1311 disagree about F9 and FA. */
static const struct lcdsim_rom_run rom_us_c[] = {
	{ 0x00, symbols },
	{ 0x10, greek_capitals },
	{ 0x5c, u"¥" },
	{ 0x7e, u"→←" },
	{ 0x80, accents },
	{ 0xdf, u"°" },
	{ 0xe0, u"áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨°`´½¼×÷??«»≠√‾" },
	{ }
};

static const struct lcdsim_rom_run rom_half_height[] = {
	{ 0x02, u"☻♥♦♣♠•◘○◙♂♀♪♫☼" },
	{ 0x10, u"►◄↕‼¶§▬↨↑↓→←∟↔▲▼" },
	{ 0x7f, u"⌂" },
	{ }
};

/* The controllers whose one ROM is chosen when they are made */
#define MASK_ROM	(HD44780 | ST7032 | AIP31068 | ST7036)

static const struct lcdsim_rom roms[] = {
	{ "a00", MASK_ROM, rom_a00, .kana = true },
	{ "a02", MASK_ROM, rom_a02 },
	{ "0b", MASK_ROM, rom_0b },
	{ "0d", MASK_ROM, rom_0d, .kana = true },
	{ "cyr", MASK_ROM, rom_cyr },
	{ "ws1", WS0010, rom_ws1 },
	{ "ws2", WS0010, rom_ws2 },
	{ "us-a", US2066, rom_us_a },
	{ "us-b", US2066, rom_us_b },
	{ "us-c", US2066, rom_us_c, .kana = true },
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

const struct lcdsim_rom *lcdsim_current_rom(const struct lcdsim_panel *panel)
{
	if (panel->rom)
		return panel->rom;

	return lcdsim_find_rom(panel->model->banks[panel->chips[0].regs.bank], ANY_KIND);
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
