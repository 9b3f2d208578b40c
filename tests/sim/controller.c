// SPDX-License-Identifier: GPL-2.0
/* What the controllers have in common. */

#include <linux/string.h>

#include "lcdsim.h"

#define ST703X		(ST7032 | ST7036)
#define BUSY_FLAG	BIT(7)

#define FLAG(member, ...) { __stringify(member), offsetof(struct lcdsim_regs, member), __VA_ARGS__ }

const struct lcdsim_flag lcdsim_flags[] = {
	FLAG(four_bit, 1, ANY_KIND, true),	/* has faults of its own */
	FLAG(display, 1, ANY_KIND),
	FLAG(cursor, 1, ANY_KIND),
	FLAG(blink, 1, ANY_KIND),
	FLAG(decrement, 1, ANY_KIND),
	FLAG(entry_shift, 1, ANY_KIND),
	FLAG(shift, 39, HD44780 | ST703X | AIP31068 | US2066),
	FLAG(shift, 15, ST7920),
	FLAG(shift, 63, WS0010),
	FLAG(two_lines, 1, ANY_KIND & ~ST7920),
	FLAG(font_5x10, 1, HD44780 | AIP31068 | WS0010),
	FLAG(extended, 1, ST7032 | ST7920 | US2066),
	FLAG(double_height, 1, ST703X | US2066),
	FLAG(contrast, 63, ST703X),
	FLAG(booster, 1, ST703X),
	FLAG(follower, 1, ST703X),
	FLAG(ratio, 7, ST703X),
	FLAG(quarter_bias, 1, ST703X),
	FLAG(oscillator, 7, ST7032, true),	/* would change the timing */
	FLAG(icons_on, 1, ST703X),
	FLAG(graphics, 1, ST7920 | WS0010),
	FLAG(scroll_select, 1, ST7920),
	FLAG(scroll, 63, ST7920),
	FLAG(standby, 1, ST7920),
	FLAG(asleep, 1, ST7920, true),		/* later chips cannot be told to wake */
	FLAG(reverse, 15, ST7920, true),	/* only toggles, so cannot be restored */
	FLAG(table, 3, ST7036),
	FLAG(three_lines, 1, ST7036),
	FLAG(tall_format, 1, ST7036),
	FLAG(bank, 3, WS0010),
	FLAG(converter, 1, WS0010),
	FLAG(special, 1, US2066),
	FLAG(oled_commands, 1, US2066),
	FLAG(awaiting, US2066_PARAMETERS, US2066),
	FLAG(four_lines, 1, US2066),
	FLAG(wide_font, 1, US2066),
	FLAG(inverse, 1, US2066),
	FLAG(inverse_cursor, 1, US2066),
	FLAG(cgram_blink, 1, US2066),
	FLAG(cgram_size, 3, US2066),
	FLAG(bank, 2, US2066),
	FLAG(direction, 3, US2066),
	FLAG(tall_format, 3, US2066),
	FLAG(shift_mode, 1, US2066),
	FLAG(shift_lines, 15, US2066),
	FLAG(scroll_lines, 15, US2066),
	FLAG(scroll, 48, US2066),
	FLAG(regulator, 1, US2066),
	FLAG(contrast, 255, US2066),
	FLAG(clock, 255, US2066),
	FLAG(phases, 255, US2066),
	FLAG(segments, 255, US2066),
	FLAG(vcomh, 255, US2066),
	FLAG(gpio, 255, US2066),
	FLAG(fade, 63, US2066),
	{ }
};

void lcdsim_spoil_ram(struct lcdsim_chip *chip)
{
	prandom_bytes_state(&chip->panel->random, &chip->ram, sizeof(chip->ram));
}

/* The internal reset clears the display only if the supply rose cleanly: assume not. */
void lcdsim_reset(struct lcdsim_chip *chip)
{
	memset(&chip->regs, 0, sizeof(chip->regs));
	chip->busy_until = 0;
	chip->wait_until = 0;
	chip->panel->serial.framed = false;
	lcdsim_spoil_ram(chip);
	if (chip->panel->model->reset)
		chip->panel->model->reset(chip);
}

void lcdsim_require_wait(struct lcdsim_chip *chip, enum lcdsim_rule rule, u32 ns)
{
	chip->wait_until = chip->panel->now + ns;
	chip->wait_rule = rule;
}

/* The glass's supply is switched on. The first time, the display must wait for it. */
void lcdsim_start_supply(struct lcdsim_chip *chip, enum lcdsim_rule rule, u32 ns)
{
	if (chip->regs.started)
		return;

	chip->regs.started = true;
	chip->regs.settled_at = chip->panel->now + ns;
	chip->regs.settling_rule = rule;
}

bool lcdsim_visible(const struct lcdsim_chip *chip)
{
	const struct lcdsim_panel *panel = chip->panel;

	return panel->powered && !panel->in_reset && chip->regs.display &&
	       (!panel->model->drives_glass || panel->model->drives_glass(chip));
}

