// SPDX-License-Identifier: GPL-2.0
/*
 * Text on a graphic panel.
 */
#include "render/font.h"
#include "text-panel.h"

#define ZHONG	"\xd6\xd0"
#define WEN	"\xce\xc4"

/* Returns the upper (0) or lower (1) eight rows of a cell's dots. */
static u64 dots(const struct text_panel *panel, unsigned int row, unsigned int column, bool half)
{
	unsigned int y, top = row * 16 + half * 8;
	u64 rows = 0;

	for (y = top; y < top + 8; y++)
		rows = rows << 8 | panel->frame.dots[y * panel->screen.layout.columns + column];

	return rows;
}

static bool is_drawn(const struct text_panel *panel, unsigned int row, unsigned int column, u32 ch,
		     u64 invert)
{
	const struct auxlcd_glyph *glyph = auxlcd_font_find(ch);

	return dots(panel, row, column, 0) == (glyph->upper ^ invert) &&
	       dots(panel, row, column, 1) == (glyph->lower ^ invert);
}

static void draws_what_the_rom_lacks(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 16, 4, "ascii");

	text_print(panel, "a\\~♥→😀\n\n\nZü█ế");
	EXPECT_CODES(panel, "a\\~\3\x1a?|||Z");
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 3, 1, 0xfc, 0));
	KUNIT_EXPECT_EQ(test, dots(panel, 3, 2, 0) & dots(panel, 3, 2, 1), U64_MAX);
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 3, 3, 0xea, 0));

	text_print(panel, "\rplain");
	KUNIT_EXPECT_NULL(test, memchr_inv(panel->frame.dots, 0, sizeof(panel->frame.dots)));
}

static void boxes_join(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 18, 2, "ascii");

	text_print(panel, "│─▌");
	KUNIT_EXPECT_EQ(test, dots(panel, 0, 0, 0), 0x1010101010101010ULL);
	KUNIT_EXPECT_EQ(test, dots(panel, 0, 0, 1), 0x1010101010101010ULL);
	KUNIT_EXPECT_EQ(test, dots(panel, 0, 1, 0), 0xffULL);
	KUNIT_EXPECT_EQ(test, dots(panel, 0, 2, 1), 0xf0f0f0f0f0f0f0f0ULL);
}

static void reverse_video(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 18, 2, "gb");

	text_print(panel, "\e[1;7mA é\uf003中\e7\e[27ma\e[38;5;7;48;2;7;7;7mb\e8\n’\e[K\e[mc");
	EXPECT_CODES(panel, "    " ZHONG "ab| c");
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 0, 0, 'A', U64_MAX));
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 0, 1, ' ', U64_MAX));
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 0, 2, 0xe9, U64_MAX));
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 0, 3, 0x2665, U64_MAX));
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 0, 4, ' ', 0));
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 1, 0, '\'', U64_MAX));
	KUNIT_EXPECT_TRUE(test, is_drawn(panel, 1, 2, ' ', 0));
}

static void user_glyph_is_scaled(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 18, 2, "ascii");

	text_print(panel, "\e[LG31f100804020100ff;\3");
	EXPECT_CODES(panel, "");
	KUNIT_EXPECT_EQ(test, dots(panel, 0, 0, 0), 0xffffc0c020201818ULL);
	KUNIT_EXPECT_EQ(test, dots(panel, 0, 0, 1), 0x040403030000ffffULL);
}

static void chinese_starts_on_a_word(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "gb");

	text_print(panel, "中a文b中");
	EXPECT_CODES(panel, ZHONG "a " WEN "b|" ZHONG);
	EXPECT_ROWS(panel, "中a 文b|中");

	text_print(panel, "\e[Hx\e[6Gy");
	EXPECT_CODES(panel, "x a ?yb|" ZHONG);

	text_print(panel, "\ec\e[?7l1234567中文");
	EXPECT_CODES(panel, "123456" WEN);

	text_print(panel, "\ec12345678中");
	EXPECT_CODES(panel, "12345678|" ZHONG);
}

static void chinese_needs_its_rom(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 18, 2, "ascii");

	text_print(panel, "中丂說𠀀！");
	EXPECT_CODES(panel, "? ? ? ? !");
	EXPECT_ROWS(panel, "中丂說𠀀！");
	text_set_rom(panel, "gb");
	EXPECT_CODES(panel, ZHONG "? ? ? !");
}

static void raw_codes_are_made_safe(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 18, 2, "gb");

	text_print(panel, "\uf000\uf002\uf001\uf006");
	text_charlcd(panel, ZHONG "a" ZHONG "b\xff\xff\xb0\xa1\xd6@\xd6");
	EXPECT_CODES(panel, " \2 \6" ZHONG "a??b??\xb0\xa1?@?");
	EXPECT_ROWS(panel, "\uf000☻\uf001♠中a\uf0d6\uf0d0b\uf0ff\uf0ff\ufffd\uf0d6@\uf0d6");

	text_set_rom(panel, "big5");
	EXPECT_CODES(panel, " \2 \6" ZHONG "a?\320b??\xb0\xa1\xd6@?");
	text_set_rom(panel, "ascii");
	EXPECT_CODES(panel, " \2 \6??a??b?????@?");
}

static struct kunit_case graphic_cases[] = {
	KUNIT_CASE(draws_what_the_rom_lacks),
	KUNIT_CASE(boxes_join),
	KUNIT_CASE(reverse_video),
	KUNIT_CASE(user_glyph_is_scaled),
	KUNIT_CASE(chinese_starts_on_a_word),
	KUNIT_CASE(chinese_needs_its_rom),
	KUNIT_CASE(raw_codes_are_made_safe),
	{}
};

static struct kunit_suite graphic_suite = {
	.name = "text-graphic",
	.test_cases = graphic_cases,
};

kunit_test_suite(graphic_suite);
