// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7920's serial interface. A sync byte selects instructions or data, and
 * each byte then travels as two. The clock is slowed until a byte's sixteen
 * bits take as long as the one before needs, so a whole frame goes out in a
 * transfer or two, with the CPU asleep.
 *
 * This counts on a byte being shifted in while the one before executes, which
 * the datasheet neither promises nor forbids.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../devices/register.h"
#include "spi-select.h"

#define SYNC			0xf8
#define SYNC_DATA		BIT(1)

#define ST7920_BYTE_CLOCKS	16
#define ST7920_INSN_BYTES	3	/* with a sync byte */
#define ST7920_MAX_HZ		1600000
/* A wait that needs a slower clock ends the message, and is slept. */
#define ST7920_MIN_HZ		50000

/* Each of these keeps an allocation under 2 KiB. */
#define ST7920_BUFFER_BYTES	1792
#define ST7920_TRANSFERS	10

/**
 * struct st7920_spi - the way to one controller; the core serialises all access
 * @bus: the common part
 * @spi: the device
 * @min_hz: the slowest clock to ask for
 * @max_hz: the fastest
 * @ready_at: when the controller is done with the last message
 * @buffer: the bytes of a message, allocated apart for the sake of DMA
 * @capacity: how many of them the SPI controller can take
 * @transfers: the parts of a message, one for each change of clock
 */
struct st7920_spi {
	struct auxlcd_bus bus;
	struct spi_device *spi;
	u32 min_hz;
	u32 max_hz;
	ktime_t ready_at;
	u8 *buffer;
	size_t capacity;
	struct spi_transfer transfers[ST7920_TRANSFERS];
};

/* The clock at which the byte after @insn is complete no sooner than it may be */
static u32 st7920_spi_pace(const struct st7920_spi *st, struct auxlcd_insn insn)
{
	return min_t(u32, st->max_hz, ST7920_BYTE_CLOCKS * (u32)USEC_PER_SEC / insn.wait_us);
}

/* Fills the buffer and @message with as many of @insns as fit, and returns how many. */
static unsigned int st7920_spi_encode(struct st7920_spi *st, struct spi_message *message,
				      const struct auxlcd_insn *insns, unsigned int count)
{
	unsigned int i, transfers = 0;
	struct spi_transfer *transfer = NULL;
	u8 *next = st->buffer;

	for (i = 0; i < count && next + ST7920_INSN_BYTES <= st->buffer + st->capacity; i++) {
		/* The first byte is paced by sleeping, so it may share the second's clock. */
		u32 hz = i ? st7920_spi_pace(st, insns[i - 1]) :
			     max(st7920_spi_pace(st, insns[0]), st->min_hz);

		if (!transfer || transfer->speed_hz != hz) {
			if (hz < st->min_hz || transfers == ST7920_TRANSFERS)
				break;

			transfer = &st->transfers[transfers++];
			*transfer = (struct spi_transfer) { .tx_buf = next, .speed_hz = hz };
			spi_message_add_tail(transfer, message);
		}

		if (!i || insns[i].data != insns[i - 1].data)
			*next++ = SYNC | (insns[i].data ? SYNC_DATA : 0);
		*next++ = insns[i].byte & 0xf0;
		*next++ = insns[i].byte << 4;
		transfer->len = next - (const u8 *)transfer->tx_buf;
	}

	return i;
}

static int st7920_spi_send(struct auxlcd_bus *bus, const struct auxlcd_insn *insns,
			   unsigned int count)
{
	struct st7920_spi *st = container_of(bus, struct st7920_spi, bus);
	struct spi_message message;
	unsigned int sent, lead_us;
	int ret = 0;

	for (; count && !ret; insns += sent, count -= sent) {
		spi_message_init(&message);
		sent = st7920_spi_encode(st, &message, insns, count);

		lead_us = ST7920_BYTE_CLOCKS * (u32)USEC_PER_SEC / st->transfers[0].speed_hz;
		auxlcd_sleep_until(ktime_sub_us(st->ready_at, lead_us));
		ret = spi_sync(st->spi, &message);
		st->ready_at = ktime_add_us(ktime_get(), insns[sent - 1].wait_us);
	}

	return ret;
}

static const struct auxlcd_bus_ops st7920_spi_ops = {
	.send = st7920_spi_send,
};

static int st7920_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	u32 max_hz = ST7920_MAX_HZ;
	struct st7920_spi *st;
	int ret;

	ret = auxlcd_read_optional(dev, "spi-max-frequency", 1, ST7920_MAX_HZ, &max_hz);
	if (ret)
		return ret;

	st = devm_kzalloc(dev, sizeof(*st), GFP_KERNEL);
	if (!st)
		return -ENOMEM;

	st->capacity = min_t(size_t, ST7920_BUFFER_BYTES, spi_max_transfer_size(spi));
	if (st->capacity < ST7920_INSN_BYTES)
		return dev_err_probe(dev, -EOPNOTSUPP, "the SPI controller cannot send 3 bytes\n");

	st->buffer = devm_kmalloc(dev, st->capacity, GFP_KERNEL);
	if (!st->buffer)
		return -ENOMEM;

	ret = devm_auxlcd_spi_select(spi);
	if (ret)
		return ret;

	st->spi = spi;
	st->max_hz = min_not_zero(max_hz, spi->max_speed_hz);
	st->min_hz = min(st->max_hz, max_t(u32, ST7920_MIN_HZ, spi->controller->min_speed_hz));

	st->bus.dev = dev;
	st->bus.controller = device_get_match_data(dev);
	st->bus.ops = &st7920_spi_ops;
	/* To break a run takes two sync bytes. */
	st->bus.wiring.byte_us = ST7920_BYTE_CLOCKS * (u32)USEC_PER_SEC / st->max_hz;
	st->bus.wiring.turn_us = st->bus.wiring.byte_us;
	st->bus.advice = "the SPI transfer failed: check the SPI controller's own messages";

	return devm_auxlcd_register(&st->bus);
}

static void st7920_spi_shutdown(struct spi_device *spi)
{
	auxlcd_shutdown(&spi->dev);
}

static const struct of_device_id st7920_spi_of_match[] = {
	{ .compatible = "sitronix,st7920", .data = &auxlcd_st7920 },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_spi_of_match);

static const struct spi_device_id st7920_spi_ids[] = {
	{ .name = "st7920" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7920_spi_ids);

static struct spi_driver st7920_spi_driver = {
	.driver = {
		.name = "auxlcd-st7920-spi",
		.of_match_table = st7920_spi_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.id_table = st7920_spi_ids,
	.probe = st7920_spi_probe,
	.shutdown = st7920_spi_shutdown,
};
module_spi_driver(st7920_spi_driver);

MODULE_DESCRIPTION("ST7920 panels on SPI");
AUXLCD_IMPORT_NS();
MODULE_LICENSE("GPL");
