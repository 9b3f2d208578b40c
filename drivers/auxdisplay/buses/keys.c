// SPDX-License-Identifier: GPL-2.0
/*
 * The keys beside a panel, on an expander whose interrupt is not wired. The kernel's
 * gpio-keys-polled would serve, but Raspberry Pi OS is built without it.
 */
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pinctrl/consumer.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#define KEYS_MAX	16
/* Longer than a key bounces, and shorter than a tap */
#define KEYS_POLL_MS	25

/**
 * struct keys - a set of keys; the input core makes one poll at a time
 * @dev: the device that was probed
 * @lines: a line for each
 * @codes: what each reports
 * @pinctrl: their pull-ups
 * @floating: the state without those, or an error if there is none
 * @down: a bit for each key that was down at the last poll
 */
struct keys {
	struct device *dev;
	struct gpio_descs *lines;
	u32 codes[KEYS_MAX];
	struct pinctrl *pinctrl;
	struct pinctrl_state *floating;
	unsigned long down;
};

/* All in one transfer. If that fails, no key is left held down. */
static unsigned long keys_read(struct keys *keys)
{
	struct gpio_descs *lines = keys->lines;
	unsigned long down = 0;

	if (gpiod_get_array_value_cansleep(lines->ndescs, lines->desc, lines->info, &down))
		return 0;

	return down;
}

/*
 * An expander that has been reset has lost its pull-ups, so that its keys seem to be
 * down. Its driver writes a register only when that changes, hence the two steps.
 */
static void keys_renew_pull_ups(struct keys *keys)
{
	pinctrl_select_state(keys->pinctrl, keys->floating);
	pinctrl_select_default_state(keys->dev);
}

static void keys_poll(struct input_dev *input)
{
	struct keys *keys = input_get_drvdata(input);
	unsigned long down = keys_read(keys);
	unsigned int i;

	if ((down & ~keys->down) && !IS_ERR_OR_NULL(keys->floating)) {
		keys_renew_pull_ups(keys);
		down = keys_read(keys);
	}
	keys->down = down;

	for (i = 0; i < keys->lines->ndescs; i++)
		input_report_key(input, keys->codes[i], down & BIT(i));
	input_sync(input);
}

static int keys_read_properties(struct keys *keys, struct device *dev)
{
	unsigned int i, count;

	keys->lines = devm_gpiod_get_array(dev, "key", GPIOD_IN);
	if (IS_ERR(keys->lines))
		return dev_err_probe(dev, PTR_ERR(keys->lines), "cannot get key-gpios\n");

	count = keys->lines->ndescs;
	if (count > KEYS_MAX || device_property_count_u32(dev, "linux,keycodes") != count ||
	    device_property_read_u32_array(dev, "linux,keycodes", keys->codes, count))
		return dev_err_probe(dev, -EINVAL,
				     "linux,keycodes must have a code for each of up to %u keys\n",
				     KEYS_MAX);

	for (i = 0; i < count; i++)
		if (keys->codes[i] > KEY_MAX)
			return dev_err_probe(dev, -EINVAL,
					     "linux,keycodes has %u, which is no key\n",
					     keys->codes[i]);

	keys->pinctrl = devm_pinctrl_get(dev);
	if (!IS_ERR(keys->pinctrl))
		keys->floating = pinctrl_lookup_state(keys->pinctrl, "floating");

	return 0;
}

static int keys_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct input_dev *input;
	struct keys *keys;
	unsigned int i;
	int ret;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	keys->dev = dev;
	ret = keys_read_properties(keys, dev);
	if (ret)
		return ret;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->name = "auxlcd keys";
	input->id.bustype = BUS_HOST;
	input_set_drvdata(input, keys);
	for (i = 0; i < keys->lines->ndescs; i++)
		input_set_capability(input, EV_KEY, keys->codes[i]);

	ret = input_setup_polling(input, keys_poll);
	if (ret)
		return ret;
	input_set_poll_interval(input, KEYS_POLL_MS);

	return input_register_device(input);
}

static const struct of_device_id keys_of_match[] = {
	{ .compatible = "auxlcd,keys" },
	{ }
};
MODULE_DEVICE_TABLE(of, keys_of_match);

static struct platform_driver keys_driver = {
	.driver = {
		.name = "auxlcd-keys",
		.of_match_table = keys_of_match,
	},
	.probe = keys_probe,
};
module_platform_driver(keys_driver);

MODULE_DESCRIPTION("Polled keys beside a panel");
MODULE_LICENSE("GPL");
