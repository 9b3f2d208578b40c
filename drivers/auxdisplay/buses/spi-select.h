/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chip select of a panel that an overlay added to a running SPI controller.
 *
 * A controller reads cs-gpios once, when it probes. A later overlay may name
 * another line, or make the same line active high, and the controller will not
 * notice. For a panel that was in the tree from the start, this changes nothing.
 */
#ifndef AUXLCD_SPI_SELECT_H
#define AUXLCD_SPI_SELECT_H

#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "../core/compat.h"

static inline void auxlcd_spi_restore_line(void *data)
{
	struct spi_device *spi = data;
	struct gpio_desc **lines = spi->controller->cs_gpiods;

	spi_set_csgpiod(spi, 0, lines ? lines[spi_get_chipselect(spi, 0)] : NULL);
}

/* Leaves the line inactive under its new polarity. */
static inline void auxlcd_spi_invert_line(void *line)
{
	gpiod_toggle_active_low(line);
	gpiod_set_value_cansleep(line, 0);
}

/* Makes the chip select what the device tree says, for as long as the panel is bound. */
static inline int devm_auxlcd_spi_select(struct spi_device *spi)
{
	struct device_node *bus = spi->controller->dev.of_node;
	struct device *dev = &spi->dev;
	struct gpio_desc *line;

	/* A controller that does not use cs-gpios has a chip select of its own. */
	if (!bus || !spi->controller->use_gpio_descriptors)
		return 0;

	/* This succeeds only for a line that the controller does not hold. */
	line = devm_fwnode_gpiod_get_index(dev, of_fwnode_handle(bus), "cs",
					   spi_get_chipselect(spi, 0), GPIOD_OUT_LOW,
					   dev_name(dev));
	if (!IS_ERR(line)) {
		spi_set_csgpiod(spi, 0, line);
		return devm_add_action_or_reset(dev, auxlcd_spi_restore_line, spi);
	}
	if (PTR_ERR(line) != -EBUSY && PTR_ERR(line) != -ENOENT)
		return dev_err_probe(dev, PTR_ERR(line), "cannot get cs-gpios\n");

	line = spi_get_csgpiod(spi, 0);
	if (!line || !(spi->mode & SPI_CS_HIGH) || !gpiod_is_active_low(line))
		return 0;

	auxlcd_spi_invert_line(line);

	return devm_add_action_or_reset(dev, auxlcd_spi_invert_line, line);
}

#endif
