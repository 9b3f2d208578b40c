// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs, model-labelled from the charts in the datasheets.
 */
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "rom.h"

/* In a chart a space is a code that Unicode has no character for, except at 0x20. */
#define ASCII_FROM_20(row_50, row_70)		\
	[0x2] = " !\"#$%&'()*+,-./",		\
	[0x3] = "0123456789:;<=>?",		\
	[0x4] = "@ABCDEFGHIJKLMNO",		\
	[0x5] = row_50,				\
	[0x6] = "`abcdefghijklmno",		\
	[0x7] = row_70

#define ASCII		ASCII_FROM_20("PQRSTUVWXYZ[\\]^_", "pqrstuvwxyz{|}~⌂")

#define JAPANESE						\
	ASCII_FROM_20("PQRSTUVWXYZ[¥]^_", "pqrstuvwxyz{|}→←"),	\
	[0xa] = " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",				\
	[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",				\
	[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",				\
	[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"

#define ST7920_HALF_HEIGHT			\
	[0x0] = "  ☻♥♦♣♠•◘○◙♂♀♪♫☼",		\
	[0x1] = "►◄↕‼¶§▬↨↑↓→←∟↔▲▼",		\
	ASCII

/* Rows that Sitronix's two ROMs have in different places */
#define GREEK_CAPITALS	"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
#define WESTERN_1	"ÇüéâäàåçêëèïîìÄÅ"
#define WESTERN_2	"ÉæÆôöòûùÿÖÜñÑªº¿"
#define WESTERN_3	"áíóú¢£¥₧ƒ¡ÃãÕõØø"
#define SIGNS		"˙¨°`´½¼×÷≤≥«»≠√‾"

#define LATIN_C0	"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
#define LATIN_D0	"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
#define LATIN_E0	"àáâãäåæçèéêëìíîï"
#define LATIN_F0	"ðñòóôõö÷øùúûüýþÿ"

/* The letters that look like Latin ones are left out, and found as look-alikes. */
#define CYRILLIC						\
	ASCII_FROM_20("PQRSTUVWXYZ[¢]^_", "pqrstuvwxyz   ↵"),	\
	[0xa] = "БГЁЖЗИЙЛПУФЧШЪЫЭ",				\
	[0xb] = "ЮЯбвгёжзийклмнпт",				\
	[0xc] = "чшъыьэюя«»„”№¿ƒ£",				\
	[0xd] = "         ↑↓",					\
	[0xe] = "ДЦЩдфцщ´¨˜éç   ○",				\
	[0xf] = "¼⅓½¾         §¶█"

static const struct auxlcd_rom auxlcd_roms[] = {
	{
		.name = "a00",
		.chart = {
			JAPANESE,
			[0xe] = "αäβεμσρ √   ¢ ñö",
			[0xf] = "  θ∞ΩüΣπ  千万円÷ █",
		},
	}, {
		.name = "a02",
		.chart = {
			[0x1] = "▶◀“”  ●↵↑↓→←≤≥▲▼",
			ASCII,
			[0x8] = "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
			[0x9] = "α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩",
			[0xa] = " ¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
			[0xb] = "°±²³₧µ¶·ω¹º»¼½¾¿",
			[0xc] = LATIN_C0,
			[0xd] = LATIN_D0,
			[0xe] = LATIN_E0,
			[0xf] = LATIN_F0,
		},
	}, {
		.name = "0b",
		.chart = {
			[0x1] = "±≡        ≈∫  ²³",
			ASCII_FROM_20("PQRSTUVWXYZ[\\]^_", "pqrstuvwxyz{|}~"),
			[0x8] = WESTERN_1,
			[0x9] = WESTERN_2,
			[0xa] = WESTERN_3,
			[0xb] = SIGNS,
			[0xc] = "⌠⌡∞ ↵↑↓→←┌┐└┘ ®©",
			[0xd] = GREEK_CAPITALS,
			[0xe] = "βγδεζηθικλμνξπρσ",
			[0xf] = "τυχψω▼▶◀",
		},
	}, {
		.name = "0d",
		.chart = {
			[0x1] = GREEK_CAPITALS,
			JAPANESE,
			[0x8] = WESTERN_1,
			[0x9] = WESTERN_2,
			[0xe] = WESTERN_3,
			[0xf] = SIGNS,
		},
	}, {
		.name = "cyr",
		.chart = { CYRILLIC },
	}, {
		.name = "ws1",
		.chart = {
			ASCII_FROM_20("PQRSTUVWXYZ[¥]^_", "pqrstuvwxyz{|}→←"),
			[0x8] = "ÛÙÚÜûùúÔÒÓºôòóö¿",
			[0x9] = "ÊÈÉËêèéëÁÄåâàáä",
			[0xa] = "ªîìíï¡Ññ       Æ",
			[0xb] = "§± ↑↓↵ƒ£     ½⅓¼",
			[0xc] = "  Ðßç ¤ µøÿÃ¢ãÕõ",
			[0xd] = "˙¨°`´˜÷«» \\×®© ≡",
			[0xe] = "α     ρ",
			[0xf] = "  θ∞Ω Σ        █",
		},
	}, {
		.name = "ws2",
		.chart = {
			CYRILLIC,
			[0x1] = LATIN_C0,
			[0x8] = LATIN_D0,
			[0x9] = LATIN_E0,
		},
	}, {
		.name = "us-a",
		.chart = {
			[0x1] = "▶◀  «»↖↗↙↘▲▼↵^ˇ█",
			[0x2] = " !\"#¤%&'()*+,-./",
			[0x3] = "0123456789:;<=>?",
			[0x4] = "¡ABCDEFGHIJKLMNO",
			[0x5] = "PQRSTUVWXYZÄÖÑÜ§",
			[0x6] = "¿abcdefghijklmno",
			[0x7] = "pqrstuvwxyzäöñüà",
			[0x8] = "°¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ",
			[0x9] = "♪♫ ♥◆   “”  αεδ∞",
			[0xa] = "@£$¥èéùìòÇ Øø Åå",
			[0xb] = "Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
			[0xc] = "ΓΛΠΥ_ÈÊêçğŞşİı~◇",
			[0xd] = "     ƒ     ₧  ↑→",
			[0xe] = "↓←ÁÍÓÚÝáíóúýÔôŮů",
			[0xf] = "ČĚŘŠŽčěřšž[\\]{|}",
		},
	}, {
		.name = "us-b",
		.chart = {
			[0x1] = "▶◀  £¿¡♪  ✓",
			ASCII_FROM_20("PQRSTUVWXYZ[\\]^_", "pqrstuvwxyz{|}~"),
			[0x8] = "АБВГДЕЖЗИЙКЛМНОП",
			[0x9] = "РСТУФХЦЧШЩЪЫЬЭЮЯ",
			[0xc] = LATIN_C0,
			[0xd] = LATIN_D0,
			[0xe] = LATIN_E0,
			[0xf] = LATIN_F0,
		},
	}, {
		.name = "us-c",
		.chart = {
			[0x1] = GREEK_CAPITALS,
			JAPANESE,
			[0x8] = WESTERN_1,
			[0x9] = WESTERN_2,
			[0xe] = WESTERN_3,
			/* The charts of the US2066 and the SSD1311 disagree about 0xf9 and 0xfa. */
			[0xf] = "˙¨°`´½¼×÷  «»≠√‾",
		},
	}, {
		.name = "ascii",
		.chart = { ST7920_HALF_HEIGHT },
	}, {
		.name = "big5",
		.charset = "cp950",
		.chart = { ST7920_HALF_HEIGHT },
		.first_wide = 0xa140,
		.last_wide = 0xd75f,
		.ascii_trail = true,
	}, {
		.name = "gb",
		.charset = "cp936",
		.chart = { ST7920_HALF_HEIGHT },
		.first_wide = 0xa1a1,
		.last_wide = 0xf7fe,
	},
};

/* Enough for the longest chain of look-alikes; some go round in a circle. */
#define LOOKALIKE_HOPS	3

/* Returns NULL unless the ROM is among a controller's @names. */
const struct auxlcd_rom *auxlcd_rom_find(const char *name, const char *const *names)
{
	unsigned int i;

	while (*names && !sysfs_streq(name, *names))
		names++;

	for (i = 0; *names && i < ARRAY_SIZE(auxlcd_roms); i++)
		if (!strcmp(*names, auxlcd_roms[i].name))
			return &auxlcd_roms[i];

	return NULL;
}

static bool has_wide_code(const struct auxlcd_rom *rom, u16 wide)
{
	u8 trail = wide & 0xff;

	if (wide < rom->first_wide || wide > rom->last_wide)
		return false;

	return (trail >= 0xa1 && trail <= 0xfe) ||
	       (rom->ascii_trail && trail >= 0x40 && trail <= 0x7e);
}

/* @nls is the table that @rom names, or NULL. The caller keeps it loaded. */
void auxlcd_charset_init(struct auxlcd_charset *charset, const struct auxlcd_rom *rom,
			 struct nls_table *nls)
{
	unsigned int row;

	memset(charset, 0, sizeof(*charset));
	charset->rom = rom;
	charset->nls = nls;

	for (row = 0; row < ARRAY_SIZE(rom->chart); row++) {
		const char *text = rom->chart[row] ?: "";
		unsigned int code = row * 16;
		unicode_t ch;

		for (; *text; code++) {
			text += utf8_to_utf32((const u8 *)text, strlen(text), &ch);
			if (ch != ' ' || code == ' ')
				charset->chars[code] = ch;
		}
	}
}

/* Returns the code of @ch or of a character that looks the same, or 0 if the ROM has none. */
u8 auxlcd_charset_code(const struct auxlcd_charset *charset, u32 ch)
{
	unsigned int hop, code;

	for (hop = 0; ch && hop < LOOKALIKE_HOPS; hop++, ch = auxlcd_lookalike(ch)) {
		if (ch < AUXLCD_ROM_CODES && charset->chars[ch] == ch)
			return ch;

		for (code = 0; code < AUXLCD_ROM_CODES; code++)
			if (charset->chars[code] == ch)
				return code;
	}

	return 0;
}

/* Returns the two-byte code of a wide character, or 0 if the ROM lacks it. */
static u16 wide_code(const struct auxlcd_charset *charset, u32 ch)
{
	u8 bytes[NLS_MAX_CHARSET_SIZE];
	u16 wide;

	if (!charset->nls || ch > U16_MAX || charset->nls->uni2char(ch, bytes, sizeof(bytes)) != 2)
		return 0;

	wide = bytes[0] << 8 | bytes[1];
	return has_wide_code(charset->rom, wide) ? wide : 0;
}

/* Returns the code of the wide character that starts at this place of the glass, or 0. */
u16 auxlcd_wide_code_at(const struct auxlcd_charset *charset,
			const struct auxlcd_viewport *viewport, unsigned int row,
			unsigned int column)
{
	int lead, trail;
	u32 left, right;

	if (!viewport->screen->layout.can.wide_characters || column % 2)
		return 0;

	left = auxlcd_viewport_cell(viewport, row, column);
	right = auxlcd_viewport_cell(viewport, row, column + 1);
	if ((left & AUXLCD_CELL_LEFT) && (right & AUXLCD_CELL_RIGHT))
		return wide_code(charset, left & AUXLCD_CELL_CHAR);

	lead = auxlcd_cell_raw_code(left);
	trail = auxlcd_cell_raw_code(right);
	if (lead < 0 || trail < 0 || !has_wide_code(charset->rom, lead << 8 | trail))
		return 0;

	return lead << 8 | trail;
}

/* Returns the character that a two-byte code stands for. */
u32 auxlcd_charset_wide_char(const struct auxlcd_charset *charset, u16 wide)
{
	const u8 bytes[] = { wide >> 8, wide & 0xff };
	wchar_t ch;

	if (!charset->nls || charset->nls->char2uni(bytes, sizeof(bytes), &ch) != 2)
		return AUXLCD_REPLACEMENT_CHAR;

	return ch;
}
