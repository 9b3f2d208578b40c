// SPDX-License-Identifier: GPL-2.0
/*
 * From the text, the picture and the settings to the one frame on the glass.
 * Every function here needs the panel's lock.
 */
#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../text/terminal.h"
#include "panel.h"

/* Shows what was written last, unless the user has asked for both. */
void auxlcd_switch_view(struct auxlcd_panel *panel, enum auxlcd_view view)
{
	lockdep_assert_held(&panel->lock);

	if (panel->view != AUXLCD_VIEW_BOTH)
		panel->view = view;
}

static void auxlcd_say(struct auxlcd_panel *panel, const char *text)
{
	struct auxlcd_terminal terminal = {};

	auxlcd_terminal_write(&terminal, &panel->screen, text, strlen(text));
}

/* Whoever sees the device's name on the glass knows that the wiring is right. */
void auxlcd_greet(struct auxlcd_panel *panel)
{
	auxlcd_say(panel, dev_name(&panel->dev));
	panel->greeting = true;
}

void auxlcd_end_greeting(struct auxlcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	if (panel->greeting)
		auxlcd_screen_clear(&panel->screen);
	panel->greeting = false;
}

/* This comes before each frame, as "poweroff -f" leaves programs running that still write. */
static void auxlcd_say_farewell(struct auxlcd_panel *panel)
{
	const struct auxlcd_layout *layout = &panel->screen.layout;
	bool narrow = layout->columns < strlen("Power off") && layout->rows > 1;

	panel->view = AUXLCD_VIEW_TEXT;
	auxlcd_screen_reset(&panel->screen);
	auxlcd_screen_set_long_lines(&panel->screen, AUXLCD_LONG_LINES_CLIP);

	if (system_state == SYSTEM_POWER_OFF)
		auxlcd_say(panel, narrow ? "Power\noff" : "Power off");
	else
		auxlcd_say(panel, system_state == SYSTEM_HALT ? "Halted" : "Rebooting");
}

static void auxlcd_render(struct auxlcd_panel *panel, struct auxlcd_frame *frame)
{
	const struct auxlcd_layout *layout = &panel->chip->layout;

	if (panel->view != AUXLCD_VIEW_PICTURE)
		auxlcd_render_text(&panel->renderer, &panel->screen, frame);
	if (panel->view == AUXLCD_VIEW_TEXT)
		return;

	auxlcd_pixels_to_dots(&panel->pixels, panel->invert, panel->dots);
	if (panel->view == AUXLCD_VIEW_BOTH)
		auxlcd_draw_behind_text(&panel->screen, panel->dots, frame);
	else
		auxlcd_render_picture(&panel->renderer, layout, panel->dots, frame);
}

/* Fills the panel's frame; for the worker alone. */
void auxlcd_compose_frame(struct auxlcd_panel *panel)
{
	enum auxlcd_on_shutdown shutdown = panel->shutting_down ? panel->on_shutdown :
								  AUXLCD_SHUTDOWN_KEEP;
	struct auxlcd_frame *frame = &panel->frame;
	unsigned int i;

	lockdep_assert_held(&panel->lock);

	if (shutdown == AUXLCD_SHUTDOWN_MESSAGE)
		auxlcd_say_farewell(panel);
	auxlcd_render(panel, frame);
	if (panel->renderer.upside_down)
		auxlcd_turn_frame(&panel->chip->layout, frame);
	auxlcd_unifont_request(&panel->unifont, &panel->renderer.unifont);

	if (shutdown == AUXLCD_SHUTDOWN_KEEP)
		frame->standby = panel->asleep || READ_ONCE(panel->blanked);
	else
		frame->standby = shutdown == AUXLCD_SHUTDOWN_OFF;
	frame->rom = panel->rom;
	frame->contrast = panel->contrast;
	frame->has_icons = panel->has_icons;
	for (i = 0; i < AUXLCD_MAX_ICON_BYTES; i++)
		frame->icons[i] = bitmap_get_value8(panel->icons, 8 * i);
}

struct auxlcd_timing auxlcd_timing(const struct auxlcd_panel *panel)
{
	struct auxlcd_timing timing;

	timing = auxlcd_scale_timing(&panel->chip->list.datasheet, panel->exec_time_us);
	if (panel->data_time_us)
		timing.data_us = panel->data_time_us;

	return timing;
}
