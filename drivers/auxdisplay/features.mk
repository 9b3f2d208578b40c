# SPDX-License-Identifier: GPL-2.0
# What core/compat.h cannot find out with the preprocessor. Each difference is
# looked for in the kernel's headers, since a version number misses backports.

# $(call auxlcd-has,header,word): not empty if the header has that word.
auxlcd-has = $(shell grep -lwF '$(2)' $(srctree)/include/linux/$(1))

ccflags-y += $(if $(call auxlcd-has,i2c.h,probe_new),-DAUXLCD_HAS_I2C_PROBE_NEW)
ccflags-y += $(if $(call auxlcd-has,fs.h,copy_splice_read),-DAUXLCD_HAS_COPY_SPLICE_READ)
ccflags-y += $(if $(call auxlcd-has,tty_driver.h,ssize_t),-DAUXLCD_HAS_TTY_SSIZE_T)
ccflags-y += $(if $(call auxlcd-has,spi/spi.h,spi_get_csgpiod),-DAUXLCD_HAS_SPI_GET_CSGPIOD)

# The namespace of the exports is a bare word in older kernels, and a string in newer ones.
auxlcd-bare-word := __stringify(DEFAULT_SYMBOL_NAMESPACE)
auxlcd-namespace := $(if $(call auxlcd-has,export.h,$(auxlcd-bare-word)),AUXLCD,'"AUXLCD"')
ccflags-y += -DDEFAULT_SYMBOL_NAMESPACE=$(auxlcd-namespace)
