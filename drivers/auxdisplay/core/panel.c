// SPDX-License-Identifier: GPL-2.0
/*
 * Creates a panel from its device's properties, and frees it after the last close.
 */
#include <linux/nls.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "../text/grid.h"
#include "worker.h"

#define AUXLCD_DEFAULT_MARQUEE_MS	300
#define AUXLCD_DEFAULT_REFRESH_MS	30000

const char * const auxlcd_on_shutdown_names[] = {
	[AUXLCD_SHUTDOWN_KEEP] = "keep",
	[AUXLCD_SHUTDOWN_OFF] = "off",
	[AUXLCD_SHUTDOWN_MESSAGE] = "message",
};

/* Returns -EINVAL for a ROM that the panel cannot use, -ENOENT if NLS lacks its table. */
int auxlcd_set_rom(struct auxlcd_panel *panel, const char *name)
{
	const struct auxlcd_rom *rom = auxlcd_rom_find(name, panel->chip->roms);
	struct nls_table *nls = NULL;

	if (!rom)
		return -EINVAL;

	if (rom->charset) {
		nls = load_nls(rom->charset);
		if (!nls)
			return -ENOENT;
	}

	guard(mutex)(&panel->lock);
	unload_nls(panel->renderer.charset.nls);
	auxlcd_charset_init(&panel->renderer.charset, rom, nls);
	panel->rom = match_string(panel->chip->roms, -1, rom->name);

	return 0;
}

/* Most panels never use a small font, so its extra lines are allocated on first use. */
int auxlcd_set_font(struct auxlcd_panel *panel, enum auxlcd_font font)
{
	struct auxlcd_screen *screen = &panel->screen;

	guard(mutex)(&panel->lock);
	if (font != AUXLCD_FONT_ROM && !panel->more_lines) {
		panel->more_lines = kcalloc(AUXLCD_SCREEN_ROWS, sizeof(*screen->lines), GFP_KERNEL);
		if (!panel->more_lines)
			return -ENOMEM;
		auxlcd_screen_grow(screen, panel->more_lines);
	}
	auxlcd_screen_set_font(screen, &panel->chip->layout, font);

	return 0;
}

static int auxlcd_read_rom(struct auxlcd_panel *panel, struct device *dev)
{
	const char *name = panel->chip->roms[0];
	int ret;

	if (device_property_present(dev, "auxlcd,rom") &&
	    device_property_read_string(dev, "auxlcd,rom", &name))
		return dev_err_probe(dev, -EINVAL, "auxlcd,rom is not a string\n");

	ret = auxlcd_set_rom(panel, name);
	if (ret)
		return dev_err_probe(dev, ret, "auxlcd,rom is \"%s\", but %s\n", name,
				     ret == -ENOENT ? "the kernel lacks its NLS table" :
						      "this panel can use no such ROM");

	return 0;
}

static int auxlcd_read_on_shutdown(struct auxlcd_panel *panel, struct device *dev)
{
	const char *name = "";
	int choice;

	if (!device_property_present(dev, "auxlcd,on-shutdown"))
		return 0;

	device_property_read_string(dev, "auxlcd,on-shutdown", &name);
	choice = sysfs_match_string(auxlcd_on_shutdown_names, name);
	if (choice < 0)
		return dev_err_probe(dev, choice,
				     "auxlcd,on-shutdown is \"%s\", but must be keep, off or message\n",
				     name);

	panel->on_shutdown = choice;

	return 0;
}

static int auxlcd_read_font(struct auxlcd_panel *panel, struct device *dev)
{
	const struct auxlcd_layout *layout = &panel->chip->layout;
	const char *name = "";
	int font;

	if (!device_property_present(dev, "auxlcd,font"))
		return 0;

	device_property_read_string(dev, "auxlcd,font", &name);
	font = sysfs_match_string(auxlcd_font_names, name);
	if (font < 0 || (font != AUXLCD_FONT_ROM && !layout->can.graphics))
		return dev_err_probe(dev, -EINVAL, "auxlcd,font is \"%s\", but must be %s\n", name,
				     layout->can.graphics ? "rom, 6x8, 5x8 or 4x6" :
							    "rom on a character panel");

	return auxlcd_set_font(panel, font);
}

