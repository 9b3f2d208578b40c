// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with one panel on it, and perhaps the chip that drives the panel's light. */

#include <linux/i2c.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "lcdsim.h"

#define BYTE_CLOCKS	9

static bool acknowledges(struct lcdsim_panel *panel, const struct lcdsim_i2c_target *target,
			 const struct i2c_msg *msg)
{
	if (!panel->powered)
		return false;

	if (target->max_hz && panel->serial.hz > target->max_hz)
		lcdsim_violation(panel->chips, RULE_CLOCK, "%u Hz", panel->serial.hz);
	if (target->start && !target->start(panel))
		return false;

	return target->read || !(msg->flags & I2C_M_RD);
}

/*
 * Put @sent bytes on the wire, the address included, of which @target takes @taken.
 * All bytes but the last are handed over early, stamped with their true time,
 * so that the simulator's own work hides inside the wire's time.
 */
static void move_bytes(struct lcdsim_panel *panel, const struct lcdsim_i2c_target *target,
		       struct i2c_msg *msg, unsigned int taken, unsigned int sent,
		       unsigned long *irq)
{
	u32 clock_ns = NSEC_PER_SEC / panel->serial.hz, byte_ns = BYTE_CLOCKS * clock_ns;
	s64 end = panel->now + clock_ns + (s64)sent * byte_ns;

	/* START and STOP take about a clock between them. */
	panel->now += clock_ns + byte_ns;
	for (unsigned int i = 0; i < taken; i++) {
		panel->now += byte_ns;
		if (i == taken - 1)
			lcdsim_sleep_until(panel, panel->now, irq);

		if (msg->flags & I2C_M_RD)
			msg->buf[i] = target->read(panel);
		else
			target->write(panel, i, msg->buf[i]);
	}
	if (!taken || panel->now < end)
		lcdsim_sleep_until(panel, end, irq);
}

/* The faults and the counters are for the panel's own traffic, so they leave this out. */
static int light_message(struct lcdsim_panel *panel, struct i2c_msg *msg, unsigned long *irq)
{
	bool answers = acknowledges(panel, panel->light.chip, msg);
	unsigned int taken = answers ? msg->len : 0;

	move_bytes(panel, panel->light.chip, msg, taken, 1 + taken, irq);
	return answers ? 0 : -ENXIO;
}

int lcdsim_i2c_message(struct lcdsim_panel *panel, struct i2c_msg *msg, unsigned long *irq)
{
	struct lcdsim_faults *faults = &panel->faults;
	unsigned int taken = msg->len, sent = 1 + msg->len;
	s64 start = panel->now;
	int err = 0;

	if (panel->light.chip && msg->addr == panel->light.address)
		return light_message(panel, msg, irq);
	if (lcdsim_access_fails(panel))
		return -EIO;

	if (msg->addr != panel->serial.address || !acknowledges(panel, panel->target, msg)) {
		taken = 0;
		sent = 1;
		faults->noticed = true;
		err = -ENXIO;
	} else if (faults->nak_after >= 0) {
		if (faults->nak_after < taken) {
			taken = faults->nak_after;
			sent = taken + 2;
			err = -EREMOTEIO;
		}
		faults->nak_after -= msg->len;
	}

	lcdsim_note_activity(panel);
	move_bytes(panel, panel->target, msg, taken, sent, irq);
	if (err == -EREMOTEIO)
		lcdsim_upset(panel);

	lcdsim_note_activity(panel);
	panel->stats.transfers++;
	panel->stats.failures += !!err;
	panel->stats.wire_bytes += sent;
	panel->stats.wire_ns += panel->now - start;
	return err;
}

static int lcdsim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct lcdsim_panel *panel = i2c_get_adapdata(adapter);
	unsigned long irq = lcdsim_lock(panel);
	int err = 0;

	for (int i = 0; i < count && !err; i++)
		err = lcdsim_i2c_message(panel, &msgs[i], &irq);
	lcdsim_unlock(panel, irq);
	return err ?: count;
}

static u32 lcdsim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm lcdsim_i2c_algorithm = {
	.master_xfer = lcdsim_i2c_xfer,
	.functionality = lcdsim_i2c_functionality,
};

static int lcdsim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim_panel *panel = dev_get_drvdata(dev->parent);
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	struct i2c_adapter_quirks *quirks;
	struct i2c_adapter *adapter;

	if (!panel->target)
		return dev_err_probe(dev, -EINVAL, "the panel has no I2C\n");

	device_property_read_u32(dev, "clock-frequency", &hz);
	if (hz < 1000)
		return dev_err_probe(dev, -EINVAL, "bad clock-frequency\n");
	panel->serial.hz = hz;

	adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	quirks = devm_kzalloc(dev, sizeof(*quirks), GFP_KERNEL);
	if (!adapter || !quirks)
		return -ENOMEM;

	device_property_read_u16(dev->parent, "lcdsim,i2c-max-write", &quirks->max_write_len);
	adapter->quirks = quirks;

	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	adapter->algo = &lcdsim_i2c_algorithm;
	adapter->dev.parent = dev;
	device_set_node(&adapter->dev, dev_fwnode(dev));
	i2c_set_adapdata(adapter, panel);

	return devm_i2c_add_adapter(dev, adapter);
}

static const struct of_device_id lcdsim_i2c_match[] = {
	{ .compatible = "lcdsim,i2c" },
	{ }
};

struct platform_driver lcdsim_i2c_driver = {
	.driver = { .name = "lcdsim-i2c", .of_match_table = lcdsim_i2c_match },
	.probe = lcdsim_i2c_probe,
};
