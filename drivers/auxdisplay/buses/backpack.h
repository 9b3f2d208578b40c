/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A controller behind an 8-bit I2C port expander, a "backpack". Each byte on the
 * bus sets all eight lines, so a nibble takes two: one with E high, one with E low.
 */
#ifndef AUXLCD_BACKPACK_H
#define AUXLCD_BACKPACK_H

#include "i2c-stream.h"

#define BACKPACK_PINS		8
#define BACKPACK_DATA_PINS	4

/* A change of RS, and two nibbles */
#define BACKPACK_INSN_BYTES	5
/* The address, and the byte that raises E */
#define BACKPACK_LEAD_BYTES	2
/* A wait that takes more idle bytes than this ends the write, and is slept. */
#define BACKPACK_MAX_IDLE_BYTES	8

/**
 * struct backpack_kind - an expander, and how the usual board wires it
 * @ops: backpack_send(), backpack_set_backlight(), and its own attach
 * @advice: what else to check if nothing answers
 * @header_bytes: 1 if each write starts with @header, otherwise 0
 * @header: the number of the register that sets the port
 * @data_pins: the pins of D4 to D7
 * @rs_pin: of register select
 * @rw_pin: of read or write
 * @enable_pin: of E
 * @backlight_pin: of the backlight
 */
struct backpack_kind {
	struct auxlcd_bus_ops ops;
	const char *advice;
	unsigned int header_bytes;
	u8 header;
	u32 data_pins[BACKPACK_DATA_PINS];
	u32 rs_pin;
	u32 rw_pin;
	u32 enable_pin;
	u32 backlight_pin;
};

/**
 * struct backpack - one backpack; the core serialises all access
 * @stream: the bus, and the write that is being gathered
 * @kind: its expander
 * @data: the port's bit for each of D4 to D7
 * @rs: its bit for register select
 * @rw: for read or write, or 0 if that is grounded
 * @enable: for E, and for the second E of a 40x4 or 0
 * @backlight: for the backlight
 * @active_low: the backlight is on when its bit is clear
 * @port: the last byte in @stream, or on the port
 */
struct backpack {
	struct auxlcd_i2c_stream stream;
	const struct backpack_kind *kind;
	u8 data[BACKPACK_DATA_PINS];
	u8 rs;
	u8 rw;
	u8 enable[2];
	u8 backlight;
	bool active_low;
	u8 port;
};

static inline struct backpack *to_backpack(struct auxlcd_bus *bus)
{
	return container_of(bus, struct backpack, stream.bus);
}

static inline u8 backpack_enables(const struct backpack *pack)
{
	return pack->enable[0] | pack->enable[1];
}

static inline void backpack_put(struct backpack *pack, u8 port)
{
	if (!pack->stream.length && pack->kind->header_bytes)
		auxlcd_i2c_put(&pack->stream, pack->kind->header);

	auxlcd_i2c_put(&pack->stream, port);
	pack->port = port;
}

static inline void backpack_put_nibble(struct backpack *pack, u8 enable, u8 nibble)
{
	u8 port = pack->port & (pack->backlight | pack->rs);
	unsigned int i;

	for (i = 0; i < BACKPACK_DATA_PINS; i++)
		if (nibble & BIT(i))
			port |= pack->data[i];

	backpack_put(pack, port | enable);
	backpack_put(pack, port);
}

/* At least @idle_bytes pass before E rises; a change of RS needs one in any case. */
static inline void backpack_put_insn(struct backpack *pack, struct auxlcd_insn insn,
				     unsigned int idle_bytes)
{
	u8 port = (pack->port & pack->backlight) | (insn.data ? pack->rs : 0);
	u8 enable = pack->enable[insn.second];

	if (!idle_bytes && ((port ^ pack->port) & pack->rs))
		idle_bytes = 1;
	while (idle_bytes--)
		backpack_put(pack, port);

	backpack_put_nibble(pack, enable, insn.byte >> 4);
	if (!insn.nibble)
		backpack_put_nibble(pack, enable, insn.byte);
}

static inline int backpack_send(struct auxlcd_bus *bus, const struct auxlcd_insn *insns,
				unsigned int count)
{
	struct backpack *pack = to_backpack(bus);
	struct auxlcd_i2c_stream *stream = &pack->stream;
	unsigned int i, idle_bytes = 0;
	int ret;

	for (i = 0; i < count; i++) {
		unsigned int wait_us = insns[i].wait_us;

		backpack_put_insn(pack, insns[i], idle_bytes);

		/* The byte that raises E next counts towards the wait. */
		idle_bytes = DIV_ROUND_UP(wait_us * 1000U, auxlcd_i2c_byte_ns(stream)) - 1;
		if (i + 1 < count && idle_bytes <= BACKPACK_MAX_IDLE_BYTES &&
		    auxlcd_i2c_has_room(stream, idle_bytes + BACKPACK_INSN_BYTES))
			continue;

		ret = auxlcd_i2c_flush(stream, BACKPACK_LEAD_BYTES + pack->kind->header_bytes,
				       wait_us);
		if (ret)
			return ret;
		idle_bytes = 0;
	}

	return 0;
}

