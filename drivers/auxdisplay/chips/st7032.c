// SPDX-License-Identifier: GPL-2.0
/*
 * The Sitronix ST7032: an HD44780 that makes its own LCD voltage, and has icons.
 * The ST7036 is the same with a fixed oscillator, and can drive three rows.
 */
#include <linux/bitfield.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/kernel.h>

#include "character.h"
#include "common-insns.h"

/* IS: the instructions below replace shift and CGRAM address while it is set. */
#define FUNCTION_EXTENDED	BIT(0)

/* The ST7036 has a third table, for the row that double height applies to. */
#define FUNCTION_THIRD_TABLE	BIT(1)
#define INSN_TALL_ROW		0x10

#define INSN_OSCILLATOR		0x10
#define OSCILLATOR_QUARTER_BIAS	BIT(3)
/* The ST7036 has these in place of the frame rate. */
#define OSCILLATOR_FIXED	BIT(2)
#define OSCILLATOR_THREE_ROWS	BIT(0)

#define INSN_ICON_ADDRESS	0x40

#define INSN_POWER		0x50
#define POWER_ICONS		BIT(3)
#define POWER_BOOSTER		BIT(2)

#define INSN_FOLLOWER		0x60
#define FOLLOWER_ON		BIT(3)

#define INSN_CONTRAST		0x70
#define CONTRAST_LOW		GENMASK(3, 0)
#define CONTRAST_HIGH		GENMASK(5, 4)	/* these go into INSN_POWER */
#define CONTRAST_MAX		63

/* At the slowest oscillator, 350 kHz, and the default frame rate. Probe scales them. */
#define ST7032_EXEC_NS		28600
#define ST7032_CLEAR_NS		1173000
#define ST7032_FRAME_RATE_HZ	183
#define ST7032_FOLLOWER_US	200000

#define ST7032_MIN_MV		2700
#define ST7032_BOOSTER_MAX_MV	3500
#define ST7032_MAX_MV		5500

/* V0 = VDD * ratio * (contrast + 36) / 100 */
#define ST7032_CONTRAST_OFFSET	36

#define ST7032_ICON_WORDS	16
#define ST7032_ICONS_PER_WORD	5

static const u16 st7032_frame_rates_hz[] = { 122, 131, 144, 161, 183, 221, 274, 347 };
static const u16 st7032_ratios_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };

/**
 * struct st7032_glass - how a kind of glass is driven, unless the device tree says otherwise
 * @v0_mv: its voltage
 * @ratio: the follower's setting, an index of st7032_ratios_percent
 * @bias: 4 for 1/4, or 5 for 1/5
 */
struct st7032_glass {
	u16 v0_mv;
	u8 ratio;
	u8 bias;
};

static const struct st7032_glass st7032_common_glass = { 4500, 4, 5 };

/* Electronic Assembly's figures for the DOG-M of one to three rows, at 3.3 V and at 5 V */
static const struct st7032_glass st7036_glass[][2] = {
	{ { 5280, 5, 5 }, { 4200, 2, 4 } },
	{ { 4950, 5, 5 }, { 4500, 1, 4 } },
	{ { 5350, 6, 5 }, { 4800, 4, 4 } },
};

static const struct auxlcd_geometry st7036_geometries[] = {
	{ 1, 20, AUXLCD_TWO_LINES },
	{ 2, 20, AUXLCD_TWO_LINES },
	{ 3, 16, { 3, 16, 0x10 } },
	{ }
};

/**
 * struct st7032 - one controller
 * @chip: the common part
 * @oscillator: the bias and frame rate instruction, fixed at probe
 * @follower: the follower instruction, fixed at probe
 * @booster: the supply is low enough for the booster, fixed at probe
 * @shown: the text that it holds
 * @power: the last power instruction
 * @contrast: the last contrast instruction
 * @icons: its icon RAM
 */
struct st7032 {
	struct auxlcd_chip chip;
	u8 oscillator;
	u8 follower;
	bool booster;

	struct auxlcd_character shown;
	s16 power;
	s16 contrast;
	s16 icons[ST7032_ICON_WORDS];
};

/* The frame rate sets the oscillator, so a low one slows every instruction. */
static unsigned int st7032_time_us(unsigned int time_ns, unsigned int frame_rate_hz)
{
	return DIV_ROUND_UP(time_ns * ST7032_FRAME_RATE_HZ,
			    min_t(unsigned int, frame_rate_hz, ST7032_FRAME_RATE_HZ) * 1000);
}

static int st7032_configure_oscillator(struct st7032 *st, struct device *dev)
{
	struct auxlcd_timing *datasheet = &st->chip.list.datasheet;
	u32 hz = ST7032_FRAME_RATE_HZ;
	unsigned int step;
	int ret;

	ret = auxlcd_read_optional(dev, "sitronix,frame-rate-hz", 0, U32_MAX, &hz);
	if (ret)
		return ret;

	for (step = 0; step < ARRAY_SIZE(st7032_frame_rates_hz); step++)
		if (st7032_frame_rates_hz[step] == hz)
			break;
	if (step == ARRAY_SIZE(st7032_frame_rates_hz))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,frame-rate-hz is %u, but must be 122, 131, 144, 161, 183, 221, 274 or 347\n",
				     hz);

	st->oscillator = INSN_OSCILLATOR | step;
	datasheet->clear_us = st7032_time_us(ST7032_CLEAR_NS, hz);
	datasheet->exec_us = st7032_time_us(ST7032_EXEC_NS, hz);
	datasheet->data_us = datasheet->exec_us;

	return 0;
}

