// SPDX-License-Identifier: GPL-2.0
/*
 * A character panel's framebuffer as a frame. A cell goes out as the ROM
 * character that it depicts, else through CGRAM, else as the nearest shape.
 */
#include <linux/bitops.h>
#include <linux/kernel.h>

#include "font.h"
#include "render.h"

#define ALL_SLOTS	0xff

static u64 read_shape(const struct auxlcd_layout *layout, const u8 *dots, unsigned int index)
{
	unsigned int y, pitch = DIV_ROUND_UP(layout->width, 8);
	unsigned int left = index % layout->columns * AUXLCD_GLYPH_WIDTH;
	unsigned int right = left + AUXLCD_GLYPH_WIDTH - 1;
	u64 shape = 0;

	dots += index / layout->columns * AUXLCD_GLYPH_HEIGHT * pitch;
	for (y = 0; y < AUXLCD_GLYPH_HEIGHT; y++, dots += pitch) {
		unsigned int pair = dots[left / 8] << 8 | dots[right / 8];

		shape <<= AUXLCD_GLYPH_WIDTH;
		shape |= (pair >> (7 - right % 8)) & AUXLCD_GLYPH_ROW_MASK;
	}

	return shape;
}

/* Returns the code of the character that has this shape, or 0 if the ROM has none. */
static u8 recognise(const struct auxlcd_charset *charset, u64 shape)
{
	const struct auxlcd_glyph *glyph = NULL;
	u8 code = 0;

	while (!code && (glyph = auxlcd_font_match(shape, glyph)))
		code = auxlcd_charset_code(charset, glyph->ch);

	return code;
}

/*
 * Gives @code to each cell for which its @shape is the nearest so far. A tie
 * goes to the lower code, so that the order of offers cannot change a frame.
 */
static void offer(struct auxlcd_picture_cell *cells, unsigned int count, u8 code, u64 shape)
{
	for (; count--; cells++) {
		unsigned int error = hweight64(cells->shape ^ shape);

		if (error < cells->error ||
		    (error && error == cells->error && code < cells->code)) {
			cells->code = code;
			cells->error = error;
		}
	}
}

static void offer_rom(struct auxlcd_picture_cell *cells, unsigned int count,
		      const struct auxlcd_charset *charset)
{
	unsigned int code;

	for (code = 0; code < AUXLCD_ROM_CODES; code++) {
		const struct auxlcd_glyph *glyph = auxlcd_font_find(charset->chars[code]);

		if (glyph)
			offer(cells, count, code, glyph->cell);
	}
}

/* Returns the shape whose cells are furthest from the picture, all told, or 0 if none is off. */
static u64 neediest_shape(const struct auxlcd_picture_cell *cells, unsigned int count)
{
	unsigned int i, j, worst = 0;
	u64 shape = 0;

	for (i = 0; i < count; i++) {
		unsigned int error = 0;

		for (j = i; cells[i].error && j < count; j++)
			if (cells[j].shape == cells[i].shape)
				error += cells[j].error;

		if (error > worst) {
			worst = error;
			shape = cells[i].shape;
		}
	}

	return shape;
}

/* Adds the picture in @dots to a blank frame. */
void auxlcd_match_picture(struct auxlcd_renderer *renderer, const struct auxlcd_layout *layout,
			  const u8 *dots, struct auxlcd_frame *frame)
{
	unsigned int i, count = layout->rows * layout->columns;
	struct auxlcd_picture_cell *cells = renderer->cells;
	struct auxlcd_slots *slots = &renderer->slots;
	u64 shape;
	int slot;

	auxlcd_slots_begin(slots, ALL_SLOTS);
	for (i = 0; i < count; i++) {
		cells[i].shape = read_shape(layout, dots, i);
		cells[i].code = recognise(&renderer->charset, cells[i].shape);
		cells[i].error = cells[i].code ? 0 : U8_MAX;
		if (cells[i].error)
			auxlcd_slots_keep(slots, cells[i].shape);
	}

	for (slot = 0; slot < AUXLCD_GLYPHS; slot++)
		if (!slots->idle[slot])
			offer(cells, count, slot, slots->shapes[slot]);

	offer_rom(cells, count, &renderer->charset);

	while ((shape = neediest_shape(cells, count)) &&
	       (slot = auxlcd_slots_take(slots, shape)) >= 0)
		offer(cells, count, slot, shape);

	for (i = 0; i < count; i++)
		frame->codes[i / layout->columns][i % layout->columns] = cells[i].code;

	auxlcd_slots_store(slots, frame->cgram);
}
