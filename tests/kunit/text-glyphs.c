// SPDX-License-Identifier: GPL-2.0
/*
 * How a character panel shows each character: ROM, CGRAM or something simpler.
 */
#include "chips/chip.h"
#include "render/font.h"
#include "text/unicode.h"
#include "text-panel.h"

#define EIGHT_LETTERS	"бгджзилф"

static void roms_by_name(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, auxlcd_rom_find("a02\n", auxlcd_hd44780.roms)->name, "a02");
	KUNIT_EXPECT_STREQ(test, auxlcd_rom_find("big5", auxlcd_st7920.roms)->charset, "cp950");
	KUNIT_EXPECT_STREQ(test, auxlcd_rom_find("gb", auxlcd_st7920.roms)->charset, "cp936");
	KUNIT_EXPECT_NULL(test, auxlcd_rom_find("ascii", auxlcd_st7920.roms)->charset);
	KUNIT_EXPECT_NULL(test, auxlcd_rom_find("gb", auxlcd_hd44780.roms));
	KUNIT_EXPECT_NULL(test, auxlcd_rom_find("a00", auxlcd_st7920.roms));
	KUNIT_EXPECT_NULL(test, auxlcd_rom_find("a0", auxlcd_hd44780.roms));
}

static void same_text_in_each_rom(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 16, 2, "a00");

	text_print(panel, "21°C äöü\n\\~é¥→█Ωµｱ");
	EXPECT_CODES(panel, "21\337C \xe1\xef\xf5|@@@\x5c\x7e\xff\xf4\xe4\xb1");
	KUNIT_EXPECT_EQ(test, text_shape(panel, 1, 0), text_font_shape('\\'));
	text_set_rom(panel, "a02");
	EXPECT_CODES(panel, "21\260C \xe4\xf6\xfc|\\~\xe9\xa5\x1a@\x9a\xb5?");
	text_set_rom(panel, "0b");
	EXPECT_CODES(panel, "21\262C \x84\x94\x81|\\~\x82\xa6\xc7@\xde\xea?");
	text_set_rom(panel, "0d");
	EXPECT_CODES(panel, "21\362C \x84\x94\x81|@@\x82\x5c\x7e@\x1e@\xb1");
}

static void lookalikes_need_no_slot(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 20, 2, "a00");

	text_print(panel, "“It’s”\u00a03–4\u202fk\u2126\nМОСКВА Ａアß·");
	EXPECT_CODES(panel, "\"It's\" 3-4 k\xf4|MOCKBA A\xb1\xe2\xa5");
}

static void fallback_when_slots_run_out(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 20, 2, "a00");

	text_print(panel, EIGHT_LETTERS "б\nŁódź 5€ я ế≠▊┼\\😀中");
	EXPECT_CODES(panel, "@@@@@@@@@|Lodz 5E a e#\xff+/??");
	EXPECT_ROWS(panel, EIGHT_LETTERS "б|Łódź 5€ я ế≠▊┼\\😀中");

	text_print(panel, "\e[H\e[K");
	KUNIT_EXPECT_EQ(test, text_shape(panel, 1, 0), text_font_shape(0x141));
	KUNIT_EXPECT_EQ(test, text_shape(panel, 1, 10), text_font_shape(0xea));
}

static void everything_simplifies(struct kunit *test)
{
	u32 start, ch, steps;

	for (start = 0; start < 0x20000; start++) {
		for (ch = start, steps = 0; ch != '?' && steps < 8; steps++)
			ch = auxlcd_simplify(ch);

		if (ch != '?')
			KUNIT_FAIL(test, "U+%04X goes round in a circle", start);
	}
}

static void newcomer_takes_no_slot_in_use(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");
	u8 codes[8];

	text_print(panel, "\n" EIGHT_LETTERS);
	memcpy(codes, panel->frame.codes[1], sizeof(codes));

	/* Stale cells are still on the glass. */
	text_print(panel, "\fé");
	EXPECT_CODES(panel, "e|@@@@@@@@");
	KUNIT_EXPECT_EQ(test, memcmp(codes, panel->frame.codes[1], sizeof(codes)), 0);

	auxlcd_screen_settle(&panel->screen);
	text_render(panel);
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 0), text_font_shape(0xe9));
}

