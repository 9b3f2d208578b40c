// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a panel's size, and checks it against the controller's description.
 */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "chip.h"

static int read_size_in_cells(struct auxlcd_layout *layout, const struct auxlcd_geometry *geometry,
			      struct device *dev)
{
	unsigned int rows, columns;
	int ret;

	ret = auxlcd_read_required(dev, "display-height-chars", 1, AUXLCD_MAX_ROWS, &layout->rows);
	if (ret)
		return ret;

	if (layout->two_controllers && layout->rows <= 2)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios or auxlcd,enable2-pin gives a second line, but no row for it\n");

	rows = layout->two_controllers ? 2 : layout->rows;
	while (geometry->rows && geometry->rows != rows)
		geometry++;
	if (!geometry->rows)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars is %u, which this controller cannot drive\n",
				     layout->rows);

	ret = auxlcd_read_required(dev, "display-width-chars", 1, geometry->columns, &columns);
	if (ret)
		return ret;

	layout->split_row = device_property_present(dev, "auxlcd,split-row");
	if (layout->split_row && (layout->rows != 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "auxlcd,split-row needs one row of an even width\n");

	layout->columns = columns;
	layout->ddram = geometry->ddram;
	layout->buffer_columns = layout->rows > 2 ? columns : max(columns, geometry->ddram.cells);

	return auxlcd_read_optional(dev, "internal-buffer-width", 1, AUXLCD_MAX_COLUMNS,
				    &layout->buffer_columns);
}

static int read_size_in_dots(struct auxlcd_layout *layout, const struct auxlcd_geometry *geometry,
			     struct device *dev)
{
	const struct auxlcd_size cell = layout->cell;
	u32 width = geometry->columns * cell.width, height = geometry->rows * cell.height;
	char sizes[96];
	int ret, length = 0;

	ret = auxlcd_read_optional(dev, "height", 0, U32_MAX, &height);
	if (ret)
		return ret;

	ret = auxlcd_read_optional(dev, "width", 0, U32_MAX, &width);
	if (ret)
		return ret;

	for (; geometry->rows; geometry++) {
		layout->rows = geometry->rows;
		layout->columns = geometry->columns;
		layout->buffer_columns = geometry->columns;
		layout->ddram = geometry->ddram;
		if (width == layout->columns * cell.width && height == layout->rows * cell.height)
			return 0;

		length += scnprintf(sizes + length, sizeof(sizes) - length, " %ux%u",
				    layout->columns * cell.width, layout->rows * cell.height);
	}

	return dev_err_probe(dev, -EINVAL, "width and height are %ux%u, but must be one of%s\n",
			     width, height, sizes);
}

int auxlcd_read_layout(struct auxlcd_chip *chip, struct device *dev)
{
	const struct auxlcd_controller *controller = chip->controller;
	struct auxlcd_layout *layout = &chip->layout;
	int ret;

	layout->cell = controller->cell;
	layout->can = controller->can;
	layout->two_controllers = chip->list.wiring.two_controllers;
	if (layout->two_controllers && !controller->pairs)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must have one line, and auxlcd,enable2-pin is not allowed\n");

	if (layout->can.graphics)
		ret = read_size_in_dots(layout, controller->geometries, dev);
	else
		ret = read_size_in_cells(layout, controller->geometries, dev);
	if (ret)
		return ret;

	layout->width = layout->columns * layout->cell.width;
	layout->height = layout->rows * layout->cell.height;

	if (layout->rows > AUXLCD_MAX_ROWS || layout->columns > AUXLCD_MAX_COLUMNS ||
	    layout->ddram.lines * layout->ddram.cells > AUXLCD_DDRAM_CELLS ||
	    DIV_ROUND_UP(layout->width, 8) * layout->height > AUXLCD_MAX_DOT_BYTES ||
	    controller->icons > 8 * AUXLCD_MAX_ICON_BYTES)
		return dev_err_probe(dev, -EINVAL, "the panel does not fit a frame\n");

	return 0;
}
