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

#include "../buses/bus.h"
#include "../text/text.h"
#include "pixels.h"

#define AUXLCD_NAME		"auxlcd"
#define AUXLCD_MAX_PANELS	256

enum auxlcd_state {
	AUXLCD_PROBING,
	AUXLCD_RUNNING,
	AUXLCD_SUSPENDED,
	AUXLCD_GONE,
};

enum auxlcd_front {
	AUXLCD_FRONT_TEXT,
	AUXLCD_FRONT_PICTURE,
	AUXLCD_FRONT_BOTH,
};

/**
 * struct auxlcd_light - the backlight
 * @device: its class device, if there is a light
 * @external: @device belongs to another driver
 * @gpio: the line that switches it, if any
 * @on: the user wants it on
 * @requested: the user has said so since the worker last looked
 * @flash_until: it is on until then in any case
 * @lit: what it was last set to; the worker's own
 */
struct auxlcd_light {
	struct backlight_device *device;
	bool external;
	struct gpio_desc *gpio;
	bool on;
	bool requested;
	ktime_t flash_until;
	bool lit;
};

/**
 * struct auxlcd_power - the supply and reset lines; only probe, removal and
 *	system sleep touch them
 * @vdd: the supply, if the device names one
 * @reset: the reset line, if it is wired
 * @on: @vdd is enabled
 */
struct auxlcd_power {
	struct regulator *vdd;
	struct gpio_desc *reset;
	bool on;
};

/**
 * struct auxlcd_schedule - what the worker has to do unasked; %KTIME_MAX is never
 * @form_feed: the latest form feed, by the screen's count
 * @stale_since: when it left cells that have yet to be blanked
 * @stale_sending: how much of the time since then the worker was sending
 * @marquee_at: the next step of the marquee
 * @restored_at: the end of the last restore, or of the last attempt at one
 * @retry_ms: while the bus fails, the time between attempts
 */
struct auxlcd_schedule {
	unsigned int form_feed;
	ktime_t stale_since;
	ktime_t stale_sending;
	ktime_t marquee_at;
	ktime_t restored_at;
	unsigned int retry_ms;
};

/**
 * struct auxlcd_panel - one panel
 * @dev: /sys/class/auxlcd/lcdN. Open files hold a reference, and so does the
 *	framebuffer, so the panel can outlive its binding.
 * @cdev: /dev/lcdN
 * @number: that N
 * @bus: the way to the controller. Not to be used once the panel is gone.
 * @chip: the controller. Likewise, and its state is the worker's own.
 * @power: its supply
 * @work: the worker
 * @frame: what the worker is sending; its own
 * @dots: the worker's copy of the picture
 * @loss_logged: the log last said that the bus fails; the worker's own
 * @log_limit: how often it may say so
 * @done: woken when @completed or @state changes
 * @completed: the last ticket that the worker has dealt with
 * @blanked: the framebuffer is blanked. Set without @lock, in any context.
 * @lock: protects all that follows. It is taken inside the console's, the
 *	framebuffer's and the backlight's locks, and never held during bus I/O or
 *	an access to user memory.
 * @state: where the panel is in its life; waiters read it without @lock
 * @requested: the last ticket that was handed out
 * @error: how the last update ended; waiters read it without @lock
 * @scope: how much the next update has to send
 * @schedule: the worker's timers
 * @asleep: the system is going to sleep, so the glass should be dark
 * @screen: the text
 * @renderer: which glyph has which place in CGRAM
 * @greeting: nothing has been written yet, and @screen has the device's name
 * @rom: the character ROM
 * @nls: the table for its Chinese characters, or NULL
 * @pixels: the framebuffer's format. Its memory changes without any lock, and
 *	whoever changes it commits afterwards.
 * @front: what the glass shows
 * @invert: show the picture inverted
 * @light: the backlight
 * @exec_time_us: the time allowed for an instruction
 * @data_time_us: the time between RAM bytes, or 0 to follow @exec_time_us
 * @marquee_ms: the time between steps of the marquee
 * @refresh_ms: the time between restores, or 0 for never
 * @contrast: for a controller that sets its own
 * @has_icons: @icons has been set
 * @icons: the icons that are on
 */
