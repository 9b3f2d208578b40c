// SPDX-License-Identifier: GPL-2.0
/*
 * The I-Core AiP31068: an HD44780 with an I2C interface, which needs no synchronising.
 */
#include <linux/container_of.h>
#include <linux/export.h>

#include "character.h"
#include "common-insns.h"

/**
 * struct aip31068 - one controller
 * @chip: the common part
 * @shown: what it holds
 */
struct aip31068 {
	struct auxlcd_chip chip;
	struct auxlcd_character shown;
};

static struct auxlcd_character *aip31068_shown(struct auxlcd_chip *chip)
{
	return &container_of(chip, struct aip31068, chip)->shown;
}

static unsigned int aip31068_start(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
				   unsigned int step, bool cold)
{
	struct auxlcd_character *shown = aip31068_shown(chip);

	shown->function = auxlcd_function_insn(&chip->list, frame);
	auxlcd_add_insn(&chip->list, shown->function);
	auxlcd_character_start(chip, shown, frame, cold);

	return 0;
}

static unsigned int aip31068_forget(struct auxlcd_chip *chip, unsigned int byte)
{
	return auxlcd_character_forget(aip31068_shown(chip), byte);
}

static void aip31068_update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct auxlcd_character *shown = aip31068_shown(chip);

	auxlcd_set_register(&chip->list, &shown->function,
			    auxlcd_function_insn(&chip->list, frame));
	auxlcd_character_update(chip, shown, frame);
}

const struct auxlcd_controller auxlcd_aip31068 = {
	.name = "aip31068",
	.geometries = auxlcd_hd44780_geometries,
	.cell = { 5, 8 },
	.roms = (const char *const[]) { "a00", "cyr", "0b", NULL },
	.can = { .one_line = true },
	/* At the slowest oscillator, 190 kHz */
	.timing = { .exec_us = 56, .data_us = 62, .clear_us = 2174 },
	/* The datasheet asks for 15, but the boards' own libraries wait longer. */
	.power_up_ms = 50,
	.size = sizeof(struct aip31068),
	.max_insns = AUXLCD_CHARACTER_MAX_INSNS,
	.start_steps = 1,
	.start = aip31068_start,
	.ram_bytes = AUXLCD_CHARACTER_RAM_BYTES,
	.forget = aip31068_forget,
	.update = aip31068_update,
};
EXPORT_SYMBOL_GPL(auxlcd_aip31068);