static void log_byte(struct lcdsim_chip *chip, bool rs, u8 byte, bool ignored)
{
	struct lcdsim_panel *panel = chip->panel;

	panel->log[panel->log_count++ % LCDSIM_LOG_SIZE] = (struct lcdsim_log_entry) {
		.at = panel->now,
		.chip = lcdsim_chip_index(chip),
		.byte = byte,
		.rs = rs,
		.ignored = ignored,
	};
}

static void report_early(struct lcdsim_chip *chip, enum lcdsim_rule rule, bool rs, u8 byte,
			 s64 due)
{
	lcdsim_violation(chip, rule, "%s %02x came %lld ns too soon", rs ? "data" : "instruction",
			 byte, due - chip->panel->now);
}

static bool is_ready(struct lcdsim_chip *chip, bool rs, u8 byte)
{
	struct lcdsim_panel *panel = chip->panel;

	if (!panel->powered) {
		if (!panel->faults.power_cut)
			lcdsim_violation(chip, RULE_UNPOWERED, "%02x was sent", byte);
		return false;
	}

	if (panel->in_reset) {
		lcdsim_violation(chip, RULE_POWER_UP, "%02x came during reset", byte);
		return false;
	}

	if (panel->now < chip->wait_until) {
		/* Having lost this byte, the driver is out of step whatever it meant to do. */
		if (chip->wait_rule == RULE_POWER_UP && chip->health != HEALTHY)
			chip->health = GARBLED;
		report_early(chip, chip->wait_rule, rs, byte, chip->wait_until);
		return false;
	}

	if (panel->now < chip->busy_until) {
		report_early(chip, RULE_BUSY, rs, byte, chip->busy_until);
		return false;
	}
	return true;
}

/* Whether the controller takes a byte, or a nibble, that arrives now. */
bool lcdsim_accepts(struct lcdsim_chip *chip, bool rs, u8 byte)
{
	if (chip->health == UPSET)
		lcdsim_note_first_write(chip, rs, byte);
	if (is_ready(chip, rs, byte))
		return true;

	chip->panel->stats.ignored++;
	log_byte(chip, rs, byte, true);
	return false;
}

void lcdsim_execute(struct lcdsim_chip *chip, bool rs, u8 byte, u8 unwired)
{
	struct lcdsim_panel *panel = chip->panel;

	log_byte(chip, rs, byte, false);
	if (rs) {
		panel->stats.data_bytes++;
		chip->function_set_seen = false;
		chip->busy_until = panel->now + panel->model->write(chip, byte);
	} else {
		bool was_visible = lcdsim_visible(chip);

		panel->stats.instructions++;
		chip->function_set_seen |= byte >> 5 == 1;
		chip->busy_until = panel->now + panel->model->instruction(chip, byte, unwired);
		panel->stats.blankings += was_visible && !lcdsim_visible(chip);
	}
	lcdsim_watch_glass(panel);
}

/* A whole byte from a serial bus */
void lcdsim_receive(struct lcdsim_chip *chip, bool rs, u8 byte)
{
	if (lcdsim_accepts(chip, rs, byte))
		lcdsim_execute(chip, rs, byte, 0);
}

/* A RAM byte, or the busy flag and the address */
u8 lcdsim_read(struct lcdsim_chip *chip, bool rs)
{
	struct lcdsim_panel *panel = chip->panel;
	bool busy = panel->now < chip->busy_until || panel->faults.stuck_busy;

	if (rs)
		return lcdsim_accepts(chip, true, 0) ? panel->model->read(chip) : 0xff;

	panel->stats.busy_reads++;
	return chip->regs.address | (busy ? BUSY_FLAG : 0);
}

void lcdsim_home(struct lcdsim_chip *chip)
{
	chip->regs.target = TO_DDRAM;
	chip->regs.address = 0;
	chip->regs.shift = 0;
}

void lcdsim_clear(struct lcdsim_chip *chip)
{
	chip->panel->stats.clears++;
	chip->panel->stats.blankings += lcdsim_visible(chip);
	memset(chip->ram.ddram, ' ', sizeof(chip->ram.ddram));
	chip->regs.decrement = false;
	lcdsim_home(chip);
}

void lcdsim_entry_mode(struct lcdsim_chip *chip, u8 byte)
{
	chip->regs.decrement = !(byte & BIT(1));
	chip->regs.entry_shift = byte & BIT(0);

	/* Every datasheet's initialisation ends here. */
	if (chip->function_set_seen)
		chip->health = HEALTHY;
}

void lcdsim_display_control(struct lcdsim_chip *chip, u8 byte)
{
	if ((byte & BIT(2)) && chip->panel->now < chip->regs.settled_at)
		report_early(chip, chip->regs.settling_rule, false, byte, chip->regs.settled_at);

	chip->regs.display = !!(byte & BIT(2));
	chip->regs.cursor = !!(byte & BIT(1));
	chip->regs.blink = byte & BIT(0);
}