static int auxlcd_read_rotation(struct auxlcd_panel *panel, struct device *dev)
{
	bool can_turn = panel->chip->layout.can.graphics;
	u32 degrees = 0;
	int ret;

	ret = auxlcd_read_optional(dev, "rotation", 0, U32_MAX, &degrees);
	if (ret)
		return ret;

	if (degrees && (degrees != 180 || !can_turn))
		return dev_err_probe(dev, -EINVAL, "rotation is %u, but must be %s\n", degrees,
				     can_turn ? "0 or 180" : "0 on a character panel");

	panel->renderer.upside_down = degrees;

	return 0;
}

static int auxlcd_read_settings(struct auxlcd_panel *panel, struct device *dev)
{
	int ret;

	/* Read now: I2C frees a software node before it unbinds, and so before sysfs is gone. */
	panel->label = "";
	device_property_read_string(dev, "label", &panel->label);

	panel->marquee_ms = AUXLCD_DEFAULT_MARQUEE_MS;
	panel->refresh_ms = AUXLCD_DEFAULT_REFRESH_MS;
	panel->contrast = panel->chip->contrast;
	panel->exec_time_us = panel->chip->list.datasheet.exec_us;
	panel->invert = device_property_present(dev, "auxlcd,invert");

	ret = auxlcd_read_optional(dev, "auxlcd,exec-time-us", 1, AUXLCD_MAX_TIME_US,
				   &panel->exec_time_us);
	if (ret)
		return ret;

	ret = auxlcd_read_optional(dev, "auxlcd,data-time-us", 1, AUXLCD_MAX_TIME_US,
				   &panel->data_time_us);
	if (ret)
		return ret;

	ret = auxlcd_read_on_shutdown(panel, dev);
	if (ret)
		return ret;

	ret = auxlcd_read_font(panel, dev);
	if (ret)
		return ret;

	ret = auxlcd_read_rotation(panel, dev);
	if (ret)
		return ret;

	return auxlcd_read_rom(panel, dev);
}

static void auxlcd_release(struct device *dev)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);

	unload_nls(panel->renderer.charset.nls);
	mutex_destroy(&panel->lock);
	kfree(panel->more_lines);
	kfree(panel->dots);
	kfree(panel);
}

static void auxlcd_put(void *panel_dev)
{
	put_device(panel_dev);
}

static int devm_auxlcd_configure(struct auxlcd_panel *panel)
{
	struct auxlcd_bus *bus = panel->bus;
	int ret;

	panel->dots = kzalloc(AUXLCD_MAX_DOT_BYTES, GFP_KERNEL);
	if (!panel->dots)
		return -ENOMEM;

	ret = devm_auxlcd_get_supply(panel);
	if (ret)
		return ret;

	panel->chip = devm_auxlcd_chip_create(bus->dev, bus->controller, &bus->wiring,
					      auxlcd_supply_voltage(panel));
	if (IS_ERR(panel->chip))
		return PTR_ERR(panel->chip);

	auxlcd_screen_init(&panel->screen, &panel->chip->layout);
	if (!auxlcd_renderer_init(&panel->renderer, &panel->chip->layout))
		return dev_err_probe(bus->dev, -EINVAL, "cannot render this panel's cells\n");

	ret = auxlcd_read_settings(panel, bus->dev);
	if (ret)
		return ret;

	ret = devm_auxlcd_get_backlight(&panel->backlight, bus->dev);
	if (ret)
		return ret;

	return devm_auxlcd_power_on(panel);
}

/* Returns a panel that has power, but no number and no running worker yet. */
struct auxlcd_panel *devm_auxlcd_panel_create(struct auxlcd_bus *bus)
{
	struct auxlcd_panel *panel;
	int ret;

	panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	panel->bus = bus;
	mutex_init(&panel->lock);
	auxlcd_worker_init(panel);

	device_initialize(&panel->dev);
	panel->dev.parent = bus->dev;
	panel->dev.release = auxlcd_release;
	dev_set_drvdata(bus->dev, panel);

	ret = devm_add_action_or_reset(bus->dev, auxlcd_put, &panel->dev);
	if (!ret)
		ret = devm_auxlcd_configure(panel);

	return ret ? ERR_PTR(ret) : panel;
}
