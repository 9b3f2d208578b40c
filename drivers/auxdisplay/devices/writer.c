// SPDX-License-Identifier: GPL-2.0
/*
 * Takes a program's bytes to a panel's screen, for every device that shows text.
 */
#include "writer.h"

void auxlcd_writer_init(struct auxlcd_writer *writer, struct auxlcd_panel *panel,
			enum auxlcd_dialect dialect)
{
	memset(writer, 0, sizeof(*writer));
	writer->panel = panel;
	writer->dialect = dialect;
	if (dialect == AUXLCD_WRITES_TTY)
		auxlcd_terminal_init_tty(&writer->terminal);
}

/* Returns a ticket, or -ENODEV. */
s64 auxlcd_writer_print(struct auxlcd_writer *writer, const u8 *bytes, size_t length)
{
	struct auxlcd_panel *panel = writer->panel;
	unsigned int form_feeds;
	ktime_t start;

	guard(mutex)(&panel->lock);
	if (auxlcd_is_gone(panel))
		return -ENODEV;

	start = ktime_get();
	auxlcd_end_greeting(panel);
	auxlcd_switch_view(panel, AUXLCD_VIEW_TEXT);

	form_feeds = panel->screen.form_feeds;
	if (writer->dialect == AUXLCD_WRITES_CHARLCD)
		auxlcd_charlcd_write(&writer->charlcd, &panel->screen, bytes, length);
	else
		auxlcd_terminal_write(&writer->terminal, &panel->screen, bytes, length);

	if (panel->screen.form_feeds != form_feeds) {
		writer->sent_form_feed = true;
		writer->form_feed = panel->screen.form_feeds;
	}
	auxlcd_schedule_note_text(panel);
	auxlcd_backlight_request(&panel->backlight, panel->screen.backlight);
	panel->screen.backlight = 0;
	if (writer->dialect == AUXLCD_WRITES_TTY)
		auxlcd_schedule_note_printing(panel, start);

	return auxlcd_commit(panel);
}

/* At close. Returns a ticket, or 0 if the writer leaves nothing to send. */
s64 auxlcd_writer_finish(struct auxlcd_writer *writer)
{
	struct auxlcd_panel *panel = writer->panel;
	struct auxlcd_screen *screen = &panel->screen;
	bool changed;

	guard(mutex)(&panel->lock);
	changed = writer->dialect != AUXLCD_WRITES_CHARLCD &&
		  auxlcd_terminal_finish(&writer->terminal, screen);

	/* Closing one file must not cut short another's redraw. */
	if (writer->sent_form_feed && writer->form_feed == screen->form_feeds &&
	    auxlcd_screen_has_stale(screen)) {
		auxlcd_screen_settle(screen);
		changed = true;
	}

	return changed ? auxlcd_commit(panel) : 0;
}

struct winsize auxlcd_window_size(struct auxlcd_panel *panel)
{
	const struct auxlcd_layout *layout = &panel->screen.layout;

	guard(mutex)(&panel->lock);
	return (struct winsize) {
		.ws_row = layout->rows,
		.ws_col = layout->columns,
		.ws_xpixel = layout->width,
		.ws_ypixel = layout->height,
	};
}
