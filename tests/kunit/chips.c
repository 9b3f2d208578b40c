// SPDX-License-Identifier: GPL-2.0
/*
 * What the controllers' code puts in an instruction list. The expected bytes
 * are written out from the datasheets, and not built from the driver's names.
 */
#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/property.h>
#include <linux/string.h>

#include "chips/chip.h"

#define DATA(byte)	(0x100 | (byte))
#define NIBBLE(byte)	(0x200 | (byte))

struct panel {
	const char *name;
	const struct auxlcd_controller *type;
	struct auxlcd_wiring wiring;
	u32 width;
	u32 height;
};

struct bench {
	struct auxlcd_chip *chip;
	struct auxlcd_frame frame;
};

static const struct panel panels[] = {
	{ "hd44780 on 4 lines", &auxlcd_hd44780, { .four_lines = true }, 16, 2 },
	{ "st7032", &auxlcd_st7032, { }, 16, 2 },
	{ "st7920 128x64", &auxlcd_st7920, { }, 128, 64 },
	{ "st7920 256x32 on 4 lines", &auxlcd_st7920, { .four_lines = true }, 256, 32 },
	{ "hd44780 40x4", &auxlcd_hd44780, { .two_controllers = true }, 40, 4 },
	{ "hd44780 80x1", &auxlcd_hd44780, { }, 80, 1 },
	{ "st7032 40x2 on a slow bus", &auxlcd_st7032, { .byte_us = 90, .turn_us = 270 }, 40, 2 },
	{ "aip31068", &auxlcd_aip31068, { }, 16, 2 },
	{ "ws0010 on 4 lines", &auxlcd_ws0010, { .four_lines = true }, 16, 2 },
	{ "ws0010 20x4 on 8 lines", &auxlcd_ws0010, { }, 20, 4 },
	{ "us2066 20x4", &auxlcd_us2066, { }, 20, 4 },
	{ "st7036 16x3", &auxlcd_st7036, { }, 16, 3 },
};

enum { HD44780, ST7032, ST7920, AIP31068 = 7, WS0010, WS0010_8_LINES, US2066, ST7036 };

KUNIT_ARRAY_PARAM_DESC(panel, panels, name);

static void plan(struct bench *bench, enum auxlcd_scope scope)
{
	auxlcd_chip_plan(bench->chip, &bench->frame, &bench->chip->list.datasheet, scope);
}

/* A panel that has been started, and shows nothing */
static struct bench *start(struct kunit *test, const struct panel *panel)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("display-width-chars", panel->width),
		PROPERTY_ENTRY_U32("display-height-chars", panel->height),
		PROPERTY_ENTRY_U32("width", panel->width),
		PROPERTY_ENTRY_U32("height", panel->height),
		{ }
	};
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);
	struct device *dev = kunit_device_register(test, "panel");

	KUNIT_ASSERT_NOT_NULL(test, bench);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	KUNIT_ASSERT_EQ(test, device_create_managed_software_node(dev, properties, NULL), 0);

	bench->chip = devm_auxlcd_chip_create(dev, panel->type, &panel->wiring, 3300000);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bench->chip);

	memset(bench->frame.codes, ' ', sizeof(bench->frame.codes));
	bench->frame.display = true;
	bench->frame.contrast = bench->chip->contrast;
	plan(bench, AUXLCD_COLD_START);

	return bench;
}

static unsigned int as_word(struct auxlcd_insn insn)
{
	return insn.byte | (insn.data ? DATA(0) : 0) | (insn.nibble ? NIBBLE(0) : 0);
}

static void expect_words(struct kunit *test, const struct bench *bench, bool whole,
			 const u16 *words, unsigned int count)
{
	const struct auxlcd_insn_list *list = &bench->chip->list;
	unsigned int i;

	KUNIT_ASSERT_GE(test, list->count, count);
	for (i = 0; i < count; i++)
		KUNIT_EXPECT_EQ_MSG(test, as_word(list->insns[i]), words[i], "at %u", i);
	if (whole)
		KUNIT_EXPECT_EQ(test, list->count, count);
}

