/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A screen or a picture as a frame. Nothing in this folder locks or does I/O.
 */
#ifndef AUXLCD_RENDER_H
#define AUXLCD_RENDER_H

#include "rom.h"
#include "slots.h"
#include "unifont.h"

/* Two controllers */
#define AUXLCD_MAX_CELLS	(2 * AUXLCD_DDRAM_CELLS)

/* Four bytes of UTF-8 a cell, and a newline a row */
#define AUXLCD_READ_MAX		(AUXLCD_SCREEN_ROWS * (4 * AUXLCD_MAX_COLUMNS + 1))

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
 * @charset: the ROM, which auxlcd_charset_init() must set before any rendering
 * @unifont: GNU Unifont, for a graphic panel
 * @slots: which shape has which slot of CGRAM
 * @upside_down: the caller turns each frame, so a graphic panel's text is all drawn
 * @blinked_off: a drawn cursor that blinks is in its dark phase; for the caller to set
 * @cells: working space, too large for the stack
 */
struct auxlcd_renderer {
	struct auxlcd_charset charset;
	struct auxlcd_unifont_user unifont;
	struct auxlcd_slots slots;
	bool upside_down;
	bool blinked_off;
	struct auxlcd_picture_cell cells[AUXLCD_MAX_CELLS];
};

bool auxlcd_renderer_init(struct auxlcd_renderer *renderer, const struct auxlcd_layout *layout);
void auxlcd_render_text(struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			struct auxlcd_frame *frame);
void auxlcd_render_picture(struct auxlcd_renderer *renderer, const struct auxlcd_layout *layout,
			   const u8 *dots, struct auxlcd_frame *frame);
void auxlcd_draw_behind_text(const struct auxlcd_screen *screen, const u8 *dots,
			     struct auxlcd_frame *frame);
void auxlcd_turn_frame(const struct auxlcd_layout *layout, struct auxlcd_frame *frame);
bool auxlcd_draws_blink(const struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen);
size_t auxlcd_read_text(const struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			char *buf);

/* The parts of the above, for render.c alone */
void auxlcd_render_codes(struct auxlcd_renderer *renderer, const struct auxlcd_viewport *viewport,
			 struct auxlcd_frame *frame);
void auxlcd_draw_text(struct auxlcd_renderer *renderer, const struct auxlcd_viewport *viewport,
		      const struct auxlcd_position *cursor, struct auxlcd_frame *frame);
bool auxlcd_row_uses_rom(const struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			 unsigned int row);
void auxlcd_match_picture(struct auxlcd_renderer *renderer, const struct auxlcd_layout *layout,
			  const u8 *dots, struct auxlcd_frame *frame);

#endif
