/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every difference between the kernels that the drivers build for.
 */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/backlight.h>
#include <linux/fb.h>

#ifndef BACKLIGHT_POWER_ON
#define BACKLIGHT_POWER_ON	FB_BLANK_UNBLANK
#endif

#endif
