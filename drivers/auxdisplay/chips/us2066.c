// SPDX-License-Identifier: GPL-2.0
/*
 * The WiseChip US2066 and the Solomon SSD1311: OLED controllers for two to four
 * rows. They have three sets of instructions. Between updates they are left in
 * the basic set, which is the HD44780's.
 */
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "character.h"
#include "common-insns.h"

/* N: four rows and not three, or two and not one */
#define FUNCTION_EVEN_ROWS	BIT(3)
#define FUNCTION_EXTENDED	BIT(1)	/* RE */
#define FUNCTION_SPECIAL	BIT(0)	/* IS; only without RE */

/* The extended set */
#define INSN_DIRECTION		0x04
#define DIRECTION_UPRIGHT	BIT(1)
#define DIRECTION_TURNED	BIT(0)
#define INSN_LINES		0x08
#define LINES_THREE_OR_FOUR	BIT(0)
#define INSN_SCROLL_BY_DOTS	0x1c
#define INSN_SCROLL_BY_CELLS	0x1d
#define INSN_SCROLL_ALL_ROWS	0x1f	/* with IS */
#define INSN_REGULATOR		0x71	/* a data byte follows */
#define REGULATOR_OFF		0x00
#define REGULATOR_ON		0x5c
#define INSN_ROM		0x72	/* likewise */
#define ROM_SHIFT		2
#define INSN_LEAVE_OLED_SET	0x78
#define INSN_ENTER_OLED_SET	0x79
#define INSN_SCROLL_OFFSET	0x80

/* The OLED set: each is followed by its value, as another instruction. */
#define OLED_FADE		0x23
#define OLED_CONTRAST		0x81
#define OLED_CLOCK		0xd5
#define OLED_PHASES		0xd9
#define OLED_SEGMENTS		0xda
#define SEGMENTS_ALTERNATE	BIT(4)
#define OLED_VCOMH		0xdb
#define OLED_GPIO		0xdc
#define GPIO_HIGH		0x03

/* What Newhaven gives its modules */
#define US2066_CLOCK		0x70
#define US2066_PHASES		0xf1
#define US2066_VCOMH		0x40
#define US2066_CONTRAST		0x7f

#define US2066_MAX_CONTRAST	0xff
#define US2066_LOW_VOLTAGE_UV	3600000
#define US2066_COLUMNS		20
#define US2066_ROW_STRIDE	0x20

/* More than the steps of the start-up, and a change of both ROM and contrast, take */
#define US2066_SETUP_INSNS	64

enum us2066_step {
	US2066_SET_MODES,
	US2066_SET_DRIVE,
	US2066_STOP_SCROLLING,
	US2066_GO_HOME,
	US2066_STEPS
};

/**
 * struct us2066 - one controller; the first five settings are fixed at probe
 * @chip: the common part
 * @function: the function set for the basic instructions
 * @direction: the instruction that says which way up the glass is
 * @regulator: the value for %INSN_REGULATOR
 * @segments: the value for %OLED_SEGMENTS
 * @gpio: the value for %OLED_GPIO
 * @shown: the text that it holds
 * @rom: the ROM that it was last told to use
 * @contrast: the contrast that it was last given
 */
struct us2066 {
	struct auxlcd_chip chip;
	u8 function;
	u8 direction;
	u8 regulator;
	u8 segments;
	u8 gpio;

	struct auxlcd_character shown;
	u8 rom;
	u8 contrast;
};

static const struct auxlcd_geometry us2066_geometries[] = {
	{ 2, US2066_COLUMNS, AUXLCD_TWO_LINES },
	{ 3, US2066_COLUMNS, { 3, US2066_COLUMNS, US2066_ROW_STRIDE } },
	{ 4, US2066_COLUMNS, { 4, US2066_COLUMNS, US2066_ROW_STRIDE } },
	{ }
};

static int us2066_configure(struct auxlcd_chip *chip, struct device *dev, int supply_uv)
{
	struct us2066 *us = container_of(chip, struct us2066, chip);

	us->function = INSN_FUNCTION | (chip->layout.rows % 2 ? 0 : FUNCTION_EVEN_ROWS);
	us->direction = INSN_DIRECTION | DIRECTION_UPRIGHT;
	if (device_property_present(dev, "wisechip,upside-down"))
		us->direction = INSN_DIRECTION | DIRECTION_TURNED;
	if (!device_property_present(dev, "wisechip,sequential-segments"))
		us->segments = SEGMENTS_ALTERNATE;
	if (device_property_present(dev, "wisechip,gpio-high"))
		us->gpio = GPIO_HIGH;

	/* At 5 V the logic dies without its regulator, so in doubt it stays on, as at reset. */
	us->regulator = REGULATOR_ON;
	if (device_property_present(dev, "vdd-supply") && supply_uv > 0 &&
	    supply_uv <= US2066_LOW_VOLTAGE_UV)
		us->regulator = REGULATOR_OFF;

	chip->contrast = US2066_CONTRAST;

	return auxlcd_read_optional(dev, "wisechip,contrast", 0, US2066_MAX_CONTRAST,
				    &chip->contrast);
}

static void us2066_add(struct us2066 *us, u8 insn)
{
	auxlcd_add_insn(&us->chip.list, insn);
}

static void us2066_enter_extended_set(struct us2066 *us)
{
	us2066_add(us, us->function | FUNCTION_EXTENDED);
}

static void us2066_enter_oled_set(struct us2066 *us)
{
	us2066_enter_extended_set(us);
	us2066_add(us, INSN_ENTER_OLED_SET);
}

