// SPDX-License-Identifier: GPL-2.0
/*
 * The common backpack, whose PCF8574 has no registers: every byte goes to the port.
 */
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "backpack.h"

/*
 * E is high after power-up, when every output is, and after a write that broke
 * off. It has to fall alone, and the controller then acts on it.
 */
static int pcf8574_attach(struct auxlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	u8 port;
	int ret;

	ret = i2c_master_recv(pack->stream.client, &port, 1);
	if (ret != 1)
		return ret < 0 ? ret : -EIO;

	if (port & backpack_enables(pack)) {
		/* With R/W high, the low pins are ones that the controller pulls down. */
		if (port & pack->rw)
			port = U8_MAX;

		msleep(bus->controller->power_up_ms);
		ret = backpack_end_pulse(pack, port);
		if (ret)
			return ret;
		msleep(bus->controller->power_up_ms);
	}

	return backpack_set_port(pack, pack->port & pack->backlight);
}

static const struct backpack_kind pcf8574_kind = {
	.ops = {
		.send = backpack_send,
		.attach = pcf8574_attach,
		.set_backlight = backpack_set_backlight,
	},
	.advice = "and the address (most backpacks are at 0x27 or 0x3f)",
	.data_pins = { 4, 5, 6, 7 },
	.rs_pin = 0,
	.rw_pin = 1,
	.enable_pin = 2,
	.backlight_pin = 3,
};

static int pcf8574_probe(struct i2c_client *client)
{
	return backpack_probe(client, &pcf8574_kind);
}

static const struct of_device_id pcf8574_of_match[] = {
	{ .compatible = "auxlcd,hd44780-pcf8574", .data = &auxlcd_hd44780 },
	{ .compatible = "auxlcd,ws0010-pcf8574", .data = &auxlcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8574_of_match);

static const u32 mjkdz_data_pins[] = { 0, 1, 2, 3 };

static const struct property_entry mjkdz_pins[] = {
	PROPERTY_ENTRY_U32_ARRAY("auxlcd,data-pins", mjkdz_data_pins),
	PROPERTY_ENTRY_U32("auxlcd,enable-pin", 4),
	PROPERTY_ENTRY_U32("auxlcd,rw-pin", 5),
	PROPERTY_ENTRY_U32("auxlcd,rs-pin", 6),
	PROPERTY_ENTRY_U32("auxlcd,backlight-pin", 7),
	PROPERTY_ENTRY_BOOL("auxlcd,backlight-active-low"),
	{ }
};

static const struct property_entry second_enable_pin[] = {
	PROPERTY_ENTRY_U32("auxlcd,enable2-pin", 1),
	{ }
};

/* The plain "pcf8574" belongs to the kernel's GPIO driver. */
static const struct i2c_device_id pcf8574_ids[] = {
	AUXLCD_I2C_NAME("hd44780-pcf8574", auxlcd_hd44780, 16, 2),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 8, 2),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 16, 1),
	AUXLCD_I2C_NAME("pcf8574-16x1-split", auxlcd_hd44780, 16, 1, auxlcd_i2c_split_row),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 16, 2),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 16, 4),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 20, 2),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 20, 4),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 24, 2),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 40, 2),
	AUXLCD_I2C_SIZE("pcf8574", auxlcd_hd44780, 40, 4, second_enable_pin),
	AUXLCD_I2C_SIZE("mjkdz", auxlcd_hd44780, 16, 2, mjkdz_pins),
	AUXLCD_I2C_SIZE("mjkdz", auxlcd_hd44780, 20, 4, mjkdz_pins),
	AUXLCD_I2C_NAME("ws0010-pcf8574", auxlcd_ws0010, 16, 2),
	AUXLCD_I2C_SIZE("ws0010", auxlcd_ws0010, 8, 2),
	AUXLCD_I2C_SIZE("ws0010", auxlcd_ws0010, 16, 2),
	AUXLCD_I2C_SIZE("ws0010", auxlcd_ws0010, 20, 2),
	AUXLCD_I2C_SIZE("ws0010", auxlcd_ws0010, 20, 4),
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

MODULE_DESCRIPTION("HD44780 and WS0010 panels behind a PCF8574 I2C backpack");
AUXLCD_IMPORT_NS();
MODULE_LICENSE("GPL");
