/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_PROPERTY_H
#define AUXLCD_PROPERTY_H

#include <linux/types.h>

struct device;

int auxlcd_read_required(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int auxlcd_read_optional(struct device *dev, const char *name, u32 min, u32 max, u32 *value);

#endif