static inline int backpack_set_port(struct backpack *pack, u8 port)
{
	backpack_put(pack, port);

	return auxlcd_i2c_flush(&pack->stream, 1, 0);
}

/* Lowers E alone, from the levels in @port, and keeps the backlight as it should be. */
static inline int backpack_end_pulse(struct backpack *pack, u8 port)
{
	port &= ~(backpack_enables(pack) | pack->backlight);

	return backpack_set_port(pack, port | (pack->port & pack->backlight));
}

static inline int backpack_set_backlight(struct auxlcd_bus *bus, bool on)
{
	struct backpack *pack = to_backpack(bus);
	u8 port = (pack->port & ~pack->backlight) | (on != pack->active_low ? pack->backlight : 0);

	return port == pack->port ? 0 : backpack_set_port(pack, port);
}

static inline int backpack_claim_pin(struct device *dev, const char *name, u32 pin, u8 *bit,
				     u8 *taken)
{
	if (pin >= BACKPACK_PINS || (*taken & BIT(pin)))
		return dev_err_probe(dev, -EINVAL,
				     "%s uses pin %u, but each of 0 to 7 must be used once\n",
				     name, pin);

	*bit = BIT(pin);
	*taken |= *bit;

	return 0;
}

static inline int backpack_read_data_pins(struct backpack *pack, struct device *dev, u8 *taken)
{
	static const char name[] = "auxlcd,data-pins";
	u32 pins[BACKPACK_DATA_PINS];
	unsigned int i;
	int ret;

	memcpy(pins, pack->kind->data_pins, sizeof(pins));
	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != BACKPACK_DATA_PINS ||
	     device_property_read_u32_array(dev, name, pins, BACKPACK_DATA_PINS)))
		return dev_err_probe(dev, -EINVAL, "%s must have 4 pins\n", name);

	for (i = 0; i < BACKPACK_DATA_PINS; i++) {
		ret = backpack_claim_pin(dev, name, pins[i], &pack->data[i], taken);
		if (ret)
			return ret;
	}

	return 0;
}

/* @pin is the default. */
static inline int backpack_read_pin(struct device *dev, const char *name, u32 pin, u8 *bit,
				    u8 *taken)
{
	int ret;

	ret = auxlcd_read_optional(dev, name, 0, BACKPACK_PINS - 1, &pin);
	if (ret)
		return ret;

	return backpack_claim_pin(dev, name, pin, bit, taken);
}

static inline int backpack_read_pins(struct backpack *pack, struct device *dev)
{
	const struct backpack_kind *kind = pack->kind;
	u8 taken = 0;
	int ret;

	ret = backpack_read_data_pins(pack, dev, &taken);
	if (ret)
		return ret;

	ret = backpack_read_pin(dev, "auxlcd,rs-pin", kind->rs_pin, &pack->rs, &taken);
	if (ret)
		return ret;

	ret = backpack_read_pin(dev, "auxlcd,enable-pin", kind->enable_pin, &pack->enable[0],
				&taken);
	if (ret)
		return ret;

	ret = backpack_read_pin(dev, "auxlcd,backlight-pin", kind->backlight_pin,
				&pack->backlight, &taken);
	if (ret)
		return ret;

	/* No pin is left for both, so a 40x4 has its R/W grounded. */
	if (device_property_present(dev, "auxlcd,enable2-pin"))
		return backpack_read_pin(dev, "auxlcd,enable2-pin", 0, &pack->enable[1], &taken);

	return backpack_read_pin(dev, "auxlcd,rw-pin", kind->rw_pin, &pack->rw, &taken);
}

static inline int backpack_probe(struct i2c_client *client, const struct backpack_kind *kind)
{
	struct device *dev = &client->dev;
	struct auxlcd_bus *bus;
	struct backpack *pack;
	unsigned int byte_ns;
	int ret;

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	pack->kind = kind;
	ret = auxlcd_i2c_init(&pack->stream, client, kind->header_bytes + BACKPACK_INSN_BYTES,
			      kind->advice);
	if (ret)
		return ret;

	ret = backpack_read_pins(pack, dev);
	if (ret)
		return ret;

	pack->active_low = device_property_present(dev, "auxlcd,backlight-active-low");
	pack->port = pack->active_low ? 0 : pack->backlight;

	byte_ns = auxlcd_i2c_byte_ns(&pack->stream);
	bus = &pack->stream.bus;
	bus->ops = &kind->ops;
	bus->wiring.four_lines = true;
	bus->wiring.two_controllers = pack->enable[1];
	bus->wiring.byte_us = 4 * byte_ns / 1000;
	bus->wiring.turn_us = 2 * byte_ns / 1000;

	return devm_auxlcd_register(bus);
}

#endif
