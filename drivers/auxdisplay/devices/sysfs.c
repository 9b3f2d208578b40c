// SPDX-License-Identifier: GPL-2.0
/*
 * /sys/class/auxlcd/lcdN, as Documentation/ABI/testing/sysfs-class-auxlcd has it.
 */
#include <linux/bitmap.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/grid.h"
#include "devices.h"

#define AUXLCD_MIN_MARQUEE_MS	10
#define AUXLCD_MAX_MARQUEE_MS	60000
#define AUXLCD_MAX_REFRESH_MS	(24 * 60 * 60 * 1000)

static const char * const auxlcd_view_names[] = {
	[AUXLCD_VIEW_TEXT] = "text",
	[AUXLCD_VIEW_PICTURE] = "picture",
	[AUXLCD_VIEW_BOTH] = "both",
};

static const char * const auxlcd_long_lines_names[] = {
	[AUXLCD_LONG_LINES_WRAP] = "wrap",
	[AUXLCD_LONG_LINES_CLIP] = "clip",
	[AUXLCD_LONG_LINES_MARQUEE] = "marquee",
};

/* A setting holds even if the panel does not answer: it gets it when it does. */
static ssize_t auxlcd_stored(struct auxlcd_panel *panel, size_t count)
{
	auxlcd_sync(panel);

	return count;
}

static ssize_t auxlcd_store_number(struct auxlcd_panel *panel, const char *buf, size_t count,
				   unsigned int *setting, unsigned int least, unsigned int most)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value < least || value > most)
		return -EINVAL;

	mutex_lock(&panel->lock);
	*setting = value;
	mutex_unlock(&panel->lock);

	return auxlcd_stored(panel, count);
}

/* The expressions may use "panel". */
#define AUXLCD_SHOW(name, format, ...)							\
static ssize_t name##_show(struct device *dev,						\
			   struct device_attribute *attr, char *buf)			\
{											\
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);				\
											\
	guard(mutex)(&panel->lock);							\
	return sysfs_emit(buf, format "\n", __VA_ARGS__);				\
}

#define AUXLCD_STORE_NUMBER(name, setting, least, most)					\
static ssize_t name##_store(struct device *dev, struct device_attribute *attr,		\
			    const char *buf, size_t count)				\
{											\
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);				\
											\
	return auxlcd_store_number(panel, buf, count, setting, least, most);		\
}

AUXLCD_SHOW(invert, "%u", panel->invert)
AUXLCD_STORE_NUMBER(invert, &panel->invert, 0, 1)
static DEVICE_ATTR_RW(invert);

AUXLCD_SHOW(exec_time_us, "%u", panel->exec_time_us)
AUXLCD_STORE_NUMBER(exec_time_us, &panel->exec_time_us, 1, AUXLCD_MAX_TIME_US)
static DEVICE_ATTR_RW(exec_time_us);

AUXLCD_SHOW(data_time_us, "%u", auxlcd_timing(panel).data_us)
AUXLCD_STORE_NUMBER(data_time_us, &panel->data_time_us, 1, AUXLCD_MAX_TIME_US)
static DEVICE_ATTR_RW(data_time_us);

AUXLCD_SHOW(marquee_ms, "%u", panel->marquee_ms)
AUXLCD_STORE_NUMBER(marquee_ms, &panel->marquee_ms, AUXLCD_MIN_MARQUEE_MS, AUXLCD_MAX_MARQUEE_MS)
static DEVICE_ATTR_RW(marquee_ms);

AUXLCD_SHOW(refresh_ms, "%u", panel->refresh_ms)
AUXLCD_STORE_NUMBER(refresh_ms, &panel->refresh_ms, 0, AUXLCD_MAX_REFRESH_MS)
static DEVICE_ATTR_RW(refresh_ms);

AUXLCD_SHOW(contrast, "%u", panel->contrast)
AUXLCD_STORE_NUMBER(contrast, &panel->contrast, 0, panel->chip->controller->max_contrast)
static DEVICE_ATTR_RW(contrast);

AUXLCD_SHOW(rows, "%u", panel->screen.layout.rows)
static DEVICE_ATTR_RO(rows);

AUXLCD_SHOW(columns, "%u", panel->screen.layout.columns)
static DEVICE_ATTR_RO(columns);

AUXLCD_SHOW(controller, "%s", panel->chip->controller->name)
static DEVICE_ATTR_RO(controller);

AUXLCD_SHOW(label, "%s", panel->label)
static DEVICE_ATTR_RO(label);

