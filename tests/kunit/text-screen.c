// SPDX-License-Identifier: GPL-2.0
/*
 * Form feeds that do not flicker, and lines longer than their row.
 */
#include "text-panel.h"

static void settle(struct text_panel *panel)
{
	auxlcd_screen_settle(&panel->screen);
	text_render(panel);
}

static struct text_panel *long_lines(struct kunit *test, const char *rom,
				     enum auxlcd_long_lines mode)
{
	struct text_panel *panel = text_panel(test, 8, 2, rom);

	auxlcd_screen_set_long_lines(&panel->screen, mode);
	return panel;
}

static void step(struct text_panel *panel, unsigned int steps)
{
	while (steps--)
		auxlcd_screen_step_marquee(&panel->screen);

	text_render(panel);
}

static void form_feed_blanks_late(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "CPU 100%\nup\n\fCPU 9%\n");
	EXPECT_CODES(panel, "CPU 9%0%|up");
	EXPECT_ROWS(panel, "CPU 9%");
	KUNIT_EXPECT_TRUE(test, auxlcd_screen_has_stale(&panel->screen));

	settle(panel);
	EXPECT_CODES(panel, "CPU 9%");
	KUNIT_EXPECT_FALSE(test, auxlcd_screen_has_stale(&panel->screen));

	text_print(panel, "\fCPU 8%");
	KUNIT_EXPECT_FALSE(test, auxlcd_screen_has_stale(&panel->screen));
}

static void stale_cells_do_not_last_or_move(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "first\fab\fx");
	EXPECT_CODES(panel, "xb");
	text_print(panel, "\nsecond\fa\nb\nc");
	EXPECT_CODES(panel, "b|c");
	text_print(panel, "\e[LL\f");
	EXPECT_CODES(panel, "");
	KUNIT_EXPECT_EQ(test, panel->frame.shift, 0);
}

static void clear_is_at_once(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "lcd0\nhello");
	auxlcd_screen_clear(&panel->screen);
	text_print(panel, "x");
	EXPECT_CODES(panel, "x");
}

static void clip_cuts(struct kunit *test)
{
	struct text_panel *panel = long_lines(test, "a00", AUXLCD_LONG_LINES_CLIP);
	unsigned int i;

	text_print(panel, "1234567ee\u0301\e[K\nab\tc\e[D");
	EXPECT_ROWS(panel, "1234567e|ab");
	KUNIT_EXPECT_FALSE(test, auxlcd_screen_has_marquee(&panel->screen));

	for (i = 0; i < AUXLCD_LINE_CELLS; i++)
		text_feed(panel, &panel->terminal, "e\u0301\t");
	text_print(panel, "\e[@\e[P\e[1K\rok");
	EXPECT_ROWS(panel, "1234567e|ok");

	text_print(panel, "\e[LL");
	EXPECT_ROWS(panel, "234567eé|k");
}

static void changing_mode_keeps_the_cursor(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "12345678");
	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_MARQUEE);
	text_print(panel, "9ab\e7");
	step(panel, 3);
	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_MARQUEE);
	EXPECT_ROWS(panel, "456789ab");

	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_WRAP);
	text_print(panel, "c\e8d");
	EXPECT_ROWS(panel, "1234567d|c");
	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_MARQUEE);
	KUNIT_EXPECT_FALSE(test, auxlcd_screen_has_marquee(&panel->screen));
}

static void marquee_goes_round(struct kunit *test)
{
	struct text_panel *panel = long_lines(test, "a00", AUXLCD_LONG_LINES_MARQUEE);

	text_print(panel, "exactly8     \r\n");
	KUNIT_EXPECT_FALSE(test, auxlcd_screen_has_marquee(&panel->screen));

	text_print(panel, "Blue Monday\n");
	KUNIT_EXPECT_TRUE(test, auxlcd_screen_has_marquee(&panel->screen));
	EXPECT_CODES(panel, "exactly8|Blue Mon");
	step(panel, 1);
	EXPECT_CODES(panel, "exactly8|lue Mond");
	step(panel, 8);
	EXPECT_CODES(panel, "exactly8|ay    Bl");
	step(panel, 6);
	EXPECT_CODES(panel, "exactly8|Blue Mon");
}

static void marquee_restarts_only_for_a_new_line(struct kunit *test)
{
	struct text_panel *panel = long_lines(test, "a00", AUXLCD_LONG_LINES_MARQUEE);

	text_print(panel, "Blue Monday 0:59");
	step(panel, 2);
	text_print(panel, "\fBlue");
	step(panel, 1);
	text_print(panel, " Monday 0:59");
	EXPECT_CODES(panel, "e Monday");

	text_print(panel, "\e[H\e[JBlue Monday 1:00");
	EXPECT_CODES(panel, "e Monday");

	text_print(panel, "\fSweet Dreams 0:00");
	EXPECT_CODES(panel, "Sweet Dr");

	text_charlcd(panel, "\rStopped\n");
	KUNIT_EXPECT_FALSE(test, auxlcd_screen_has_marquee(&panel->screen));
}

static void chinese_moves_by_words(struct kunit *test)
{
	struct text_panel *panel = long_lines(test, "gb", AUXLCD_LONG_LINES_MARQUEE);

	text_print(panel, "ab中文cdefg");
	step(panel, 1);
	EXPECT_CODES(panel, "\326\320\316\304cdef");
	step(panel, 6);
	EXPECT_ROWS(panel, "ab中文cd");

	text_print(panel, "\fab中\e[LL");
	settle(panel);
	EXPECT_CODES(panel, "ab\xd6\xd0");
	text_print(panel, "\e[LL");
	EXPECT_CODES(panel, "\xd6\xd0");
}

static struct kunit_case screen_cases[] = {
	KUNIT_CASE(form_feed_blanks_late),
	KUNIT_CASE(stale_cells_do_not_last_or_move),
	KUNIT_CASE(clear_is_at_once),
	KUNIT_CASE(clip_cuts),
	KUNIT_CASE(changing_mode_keeps_the_cursor),
	KUNIT_CASE(marquee_goes_round),
	KUNIT_CASE(marquee_restarts_only_for_a_new_line),
	KUNIT_CASE(chinese_moves_by_words),
	{}
};

static struct kunit_suite screen_suite = {
	.name = "text-screen",
	.test_cases = screen_cases,
};

kunit_test_suite(screen_suite);