struct auxlcd_panel {
	struct device dev;
	struct cdev cdev;
	unsigned int number;
	struct auxlcd_bus *bus;
	struct auxlcd_chip *chip;
	struct auxlcd_power power;

	struct delayed_work work;
	struct auxlcd_frame frame;
	u8 dots[AUXLCD_MAX_DOT_BYTES];
	bool loss_logged;
	struct ratelimit_state log_limit;
	wait_queue_head_t done;
	atomic64_t completed;
	bool blanked;

	struct mutex lock; /* protects all that follows */
	enum auxlcd_state state;
	s64 requested;
	int error;
	enum auxlcd_scope scope;
	struct auxlcd_schedule schedule;
	bool asleep;

	struct auxlcd_screen screen;
	struct auxlcd_renderer renderer;
	bool greeting;
	const struct auxlcd_rom *rom;
	struct nls_table *nls;

	struct auxlcd_pixels pixels;
	enum auxlcd_front front;
	unsigned int invert;
	struct auxlcd_light light;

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

static inline void auxlcd_widen_scope(enum auxlcd_scope *scope, enum auxlcd_scope least)
{
	if (*scope < least)
		*scope = least;
}

/* The functions in this first group need the panel's lock. */
s64 auxlcd_commit(struct auxlcd_panel *panel);
void auxlcd_bring_forward(struct auxlcd_panel *panel, enum auxlcd_front front);
void auxlcd_end_greeting(struct auxlcd_panel *panel);
void auxlcd_compose_frame(struct auxlcd_panel *panel);
struct auxlcd_timing auxlcd_timing(const struct auxlcd_panel *panel);
void auxlcd_schedule_note_text(struct auxlcd_panel *panel);
void auxlcd_schedule_run(struct auxlcd_panel *panel, ktime_t now);
void auxlcd_schedule_note_update(struct auxlcd_panel *panel, ktime_t start, bool restored);
ktime_t auxlcd_schedule_next(const struct auxlcd_panel *panel, ktime_t start);
void auxlcd_light_request(struct auxlcd_panel *panel, enum auxlcd_light_request request);
bool auxlcd_light_is_wanted(struct auxlcd_panel *panel, ktime_t now);

/* worker.c */
int auxlcd_wait(struct auxlcd_panel *panel, s64 ticket);
void auxlcd_flush(struct auxlcd_panel *panel);
void auxlcd_worker_init(struct auxlcd_panel *panel);
void auxlcd_worker_start(struct auxlcd_panel *panel);
void auxlcd_worker_stop(struct auxlcd_panel *panel, enum auxlcd_state state);
int auxlcd_workqueue_create(void);
void auxlcd_workqueue_destroy(void);

/* panel.c */
int auxlcd_set_rom(struct auxlcd_panel *panel, const char *name);

/* registry.c */
int devm_auxlcd_reserve_number(struct auxlcd_panel *panel);
int devm_auxlcd_publish(struct auxlcd_panel *panel);
struct auxlcd_panel *auxlcd_get_first_panel(void);

/* chardev.c and sysfs.c */
extern const struct file_operations auxlcd_terminal_fops;
extern const struct file_operations auxlcd_charlcd_fops;
extern const struct attribute_group *auxlcd_groups[];

/* fbdev.c */
int devm_auxlcd_add_framebuffer(struct auxlcd_panel *panel);

/* backlight.c */
int devm_auxlcd_get_light(struct auxlcd_panel *panel);
int devm_auxlcd_add_light(struct auxlcd_panel *panel);
void auxlcd_light_apply(struct auxlcd_panel *panel, bool lit, bool requested);

/* power.c */
int devm_auxlcd_get_supply(struct auxlcd_panel *panel);
int auxlcd_supply_voltage(const struct auxlcd_panel *panel);
int devm_auxlcd_power_on(struct auxlcd_panel *panel);

#endif
