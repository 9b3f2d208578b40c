// SPDX-License-Identifier: GPL-2.0
/*
 * /sys/class/backlight/lcdN.
 */
#include <linux/backlight.h>

#include "devices.h"

/* The class holds its lock here, which any framebuffer's blanking needs, so this must not wait. */
static int auxlcd_backlight_update_status(struct backlight_device *device)
{
	struct auxlcd_panel *panel = bl_get_data(device);
	bool on;

	guard(mutex)(&panel->lock);
	on = auxlcd_user_wants_backlight(device);
	if (on != panel->backlight.on && !panel->error)
		auxlcd_commit(panel);
	panel->backlight.on = on;

	return 0;
}

static const struct backlight_ops auxlcd_backlight_ops = {
	.update_status = auxlcd_backlight_update_status,
};

/* Adds nothing if there is no light, or if it is another driver's. */
int devm_auxlcd_add_backlight(struct auxlcd_panel *panel)
{
	static const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};
	struct auxlcd_backlight *backlight = &panel->backlight;
	struct backlight_device *device;

	if (backlight->external || (!backlight->gpio && !panel->bus->ops->set_backlight))
		return 0;

	device = devm_backlight_device_register(panel->bus->dev, dev_name(&panel->dev), &panel->dev,
						panel, &auxlcd_backlight_ops, &properties);
	if (IS_ERR(device))
		return PTR_ERR(device);

	guard(mutex)(&panel->lock);
	backlight->device = device;

	return 0;
}
