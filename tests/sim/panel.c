// SPDX-License-Identifier: GPL-2.0
/* A simulated panel: its device-tree node, its supply and its reset line. */

#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/spi/spi.h>

#include "lcdsim.h"

static const struct lcdsim_i2c_target *const expanders[] = {
	&lcdsim_pcf8574, &lcdsim_mcp23008, &lcdsim_mcp23017, NULL
};

static const struct lcdsim_i2c_target *const lights[] = {
	&lcdsim_pca9633, &lcdsim_ktd2026, &lcdsim_sn3193, NULL
};

/* The supply has come, or the reset line has gone high. */
static void start_controllers(struct lcdsim_panel *panel, u32 wait_ns)
{
	for (unsigned int i = 0; i < panel->chip_count; i++) {
		struct lcdsim_chip *chip = &panel->chips[i];

		lcdsim_reset(chip);
		lcdsim_require_wait(chip, RULE_POWER_UP, wait_ns);
		chip->busy_until = chip->wait_until;
		chip->health = HEALTHY;
	}
}

void lcdsim_update_power(struct lcdsim_panel *panel)
{
	bool on = !panel->faults.power_cut && (!panel->switched_power || panel->switched_on);

	if (on == panel->powered)
		return;

	if (on && panel->backpack.fitted) {
		panel->backpack.upset = false;
		panel->target->reset(panel);
	}
	if (on && panel->light.chip)
		panel->light.chip->reset(panel);
	panel->powered = on;
	if (on)
		start_controllers(panel, panel->model->power_up_ns);
	lcdsim_watch_glass(panel);
}

void lcdsim_set_reset(struct lcdsim_panel *panel, bool asserted)
{
	s64 pulse = panel->now - panel->reset_at;

	if (asserted == panel->in_reset || !panel->model->reset_ns)
		return;

	if (asserted) {
		panel->stats.blankings += lcdsim_visible(panel->chips);
		panel->reset_at = panel->now;
	} else if (panel->powered) {
		if (pulse < panel->model->reset_ns)
			lcdsim_violation(panel->chips, RULE_RESET_PULSE, "only %lld ns", pulse);
		start_controllers(panel, panel->model->after_reset_ns);
	}
	panel->in_reset = asserted;
	lcdsim_watch_glass(panel);
}

void lcdsim_set_backlight(struct lcdsim_panel *panel, bool level)
{
	bool on = level != panel->backlight_active_low;

	panel->stats.backlight_changes += on != panel->backlight;
	panel->backlight = on;
}

/* Let the real clock catch up with the wire. */
void lcdsim_sleep_until(struct lcdsim_panel *panel, s64 when, unsigned long *irq)
{
	ktime_t deadline = ns_to_ktime(when);

	lcdsim_unlock(panel, *irq);
	while (ktime_before(ktime_get(), deadline)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS);
	}
	*irq = lcdsim_lock(panel);
	panel->now = when;
}

static u32 read_u32_or(struct device *dev, const char *name, u32 value)
{
	device_property_read_u32(dev, name, &value);
	return value;
}

static int read_glass(struct device *dev, struct lcdsim_panel *panel)
{
	const char *rom = panel->model->default_rom;
	u32 size[2] = {};

	device_property_read_string(dev, "lcdsim,rom", &rom);
	if (rom) {
		panel->rom = lcdsim_find_rom(rom, panel->model->kind);
		if (!panel->rom)
			return dev_err_probe(dev, -EINVAL, "bad lcdsim,rom\n");
	}

	panel->oled.direction = read_u32_or(dev, "lcdsim,direction", 2) & 3;
	panel->oled.segments = read_u32_or(dev, "lcdsim,segments", 0x10);
	panel->oled.gpio_supply = device_property_read_bool(dev, "lcdsim,gpio-supply");

	device_property_read_u32_array(dev, "lcdsim,size", size, ARRAY_SIZE(size));
	panel->width = size[0];
	panel->height = size[1];
	panel->split_row = device_property_read_bool(dev, "lcdsim,split-row");
	panel->row_offset = read_u32_or(dev, "lcdsim,row-offset", panel->width);
	panel->chip_count = 1;
	if (!panel->model->lay_out(panel))
		return dev_err_probe(dev, -EINVAL, "bad lcdsim,size\n");

	return 0;
}

