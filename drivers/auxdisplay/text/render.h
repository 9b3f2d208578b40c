/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A screen, or a character panel's framebuffer, as a frame.
 */
#ifndef AUXLCD_RENDER_H
#define AUXLCD_RENDER_H

#include "screen.h"
#include "slots.h"

/* Two controllers of 80 cells */
#define AUXLCD_MAX_CELLS	160

/**
 * struct auxlcd_picture_cell - a cell of a picture that is being matched
 * @shape: its dots, as in &auxlcd_glyph.cell
 * @code: the best code for it so far
 * @error: dots by which that code differs from it
 */
struct auxlcd_picture_cell {
	u64 shape:40;
	u64 code:8;
	u64 error:8;
};

/**
 * struct auxlcd_renderer - one panel's renderer; the caller serialises access
 * @slots: which shape has which slot of CGRAM
 * @cells: working space, too large for the stack
 */
struct auxlcd_renderer {
	struct auxlcd_slots slots;
	struct auxlcd_picture_cell cells[AUXLCD_MAX_CELLS];
};

void auxlcd_renderer_init(struct auxlcd_renderer *renderer);
void auxlcd_render_text(struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			struct auxlcd_frame *frame);
void auxlcd_render_picture(struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			   const u8 *dots, struct auxlcd_frame *frame);

/* For the rest of this folder */
struct auxlcd_view;

void auxlcd_render_blank(const struct auxlcd_layout *layout, struct auxlcd_frame *frame);
void auxlcd_render_graphic(const struct auxlcd_view *view, struct auxlcd_frame *frame);

#endif