#define EXPECT_WORDS(whole, ...) \
	expect_words(test, bench, whole, (const u16[]){ __VA_ARGS__ }, COUNT_ARGS(__VA_ARGS__))
#define EXPECT_START(...)	EXPECT_WORDS(false, __VA_ARGS__)
#define EXPECT_LIST(...)	EXPECT_WORDS(true, __VA_ARGS__)

static unsigned int wait_us(const struct bench *bench, unsigned int index)
{
	return bench->chip->list.insns[index].wait_us;
}

static void hd44780_starts_as_the_datasheet_says(struct kunit *test)
{
	struct bench *bench = start(test, &panels[HD44780]);

	EXPECT_LIST(NIBBLE(0x38), NIBBLE(0x38), NIBBLE(0x38), NIBBLE(0x28), 0x28, 0x08, 0x01, 0x06,
		    0x0c);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 0), 4100);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 1), 100);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 6), 2400);
}

static void st7032_starts_as_the_datasheet_says(struct kunit *test)
{
	struct bench *bench = start(test, &panels[ST7032]);

	EXPECT_LIST(0x39, 0x39, 0x14, 0x70, 0x56, 0x6c, 0x38, 0x08, 0x01, 0x06, 0x0c);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 5), 200000);
}

static void st7920_starts_as_the_datasheet_says(struct kunit *test)
{
	struct bench *bench = start(test, &panels[ST7920]);

	EXPECT_START(0x30, 0x30, 0x30, 0x30, 0x08, 0x01, 0x06, 0x34, 0x34, 0x03, 0x40);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 0), 100);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 5), 10000);
}

static void aip31068_starts_as_the_datasheet_says(struct kunit *test)
{
	struct bench *bench = start(test, &panels[AIP31068]);

	EXPECT_LIST(0x38, 0x08, 0x01, 0x06, 0x0c);
}

static void ws0010_starts_as_the_datasheet_says(struct kunit *test)
{
	struct bench *bench = start(test, &panels[WS0010]);

	EXPECT_LIST(NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0x28), 0x28,
		    0x08, 0x17, 0x01, 0x02, 0x06, 0x0c);
}

static void ws0010_has_no_odd_bank_while_in_4_bit_mode(struct kunit *test)
{
	struct bench *bench = start(test, &panels[WS0010_8_LINES]);

	bench->frame.rom = match_string(bench->chip->roms, -1, "0b");
	plan(bench, AUXLCD_CHANGES);
	EXPECT_LIST(0x08, NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0), NIBBLE(0x2a),
		    NIBBLE(0x30), NIBBLE(0xa0), 0x3b, 0x0c);
}

static void us2066_changes_its_contrast_in_the_oled_set(struct kunit *test)
{
	struct bench *bench = start(test, &panels[US2066]);

	bench->frame.contrast = 0x01;
	plan(bench, AUXLCD_CHANGES);
	EXPECT_LIST(0x2a, 0x79, 0x81, 0x01, 0x78, 0x28);
}

static void st7036_starts_as_the_dogm163_wants(struct kunit *test)
{
	struct bench *bench = start(test, &panels[ST7036]);

	EXPECT_LIST(0x39, 0x39, 0x15, 0x72, 0x55, 0x6e, 0x3a, 0x10, 0x38, 0x08, 0x01, 0x06, 0x0c);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 5), 200000);
}

static void st7920_refresh_can_set_graphics_alone(struct kunit *test)
{
	struct bench *bench = start(test, &panels[ST7920]);

	plan(bench, AUXLCD_REFRESH);
	EXPECT_START(0x32, 0x32, 0x32, 0x32, 0x02, 0x06, 0x36, 0x36, 0x03, 0x40);
}

static void slow_instructions_scale_but_start_up_waits_do_not_shrink(struct kunit *test)
{
	struct bench *bench = start(test, &panels[HD44780]);
	struct auxlcd_timing timing = auxlcd_scale_timing(&auxlcd_hd44780.timing, 28);

	auxlcd_chip_plan(bench->chip, &bench->frame, &timing, AUXLCD_COLD_START);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 0), 4100);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 6), 1200);

	timing = auxlcd_scale_timing(&auxlcd_hd44780.timing, AUXLCD_MAX_TIME_US);
	auxlcd_chip_plan(bench->chip, &bench->frame, &timing, AUXLCD_COLD_START);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 0), 428572);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 6), 428572);
}

