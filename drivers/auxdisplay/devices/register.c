// SPDX-License-Identifier: GPL-2.0
/*
 * Gives a panel its devices when a bus finds it, and the module its class.
 */
#include <linux/fs.h>
#include <linux/module.h>

#include "devices.h"
#include "register.h"

static dev_t auxlcd_first_devt;

static struct class auxlcd_class = {
	.name = AUXLCD_NAME,
	.dev_groups = auxlcd_groups,
};

static int devm_auxlcd_add_devices(struct auxlcd_panel *panel)
{
	int ret;

	ret = devm_auxlcd_reserve_number(panel);
	if (ret)
		return ret;

	panel->dev.class = &auxlcd_class;
	panel->dev.devt = auxlcd_first_devt + panel->number;
	scoped_guard(mutex, &panel->lock)
		auxlcd_greet(panel);

	ret = devm_auxlcd_add_chardev(panel);
	if (ret)
		return ret;

	ret = devm_auxlcd_add_backlight(panel);
	if (ret)
		return ret;

	return devm_auxlcd_add_framebuffer(panel);
}

static void auxlcd_stop(void *panel)
{
	auxlcd_worker_stop(panel, AUXLCD_GONE);
}

/**
 * devm_auxlcd_register() - make a panel of a device on a bus
 * @bus: the way to the controller; it must last as long as the binding
 *
 * The panel need not answer yet: the worker keeps trying.
 *
 * Return: 0, or an error, of which the log then has the cause.
 */
int devm_auxlcd_register(struct auxlcd_bus *bus)
{
	struct auxlcd_panel *panel;
	int ret;

	if (!bus->controller)
		return dev_err_probe(bus->dev, -ENODEV, "its name matches no controller\n");

	panel = devm_auxlcd_panel_create(bus);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	ret = devm_auxlcd_unifont_init(panel);
	if (ret)
		return ret;

	ret = devm_auxlcd_add_devices(panel);
	if (ret) {
		/* Someone may have opened it already. */
		auxlcd_stop(panel);
		return ret;
	}

	auxlcd_worker_start(panel);

	/* Unbinding stops the worker first, so the glass keeps its content when fbcon leaves. */
	ret = devm_add_action_or_reset(bus->dev, auxlcd_stop, panel);
	if (ret)
		return ret;

	/* Only the tty goes before that, so that what it has buffered is still sent. */
	return devm_auxlcd_add_tty(panel);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_register);

/**
 * auxlcd_shutdown() - send what has been written, and do what on_shutdown says
 * @dev: a device that devm_auxlcd_register() took
 */
void auxlcd_shutdown(struct device *dev)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);

	scoped_guard(mutex, &panel->lock)
		panel->shutting_down = true;
	auxlcd_stop(panel);
}
EXPORT_SYMBOL_GPL(auxlcd_shutdown);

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

	ret = auxlcd_tty_driver_register();
	if (ret)
		goto unregister_class;

	return 0;

unregister_class:
	class_unregister(&auxlcd_class);
free_region:
	unregister_chrdev_region(auxlcd_first_devt, AUXLCD_MAX_PANELS);
destroy_workqueue:
	auxlcd_workqueue_destroy();
	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	auxlcd_tty_driver_unregister();
	class_unregister(&auxlcd_class);
	unregister_chrdev_region(auxlcd_first_devt, AUXLCD_MAX_PANELS);
	auxlcd_workqueue_destroy();
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("Core of the drivers for HD44780, ST7032 and ST7920 panels");
MODULE_LICENSE("GPL");
