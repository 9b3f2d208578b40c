# SPDX-License-Identifier: GPL-2.0
# What core/compat.h cannot find out with the preprocessor. Each difference is
# looked for in the kernel's headers, since a version number misses backports.

# $(call auxlcd-feature,MACRO,header,word): define MACRO if the header has that word.
auxlcd-feature = $(if $(shell grep -lw $(3) $(srctree)/include/$(2)),-D$(1))

auxlcd-features := $(call auxlcd-feature,AUXLCD_HAS_I2C_PROBE_NEW,linux/i2c.h,probe_new)

ccflags-y += $(auxlcd-features)