static void a_short_data_time_holds_only_between_ram_bytes(struct kunit *test)
{
	struct bench *bench = start(test, &panels[ST7920]);
	struct auxlcd_timing fast = { .exec_us = 83, .data_us = 27 };

	bench->frame.dots[33 * 16 + 2] = 0xa5;
	auxlcd_chip_plan(bench->chip, &bench->frame, &fast, AUXLCD_CHANGES);
	EXPECT_LIST(0x36, 0x81, 0x89, DATA(0xa5), DATA(0x00), 0x32);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 3), 27);
	KUNIT_EXPECT_EQ(test, wait_us(bench, 4), 83);
}

static void a_glyph_changes_while_no_other_cell_shows_it(struct kunit *test)
{
	struct bench *bench = start(test, &panels[HD44780]);
	struct auxlcd_frame *frame = &bench->frame;

	memcpy(frame->codes[0], "a \1 \2", 5);
	plan(bench, AUXLCD_CHANGES);

	/* Glyph 1 leaves one cell and comes to two, one of which had glyph 2. Both change. */
	memcpy(frame->codes[0], "\1 b \1", 5);
	frame->codes[1][0] = 2;
	frame->cgram[15] = 0x1f;
	frame->cgram[16] = 0x11;
	plan(bench, AUXLCD_CHANGES);
	EXPECT_LIST(0x82, DATA('b'), 0x84, DATA(' '), 0x4f, DATA(0x1f), DATA(0x11),
		    0x80, DATA(1), 0x84, DATA(1), 0xc0, DATA(2));
}

static void a_shift_goes_the_short_way_round(struct kunit *test)
{
	struct bench *bench = start(test, &panels[HD44780]);

	bench->frame.shift = 2;
	plan(bench, AUXLCD_CHANGES);
	EXPECT_LIST(0x18, 0x18);

	bench->frame.shift = 79;
	plan(bench, AUXLCD_CHANGES);
	EXPECT_LIST(0x1c, 0x1c, 0x1c);
}

static void st7032_never_gets_two_lines_with_double_height(struct kunit *test)
{
	struct bench *bench = start(test, &panels[ST7032]);

	bench->frame.large_font = true;
	plan(bench, AUXLCD_CHANGES);
	KUNIT_EXPECT_EQ(test, bench->chip->list.count, 0);

	bench->frame.one_line = true;
	plan(bench, AUXLCD_CHANGES);
	EXPECT_START(0x34);
}

static void st7920_scrolls_only_once_the_hidden_rows_are_ready(struct kunit *test)
{
	struct bench *bench = start(test, &panels[ST7920 + 1]);
	const struct auxlcd_insn_list *list = &bench->chip->list;
	u8 *dots = bench->frame.dots;
	unsigned int i;

	for (i = 0; i < AUXLCD_MAX_DOT_BYTES; i++)
		dots[i] = i / 32 + 1;
	plan(bench, AUXLCD_CHANGES);

	for (i = 0; i < AUXLCD_MAX_DOT_BYTES; i++)
		dots[i]++;
	plan(bench, AUXLCD_CHANGES);
	EXPECT_START(0x26, 0x80 | 32, 0x80, DATA(33));
	KUNIT_ASSERT_EQ(test, list->count, 37);
	KUNIT_EXPECT_EQ(test, as_word(list->insns[35]), 0x41);
}

