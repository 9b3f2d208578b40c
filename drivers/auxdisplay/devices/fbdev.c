// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/fbM.
 *
 * fsync() and the last close only flush the deferred I/O work, so that work waits
 * until the panel has the picture. The console may need the framebuffer's lock,
 * so the work gives up as soon as it finds that a close holds that lock, and the
 * close then waits without it.
 */
#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "../core/compat.h"
#include "fbdev.h"

/* Long enough for fbcon to finish a scroll, which then goes out as one change */
#define AUXLCD_FB_DELAY_MS	20
#define AUXLCD_FB_POLL_MS	20
#define AUXLCD_FB_MAX_DEPTH	32

static bool auxlcd_splash;
module_param_named(splash, auxlcd_splash, bool, 0644);
MODULE_PARM_DESC(splash, "Let Plymouth draw its splash on the panels (default: no)");

/* A program has drawn. Returns how the panel's last update ended. */
static int auxlcd_fb_drawn(struct auxlcd_fb *fb)
{
	struct auxlcd_panel *panel = fb->panel;

	guard(mutex)(&panel->lock);
	if (panel->state == AUXLCD_GONE)
		return -ENODEV;

	fb->console_only = false;
	auxlcd_end_greeting(panel);
	auxlcd_switch_view(panel, AUXLCD_VIEW_PICTURE);
	if (!panel->error)
		auxlcd_commit(panel);

	return panel->error;
}

static void auxlcd_fb_deferred_io(struct fb_info *info, struct list_head *written_pages)
{
	if (!list_empty(written_pages))
		auxlcd_fb_drawn(info->par);
}

/* The last close holds the framebuffer's lock while it flushes the work. An ioctl soon lets go. */
static bool auxlcd_fb_is_closing(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	if (READ_ONCE(fb->users) > 1 || !mutex_is_locked(&info->lock))
		return false;

	fsleep(USEC_PER_MSEC);

	return mutex_is_locked(&info->lock);
}

/* Wraps fbdev's own work, which holds a lock while it calls auxlcd_fb_deferred_io(). */
static void auxlcd_fb_work(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);
	struct auxlcd_fb *fb = info->par;

	fb->fbdev_work(work);

	/* A panel that fails is left to its retries. */
	scoped_guard(mutex, &fb->panel->lock)
		if (!fb->panel->error)
			fb->ticket = auxlcd_commit(fb->panel);

	while (!auxlcd_fb_is_closing(info))
		if (auxlcd_wait_timeout(fb->panel, fb->ticket, AUXLCD_FB_POLL_MS))
			break;
}

static ssize_t auxlcd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *ppos)
{
	ssize_t written = fb_sys_write(info, buf, count, ppos);
	int ret;

	if (written <= 0)
		return written;

	ret = auxlcd_fb_drawn(info->par);
	if (ret) {
		*ppos -= written;
		return ret;
	}
	auxlcd_fb_damage(info);

	return written;
}

/*
 * Plymouth draws on every framebuffer that it can open, and has no setting or
 * udev property to leave one out. Its requests are those of any other program,
 * and it starts in the initramfs, so only its name tells it apart.
 */
static bool auxlcd_is_unwanted_splash(void)
{
	return !READ_ONCE(auxlcd_splash) && !strcmp(current->comm, "plymouthd");
}

static int auxlcd_fb_open(struct fb_info *info, int user)
{
	struct auxlcd_fb *fb = info->par;

	if (!user)
		return auxlcd_console_open(info);

	if (auxlcd_is_unwanted_splash())
		return -EBUSY;

	WRITE_ONCE(fb->users, fb->users + 1);

	return 0;
}

