// SPDX-License-Identifier: GPL-2.0
/*
 * What the suites of the text layer share.
 */
#include <linux/nls.h>

#include "chips/chip.h"
#include "render/font.h"
#include "text-panel.h"

/* A few characters of code page 936; the last two lie outside the ST7920's ROM. */
static const struct {
	wchar_t ch;
	u8 bytes[2];
} chinese[] = {
	{ 0x4e2d, { 0xd6, 0xd0 } },	/* 中 */
	{ 0x6587, { 0xce, 0xc4 } },	/* 文 */
	{ 0x4e02, { 0x81, 0x40 } },	/* 丂 */
	{ 0x8aaa, { 0xd5, 0x66 } },	/* 說 */
};

static int chinese_encode(wchar_t ch, unsigned char *out, int room)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chinese); i++) {
		if (chinese[i].ch == ch) {
			memcpy(out, chinese[i].bytes, 2);
			return 2;
		}
	}

	return -EINVAL;
}

static int chinese_decode(const unsigned char *bytes, int len, wchar_t *ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chinese); i++) {
		*ch = chinese[i].ch;
		if (!memcmp(bytes, chinese[i].bytes, 2))
			return 2;
	}

	return -EINVAL;
}

static struct nls_table chinese_nls = { .uni2char = chinese_encode, .char2uni = chinese_decode };

void text_case_name(const struct text_case *text_case, char *name)
{
	strscpy(name, text_case->name, KUNIT_PARAM_DESC_SIZE);
}

void text_render(struct text_panel *panel)
{
	auxlcd_render_text(&panel->renderer, &panel->screen, &panel->frame);
}

void text_set_rom(struct text_panel *panel, const char *name)
{
	const struct auxlcd_rom *rom = auxlcd_rom_find(name, (const char *const[]){ name, NULL });

	KUNIT_ASSERT_NOT_NULL(panel->test, rom);
	auxlcd_charset_init(&panel->renderer.charset, rom, rom->charset ? &chinese_nls : NULL);
	text_render(panel);
}

/* Fills in the size in dots, and the usual buffer_columns if that is 0. */
struct text_panel *text_panel_of(struct kunit *test, struct auxlcd_layout layout, const char *rom)
{
	struct text_panel *panel = kunit_kmalloc(test, sizeof(*panel), GFP_KERNEL);
	const struct auxlcd_controller *controller = &auxlcd_st7920;

	KUNIT_ASSERT_NOT_NULL(test, panel);
	/* Nothing may count on memory being zero. */
	memset(panel, 0x01, sizeof(*panel));
	panel->test = test;

	if (!auxlcd_rom_find(rom, controller->roms))
		controller = layout.can.double_height ? &auxlcd_st7032 : &auxlcd_hd44780;

	layout.can = controller->can;
	layout.cell = controller->cell;
	layout.ddram = controller->geometries->ddram;
	layout.width = layout.columns * layout.cell.width;
	layout.height = layout.rows * layout.cell.height;
	if (!layout.buffer_columns)
		layout.buffer_columns = layout.rows > 2 ? layout.columns : 40;

	auxlcd_screen_init(&panel->screen, &layout);
	KUNIT_ASSERT_TRUE(test, auxlcd_renderer_init(&panel->renderer, &layout));
	panel->terminal = (struct auxlcd_terminal){};
	panel->charlcd = (struct auxlcd_charlcd){};
	text_set_rom(panel, rom);
	return panel;
}

struct text_panel *text_panel(struct kunit *test, unsigned int columns, unsigned int rows,
			      const char *rom)
{
	return text_panel_of(test, (struct auxlcd_layout){ .rows = rows, .columns = columns }, rom);
}

void text_feed(struct text_panel *panel, struct auxlcd_terminal *terminal, const char *stream)
{
	auxlcd_terminal_write(terminal, &panel->screen, (const u8 *)stream, strlen(stream));
}

void text_print(struct text_panel *panel, const char *stream)
{
	text_feed(panel, &panel->terminal, stream);
	text_render(panel);
}

void text_charlcd(struct text_panel *panel, const char *stream)
{
	auxlcd_charlcd_write(&panel->charlcd, &panel->screen, (const u8 *)stream, strlen(stream));
	text_render(panel);
}

/* Turns @len bytes of full lines in the panel's text into the short form. */
static const char *shorten(struct text_panel *panel, size_t len)
{
	char *text = panel->text;
	size_t from, to = 0;

	for (from = 0; from < len; from++) {
		while (text[from] == '\n' && to && text[to - 1] == ' ')
			to--;

		text[to++] = text[from] == '\n' ? '|' : text[from];
	}

	while (to && text[to - 1] == '|')
		to--;

	text[to] = '\0';
	return text;
}

const char *text_rows(struct text_panel *panel)
{
	return shorten(panel, auxlcd_read_text(&panel->renderer, &panel->screen, panel->text));
}

/* A cell that is in CGRAM shows as '@'. */
const char *text_codes(struct text_panel *panel)
{
	const struct auxlcd_layout *layout = &panel->screen.layout;
	unsigned int row, column;
	size_t len = 0;

	for (row = 0; row < layout->rows; row++) {
		for (column = 0; column < layout->columns; column++) {
			u8 code = panel->frame.codes[row][column];

			panel->text[len++] = code < (layout->can.graphics ? 2 : 8) ? '@' : code;
		}

		panel->text[len++] = '\n';
	}

	return shorten(panel, len);
}

u64 text_shape(const struct text_panel *panel, unsigned int row, unsigned int column)
{
	unsigned int y, slot = panel->frame.codes[row][column];
	u64 shape = 0;

	for (y = 0; slot < 8 && y < 8; y++)
		shape = shape << 5 | panel->frame.cgram[slot * 8 + y];

	return shape;
}

u64 text_font_shape(u32 ch)
{
	return auxlcd_font_find(ch)->cell;
}
