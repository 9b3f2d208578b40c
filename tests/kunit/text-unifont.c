// SPDX-License-Identifier: GPL-2.0
/*
 * Drawing from Unifont, with a font of a few bars in its place.
 */
#include <linux/crc32.h>

#include "text-panel.h"

/* Each has these dots in all of its rows. */
static const struct {
	u32 key;
	u16 dots;
} bars[] = {
	{ 'x', 0x80 },
	{ 0x00e9, 0x55 },				/* é */
	{ 0x0301, 0x01 },
	{ 0x05d0, 0x81 },				/* א */
	{ 0x093f | AUXLCD_UNIFONT_WIDE, 0x0300 },	/* a vowel sign */
	{ 0x3007, 0xc3 },				/* 〇 */
	{ 0x4e2d | AUXLCD_UNIFONT_WIDE, 0xf00c },	/* 中 */
	{ 0xd55c | AUXLCD_UNIFONT_WIDE, 0x1234 },	/* 한 */
	{ 0x1f468 | AUXLCD_UNIFONT_WIDE, 0xffff },	/* 👨 */
};

#define FONT_SIZE	(sizeof(struct auxlcd_unifont) + \
			 ARRAY_SIZE(bars) * sizeof(struct auxlcd_unifont_glyph))

static void seal(struct auxlcd_unifont *font)
{
	font->crc = cpu_to_le32(~crc32_le(~0U, (u8 *)font->glyphs, FONT_SIZE - sizeof(*font)));
}

static struct auxlcd_unifont *make_font(struct kunit *test)
{
	struct auxlcd_unifont *font = kunit_kzalloc(test, FONT_SIZE, GFP_KERNEL);
	unsigned int i, y;

	KUNIT_ASSERT_NOT_NULL(test, font);
	memcpy(font->magic, "AUXLCDUF", sizeof(font->magic));
	font->version = cpu_to_le32(1);
	font->count = cpu_to_le32(ARRAY_SIZE(bars));
	for (i = 0; i < ARRAY_SIZE(bars); i++) {
		font->glyphs[i].key = cpu_to_le32(bars[i].key);
		for (y = 0; y < 16; y++)
			font->glyphs[i].rows[y] = cpu_to_le16(bars[i].dots);
	}

	seal(font);
	return font;
}

static struct text_panel *panel_with_font(struct kunit *test, const char *rom)
{
	struct text_panel *panel = text_panel(test, 8, 2, rom);

	panel->renderer.unifont.font = make_font(test);
	return panel;
}

/* Returns one row of the dots of the panel, the leftmost in the highest bit. */
static u64 dots(const struct text_panel *panel, unsigned int y)
{
	unsigned int column;
	u64 row = 0;

	for (column = 0; column < 8; column++)
		row = row << 8 | panel->frame.dots[y * 8 + column];

	return row;
}

static void damage_is_named(struct kunit *test)
{
	struct auxlcd_unifont *font = make_font(test);

	KUNIT_EXPECT_NULL(test, auxlcd_unifont_check(font, FONT_SIZE));
	KUNIT_EXPECT_STREQ(test, auxlcd_unifont_check(font, FONT_SIZE - 1), "has the wrong length");
	KUNIT_EXPECT_STREQ(test, auxlcd_unifont_check(font, 8), "is not a font for this driver");

	swap(font->glyphs[1], font->glyphs[2]);
	KUNIT_EXPECT_STREQ(test, auxlcd_unifont_check(font, FONT_SIZE), "has the wrong checksum");
	seal(font);
	KUNIT_EXPECT_STREQ(test, auxlcd_unifont_check(font, FONT_SIZE),
			   "has its glyphs out of order");

	font->version = cpu_to_le32(2);
	KUNIT_EXPECT_STREQ(test, auxlcd_unifont_check(font, FONT_SIZE),
			   "is for another version of this driver");
}

static void only_some_text_misses_the_font(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 18, 2, "gb");

	text_print(panel, "Łódź ’Мир’ ⏸⏵⠋℃\n中\u3000\uf0ff\e[7mA");
	KUNIT_EXPECT_FALSE(test, panel->renderer.unifont.missed);
	text_print(panel, "ở");
	KUNIT_EXPECT_TRUE(test, panel->renderer.unifont.missed);
}

static void fills_in_for_rom_and_font(struct kunit *test)
{
	struct text_panel *panel = panel_with_font(test, "gb");

	text_print(panel, "א한x中ởב\n\e[7m한\e[mé");
	EXPECT_CODES(panel, "   x\xd6\xd0o?");
	KUNIT_EXPECT_EQ(test, dots(panel, 0), 0x8112340000000000ULL);
	KUNIT_EXPECT_EQ(test, dots(panel, 16), 0xedcb000000000000ULL);

	text_set_rom(panel, "ascii");
	KUNIT_EXPECT_EQ(test, dots(panel, 15), 0x81123400f00c0000ULL);
}

static void glyphs_fit_their_cells(struct kunit *test)
{
	struct text_panel *panel = panel_with_font(test, "ascii");

	text_print(panel, "〇中中\e[4Gx\e[5Gx");
	KUNIT_EXPECT_EQ(test, dots(panel, 0), 0x0c30c20000000000ULL);
}

static void marks_lie_over_their_base(struct kunit *test)
{
	struct text_panel *panel = panel_with_font(test, "ascii");

	text_print(panel, "x\u0301x\u0301\u093f한\u093f👨🏽👨\u200d👧");
	KUNIT_EXPECT_EQ(test, dots(panel, 0), 0x81c11334ffffffffULL);
	KUNIT_EXPECT_EQ(test, dots(panel, 13), 0x81c11334ffffffdfULL);
}

static struct kunit_case unifont_cases[] = {
	KUNIT_CASE(damage_is_named),
	KUNIT_CASE(only_some_text_misses_the_font),
	KUNIT_CASE(fills_in_for_rom_and_font),
	KUNIT_CASE(glyphs_fit_their_cells),
	KUNIT_CASE(marks_lie_over_their_base),
	{}
};

static struct kunit_suite unifont_suite = {
	.name = "text-unifont",
	.test_cases = unifont_cases,
};

kunit_test_suite(unifont_suite);
