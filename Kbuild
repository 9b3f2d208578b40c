# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree nothing reads the Kconfig, so build each bus that the kernel has.
export CONFIG_AUXLCD := m
export CONFIG_AUXLCD_KEYS := $(if $(and $(CONFIG_GPIOLIB),$(CONFIG_INPUT)),m)
export CONFIG_AUXLCD_MCP23008 := $(if $(CONFIG_I2C),m)
export CONFIG_AUXLCD_PARALLEL := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_AUXLCD_PCF8574 := $(if $(CONFIG_I2C),m)
export CONFIG_AUXLCD_ST7032_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_AUXLCD_ST7036_SPI := $(if $(CONFIG_GPIOLIB),$(if $(CONFIG_SPI_MASTER),m))
export CONFIG_AUXLCD_ST7920_SPI := $(if $(CONFIG_SPI_MASTER),m)

obj-m += drivers/auxdisplay/
