// SPDX-License-Identifier: GPL-2.0
/* An SPI controller with one panel on it. Like a Raspberry Pi's, it ignores word_delay. */

#include <linux/math64.h>
#include <linux/notifier.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "lcdsim.h"

static bool can_listen(struct lcdsim_panel *panel, u32 hz, u32 mode)
{
	const struct lcdsim_spi_target *target = panel->model->spi;

	if (!panel->serial.selected)
		lcdsim_violation(panel->chips, RULE_CHIP_SELECT, "inactive during a transfer");
	else if (!(target->modes & BIT(mode & SPI_MODE_X_MASK)))
		lcdsim_violation(panel->chips, RULE_SPI_MODE, "mode %u", mode & 3);
	else if (hz > NSEC_PER_SEC / target->cycle_ns)
		lcdsim_violation(panel->chips, RULE_CLOCK, "%u Hz", hz);
	else
		return true;

	return false;
}

static u32 actual_hz(const struct lcdsim_serial *serial, u32 asked)
{
	return serial->fixed_hz ?: max(mul_u64_u32_div(asked, serial->clock_percent, 100), 1ULL);
}

/* As on I2C, only the last byte waits for the real clock. No @bytes means zeros. */
int lcdsim_spi_transfer(struct lcdsim_panel *panel, const u8 *bytes, size_t count, u32 hz,
			u32 mode, unsigned long *irq)
{
	bool listening;
	u64 byte_ns;

	if (lcdsim_access_fails(panel))
		return -EIO;

	hz = actual_hz(&panel->serial, hz);
	byte_ns = DIV_ROUND_UP_ULL((u64)panel->serial.byte_clocks * NSEC_PER_SEC, hz);
	listening = can_listen(panel, hz, mode);
	lcdsim_note_activity(panel);
	for (size_t i = 0; i < count; i++) {
		panel->now += byte_ns;
		if (i == count - 1)
			lcdsim_sleep_until(panel, panel->now, irq);
		if (listening)
			panel->model->spi->byte(panel, bytes ? bytes[i] : 0);
	}

	lcdsim_note_activity(panel);
	panel->stats.transfers++;
	panel->stats.wire_bytes += count;
	panel->stats.wire_ns += count * byte_ns;
	return 0;
}

static int transfer_one(struct spi_controller *host, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	struct lcdsim_panel *panel = spi_controller_get_devdata(host);
	unsigned long irq = lcdsim_lock(panel);
	int err;

	err = lcdsim_spi_transfer(panel, transfer->tx_buf, transfer->len, transfer->speed_hz,
				  spi->mode, &irq);
	lcdsim_unlock(panel, irq);
	/* A controller whose clock is off does not know it. */
	transfer->effective_speed_hz = transfer->speed_hz;
	return err;
}

static void set_cs(struct spi_device *spi, bool level)
{
	struct lcdsim_panel *panel = spi_controller_get_devdata(spi->controller);
	unsigned long irq = lcdsim_lock(panel);

	panel->model->spi->select(panel, level);
	lcdsim_unlock(panel, irq);
}

/* The GPIO chip under a spi-gpio, which may be anywhere in the tree; or else @host itself */
static struct device *get_wired_device(struct spi_controller *host)
{
	struct of_phandle_args clock;
	struct platform_device *lines;

	if (!host->dev.of_node ||
	    of_parse_phandle_with_args_map(host->dev.of_node, "sck-gpios", "gpio", 0, &clock))
		return get_device(&host->dev);

	lines = of_find_device_by_node(clock.np);
	of_node_put(clock.np);
	return lines ? &lines->dev : NULL;
}

/*
 * A driver cannot know how the one before left the controller. A probe that fails is
 * reported before it has sent its last byte, so that counts from the next probe.
 */
static int notice_unbinding(struct notifier_block *block, unsigned long action, void *dev)
{
	struct lcdsim_panel *panel;
	struct device *wired;
	unsigned long irq;

	if (action != BUS_NOTIFY_UNBOUND_DRIVER && action != BUS_NOTIFY_DRIVER_NOT_BOUND &&
	    action != BUS_NOTIFY_BIND_DRIVER)
		return NOTIFY_DONE;

	wired = get_wired_device(to_spi_device(dev)->controller);
	panel = lcdsim_panel_above(wired);
	if (panel) {
		irq = lcdsim_lock(panel);
		if (action == BUS_NOTIFY_UNBOUND_DRIVER ||
		    (panel->serial.probe_failed && panel->chips[0].regs.started))
			lcdsim_upset(panel);
		panel->serial.probe_failed = action == BUS_NOTIFY_DRIVER_NOT_BOUND;
		lcdsim_unlock(panel, irq);
	}
	put_device(wired);
	return NOTIFY_OK;
}

struct notifier_block lcdsim_spi_notifier = { .notifier_call = notice_unbinding };

static int lcdsim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim_panel *panel = dev_get_drvdata(dev->parent);
	struct spi_controller *host;

	if (!panel->model->spi)
		return dev_err_probe(dev, -EINVAL, "the panel has no SPI\n");

	host = __devm_spi_alloc_controller(dev, 0, false);
	if (!host)
		return -ENOMEM;

	spi_controller_set_devdata(host, panel);
	device_set_node(&host->dev, dev_fwnode(dev));
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = 125000000;
	host->set_cs = set_cs;
	host->transfer_one = transfer_one;

	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id lcdsim_spi_match[] = {
	{ .compatible = "lcdsim,spi" },
	{ }
};

struct platform_driver lcdsim_spi_driver = {
	.driver = { .name = "lcdsim-spi", .of_match_table = lcdsim_spi_match },
	.probe = lcdsim_spi_probe,
};
