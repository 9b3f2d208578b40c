// SPDX-License-Identifier: GPL-2.0
/*
 * A controller on four or eight GPIO data lines.
 */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../devices/register.h"

#define PARALLEL_MAX_CONTROLLERS	2

/* A delay can fall short by a tick of the timer, 52 ns on a Raspberry Pi. */
#define PARALLEL_MARGIN_NS		60
#define PARALLEL_SETUP_NS		(60 + PARALLEL_MARGIN_NS)
#define PARALLEL_HOLD_NS		(20 + PARALLEL_MARGIN_NS)
/* Also longer than data takes to settle, in either direction */
#define PARALLEL_PULSE_NS		(450 + PARALLEL_MARGIN_NS)

/* The address counter moves this long after the busy flag has dropped. */
#define PARALLEL_COUNTER_US		6
#define PARALLEL_POLLS_PER_WAIT		8
/* A flag that is still up after this many times the expected wait is stuck. */
#define PARALLEL_TIMEOUT_FACTOR		16

/* On an I2C expander a byte is several transfers, which take about this long at 100 kHz. */
#define PARALLEL_EXPANDER_BYTE_US	2000

/**
 * struct parallel_controller - a controller with an enable line of its own
 * @enable: that line
 * @sent_at: when it took @last
 * @last: the instruction that it may still be busy with
 */
struct parallel_controller {
	struct gpio_desc *enable;
	ktime_t sent_at;
	struct auxlcd_insn last;
};

/**
 * struct parallel - the lines to one panel; the core serialises all access
 * @bus: the common part
 * @data: D4 to D7, or D0 to D7
 * @rs: register select
 * @rw: read or write, if it is wired
 * @controllers: the one or two on the panel
 * @next_pulse_at: when the next enable pulse may start
 * @rs_level: what @rs was last set to, or %AUXLCD_UNKNOWN
 * @poll: the busy flag decides when to send, and not the clock
 */
struct parallel {
	struct auxlcd_bus bus;
	struct gpio_descs *data;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct parallel_controller controllers[PARALLEL_MAX_CONTROLLERS];
	ktime_t next_pulse_at;
	int rs_level;
	bool poll;
};

/*
 * Writes to a GPIO chip behind PCIe are posted, and can arrive bunched. A read
 * returns only after them, so that a delay may be counted from there. A chip
 * that sleeps has finished by the time it returns.
 */
static int parallel_set(unsigned int count, struct gpio_desc **lines, struct gpio_array *info,
			unsigned long levels)
{
	int ret;

	ret = gpiod_set_array_value_cansleep(count, lines, info, &levels);
	if (!ret && !gpiod_cansleep(lines[0]))
		gpiod_get_value(lines[0]);

	return ret;
}

static int parallel_set_line(struct gpio_desc *line, bool level)
{
	return parallel_set(1, &line, NULL, level);
}

/* After a read, the controller needs time to let go of the data lines. */
static int parallel_set_rw(struct parallel *par, bool level)
{
	int ret = parallel_set_line(par->rw, level);

	ndelay(PARALLEL_PULSE_NS);

	return ret;
}

static int parallel_set_rs(struct parallel *par, bool level)
{
	int ret;

	if (par->rs_level == level)
		return 0;

	ret = parallel_set_line(par->rs, level);
	par->rs_level = ret ? AUXLCD_UNKNOWN : level;
	ndelay(PARALLEL_SETUP_NS);

	return ret;
}

/* Starts no sooner than @ready_at. With @flag, samples D7 before the pulse ends. */
static int parallel_pulse(struct parallel *par, struct gpio_desc *enable, ktime_t ready_at,
			  int *flag)
{
	int ret;

	auxlcd_sleep_until(max(ready_at, par->next_pulse_at));
	ret = parallel_set_line(enable, true);
	if (ret)
		return ret;

	par->next_pulse_at = ktime_add_ns(ktime_get(), par->bus.controller->enable_cycle_ns +
						       PARALLEL_MARGIN_NS);
	ndelay(PARALLEL_PULSE_NS);
	if (flag)
		*flag = gpiod_get_value_cansleep(par->data->desc[par->data->ndescs - 1]);

	ret = parallel_set_line(enable, false);
	ndelay(PARALLEL_HOLD_NS);

	return ret;
}

