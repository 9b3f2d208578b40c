// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcdN and the tty: encodings, control characters and escape sequences.
 */
#include "text-panel.h"

/* All on 8x2 */
static const struct text_case streams[] = {
	{ "UTF-8", BYTES("Zürich\n5€ 😀"), "Zürich|5€ 😀" },
	{ "BOM and CRLF", BYTES("\xef\xbb\xbfZürich\r\n12345678\r\n"), "Zürich|12345678" },
	{ "decomposed", BYTES("Zu\u0308rich\nVie\u0323\u0302t и\u0306"), "Zürich|Việt й" },
	{ "accent after a full row", BYTES("1234567e\u0301x"), "1234567é|x" },
	{ "accent with no base", BYTES("\u0301e\n\u0301x\u0301😀\u0301"), "e|x\u0301😀\u0301" },
	{ "zero width", BYTES("a\u00adb\u200dc\ufe0f👍🏽"), "abc👍🏽" },
	{ "UTF-16LE", BYTES("\xff\xfeZ\0\xfc\0\r\0\n\0\xac\x20\x3d\xd8\0\xde"), "Zü|€😀" },
	{ "UTF-16BE", BYTES("\xfe\xff\0Z\0\xfc\0\n\x20\xac"), "Zü|€" },
	{ "UTF-16 after a form feed", BYTES("x\f\xff\xfeZ\0"), "Z" },
	{ "UTF-16 of both orders", BYTES("\xff\xfeX\0\xfe\xff\0Y\xff\xfeZ\0"), "XYZ" },
	{ "UTF-16, broken", BYTES("\xff\xfe\x3d\xd8Z\0\0\xdeY\0X"), "\ufffdZ\ufffdY\ufffd" },
	{ "no mark in mid-line", BYTES("x\xff\xfez"), "xÿþz" },
	{ "half a mark", BYTES("\xff\xb0\n\xfex"), "ÿ°|þx" },
	{ "cp1252", BYTES("Z\xfcrich\n\x80\x93x\x94 \xe9t\xe9"), "Zürich|€“x” été" },
	{ "Windows-1252 last", BYTES("caf\xe9"), "café" },
	{ "overlong", BYTES("\xc0\xaf\xe0\x80\xaf\xed\xa0\x80"), "À¯à€¯í\u00a0€" },
	{ "cut short by UTF-8", BYTES("\xe2\x82ü"), "â‚ü" },
	{ "Unicode's line ends", BYTES("a\u2028b\xc2\x85z"), "b|z" },

	{ "wrap", BYTES("123456789"), "12345678|9" },
	{ "wrap scrolls", BYTES("12345678abcdefghZ"), "abcdefgh|Z" },
	{ "newline parks", BYTES("a\nb\nc\n"), "b|c" },
	{ "full row, newline", BYTES("12345678\nx\n"), "12345678|x" },
	{ "parked, newline", BYTES("a\nb\n\n"), "b" },
	{ "parked, erase", BYTES("a\nb\n\e[K"), "b" },
	{ "parked, colour and CR", BYTES("a\nb\n\e[0m\r\e[B\t"), "a|b" },
	{ "parked, up", BYTES("a\nb\n\e[Ax"), "a|x" },
	{ "parked, home", BYTES("a\nb\n\e[Hx"), "x|b" },
	{ "parked, saved", BYTES("a\nb\n\e7\e[Hx\e8y"), "b|y" },
	{ "CR", BYTES("100%\r 5"), " 50%" },
	{ "BS", BYTES("\bab\bc\n12345678\bx"), "ac|123456x8" },
	{ "HT", BYTES("a\tb\tc"), "a      b|c" },
	{ "VT, IND and NEL", BYTES("a\vb\eDc\eEd"), "  c|d" },
	{ "RI", BYTES("a\nb\eMc\eMd"), "  d|ac" },
	{ "form feed", BYTES("old\nlines\fn"), "n" },
	{ "other controls", BYTES("a\0\1\a\016\017\177\xc2\x80z"), "az" },

	{ "position", BYTES("\e[2;3Ha\e[;2fb\e[99;99Hc"), " b|  a    c" },
	{ "row and column", BYTES("\e[2da\e[5Gb\e[3`c"), "|a c b" },
	{ "relative", BYTES("\e[B\e[3Ca\e[A\e[2Db\e[e\e[2ac"), "  b|   a c" },
	{ "next and previous line", BYTES("ab\e[Ecd\e[Fx"), "xb|cd" },
	{ "huge numbers", BYTES("\e[99999999999999999999Cx\e[65537Dy"), "y      x" },
	{ "8-bit CSI", BYTES("\302\2333Cx"), "   x" },
	{ "erase line", BYTES("abcde\e[3G\e[K\nabcde\e[3G\e[1K"), "ab|   de" },
	{ "full row, erase line", BYTES("12345678\e[K\nabcdefgh\e[0K\n"), "12345678|abcdefgh" },
	{ "full row, erase, wrap", BYTES("12345678\e[m\e[K9"), "12345678|9" },
	{ "full row, erase below", BYTES("\nold\e[H12345678\e[J"), "12345678" },
	{ "full row, erase cells", BYTES("12345678\e[X\e[P\e[@9"), "12345678|9" },
	{ "full row, erase it", BYTES("12345678\e[1K\nabcdefgh\e[2K"), "" },
	{ "full row, move, erase", BYTES("12345678\e[C\e[K"), "1234567" },
	{ "full row, no autowrap", BYTES("\e[?7l12345678\e[K\e[Lk\nabcdefghi\e[J"),
	  "12345678|abcdefgi" },
	{ "full row, autowrap again", BYTES("\e[?7l12345678\e[?7h\e[K"), "1234567" },
	{ "erase whole line", BYTES("abc\e[2Kd\e[3K"), "   d" },
	{ "erase below", BYTES("abc\ndef\e[1;2H\e[J"), "a" },
	{ "erase above", BYTES("abc\ndef\e[2;2H\e[1J"), "|  f" },
	{ "erase all", BYTES("abc\ndef\e[2Jx\e[4J"), "|   x" },
	{ "clear(1)", BYTES("abc\ndef\n\e[H\e[J\e[3Jx"), "x" },
	{ "erase cells", BYTES("abcdef\e[2G\e[3X"), "a   ef" },
	{ "insert and delete", BYTES("abcdefgh\r\e[2@\nabcdefgh\r\e[2P"), "  abcdef|cdefgh" },
	{ "insert line", BYTES("a\nb\e[H\e[1L"), "|a" },
	{ "delete line", BYTES("a\nb\e[H\e[M"), "b" },
	{ "insert mode", BYTES("abcdefg\r\e[4h12\e[4l3"), "123bcdef" },
	{ "scroll up", BYTES("a\nb\e[Sc"), "b| c" },
	{ "scroll down", BYTES("a\nb\e[Tc"), "|ac" },
	{ "repeat", BYTES("\e[3bä\e[2b-\e[b\e[?3b\e[3 b"), "äää--" },
	{ "back tab", BYTES("abc\e[Zx\e[9Zy"), "ybc" },
	{ "line drawing", BYTES("\e(0lqA\e[bk\e(Bq\n\016x\e)0x\017x"), "┌─AA┐q|x│x" },
	{ "line drawing, saved", BYTES("\e7\e(0\e8q\e(0\ecq"), "q" },
	{ "save and restore", BYTES("a\e[s\nb\e[uc\e[ud"), "ad|b" },
	{ "autowrap", BYTES("\e[?7l123456789\e[?7hab"), "1234567a|b" },
	{ "reset", BYTES("\e[?7la\nb\ec123456789"), "12345678|9" },

	{ "colours", BYTES("\e[1;31ma\e[38;5;7mb\e[38:2::1:2:3mc\e[48md\e[m"), "abcd" },
	{ "titles", BYTES("\e]0;t\r\t\aa\e]2;é\e\\b\e]8;;x\xc2\x9cz"), "abz" },
	{ "palette", BYTES("\e]P1ff0000a\e]Rb\e]P1x!"), "ab!" },
	{ "strings", BYTES("\ePq\e\\a\e_x\e\\b\e^x\e\\c"), "abc" },
	{ "short ones", BYTES("\e(Ba\e%Gb\e#8c\e=d\e[[Ae"), "abcde" },
	{ "private", BYTES("a\e[>2J\e[?2J\e[2 J\e[?1049hb"), "ab" },
	{ "17 numbers", BYTES("a\e[2;;;;;;;;;;;;;;;;Jb"), "ab" },
	{ "cancelled", BYTES("\e[3\030a\e]0;\032b\e[3\e[Cc"), "ab c" },
	{ "control inside a sequence", BYTES("abc\e[\r1Cx"), "axc" },
	{ "newline ends a string", BYTES("a\e]0;lost\nb"), "a|b" },
	{ "form feed ends a string", BYTES("a\ePlost\fb"), "b" },

	{ "charlcd goto", BYTES("\e[Lx3y1;a\e[Ly0;b\e[Lx99y99;c"), "    b|   a   c" },
	{ "charlcd goto, parked", BYTES("a\nb\n\e[Lx2;c"), "b|  c" },
	{ "charlcd left, right", BYTES("ab\e[Llc\e[Lrd\n12345678\e[Llx"), "ac d|1234567x" },
	{ "charlcd kill", BYTES("abcd\rx\e[Lk\n12345678\e[Lk"), "x|12345678" },
	{ "charlcd initialise", BYTES("a\nb\e[LIc"), "c" },
	{ "charlcd, unknown", BYTES("\e[LHi\e[Lé"), "Hié" },
	{ "charlcd, endless", BYTES("\e[Lx111111111111111111111ok"), "ok" },
	{ "user glyphs", BYTES("\1\e[LG01f;\0\1\e[LG71f;\a\e]0;\0\a"), "\uf000\uf007" },
	{ "ROM codes", BYTES("\uf041\uf05c\uf0e7"), "A¥\uf0e7" },
};

