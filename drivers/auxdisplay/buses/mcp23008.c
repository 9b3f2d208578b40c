// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's backpack. Once its MCP23008 is told not to advance from register to
 * register, every byte of a write goes to the port, as on a PCF8574.
 */
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "backpack.h"

#define MCP23008_IODIR		0x00	/* a set bit makes its pin an input */
#define MCP23008_IPOL		0x01
#define MCP23008_GPINTEN	0x02
#define MCP23008_IOCON		0x05
#define MCP23008_GPPU		0x06
#define MCP23008_OLAT		0x0a

#define IOCON_SEQOP		BIT(5)	/* stay at one register */

/*
 * A write that arrives after a reset runs through all the registers, so each that
 * has an effect is set. E becomes an output first, so that it falls alone.
 */
static int mcp23008_set_up(struct backpack *pack, u8 inputs)
{
	const struct {
		u8 reg;
		u8 value;
	} steps[] = {
		{ MCP23008_IODIR, inputs & ~backpack_enables(pack) },
		{ MCP23008_IODIR, 0 },
		{ MCP23008_IPOL, 0 },
		{ MCP23008_GPINTEN, 0 },
		{ MCP23008_GPPU, 0 },
		{ MCP23008_IOCON, IOCON_SEQOP },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		ret = i2c_smbus_write_byte_data(pack->stream.client, steps[i].reg, steps[i].value);
		if (ret)
			return ret;
	}

	return 0;
}

/* The controller may have just got its power, and acts on an E that was high. */
static int mcp23008_recover(struct backpack *pack, u8 inputs, u8 port)
{
	unsigned int power_up_ms = pack->stream.bus.controller->power_up_ms;
	int ret;

	msleep(power_up_ms);
	ret = backpack_end_pulse(pack, port);
	if (ret)
		return ret;

	ret = mcp23008_set_up(pack, inputs);
	if (ret)
		return ret;
	msleep(power_up_ms);

	return backpack_set_port(pack, pack->port & pack->backlight);
}

/* A healthy expander is only read. */
static int mcp23008_attach(struct auxlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	struct i2c_client *client = pack->stream.client;
	int inputs, config, port;

	inputs = i2c_smbus_read_byte_data(client, MCP23008_IODIR);
	if (inputs < 0)
		return inputs;

	config = i2c_smbus_read_byte_data(client, MCP23008_IOCON);
	if (config < 0)
		return config;

	port = i2c_smbus_read_byte_data(client, MCP23008_OLAT);
	if (port < 0)
		return port;

	if (inputs || config != IOCON_SEQOP || (port & backpack_enables(pack)))
		return mcp23008_recover(pack, inputs, port);

	return port == pack->port ? 0 : backpack_set_port(pack, pack->port & pack->backlight);
}

static const struct backpack_kind mcp23008_kind = {
	.ops = {
		.send = backpack_send,
		.attach = mcp23008_attach,
		.set_backlight = backpack_set_backlight,
	},
	.advice = "the address (0x20 to 0x27), and that the board is not jumpered for SPI",
	.header_bytes = 1,
	.header = MCP23008_OLAT,
	.data_pins = { 3, 4, 5, 6 },
	.rs_pin = 1,
	/* Adafruit's board grounds R/W, and leaves this pin open. */
	.rw_pin = 0,
	.enable_pin = 2,
	.backlight_pin = 7,
};

static int mcp23008_probe(struct i2c_client *client)
{
	return backpack_probe(client, &mcp23008_kind);
}

static const struct of_device_id mcp23008_of_match[] = {
	{ .compatible = "auxlcd,hd44780-mcp23008", .data = &auxlcd_hd44780 },
	{ }
};
MODULE_DEVICE_TABLE(of, mcp23008_of_match);

/* The plain "mcp23008" belongs to the kernel's GPIO driver. */
static const struct i2c_device_id mcp23008_ids[] = {
	AUXLCD_I2C_NAME("hd44780-mcp23008", auxlcd_hd44780, 16, 2),
	AUXLCD_I2C_SIZE("mcp23008", auxlcd_hd44780, 8, 2),
	AUXLCD_I2C_SIZE("mcp23008", auxlcd_hd44780, 16, 1),
	AUXLCD_I2C_NAME("mcp23008-16x1-split", auxlcd_hd44780, 16, 1, auxlcd_i2c_split_row),
	AUXLCD_I2C_SIZE("mcp23008", auxlcd_hd44780, 16, 2),
	AUXLCD_I2C_SIZE("mcp23008", auxlcd_hd44780, 16, 4),
	AUXLCD_I2C_SIZE("mcp23008", auxlcd_hd44780, 20, 2),
	AUXLCD_I2C_SIZE("mcp23008", auxlcd_hd44780, 20, 4),
	AUXLCD_I2C_SIZE("mcp23008", auxlcd_hd44780, 24, 2),
	AUXLCD_I2C_SIZE("mcp23008", auxlcd_hd44780, 40, 2),
	{ }
};
MODULE_DEVICE_TABLE(i2c, mcp23008_ids);

static struct i2c_driver mcp23008_driver = {
	.driver = {
		.name = "auxlcd-mcp23008",
		.of_match_table = mcp23008_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.id_table = mcp23008_ids,
	.AUXLCD_I2C_PROBE = mcp23008_probe,
	.shutdown = auxlcd_i2c_shutdown,
};
module_i2c_driver(mcp23008_driver);

MODULE_DESCRIPTION("HD44780 panels behind an MCP23008 I2C backpack");
AUXLCD_IMPORT_NS();
MODULE_LICENSE("GPL");
