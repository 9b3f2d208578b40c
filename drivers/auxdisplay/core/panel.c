// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a panel, from a bus's probe to the last close.
 */
#include <linux/export.h>
#include <linux/nls.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "../chips/property.h"
#include "panel.h"

#define AUXLCD_DEFAULT_MARQUEE_MS	300
#define AUXLCD_DEFAULT_REFRESH_MS	30000

/* Returns -EINVAL for a ROM that the controller cannot have, -ENOENT if NLS lacks its table. */
int auxlcd_set_rom(struct auxlcd_panel *panel, const char *name)
{
	const struct auxlcd_rom *rom = auxlcd_rom_find(name, panel->chip->layout.graphic);
	struct nls_table *nls = NULL;

	if (!rom)
		return -EINVAL;

	if (rom->charset) {
		nls = load_nls(rom->charset);
		if (!nls)
			return -ENOENT;
	}

	guard(mutex)(&panel->lock);
	auxlcd_screen_set_rom(&panel->screen, rom, nls);
	unload_nls(panel->nls);
	panel->nls = nls;
	panel->rom = rom;

	return 0;
}

static int auxlcd_read_rom(struct auxlcd_panel *panel, struct device *dev)
{
	const char *name = panel->chip->type->default_rom;
	int ret;

	if (device_property_present(dev, "auxlcd,rom") &&
	    device_property_read_string(dev, "auxlcd,rom", &name))
		return dev_err_probe(dev, -EINVAL, "auxlcd,rom is not a string\n");

	ret = auxlcd_set_rom(panel, name);
	if (ret)
		return dev_err_probe(dev, ret, "auxlcd,rom is \"%s\", but %s\n", name,
				     ret == -ENOENT ? "the kernel lacks its NLS table" :
						      "this controller has no such ROM");

	return 0;
}

static int auxlcd_read_settings(struct auxlcd_panel *panel, struct device *dev)
{
	panel->marquee_ms = AUXLCD_DEFAULT_MARQUEE_MS;
	panel->refresh_ms = AUXLCD_DEFAULT_REFRESH_MS;
	panel->contrast = panel->chip->contrast;
	panel->exec_time_us = panel->chip->list.datasheet.exec_us;
	panel->invert = device_property_present(dev, "auxlcd,invert");

	return auxlcd_read_optional(dev, "auxlcd,exec-time-us", 1, AUXLCD_MAX_TIME_US,
				    &panel->exec_time_us) ?:
	       auxlcd_read_optional(dev, "auxlcd,data-time-us", 1, AUXLCD_MAX_TIME_US,
				    &panel->data_time_us) ?:
	       auxlcd_read_rom(panel, dev);
}

/* Whoever sees the device's name on the glass knows that the wiring is right. */
static void auxlcd_greet(struct auxlcd_panel *panel)
{
	const char *name = dev_name(&panel->dev);
	struct auxlcd_terminal terminal;

	guard(mutex)(&panel->lock);
	auxlcd_terminal_init(&terminal);
	auxlcd_terminal_write(&terminal, &panel->screen, name, strlen(name));
	panel->greeting = true;
}

static void auxlcd_release(struct device *dev)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);

	unload_nls(panel->nls);
	mutex_destroy(&panel->lock);
	kfree(panel);
}

static void auxlcd_put(void *panel_dev)
{
	put_device(panel_dev);
}

static struct auxlcd_panel *devm_auxlcd_alloc(struct auxlcd_bus *bus)
{
	struct auxlcd_panel *panel;

	panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return NULL;

	panel->bus = bus;
	mutex_init(&panel->lock);
	auxlcd_renderer_init(&panel->renderer);
	auxlcd_worker_init(panel);

	device_initialize(&panel->dev);
	panel->dev.parent = bus->dev;
	panel->dev.release = auxlcd_release;

	return devm_add_action_or_reset(bus->dev, auxlcd_put, &panel->dev) ? NULL : panel;
}

static int devm_auxlcd_configure(struct auxlcd_panel *panel, const struct auxlcd_chip_type *type)
{
	struct auxlcd_bus *bus = panel->bus;
	int ret;

	ret = devm_auxlcd_get_supply(panel);
	if (ret)
		return ret;

	panel->chip = devm_auxlcd_chip_create(bus->dev, type, &bus->wiring,
					      auxlcd_supply_voltage(panel));
	if (IS_ERR(panel->chip))
		return PTR_ERR(panel->chip);

	auxlcd_screen_init(&panel->screen, &panel->chip->layout);

	return auxlcd_read_settings(panel, bus->dev) ?: devm_auxlcd_get_light(panel);
}

static void auxlcd_stop(void *panel)
{
	auxlcd_worker_stop(panel, AUXLCD_GONE);
}

/**
 * devm_auxlcd_register() - make a panel of a device on a bus
 * @bus: the way to the controller; it must last as long as the binding
 * @type: the controller
 *
 * The panel need not answer yet: the worker keeps trying.
 *
 * Return: 0, or an error, of which the log then has the cause.
 */
int devm_auxlcd_register(struct auxlcd_bus *bus, const struct auxlcd_chip_type *type)
{
	struct auxlcd_panel *panel;
	int ret;

	panel = devm_auxlcd_alloc(bus);
	if (!panel)
		return -ENOMEM;

	dev_set_drvdata(bus->dev, panel);

	ret = devm_auxlcd_configure(panel, type) ?:
	      devm_auxlcd_power_on(panel) ?:
	      devm_auxlcd_reserve_number(panel);
	if (ret)
		return ret;

	auxlcd_greet(panel);

	ret = devm_auxlcd_publish(panel) ?:
	      devm_auxlcd_add_light(panel) ?:
	      devm_auxlcd_add_framebuffer(panel);
	if (ret) {
		/* Someone may have opened it already. */
		auxlcd_stop(panel);
		return ret;
	}

	/* The worker stops first, so that fbcon's leaving does not reach the glass. */
	auxlcd_worker_start(panel);

	return devm_add_action_or_reset(bus->dev, auxlcd_stop, panel);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_register);

/**
 * auxlcd_shutdown() - finish what is being sent, and leave the glass as it is
 * @dev: a device that devm_auxlcd_register() took
 */
void auxlcd_shutdown(struct device *dev)
{
	auxlcd_stop(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(auxlcd_shutdown);
