// SPDX-License-Identifier: GPL-2.0
/* Checking what a panel is left with at shutdown, when no test is there to look. */

#include <linux/device.h>
#include <linux/nls.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "lcdsim.h"

static int expect_row(struct lcdsim_panel *panel, const char *number, char *text, bool whole)
{
	struct lcdsim_farewell *farewell = &panel->farewell;
	unsigned int row;

	if (kstrtouint(number, 10, &row) || row >= panel->rows ||
	    strlen(text) >= LCDSIM_ROW_BYTES)
		return -EINVAL;

	string_unescape(text, farewell->rows[row].text, LCDSIM_ROW_BYTES, UNESCAPE_OCTAL);
	farewell->rows[row].whole = whole;
	return 0;
}

static int expect_number(struct lcdsim_expected *expected, const char *number)
{
	int err = kstrtouint(number, 10, &expected->value);

	expected->given |= !err;
	return err;
}

int lcdsim_expect_at_shutdown(struct lcdsim_panel *panel, char **args)
{
	struct lcdsim_farewell *farewell = &panel->farewell;
	int err = -EINVAL;

	if (!args[1])
		err = expect_row(panel, "0", args[0], false);
	else if (!strcmp(args[0], "row"))
		err = expect_row(panel, args[1], args[2] ?: "", true);
	else if (args[2])
		return -EINVAL;
	else if (!strcmp(args[0], "visible"))
		err = expect_number(&farewell->visible, args[1]);
	else if (!strcmp(args[0], "backlight"))
		err = expect_number(&farewell->backlight, args[1]);
	else if (!strcmp(args[0], "dots"))
		err = expect_number(&farewell->dots, args[1]);

	farewell->wanted |= !err;
	return err;
}

static bool check_row(struct device *dev, struct lcdsim_panel *panel, unsigned int row,
		      struct nls_table *chinese)
{
	const char *wanted = panel->farewell.rows[row].text;
	char text[LCDSIM_ROW_BYTES];
	const char *rest;

	lcdsim_row_text(panel, row, chinese, text);
	dev_notice(dev, "final row %u |%s|\n", row, text);
	if (strstarts(text, wanted)) {
		rest = text + strlen(wanted);
		if (!panel->farewell.rows[row].whole || !*skip_spaces(rest))
			return true;
	}

	dev_err(dev, "wanted      |%s|\n", wanted);
	return false;
}

static bool check_number(struct device *dev, const char *name,
			 const struct lcdsim_expected *expected, unsigned int value)
{
	dev_notice(dev, "final %s=%u\n", name, value);
	if (!expected->given || expected->value == value)
		return true;

	dev_err(dev, "wanted %s=%u\n", name, expected->value);
	return false;
}

static unsigned int count_dots(const struct lcdsim_panel *panel)
{
	unsigned int count = 0;

	if (panel->model->kind == ST7920)
		for (unsigned int y = 0; y < panel->height; y++)
			for (unsigned int x = 0; x < panel->width; x++)
				count += lcdsim_st7920_dot(panel, x, y);

	return count;
}

static bool check_farewell(struct device *dev, struct lcdsim_panel *panel,
			   struct nls_table *chinese)
{
	const struct lcdsim_farewell *farewell = &panel->farewell;
	bool right = !panel->violation_count, visible = false;

	for (unsigned int i = 0; i < panel->chip_count; i++)
		visible |= lcdsim_visible(&panel->chips[i]);

	for (unsigned int row = 0; row < panel->rows; row++)
		right &= check_row(dev, panel, row, chinese);
	right &= check_number(dev, "visible", &farewell->visible, visible);
	right &= check_number(dev, "backlight", &farewell->backlight,
			      panel->powered && panel->backlight);
	right &= check_number(dev, "dots", &farewell->dots, count_dots(panel));

	for (unsigned int i = 0; i < panel->violation_count && i < LCDSIM_KEPT_VIOLATIONS; i++)
		dev_err(dev, "%s\n", panel->violations[i]);
	return right;
}

/* Prints the glass, and says whether it is what was expected and no rule was broken. */
bool lcdsim_farewell_is_right(struct device *dev, struct lcdsim_panel *panel)
{
	struct nls_table *chinese;
	unsigned long irq;
	bool right;

	if (!READ_ONCE(panel->farewell.wanted))
		return true;

	chinese = lcdsim_load_charset(panel);
	irq = lcdsim_lock(panel);
	right = check_farewell(dev, panel, chinese);
	lcdsim_unlock(panel, irq);
	unload_nls(chinese);
	return right;
}
