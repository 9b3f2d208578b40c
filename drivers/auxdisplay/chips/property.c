// SPDX-License-Identifier: GPL-2.0
/*
 * Numeric device properties. A bad one is named in one line of the log.
 */
#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "chip.h"

int auxlcd_read_required(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s is missing, or is not a number\n", name);

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be %u to %u\n",
				     name, *value, min, max);

	return 0;
}

/* Leaves the default in @value if there is no such property. */
int auxlcd_read_optional(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	return auxlcd_read_required(dev, name, min, max, value);
}
EXPORT_SYMBOL_GPL(auxlcd_read_optional);
