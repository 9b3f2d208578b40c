// SPDX-License-Identifier: GPL-2.0
/* Watching the glass: for how long does it differ from what it showed when the watch began? */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "lcdsim.h"

/* The flags come first in the registers. */
#define FLAG_BYTES	offsetof(struct lcdsim_regs, target)

/* Two cells that look the same get the same bytes, whichever slot of CGRAM they use. */
static void look_at_cell(const struct lcdsim_panel *panel, unsigned int index,
			 struct lcdsim_look *look)
{
	unsigned int row = index / panel->columns;
	struct lcdsim_cell cell = panel->model->cell(panel, row, index % panel->columns);
	const struct lcdsim_regs *regs = &panel->chips[panel->chip_count > 1 ? row / 2 : 0].regs;
	bool wide = panel->model->kind == ST7920;

	memset(look, 0, sizeof(*look));
	if (cell.cursor)
		look->cursor = regs->cursor | regs->blink << 1;
	if (!cell.driven || cell.code == ' ')
		return;

	look->distorted = cell.distorted;
	if (cell.pattern) {
		for (unsigned int i = 0; i < cell.pattern_rows; i++)
			look->pattern[i] = wide ? cell.pattern[2 * i + index % 2] :
						  cell.pattern[i] & 0x1f;
	} else {
		look->code = cell.word ?: cell.code;
		look->bank = regs->bank;
	}
}

/* Compares the glass with the watch's copy, or @remembers it there. */
static bool differs(struct lcdsim_panel *panel, bool remembers)
{
	struct lcdsim_watch *watch = &panel->watch;
	struct lcdsim_look look;

	for (unsigned int i = 0; i < panel->rows * panel->columns; i++) {
		look_at_cell(panel, i, remembers ? &watch->cells[i] : &look);
		if (!remembers && i != watch->ignored &&
		    memcmp(&look, &watch->cells[i], sizeof(look)))
			return true;
	}

	for (unsigned int y = 0; panel->model->kind == ST7920 && y < panel->height; y++) {
		unsigned int first_cell = y * panel->rows / panel->height * panel->columns;

		for (unsigned int column = 0; column < panel->columns; column++) {
			u8 dots = lcdsim_st7920_eight_dots(panel, column * BITS_PER_BYTE, y);

			if (remembers)
				watch->dots[y][column] = dots;
			else if (dots != watch->dots[y][column] &&
				 first_cell + column != watch->ignored)
				return true;
		}
	}
	return false;
}

static bool update_copy(void *copy, const void *original, size_t size)
{
	if (!memcmp(copy, original, size))
		return false;

	memcpy(copy, original, size);
	return true;
}

/* Most bytes of a refresh change nothing. To look at the glass after each would slow it down. */
static bool may_have_changed(struct lcdsim_panel *panel)
{
	bool changed = false;

	for (unsigned int i = 0; i < panel->chip_count; i++) {
		const struct lcdsim_chip *chip = &panel->chips[i];
		struct lcdsim_seen *seen = &panel->watch.seen[i];
		bool visible = lcdsim_visible(chip);

		changed |= update_copy(&seen->visible, &visible, sizeof(visible));
		changed |= update_copy(&seen->regs, &chip->regs, FLAG_BYTES);
		changed |= update_copy(&seen->ram, &chip->ram, sizeof(chip->ram));
		changed |= chip->regs.cursor || chip->regs.blink;
	}
	return changed;
}

/* Brings wrong_ns up to now. Call it after anything that may have changed the glass. */
void lcdsim_watch_glass(struct lcdsim_panel *panel)
{
	struct lcdsim_watch *watch = &panel->watch;

	if (!watch->on)
		return;

	/* A transfer under way has stamped its bytes ahead of the clock. */
	if (panel->now > watch->counted_to) {
		if (watch->wrong)
			panel->stats.wrong_ns += panel->now - watch->counted_to;
		watch->counted_to = panel->now;
	}
	if (may_have_changed(panel))
		watch->wrong = differs(panel, false);
}

int lcdsim_start_watch(struct lcdsim_panel *panel, char **args)
{
	struct lcdsim_watch *watch = &panel->watch;
	unsigned int row = 0, column = 0;

	if (args[0] && (!args[1] || kstrtouint(args[0], 10, &row) || row >= panel->rows ||
			kstrtouint(args[1], 10, &column) || column >= panel->columns))
		return -EINVAL;

	watch->ignored = args[0] ? row * panel->columns + column : UINT_MAX;
	watch->on = true;
	watch->wrong = false;
	differs(panel, true);
	panel->stats.wrong_ns = 0;
	return 0;
}
