// SPDX-License-Identifier: GPL-2.0
/*
 * The small fonts of a graphic panel, and large rows on any panel.
 */
#include "render/font.h"
#include "text/grid.h"
#include "text-panel.h"

static struct text_panel *in_font(struct kunit *test, unsigned int columns, unsigned int rows,
				  enum auxlcd_font font)
{
	struct text_panel *panel = text_panel(test, columns, rows, "ascii");
	struct auxlcd_layout layout = panel->screen.layout;

	auxlcd_screen_grow(&panel->screen, panel->lines);
	auxlcd_screen_set_font(&panel->screen, &layout, font);
	return panel;
}

/* Returns an area of the frame's dots, as "#.# .#." */
static const char *area(struct text_panel *panel, unsigned int left, unsigned int top,
			unsigned int width, unsigned int height)
{
	unsigned int x, y, pitch = panel->screen.layout.width / 8;
	char *text = panel->text;

	for (y = top; y < top + height; y++, *text++ = ' ')
		for (x = left; x < left + width; x++)
			*text++ = panel->frame.dots[y * pitch + x / 8] & 0x80 >> x % 8 ? '#' : '.';

	text[-1] = '\0';
	return panel->text;
}

#define EXPECT_AREA(dots, ...)	KUNIT_EXPECT_STREQ(test, area(panel, __VA_ARGS__), dots)

static const struct text_case size_cases[] = {
	{ "half as many cells", BYTES("\e#6abcdefgh"), "abcde|fgh" },
	{ "set after the text", BYTES("abcdefg\e#6h"), "abcde|h" },
	{ "back to normal", BYTES("\e#6abcde\e#5fgh"), "abcdefgh" },
	{ "moves stop at the edge", BYTES("\e#6\e[9Ga\r\n\e[9Gb\e[Ac"), "    c|        b" },
	{ "tab", BYTES("\e#3\ta"), "    a" },
	{ "insert", BYTES("\e#4abcde\r\e[2@\e#5"), "  abc" },
	{ "scrolls with its row", BYTES("\n\e#6\n\n\e[Habcdefg"), "abcde|fg" },
	{ "on a parked cursor", BYTES("a\nb\n\e#6cdefgh"), "cdefg|h" },
	{ "a form feed resets it", BYTES("\e#6a\fbcdefghi"), "bcdefghi" },
	{ "so does clear", BYTES("\e#6\n\e#6\e[H\e[Jabcdefgh\nabcdefgh"), "abcdefgh|abcdefgh" },
	{ "erasing the row does not", BYTES("\e#6\e[2Kabcdef"), "abcde|f" },
	{ "other sequences vanish", BYTES("\e#8abcdefg"), "abcdefg" },
};

KUNIT_ARRAY_PARAM(size, size_cases, text_case_name);

static void line_sizes(struct kunit *test)
{
	const struct text_case *text_case = test->param_value;
	struct text_panel *panel = text_panel(test, 10, 2, "a00");

	text_print(panel, text_case->stream.data);
	EXPECT_ROWS(panel, text_case->rows);
}

static void cells_of_6x8(struct kunit *test)
{
	struct text_panel *panel = in_font(test, 16, 4, AUXLCD_FONT_6X8);

	text_print(panel, "\e[LG1000a1f1f0e040000;\n \1\e[7mL\e[m──⡇");
	EXPECT_AREA("...... .#.#.. #####. #####. .###.. ..#... ...... ......", 6, 8, 6, 8);
	EXPECT_AREA(".##### .##### .##### .##### .##### .##### .....# ######", 12, 8, 6, 8);
	EXPECT_AREA("############", 18, 11, 12, 1);
	EXPECT_AREA("##.... ...... ##....", 30, 8, 6, 3);
}

static void cells_of_4x6(struct kunit *test)
{
	struct text_panel *panel = in_font(test, 32, 2, AUXLCD_FONT_4X6);

	KUNIT_EXPECT_EQ(test, panel->screen.layout.columns, 64);
	text_print(panel, "\e[LG1000a1f1f0e040000;\1?中🌧\e[5;64H█");
	EXPECT_AREA(".... ###. ###. ###. .... ....", 0, 0, 4, 6);
	EXPECT_AREA("##..##..##.. ..#...#...#.", 4, 0, 12, 2);
	EXPECT_AREA(".#### .#### .....", 251, 28, 5, 3);
}

/* In 4x6 a sign may be missing, but no letter is. */
static void every_character_has_dots(struct kunit *test)
{
	u32 ch;

	for (ch = '!'; ch < 0x500; ch++) {
		const struct auxlcd_glyph *glyph = auxlcd_font_find(ch);

		KUNIT_EXPECT_TRUE_MSG(test, !glyph || (glyph->tiny && glyph->spaced), "%x", ch);
	}
}

