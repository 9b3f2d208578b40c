// SPDX-License-Identifier: GPL-2.0
/*
 * The Hitachi HD44780, and copies such as the ST7066U.
 */
#include <linux/container_of.h>
#include <linux/export.h>

#include "character.h"
#include "common-insns.h"

/* At the slowest oscillator, 190 kHz */
#define HD44780_EXEC_US		56
#define HD44780_DATA_US		62
/* The datasheet gives 2174, but this much has been measured on panels. */
#define HD44780_CLEAR_US	2400

#define HD44780_FIRST_SYNC_US	4100
#define HD44780_SECOND_SYNC_US	100

#define HD44780_MAX_CONTROLLERS	2

/**
 * struct hd44780 - the one or two controllers of a panel
 * @chip: the common part
 * @shown: what each holds
 * @function: the last function set that each was sent
 */
struct hd44780 {
	struct auxlcd_chip chip;
	struct auxlcd_character shown[HD44780_MAX_CONTROLLERS];
	s16 function[HD44780_MAX_CONTROLLERS];
};

static int hd44780_configure(struct auxlcd_chip *chip, struct device *dev, int supply_uv)
{
	chip->list.datasheet.exec_us = HD44780_EXEC_US;
	chip->list.datasheet.data_us = HD44780_DATA_US;

	return auxlcd_character_configure(chip, dev);
}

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
	auxlcd_add_pause(list, auxlcd_scale_time(&list->datasheet, list->timing.exec_us,
						 HD44780_CLEAR_US));
	auxlcd_add_nibble(list, function | FUNCTION_8_BITS);
	auxlcd_add_pause(list, HD44780_SECOND_SYNC_US);
	auxlcd_add_nibble(list, function | FUNCTION_8_BITS);

	if (list->wiring.four_lines)
		auxlcd_add_nibble(list, function);
	auxlcd_add_insn(list, function);
}

static void hd44780_restore(struct auxlcd_chip *chip, const struct auxlcd_frame *frame, bool cold)
{
	struct hd44780 *hd = container_of(chip, struct hd44780, chip);
	unsigned int i;

	for (i = 0; i <= chip->layout.two_controllers; i++) {
		chip->list.second = i;
		hd->function[i] = hd44780_function(chip, frame);
		hd44780_synchronise(&chip->list, hd->function[i]);
		auxlcd_character_restore(chip, &hd->shown[i], frame, cold, HD44780_CLEAR_US);
	}
}

static void hd44780_update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct hd44780 *hd = container_of(chip, struct hd44780, chip);
	unsigned int i;

	for (i = 0; i <= chip->layout.two_controllers; i++) {
		chip->list.second = i;
		auxlcd_set_register(&chip->list, &hd->function[i], hd44780_function(chip, frame));
		auxlcd_character_update(chip, &hd->shown[i], frame, HD44780_CLEAR_US);
	}
}

const struct auxlcd_chip_type auxlcd_hd44780 = {
	.name = "hd44780",
	.default_rom = "a00",
	.size = sizeof(struct hd44780),
	.max_insns = HD44780_MAX_CONTROLLERS * AUXLCD_CHARACTER_MAX_INSNS,
	.configure = hd44780_configure,
	.restore = hd44780_restore,
	.update = hd44780_update,
};
EXPORT_SYMBOL_GPL(auxlcd_hd44780);
