// SPDX-License-Identifier: GPL-2.0
/*
 * The Winstar WS0010 and the RS0010: OLED controllers with the HD44780's pins.
 * They have a way of their own to get back in step, and four ROMs to choose from.
 */
#include <linux/container_of.h>
#include <linux/export.h>

#include "character.h"
#include "common-insns.h"

/* The low bits of a function set choose the ROM. */
#define FUNCTION_ODD_BANK	BIT(0)

/* Text and not graphics, with the converter that supplies the OLED switched on */
#define INSN_TEXT_MODE		0x17

#define WS0010_SYNC_PULSES	5

/*
 * The datasheet gives a time only for Clear: 6.2 ms at 250 kHz, which is scaled
 * here to an oscillator as slow as an HD44780's can be. The others are the
 * longest that the makers of modules and of other drivers allow.
 */
#define WS0010_EXEC_US		600
#define WS0010_CLEAR_US		8160
#define WS0010_HOME_US		1600
#define WS0010_CONVERTER_US	10000

/* Banks 1 and 3 are forbidden on four lines, so they come last. */
#define WS0010_EVEN_ROMS	"a00", "cyr", "ws2"
static const char *const ws0010_roms[] = { WS0010_EVEN_ROMS, "ws1", "0b", NULL };
static const char *const ws0010_even_roms[] = { WS0010_EVEN_ROMS, NULL };
static const u8 ws0010_banks[] = { 0, 2, 2, 1, 3 };

enum ws0010_step {
	WS0010_SYNCHRONISE,
	WS0010_START_CONVERTER,
	WS0010_GO_HOME,
	WS0010_STEPS
};

/**
 * struct ws0010 - one controller
 * @chip: the common part
 * @shown: what it holds
 */
struct ws0010 {
	struct auxlcd_chip chip;
	struct auxlcd_character shown;
};

static struct auxlcd_character *ws0010_shown(struct auxlcd_chip *chip)
{
	return &container_of(chip, struct ws0010, chip)->shown;
}

static int ws0010_configure(struct auxlcd_chip *chip, struct device *dev, int supply_uv)
{
	if (chip->list.wiring.four_lines)
		chip->roms = ws0010_even_roms;

	return 0;
}

static u8 ws0010_function(const struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	return auxlcd_function_insn(&chip->list, frame) | ws0010_banks[frame->rom];
}

/*
 * The controller takes a function set only if it changes the width of the bus,
 * or follows five pulses of zeros. In 4-bit mode the pulse after those ends a
 * byte, so 0x2 makes a Home; in 8-bit mode it selects 4 bits. Either way, two
 * more pulses are then a whole function set.
 */
static void ws0010_synchronise(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct auxlcd_character *shown = ws0010_shown(chip);
	struct auxlcd_insn_list *list = &chip->list;
	u8 function = ws0010_function(chip, frame);
	u8 even = function & ~FUNCTION_ODD_BANK;
	bool timed = list->timed;
	unsigned int i;

	list->timed = true;
	for (i = 0; i < WS0010_SYNC_PULSES; i++)
		auxlcd_add_nibble(list, 0);
	auxlcd_add_nibble(list, even & ~FUNCTION_8_BITS);
	auxlcd_add_pause(list, WS0010_HOME_US);

	if (!list->wiring.four_lines) {
		auxlcd_add_nibble(list, even & 0xf0);
		auxlcd_add_nibble(list, even << 4);
	}
	if (list->wiring.four_lines || function != even)
		auxlcd_add_insn(list, function);
	list->timed = timed;

	shown->function = function;
	auxlcd_character_note_home(chip, shown, frame, false);
}

static unsigned int ws0010_start(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
				 unsigned int step, bool cold)
{
	struct auxlcd_character *shown = ws0010_shown(chip);
	struct auxlcd_insn_list *list = &chip->list;

	if (step == WS0010_SYNCHRONISE) {
		ws0010_synchronise(chip, frame);
		if (cold)
			auxlcd_add_insn(list, INSN_DISPLAY);
		return 0;
	}

	if (step == WS0010_START_CONVERTER) {
		auxlcd_add_insn(list, INSN_TEXT_MODE);
		return WS0010_CONVERTER_US;
	}

	/* Most modules are far quicker than WS0010_EXEC_US, but not at these two. */
	if (cold) {
		auxlcd_add_slow_insn(list, INSN_CLEAR);
		auxlcd_add_pause(list, WS0010_CLEAR_US);
	}
	auxlcd_add_insn(list, INSN_HOME);
	auxlcd_add_pause(list, WS0010_HOME_US);
	auxlcd_character_note_home(chip, shown, frame, cold);

	auxlcd_add_insn(list, INSN_ENTRY_MODE | ENTRY_INCREMENT);
	shown->display = AUXLCD_UNKNOWN;

	return 0;
}

static unsigned int ws0010_forget(struct auxlcd_chip *chip, unsigned int byte)
{
	return auxlcd_character_forget(ws0010_shown(chip), byte);
}

static void ws0010_update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct auxlcd_character *shown = ws0010_shown(chip);

	/* The datasheet lets the lines, the font and the ROM change only in the dark. */
	if (shown->function != ws0010_function(chip, frame)) {
		auxlcd_set_display(&chip->list, &shown->display, INSN_DISPLAY);
		ws0010_synchronise(chip, frame);
	}

	auxlcd_character_update(chip, shown, frame);
}

const struct auxlcd_controller auxlcd_ws0010 = {
	.name = "ws0010",
	.geometries = auxlcd_hd44780_geometries,
	.cell = { 5, 8 },
	.roms = ws0010_roms,
	.can = { .one_line = true },
	.timing = {
		.exec_us = WS0010_EXEC_US,
		.data_us = WS0010_EXEC_US,
		.clear_us = WS0010_CLEAR_US,
	},
	.power_up_ms = 500,
	/* The datasheet allows 500, but these panels are wired for an HD44780's pace. */
	.enable_cycle_ns = 1200,
	.size = sizeof(struct ws0010),
	.max_insns = AUXLCD_CHARACTER_MAX_INSNS,
	.configure = ws0010_configure,
	.start_steps = WS0010_STEPS,
	.start = ws0010_start,
	.ram_bytes = AUXLCD_CHARACTER_RAM_BYTES,
	.forget = ws0010_forget,
	.update = ws0010_update,
};
EXPORT_SYMBOL_GPL(auxlcd_ws0010);
