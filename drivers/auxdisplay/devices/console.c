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
	fb->console_only = true;
	auxlcd_switch_view(fb->panel, AUXLCD_VIEW_PICTURE);
	auxlcd_commit(fb->panel);

	return 0;
}

/* A console that moves to a monitor must leave neither its last screen nor darkness behind. */
void auxlcd_console_release(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	guard(mutex)(&fb->panel->lock);
	if (!fb->console_only)
		return;

	memset(info->screen_buffer, 0, info->screen_size);
	WRITE_ONCE(fb->panel->blanked, false);
	auxlcd_switch_view(fb->panel, AUXLCD_VIEW_TEXT);
	auxlcd_commit(fb->panel);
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
