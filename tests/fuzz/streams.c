// SPDX-License-Identifier: GPL-2.0
/*
 * Both parsers and the text renderers. The input is a panel, a byte for its ROM,
 * font and rotation, and writes to either device, with a separator and an action
 * between each two. One screen gets each write whole, the other a byte at a time.
 */
#include "fuzz.h"

/* No parser has a use for this byte. */
#define SEPARATOR	0x1d

enum action { TERMINAL, CHARLCD, CLOSE, SETTLE, STEP, LONG_LINES, ROM, TTY, FONT, ACTIONS };

struct panel {
	struct auxlcd_layout layout;
	struct auxlcd_screen screen;
	struct auxlcd_line lines[AUXLCD_SCREEN_ROWS];
	struct auxlcd_renderer renderer;
	struct auxlcd_terminal terminal;
	struct auxlcd_charlcd charlcd;
	struct auxlcd_frame frame;
};

static struct panel whole, split, before;

static void start(struct panel *panel, const u8 *data)
{
	set_up(&panel->renderer, &panel->screen, data[0] % ARRAY_SIZE(layouts), data[1]);
	panel->layout = panel->screen.layout;
	panel->renderer.upside_down = panel->layout.can.graphics && data[1] >= 0xc0;
	auxlcd_screen_grow(&panel->screen, panel->lines);
	if (panel->layout.can.graphics)
		auxlcd_screen_set_font(&panel->screen, &panel->layout, data[1] / 3 % AUXLCD_FONTS);

	panel->terminal = (struct auxlcd_terminal){};
	panel->charlcd = (struct auxlcd_charlcd){};
	auxlcd_render_text(&panel->renderer, &panel->screen, &panel->frame);
}

static void act(struct panel *panel, u8 action, const u8 *data, size_t len, size_t piece)
{
	struct auxlcd_screen *screen = &panel->screen;

	if (action % ACTIONS == CLOSE) {
		auxlcd_terminal_finish(&panel->terminal, screen);
		panel->terminal = (struct auxlcd_terminal){};
	} else if (action % ACTIONS == TTY) {
		auxlcd_terminal_init_tty(&panel->terminal);
		panel->terminal.full_screen = action / ACTIONS % 2;
	} else if (action % ACTIONS == SETTLE) {
		auxlcd_screen_settle(screen);
		assert(!auxlcd_screen_has_stale(screen));
	} else if (action % ACTIONS == STEP) {
		auxlcd_screen_step_marquee(screen);
	} else if (action % ACTIONS == LONG_LINES) {
		auxlcd_screen_set_long_lines(screen, action / ACTIONS % 3);
	} else if (action % ACTIONS == ROM) {
		set_rom(&panel->renderer, screen, action / ACTIONS);
	} else if (action % ACTIONS == FONT && panel->layout.can.graphics) {
		auxlcd_screen_set_font(screen, &panel->layout, action / ACTIONS % AUXLCD_FONTS);
	}

	for (; len; data += piece, len -= piece) {
		if (action % ACTIONS == CHARLCD)
			auxlcd_charlcd_write(&panel->charlcd, screen, data, piece);
		else
			auxlcd_terminal_write(&panel->terminal, screen, data, piece);
	}

	auxlcd_render_text(&panel->renderer, screen, &panel->frame);
}

static bool has_large_row(const struct auxlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; row < screen->layout.rows; row++)
		if (screen->lines[row].size != AUXLCD_LINE_NORMAL)
			return true;

	return false;
}

/*
 * A character that was on the glass in its own shape, and is still there, keeps
 * that shape, unless large digits need its slot.
 */
static void check_shapes_stay(void)
{
	const struct auxlcd_screen *screen = &whole.screen;
	struct auxlcd_viewport then, now;
	unsigned int i;

	if (screen->defined_glyphs != before.screen.defined_glyphs ||
	    whole.renderer.charset.rom != before.renderer.charset.rom ||
	    whole.frame.large_font != before.frame.large_font || screen->layout.can.graphics ||
	    has_large_row(screen) || has_large_row(&before.screen))
		return;

	auxlcd_viewport_init(&then, &before.screen);
	auxlcd_viewport_init(&now, screen);
	for (i = 0; i < screen->layout.rows * screen->layout.columns; i++) {
		unsigned int row = i / screen->layout.columns, column = i % screen->layout.columns;
		u32 ch = auxlcd_viewport_cell(&then, row, column) & AUXLCD_CELL_CHAR;
		const struct auxlcd_glyph *glyph = auxlcd_font_find(ch);
		u8 code = before.frame.codes[row][column];

		if (code < 8 && glyph && slot_shape(&before.frame, code) == glyph->cell &&
		    (auxlcd_viewport_cell(&now, row, column) & AUXLCD_CELL_CHAR) == ch) {
			assert(whole.frame.codes[row][column] == code);
			assert(slot_shape(&whole.frame, code) == glyph->cell);
		}
	}
}

/* While lines wrap, the terminal's cursor is on the glass, whatever the size of its row. */
static void check_cursor(const struct auxlcd_screen *screen)
{
	assert(screen->cursor.row <= screen->layout.rows);
	assert(screen->charlcd.valid || !auxlcd_screen_wraps(screen) ||
	       screen->cursor.column < auxlcd_cursor_columns(screen));
}

/* A picture only adds dots, and two half turns change nothing. */
static void check_picture_and_turn(void)
{
	struct auxlcd_frame frame = whole.frame;
	u8 picture[AUXLCD_MAX_DOT_BYTES];
	size_t i;

	memset(picture, 0xa5, sizeof(picture));
	auxlcd_draw_behind_text(&whole.screen, picture, &frame);
	auxlcd_turn_frame(&whole.layout, &frame);
	auxlcd_turn_frame(&whole.layout, &frame);
	for (i = 0; i < sizeof(picture); i++)
		assert((frame.dots[i] & ~picture[i]) == (whole.frame.dots[i] & ~picture[i]) &&
		       !(whole.frame.dots[i] & ~frame.dots[i]));
}

static void check_screen(const struct auxlcd_screen *screen)
{
	char text[AUXLCD_READ_MAX];
	size_t i, len = auxlcd_read_text(&whole.renderer, screen, text);
	unsigned int rows = 0;

	assert(len <= sizeof(text));
	for (i = 0; i < len; i++) {
		assert(text[i] >= ' ' || text[i] == '\n');
		rows += text[i] == '\n';
	}
	assert(rows == screen->layout.rows);

	while (rows--)
		for (i = screen->lines[rows].used; i < AUXLCD_LINE_CELLS; i++)
			assert(screen->lines[rows].cells[i] == AUXLCD_CELL_BLANK);
}

int fuzz_one(const u8 *data, size_t size)
{
	const u8 *end = data + size;

	if (size < 2)
		return 0;

	start(&whole, data);
	start(&split, data);
	for (data += 2; data < end; data++) {
		u8 action = *data++;
		const u8 *next = memchr(data, SEPARATOR, end - data) ?: end;

		before = whole;
		before.screen.lines = before.lines;
		act(&whole, action, data, next - data, next - data);
		act(&split, action, data, next - data, 1);
		assert(!memcmp(whole.lines, split.lines, sizeof(whole.lines)));
		assert(!memcmp(&whole.frame, &split.frame, sizeof(whole.frame)));
		check_frame(&whole.renderer, &whole.screen, &whole.frame);
		check_cursor(&whole.screen);
		check_shapes_stay();
		data = next;
		if (next == end)
			break;
	}

	check_screen(&whole.screen);
	if (whole.layout.can.graphics)
		check_picture_and_turn();

	return 0;
}
