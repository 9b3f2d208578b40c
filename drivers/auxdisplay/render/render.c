// SPDX-License-Identifier: GPL-2.0
/*
 * A screen or a picture as a frame, of which this fills the members from @codes
 * to @large_font.
 */
#include <linux/string.h>

#include "../text/ddram.h"
#include "font.h"
#include "render.h"

static void render_blank(const struct auxlcd_layout *layout, struct auxlcd_frame *frame)
{
	memset(frame->codes, ' ', sizeof(frame->codes));
	memset(frame->cgram, 0, sizeof(frame->cgram));
	memset(frame->dots, 0, sizeof(frame->dots));
	frame->shift = 0;
	frame->cursor_row = 0;
	frame->cursor_column = 0;
	frame->cursor = false;
	frame->blink = false;
	frame->display = true;
	frame->one_line = auxlcd_default_modes(layout).one_line;
	frame->large_font = false;
}

/* Returns false if the driver has no font for the panel's cells, or no room for them all. */
bool auxlcd_renderer_init(struct auxlcd_renderer *renderer, const struct auxlcd_layout *layout)
{
	const struct auxlcd_size *cell = &layout->cell;

	memset(renderer, 0, sizeof(*renderer));
	if (layout->can.graphics)
		return cell->width == AUXLCD_TALL_GLYPH_WIDTH &&
		       cell->height == AUXLCD_TALL_GLYPH_HEIGHT;

	return cell->width == AUXLCD_GLYPH_WIDTH && cell->height == AUXLCD_GLYPH_HEIGHT &&
	       layout->rows * layout->columns <= AUXLCD_MAX_CELLS;
}

static bool draws_cursor(const struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			 unsigned int row)
{
	return screen->layout.can.graphics && !auxlcd_row_uses_rom(renderer, screen, row);
}

/* Whether the cursor only blinks if the caller switches &auxlcd_renderer.blinked_off */
bool auxlcd_draws_blink(const struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen)
{
	struct auxlcd_position cursor;
	struct auxlcd_viewport viewport;

	if (!screen->modes.blink || !screen->modes.display)
		return false;

	auxlcd_viewport_init(&viewport, screen);
	return auxlcd_viewport_find_cursor(&viewport, &cursor) &&
	       draws_cursor(renderer, screen, cursor.row);
}

void auxlcd_render_text(struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			struct auxlcd_frame *frame)
{
	const struct auxlcd_modes *modes = &screen->modes;
	struct auxlcd_position cursor;
	struct auxlcd_viewport viewport;
	bool has_cursor;

	auxlcd_viewport_init(&viewport, screen);
	has_cursor = (modes->cursor || modes->blink) &&
		     auxlcd_viewport_find_cursor(&viewport, &cursor);

	render_blank(&screen->layout, frame);
	if (screen->layout.can.graphics)
		auxlcd_draw_text(renderer, &viewport, has_cursor ? &cursor : NULL, frame);
	else
		auxlcd_render_codes(renderer, &viewport, frame);

	if (has_cursor && !draws_cursor(renderer, screen, cursor.row)) {
		frame->cursor_row = cursor.row;
		frame->cursor_column = auxlcd_glass_column(screen, cursor.row, cursor.column);
		frame->cursor = modes->cursor;
		frame->blink = modes->blink;
	}

	frame->shift = viewport.shift;
	frame->display = modes->display;
	frame->one_line = auxlcd_is_one_line(screen);
	frame->large_font = modes->large_font && frame->one_line;
}

/* @dots is rows of whole bytes, with the leftmost dot in the high bit. */
void auxlcd_render_picture(struct auxlcd_renderer *renderer, const struct auxlcd_layout *layout,
			   const u8 *dots, struct auxlcd_frame *frame)
{
	render_blank(layout, frame);
	if (layout->can.graphics)
		memcpy(frame->dots, dots, sizeof(frame->dots));
	else
		auxlcd_match_picture(renderer, layout, dots, frame);
}