KUNIT_ARRAY_PARAM(streams, streams, text_case_name);

static void finish(struct text_panel *panel)
{
	auxlcd_terminal_finish(&panel->terminal, &panel->screen);
	auxlcd_screen_settle(&panel->screen);
}

static void stream_whole_and_split(struct kunit *test)
{
	const struct text_case *c = test->param_value;
	struct text_panel *whole = text_panel(test, 8, 2, "a00");
	struct text_panel *split = text_panel(test, 8, 2, "a00");
	size_t i;

	auxlcd_terminal_write(&whole->terminal, &whole->screen, c->stream.data, c->stream.len);
	finish(whole);
	EXPECT_ROWS(whole, c->rows);

	for (i = 0; i < c->stream.len; i++)
		auxlcd_terminal_write(&split->terminal, &split->screen, c->stream.data + i, 1);
	finish(split);
	EXPECT_ROWS(split, c->rows);
}

/* On 8x3. A newline comes with its carriage return, as the tty layer sends it. */
static const struct text_case tty_lines[] = {
	{ "the last row is used", BYTES("a\r\nb\r\nc\r\nd\r\n"), "b|c|d" },
	{ "home undoes parking", BYTES("a\r\nb\r\nc\r\n\e[Hx"), "x|b|c" },
	{ "line feed", BYTES("a\nb\u2028c"), "a| b|c" },
	{ "insert line", BYTES("a\e[LD"), " D|a" },
	{ "shift out", BYTES("\016q\017q\e)B\016q\ec\016x"), "│" },
	{ "a heading", BYTES("top\e[2r\r\na\r\nb\r\nc\r\n"), "top|b|c" },
	{ "a footer", BYTES("\e[3Hend\e[1;2ra\r\nb\r\nc"), "b|c|end" },
	{ "below the region", BYTES("a\e[1;2r\e[3Hb\nc\e[L\e[M"), "a||bc" },
	{ "above the region", BYTES("a\r\nb\e[2;9r\eM\e[Mx"), "x|b" },
	{ "up in a region", BYTES("a\r\nb\r\nc\e[1;2r\eMx"), "x|a|c" },
	{ "a region upside down", BYTES("a\e[3;2rb"), "ab" },
	{ "parked below a region", BYTES("a\r\nb\r\nc\r\n\e7\e[1;2r\e8x"), "a|b|x" },
	{ "reset ends a region", BYTES("\e[1;2r\e[4h\eca\r\nb\r\nc\rd"), "a|b|d" },
};

