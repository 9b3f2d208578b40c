/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Long I2C writes, in which the bus clock paces the controller.
 */
#ifndef AUXLCD_I2C_STREAM_H
#define AUXLCD_I2C_STREAM_H

#include <linux/i2c.h>
#include <linux/property.h>

#include "../devices/register.h"
#include "i2c-names.h"

/* Enough for a 16x2, and no more than 25 ms of a bus that others share */
#define AUXLCD_I2C_BYTES	256
/* A CP2112 refuses a longer write, and its driver does not declare that. */
#define AUXLCD_I2C_USB_BYTES	61

/**
 * struct auxlcd_i2c_stream - an I2C bus, and the write that is being gathered
 * @bus: the common part; the core serialises all access
 * @client: where it goes
 * @clock_ns: one period of the bus clock, at its shortest
 * @ready_at: when the controller is done with the write before
 * @capacity: the longest write that the adapter and @bytes allow
 * @length: bytes so far
 * @bytes: those bytes
 */
struct auxlcd_i2c_stream {
	struct auxlcd_bus bus;
	struct i2c_client *client;
	unsigned int clock_ns;
	ktime_t ready_at;
	unsigned int capacity;
	unsigned int length;
	u8 bytes[AUXLCD_I2C_BYTES];
};

/* @advice is what else to check if nothing answers. */
static inline int auxlcd_i2c_init(struct auxlcd_i2c_stream *stream, struct i2c_client *client,
				  unsigned int least_capacity, const char *advice)
{
	struct auxlcd_bus *bus = &stream->bus;
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	struct i2c_adapter *root = client->adapter;
	u32 hz = 0;
	int ret;

	/* Behind a multiplexer, the clock and the limits are those of the real adapter. */
	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	/* An adapter that no firmware describes is most likely on USB. */
	stream->client = client;
	stream->capacity = dev_fwnode(&root->dev) ? AUXLCD_I2C_BYTES : AUXLCD_I2C_USB_BYTES;
	if (quirks && quirks->max_write_len)
		stream->capacity = min_t(unsigned int, quirks->max_write_len, stream->capacity);

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) ||
	    stream->capacity < least_capacity)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot do plain I2C writes of %u bytes\n",
				     least_capacity);

	/* To guess a clock that is too fast costs time; too slow, and bytes are lost. */
	device_property_read_u32(&root->dev, "clock-frequency", &hz);
	stream->clock_ns = NSEC_PER_SEC / clamp_t(u32, hz ?: I2C_MAX_FAST_MODE_FREQ, 1000,
						  I2C_MAX_HIGH_SPEED_MODE_FREQ);

	bus->dev = &client->dev;
	bus->controller = device_get_match_data(bus->dev);
	if (!bus->controller) {
		ret = devm_auxlcd_i2c_read_name(client, &bus->controller);
		if (ret)
			return ret;
	}

	bus->advice = devm_kasprintf(bus->dev, GFP_KERNEL,
				     "no answer at I2C address 0x%02x: check power, SDA and SCL, %s",
				     client->addr, advice);

	return bus->advice ? 0 : -ENOMEM;
}

static inline void auxlcd_i2c_shutdown(struct i2c_client *client)
{
	auxlcd_shutdown(&client->dev);
}

static inline unsigned int auxlcd_i2c_byte_ns(const struct auxlcd_i2c_stream *stream)
{
	return 9 * stream->clock_ns;
}

static inline void auxlcd_i2c_put(struct auxlcd_i2c_stream *stream, u8 byte)
{
	stream->bytes[stream->length++] = byte;
}

static inline bool auxlcd_i2c_has_room(const struct auxlcd_i2c_stream *stream, unsigned int bytes)
{
	return stream->length + bytes <= stream->capacity;
}

/*
 * Sends what has been gathered. The controller sees nothing of it for @lead
 * bytes, the address included, and then is busy for @wait_us after the last.
 */
static inline int auxlcd_i2c_flush(struct auxlcd_i2c_stream *stream, unsigned int lead,
				   unsigned int wait_us)
{
	int length = stream->length, ret;

	auxlcd_sleep_until(ktime_sub_ns(stream->ready_at, lead * 8 * stream->clock_ns));
	ret = i2c_master_send(stream->client, stream->bytes, length);
	stream->length = 0;

	/* A write that held no instruction does not excuse the wait before it. */
	stream->ready_at = max(stream->ready_at, ktime_add_us(ktime_get(), wait_us));

	if (ret < 0)
		return ret;

	return ret == length ? 0 : -EIO;
}

#endif
