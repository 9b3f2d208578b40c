/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_REGISTER_H
#define AUXLCD_REGISTER_H

#include "../core/bus.h"
#include "../core/compat.h"

int devm_auxlcd_register(struct auxlcd_bus *bus);
void auxlcd_shutdown(struct device *dev);

#endif
