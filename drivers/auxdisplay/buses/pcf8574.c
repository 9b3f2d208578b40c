// SPDX-License-Identifier: GPL-2.0
/*
 * A controller behind a PCF8574 "backpack". Each byte on the I2C bus sets all
 * eight lines, so a nibble takes two: one with E high, and one with E low.
 */
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "i2c-stream.h"

#define PCF8574_PINS		8
#define PCF8574_DATA_PINS	4

/* A change of RS, and two nibbles */
#define PCF8574_INSN_BYTES	5
/* The address, and the byte that raises E */
#define PCF8574_LEAD_BYTES	2
/* A wait that takes more idle bytes than this ends the write, and is slept. */
#define PCF8574_MAX_IDLE_BYTES	8

/**
 * struct pcf8574 - one backpack; the core serialises all access
 * @stream: the bus, and the write that is being gathered
 * @data: the port's bit for each of D4 to D7
 * @rs: its bit for register select
 * @rw: for read or write
 * @enable: for E
 * @backlight: for the backlight
 * @active_low: the backlight is on when its bit is clear
 * @port: the last byte in @stream, or on the port
 */
struct pcf8574 {
	struct auxlcd_i2c_stream stream;
	u8 data[PCF8574_DATA_PINS];
	u8 rs;
	u8 rw;
	u8 enable;
	u8 backlight;
	bool active_low;
	u8 port;
};

static void pcf8574_put(struct pcf8574 *pcf, u8 port)
{
	auxlcd_i2c_put(&pcf->stream, port);
	pcf->port = port;
}

static void pcf8574_put_nibble(struct pcf8574 *pcf, u8 nibble)
{
	u8 port = pcf->port & (pcf->backlight | pcf->rs);
	unsigned int i;

	for (i = 0; i < PCF8574_DATA_PINS; i++)
		if (nibble & BIT(i))
			port |= pcf->data[i];

	pcf8574_put(pcf, port | pcf->enable);
	pcf8574_put(pcf, port);
}

/* At least @idle_bytes pass before E rises; a change of RS needs one in any case. */
static void pcf8574_put_insn(struct pcf8574 *pcf, struct auxlcd_insn insn, unsigned int idle_bytes)
{
	u8 port = (pcf->port & pcf->backlight) | (insn.data ? pcf->rs : 0);

	if (!idle_bytes && ((port ^ pcf->port) & pcf->rs))
		idle_bytes = 1;
	while (idle_bytes--)
		pcf8574_put(pcf, port);

	pcf8574_put_nibble(pcf, insn.byte >> 4);
	if (!insn.nibble)
		pcf8574_put_nibble(pcf, insn.byte);
}

static int pcf8574_send(struct auxlcd_bus *bus, const struct auxlcd_insn *insns,
			unsigned int count)
{
	struct pcf8574 *pcf = container_of(bus, struct pcf8574, stream.bus);
	struct auxlcd_i2c_stream *stream = &pcf->stream;
	unsigned int i, idle_bytes = 0;
	int ret;

	for (i = 0; i < count; i++) {
		unsigned int wait_us = insns[i].wait_us;

		pcf8574_put_insn(pcf, insns[i], idle_bytes);

		/* The byte that raises E next counts towards the wait. */
		idle_bytes = DIV_ROUND_UP(wait_us * 1000U, auxlcd_i2c_byte_ns(stream)) - 1;
		if (i + 1 < count && idle_bytes <= PCF8574_MAX_IDLE_BYTES &&
		    auxlcd_i2c_has_room(stream, idle_bytes + PCF8574_INSN_BYTES))
			continue;

		ret = auxlcd_i2c_flush(stream, PCF8574_LEAD_BYTES, wait_us);
		if (ret)
			return ret;
		idle_bytes = 0;
	}

	return 0;
}

static int pcf8574_set_port(struct pcf8574 *pcf, u8 port)
{
	pcf8574_put(pcf, port);

	return auxlcd_i2c_flush(&pcf->stream, 1, 0);
}

/*
 * E is high after power-up, when every output is, and after a write that broke
 * off. It has to fall alone, and the controller then acts on it.
 */
static int pcf8574_attach(struct auxlcd_bus *bus)
{
	struct pcf8574 *pcf = container_of(bus, struct pcf8574, stream.bus);
	u8 light = pcf->port & pcf->backlight, port;
	int ret;

	ret = i2c_master_recv(pcf->stream.client, &port, 1);
	if (ret != 1)
		return ret < 0 ? ret : -EIO;

	if (port & pcf->enable) {
		/* With R/W high, the low pins are ones that the controller pulls down. */
		if (port & pcf->rw)
			port = U8_MAX;

		msleep(bus->controller->power_up_ms);
		ret = pcf8574_set_port(pcf, (port & ~(pcf->enable | pcf->backlight)) | light);
		if (ret)
			return ret;
		msleep(bus->controller->power_up_ms);
	}

	return pcf8574_set_port(pcf, light);
}

