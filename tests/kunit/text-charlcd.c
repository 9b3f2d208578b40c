// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd, and the charlcd commands. The system tests compare these with mainline itself.
 */
#include "text-panel.h"

/* All on 8x2, as codes */
static const struct text_case streams[] = {
	{ "bytes are codes", BYTES("a\\~\xdf\xe1"), "a\\~\xdf\xe1" },
	{ "long lines are cut", BYTES("123456789\nx"), "12345678|x" },
	{ "newline blanks and wraps", BYTES("abcd\nefgh\nx\n"), "x|efgh" },
	{ "CR and tab", BYTES("abcd\rx\ty"), "x yd" },
	{ "backspace", BYTES("abc\b\bx\n\by"), "ax|y" },
	{ "backspace on a full row", BYTES("12345678\b"), "123456 8" },
	{ "form feed", BYTES("a\nb\fc"), "c" },
	{ "clear", BYTES("a\nb\e[2Jc"), "c" },
	{ "home", BYTES("ab\nc\e[Hx"), "xb|c" },
	{ "goto", BYTES("\e[Lx3y1;a\e[Ly0;b\e[Lx1x6;c"), "    b c|   a" },
	{ "bad goto", BYTES("a\e[Lx;b\e[Lx5z1;c"), "abc" },
	{ "goto past the edge", BYTES("\e[Lx9;a\e[Ll\e[Llb\e[Lx41;\e[Ll\e[Lkc"), "       b" },
	{ "rows repeat", BYTES("\e[Ly5;a\nb"), "b|a" },
	{ "left and right", BYTES("\e[Ll\e[Lra\e[Ll\e[Llb\e[Lx8;\e[Lr\e[Llc"), "ba     c" },
	{ "kill", BYTES("abcdef\e[Lx2;\e[Lkx"), "abx" },
	{ "shift left", BYTES("abc\ndef\e[LL"), "bc|ef" },
	{ "shift right", BYTES("abc\ndef\e[LR\e[LR"), "  abc|  def" },
	{ "home keeps the shift", BYTES("abc\e[LR\e[Hx"), " xbc" },
	{ "initialise keeps the count", BYTES("abcdef\e[LI1234"), "12" },
	{ "address wraps back", BYTES("ab\e[LI\e[Llxy\e[LR"), " y|x" },
	{ "address wraps on", BYTES("\e[Ly1;ab\e[LI\e[Ll\e[Ll\e[Lrxy\e[LR"), " y|x" },
	{ "one line", BYTES("abc\ndef\e[Ln"), "abc" },
	{ "two lines again", BYTES("abc\ndef\e[Ln\e[LN"), "abc|def" },
	{ "one line ends in row two", BYTES("abc\e[Ln\e[Ll\e[LI\e[Ln\e[Llxy\e[LN\e[LR"), " y|x" },
	{ "unknown sequence", BYTES("\e[31m12345678901234567890ok"), "ok" },
	{ "newline ends a sequence", BYTES("a\e[Lzlost\nb"), "a|b" },
	{ "glyphs, and their aliases", BYTES("\e[LG61f;\6\016\5\e[LG81f;\0x"), "@@  x" },
	{ "NUL spoils a glyph", BYTES("\e[LG1\0;lost\n\1x"), "| x" },
};

KUNIT_ARRAY_PARAM(streams, streams, text_case_name);

static void stream(struct kunit *test)
{
	const struct text_case *c = test->param_value;
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	auxlcd_charlcd_write(&panel->charlcd, &panel->screen, c->stream.data, c->stream.len);
	auxlcd_screen_settle(&panel->screen);
	text_render(panel);
	EXPECT_CODES(panel, c->rows);
}

static void shift_follows_the_wiring(struct kunit *test)
{
	struct auxlcd_layout layout = { .rows = 4, .columns = 20 };
	struct text_panel *panel = text_panel_of(test, layout, "a00");

	text_charlcd(panel, "a\nb\nc\nd\e[LR");
	EXPECT_CODES(panel, " a| b| c| d");
	text_charlcd(panel, "\f\ntwo\nthree\e[LL");
	EXPECT_CODES(panel, "                   t|wo|hree|                   t");

	layout.buffer_columns = 40;
	panel = text_panel_of(test, layout, "a00");
	text_charlcd(panel, "a\nb\nc\nd");
	EXPECT_CODES(panel, "a|b|c|d");

	layout.columns = 40;
	layout.two_controllers = true;
	panel = text_panel_of(test, layout, "a00");
	text_charlcd(panel, "a\nb\nc\n\e[Lx39;d\e[LR");
	EXPECT_CODES(panel, " a| b| c|d");

	layout = (struct auxlcd_layout){ .rows = 1, .columns = 16, .split_row = true };
	panel = text_panel_of(test, layout, "a00");
	text_charlcd(panel, "0123456789abcdef\e[LL");
	EXPECT_CODES(panel, "123456789abcdef");
	KUNIT_EXPECT_FALSE(test, panel->frame.one_line);
	KUNIT_EXPECT_EQ(test, panel->frame.shift, 1);
}

