// SPDX-License-Identifier: GPL-2.0
/*
 * From the text, the picture and the settings to the one frame on the glass.
 * Every function here needs the panel's lock.
 */
#include <linux/bitmap.h>
#include <linux/string.h>

#include "panel.h"

void auxlcd_bring_forward(struct auxlcd_panel *panel, enum auxlcd_front front)
{
	lockdep_assert_held(&panel->lock);

	if (panel->front != AUXLCD_FRONT_BOTH)
		panel->front = front;
}

void auxlcd_end_greeting(struct auxlcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	if (panel->greeting)
		auxlcd_screen_clear(&panel->screen);
	panel->greeting = false;
}

/*
 * How dots of text and of graphics combine is not documented, so the picture
 * goes only into the cells that the text leaves empty. A cell is a byte wide.
 */
static void auxlcd_add_picture(const struct auxlcd_layout *layout, const u8 *dots,
			       struct auxlcd_frame *frame)
{
	unsigned int pitch = layout->columns, row, column, y;

	for (row = 0; row < layout->rows; row++) {
		for (column = 0; column < layout->columns; column++) {
			unsigned int top = row * AUXLCD_GRAPHIC_CELL_HEIGHT * pitch + column;
			bool empty = frame->codes[row][column] == ' ';

			for (y = 0; empty && y < AUXLCD_GRAPHIC_CELL_HEIGHT; y++)
				empty = !frame->dots[top + y * pitch];
			for (y = 0; empty && y < AUXLCD_GRAPHIC_CELL_HEIGHT; y++)
				frame->dots[top + y * pitch] = dots[top + y * pitch];
		}
	}
}

static void auxlcd_render(struct auxlcd_panel *panel, struct auxlcd_frame *frame)
{
	const struct auxlcd_layout *layout = &panel->chip->layout;

	if (panel->front == AUXLCD_FRONT_TEXT) {
		auxlcd_render_text(&panel->renderer, &panel->screen, frame);
		return;
	}

	auxlcd_pixels_to_dots(&panel->pixels, panel->invert, panel->dots);

	if (panel->front == AUXLCD_FRONT_BOTH) {
		auxlcd_render_text(&panel->renderer, &panel->screen, frame);
		auxlcd_add_picture(layout, panel->dots, frame);
	} else if (layout->graphic) {
		auxlcd_render_blank(layout, frame);
		memcpy(frame->dots, panel->dots, sizeof(frame->dots));
	} else {
		auxlcd_render_picture(&panel->renderer, &panel->screen, panel->dots, frame);
	}
}

/* Fills the panel's frame; for the worker alone. */
void auxlcd_compose_frame(struct auxlcd_panel *panel)
{
	struct auxlcd_frame *frame = &panel->frame;
	unsigned int i;

	lockdep_assert_held(&panel->lock);

	auxlcd_render(panel, frame);

	frame->standby = panel->asleep || READ_ONCE(panel->blanked);
	frame->contrast = panel->contrast;
	frame->has_icons = panel->has_icons;
	for (i = 0; i < AUXLCD_MAX_ICON_BYTES; i++)
		frame->icons[i] = bitmap_get_value8(panel->icons, 8 * i);
}