static int pcf8574_set_backlight(struct auxlcd_bus *bus, bool on)
{
	struct pcf8574 *pcf = container_of(bus, struct pcf8574, stream.bus);
	u8 port = (pcf->port & ~pcf->backlight) | (on != pcf->active_low ? pcf->backlight : 0);

	return port == pcf->port ? 0 : pcf8574_set_port(pcf, port);
}

static const struct auxlcd_bus_ops pcf8574_ops = {
	.send = pcf8574_send,
	.attach = pcf8574_attach,
	.set_backlight = pcf8574_set_backlight,
};

static int pcf8574_claim_pin(struct device *dev, const char *name, u32 pin, u8 *bit, u8 *taken)
{
	if (pin >= PCF8574_PINS || (*taken & BIT(pin)))
		return dev_err_probe(dev, -EINVAL,
				     "%s uses pin %u, but each of 0 to 7 must be used once\n",
				     name, pin);

	*bit = BIT(pin);
	*taken |= *bit;

	return 0;
}

/* The defaults are those of the common board. */
static int pcf8574_read_pins(struct pcf8574 *pcf, struct device *dev)
{
	static const char data_name[] = "auxlcd,data-pins";
	const struct {
		const char *name;
		u8 *bit;
	} controls[] = {
		{ "auxlcd,rs-pin", &pcf->rs },
		{ "auxlcd,rw-pin", &pcf->rw },
		{ "auxlcd,enable-pin", &pcf->enable },
		{ "auxlcd,backlight-pin", &pcf->backlight },
	};
	u32 data[PCF8574_DATA_PINS] = { 4, 5, 6, 7 };
	unsigned int i;
	u8 taken = 0;
	int ret = 0;

	if (device_property_present(dev, data_name) &&
	    (device_property_count_u32(dev, data_name) != PCF8574_DATA_PINS ||
	     device_property_read_u32_array(dev, data_name, data, PCF8574_DATA_PINS)))
		return dev_err_probe(dev, -EINVAL, "%s must have 4 pins\n", data_name);

	for (i = 0; !ret && i < PCF8574_DATA_PINS; i++)
		ret = pcf8574_claim_pin(dev, data_name, data[i], &pcf->data[i], &taken);

	for (i = 0; !ret && i < ARRAY_SIZE(controls); i++) {
		u32 pin = i;

		ret = auxlcd_read_optional(dev, controls[i].name, 0, PCF8574_PINS - 1, &pin) ?:
		      pcf8574_claim_pin(dev, controls[i].name, pin, controls[i].bit, &taken);
	}

	return ret;
}

static int pcf8574_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct pcf8574 *pcf;
	unsigned int byte_ns;
	int ret;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;

	ret = auxlcd_i2c_init(&pcf->stream, client, PCF8574_INSN_BYTES,
			      "and the address (most backpacks are at 0x27 or 0x3f)");
	if (ret)
		return ret;

	ret = pcf8574_read_pins(pcf, dev);
	if (ret)
		return ret;

	pcf->active_low = device_property_present(dev, "auxlcd,backlight-active-low");
	pcf->port = pcf->active_low ? 0 : pcf->backlight;

	byte_ns = auxlcd_i2c_byte_ns(&pcf->stream);
	pcf->stream.bus.ops = &pcf8574_ops;
	pcf->stream.bus.wiring.four_lines = true;
	pcf->stream.bus.wiring.byte_us = 4 * byte_ns / 1000;
	pcf->stream.bus.wiring.turn_us = 2 * byte_ns / 1000;

	return devm_auxlcd_register(&pcf->stream.bus);
}

static const struct of_device_id pcf8574_of_match[] = {
	{ .compatible = "auxlcd,hd44780-pcf8574", .data = &auxlcd_hd44780 },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8574_of_match);

static const struct i2c_device_id pcf8574_ids[] = {
	{ .name = "hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8574_ids);

static struct i2c_driver pcf8574_driver = {
	.driver = {
		.name = "auxlcd-pcf8574",
		.of_match_table = pcf8574_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.id_table = pcf8574_ids,
	.AUXLCD_I2C_PROBE = pcf8574_probe,
	.shutdown = auxlcd_i2c_shutdown,
};
module_i2c_driver(pcf8574_driver);

MODULE_DESCRIPTION("HD44780 panels behind a PCF8574 I2C backpack");
AUXLCD_IMPORT_NS();
MODULE_LICENSE("GPL");