/* The lines settle while the controller is still busy, and the pulse comes at @ready_at. */
static int parallel_write(struct parallel *par, struct gpio_desc *enable, u8 levels,
			  ktime_t ready_at)
{
	return parallel_set(par->data->ndescs, par->data->desc, par->data->info, levels) ?:
	       parallel_pulse(par, enable, ready_at, NULL);
}

/* Returns the busy flag, or an error. */
static int parallel_read_flag(struct parallel *par, struct gpio_desc *enable)
{
	int flag, ret;

	ret = parallel_pulse(par, enable, 0, &flag);
	if (!ret && par->bus.wiring.four_lines)
		ret = parallel_pulse(par, enable, 0, NULL);

	return ret ?: flag;
}

static int parallel_begin_reading(struct parallel *par)
{
	unsigned int i;
	int ret;

	for (i = 0; i < par->data->ndescs; i++) {
		ret = gpiod_direction_input(par->data->desc[i]);
		if (ret)
			return ret;
	}

	return parallel_set_rs(par, false) ?: parallel_set_rw(par, true);
}

static int parallel_begin_writing(struct parallel *par)
{
	unsigned int i;
	int ret;

	ret = parallel_set_rw(par, false);
	for (i = 0; !ret && i < par->data->ndescs; i++)
		ret = gpiod_direction_output(par->data->desc[i], 0);

	return ret;
}

/* Polls from half the expected time, which is about when the fastest oscillator is done. */
static int parallel_poll(struct parallel *par, struct parallel_controller *ctl, ktime_t *ready_at)
{
	unsigned int wait_us = ctl->last.wait_us;
	ktime_t timeout = ktime_add_us(ctl->sent_at, wait_us * PARALLEL_TIMEOUT_FACTOR);
	ktime_t next = ktime_add_us(ctl->sent_at, wait_us / 2);
	bool expired = false;
	int busy, ret;

	busy = parallel_begin_reading(par) ?: 1;
	while (busy > 0 && !expired) {
		auxlcd_sleep_until(next);
		expired = ktime_after(ktime_get(), timeout);
		busy = parallel_read_flag(par, ctl->enable);
		next = ktime_add_us(ktime_get(), wait_us / PARALLEL_POLLS_PER_WAIT);
	}
	*ready_at = ktime_add_us(ktime_get(), ctl->last.data ? PARALLEL_COUNTER_US : 0);

	ret = parallel_begin_writing(par);
	if (busy <= 0 || ret)
		return ret ?: busy;

	/* If R/W does not reach the panel, each poll was a write; so ask for a refresh. */
	dev_warn(par->bus.dev, "the busy flag is stuck: check rw-gpios. Using timed writes\n");
	par->poll = false;

	return -EAGAIN;
}

static int parallel_send_insn(struct parallel *par, struct auxlcd_insn insn)
{
	struct parallel_controller *ctl = &par->controllers[insn.second];
	ktime_t ready_at = ktime_add_us(ctl->sent_at, ctl->last.wait_us);
	bool four_lines = par->bus.wiring.four_lines;
	int ret;

	if (par->poll && !insn.timed) {
		ret = parallel_poll(par, ctl, &ready_at);
		if (ret)
			return ret;
	}

	ret = parallel_set_rs(par, insn.data);
	if (ret)
		return ret;

	ret = parallel_write(par, ctl->enable, four_lines ? insn.byte >> 4 : insn.byte, ready_at);
	if (!ret && four_lines && !insn.nibble)
		ret = parallel_write(par, ctl->enable, insn.byte & 0x0f, 0);

	ctl->sent_at = ktime_get();
	ctl->last = insn;

	return ret;
}

static int parallel_send(struct auxlcd_bus *bus, const struct auxlcd_insn *insns,
			 unsigned int count)
{
	struct parallel *par = container_of(bus, struct parallel, bus);
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && i < count; i++)
		ret = parallel_send_insn(par, insns[i]);

	return ret;
}

/*
 * An expander that has been reset has only inputs. Its driver writes all the directions
 * at once, but only when one changes; so turn a data line round, and back.
 */
