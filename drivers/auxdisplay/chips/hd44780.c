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

static struct auxlcd_character *hd44780_shown(struct auxlcd_chip *chip)
{
	return &container_of(chip, struct hd44780, chip)->shown[chip->list.second];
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

static unsigned int hd44780_start(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
				  unsigned int step, bool cold)
{
	struct auxlcd_character *shown = hd44780_shown(chip);

	shown->function = auxlcd_function_insn(&chip->list, frame);
	if (!step) {
		hd44780_synchronise(&chip->list, shown->function);
		auxlcd_character_forget_address(shown);
		return 0;
	}

	/* Text may have come between the steps, and the datasheet goes on from a function set. */
	if (!cold)
		auxlcd_add_insn(&chip->list, shown->function);
	auxlcd_character_start(chip, shown, frame, cold);

	return 0;
}

static unsigned int hd44780_forget(struct auxlcd_chip *chip, unsigned int byte)
{
	return auxlcd_character_forget(hd44780_shown(chip), byte);
}

static void hd44780_update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct auxlcd_character *shown = hd44780_shown(chip);

	auxlcd_set_register(&chip->list, &shown->function,
			    auxlcd_function_insn(&chip->list, frame));
	auxlcd_character_update(chip, shown, frame);
}

const struct auxlcd_controller auxlcd_hd44780 = {
	.name = "hd44780",
	.geometries = auxlcd_hd44780_geometries,
	.cell = { 5, 8 },
	.roms = (const char *const[]) { "a00", "a02", "0b", "0d", "cyr", NULL },
	.can = { .one_line = true },
	.shifts = true,
	.pairs = true,
	/* At 190 kHz. The datasheet gives 2174 for Clear, but panels have taken 2400. */
	.timing = { .exec_us = 56, .data_us = 62, .clear_us = 2400 },
	.power_up_ms = 40,
	.enable_cycle_ns = 1200,
	.size = sizeof(struct hd44780),
	.max_insns = HD44780_MAX_CONTROLLERS * AUXLCD_CHARACTER_MAX_INSNS,
	.start_steps = 2,
	.start = hd44780_start,
	.ram_bytes = AUXLCD_CHARACTER_RAM_BYTES,
	.forget = hd44780_forget,
	.update = hd44780_update,
};
EXPORT_SYMBOL_GPL(auxlcd_hd44780);