static int auxlcd_fb_release(struct fb_info *info, int user)
{
	struct auxlcd_fb *fb = info->par;
	s64 ticket;

	if (!user) {
		auxlcd_console_release(info);
		return 0;
	}

	WRITE_ONCE(fb->users, fb->users - 1);

	/* fbdev has nothing left to do under its lock, so a close waits without it. */
	unlock_fb_info(info);

	/* It counts an open that was refused too, and from then on never sees a last close. */
	if (!READ_ONCE(fb->users))
		flush_delayed_work(&info->deferred_work);
	scoped_guard(mutex, &fb->panel->lock)
		ticket = fb->ticket;
	auxlcd_wait(fb->panel, ticket);
	lock_fb_info(info);

	return 0;
}

/* An oops unblanks the console, so this cannot sleep. */
static int auxlcd_fb_blank(int blank, struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;
	bool blanked = blank != FB_BLANK_UNBLANK;

	fb->blanked_console = blanked ? auxlcd_console_in_front(info) : AUXLCD_NO_CONSOLE;
	WRITE_ONCE(fb->panel->blanked, blanked);
	auxlcd_fb_damage(info);

	return 0;
}

/* Programs pan to the origin as a matter of course; fbdev refuses anywhere else. */
static int auxlcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return 0;
}

/* Fills @var with the one mode that has @depth, or returns -EINVAL. */
static int auxlcd_fb_describe(const struct auxlcd_pixels *pixels, u32 depth,
			      struct fb_var_screeninfo *var)
{
	static const struct {
		u32 depth;
		struct fb_bitfield red, green, blue;
	} formats[] = {
		{ 1, { 0, 1 }, { 0, 1 }, { 0, 1 } },
		{ 16, { 11, 5 }, { 5, 6 }, { 0, 5 } },
		{ 32, { 16, 8 }, { 8, 8 }, { 0, 8 } },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(formats); i++) {
		if (formats[i].depth != depth)
			continue;

		*var = (struct fb_var_screeninfo) {
			.xres = pixels->width,
			.yres = pixels->height,
			.xres_virtual = pixels->width,
			.yres_virtual = pixels->height,
			.bits_per_pixel = depth,
			.red = formats[i].red,
			.green = formats[i].green,
			.blue = formats[i].blue,
			.activate = var->activate,
		};
		return 0;
	}

	return -EINVAL;
}

/* Only the depth can change. Timings and the like mean nothing here, and are dropped. */
static int auxlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct auxlcd_pixels *pixels = &auxlcd_fb_panel(info)->pixels;

	if (var->xres != pixels->width || var->xres_virtual > pixels->width ||
	    var->yres != pixels->height || var->yres_virtual > pixels->height)
		return -EINVAL;

	return auxlcd_fb_describe(pixels, var->bits_per_pixel, var);
}

static int auxlcd_fb_set_par(struct fb_info *info)
{
	struct auxlcd_panel *panel = auxlcd_fb_panel(info);
	u32 depth = info->var.bits_per_pixel;

	guard(mutex)(&panel->lock);
	if (depth == panel->pixels.depth)
		return 0;

	info->fix.visual = depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = auxlcd_pixels_pitch(info->var.xres, depth);
	info->screen_size = info->fix.line_length * info->var.yres;

	/* The old picture would be noise at the new depth. */
	memset(info->screen_buffer, 0, info->screen_size);
	panel->pixels.depth = depth;
	auxlcd_commit(panel);

	return 0;
}

static void auxlcd_fb_free(struct fb_info *info)
{
	vfree(info->screen_buffer);
	put_device(&auxlcd_fb_panel(info)->dev);
	framebuffer_release(info);
}

/* After unbinding, once the last file is closed; a mapping holds its file open. */
static void auxlcd_fb_destroy(struct fb_info *info)
{
	unsigned int at;

	fb_deferred_io_cleanup(info);

	/* In 6.12 that forgets the pages that a mapping only read, which then cannot be freed. */
	for (at = 0; at < info->fix.smem_len; at += PAGE_SIZE)
		page_folio(vmalloc_to_page(info->screen_buffer + at))->mapping = NULL;

	auxlcd_fb_free(info);
}

