// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight: on a GPIO line or the bus, for which the panel has a class
 * device of its own, or another driver's. The worker switches them all.
 */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>

#include "backlight.h"
#include "compat.h"

/* As long as mainline's charlcd flashes */
#define AUXLCD_FLASH_MS		4000

/* The class's blanking flag is ignored: any framebuffer, a monitor's too, sets it. */
bool auxlcd_user_wants_backlight(const struct backlight_device *device)
{
	return device->props.brightness && device->props.power == BACKLIGHT_POWER_ON;
}

/* Whether the light should be on, unless the glass is dark. Needs the panel's lock. */
bool auxlcd_backlight_is_wanted(struct auxlcd_backlight *backlight, ktime_t now)
{
	/* The user switches another driver's light without telling us, so look at it. */
	if (backlight->external && !backlight->requested && backlight->on == backlight->lit) {
		backlight->on = auxlcd_user_wants_backlight(backlight->device);
		backlight->lit = backlight->on;
	}

	return backlight->on || backlight->flash_until > now;
}

/* For the charlcd commands. Needs the panel's lock, and a panel that is not gone. */
void auxlcd_backlight_request(struct auxlcd_backlight *backlight,
			      enum auxlcd_backlight_request request)
{
	if (request & AUXLCD_BACKLIGHT_FLASH)
		backlight->flash_until = ktime_add_ms(ktime_get(), AUXLCD_FLASH_MS);

	if (!(request & (AUXLCD_BACKLIGHT_ON | AUXLCD_BACKLIGHT_OFF)))
		return;

	backlight->on = request & AUXLCD_BACKLIGHT_ON;
	backlight->requested = true;

	/* Keep sysfs true. The class's own setter would take its locks inside ours. */
	if (backlight->device && !backlight->external) {
		backlight->device->props.brightness = backlight->on;
		backlight->device->props.power = BACKLIGHT_POWER_ON;
	}
}

/* Keeps the level that the user has set, unless that is none. */
static void auxlcd_switch_external(struct backlight_device *device, bool lit)
{
	if (!lit) {
		backlight_disable(device);
		return;
	}

	if (!device->props.brightness)
		backlight_device_set_brightness(device, device->props.max_brightness);
	backlight_enable(device);
}

/* For the worker. A light that the bus carries is switched by the bus. */
void auxlcd_backlight_apply(struct auxlcd_backlight *backlight, bool lit, bool requested)
{
	if (lit == backlight->lit && !requested)
		return;

	backlight->lit = lit;
	gpiod_set_value_cansleep(backlight->gpio, lit);
	if (backlight->external)
		auxlcd_switch_external(backlight->device, lit);
}

int devm_auxlcd_get_backlight(struct auxlcd_backlight *backlight, struct device *dev)
{
	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device), "cannot get backlight\n");

	backlight->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, PTR_ERR(backlight->gpio), "cannot get backlight-gpios\n");

	backlight->external = backlight->device;
	backlight->on = true;

	return 0;
}
