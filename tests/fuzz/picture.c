// SPDX-License-Identifier: GPL-2.0
/*
 * A character panel's framebuffer. The input is a panel, a ROM, and pictures.
 */
#include "fuzz.h"

static struct auxlcd_screen screen;
static struct auxlcd_renderer renderer;
static struct auxlcd_frame frame, again;

static u64 shape_at(const u8 *dots, size_t pitch, unsigned int row, unsigned int column)
{
	unsigned int x, y;
	u64 shape = 0;

	for (y = row * 8; y < row * 8 + 8; y++)
		for (x = column * 5; x < column * 5 + 5; x++)
			shape = shape << 1 | (dots[y * pitch + x / 8] >> (7 - x % 8) & 1);

	return shape;
}

/* A cell that is not a character may be wrong only once every slot shows some cell exactly. */
static void check_picture(const u8 *dots, size_t pitch)
{
	unsigned int row, column;
	bool inexact = false;
	u8 exact = 0;

	for (row = 0; row < screen.layout.rows; row++) {
		for (column = 0; column < screen.layout.columns; column++) {
			u64 shape = shape_at(dots, pitch, row, column);
			u8 code = frame.codes[row][column];

			if (code < 8 && slot_shape(&frame, code) == shape)
				exact |= BIT(code);
			else
				inexact |= code < 8 || !auxlcd_font_match(shape, NULL);
		}
	}

	assert(!inexact || exact == 0xff);
}

int fuzz_one(const u8 *data, size_t size)
{
	size_t pitch, bytes, at;

	if (size < 2)
		return 0;

	set_up(&renderer, &screen, data[0] % CHARACTER_PANELS, data[1]);
	pitch = DIV_ROUND_UP(screen.layout.width, 8);
	bytes = pitch * screen.layout.height;

	for (at = 2; at < size; at += bytes) {
		u8 *dots = calloc(1, bytes);

		memcpy(dots, data + at, min(bytes, size - at));
		auxlcd_render_picture(&renderer, &screen.layout, dots, &frame);
		check_frame(&renderer, &screen, &frame);
		check_picture(dots, pitch);

		/* The same picture again must cost nothing on the wire. */
		auxlcd_render_picture(&renderer, &screen.layout, dots, &again);
		assert(!memcmp(&frame, &again, sizeof(frame)));
		free(dots);
	}

	return 0;
}