static int st7032_configure_voltage(struct st7032 *st, struct device *dev, int supply_uv,
				    const struct st7032_glass *glass)
{
	u32 ratio = glass->ratio, bias = glass->bias;
	int contrast, ret;

	/* A guess could switch the booster on at 5 V. */
	if (supply_uv < ST7032_MIN_MV * 1000 || supply_uv > ST7032_MAX_MV * 1000)
		return dev_err_probe(dev, -EINVAL,
				     "vdd-supply must have a known voltage of 2.7 to 5.5 V\n");

	ret = auxlcd_read_optional(dev, "sitronix,follower-ratio", 0,
				   ARRAY_SIZE(st7032_ratios_percent) - 1, &ratio);
	if (ret)
		return ret;

	ret = auxlcd_read_optional(dev, "sitronix,bias", 4, 5, &bias);
	if (ret)
		return ret;

	if (bias == 4)
		st->oscillator |= OSCILLATOR_QUARTER_BIAS;
	st->booster = supply_uv <= ST7032_BOOSTER_MAX_MV * 1000;
	st->follower = INSN_FOLLOWER | FOLLOWER_ON | ratio;

	contrast = DIV_ROUND_CLOSEST(glass->v0_mv * 100 * 100,
				     supply_uv / 1000 * st7032_ratios_percent[ratio]);
	st->chip.contrast = clamp(contrast - ST7032_CONTRAST_OFFSET, 0, CONTRAST_MAX);

	return auxlcd_read_optional(dev, "sitronix,contrast", 0, CONTRAST_MAX, &st->chip.contrast);
}

static int st7032_configure(struct auxlcd_chip *chip, struct device *dev, int supply_uv)
{
	struct st7032 *st = container_of(chip, struct st7032, chip);
	int ret;

	ret = st7032_configure_oscillator(st, dev);
	if (ret)
		return ret;

	return st7032_configure_voltage(st, dev, supply_uv, &st7032_common_glass);
}

static int st7036_configure(struct auxlcd_chip *chip, struct device *dev, int supply_uv)
{
	struct st7032 *st = container_of(chip, struct st7032, chip);
	bool high = supply_uv > ST7032_BOOSTER_MAX_MV * 1000;
	struct auxlcd_layout *layout = &chip->layout;

	st->oscillator = INSN_OSCILLATOR | OSCILLATOR_FIXED;

	/* Glass with three rows must always be driven as two lines. */
	if (layout->rows == 3) {
		st->oscillator |= OSCILLATOR_THREE_ROWS;
		layout->can.one_line = false;
		layout->can.double_height = false;
	}

	return st7032_configure_voltage(st, dev, supply_uv, &st7036_glass[layout->rows - 1][high]);
}

static void st7032_set_function(struct st7032 *st, const struct auxlcd_frame *frame, bool extended)
{
	u8 function = INSN_FUNCTION | FUNCTION_8_BITS | (extended ? FUNCTION_EXTENDED : 0);

	/* Double height together with two lines is forbidden. */
	if (!frame->one_line)
		function |= FUNCTION_TWO_LINES;
	else if (frame->large_font)
		function |= FUNCTION_LARGE_FONT;

	auxlcd_set_register(&st->chip.list, &st->shown.function, function);
}

static void st7032_set_extended(struct st7032 *st, const struct auxlcd_frame *frame, s16 *shown,
				u8 insn)
{
	if (*shown != insn)
		st7032_set_function(st, frame, true);
	auxlcd_set_register(&st->chip.list, shown, insn);
}

static void st7032_write_icons(struct st7032 *st, const struct auxlcd_frame *frame)
{
	int i, address = AUXLCD_UNKNOWN;

	for (i = 0; i < ST7032_ICON_WORDS; i++) {
		u8 word = auxlcd_frame_icons(frame, i * ST7032_ICONS_PER_WORD,
					     ST7032_ICONS_PER_WORD);

		if (word == st->icons[i])
			continue;

		st7032_set_function(st, frame, true);
		if (address != i)
			auxlcd_add_insn(&st->chip.list, INSN_ICON_ADDRESS | i);
		auxlcd_add_data(&st->chip.list, word);
		auxlcd_character_forget_address(&st->shown);
		st->icons[i] = word;
		address = i + 1;
	}
}

static void st7032_set_power(struct st7032 *st, const struct auxlcd_frame *frame)
{
	st7032_set_extended(st, frame, &st->contrast,
			    INSN_CONTRAST | FIELD_GET(CONTRAST_LOW, frame->contrast));
	st7032_set_extended(st, frame, &st->power,
			    INSN_POWER | FIELD_GET(CONTRAST_HIGH, frame->contrast) |
			    (frame->has_icons && !frame->standby ? POWER_ICONS : 0) |
			    (st->booster ? POWER_BOOSTER : 0));
}

