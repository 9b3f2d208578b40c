// SPDX-License-Identifier: GPL-2.0
/*
 * The Hitachi HD44780, and copies such as the ST7066U.
 */
#include <linux/container_of.h>
#include <linux/export.h>

#include "character.h"
#include "common-insns.h"

#define HD44780_FIRST_SYNC_US	4100
#define HD44780_SECOND_SYNC_US	100

#define HD44780_MAX_CONTROLLERS	2

/**
 * struct hd44780 - the one or two controllers of a panel
 * @chip: the common part
 * @shown: what each holds
 */
struct hd44780 {
	struct auxlcd_chip chip;
	struct auxlcd_character shown[HD44780_MAX_CONTROLLERS];
};

static u8 hd44780_function(const struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	return INSN_FUNCTION |
	       (chip->list.wiring.four_lines ? 0 : FUNCTION_8_BITS) |
	       (frame->one_line ? 0 : FUNCTION_TWO_LINES) |
	       (frame->large_font ? FUNCTION_LARGE_FONT : 0);
}

/*
 * Three pulses that ask for 8 bits get there from either mode, and from
 * half-way through a byte. There the first completes an unknown instruction,
 * which may be a slow one.
 */
static void hd44780_synchronise(struct auxlcd_insn_list *list, u8 function)
{
	auxlcd_add_nibble(list, function | FUNCTION_8_BITS);
	auxlcd_add_pause(list, HD44780_FIRST_SYNC_US);
	auxlcd_add_pause(list, list->timing.clear_us);
	auxlcd_add_nibble(list, function | FUNCTION_8_BITS);
	auxlcd_add_pause(list, HD44780_SECOND_SYNC_US);
	auxlcd_add_nibble(list, function | FUNCTION_8_BITS);

	if (list->wiring.four_lines)
		auxlcd_add_nibble(list, function);
	auxlcd_add_insn(list, function);
}

static void hd44780_refresh(struct auxlcd_chip *chip, const struct auxlcd_frame *frame, bool cold)
{
	struct hd44780 *hd = container_of(chip, struct hd44780, chip);
	unsigned int i;

	for (i = 0; i <= chip->layout.two_controllers; i++) {
		chip->list.second = i;
		hd->shown[i].function = hd44780_function(chip, frame);
		hd44780_synchronise(&chip->list, hd->shown[i].function);
		auxlcd_character_refresh(chip, &hd->shown[i], frame, cold);
	}
}

static void hd44780_update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct hd44780 *hd = container_of(chip, struct hd44780, chip);
	unsigned int i;

	for (i = 0; i <= chip->layout.two_controllers; i++) {
		chip->list.second = i;
		auxlcd_set_register(&chip->list, &hd->shown[i].function,
				    hd44780_function(chip, frame));
		auxlcd_character_update(chip, &hd->shown[i], frame);
	}
}

const struct auxlcd_controller auxlcd_hd44780 = {
	.name = "hd44780",
	.geometries = auxlcd_hd44780_geometries,
	.cell = { 5, 8 },
	.roms = (const char *const[]) { "a00", "a02", "0b", "0d", NULL },
	.can = { .one_line = true },
	.pairs = true,
	/* At 190 kHz. The datasheet gives 2174 for Clear, but panels have taken 2400. */
	.timing = { .exec_us = 56, .data_us = 62, .clear_us = 2400 },
	.power_up_ms = 40,
	.enable_cycle_ns = 1200,
	.size = sizeof(struct hd44780),
	.max_insns = HD44780_MAX_CONTROLLERS * AUXLCD_CHARACTER_MAX_INSNS,
	.refresh = hd44780_refresh,
	.update = hd44780_update,
};
EXPORT_SYMBOL_GPL(auxlcd_hd44780);