static const struct fb_ops auxlcd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = auxlcd_fb_open,
	.fb_release = auxlcd_fb_release,
	.fb_read = fb_sys_read,
	.fb_write = auxlcd_fb_write,
	.fb_check_var = auxlcd_fb_check_var,
	.fb_set_par = auxlcd_fb_set_par,
	.fb_setcolreg = auxlcd_console_setcolreg,
	.fb_blank = auxlcd_fb_blank,
	.fb_pan_display = auxlcd_fb_pan_display,
	.fb_fillrect = auxlcd_console_fillrect,
	.fb_copyarea = auxlcd_console_copyarea,
	.fb_imageblit = auxlcd_console_imageblit,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_destroy = auxlcd_fb_destroy,
};

static struct fb_info *auxlcd_fb_alloc(struct auxlcd_panel *panel, u32 depth)
{
	const struct auxlcd_layout *layout = &panel->chip->layout;
	struct auxlcd_fb *fb;
	struct fb_info *info;

	info = framebuffer_alloc(sizeof(*fb), &panel->dev);
	if (!info)
		return NULL;

	fb = info->par;
	fb->panel = to_auxlcd_panel(get_device(&panel->dev));
	fb->info = info;
	fb->blanked_console = AUXLCD_NO_CONSOLE;
	fb->deferred_io.delay = msecs_to_jiffies(AUXLCD_FB_DELAY_MS);
	fb->deferred_io.deferred_io = auxlcd_fb_deferred_io;
	fb->takes_console = layout->can.graphics ||
			    device_property_present(panel->bus->dev, "auxlcd,console");

	info->fbops = &auxlcd_fb_ops;
	info->fbdefio = &fb->deferred_io;
	info->pseudo_palette = fb->palette;
	info->pixmap.addr = fb->pixmap;
	info->pixmap.size = sizeof(fb->pixmap);
	info->pixmap.buf_align = 1;
	info->pixmap.scan_align = 1;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	strscpy(info->fix.id, AUXLCD_NAME, sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;

	/* Mappings outlive a change of depth, so there is room for the deepest. */
	info->fix.smem_len = auxlcd_pixels_pitch(layout->width, AUXLCD_FB_MAX_DEPTH) *
			     layout->height;
	info->screen_buffer = vzalloc(info->fix.smem_len);
	if (!info->screen_buffer || fb_deferred_io_init(info)) {
		auxlcd_fb_free(info);
		return NULL;
	}

	fb->fbdev_work = info->deferred_work.work.func;
	INIT_DELAYED_WORK(&info->deferred_work, auxlcd_fb_work);

	panel->pixels.memory = info->screen_buffer;
	panel->pixels.width = layout->width;
	panel->pixels.height = layout->height;
	auxlcd_fb_describe(&panel->pixels, depth, &info->var);
	auxlcd_fb_set_par(info);

	return info;
}

static void auxlcd_fb_unregister(void *info)
{
	unregister_framebuffer(info);
}

/* The worker must be stopped before this is undone, as it reads the memory. */
int devm_auxlcd_add_framebuffer(struct auxlcd_panel *panel)
{
	struct fb_var_screeninfo var = {};
	struct fb_info *info;
	u32 depth = 1;
	int ret;

	ret = auxlcd_read_optional(panel->bus->dev, "auxlcd,depth", 0, U32_MAX, &depth);
	if (ret)
		return ret;

	if (auxlcd_fb_describe(&panel->pixels, depth, &var))
		return dev_err_probe(panel->bus->dev, -EINVAL,
				     "auxlcd,depth is %u, but must be 1, 16 or 32\n", depth);

	info = auxlcd_fb_alloc(panel, depth);
	if (!info)
		return -ENOMEM;

	/* An error that comes from fbcon, such as our own refusal, leaves it registered. */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count)) {
		auxlcd_fb_destroy(info);
		return dev_err_probe(panel->bus->dev, ret, "cannot register the framebuffer\n");
	}

	ret = devm_add_action_or_reset(panel->bus->dev, auxlcd_fb_unregister, info);
	if (ret)
		return ret;

	return devm_auxlcd_watch_consoles(info);
}
