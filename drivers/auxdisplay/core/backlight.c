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

/* The core's blanking flag is ignored: any framebuffer, a monitor's too, sets it. */
bool auxlcd_user_wants_backlight(const struct backlight_device *device)
{
	return device->props.brightness && device->props.power == BACKLIGHT_POWER_ON;
}

/* Whether the light should be on, unless the glass is dark. Needs the panel's lock. */
bool auxlcd_backlight_is_wanted(struct auxlcd_backlight *light, ktime_t now)
{
	/* The user switches another driver's light without telling us, so look at it. */
	if (light->external && !light->requested && light->on == light->lit) {
		light->on = auxlcd_user_wants_backlight(light->device);
		light->lit = light->on;
	}

	return light->on || light->flash_until > now;
}

/* For the charlcd commands. Needs the panel's lock, and a panel that is not gone. */
void auxlcd_backlight_request(struct auxlcd_backlight *light,
			      enum auxlcd_backlight_request request)
{
	if (request & AUXLCD_BACKLIGHT_FLASH)
		light->flash_until = ktime_add_ms(ktime_get(), AUXLCD_FLASH_MS);

	if (!(request & (AUXLCD_BACKLIGHT_ON | AUXLCD_BACKLIGHT_OFF)))
		return;

	light->on = request & AUXLCD_BACKLIGHT_ON;
	light->requested = true;

	/* Keep sysfs true. The class's own setter would take its locks inside ours. */
	if (light->device && !light->external) {
		light->device->props.brightness = light->on;
		light->device->props.power = BACKLIGHT_POWER_ON;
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
void auxlcd_backlight_apply(struct auxlcd_backlight *light, bool lit, bool requested)
{
	if (lit == light->lit && !requested)
		return;

	light->lit = lit;
	gpiod_set_value_cansleep(light->gpio, lit);
	if (light->external)
		auxlcd_switch_external(light->device, lit);
}

int devm_auxlcd_get_backlight(struct auxlcd_backlight *light, struct device *dev)
{
	light->device = devm_of_find_backlight(dev);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device), "cannot get backlight\n");

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");

	light->external = light->device;
	light->on = true;

	return 0;
}
