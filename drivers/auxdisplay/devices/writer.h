/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_WRITER_H
#define AUXLCD_WRITER_H

#include <linux/termios.h>

#include "../core/worker.h"
#include "../text/charlcd.h"
#include "../text/terminal.h"

enum auxlcd_dialect {
	AUXLCD_WRITES_TERMINAL,
	AUXLCD_WRITES_TTY,
	AUXLCD_WRITES_CHARLCD,
};

/**
 * struct auxlcd_writer - one stream of text to a panel; under the panel's lock
 * @panel: where the text goes; this does not change
 * @dialect: which device the stream came through; nor does this
 * @sent_form_feed: it has written one
 * @form_feed: the last that it wrote, by the screen's count
 * @terminal: the parser of /dev/lcdN and of the tty
 * @charlcd: the parser of mainline's protocol
 */
struct auxlcd_writer {
	struct auxlcd_panel *panel;
	enum auxlcd_dialect dialect;
	bool sent_form_feed;
	unsigned int form_feed;
	union {
		struct auxlcd_terminal terminal;
		struct auxlcd_charlcd charlcd;
	};
};

static inline bool auxlcd_is_gone(struct auxlcd_panel *panel)
{
	return READ_ONCE(panel->state) == AUXLCD_GONE;
}

void auxlcd_writer_init(struct auxlcd_writer *writer, struct auxlcd_panel *panel,
			enum auxlcd_dialect dialect);
s64 auxlcd_writer_print(struct auxlcd_writer *writer, const u8 *bytes, size_t length);
s64 auxlcd_writer_finish(struct auxlcd_writer *writer);
struct winsize auxlcd_window_size(struct auxlcd_panel *panel);

#endif
