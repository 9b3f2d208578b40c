// SPDX-License-Identifier: GPL-2.0
/*
 * A panel's supply and reset line, and system sleep.
 */
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "worker.h"

#define AUXLCD_DEFAULT_SUPPLY_UV	3300000
#define AUXLCD_RESET_US			200

int devm_auxlcd_get_supply(struct auxlcd_panel *panel)
{
	struct device *dev = panel->bus->dev;

	/* A supply that is named but cannot be had must not pass for the default one. */
	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	panel->power.vdd = devm_regulator_get_optional(dev, "vdd");
	if (IS_ERR(panel->power.vdd))
		return dev_err_probe(dev, PTR_ERR(panel->power.vdd), "cannot get vdd-supply\n");

	return 0;
}

/* Returns microvolts, or an error if the regulator does not know. */
int auxlcd_supply_voltage(const struct auxlcd_panel *panel)
{
	struct regulator *vdd = panel->power.vdd;
	u32 microvolts = AUXLCD_DEFAULT_SUPPLY_UV;

	if (vdd)
		return regulator_get_voltage(vdd);

	/* Without a device tree there is no regulator, and an I2C device's name sets this. */
	device_property_read_u32(panel->bus->dev, "auxlcd,supply-microvolt", &microvolts);

	return microvolts;
}

/* The reset line is asserted on entry. The worker waits out the power-up time. */
static int auxlcd_power_on(struct auxlcd_panel *panel)
{
	struct auxlcd_power *power = &panel->power;
	int ret;

	if (power->vdd) {
		ret = regulator_enable(power->vdd);
		if (ret)
			return dev_err_probe(panel->bus->dev, ret, "cannot enable vdd-supply\n");
		power->on = true;
	}

	if (power->reset) {
		fsleep(AUXLCD_RESET_US);
		gpiod_set_value_cansleep(power->reset, 0);
	}

	return 0;
}

static void auxlcd_release_supply(void *data)
{
	struct auxlcd_power *power = data;

	if (power->on)
		regulator_disable(power->vdd);
	power->on = false;
}

int devm_auxlcd_power_on(struct auxlcd_panel *panel)
{
	struct device *dev = panel->bus->dev;
	int ret;

	if (panel->chip->controller->has_reset)
		panel->power.reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(panel->power.reset))
		return dev_err_probe(dev, PTR_ERR(panel->power.reset), "cannot get reset-gpios\n");

	ret = auxlcd_power_on(panel);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, auxlcd_release_supply, &panel->power);
}

static int auxlcd_suspend(struct device *dev)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);
	struct auxlcd_bus *bus = panel->bus;

	auxlcd_worker_stop(panel, AUXLCD_SUSPENDED);

	if (bus->ops->park)
		bus->ops->park(bus);
	gpiod_set_value_cansleep(panel->power.reset, 1);
	auxlcd_release_supply(&panel->power);

	return 0;
}

static int auxlcd_resume(struct device *dev)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);
	int ret = auxlcd_power_on(panel);

	/* Even without power, so that writers get an answer. */
	auxlcd_worker_start(panel);

	return ret;
}

const struct dev_pm_ops auxlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(auxlcd_suspend, auxlcd_resume)
};
EXPORT_SYMBOL_GPL(auxlcd_pm_ops);
