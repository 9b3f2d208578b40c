// SPDX-License-Identifier: GPL-2.0
/* The suites in this folder register themselves; this names their module. */

#include <linux/module.h>

MODULE_DESCRIPTION("KUnit tests for auxlcd");
MODULE_LICENSE("GPL");
