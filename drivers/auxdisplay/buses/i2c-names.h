/* SPDX-License-Identifier: GPL-2.0 */
/*
 * I2C panels that no device tree describes. A device that is created through
 * new_device has only a name, so each name stands for a set of properties.
 */
#ifndef AUXLCD_I2C_NAMES_H
#define AUXLCD_I2C_NAMES_H

#include <linux/build_bug.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "../chips/chip.h"

/**
 * struct auxlcd_i2c_name - what a name stands for
 * @controller: what a compatible string would have chosen
 * @width: the panel's display-width-chars
 * @height: its display-height-chars
 * @properties: optional. Whatever else its node would have held, then an empty entry.
 */
struct auxlcd_i2c_name {
	const struct auxlcd_controller *controller;
	u32 width;
	u32 height;
	const struct property_entry *properties;
};

/* An entry of a driver's id table. An array of further properties may follow the size. */
#define AUXLCD_I2C_NAME(text, chip, ...) {						\
	.name = text,									\
	.driver_data = (kernel_ulong_t)&(const struct auxlcd_i2c_name) {		\
		&(chip), __VA_ARGS__							\
	} + BUILD_BUG_ON_ZERO(sizeof(text) > I2C_NAME_SIZE),				\
}

/* The same, with a name such as "prefix-20x4" */
#define AUXLCD_I2C_SIZE(prefix, chip, width, height, ...) \
	AUXLCD_I2C_NAME(prefix "-" #width "x" #height, chip, width, height, __VA_ARGS__)

/* For a controller that must know its supply; the default is 3.3 V. */
static const struct property_entry auxlcd_i2c_5v[] __maybe_unused = {
	PROPERTY_ENTRY_U32("auxlcd,supply-microvolt", 5000000),
	{ }
};

static const struct property_entry auxlcd_i2c_split_row[] __maybe_unused = {
	PROPERTY_ENTRY_BOOL("auxlcd,split-row"),
	{ }
};

static inline struct property_entry *
devm_auxlcd_i2c_list_properties(struct device *dev, const struct auxlcd_i2c_name *name)
{
	struct property_entry *list;
	unsigned int i, count = 0;

	while (name->properties && name->properties[count].name)
		count++;

	/* With room for the size, and for the empty entry at the end */
	list = devm_kcalloc(dev, count + 3, sizeof(*list), GFP_KERNEL);
	if (!list)
		return NULL;

	for (i = 0; i < count; i++)
		list[i] = name->properties[i];
	list[count] = PROPERTY_ENTRY_U32("display-width-chars", name->width);
	list[count + 1] = PROPERTY_ENTRY_U32("display-height-chars", name->height);

	return list;
}

static inline void auxlcd_i2c_remove_properties(void *dev)
{
	device_remove_software_node(dev);
}

/* For a device with no compatible string: sets @controller, and adds the name's properties. */
static inline int devm_auxlcd_i2c_read_name(struct i2c_client *client,
					    const struct auxlcd_controller **controller)
{
	struct device *dev = &client->dev;
	const struct auxlcd_i2c_name *name;
	const struct i2c_device_id *id;
	struct software_node *node;
	int ret;

	id = i2c_match_id(to_i2c_driver(dev->driver)->id_table, client);
	if (!id || !id->driver_data)
		return dev_err_probe(dev, -EINVAL,
				     "no panel is called %s: modinfo lists the names, after \"i2c:\"\n",
				     client->name);

	name = (const struct auxlcd_i2c_name *)id->driver_data;
	*controller = name->controller;

	/* Whoever created the device may have described it too. */
	if (device_property_present(dev, "display-width-chars"))
		return 0;

	/* A managed node would be put twice, since the I2C core removes any that it finds. */
	node = devm_kzalloc(dev, sizeof(*node), GFP_KERNEL);
	if (!node)
		return -ENOMEM;

	node->properties = devm_auxlcd_i2c_list_properties(dev, name);
	if (!node->properties)
		return -ENOMEM;

	ret = device_add_software_node(dev, node);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the properties of %s\n", client->name);

	return devm_add_action_or_reset(dev, auxlcd_i2c_remove_properties, dev);
}

#endif
