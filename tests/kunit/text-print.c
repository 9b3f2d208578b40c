// SPDX-License-Identifier: GPL-2.0
/*
 * Code points into cells, where edges, other writers and lack of room get in the way.
 */
#include <linux/nls.h>

#include "text-panel.h"

#define VOICED	"\u3099"
#define STRUCK	"\u0336"

static void print_by_wcwidth(struct text_panel *panel, const char *text)
{
	struct auxlcd_printer printer = {};
	unicode_t ch;

	while (*text) {
		text += utf8_to_utf32((const u8 *)text, strlen(text), &ch);
		auxlcd_print_wcwidth(&printer, &panel->screen, ch);
	}

	text_render(panel);
}

static void marks_grow_past_the_edge(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "\n1234567カ" VOICED "x");
	EXPECT_CODES(panel, "1234567\xb6|\xdex");
	text_print(panel, "\ec1234567#\u20e3");
	EXPECT_CODES(panel, "1234567[|#]");
	text_print(panel, "\ec" VOICED "\n" STRUCK);
	EXPECT_CODES(panel, "\xde|?");
}

static void digits_stay_apart(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 20, 2, "a00");

	text_print(panel, "2\e[1m⅓⅔x⅛\n１⒈");
	EXPECT_CODES(panel, "2 1/3 2/3x1/8|1 1.");
	text_print(panel, "\f1\e[H\e[C⅓");
	auxlcd_screen_settle(&panel->screen);
	EXPECT_ROWS(panel, "1 1/3");
}

static void mark_spares_another_writers_text(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");
	struct auxlcd_terminal other = panel->terminal;

	text_print(panel, "e");
	text_feed(panel, &other, "\ra");
	text_print(panel, "\u0301");
	EXPECT_ROWS(panel, "a");
}

static void print_distinct_clusters(struct text_panel *panel, unsigned int count)
{
	struct auxlcd_printer printer = {};

	while (count--) {
		auxlcd_print(&printer, &panel->screen, 0x4e00 + count);
		auxlcd_print(&printer, &panel->screen, 0x0301);
	}
}

static void clusters_are_freed(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_CLIP);
	print_distinct_clusters(panel, AUXLCD_CLUSTERS);
	text_print(panel, "\nx\u0301y" STRUCK);
	text_print(panel, "\e[H\e[K");
	EXPECT_ROWS(panel, "|x\ufffd");

	text_print(panel, "x\u0301y" STRUCK);
	EXPECT_ROWS(panel, "x\u0301y" STRUCK "|x\ufffd");
	EXPECT_CODES(panel, "x?|x?");
}

static void endless_marks(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");
	unsigned int i;

	text_print(panel, "x");
	for (i = 0; i < 2 * AUXLCD_CLUSTER_MAX; i++)
		text_print(panel, "\u0301");
	EXPECT_CODES(panel, "x");
	text_print(panel, STRUCK "y");
	EXPECT_CODES(panel, "?y");
}

static void read_has_room_for_every_cell(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 20, 4, "a00");
	unsigned int i, men = 0;
	size_t len;

	for (i = 0; i < 80; i++)
		text_feed(panel, &panel->terminal, "👨🏽\u200d🤝\u200d👩🏽");

	len = auxlcd_read_text(&panel->renderer, &panel->screen, panel->text);
	KUNIT_EXPECT_LE(test, len, AUXLCD_READ_MAX);
	for (i = 0; i + 4 <= len; i++)
		men += !memcmp(panel->text + i, "👨", 4);
	KUNIT_EXPECT_EQ(test, men, 80);
}

static void slots_go_where_no_stand_in_is(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 16, 2, "a00");

	text_print(panel, "àáâãèéêë ≤²");
	EXPECT_CODES(panel, "@@@@@@ee @@");
}

static void wide_characters_stay_whole(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "ascii");

	text_print(panel, "a한글b😀😀");
	EXPECT_ROWS(panel, "a한글b😀|😀");
	text_print(panel, "\ec1234567한");
	EXPECT_ROWS(panel, "1234567|한");
	text_print(panel, "\ec\e[?7l1234567한");
	EXPECT_ROWS(panel, "123456한");
}

static void cells_by_wcwidth(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	print_by_wcwidth(panel, "スガカ" VOICED "⅓㎏e\u0301👍🏽");
	EXPECT_CODES(panel, "\xbd \xb6\xde\xb6\xde?|kg@? ?");

	panel = text_panel(test, 8, 2, "gb");
	print_by_wcwidth(panel, "a中b文");
	EXPECT_CODES(panel, "a? b\xce\xc4");
}

static struct kunit_case print_cases[] = {
	KUNIT_CASE(marks_grow_past_the_edge),
	KUNIT_CASE(digits_stay_apart),
	KUNIT_CASE(mark_spares_another_writers_text),
	KUNIT_CASE(clusters_are_freed),
	KUNIT_CASE(endless_marks),
	KUNIT_CASE(read_has_room_for_every_cell),
	KUNIT_CASE(slots_go_where_no_stand_in_is),
	KUNIT_CASE(wide_characters_stay_whole),
	KUNIT_CASE(cells_by_wcwidth),
	{}
};

static struct kunit_suite print_suite = {
	.name = "text-print",
	.test_cases = print_cases,
};

kunit_test_suite(print_suite);