static void read_timing(struct device *dev, struct lcdsim_panel *panel)
{
	const struct lcdsim_model *model = panel->model;

	panel->exec_ns = read_u32_or(dev, "lcdsim,exec-time-ns", model->exec_ns);
	panel->data_ns = read_u32_or(dev, "lcdsim,data-time-ns", model->data_ns);
	panel->clear_ns = read_u32_or(dev, "lcdsim,clear-time-ns",
				      mul_u64_u32_div(model->clear_ns, panel->exec_ns,
						      model->exec_ns));
}

/* The one of @choices that the property names; *@target stays as it is without the property. */
static int read_target(struct device *dev, const char *property,
		       const struct lcdsim_i2c_target *const *choices,
		       const struct lcdsim_i2c_target **target)
{
	const char *name;

	if (device_property_read_string(dev, property, &name))
		return 0;

	while (*choices && strcmp((*choices)->name, name))
		choices++;
	*target = *choices;
	return *target ? 0 : dev_err_probe(dev, -EINVAL, "bad %s\n", property);
}

static int read_i2c_chips(struct device *dev, struct lcdsim_panel *panel)
{
	struct lcdsim_backpack *backpack = &panel->backpack;
	struct lcdsim_light *light = &panel->light;
	int err;

	panel->target = panel->model->i2c;
	backpack->fitted = !device_property_read_u32_array(dev, "lcdsim,backpack-pins",
							   backpack->pins,
							   ARRAY_SIZE(backpack->pins));
	if (backpack->fitted) {
		panel->target = &lcdsim_pcf8574;
		err = read_target(dev, "lcdsim,expander", expanders, &panel->target);
		if (err)
			return err;
	}
	if (panel->target)
		panel->serial.address = read_u32_or(dev, "lcdsim,i2c-address",
						    panel->target->address);

	err = read_target(dev, "lcdsim,light", lights, &light->chip);
	if (light->chip)
		light->address = read_u32_or(dev, "lcdsim,light-address", light->chip->address);
	return err;
}

static void read_wiring(struct device *dev, struct lcdsim_panel *panel)
{
	struct lcdsim_port *port = &panel->port;
	u32 lines = read_u32_or(dev, "lcdsim,data-lines", 0);

	panel->supply_mv = read_u32_or(dev, "lcdsim,supply-millivolt", 3300);
	panel->switched_power = device_property_read_bool(dev, "lcdsim,switched-power");
	panel->backlight_active_low = device_property_read_bool(dev, "lcdsim,backlight-active-low");

	panel->serial.byte_clocks = read_u32_or(dev, "lcdsim,spi-byte-clocks", 8);
	panel->serial.fixed_hz = read_u32_or(dev, "lcdsim,spi-fixed-hz", 0);
	panel->serial.clock_percent = read_u32_or(dev, "lcdsim,spi-clock-percent", 100);
	panel->spi_lines.wired = device_property_read_bool(dev, "lcdsim,spi-lines");

	if (panel->backpack.fitted) {
		port->wired = lcdsim_backpack_wire(panel) & ~PIN_BACKLIGHT;
	} else if (lines) {
		port->wired = PIN_DATA | PIN_RS | PIN_E(0) | PIN_E(panel->chip_count - 1);
		if (lines == 4)
			port->wired &= ~PIN_DATA_LOW;
		if (device_property_read_bool(dev, "lcdsim,rw-wired"))
			port->wired |= PIN_RW;
	} else {
		return;
	}
	port->readable = device_property_read_bool(dev, "lcdsim,readable");

	/* Every input but E has a pull-up. */
	port->idle = PIN_DATA | PIN_RS | (port->wired & PIN_RW);
	if (device_property_read_bool(dev, "lcdsim,low-lines-grounded"))
		port->idle &= ~PIN_DATA_LOW;
	port->pins = port->idle;
}

static int inject_start_faults(struct device *dev, struct lcdsim_panel *panel)
{
	struct property *property;
	const char *fault;

	of_property_for_each_string(dev->of_node, "lcdsim,faults", property, fault) {
		int err = lcdsim_run_command(panel, fault, lcdsim_inject);

		if (err)
			return dev_err_probe(dev, err, "bad fault \"%s\"\n", fault);
	}
	return 0;
}

