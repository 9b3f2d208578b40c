// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C interface of the ST7032i, which the AiP31068 and the US2066 have too. A
 * control byte says whether an instruction or data follows, and whether that is
 * one byte or the rest of the write. The controller acknowledges bytes that it is
 * too busy to take.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "i2c-stream.h"

#define CONTROL_MORE		BIT(7)	/* another control byte follows */
#define CONTROL_DATA		BIT(6)

/* A control byte and the byte that it announces */
#define ST7032_PAIR_BYTES	2
#define ST7032_LEAD_BYTES	(1 + ST7032_PAIR_BYTES)

/* Is the controller done with @insn by the time that @bytes more have arrived? */
static bool st7032_i2c_keeps_up(const struct auxlcd_i2c_stream *stream, struct auxlcd_insn insn,
				unsigned int bytes)
{
	return insn.wait_us * 1000U <= bytes * auxlcd_i2c_byte_ns(stream);
}

/* How many of @insns can follow one control byte */
static unsigned int st7032_i2c_run(const struct auxlcd_i2c_stream *stream,
				   const struct auxlcd_insn *insns, unsigned int count)
{
	unsigned int run = 1;

	while (run < count && insns[run].data == insns[0].data &&
	       st7032_i2c_keeps_up(stream, insns[run - 1], 1) &&
	       auxlcd_i2c_has_room(stream, ST7032_PAIR_BYTES + run))
		run++;

	return run;
}

static int st7032_i2c_send(struct auxlcd_bus *bus, const struct auxlcd_insn *insns,
			   unsigned int count)
{
	struct auxlcd_i2c_stream *stream = container_of(bus, struct auxlcd_i2c_stream, bus);
	unsigned int i, run;
	int ret;

	for (; count; insns += run, count -= run) {
		u8 control = insns->data ? CONTROL_DATA : 0;

		/*
		 * A run ends the write, and the next write starts with the I2C address. For
		 * up to two bytes, a control byte before each is no slower than that.
		 */
		run = st7032_i2c_run(stream, insns, count);
		if (run < count && run <= 2 &&
		    st7032_i2c_keeps_up(stream, *insns, ST7032_PAIR_BYTES) &&
		    auxlcd_i2c_has_room(stream, 2 * ST7032_PAIR_BYTES)) {
			control |= CONTROL_MORE;
			run = 1;
		}

		auxlcd_i2c_put(stream, control);
		for (i = 0; i < run; i++)
			auxlcd_i2c_put(stream, insns[i].byte);
		if (control & CONTROL_MORE)
			continue;

		ret = auxlcd_i2c_flush(stream, ST7032_LEAD_BYTES, insns[run - 1].wait_us);
		if (ret)
			return ret;
	}

	return 0;
}

/* The controller cannot be read, and not every adapter can send an address alone. */
static int st7032_i2c_attach(struct auxlcd_bus *bus)
{
	struct auxlcd_i2c_stream *stream = container_of(bus, struct auxlcd_i2c_stream, bus);

	auxlcd_i2c_put(stream, 0);

	return auxlcd_i2c_flush(stream, ST7032_LEAD_BYTES, 0);
}

static const struct auxlcd_bus_ops st7032_i2c_ops = {
	.send = st7032_i2c_send,
	.attach = st7032_i2c_attach,
};

static int st7032_i2c_probe(struct i2c_client *client)
{
	struct auxlcd_i2c_stream *stream;
	unsigned int byte_us;
	int ret;

	stream = devm_kzalloc(&client->dev, sizeof(*stream), GFP_KERNEL);
	if (!stream)
		return -ENOMEM;

	ret = auxlcd_i2c_init(stream, client, ST7032_PAIR_BYTES,
			      "that any reset pin is high, and that the pull-ups are not too strong for its weak ACK");
	if (ret)
		return ret;

	/* In standard mode bytes run, and a break takes an I2C address and two control bytes. */
	byte_us = auxlcd_i2c_byte_ns(stream) / 1000;
	stream->bus.wiring.byte_us = byte_us;
	if (stream->clock_ns >= NSEC_PER_SEC / I2C_MAX_STANDARD_MODE_FREQ)
		stream->bus.wiring.turn_us = 3 * byte_us;

	stream->bus.ops = &st7032_i2c_ops;

	return devm_auxlcd_register(&stream->bus);
}

static const struct of_device_id st7032_i2c_of_match[] = {
	{ .compatible = "sitronix,st7032", .data = &auxlcd_st7032 },
	{ .compatible = "wisechip,us2066", .data = &auxlcd_us2066 },
	{ .compatible = "wxicore,aip31068", .data = &auxlcd_aip31068 },
	{ }
};
MODULE_DEVICE_TABLE(of, st7032_i2c_of_match);

static const struct i2c_device_id st7032_i2c_ids[] = {
	AUXLCD_I2C_NAME("st7032", auxlcd_st7032, 16, 2),
	AUXLCD_I2C_SIZE("st7032", auxlcd_st7032, 8, 2),
	AUXLCD_I2C_SIZE("st7032", auxlcd_st7032, 16, 2),
	AUXLCD_I2C_SIZE("st7032", auxlcd_st7032, 20, 2),
	AUXLCD_I2C_SIZE("st7032-5v", auxlcd_st7032, 8, 2, auxlcd_i2c_5v),
	AUXLCD_I2C_SIZE("st7032-5v", auxlcd_st7032, 16, 2, auxlcd_i2c_5v),
	AUXLCD_I2C_SIZE("st7032-5v", auxlcd_st7032, 20, 2, auxlcd_i2c_5v),
	AUXLCD_I2C_NAME("aip31068", auxlcd_aip31068, 16, 2),
	AUXLCD_I2C_SIZE("aip31068", auxlcd_aip31068, 8, 2),
	AUXLCD_I2C_SIZE("aip31068", auxlcd_aip31068, 16, 2),
	AUXLCD_I2C_SIZE("aip31068", auxlcd_aip31068, 20, 4),
	AUXLCD_I2C_NAME("us2066", auxlcd_us2066, 16, 2),
	AUXLCD_I2C_SIZE("us2066", auxlcd_us2066, 16, 2),
	AUXLCD_I2C_SIZE("us2066", auxlcd_us2066, 20, 2),
	AUXLCD_I2C_SIZE("us2066", auxlcd_us2066, 20, 4),
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7032_i2c_ids);

static struct i2c_driver st7032_i2c_driver = {
	.driver = {
		.name = "auxlcd-st7032-i2c",
		.of_match_table = st7032_i2c_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.id_table = st7032_i2c_ids,
	.AUXLCD_I2C_PROBE = st7032_i2c_probe,
	.shutdown = auxlcd_i2c_shutdown,
};
module_i2c_driver(st7032_i2c_driver);

MODULE_DESCRIPTION("ST7032i, AiP31068 and US2066 panels on I2C");
AUXLCD_IMPORT_NS();
MODULE_LICENSE("GPL");
