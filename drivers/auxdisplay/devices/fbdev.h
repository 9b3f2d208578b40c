/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_FBDEV_H
#define AUXLCD_FBDEV_H

#include <linux/fb.h>

#include "devices.h"

/* fbcon's sixteen colours, and two more to write on them with */
#define AUXLCD_FB_COLOURS	16
/* The largest glyph that a console font can have, 64x128 */
#define AUXLCD_FB_PIXMAP_BYTES	1024
#define AUXLCD_FB_BLACK		AUXLCD_FB_COLOURS
#define AUXLCD_FB_WHITE		(AUXLCD_FB_COLOURS + 1)

#define AUXLCD_NO_CONSOLE	(-1)

/**
 * struct auxlcd_fb - what goes with a &struct fb_info, and lasts as long
 * @panel: holds a reference to its device
 * @info: the framebuffer
 * @deferred_io: tracks writes through mappings
 * @fbdev_work: the function that fbdev gave the deferred work
 * @ticket: the last change that this work committed; set under the panel's lock
 * @users: files that are open; set under the framebuffer's lock
 * @palette: each colour as black or white; under the console's lock
 * @pixmap: where fbcon assembles text. fbdev would allocate one, but goes on
 *	without it if that fails, and fbcon then crashes.
 * @takes_console: fbcon may bind
 * @notifier: tells when another terminal comes to the front
 * @has_console: fbcon is bound; under the console's lock
 * @blanked_console: the terminal whose blanking darkens the panel; likewise
 * @console_only: no program has drawn since fbcon bound; under the panel's lock
 */
struct auxlcd_fb {
	struct auxlcd_panel *panel;
	struct fb_info *info;
	struct fb_deferred_io deferred_io;
	work_func_t fbdev_work;
	s64 ticket;
	unsigned int users;
	u32 palette[AUXLCD_FB_WHITE + 1];
	u8 pixmap[AUXLCD_FB_PIXMAP_BYTES];
	bool takes_console;
	struct notifier_block notifier;
	bool has_console;
	int blanked_console;
	bool console_only;
};

static inline struct auxlcd_panel *auxlcd_fb_panel(struct fb_info *info)
{
	return ((struct auxlcd_fb *)info->par)->panel;
}

static inline void auxlcd_fb_damage(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

/* console.c */
int auxlcd_console_open(struct fb_info *info);
void auxlcd_console_release(struct fb_info *info);
int auxlcd_console_in_front(struct fb_info *info);
int devm_auxlcd_watch_consoles(struct fb_info *info);
void auxlcd_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void auxlcd_console_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void auxlcd_console_imageblit(struct fb_info *info, const struct fb_image *image);
int auxlcd_console_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			     unsigned int blue, unsigned int transp, struct fb_info *info);

#endif
