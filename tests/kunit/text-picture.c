// SPDX-License-Identifier: GPL-2.0
/*
 * A character panel's framebuffer. The panel is 13x2, so rows end inside a byte.
 */
#include "render/font.h"
#include "text-panel.h"

#define COLUMNS	13
#define CELLS	(2 * COLUMNS)
#define PITCH	9

/* Eight of these differ from each other, and from every letter, by many dots. */
static u64 pattern(unsigned int n)
{
	return (0x9e3779b97f4a7c15ULL * (n + 1)) >> 24;
}

static void show(struct text_panel *panel, const u64 *shapes)
{
	u8 dots[16 * PITCH] = {};
	unsigned int x, y;

	for (y = 0; y < 16; y++) {
		for (x = 0; x < COLUMNS * 5; x++) {
			u8 row = auxlcd_shape_row(shapes[y / 8 * COLUMNS + x / 5], y % 8);

			if (row & (0x10 >> x % 5))
				dots[y * PITCH + x / 8] |= 0x80 >> x % 8;
		}
	}

	auxlcd_render_picture(&panel->renderer, &panel->screen.layout, dots, &panel->frame);
}

static void letters_go_out_as_rom_text(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, COLUMNS, 2, "a02");
	u64 shapes[CELLS] = {};
	u32 ch;

	for (ch = ' '; ch <= '~'; ch++) {
		shapes[1] = auxlcd_font_find(ch)->console;
		shapes[CELLS - 1] = text_font_shape(ch);
		show(panel, shapes);
		KUNIT_EXPECT_EQ(test, panel->frame.codes[0][1], ch);
		KUNIT_EXPECT_EQ(test, panel->frame.codes[1][COLUMNS - 1], ch);
	}
}

static void other_glyphs_use_cgram(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, COLUMNS, 2, "a00");
	u64 shapes[CELLS] = {
		auxlcd_font_find(0xfc)->console, auxlcd_font_find('\\')->console, BIT_ULL(40) - 1,
	};

	text_print(panel, "\e[Ld\e[LC\e[Ln\e[LL\e[LG01f;");
	show(panel, shapes);
	EXPECT_CODES(panel, "\xf5@\xff");
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 1), shapes[1]);
	KUNIT_EXPECT_TRUE(test, panel->frame.display);
	KUNIT_EXPECT_FALSE(test, panel->frame.cursor || panel->frame.one_line);
	KUNIT_EXPECT_EQ(test, panel->frame.shift, 0);
}

static void past_the_slots_comes_the_nearest(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, COLUMNS, 2, "a00");
	u64 shapes[CELLS] = { pattern(3) ^ 1, text_font_shape('E') ^ 1, 1 };
	unsigned int i;

	for (i = 0; i < 16; i++)
		shapes[CELLS - 1 - i] = pattern(i % 8);

	show(panel, shapes);
	EXPECT_CODES(panel, "@E        @@@|@@@@@@@@@@@@@");
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 0), pattern(3));
	for (i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, text_shape(panel, 1, COLUMNS - 1 - i), pattern(i));
}

static void small_changes_stay_small(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, COLUMNS, 2, "a00");
	u64 shapes[CELLS] = {};
	u8 codes[8];
	unsigned int i;

	for (i = 0; i < 8; i++)
		shapes[i] = pattern(i);
	show(panel, shapes);
	memcpy(codes, panel->frame.codes[0], sizeof(codes));

	shapes[0] = pattern(8);
	show(panel, shapes);
	KUNIT_EXPECT_EQ(test, memcmp(codes, panel->frame.codes[0], sizeof(codes)), 0);
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 0), pattern(8));
}

static void text_comes_back(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, COLUMNS, 2, "a00");
	u64 shapes[CELLS];
	unsigned int i;

	for (i = 0; i < CELLS; i++)
		shapes[i] = pattern(i);

	text_print(panel, "\e[LG11f;\1é");
	show(panel, shapes);
	text_render(panel);
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 0), 0x1fULL << 35);
	KUNIT_EXPECT_EQ(test, text_shape(panel, 0, 1), text_font_shape(0xe9));
}

static struct kunit_case picture_cases[] = {
	KUNIT_CASE(letters_go_out_as_rom_text),
	KUNIT_CASE(other_glyphs_use_cgram),
	KUNIT_CASE(past_the_slots_comes_the_nearest),
	KUNIT_CASE(small_changes_stay_small),
	KUNIT_CASE(text_comes_back),
	{}
};

static struct kunit_suite picture_suite = {
	.name = "text-picture",
	.test_cases = picture_cases,
};

kunit_test_suite(picture_suite);