static void narrow_buffer_cuts(struct kunit *test)
{
	struct auxlcd_layout layout = { .rows = 2, .columns = 8, .buffer_columns = 4 };
	struct text_panel *panel = text_panel_of(test, layout, "a00");

	text_charlcd(panel, "123456\nabc");
	EXPECT_CODES(panel, "1234|abc");
}

static void modes_reach_the_frame(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");
	const struct auxlcd_frame *frame = &panel->frame;

	text_charlcd(panel, "\e[Ld\e[LC\e[LF12345678");
	KUNIT_EXPECT_TRUE(test, !frame->display && frame->cursor && !frame->blink);
	KUNIT_EXPECT_FALSE(test, frame->one_line || frame->large_font);
	KUNIT_EXPECT_EQ(test, frame->cursor_column, 7);

	text_charlcd(panel, "\e[LD\e[Lc\e[LB\e[Ln\e[LL");
	KUNIT_EXPECT_TRUE(test, frame->display && !frame->cursor && frame->blink);
	KUNIT_EXPECT_TRUE(test, frame->one_line && frame->large_font);
	KUNIT_EXPECT_EQ(test, frame->cursor_column, 6);

	text_charlcd(panel, "\e[Lf\r");
	KUNIT_EXPECT_FALSE(test, frame->large_font || frame->blink);

	text_charlcd(panel, "\e[Lb\e[Ld\e[LI");
	KUNIT_EXPECT_TRUE(test, frame->display && frame->cursor && frame->blink);
	KUNIT_EXPECT_FALSE(test, frame->one_line || frame->shift);
}

static void line_modes_by_panel(struct kunit *test)
{
	struct auxlcd_layout layout = { .rows = 2, .columns = 16, .can.double_height = true };
	struct text_panel *panel = text_panel_of(test, layout, "0d");

	text_print(panel, "big\nhidden\e[LF");
	KUNIT_EXPECT_TRUE(test, panel->frame.one_line && panel->frame.large_font);
	EXPECT_CODES(panel, "big");
	text_print(panel, "\e[LR");
	KUNIT_EXPECT_EQ(test, panel->frame.shift, 39);
	text_print(panel, "\e[LL\e[Lf");
	EXPECT_CODES(panel, "big|hidden");

	panel = text_panel(test, 16, 1, "a00");
	KUNIT_EXPECT_TRUE(test, panel->frame.one_line);
	text_charlcd(panel, "\e[LN\e[Ly1;a\e[Ln\e[LC");
	KUNIT_EXPECT_EQ(test, panel->screen.lines[0].cells[40], AUXLCD_RAW('a'));
	KUNIT_EXPECT_FALSE(test, panel->frame.cursor);

	panel = text_panel(test, 18, 2, "ascii");
	text_print(panel, "a\nb\e[Ln\e[LF");
	KUNIT_EXPECT_FALSE(test, panel->frame.one_line || panel->frame.large_font);
	EXPECT_CODES(panel, "a|b");
}

static void light_requests(struct kunit *test)
{
	static const struct {
		const char *stream;
		int light;
	} cases[] = {
		{ "text", 0 },
		{ "\e[L-\e[L+", AUXLCD_BACKLIGHT_ON },
		{ "\e[L+\e[L*\e[L-", AUXLCD_BACKLIGHT_OFF | AUXLCD_BACKLIGHT_FLASH },
		{ "\e[LI", AUXLCD_BACKLIGHT_OFF },
		{ "\f\e[2J", 0 },
	};
	struct text_panel *panel = text_panel(test, 8, 2, "a00");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		text_charlcd(panel, cases[i].stream);
		KUNIT_EXPECT_EQ(test, (int)panel->screen.backlight,
				cases[i].light);
		panel->screen.backlight = 0;
	}
}

static void glyph_rows(struct kunit *test)
{
	static const u8 rows[] = { 0x1b, 0x02, 0x0a, 0x1f, 0x0e, 0x04, 0x00, 0x11 };
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	/* A short definition keeps the rest, and "z" stands in the place of a digit. */
	text_charlcd(panel, "\e[LG200000A1f0e040011ff;\e[LG21bz2;\2");
	KUNIT_EXPECT_EQ(test, panel->frame.codes[0][0], 2);
	KUNIT_EXPECT_EQ(test, memcmp(panel->frame.cgram + 16, rows, sizeof(rows)), 0);
}

static void devices_share_the_cursor(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "ab");
	text_charlcd(panel, "cd\xe1xyz");
	text_print(panel, "é\n");
	EXPECT_ROWS(panel, "abcdäxyz|é");
	text_charlcd(panel, "1");
	text_print(panel, "2");
	EXPECT_ROWS(panel, "12cdäxyz|é");
}

static struct kunit_case charlcd_cases[] = {
	KUNIT_CASE_PARAM(stream, streams_gen_params),
	KUNIT_CASE(shift_follows_the_wiring),
	KUNIT_CASE(narrow_buffer_cuts),
	KUNIT_CASE(modes_reach_the_frame),
	KUNIT_CASE(line_modes_by_panel),
	KUNIT_CASE(light_requests),
	KUNIT_CASE(glyph_rows),
	KUNIT_CASE(devices_share_the_cursor),
	{}
};

static struct kunit_suite charlcd_suite = {
	.name = "text-charlcd",
	.test_cases = charlcd_cases,
};

kunit_test_suite(charlcd_suite);
