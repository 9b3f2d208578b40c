/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between kernel versions that the simulator meets. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/of.h>

/* hex2bin() has moved out of kernel.h. */
#if __has_include("linux/hex.h")
#include <linux/hex.h>
#endif

/* A GPIO chip's setters return an error since 6.17. */
static inline void *lcdsim_gpio_setter(struct gpio_chip *chip, void *fallible, void *infallible)
{
	return __builtin_types_compatible_p(typeof(chip->set(chip, 0, 0)), void) ? infallible :
										   fallible;
}

/* An overlay takes a base node since 6.6. */
static inline int lcdsim_overlay_fdt_apply(const void *fdt, u32 size, int *id)
{
	void *apply = of_overlay_fdt_apply;
	int (*without_base)(const void *fdt, u32 size, int *id) = apply;
	int (*with_base)(const void *fdt, u32 size, int *id, struct device_node *base) = apply;

	if (__same_type(&of_overlay_fdt_apply, without_base))
		return without_base(fdt, size, id);

	return with_base(fdt, size, id, NULL);
}

#endif