/* Waits for what has been written, so that a panel not yet tried is not called ok. */
static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);
	s64 ticket;
	int ret;

	scoped_guard(mutex, &panel->lock)
		ticket = panel->requested;

	ret = auxlcd_wait(panel, ticket);
	if (ret == -ERESTARTSYS)
		return ret;

	return ret ? sysfs_emit(buf, "%pe\n", ERR_PTR(ret)) : sysfs_emit(buf, "ok\n");
}
static DEVICE_ATTR_RO(status);

AUXLCD_SHOW(rom, "%s", panel->renderer.charset.rom->name)

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);

	return auxlcd_set_rom(panel, buf) ?: auxlcd_stored(panel, count);
}
static DEVICE_ATTR_RW(rom);

AUXLCD_SHOW(font, "%s", auxlcd_font_names[panel->screen.font])

static ssize_t font_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);
	int font = sysfs_match_string(auxlcd_font_names, buf);
	int ret;

	if (font < 0)
		return -EINVAL;

	ret = auxlcd_set_font(panel, font);
	if (ret)
		return ret;

	auxlcd_tty_follow_size(panel);

	return auxlcd_stored(panel, count);
}
static DEVICE_ATTR_RW(font);

AUXLCD_SHOW(view, "%s", auxlcd_view_names[panel->view])

static ssize_t view_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);
	int view = sysfs_match_string(auxlcd_view_names, buf);

	if (view < 0 || (view == AUXLCD_VIEW_BOTH && !panel->chip->layout.can.graphics))
		return -EINVAL;

	scoped_guard(mutex, &panel->lock)
		panel->view = view;

	return auxlcd_stored(panel, count);
}
static DEVICE_ATTR_RW(view);

AUXLCD_SHOW(long_lines, "%s", auxlcd_long_lines_names[panel->screen.long_lines])

static ssize_t long_lines_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);
	int mode = sysfs_match_string(auxlcd_long_lines_names, buf);

	if (mode < 0)
		return -EINVAL;

	scoped_guard(mutex, &panel->lock)
		auxlcd_screen_set_long_lines(&panel->screen, mode);

	return auxlcd_stored(panel, count);
}
static DEVICE_ATTR_RW(long_lines);

AUXLCD_SHOW(on_shutdown, "%s", auxlcd_on_shutdown_names[panel->on_shutdown])

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr, const char *buf,
				 size_t count)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);
	int choice = sysfs_match_string(auxlcd_on_shutdown_names, buf);

	if (choice < 0)
		return -EINVAL;

	guard(mutex)(&panel->lock);
	panel->on_shutdown = choice;

	return count;
}
static DEVICE_ATTR_RW(on_shutdown);

AUXLCD_SHOW(icons, "%*pbl", panel->chip->controller->icons, panel->icons)

static ssize_t icons_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct auxlcd_panel *panel = to_auxlcd_panel(dev);
	DECLARE_BITMAP(icons, 8 * AUXLCD_MAX_ICON_BYTES) = { };

	if (bitmap_parselist(buf, icons, panel->chip->controller->icons))
		return -EINVAL;

	scoped_guard(mutex, &panel->lock) {
		memcpy(panel->icons, icons, sizeof(icons));
		panel->has_icons = true;
	}

	return auxlcd_stored(panel, count);
}
static DEVICE_ATTR_RW(icons);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	return auxlcd_refresh(to_auxlcd_panel(dev)) ?: count;
}
static DEVICE_ATTR_WO(refresh);

static struct attribute *auxlcd_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_controller.attr,
	&dev_attr_label.attr,
	&dev_attr_status.attr,
	&dev_attr_rom.attr,
	&dev_attr_font.attr,
	&dev_attr_view.attr,
	&dev_attr_invert.attr,
	&dev_attr_exec_time_us.attr,
	&dev_attr_data_time_us.attr,
	&dev_attr_long_lines.attr,
	&dev_attr_marquee_ms.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_refresh.attr,
	&dev_attr_on_shutdown.attr,
	&dev_attr_contrast.attr,
	&dev_attr_icons.attr,
	NULL
};

static umode_t auxlcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct auxlcd_chip *chip = to_auxlcd_panel(kobj_to_dev(kobj))->chip;

	if ((attr == &dev_attr_contrast.attr && !chip->controller->max_contrast) ||
	    (attr == &dev_attr_font.attr && !chip->layout.can.graphics) ||
	    (attr == &dev_attr_icons.attr && !chip->controller->icons))
		return 0;

	return attr->mode;
}

static const struct attribute_group auxlcd_group = {
	.attrs = auxlcd_attrs,
	.is_visible = auxlcd_attr_is_visible,
};

const struct attribute_group *auxlcd_groups[] = { &auxlcd_group, NULL };
