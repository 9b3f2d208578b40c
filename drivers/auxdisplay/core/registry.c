// SPDX-License-Identifier: GPL-2.0
/*
 * The set of panels: their class and numbers, and /dev/lcd for the first.
 */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/xarray.h>

#include "panel.h"

static dev_t auxlcd_first_devt;

static struct class auxlcd_class = {
	.name = AUXLCD_NAME,
	.dev_groups = auxlcd_groups,
};

/* By number. An entry is reserved during probe, and filled once the panel can be opened. */
static DEFINE_XARRAY(auxlcd_panels);

/* Protects the two below. Opening /dev/lcd must not need it, as misc's lock nests inside. */
static DEFINE_MUTEX(auxlcd_charlcd_lock);
static bool auxlcd_has_charlcd;
static struct miscdevice auxlcd_charlcd = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &auxlcd_charlcd_fops,
};

/* Returns the lowest-numbered panel with a reference to its device, or NULL. */
struct auxlcd_panel *auxlcd_get_first_panel(void)
{
	struct auxlcd_panel *panel;
	unsigned long number = 0;

	xa_lock(&auxlcd_panels);
	panel = xa_find(&auxlcd_panels, &number, ULONG_MAX, XA_PRESENT);
	if (panel)
		get_device(&panel->dev);
	xa_unlock(&auxlcd_panels);

	return panel;
}

/* /dev/lcd is there while any panel is, unless another driver has it. */
static void auxlcd_update_charlcd(void)
{
	unsigned long number = 0;
	bool wanted;

	guard(mutex)(&auxlcd_charlcd_lock);
	wanted = xa_find(&auxlcd_panels, &number, ULONG_MAX, XA_PRESENT);

	if (wanted && !auxlcd_has_charlcd) {
		auxlcd_has_charlcd = !misc_register(&auxlcd_charlcd);
	} else if (!wanted && auxlcd_has_charlcd) {
		misc_deregister(&auxlcd_charlcd);
		auxlcd_has_charlcd = false;
	}
}

/* Unlike of_alias_get_id(), this sees aliases that an overlay added after boot. */
static struct device_node *auxlcd_get_aliased_node(unsigned int number)
{
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%u", number);

	return of_find_node_by_path(alias);
}

/* Reserves the number of the device's alias, or else one that no alias claims. */
static int auxlcd_reserve(struct device *dev, bool by_alias)
{
	unsigned int number;

	for (number = 0; number < AUXLCD_MAX_PANELS; number++) {
		struct device_node *node = auxlcd_get_aliased_node(number);
		bool fits = by_alias ? node && node == dev_of_node(dev) :
				       !node || !of_device_is_available(node);
		int ret;

		of_node_put(node);
		if (!fits)
			continue;

		ret = xa_insert(&auxlcd_panels, number, NULL, GFP_KERNEL);
		if (ret != -EBUSY)
			return ret ?: number;
	}

	return -EBUSY;
}

static void auxlcd_free_number(void *data)
{
	struct auxlcd_panel *panel = data;

	xa_erase(&auxlcd_panels, panel->number);
	auxlcd_update_charlcd();
}

int devm_auxlcd_reserve_number(struct auxlcd_panel *panel)
{
	struct device *dev = panel->bus->dev;
	int number;

	number = auxlcd_reserve(dev, true);
	if (number == -EBUSY)
		number = auxlcd_reserve(dev, false);
	if (number < 0)
		return number;

	panel->number = number;

	return devm_add_action_or_reset(dev, auxlcd_free_number, panel) ?:
	       dev_set_name(&panel->dev, "lcd%d", number);
}

static void auxlcd_unpublish(void *data)
{
	struct auxlcd_panel *panel = data;

	cdev_device_del(&panel->cdev, &panel->dev);
}

/* Adds /dev/lcdN and its folder in sysfs, and perhaps /dev/lcd. */
int devm_auxlcd_publish(struct auxlcd_panel *panel)
{
	int ret;

	panel->dev.class = &auxlcd_class;
	panel->dev.devt = auxlcd_first_devt + panel->number;
	cdev_init(&panel->cdev, &auxlcd_terminal_fops);
	panel->cdev.owner = THIS_MODULE;

	ret = cdev_device_add(&panel->cdev, &panel->dev) ?:
	      devm_add_action_or_reset(panel->bus->dev, auxlcd_unpublish, panel) ?:
	      xa_err(xa_store(&auxlcd_panels, panel->number, panel, GFP_KERNEL));
	if (ret)
		return ret;

	auxlcd_update_charlcd();

	return 0;
}

static int __init auxlcd_init(void)
{
	int ret;

	ret = auxlcd_workqueue_create();
	if (ret)
		return ret;

	ret = alloc_chrdev_region(&auxlcd_first_devt, 0, AUXLCD_MAX_PANELS, AUXLCD_NAME);
	if (ret)
		goto destroy_workqueue;

	ret = class_register(&auxlcd_class);
	if (ret)
		goto free_region;

	return 0;

free_region:
	unregister_chrdev_region(auxlcd_first_devt, AUXLCD_MAX_PANELS);
destroy_workqueue:
	auxlcd_workqueue_destroy();
	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	class_unregister(&auxlcd_class);
	unregister_chrdev_region(auxlcd_first_devt, AUXLCD_MAX_PANELS);
	auxlcd_workqueue_destroy();
	xa_destroy(&auxlcd_panels);
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("Core of the drivers for HD44780, ST7032 and ST7920 panels");
MODULE_LICENSE("GPL");
