/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between kernel versions that the simulator meets. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/of.h>
#include <linux/version.h>

/* hex2bin() was in kernel.h before it had a header of its own. */
#if __has_include(<linux/hex.h>)
#include <linux/hex.h>
#endif

/* A GPIO chip's setters came to return errors. Pick the form that fits @op. */
#define lcdsim_gpio_setter(op, fallible, infallible) \
	_Generic(op, typeof(&(fallible)) : (fallible), default : (infallible))

#if KERNEL_VERSION(6, 11, 0) > LINUX_VERSION_CODE
#define LCDSIM_I2C_XFER master_xfer
#else
#define LCDSIM_I2C_XFER xfer
#endif

static inline int lcdsim_overlay_fdt_apply(const void *fdt, u32 size, int *id)
{
#if KERNEL_VERSION(6, 6, 0) > LINUX_VERSION_CODE
	return of_overlay_fdt_apply(fdt, size, id);
#else
	return of_overlay_fdt_apply(fdt, size, id, NULL);
#endif
}

#endif
