/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BACKLIGHT_H
#define AUXLCD_BACKLIGHT_H

#include <linux/ktime.h>

#include "../text/screen.h"

struct device;

/**
 * struct auxlcd_backlight - the backlight; under the panel's lock, but for @lit
 * @device: its class device, if there is a light
 * @external: @device belongs to another driver
 * @gpio: the line that switches it, if any
 * @on: the user wants it on
 * @requested: the user has said so since the worker last looked
 * @flash_until: it is on until then in any case
 * @lit: what it was last set to; the worker's own
 */
struct auxlcd_backlight {
	struct backlight_device *device;
	bool external;
	struct gpio_desc *gpio;
	bool on;
	bool requested;
	ktime_t flash_until;
	bool lit;
};

int devm_auxlcd_get_backlight(struct auxlcd_backlight *backlight, struct device *dev);
bool auxlcd_user_wants_backlight(const struct backlight_device *device);
void auxlcd_backlight_request(struct auxlcd_backlight *backlight,
			      enum auxlcd_backlight_request request);
bool auxlcd_backlight_is_wanted(struct auxlcd_backlight *backlight, ktime_t now);
void auxlcd_backlight_apply(struct auxlcd_backlight *backlight, bool lit, bool requested);

#endif
