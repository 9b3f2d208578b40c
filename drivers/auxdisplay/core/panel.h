/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel. The device files and sysfs change what is wanted, under the panel's
 * lock, and one worker brings the glass into line:
 *
 *	mutex_lock(&panel->lock);
 *	... change something ...
 *	ticket = auxlcd_commit(panel);
 *	mutex_unlock(&panel->lock);
 *	ret = auxlcd_wait(panel, ticket);
 */
#ifndef AUXLCD_PANEL_H
#define AUXLCD_PANEL_H

#include <linux/atomic.h>
#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../render/dither.h"
#include "../render/render.h"
#include "backlight.h"
#include "bus.h"
#include "power.h"
#include "schedule.h"
#include "unifont.h"

#define AUXLCD_NAME		"auxlcd"

enum auxlcd_state {
	AUXLCD_PROBING,
	AUXLCD_RUNNING,
	AUXLCD_SUSPENDED,
	AUXLCD_GONE,
};

enum auxlcd_view {
	AUXLCD_VIEW_TEXT,
	AUXLCD_VIEW_PICTURE,
	AUXLCD_VIEW_BOTH,
};

enum auxlcd_on_shutdown {
	AUXLCD_SHUTDOWN_KEEP,
	AUXLCD_SHUTDOWN_OFF,
	AUXLCD_SHUTDOWN_MESSAGE,
	AUXLCD_SHUTDOWN_CHOICES
};

extern const char * const auxlcd_on_shutdown_names[AUXLCD_SHUTDOWN_CHOICES];

/**
 * struct auxlcd_panel - one panel
 * @dev: /sys/class/auxlcd/lcdN. Open files hold a reference, and so does the
 *	framebuffer, so the panel can outlive its binding.
 * @cdev: /dev/lcdN
 * @number: that N
 * @label: its name in the device's properties, or ""
 * @bus: the way to the controller. Not to be used once the panel is gone.
 * @chip: the controller. Likewise, and its state is the worker's own.
 * @power: its supply
 * @work: the worker
 * @frame: what the worker is sending; its own
 * @dots: the worker's copy of the picture. It is apart so that the panel fits 16 KiB.
 * @loss_logged: the log last said that the bus fails; the worker's own
 * @log_limit: how often it may say so
 * @done: woken when @completed or @refreshes_ended changes, or the worker stops
 * @completed: the last ticket that the worker has dealt with
 * @refreshes_ended: the last refresh that has been sent or has failed, by number
 * @blanked: the framebuffer is blanked. Set without @lock, in any context.
 * @lock: protects the members below it, except where they say otherwise. It is
 *	taken inside the console's, the framebuffer's and the backlight's locks,
 *	and never held during bus I/O or an access to user memory.
 * @state: where the panel is in its life; waiters read it without @lock
 * @requested: the last ticket that was handed out
 * @refreshes_begun: the number of the latest refresh
 * @refresh_wanted: another is to begin after that one
 * @error: how the last update ended; waiters read it without @lock
 * @scope: how much the next update has to send; more than the changes only
 *	while nothing is known of the controller
 * @schedule: the worker's timers
 * @asleep: the system is going to sleep, so the glass should be dark
 * @shutting_down: the system is halting, rebooting or powering off
 * @on_shutdown: what the glass shows from then on
 * @screen: the text
 * @more_lines: its lines once a small font has been used, or NULL
 * @renderer: the ROM, whose NLS table the panel keeps loaded, and the slots
 * @rom: that ROM's place in the chip's list, by which some controllers select it
 * @unifont: fetches the font for @renderer
 * @greeting: nothing has been written yet, and @screen has the device's name
 * @pixels: the framebuffer's format. Its memory changes without any lock, and
 *	whoever changes it commits afterwards.
 * @view: what the glass shows
 * @invert: show the picture inverted
 * @backlight: the backlight
 * @exec_time_us: the time allowed for an instruction
 * @data_time_us: the time between RAM bytes, or 0 to follow @exec_time_us
 * @marquee_ms: the time between steps of the marquee
 * @refresh_ms: the time between refreshes, or 0 for never
 * @contrast: for a controller that sets its own
 * @has_icons: @icons has been set
 * @icons: the icons that are on
 */
struct auxlcd_panel {
	struct device dev;
	struct cdev cdev;
	unsigned int number;
	const char *label;
	struct auxlcd_bus *bus;
	struct auxlcd_chip *chip;
	struct auxlcd_power power;

	struct delayed_work work;
	struct auxlcd_frame frame;
	u8 *dots;
	bool loss_logged;
	struct ratelimit_state log_limit;
	wait_queue_head_t done;
	atomic64_t completed;
	atomic64_t refreshes_ended;
	bool blanked;

	struct mutex lock; /* see above */
	enum auxlcd_state state;
	s64 requested;
	s64 refreshes_begun;
	bool refresh_wanted;
	int error;
	enum auxlcd_scope scope;
	struct auxlcd_schedule schedule;
	bool asleep;
	bool shutting_down;
	enum auxlcd_on_shutdown on_shutdown;

	struct auxlcd_screen screen;
	struct auxlcd_line *more_lines;
	struct auxlcd_renderer renderer;
	u8 rom;
	struct auxlcd_unifont_loader unifont;
	bool greeting;

	struct auxlcd_pixels pixels;
	enum auxlcd_view view;
	unsigned int invert;
	struct auxlcd_backlight backlight;

	unsigned int exec_time_us;
	unsigned int data_time_us;
	unsigned int marquee_ms;
	unsigned int refresh_ms;
	unsigned int contrast;
	bool has_icons;
	DECLARE_BITMAP(icons, 8 * AUXLCD_MAX_ICON_BYTES);
};

static inline struct auxlcd_panel *to_auxlcd_panel(struct device *dev)
{
	return container_of(dev, struct auxlcd_panel, dev);
}

struct auxlcd_panel *devm_auxlcd_panel_create(struct auxlcd_bus *bus);
int auxlcd_set_font(struct auxlcd_panel *panel, enum auxlcd_font font);
int auxlcd_set_rom(struct auxlcd_panel *panel, const char *name);

/* These need the panel's lock. */
void auxlcd_greet(struct auxlcd_panel *panel);
void auxlcd_end_greeting(struct auxlcd_panel *panel);
void auxlcd_switch_view(struct auxlcd_panel *panel, enum auxlcd_view view);
void auxlcd_compose_frame(struct auxlcd_panel *panel);
struct auxlcd_timing auxlcd_timing(const struct auxlcd_panel *panel);

#endif