KUNIT_ARRAY_PARAM(tty_lines, tty_lines, text_case_name);

static void lines_on_a_tty(struct kunit *test)
{
	const struct text_case *c = test->param_value;
	struct text_panel *panel = text_panel(test, 8, 3, "a00");

	auxlcd_terminal_init_tty(&panel->terminal);
	text_print(panel, (const char *)c->stream.data);
	EXPECT_ROWS(panel, c->rows);
}

static void full_screen_programs_ignore_long_lines(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_MARQUEE);
	auxlcd_terminal_init_tty(&panel->terminal);
	panel->terminal.full_screen = true;
	text_print(panel, "12345678");
	text_print(panel, "9\e[H\e[2@\e[2P");
	EXPECT_ROWS(panel, "123456|9");

	text_print(panel, "\n\n");
	EXPECT_ROWS(panel, "9");
}

static void full_screen_programs_get_their_widths(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	auxlcd_terminal_init_tty(&panel->terminal);
	text_print(panel, "℃ア");
	KUNIT_EXPECT_EQ(test, panel->screen.cursor.column, 3);

	panel->terminal.full_screen = true;
	text_print(panel, "\f℃");
	KUNIT_EXPECT_EQ(test, panel->screen.cursor.column, 1);
	text_print(panel, "ア\e[b");
	KUNIT_EXPECT_EQ(test, panel->screen.cursor.column, 5);
}

