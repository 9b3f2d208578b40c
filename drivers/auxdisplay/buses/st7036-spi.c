// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7036's serial interface: plain bytes on SPI, and a GPIO line that tells
 * instructions from data. Each byte is a message of its own, with a sleep before
 * it, so nothing depends on the SPI controller keeping to its rate.
 */
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../devices/register.h"

#define ST7036_MAX_HZ		3125000
/* RS must hold for 250 ns after the last clock, and chip select for 350. */
#define ST7036_HOLD_NS		500
/* Roughly what a message costs besides its clocks, which decides the size of a slice */
#define ST7036_MESSAGE_US	15

/**
 * struct st7036_spi - the way to one controller; the core serialises all access
 * @bus: the common part
 * @spi: the device
 * @rs: register select
 * @hz: the clock to ask for
 * @ready_at: when the controller is done with the last byte
 * @byte: the byte that is being sent, allocated apart for the sake of DMA
 */
struct st7036_spi {
	struct auxlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;
	u32 hz;
	ktime_t ready_at;
	u8 *byte;
};

/* Unlike gpiod_set_value_cansleep() on older kernels, this can report a failure. */
static int st7036_spi_set_rs(struct st7036_spi *st, unsigned long level)
{
	return gpiod_set_array_value_cansleep(1, &st->rs, NULL, &level);
}

static int st7036_spi_send_byte(struct st7036_spi *st, struct auxlcd_insn insn)
{
	struct spi_transfer transfer = {
		.tx_buf = st->byte,
		.len = 1,
		.speed_hz = st->hz,
		.delay = { ST7036_HOLD_NS, SPI_DELAY_UNIT_NSECS },
	};
	int ret;

	*st->byte = insn.byte;
	auxlcd_sleep_until(st->ready_at);
	ret = spi_sync_transfer(st->spi, &transfer, 1);
	st->ready_at = ktime_add_us(ktime_get(), insn.wait_us);

	return ret;
}

static int st7036_spi_send(struct auxlcd_bus *bus, const struct auxlcd_insn *insns,
			   unsigned int count)
{
	struct st7036_spi *st = container_of(bus, struct st7036_spi, bus);
	unsigned int i;
	int ret;

	for (i = 0; i < count; i++) {
		if (!i || insns[i].data != insns[i - 1].data) {
			ret = st7036_spi_set_rs(st, insns[i].data);
			if (ret)
				return ret;
		}

		ret = st7036_spi_send_byte(st, insns[i]);
		if (ret)
			return ret;
	}

	return 0;
}

/* A high line would feed the panel through its protection diodes. */
static void st7036_spi_park(struct auxlcd_bus *bus)
{
	st7036_spi_set_rs(container_of(bus, struct st7036_spi, bus), 0);
}

static const struct auxlcd_bus_ops st7036_spi_ops = {
	.send = st7036_spi_send,
	.park = st7036_spi_park,
};

static int st7036_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	const struct auxlcd_controller *controller = device_get_match_data(dev);
	u32 max_hz = ST7036_MAX_HZ;
	struct st7036_spi *st;
	int ret;

	if (!controller)
		return -ENODEV;

	ret = auxlcd_read_optional(dev, "spi-max-frequency", 1, ST7036_MAX_HZ, &max_hz);
	if (ret)
		return ret;

	st = devm_kzalloc(dev, sizeof(*st), GFP_KERNEL);
	if (!st)
		return -ENOMEM;

	st->byte = devm_kmalloc(dev, 1, GFP_KERNEL);
	if (!st->byte)
		return -ENOMEM;

	st->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(st->rs))
		return dev_err_probe(dev, PTR_ERR(st->rs), "cannot get rs-gpios\n");

	st->spi = spi;
	st->hz = min_not_zero(max_hz, spi->max_speed_hz);

	st->bus.dev = dev;
	st->bus.controller = controller;
	st->bus.ops = &st7036_spi_ops;
	st->bus.wiring.byte_us = controller->timing.data_us + ST7036_MESSAGE_US +
				 BITS_PER_BYTE * (u32)USEC_PER_SEC / st->hz;
	st->bus.advice = "cannot send: check the SPI controller, and the chip that RS is on";

	return devm_auxlcd_register(&st->bus);
}

static void st7036_spi_shutdown(struct spi_device *spi)
{
	auxlcd_shutdown(&spi->dev);
}

static const struct of_device_id st7036_spi_of_match[] = {
	{ .compatible = "sitronix,st7036", .data = &auxlcd_st7036 },
	{ }
};
MODULE_DEVICE_TABLE(of, st7036_spi_of_match);

static const struct spi_device_id st7036_spi_ids[] = {
	{ .name = "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7036_spi_ids);

static struct spi_driver st7036_spi_driver = {
	.driver = {
		.name = "auxlcd-st7036-spi",
		.of_match_table = st7036_spi_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.id_table = st7036_spi_ids,
	.probe = st7036_spi_probe,
	.shutdown = st7036_spi_shutdown,
};
module_spi_driver(st7036_spi_driver);

MODULE_DESCRIPTION("ST7036 panels on SPI");
AUXLCD_IMPORT_NS();
MODULE_LICENSE("GPL");