static void shift_and_charlcd(struct kunit *test)
{
	struct text_panel *panel = in_font(test, 32, 2, AUXLCD_FONT_5X8);

	text_print(panel, "\e#6\e[3;1H");
	text_charlcd(panel, "three\nfour\none\ntwo\e[LL");
	EXPECT_ROWS(panel, "ne|wo|hree|our");
	KUNIT_EXPECT_EQ(test, panel->screen.lines[0].size, AUXLCD_LINE_NORMAL);
	text_charlcd(panel, "\e[LR\e[LR");
	EXPECT_ROWS(panel, " one| two| three| four");
}

static void enlarging(struct kunit *test)
{
	struct text_panel *panel = in_font(test, 16, 4, AUXLCD_FONT_6X8);

	text_print(panel, "\e#3L/\n\e#4L/\n\e#6L\e[?25h");
	/* A corner stays square, a slope is smoothed, and the cursor is as wide as its cell. */
	EXPECT_AREA("##.......... ##########.. ##########.. ............", 0, 11, 12, 4);
	EXPECT_AREA(".......### ......###. .....###..", 12, 3, 10, 3);
	EXPECT_AREA("##########.............. ............############", 0, 22, 24, 2);
	KUNIT_EXPECT_FALSE(test, panel->frame.cursor);

	panel = text_panel(test, 16, 4, "ascii");
	text_print(panel, "\e#3A▌\n\e#4A▌\nrom\e[?25h");
	EXPECT_CODES(panel, "||rom");
	EXPECT_AREA("########........ ########........", 16, 15, 16, 2);
	KUNIT_EXPECT_TRUE(test, panel->frame.cursor);
}

static void redraw_keeps_the_size(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "\e#31:1\n\e#41:1\n");
	text_print(panel, "\f");
	EXPECT_CODES(panel, " @ . @| @ . @");
	text_print(panel, "\e#38");
	EXPECT_CODES(panel, "@@ . @| @ . @");
	text_print(panel, "\nab");
	EXPECT_CODES(panel, "@@ . @|ab");
	auxlcd_screen_settle(&panel->screen);
	text_render(panel);
	EXPECT_CODES(panel, "@@|ab");
}

static void large_characters_differ(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 40, 2, "a02");
	unsigned int i, j;

	text_print(panel, "\e#30123456789:.-°%\n\e#40123456789:.-°%");
	for (i = 0; i < 32; i += 2) {
		for (j = 0; j < i; j += 2) {
			const u8 *upper = panel->frame.codes[0], *lower = panel->frame.codes[1];

			KUNIT_EXPECT_TRUE(test, memcmp(upper + i, upper + j, 2) ||
					  memcmp(lower + i, lower + j, 2));
		}
	}
}

static void other_characters_stay_small(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 10, 4, "a00");

	text_print(panel, "\e#31C\n\e#41C\n\e#3alone\n\e#61b\e[?25h");
	EXPECT_CODES(panel, " @| @C|a l o n e|1 b");
	KUNIT_EXPECT_EQ(test, panel->frame.cursor_column, 4);
}

static void slots_are_shared(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 10, 4, "a00");

	/* The tips give way to what has no stand-in, and the digits only to the user. */
	text_print(panel, "≤≥\n\e#33\n\e#43\n");
	EXPECT_CODES(panel, "@@| @| @");
	text_print(panel, "\e[H\e[K");
	EXPECT_CODES(panel, "|@@|@@");
	text_print(panel, "\e[LG01f;\e[LG11f;");
	EXPECT_CODES(panel, "| @| @");
	text_print(panel, "\e[LG21f;");
	EXPECT_CODES(panel, "||3");
}

static void halves_glide_together(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_MARQUEE);
	text_print(panel, "\e#3abcdef\n");
	auxlcd_screen_step_marquee(&panel->screen);
	text_print(panel, "\e#4abcdef");
	auxlcd_screen_step_marquee(&panel->screen);
	EXPECT_ROWS(panel, "cdef|cdef");
}

static struct kunit_case fonts_cases[] = {
	KUNIT_CASE_PARAM(line_sizes, size_gen_params),
	KUNIT_CASE(cells_of_6x8),
	KUNIT_CASE(cells_of_4x6),
	KUNIT_CASE(every_character_has_dots),
	KUNIT_CASE(shift_and_charlcd),
	KUNIT_CASE(enlarging),
	KUNIT_CASE(redraw_keeps_the_size),
	KUNIT_CASE(large_characters_differ),
	KUNIT_CASE(other_characters_stay_small),
	KUNIT_CASE(slots_are_shared),
	KUNIT_CASE(halves_glide_together),
	{}
};

static struct kunit_suite fonts_suite = {
	.name = "text-fonts",
	.test_cases = fonts_cases,
};

kunit_test_suite(fonts_suite);
