// SPDX-License-Identifier: GPL-2.0
/*
 * The N of each panel's lcdN.
 */
#include <linux/of.h>
#include <linux/xarray.h>

#include "devices.h"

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

/* Reserves the number of the device's alias, or else one that no alias claims. */
static int auxlcd_reserve(struct auxlcd_panel *panel, bool by_alias)
{
	unsigned int number;

	for (number = 0; number < AUXLCD_MAX_PANELS; number++) {
		struct device_node *node = auxlcd_get_aliased_node(number);
		bool fits = by_alias ? node && node == dev_of_node(panel->bus->dev) :
				       !node || !of_device_is_available(node);
		int ret;

		of_node_put(node);
		if (!fits)
			continue;

		ret = xa_insert(&auxlcd_panels, number, panel, GFP_KERNEL);
		if (ret != -EBUSY)
			return ret ?: number;
	}

	return -EBUSY;
}

static void auxlcd_free_number(void *data)
{
	struct auxlcd_panel *panel = data;

	xa_erase(&auxlcd_panels, panel->number);
}

int devm_auxlcd_reserve_number(struct auxlcd_panel *panel)
{
	struct device *dev = panel->bus->dev;
	int number, ret;

	number = auxlcd_reserve(panel, true);
	if (number == -EBUSY)
		number = auxlcd_reserve(panel, false);
	if (number < 0)
		return number;

	panel->number = number;

	ret = devm_add_action_or_reset(dev, auxlcd_free_number, panel);
	if (ret)
		return ret;

	return dev_set_name(&panel->dev, "lcd%d", number);
}

/* Says whether auxlcd_get_first_panel() may return the panel. */
void auxlcd_list_panel(struct auxlcd_panel *panel, bool listed)
{
	if (listed)
		xa_set_mark(&auxlcd_panels, panel->number, AUXLCD_LISTED);
	else
		xa_clear_mark(&auxlcd_panels, panel->number, AUXLCD_LISTED);
}