static void marquee_keeps_shapes(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 10, 1, "a00");
	unsigned int step, column;
	u64 shapes[10];

	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_MARQUEE);
	text_print(panel, EIGHT_LETTERS "цчшщыэюя");
	for (step = 0; step < 25; step++) {
		for (column = 0; column < 10; column++)
			shapes[column] = text_shape(panel, 0, column);

		auxlcd_screen_step_marquee(&panel->screen);
		text_render(panel);
		for (column = 1; column < 10; column++)
			if (shapes[column])
				KUNIT_EXPECT_EQ(test, text_shape(panel, 0, column - 1),
						shapes[column]);
	}
}

static void slots_are_reused_last(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");
	u8 first;

	text_print(panel, "é");
	first = panel->frame.codes[0][0];
	text_print(panel, "\rè");
	KUNIT_EXPECT_NE(test, panel->frame.codes[0][0], first);
	text_print(panel, "\ré");
	KUNIT_EXPECT_EQ(test, panel->frame.codes[0][0], first);
}

static void user_glyphs_come_first(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "é\uf000");
	EXPECT_CODES(panel, "@");

	text_print(panel, "\e[LG01f;");
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 0), text_font_shape(0xe9));
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 1), 0x1fULL << 35);

	text_print(panel, "\e[LG011;\n" EIGHT_LETTERS);
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 1), 0x11ULL << 35);
	EXPECT_CODES(panel, "@@|@@@@@@lf");

	text_print(panel, "\ec" EIGHT_LETTERS);
	EXPECT_CODES(panel, "@@@@@@@@");
}

static void large_font_has_four_slots(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 1, "a00");
	unsigned int column;

	text_print(panel, "\e[LF\e[LG11f;\1бгдж");
	EXPECT_CODES(panel, "@@@@j");
	KUNIT_EXPECT_EQ(test, panel->frame.cgram[8], 0x1f);
	for (column = 1; column < 4; column++) {
		u8 code = panel->frame.codes[0][column];

		KUNIT_EXPECT_EQ(test, code, 2 * column);
		KUNIT_EXPECT_NULL(test, memchr_inv(panel->frame.cgram + code * 8 + 8, 0, 8));
	}
}

static void bars_grow_evenly(struct kunit *test)
{
	static const u8 across[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };
	struct text_panel *panel = text_panel(test, 8, 1, "a02");
	unsigned int i, y;

	text_print(panel, "▁▂▃▄▅▆▇█");
	for (i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, text_shape(panel, 0, i), BIT_ULL(5 * (i + 1)) - 1);

	text_print(panel, "\r▏▎▍▌▋▊▉█");
	for (i = 0; i < 8; i++)
		for (y = 0; y < 8; y++)
			KUNIT_EXPECT_EQ(test, auxlcd_shape_row(text_shape(panel, 0, i), y),
					across[i]);
}

static struct kunit_case glyph_cases[] = {
	KUNIT_CASE(roms_by_name),
	KUNIT_CASE(same_text_in_each_rom),
	KUNIT_CASE(lookalikes_need_no_slot),
	KUNIT_CASE(fallback_when_slots_run_out),
	KUNIT_CASE(everything_simplifies),
	KUNIT_CASE(newcomer_takes_no_slot_in_use),
	KUNIT_CASE(marquee_keeps_shapes),
	KUNIT_CASE(slots_are_reused_last),
	KUNIT_CASE(user_glyphs_come_first),
	KUNIT_CASE(large_font_has_four_slots),
	KUNIT_CASE(bars_grow_evenly),
	{}
};

static struct kunit_suite glyph_suite = {
	.name = "text-glyphs",
	.test_cases = glyph_cases,
};

kunit_test_suite(glyph_suite);