static int lcdsim_panel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const char *name = dev_name(dev);
	struct lcdsim_panel *panel;
	unsigned long irq;
	int err;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->log = devm_kcalloc(dev, LCDSIM_LOG_SIZE, sizeof(*panel->log), GFP_KERNEL);
	if (!panel->log)
		return -ENOMEM;

	spin_lock_init(&panel->lock);
	panel->model = device_get_match_data(dev);
	panel->faults.nak_after = -1;
	for (unsigned int i = 0; i < LCDSIM_MAX_CHIPS; i++)
		panel->chips[i].panel = panel;
	prandom_seed_state(&panel->random, read_u32_or(dev, "lcdsim,seed", 1));

	err = read_glass(dev, panel);
	if (err)
		return err;
	err = read_i2c_chips(dev, panel);
	if (err)
		return err;
	read_timing(dev, panel);
	read_wiring(dev, panel);

	irq = lcdsim_lock(panel);
	lcdsim_update_power(panel);
	lcdsim_unlock(panel, irq);

	err = inject_start_faults(dev, panel);
	if (err)
		return err;

	device_property_read_string(dev, "label", &name);
	err = lcdsim_add_files(dev, panel, name);
	if (err)
		return err;

	/* The buses are children, so they never outlive the panel. */
	platform_set_drvdata(pdev, panel);
	/* ACPI, which the test of installing uses, has made them already. */
	return dev->of_node ? devm_of_platform_populate(dev) : 0;
}

/* All that uses its buses or lines has shut down by now. No test is left, so this warns. */
static void lcdsim_panel_shutdown(struct platform_device *pdev)
{
	WARN(!lcdsim_farewell_is_right(&pdev->dev, platform_get_drvdata(pdev)),
	     "%s: a wrong glass or a violation at shutdown\n", dev_name(&pdev->dev));
}

static int remove_adapter(struct device *child, void *unused)
{
	if (child->driver == &lcdsim_i2c_driver.driver)
		device_release_driver(child);
	return 0;
}

/* USB unbinds a driver that cannot suspend, such as i2c-tiny-usb, once its clients have. */
static int lcdsim_panel_suspend(struct device *dev)
{
	struct lcdsim_panel *panel = dev_get_drvdata(dev);

	return panel->faults.adapter_leaves ? device_for_each_child(dev, NULL, remove_adapter) : 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcdsim_panel_pm_ops, lcdsim_panel_suspend, NULL);

static const struct of_device_id lcdsim_panel_match[] = {
	{ .compatible = "lcdsim,hd44780", .data = &lcdsim_hd44780 },
	{ .compatible = "lcdsim,st7032", .data = &lcdsim_st7032 },
	{ .compatible = "lcdsim,st7920", .data = &lcdsim_st7920 },
	{ .compatible = "lcdsim,aip31068", .data = &lcdsim_aip31068 },
	{ .compatible = "lcdsim,st7036", .data = &lcdsim_st7036 },
	{ .compatible = "lcdsim,us2066", .data = &lcdsim_us2066 },
	{ .compatible = "lcdsim,ws0010", .data = &lcdsim_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdsim_panel_match);

static struct platform_driver lcdsim_panel_driver = {
	.driver = {
		.name = "lcdsim",
		.of_match_table = lcdsim_panel_match,
		.pm = pm_sleep_ptr(&lcdsim_panel_pm_ops),
	},
	.probe = lcdsim_panel_probe,
	.shutdown = lcdsim_panel_shutdown,
};

/* The panel that @dev descends from, or NULL */
struct lcdsim_panel *lcdsim_panel_above(struct device *dev)
{
	while (dev && dev->driver != &lcdsim_panel_driver.driver)
		dev = dev->parent;

	return dev ? dev_get_drvdata(dev) : NULL;
}

/* Panels first: a bus needs its parent's data. */
static struct platform_driver *const drivers[] = {
	&lcdsim_panel_driver,
	&lcdsim_gpio_driver,
	&lcdsim_i2c_driver,
	&lcdsim_spi_driver,
};

static int __init lcdsim_init(void)
{
	int err;

	err = bus_register_notifier(&spi_bus_type, &lcdsim_spi_notifier);
	if (err)
		return err;

	lcdsim_debugfs_init();
	err = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (err) {
		lcdsim_debugfs_exit();
		bus_unregister_notifier(&spi_bus_type, &lcdsim_spi_notifier);
	}
	return err;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	lcdsim_remove_overlays();
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	lcdsim_debugfs_exit();
	bus_unregister_notifier(&spi_bus_type, &lcdsim_spi_notifier);
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("Simulated HD44780, ST7032 and ST7920 panels and their relatives, for tests");
MODULE_LICENSE("GPL");