static void scramble(struct bench *bench, struct rnd_state *random)
{
	struct auxlcd_frame *frame = &bench->frame;
	u32 flags = prandom_u32_state(random);
	unsigned int i;

	/* Every other cell, half of them glyphs, is the costliest change there is. */
	for (i = flags & 1; i < sizeof(frame->codes); i += flags & 2 ? 1 : 2)
		frame->codes[i / AUXLCD_MAX_COLUMNS][i % AUXLCD_MAX_COLUMNS] =
			prandom_u32_state(random) % 32;
	prandom_bytes_state(random, frame->cgram, sizeof(frame->cgram));
	prandom_bytes_state(random, frame->dots, sizeof(frame->dots));
	prandom_bytes_state(random, frame->icons, sizeof(frame->icons));

	frame->shift = flags & 4 ? prandom_u32_state(random) % 80 : 0;
	frame->cursor = flags & 8;
	frame->one_line = (flags & 16) && bench->chip->layout.can.one_line;
	frame->large_font = (flags & 32) && frame->one_line;
	frame->rom = (flags & 512) && bench->chip->roms[1];
	frame->contrast = flags >> 10 & 1;
	frame->standby = !(flags & 0x1c0);
	frame->has_icons = true;
	frame->cursor_row = prandom_u32_state(random) % bench->chip->layout.rows;
	frame->cursor_column = prandom_u32_state(random) % bench->chip->layout.columns;
}

static void any_frame_fits_the_list_and_is_sent_once(struct kunit *test)
{
	static const enum auxlcd_scope scopes[] = {
		AUXLCD_CHANGES, AUXLCD_REFRESH, AUXLCD_COLD_START
	};
	struct bench *bench = start(test, test->param_value);
	const struct auxlcd_insn_list *list = &bench->chip->list;
	struct rnd_state random;
	unsigned int round;

	prandom_seed_state(&random, 1);
	for (round = 0; round < 60; round++) {
		scramble(bench, &random);
		plan(bench, scopes[round % ARRAY_SIZE(scopes)]);
		KUNIT_EXPECT_LT(test, list->count, list->capacity);

		plan(bench, AUXLCD_CHANGES);
		KUNIT_EXPECT_EQ_MSG(test, list->count, 0, "round %u", round);
	}
}

static void a_refresh_neither_clears_nor_turns_the_display_off(struct kunit *test)
{
	struct bench *bench = start(test, test->param_value);
	const struct auxlcd_insn_list *list = &bench->chip->list;
	unsigned int i;

	plan(bench, AUXLCD_REFRESH);
	KUNIT_EXPECT_TRUE(test, (bool)list->insns[0].timed);
	for (i = 0; i < list->count; i++) {
		KUNIT_EXPECT_NE(test, as_word(list->insns[i]), 0x01);

		/* In a US2066's extended set, these bytes choose the number of rows. */
		if (bench->chip->controller == &auxlcd_us2066 && i &&
		    as_word(list->insns[i - 1]) == 0x2a)
			continue;
		KUNIT_EXPECT_NE(test, as_word(list->insns[i]) & ~3, 0x08);
	}
}

static struct kunit_case chips_cases[] = {
	KUNIT_CASE(hd44780_starts_as_the_datasheet_says),
	KUNIT_CASE(st7032_starts_as_the_datasheet_says),
	KUNIT_CASE(st7920_starts_as_the_datasheet_says),
	KUNIT_CASE(aip31068_starts_as_the_datasheet_says),
	KUNIT_CASE(ws0010_starts_as_the_datasheet_says),
	KUNIT_CASE(ws0010_has_no_odd_bank_while_in_4_bit_mode),
	KUNIT_CASE(us2066_changes_its_contrast_in_the_oled_set),
	KUNIT_CASE(st7036_starts_as_the_dogm163_wants),
	KUNIT_CASE(st7920_refresh_can_set_graphics_alone),
	KUNIT_CASE(slow_instructions_scale_but_start_up_waits_do_not_shrink),
	KUNIT_CASE(a_short_data_time_holds_only_between_ram_bytes),
	KUNIT_CASE(a_glyph_changes_while_no_other_cell_shows_it),
	KUNIT_CASE(a_shift_goes_the_short_way_round),
	KUNIT_CASE(st7032_never_gets_two_lines_with_double_height),
	KUNIT_CASE(st7920_scrolls_only_once_the_hidden_rows_are_ready),
	KUNIT_CASE_PARAM(any_frame_fits_the_list_and_is_sent_once, panel_gen_params),
	KUNIT_CASE_PARAM(a_refresh_neither_clears_nor_turns_the_display_off, panel_gen_params),
	{ }
};

static struct kunit_suite chips_suite = {
	.name = "auxlcd-chips",
	.test_cases = chips_cases,
};

kunit_test_suite(chips_suite);
