// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight: on a GPIO line or the bus, for which the panel has a class
 * device of its own, or another driver's. The worker switches them all.
 */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>

#include "compat.h"
#include "panel.h"

/* As long as mainline's charlcd flashes */
#define AUXLCD_FLASH_MS		4000

/* The core's blanking flag is ignored: any framebuffer, a monitor's too, sets it. */
static bool auxlcd_user_wants_light(const struct backlight_device *device)
{
	return device->props.brightness && device->props.power == BACKLIGHT_POWER_ON;
}

/* Whether the light should be on, unless the glass is dark. Needs the panel's lock. */
bool auxlcd_light_is_wanted(struct auxlcd_panel *panel, ktime_t now)
{
	struct auxlcd_light *light = &panel->light;

	lockdep_assert_held(&panel->lock);

	/* Another driver's light is switched behind our back: follow it, unless we overrule it. */
	if (light->external && !light->requested && light->on == light->lit) {
		light->on = auxlcd_user_wants_light(light->device);
		light->lit = light->on;
	}

	return light->on || light->flash_until > now;
}

/* For the charlcd commands. Needs the panel's lock, and a panel that is not gone. */
void auxlcd_light_request(struct auxlcd_panel *panel, enum auxlcd_light_request request)
{
	struct auxlcd_light *light = &panel->light;

	lockdep_assert_held(&panel->lock);

	if (request & AUXLCD_LIGHT_FLASH)
		light->flash_until = ktime_add_ms(ktime_get(), AUXLCD_FLASH_MS);

	if (!(request & (AUXLCD_LIGHT_ON | AUXLCD_LIGHT_OFF)))
		return;

	light->on = request & AUXLCD_LIGHT_ON;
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

/* For the worker, which sees to the bus. Leaves a light alone that need not change. */
void auxlcd_light_apply(struct auxlcd_panel *panel, bool lit, bool requested)
{
	struct auxlcd_light *light = &panel->light;

	if (lit == light->lit && !requested)
		return;

	light->lit = lit;
	gpiod_set_value_cansleep(light->gpio, lit);
	if (light->external)
		auxlcd_switch_external(light->device, lit);
}

static int auxlcd_light_update_status(struct backlight_device *device)
{
	struct auxlcd_panel *panel = bl_get_data(device);
	bool on, changed;

	mutex_lock(&panel->lock);
	on = auxlcd_user_wants_light(device);
	changed = on != panel->light.on;
	panel->light.on = on;
	mutex_unlock(&panel->lock);

	if (changed)
		auxlcd_flush(panel);

	return 0;
}

static const struct backlight_ops auxlcd_light_ops = {
	.update_status = auxlcd_light_update_status,
};

int devm_auxlcd_get_light(struct auxlcd_panel *panel)
{
	struct auxlcd_light *light = &panel->light;
	struct device *dev = panel->bus->dev;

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

/* Adds /sys/class/backlight/lcdN, if the light is the panel's own. */
int devm_auxlcd_add_light(struct auxlcd_panel *panel)
{
	static const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};
	struct auxlcd_light *light = &panel->light;
	struct backlight_device *device;

	if (light->external || (!light->gpio && !panel->bus->ops->set_light))
		return 0;

	device = devm_backlight_device_register(panel->bus->dev, dev_name(&panel->dev), &panel->dev,
						panel, &auxlcd_light_ops, &properties);
	if (IS_ERR(device))
		return PTR_ERR(device);

	guard(mutex)(&panel->lock);
	light->device = device;

	return 0;
}