static void a_tty_prints_no_glyph_for_a_bell(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "\e[LG71f;");
	auxlcd_terminal_init_tty(&panel->terminal);
	text_print(panel, "a\ab\uf007");
	EXPECT_ROWS(panel, "ab\uf007");
}

static void italics_stand_out_on_a_tty(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 16, 4, "ascii");
	const u32 *cells = panel->screen.lines[0].cells;
	char reversed[] = "......";
	unsigned int i;

	text_print(panel, "\e[3ma\e[23m");
	auxlcd_terminal_init_tty(&panel->terminal);
	text_print(panel, "\e[3mb\e[23mc\e[7;3;23md\e[m\e[3;7;23me\e[mf");
	for (i = 0; reversed[i]; i++)
		if (cells[i] & AUXLCD_CELL_REVERSE)
			reversed[i] = '#';
	KUNIT_EXPECT_STREQ(test, (const char *)reversed, ".#.##.");
}

static void endless_sequences_end(struct kunit *test)
{
	static const char *const starts[] = { "\f\e[", "\f\e]0;", "\f\eP" };
	struct text_panel *panel = text_panel(test, 8, 1, "a00");
	unsigned int i, n;

	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		text_print(panel, starts[i]);
		for (n = 0; n < AUXLCD_SEQUENCE_MAX - 1; n++)
			text_feed(panel, &panel->terminal, "1");
		EXPECT_ROWS(panel, "");

		text_print(panel, "1111\rback");
		EXPECT_ROWS(panel, "back");
	}
}

static void finish_tells_of_held_bytes(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");

	text_print(panel, "caf\xe9");
	EXPECT_ROWS(panel, "caf");
	KUNIT_EXPECT_TRUE(test, auxlcd_terminal_finish(&panel->terminal, &panel->screen));
	KUNIT_EXPECT_FALSE(test, auxlcd_terminal_finish(&panel->terminal, &panel->screen));
}

static void each_file_has_its_parser(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");
	struct auxlcd_terminal other;

	other = (struct auxlcd_terminal){};
	text_print(panel, "\e[2;");
	text_feed(panel, &other, "a\xc3");
	text_print(panel, "3Hb");
	text_feed(panel, &other, "\xbc");
	EXPECT_ROWS(panel, "a|  bü");
}

static void cursor_shows_where_text_goes(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 8, 2, "a00");
	const struct auxlcd_frame *frame = &panel->frame;

	KUNIT_EXPECT_FALSE(test, frame->cursor || frame->blink);

	text_print(panel, "\e[?25h\e[LB\nabc");
	KUNIT_EXPECT_TRUE(test, frame->cursor && frame->blink);
	KUNIT_EXPECT_EQ(test, frame->cursor_row, 1);
	KUNIT_EXPECT_EQ(test, frame->cursor_column, 3);

	text_print(panel, "\n");
	KUNIT_EXPECT_FALSE(test, frame->cursor || frame->blink);

	text_print(panel, "12345678");
	KUNIT_EXPECT_EQ(test, frame->cursor_column, 7);

	text_print(panel, "\e[?25l");
	KUNIT_EXPECT_FALSE(test, frame->cursor || frame->blink);
}

static void read_gives_full_rows(struct kunit *test)
{
	struct text_panel *panel = text_panel(test, 4, 2, "a00");

	text_print(panel, "é");
	panel->text[auxlcd_read_text(&panel->renderer, &panel->screen, panel->text)] = '\0';
	strreplace(panel->text, ' ', '.');
	KUNIT_EXPECT_STREQ(test, (const char *)panel->text, "é...\n....\n");
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE_PARAM(stream_whole_and_split, streams_gen_params),
	KUNIT_CASE_PARAM(lines_on_a_tty, tty_lines_gen_params),
	KUNIT_CASE(full_screen_programs_ignore_long_lines),
	KUNIT_CASE(full_screen_programs_get_their_widths),
	KUNIT_CASE(a_tty_prints_no_glyph_for_a_bell),
	KUNIT_CASE(italics_stand_out_on_a_tty),
	KUNIT_CASE(endless_sequences_end),
	KUNIT_CASE(finish_tells_of_held_bytes),
	KUNIT_CASE(each_file_has_its_parser),
	KUNIT_CASE(cursor_shows_where_text_goes),
	KUNIT_CASE(read_gives_full_rows),
	{}
};

static struct kunit_suite terminal_suite = {
	.name = "text-terminal",
	.test_cases = terminal_cases,
};

kunit_test_suite(terminal_suite);
