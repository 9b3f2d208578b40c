// SPDX-License-Identifier: GPL-2.0
/* Recording violations, and excusing those that a driver could not avoid. */

#include <linux/kernel.h>

#include "lcdsim.h"

static const char *const rule_names[] = {
	[RULE_ADDRESS_SETUP] = "address-setup",
	[RULE_DATA_SETUP] = "data-setup",
	[RULE_HOLD] = "hold",
	[RULE_PULSE] = "pulse",
	[RULE_CYCLE] = "cycle",
	[RULE_READ] = "read",
	[RULE_READ_DELAY] = "read-delay",
	[RULE_CONTENTION] = "contention",
	[RULE_CLOCK] = "clock",
	[RULE_SPI_MODE] = "spi-mode",
	[RULE_CHIP_SELECT] = "chip-select",
	[RULE_RESET_PULSE] = "reset-pulse",
	[RULE_UNPOWERED] = "unpowered",
	[RULE_BOOSTER] = "booster",
	[RULE_REGISTER] = "register",
	[RULE_BUSY] = "busy",
	[RULE_START_UP] = "start-up",
	[RULE_FOLLOWER] = "follower",
	[RULE_CONVERTER] = "converter",
	[RULE_POWER_UP] = "power-up",
	[RULE_FRAMING] = "framing",
	[RULE_UNDEFINED] = "undefined",
	[RULE_ADDRESS] = "address",
	[RULE_DOUBLE_HEIGHT] = "double-height",
	[RULE_FUNCTION_SET] = "function-set",
	[RULE_HALF_WORD] = "half-word",
	[RULE_ODD_COLUMN] = "odd-column",
	[RULE_CODE] = "code",
	[RULE_BANK] = "bank",
	[RULE_LINES] = "lines",
	[RULE_PARAMETER] = "parameter",
	[RULE_REGULATOR] = "regulator",
};

static bool excused(const struct lcdsim_chip *chip, enum lcdsim_rule rule)
{
	if (chip->panel->backpack.upset)
		return true;
	if (rule >= RULE_POWER_UP)
		return chip->health != HEALTHY;

	return rule >= RULE_BUSY && chip->health == GARBLED;
}

void lcdsim_violation(struct lcdsim_chip *chip, enum lcdsim_rule rule, const char *format, ...)
{
	struct lcdsim_panel *panel = chip->panel;
	unsigned int index = panel->violation_count;
	va_list args;
	struct va_format detail = { .fmt = format, .va = &args };

	if (excused(chip, rule)) {
		panel->stats.excused++;
		return;
	}

	panel->violation_count++;
	if (index >= LCDSIM_KEPT_VIOLATIONS)
		return;

	va_start(args, format);
	snprintf(panel->violations[index], sizeof(panel->violations[index]), "%s: %pV, at %lld",
		 rule_names[rule], &detail, panel->now);
	va_end(args);
}

/* True if @ns have passed @since; a violation otherwise. */
bool lcdsim_require_gap(struct lcdsim_chip *chip, enum lcdsim_rule rule, s64 since, s64 ns)
{
	s64 gap = chip->panel->now - since;

	if (gap < ns)
		lcdsim_violation(chip, rule, "%lld ns, not %lld", gap, ns);
	return gap >= ns;
}

/* Any enable line that is high now is not so by the driver's choice. */
void lcdsim_forgive_pulses(struct lcdsim_panel *panel)
{
	for (unsigned int i = 0; i < panel->chip_count; i++)
		panel->chips[i].pulse_forgiven = panel->port.pins & PIN_E(i);
}

/* The controllers are no longer in the state that the driver believes. */
void lcdsim_upset(struct lcdsim_panel *panel)
{
	for (unsigned int i = 0; i < panel->chip_count; i++) {
		struct lcdsim_chip *chip = &panel->chips[i];

		chip->health = UPSET;
		chip->function_set_seen = false;
		chip->regs.graphics_unknown = true;
	}
	lcdsim_forgive_pulses(panel);
}

/* A driver that sets out to recover must allow for any state, so its timing counts. */
void lcdsim_note_first_write(struct lcdsim_chip *chip, bool rs, u8 byte)
{
	chip->health = !rs && byte >> 4 == 3 ? RECOVERING : GARBLED;
}
