// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip whose lines are the panel's pins. Like a Raspberry Pi's, it never sleeps. */

#include <linux/gpio/driver.h>
#include <linux/platform_device.h>

#include "compat.h"
#include "lcdsim.h"

#define PIN_OTHERS	(PIN_BACKLIGHT | PIN_RESET | PIN_POWER)

/* @levels and @outputs are under the panel's lock. */
struct lcdsim_gpio {
	struct gpio_chip chip;
	struct lcdsim_panel *panel;
	u32 levels;
	u32 outputs;
};

/* The host drives the controller's lines in @driven to @levels, whichever its interface is. */
void lcdsim_drive_lines(struct lcdsim_panel *panel, u32 levels, u32 driven)
{
	const struct lcdsim_spi_target *spi = panel->model->spi;

	if (panel->port.wired)
		lcdsim_parallel_drive(panel, levels, driven);
	else if (panel->spi_lines.wired)
		lcdsim_spi_lines_drive(panel, levels & driven);
	else if (spi && spi->rs)
		spi->rs(panel, levels & driven & PIN_RS);
}

static void update_pins(struct lcdsim_gpio *gpio, u32 touched)
{
	struct lcdsim_panel *panel = gpio->panel;
	u32 high = gpio->levels & gpio->outputs;

	if (!panel->port.wired) {
		lcdsim_drive_lines(panel, gpio->levels, gpio->outputs);
	} else if ((touched & panel->port.wired) && !panel->backpack.fitted) {
		lcdsim_note_activity(panel);
		panel->stats.wire_bytes += !!(panel->port.pins & ~high & PIN_ENABLES);
		lcdsim_parallel_drive(panel, gpio->levels, gpio->outputs);
	}
	if (!(touched & PIN_OTHERS))
		return;

	if (touched & PIN_BACKLIGHT)
		lcdsim_set_backlight(panel, high & PIN_BACKLIGHT);
	if (touched & PIN_RESET)
		lcdsim_set_reset(panel, gpio->outputs & ~high & PIN_RESET);
	panel->switched_on = high & PIN_POWER;
	lcdsim_update_power(panel);
}

enum change { TO_INPUT, TO_OUTPUT, SET, SET_WITHOUT_FAIL };

static int change_lines(struct gpio_chip *chip, enum change change, u32 lines, u32 levels)
{
	struct lcdsim_gpio *gpio = container_of(chip, struct lcdsim_gpio, chip);
	unsigned long irq = lcdsim_lock(gpio->panel);
	bool fails = change != SET_WITHOUT_FAIL && lcdsim_access_fails(gpio->panel);

	if (!fails) {
		if (change == TO_INPUT)
			gpio->outputs &= ~lines;
		else if (change == TO_OUTPUT)
			gpio->outputs |= lines;
		gpio->levels = (gpio->levels & ~lines) | (levels & lines);
		update_pins(gpio, lines);
	}
	lcdsim_unlock(gpio->panel, irq);
	return fails ? -EIO : 0;
}

static int direction_input(struct gpio_chip *chip, unsigned int line)
{
	return change_lines(chip, TO_INPUT, BIT(line), 0);
}

static int direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return change_lines(chip, TO_OUTPUT, BIT(line), value ? ~0 : 0);
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct lcdsim_gpio *gpio = container_of(chip, struct lcdsim_gpio, chip);

	return READ_ONCE(gpio->outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
						      GPIO_LINE_DIRECTION_IN;
}

static int set_line(struct gpio_chip *chip, unsigned int line, int value)
{
	return change_lines(chip, SET, BIT(line), value ? ~0 : 0);
}

static void set_line_void(struct gpio_chip *chip, unsigned int line, int value)
{
	change_lines(chip, SET_WITHOUT_FAIL, BIT(line), value ? ~0 : 0);
}

static int set_lines(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	return change_lines(chip, SET, *mask, *bits);
}

static void set_lines_void(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	change_lines(chip, SET_WITHOUT_FAIL, *mask, *bits);
}

static int get_lines(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct lcdsim_gpio *gpio = container_of(chip, struct lcdsim_gpio, chip);
	struct lcdsim_panel *panel = gpio->panel;
	unsigned long irq;
	bool fails;

	/* Reading an output back is a driver's way to flush a write: keep it cheap. */
	if (!(*mask & ~READ_ONCE(gpio->outputs)) && !READ_ONCE(panel->faults.failures)) {
		*bits = READ_ONCE(gpio->levels) & *mask;
		return 0;
	}

	irq = lcdsim_lock(panel);
	fails = lcdsim_access_fails(panel);
	*bits = (gpio->levels & gpio->outputs & *mask) |
		lcdsim_parallel_sense(panel, *mask & ~gpio->outputs);
	lcdsim_unlock(panel, irq);
	return fails ? -EIO : 0;
}

static int get_line(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	return get_lines(chip, &mask, &bits) ?: !!bits;
}

/* The next driver to bind cannot know how this one left the controller. */
static void free_line(struct gpio_chip *chip, unsigned int line)
{
	struct lcdsim_panel *panel = container_of(chip, struct lcdsim_gpio, chip)->panel;
	unsigned long irq = lcdsim_lock(panel);

	if ((BIT(line) & PIN_ENABLES) && panel->chips[0].rose_at)
		lcdsim_upset(panel);
	lcdsim_unlock(panel, irq);
}

static int lcdsim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim_gpio *gpio;
	struct gpio_chip *chip;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->panel = dev_get_drvdata(dev->parent);
	chip = &gpio->chip;
	chip->label = dev_name(dev);
	chip->parent = dev;
	chip->base = -1;
	chip->ngpio = PIN_COUNT;
	chip->free = free_line;
	chip->get_direction = get_direction;
	chip->direction_input = direction_input;
	chip->direction_output = direction_output;
	chip->get = get_line;
	chip->get_multiple = get_lines;
	chip->set = lcdsim_gpio_setter(chip, set_line, set_line_void);
	chip->set_multiple = lcdsim_gpio_setter(chip, set_lines, set_lines_void);

	return devm_gpiochip_add_data(dev, chip, NULL);
}

static const struct of_device_id lcdsim_gpio_match[] = {
	{ .compatible = "lcdsim,gpio" },
	{ }
};

struct platform_driver lcdsim_gpio_driver = {
	.driver = { .name = "lcdsim-gpio", .of_match_table = lcdsim_gpio_match },
	.probe = lcdsim_gpio_probe,
};