static void st7032_start_supply(struct st7032 *st, const struct auxlcd_frame *frame)
{
	struct auxlcd_chip *chip = &st->chip;
	/* Until the oscillator is set, it may be at its slowest step. */
	unsigned int slowest_us = st7032_time_us(ST7032_EXEC_NS, st7032_frame_rates_hz[0]);
	unsigned int i;

	for (i = 0; i < 2; i++) {
		st->shown.function = AUXLCD_UNKNOWN;
		st7032_set_function(st, frame, true);
		auxlcd_add_pause(&chip->list, slowest_us);
	}
	auxlcd_add_insn(&chip->list, st->oscillator);
	auxlcd_add_pause(&chip->list, slowest_us);

	st->power = AUXLCD_UNKNOWN;
	st->contrast = AUXLCD_UNKNOWN;
	st7032_set_power(st, frame);
	auxlcd_add_insn(&chip->list, st->follower);
}

static unsigned int st7032_start(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
				 unsigned int step, bool cold)
{
	struct st7032 *st = container_of(chip, struct st7032, chip);

	/* Nothing can be read back, so any refresh may be the one that turns the follower on. */
	if (!step) {
		st7032_start_supply(st, frame);
		return ST7032_FOLLOWER_US;
	}

	st->shown.function = AUXLCD_UNKNOWN;
	st7032_set_function(st, frame, false);
	auxlcd_character_start(chip, &st->shown, frame, cold);

	return 0;
}

static unsigned int st7036_start(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
				 unsigned int step, bool cold)
{
	/* The last step goes on to select the first table again. */
	if (step) {
		auxlcd_add_insn(&chip->list,
				auxlcd_function_insn(&chip->list, frame) | FUNCTION_THIRD_TABLE);
		auxlcd_add_insn(&chip->list, INSN_TALL_ROW);
	}

	return st7032_start(chip, frame, step, cold);
}

static unsigned int st7032_forget(struct auxlcd_chip *chip, unsigned int byte)
{
	struct st7032 *st = container_of(chip, struct st7032, chip);

	if (byte < AUXLCD_CHARACTER_RAM_BYTES)
		return auxlcd_character_forget(&st->shown, byte);

	return auxlcd_forget(&st->icons[byte - AUXLCD_CHARACTER_RAM_BYTES]);
}

static void st7032_update(struct auxlcd_chip *chip, const struct auxlcd_frame *frame)
{
	struct st7032 *st = container_of(chip, struct st7032, chip);

	if (frame->has_icons)
		st7032_write_icons(st, frame);
	st7032_set_power(st, frame);

	st7032_set_function(st, frame, false);
	auxlcd_character_update(chip, &st->shown, frame);
}

const struct auxlcd_controller auxlcd_st7032 = {
	.name = "st7032",
	.geometries = auxlcd_hd44780_geometries,
	.cell = { 5, 8 },
	.roms = (const char *const[]) { "0d", "a00", "a02", "0b", "cyr", NULL },
	.can = { .one_line = true, .double_height = true },
	.icons = ST7032_ICON_WORDS * ST7032_ICONS_PER_WORD,
	.max_contrast = CONTRAST_MAX,
	.has_reset = true,
	.shifts = true,
	.power_up_ms = 40,
	.size = sizeof(struct st7032),
	.max_insns = AUXLCD_CHARACTER_MAX_INSNS + 2 * ST7032_ICON_WORDS,
	.configure = st7032_configure,
	.start_steps = 2,
	.start = st7032_start,
	.ram_bytes = AUXLCD_CHARACTER_RAM_BYTES + ST7032_ICON_WORDS,
	.forget = st7032_forget,
	.update = st7032_update,
};
EXPORT_SYMBOL_GPL(auxlcd_st7032);

const struct auxlcd_controller auxlcd_st7036 = {
	.name = "st7036",
	.geometries = st7036_geometries,
	.cell = { 5, 8 },
	.roms = (const char *const[]) { "0d", NULL },
	.can = { .one_line = true, .double_height = true },
	.icons = ST7032_ICON_WORDS * ST7032_ICONS_PER_WORD,
	.max_contrast = CONTRAST_MAX,
	.has_reset = true,
	.timing = {
		.exec_us = DIV_ROUND_UP(ST7032_EXEC_NS, 1000),
		.data_us = DIV_ROUND_UP(ST7032_EXEC_NS, 1000),
		.clear_us = DIV_ROUND_UP(ST7032_CLEAR_NS, 1000),
	},
	.power_up_ms = 40,
	.size = sizeof(struct st7032),
	.max_insns = AUXLCD_CHARACTER_MAX_INSNS + 2 * ST7032_ICON_WORDS,
	.configure = st7036_configure,
	.start_steps = 2,
	.start = st7036_start,
	.ram_bytes = AUXLCD_CHARACTER_RAM_BYTES + ST7032_ICON_WORDS,
	.forget = st7032_forget,
	.update = st7032_update,
};
EXPORT_SYMBOL_GPL(auxlcd_st7036);
