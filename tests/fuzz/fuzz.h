/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the fuzz targets share: the panels, and the rules that every frame obeys.
 */
#ifndef FUZZ_H
#define FUZZ_H

#include <assert.h>
#include <linux/nls.h>

#include "render/font.h"
#include "render/render.h"
#include "text/charlcd.h"
#include "text/grid.h"
#include "text/terminal.h"

/* The entry point of a target, under the name that libFuzzer calls */
int fuzz_one(const u8 *data, size_t size) asm("LLVMFuzzerTestOneInput");

#define PANEL(c, r, buffer) \
	.columns = c, .rows = r, .buffer_columns = buffer, .ddram = AUXLCD_TWO_LINES
#define CHARACTER(c, r, buffer) \
	PANEL(c, r, buffer), .cell = { 5, 8 }, .can.one_line = true
#define GRAPHIC(c, r, buffer) \
	PANEL(c, r, buffer), .cell = { 8, 16 }, .can = { .graphics = true, .wide_characters = true }

/* Character panels first */
#define CHARACTER_PANELS	11

static const struct auxlcd_layout layouts[] = {
	{ CHARACTER(16, 2, 40) },
	{ CHARACTER(16, 2, 40), .can.double_height = true },
	{ CHARACTER(16, 1, 40) },
	{ CHARACTER(16, 1, 40), .split_row = true },
	{ CHARACTER(20, 4, 20) },
	{ CHARACTER(16, 4, 64) },
	{ CHARACTER(13, 3, 1) },
	{ CHARACTER(40, 4, 40), .two_controllers = true },
	{ CHARACTER(24, 4, 64), .two_controllers = true },
	{ CHARACTER(80, 1, 80) },
	{ CHARACTER(1, 1, 40) },
	{ GRAPHIC(18, 2, 40) },
	{ GRAPHIC(16, 4, 16) },
	{ GRAPHIC(32, 2, 40) },
};

static inline void set_rom(struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			   u8 choice)
{
	static const char *const names[] = {
		"a00", "a02", "0b", "0d", "ascii", "big5", "gb", NULL
	};
	bool graphic = screen->layout.can.graphics;
	const struct auxlcd_rom *rom;

	rom = auxlcd_rom_find(names[graphic ? 4 + choice % 3 : choice % 4], names);
	auxlcd_charset_init(&renderer->charset, rom, rom->charset ? load_nls(rom->charset) : NULL);
}

static inline struct auxlcd_layout layout_of(unsigned int panel)
{
	struct auxlcd_layout layout = layouts[panel];

	layout.width = layout.columns * layout.cell.width;
	layout.height = layout.rows * layout.cell.height;
	return layout;
}

static inline void set_up(struct auxlcd_renderer *renderer, struct auxlcd_screen *screen,
			  unsigned int panel, u8 rom)
{
	struct auxlcd_layout layout = layout_of(panel);

	auxlcd_screen_init(screen, &layout);
	assert(auxlcd_renderer_init(renderer, &layout));
	set_rom(renderer, screen, rom);
}

/* Returns the 5x8 dots that a slot of CGRAM holds. */
static inline u64 slot_shape(const struct auxlcd_frame *frame, u8 slot)
{
	u64 shape = 0;
	int y;

	for (y = 0; y < 8; y++)
		shape = shape << 5 | (frame->cgram[slot * 8 + y] & 0x1f);

	return shape;
}

/* The ranges are the ST7920 datasheet's, spelled out again so as not to trust the driver's. */
static inline void check_pair(const char *rom, u8 lead, u8 trail)
{
	u16 word = lead << 8 | trail;

	if (lead < 0x80)
		assert(lead >= 0x02 && trail >= 0x02 && trail < 0x80);
	else if (!strcmp(rom, "big5"))
		assert(word >= 0xa140 && word <= 0xd75f && trail >= 0x40);
	else
		assert(!strcmp(rom, "gb") && word >= 0xa1a0 && word <= 0xf7ff && trail >= 0xa0);
}

static inline void check_cell(const struct auxlcd_rom *rom, const struct auxlcd_screen *screen,
			      const struct auxlcd_frame *frame, unsigned int row,
			      unsigned int column)
{
	const u8 *code = &frame->codes[row][column];
	unsigned int y;

	if (!screen->layout.can.graphics) {
		assert(*code < 8 || *code >= 16);
		return;
	}

	if (column % 2 == 0)
		check_pair(rom->name, code[0], code[1]);

	for (y = row * 16; *code != ' ' && y < row * 16 + 16; y++)
		assert(!frame->dots[y * screen->layout.columns + column]);
}

/* Nothing may keep the controller from scrolling, and no dot may lie outside the cells. */
static inline void check_drawn(const struct auxlcd_layout *layout, const struct auxlcd_frame *frame)
{
	unsigned int right = layout->columns * layout->cell.width, pitch = layout->width / 8;
	const u8 *codes = (const u8 *)frame->codes;
	unsigned int i;

	assert(!frame->cursor && !frame->blink);
	assert(*codes == ' ' && !memcmp(codes, codes + 1, sizeof(frame->codes) - 1));
	for (i = layout->rows * layout->cell.height * pitch; i < sizeof(frame->dots); i++)
		assert(!frame->dots[i]);
	for (i = 1; i <= layout->height; i++)
		assert(!(frame->dots[i * pitch - 1] & (BIT(layout->width - right) - 1)));
}

static inline void check_frame(const struct auxlcd_renderer *renderer,
			       const struct auxlcd_screen *screen, const struct auxlcd_frame *frame)
{
	const struct auxlcd_rom *rom = renderer->charset.rom;
	unsigned int row, column;

	if (screen->font != AUXLCD_FONT_ROM || renderer->upside_down) {
		check_drawn(&screen->layout, frame);
		return;
	}

	for (row = 0; row < screen->layout.rows; row++)
		for (column = 0; column < screen->layout.columns; column++)
			check_cell(rom, screen, frame, row, column);

	assert(frame->shift < 80);
	assert(frame->cursor_row < screen->layout.rows);
	assert(frame->cursor_column < screen->layout.columns);
	assert(frame->one_line || !frame->large_font);
}

#endif
