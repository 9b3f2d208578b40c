// SPDX-License-Identifier: GPL-2.0
/*
 * What fbcon does with a panel's framebuffer. It may draw in any context, so
 * drawing only starts the framebuffer's deferred work.
 */
#include <linux/vt_kern.h>

#include "fbdev.h"

/*
 * Once fbcon has had any framebuffer, it ignores a refusal and sets up its
 * terminals anyway. A second refusal at that point makes it oops. That point
 * can be told by the terminal being set up, which has no complement mask yet.
 */
static bool auxlcd_fbcon_insists(void)
{
	unsigned int i;

	for (i = 0; IS_ENABLED(CONFIG_VT) && i < MAX_NR_CONSOLES; i++)
		if (vc_cons[i].d && !vc_cons[i].d->vc_complement_mask)
			return true;

	return false;
}

int auxlcd_console_open(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	if (!fb->takes_console)
		return auxlcd_fbcon_insists() ? 0 : -ENODEV;

	guard(mutex)(&fb->panel->lock);
	fb->has_console = true;
	fb->console_only = true;
	auxlcd_switch_view(fb->panel, AUXLCD_VIEW_PICTURE);
	auxlcd_commit(fb->panel);

	return 0;
}

static void auxlcd_console_unblank(struct auxlcd_fb *fb)
{
	fb->blanked_console = AUXLCD_NO_CONSOLE;
	WRITE_ONCE(fb->panel->blanked, false);
}

/* When fbcon leaves, the panel is unblanked. The text returns unless a program has drawn. */
void auxlcd_console_release(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	guard(mutex)(&fb->panel->lock);
	if (!fb->has_console)
		return;

	if (fb->console_only) {
		memset(info->screen_buffer, 0, info->screen_size);
		auxlcd_switch_view(fb->panel, AUXLCD_VIEW_TEXT);
	}
	fb->has_console = false;
	auxlcd_console_unblank(fb);
	auxlcd_commit(fb->panel);
}

/*
 * Returns the terminal in front if it is on this panel. fbcon has no way to ask
 * that, so go by the size: a monitor's terminal is far too wide to fit.
 */
int auxlcd_console_in_front(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;
	struct vc_data *vc = IS_ENABLED(CONFIG_VT) ? vc_cons[fg_console].d : NULL;

	if (!vc || !fb->has_console || !vc->vc_font.width ||
	    vc->vc_cols * vc->vc_font.width > info->var.xres)
		return AUXLCD_NO_CONSOLE;

	return vc->vc_num;
}

/* The kernel unblanks only the terminal in front, so one that goes behind would stay dark. */
static int auxlcd_console_notice(struct notifier_block *block, unsigned long event, void *data)
{
	struct auxlcd_fb *fb = container_of(block, struct auxlcd_fb, notifier);

	if (event == VT_UPDATE && fb->blanked_console != AUXLCD_NO_CONSOLE &&
	    fb->blanked_console != auxlcd_console_in_front(fb->info)) {
		auxlcd_console_unblank(fb);
		auxlcd_fb_damage(fb->info);
	}

	return NOTIFY_OK;
}

static void auxlcd_console_unwatch(void *notifier)
{
	unregister_vt_notifier(notifier);
}

int devm_auxlcd_watch_consoles(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	if (!IS_ENABLED(CONFIG_VT) || !fb->takes_console)
		return 0;

	fb->notifier.notifier_call = auxlcd_console_notice;
	register_vt_notifier(&fb->notifier);

	return devm_add_action_or_reset(fb->panel->bus->dev, auxlcd_console_unwatch, &fb->notifier);
}

/* A console whose font is larger than the panel draws outside it, and nothing else checks. */
static bool auxlcd_console_may_draw(struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	struct auxlcd_fb *fb = info->par;

	return fb->takes_console && (u64)x + width <= info->var.xres &&
	       (u64)y + height <= info->var.yres;
}

void auxlcd_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	if (!auxlcd_console_may_draw(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	sys_fillrect(info, rect);
	auxlcd_fb_damage(info);
}

void auxlcd_console_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!auxlcd_console_may_draw(info, max(area->sx, area->dx), max(area->sy, area->dy),
				     area->width, area->height))
		return;

	sys_copyarea(info, area);
	auxlcd_fb_damage(info);
}

void auxlcd_console_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct auxlcd_fb *fb = info->par;
	struct fb_image text = *image;

	if (!auxlcd_console_may_draw(info, image->dx, image->dy, image->width, image->height))
		return;

	/* Letters of any colour must stand out from what is behind them. */
	if (info->fix.visual == FB_VISUAL_TRUECOLOR && text.depth == 1 &&
	    text.fg_color != text.bg_color)
		text.fg_color = fb->palette[text.bg_color] ? AUXLCD_FB_BLACK : AUXLCD_FB_WHITE;

	sys_imageblit(info, &text);
	auxlcd_fb_damage(info);
}

/* Dithered letters cannot be read, so to fbcon every colour is black or white. */
int auxlcd_console_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			     unsigned int blue, unsigned int transp, struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	if (index >= AUXLCD_FB_COLOURS)
		return -EINVAL;

	fb->palette[AUXLCD_FB_WHITE] = GENMASK(min(info->var.bits_per_pixel, 24U) - 1, 0);
	fb->palette[index] = (red + green + blue) / 3 > U16_MAX / 2 ?
			     fb->palette[AUXLCD_FB_WHITE] : 0;

	return 0;
}
