// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7920's serial interface. A sync byte selects instructions or data, and
 * each byte then travels as two. The clock is slowed until a byte's sixteen
 * bits take as long as the one before needs, so a whole frame goes out in a
 * transfer or two, with the CPU asleep.
 *
 * This counts on a byte being shifted in while the one before executes. The
 * datasheet asks the host to wait, but other drivers overlap the two as well.
 *
 * Some SPI controllers run faster than they are asked to, and spi-gpio ignores
 * the rate altogether. So each rate is timed before it is relied on, and so is
 * every message. If one is too quick, bytes go singly with a sleep between.
 */
#include <linux/math64.h>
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

/* A rate is timed for so long, and twice, since being preempted would hide a fast clock. */
#define ST7920_TRIAL_MS		10
#define ST7920_TRIALS		2
#define ST7920_KNOWN_RATES	4

/* Each of these keeps an allocation under 2 KiB. */
#define ST7920_BUFFER_BYTES	1792
#define ST7920_TRANSFERS	10

/**
 * struct st7920_spi - the way to one controller; the core serialises all access
 * @bus: the common part
 * @spi: the device
 * @min_hz: the slowest clock to ask for
 * @max_hz: the fastest
 * @clock_paces: the clock has never been faster than was asked
 * @known_hz: the last rates that were timed, the latest first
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
	bool clock_paces;
	u32 known_hz[ST7920_KNOWN_RATES];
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

		/* Half the fastest clock leaves room for a controller that overshoots. */
		if (!st->clock_paces)
			hz = max(st->max_hz / 2, st->min_hz);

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

/* Sends a message, and stops relying on the clock if it was over too soon. */
static int st7920_spi_sync(struct st7920_spi *st, struct spi_message *message)
{
	struct spi_transfer *transfer;
	ktime_t due = ktime_get();
	int ret;

	list_for_each_entry(transfer, &message->transfers, transfer_list)
		due += div_u64((u64)transfer->len * BITS_PER_BYTE * NSEC_PER_SEC,
			       transfer->speed_hz);

	ret = spi_sync(st->spi, message);
	if (!ret && ktime_get() < due)
		st->clock_paces = false;

	return ret;
}

/* Times a run of sync bytes, which hold nothing for the controller to execute. */
static int st7920_spi_try_rate(struct st7920_spi *st, u32 hz)
{
	struct spi_transfer transfer = { .tx_buf = st->buffer, .speed_hz = hz };
	struct spi_message message;
	unsigned int i;
	int ret;

	for (i = 0; i < ST7920_KNOWN_RATES; i++)
		if (st->known_hz[i] == hz)
			return 0;

	transfer.len = clamp_t(size_t, hz * ST7920_TRIAL_MS / (BITS_PER_BYTE * MSEC_PER_SEC), 1,
			       st->capacity);
	memset(st->buffer, SYNC, transfer.len);
	auxlcd_sleep_until(st->ready_at);

	for (i = 0; i < ST7920_TRIALS; i++) {
		spi_message_init_with_transfers(&message, &transfer, 1);
		ret = st7920_spi_sync(st, &message);
		if (ret)
			return ret;
	}

	/* A driver that names no rate at all toggles pins at the CPU's changing pace. */
	if (!transfer.effective_speed_hz && !st->spi->controller->max_speed_hz)
		st->clock_paces = false;

	memmove(st->known_hz + 1, st->known_hz, sizeof(st->known_hz) - sizeof(hz));
	st->known_hz[0] = hz;

	return 0;
}

static int st7920_spi_try_rates(struct st7920_spi *st, const struct auxlcd_insn *insns,
				unsigned int count)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < count && st->clock_paces && !ret; i++) {
		if (i && insns[i].wait_us == insns[i - 1].wait_us)
			continue;
		if (st7920_spi_pace(st, insns[i]) >= st->min_hz)
			ret = st7920_spi_try_rate(st, st7920_spi_pace(st, insns[i]));
	}

	return ret;
}

static int st7920_spi_send(struct auxlcd_bus *bus, const struct auxlcd_insn *insns,
			   unsigned int count)
{
	struct st7920_spi *st = container_of(bus, struct st7920_spi, bus);
	struct spi_message message;
	unsigned int sent;
	int ret;

	ret = st7920_spi_try_rates(st, insns, count);
	for (; count && !ret; insns += sent, count -= sent) {
		bool paced = st->clock_paces;
		unsigned int lead_us = 0;

		spi_message_init(&message);
		sent = st7920_spi_encode(st, &message, insns, paced ? count : 1);

		/* The first byte may shift in early, at a rate that has been timed. */
		if (paced && st7920_spi_pace(st, *insns) >= st->min_hz)
			lead_us = ST7920_BYTE_CLOCKS * (u32)USEC_PER_SEC / st->transfers->speed_hz;
		auxlcd_sleep_until(ktime_sub_us(st->ready_at, lead_us));
		ret = st7920_spi_sync(st, &message);
		st->ready_at = ktime_add_us(ktime_get(), insns[sent - 1].wait_us);

		/* The controller may have missed any of those bytes. */
		if (paced && !st->clock_paces)
			ret = -EAGAIN;
	}

	return ret;
}

static const struct auxlcd_bus_ops st7920_spi_ops = {
	.send = st7920_spi_send,
};

static int st7920_spi_probe(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);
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
	st->clock_paces = true;
	st->max_hz = min_not_zero(max_hz, spi->max_speed_hz);
	st->min_hz = min(st->max_hz, max_t(u32, ST7920_MIN_HZ, spi->controller->min_speed_hz));

	st->bus.dev = dev;
	st->bus.controller = device_get_match_data(dev);
	if (!st->bus.controller && id)
		st->bus.controller = (const void *)id->driver_data;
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
	{ .name = "st7920", .driver_data = (kernel_ulong_t)&auxlcd_st7920 },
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
