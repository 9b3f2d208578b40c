/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every difference between the kernels that the drivers build for.
 */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/backlight.h>
#include <linux/fb.h>

/* The backlight class borrowed the framebuffer's constants before 6.11. */
#ifndef BACKLIGHT_POWER_ON
#define BACKLIGHT_POWER_ON	FB_BLANK_UNBLANK
#endif

/* The member of &struct i2c_driver for a probe with one argument: "probe" since 6.3. */
#ifdef AUXLCD_HAS_I2C_PROBE_NEW
#define AUXLCD_I2C_PROBE	probe_new
#else
#define AUXLCD_I2C_PROBE	probe
#endif

/* An SPI device's chip select had no accessors before 6.3. */
#ifndef AUXLCD_HAS_SPI_GET_CSGPIOD
#define spi_get_chipselect(spi, index)		((&(spi)->chip_select)[index])
#define spi_get_csgpiod(spi, index)		((&(spi)->cs_gpiod)[index])
#define spi_set_csgpiod(spi, index, line)	(spi_get_csgpiod(spi, index) = (line))
#endif

/* MODULE_IMPORT_NS() takes a bare word before 6.13, and a string since. */
#define AUXLCD_IMPORT_NS()	MODULE_INFO(import_ns, "AUXLCD")

/* The helper for splicing from a file that has only read_iter() got its name in 6.5. */
#ifdef AUXLCD_HAS_COPY_SPLICE_READ
#define AUXLCD_COPY_SPLICE_READ	copy_splice_read
#else
#define AUXLCD_COPY_SPLICE_READ	generic_file_splice_read
#endif

/* A tty's write() counted its bytes in an int before 6.6. */
#ifdef AUXLCD_HAS_TTY_SSIZE_T
#define AUXLCD_TTY_LENGTH	size_t
#define AUXLCD_TTY_WRITTEN	ssize_t
#else
#define AUXLCD_TTY_LENGTH	int
#define AUXLCD_TTY_WRITTEN	int
#endif

#endif
