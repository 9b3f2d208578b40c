// SPDX-License-Identifier: GPL-2.0
/*
 * Only the screen's layout follows the font. The controller keeps its own, and
 * sees nothing but dots.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "grid.h"

const char *const auxlcd_font_names[AUXLCD_FONTS] = {
	[AUXLCD_FONT_ROM] = "rom",
	[AUXLCD_FONT_6X8] = "6x8",
	[AUXLCD_FONT_5X8] = "5x8",
	[AUXLCD_FONT_4X6] = "4x6",
};

static const struct auxlcd_size small_cells[AUXLCD_FONTS] = {
	[AUXLCD_FONT_6X8] = { 6, 8 },
	[AUXLCD_FONT_5X8] = { 5, 8 },
	[AUXLCD_FONT_4X6] = { 4, 6 },
};

static void divide(struct auxlcd_layout *layout, struct auxlcd_size cell)
{
	layout->cell = cell;
	layout->rows = min_t(unsigned int, layout->height / cell.height, AUXLCD_SCREEN_ROWS);
	layout->columns = min_t(unsigned int, layout->width / cell.width, AUXLCD_MAX_COLUMNS);
	layout->buffer_columns = layout->columns;
	layout->can.wide_characters = false;

	/* For /dev/lcd and the display shift, each row is a line of an HD44780. */
	if (layout->columns <= AUXLCD_DDRAM_CELLS / 2)
		layout->ddram = (struct auxlcd_ddram)AUXLCD_TWO_LINES;
	else
		layout->ddram = (struct auxlcd_ddram)AUXLCD_ONE_LINE;
	layout->ddram.lines = layout->rows;
}

/*
 * Clears the text if @font is a new one. The user's glyphs and the modes stay.
 * @panel is the controller's layout, and has to have graphics. A small font
 * needs a screen that has been through auxlcd_screen_grow().
 */
void auxlcd_screen_set_font(struct auxlcd_screen *screen, const struct auxlcd_layout *panel,
			    enum auxlcd_font font)
{
	if (font == screen->font)
		return;

	auxlcd_screen_clear(screen);
	screen->font = font;
	screen->layout = *panel;
	if (font != AUXLCD_FONT_ROM)
		divide(&screen->layout, small_cells[font]);

	screen->region = (struct auxlcd_region){ 0, screen->layout.rows };
	screen->saved_cursor = screen->cursor;
	auxlcd_screen_rewind_marquees(screen);
}