static int parallel_renew_directions(struct parallel *par)
{
	struct gpio_desc *line = par->data->desc[0];

	if (!gpiod_cansleep(line))
		return 0;

	/* This may fail: some expanders have only outputs. */
	gpiod_direction_input(line);

	return gpiod_direction_output(line, 0);
}

/* A failure can leave an enable line high, or the lines turned for reading. */
static int parallel_attach(struct auxlcd_bus *bus)
{
	struct parallel *par = container_of(bus, struct parallel, bus);
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && i <= bus->wiring.two_controllers; i++)
		ret = parallel_set_line(par->controllers[i].enable, false);
	ndelay(PARALLEL_HOLD_NS);

	if (!ret && par->rw)
		ret = parallel_begin_writing(par);
	if (ret)
		return ret;

	return parallel_renew_directions(par);
}

/* A high line would feed the panel through its protection diodes. */
static void parallel_park(struct auxlcd_bus *bus)
{
	struct parallel *par = container_of(bus, struct parallel, bus);

	parallel_set(par->data->ndescs, par->data->desc, par->data->info, 0);
	parallel_set_rs(par, false);
}

static const struct auxlcd_bus_ops parallel_ops = {
	.send = parallel_send,
	.attach = parallel_attach,
	.park = parallel_park,
};

/* The enable lines come first, so that the panel ignores the others as they change. */
static int parallel_get_lines(struct parallel *par, struct device *dev)
{
	struct gpio_descs *enable;
	unsigned int i;

	enable = devm_gpiod_get_array(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(enable))
		return dev_err_probe(dev, PTR_ERR(enable), "cannot get enable-gpios\n");
	if (enable->ndescs > PARALLEL_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios has %u lines, but must have 1 or 2\n",
				     enable->ndescs);
	for (i = 0; i < enable->ndescs; i++)
		par->controllers[i].enable = enable->desc[i];

	par->rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(par->rw))
		return dev_err_probe(dev, PTR_ERR(par->rw), "cannot get rw-gpios\n");

	par->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(par->rs))
		return dev_err_probe(dev, PTR_ERR(par->rs), "cannot get rs-gpios\n");

	par->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(par->data))
		return dev_err_probe(dev, PTR_ERR(par->data), "cannot get data-gpios\n");
	if (par->data->ndescs != 4 && par->data->ndescs != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios has %u lines, but must have 4 or 8\n",
				     par->data->ndescs);

	par->bus.wiring.four_lines = par->data->ndescs == 4;
	par->bus.wiring.two_controllers = enable->ndescs == 2;
	if (gpiod_cansleep(enable->desc[0]))
		par->bus.wiring.byte_us = PARALLEL_EXPANDER_BYTE_US;

	return 0;
}

static int parallel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct parallel *par;
	int ret;

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return -ENOMEM;

	ret = parallel_get_lines(par, dev);
	if (ret)
		return ret;

	par->poll = device_property_present(dev, "auxlcd,busy-flag");
	if (par->poll && !par->rw)
		return dev_err_probe(dev, -EINVAL, "auxlcd,busy-flag needs rw-gpios\n");

	par->bus.dev = dev;
	par->bus.controller = device_get_match_data(dev);
	par->bus.ops = &parallel_ops;
	par->bus.advice = "cannot drive the GPIO lines: check the chip that they are on";

	return devm_auxlcd_register(&par->bus);
}

static void parallel_shutdown(struct platform_device *pdev)
{
	auxlcd_shutdown(&pdev->dev);
}

static const struct of_device_id parallel_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &auxlcd_hd44780 },
	{ .compatible = "sitronix,st7920", .data = &auxlcd_st7920 },
	{ .compatible = "winstar,ws0010", .data = &auxlcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, parallel_of_match);

static struct platform_driver parallel_driver = {
	.driver = {
		.name = "auxlcd-parallel",
		.of_match_table = parallel_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.probe = parallel_probe,
	.shutdown = parallel_shutdown,
};
module_platform_driver(parallel_driver);

MODULE_DESCRIPTION("HD44780, ST7920 and WS0010 panels on GPIO lines");
AUXLCD_IMPORT_NS();
MODULE_LICENSE("GPL");