static void us2066_leave_oled_set(struct us2066 *us)
{
	us2066_add(us, INSN_LEAVE_OLED_SET);
	us2066_add(us, us->function);
}

static void us2066_set_oled(struct us2066 *us, u8 insn, u8 value)
{
	us2066_add(us, insn);
	us2066_add(us, value);
}

/* In the extended set. The low bits stay 0, which keeps all eight glyphs of CGRAM. */
static void us2066_select_rom(struct us2066 *us, u8 rom)
{
	us2066_add(us, INSN_ROM);
	auxlcd_add_data(&us->chip.list, rom << ROM_SHIFT);

	/* Text that is in RAM already does not survive a change. */
	if (us->rom != rom)
		auxlcd_character_forget_text(&us->shown);
	auxlcd_character_forget_address(&us->shown);
	us->rom = rom;
}

/*
 * The first instruction may be taken for a value of the OLED set, all of which
 * the next step sends again. In the basic set it is only a CGRAM address. The
 * first function set clears RE, and the second then clears IS.
 */
static void us2066_set_modes(struct us2066 *us, const struct auxlcd_frame *frame)
{
	us2066_add(us, INSN_LEAVE_OLED_SET);
	us2066_leave_oled_set(us);
	us2066_add(us, us->function);

	us2066_enter_extended_set(us);
	us2066_add(us, INSN_LINES | (us->chip.layout.rows > 2 ? LINES_THREE_OR_FOUR : 0));
	us2066_add(us, us->direction);
	us2066_add(us, INSN_REGULATOR);
	auxlcd_add_data(&us->chip.list, us->regulator);
	us2066_select_rom(us, frame->rom);
	us2066_add(us, us->function);
}

static void us2066_set_drive(struct us2066 *us, const struct auxlcd_frame *frame)
{
	us2066_enter_oled_set(us);
	us2066_set_oled(us, OLED_CLOCK, US2066_CLOCK);
	us2066_set_oled(us, OLED_SEGMENTS, us->segments);
	us2066_set_oled(us, OLED_GPIO, us->gpio);
	us2066_set_oled(us, OLED_CONTRAST, frame->contrast);
	us2066_set_oled(us, OLED_PHASES, US2066_PHASES);
	us2066_set_oled(us, OLED_VCOMH, US2066_VCOMH);
	us2066_set_oled(us, OLED_FADE, 0);
	us2066_leave_oled_set(us);
	us->contrast = frame->contrast;
}

/* Lets Home, or an offset of 0, reach every row in one of the two kinds of scrolling. */
static void us2066_reset_scrolling(struct us2066 *us, u8 kind)
{
	us2066_enter_extended_set(us);
	us2066_add(us, kind);
	us2066_add(us, INSN_SCROLL_OFFSET);
	us2066_add(us, us->function | FUNCTION_SPECIAL);
	us2066_enter_extended_set(us);
	us2066_add(us, INSN_SCROLL_ALL_ROWS);
	us2066_add(us, us->function);
}

static unsigned int us2066_start(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
				 unsigned int step, bool cold)
{
	struct us2066 *us = container_of(chip, struct us2066, chip);

	switch (step) {
	case US2066_SET_MODES:
		us2066_set_modes(us, frame);
		break;
	case US2066_SET_DRIVE:
		us2066_set_drive(us, frame);
		break;
	case US2066_STOP_SCROLLING:
		us2066_reset_scrolling(us, INSN_SCROLL_BY_CELLS);
		us2066_reset_scrolling(us, INSN_SCROLL_BY_DOTS);
		break;
	default:
		auxlcd_character_start(chip, &us->shown, frame, cold);
	}

	return 0;
}

static unsigned int us2066_forget(struct auxlcd_chip *chip, unsigned int byte)
{
	return auxlcd_character_forget(&container_of(chip, struct us2066, chip)->shown, byte);
}

static void us2066_update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct us2066 *us = container_of(chip, struct us2066, chip);

	if (us->rom != frame->rom) {
		us2066_enter_extended_set(us);
		us2066_select_rom(us, frame->rom);
		us2066_add(us, us->function);
	}

	if (us->contrast != frame->contrast) {
		us2066_enter_oled_set(us);
		us2066_set_oled(us, OLED_CONTRAST, frame->contrast);
		us2066_leave_oled_set(us);
		us->contrast = frame->contrast;
	}

	auxlcd_character_update(chip, &us->shown, frame);
}

const struct auxlcd_controller auxlcd_us2066 = {
	.name = "us2066",
	.geometries = us2066_geometries,
	.cell = { 5, 8 },
	/* In the order of their numbers */
	.roms = (const char *const[]) { "us-a", "us-b", "us-c", NULL },
	.max_contrast = US2066_MAX_CONTRAST,
	.has_reset = true,
	/* The datasheet gives no times, so these are an HD44780's at its slowest. */
	.timing = { .exec_us = 56, .data_us = 62, .clear_us = 2400 },
	.power_up_ms = 40,
	.size = sizeof(struct us2066),
	.max_insns = AUXLCD_CHARACTER_MAX_INSNS + US2066_SETUP_INSNS,
	.configure = us2066_configure,
	.start_steps = US2066_STEPS,
	.start = us2066_start,
	.ram_bytes = AUXLCD_CHARACTER_RAM_BYTES,
	.forget = us2066_forget,
	.update = us2066_update,
};
EXPORT_SYMBOL_GPL(auxlcd_us2066);
