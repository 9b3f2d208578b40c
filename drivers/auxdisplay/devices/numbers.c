// SPDX-License-Identifier: GPL-2.0
/*
 * The N of each panel's lcdN.
 */
#include <linux/of.h>
#include <linux/xarray.h>

#include "devices.h"

#define AUXLCD_ANY_NUMBER	U32_MAX

/* The panels by number. Those that can be opened have this mark. */
#define AUXLCD_LISTED	XA_MARK_0
static DEFINE_XARRAY(auxlcd_panels);

/* Returns the lowest-numbered panel with a reference to its device, or NULL. */
struct auxlcd_panel *auxlcd_get_first_panel(void)
{
	struct auxlcd_panel *panel;
	unsigned long number = 0;

	xa_lock(&auxlcd_panels);
	panel = xa_find(&auxlcd_panels, &number, ULONG_MAX, AUXLCD_LISTED);
	if (panel)
		get_device(&panel->dev);
	xa_unlock(&auxlcd_panels);

	return panel;
}

/* Unlike of_alias_get_id(), this sees aliases that an overlay added after boot. */
static struct device_node *auxlcd_get_aliased_node(unsigned int number)
{
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%u", number);

	return of_find_node_by_path(alias);
}

/* Sets @number to the one that the device's alias or property asks for, if any. */
static int auxlcd_read_number(struct device *dev, u32 *number)
{
	for (unsigned int i = 0; i < AUXLCD_MAX_PANELS && *number == AUXLCD_ANY_NUMBER; i++) {
		struct device_node *node = auxlcd_get_aliased_node(i);

		if (node && node == dev_of_node(dev))
			*number = i;
		of_node_put(node);
	}

	return auxlcd_read_optional(dev, "auxlcd,number", 0, AUXLCD_MAX_PANELS - 1, number);
}

/* Whether a panel in the device tree asks for this number. It may not have probed yet. */
static bool auxlcd_is_asked_for(unsigned int number)
{
	struct device_node *node = auxlcd_get_aliased_node(number);
	bool asked = of_device_is_available(node);
	u32 value;

	of_node_put(node);
	for_each_node_with_property(node, "auxlcd,number") {
		if (!of_property_read_u32(node, "auxlcd,number", &value) && value == number)
			asked |= of_device_is_available(node);
	}

	return asked;
}

static int auxlcd_reserve(struct auxlcd_panel *panel, unsigned int number)
{
	panel->number = number;

	return xa_insert(&auxlcd_panels, number, panel, GFP_KERNEL);
}

static void auxlcd_free_number(void *data)
{
	struct auxlcd_panel *panel = data;

	xa_erase(&auxlcd_panels, panel->number);
}

int devm_auxlcd_reserve_number(struct auxlcd_panel *panel)
{
	struct device *dev = panel->bus->dev;
	u32 wanted = AUXLCD_ANY_NUMBER;
	int ret;

	ret = auxlcd_read_number(dev, &wanted);
	if (ret)
		return ret;

	ret = wanted == AUXLCD_ANY_NUMBER ? -EBUSY : auxlcd_reserve(panel, wanted);
	for (unsigned int number = 0; number < AUXLCD_MAX_PANELS && ret == -EBUSY; number++)
		if (!auxlcd_is_asked_for(number))
			ret = auxlcd_reserve(panel, number);
	if (ret)
		return ret;

	if (wanted != AUXLCD_ANY_NUMBER && wanted != panel->number)
		dev_warn(dev, "lcd%u is taken, so this panel is lcd%u\n", wanted, panel->number);

	ret = devm_add_action_or_reset(dev, auxlcd_free_number, panel);
	if (ret)
		return ret;

	return dev_set_name(&panel->dev, "lcd%u", panel->number);
}

/* Says whether auxlcd_get_first_panel() may return the panel. */
void auxlcd_list_panel(struct auxlcd_panel *panel, bool listed)
{
	if (listed)
		xa_set_mark(&auxlcd_panels, panel->number, AUXLCD_LISTED);
	else
		xa_clear_mark(&auxlcd_panels, panel->number, AUXLCD_LISTED);
}
