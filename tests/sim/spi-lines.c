// SPDX-License-Identifier: GPL-2.0
/* The ST7920's serial interface, edge by edge, for a host that makes SPI on GPIO lines. */

#include "lcdsim.h"

/* At 2.7 V. The clock's cycle of 600 ns follows from its two halves. */
#define HALF_CYCLE_NS	300
#define DATA_NS		40	/* before and after the clock rises */
#define SELECT_NS	60	/* before the first edge and after the last */

static void select_changes(struct lcdsim_panel *panel, u32 pins)
{
	struct lcdsim_spi_lines *lines = &panel->spi_lines;
	struct lcdsim_chip *chip = panel->chips;

	if (!(pins & PIN_SELECT)) {
		lcdsim_require_gap(chip, RULE_CHIP_SELECT, lines->clock_at, SELECT_NS);
		if (lines->bit_count)
			lcdsim_violation(chip, RULE_FRAMING, "deselected after %u bits",
					 lines->bit_count);
	} else if (pins & PIN_CLOCK) {
		lcdsim_violation(chip, RULE_SPI_MODE, "selected with the clock high");
	}

	lines->select_at = panel->now;
	lines->bit_count = 0;
	lines->byte_lost = false;
	lcdsim_spi_select(panel, pins & PIN_SELECT);
}

static void take_bit(struct lcdsim_panel *panel, bool bit)
{
	struct lcdsim_spi_lines *lines = &panel->spi_lines;
	struct lcdsim_chip *chip = panel->chips;

	lcdsim_require_gap(chip, RULE_CHIP_SELECT, lines->select_at, SELECT_NS);
	lcdsim_require_gap(chip, RULE_DATA_SETUP, lines->data_at, DATA_NS);
	lines->rose_at = panel->now;
	lines->byte = lines->byte << 1 | bit;
	if (++lines->bit_count < BITS_PER_BYTE)
		return;

	panel->stats.wire_bytes++;
	if (!lines->byte_lost)
		lcdsim_spi_byte(panel, lines->byte);
	lines->bit_count = 0;
	lines->byte_lost = false;
}

static void clock_changes(struct lcdsim_panel *panel, u32 pins)
{
	struct lcdsim_spi_lines *lines = &panel->spi_lines;

	if (!lcdsim_require_gap(panel->chips, RULE_CLOCK, lines->clock_at, HALF_CYCLE_NS))
		lines->byte_lost = true;
	lines->clock_at = panel->now;

	if (!(pins & PIN_CLOCK))
		return;
	if (panel->serial.selected)
		take_bit(panel, pins & PIN_SERIAL_DATA);
	else
		lcdsim_violation(panel->chips, RULE_CHIP_SELECT, "low while the clock rose");
}

/* The host now drives the three lines to @pins. */
void lcdsim_spi_lines_drive(struct lcdsim_panel *panel, u32 pins)
{
	struct lcdsim_spi_lines *lines = &panel->spi_lines;
	u32 changed = pins ^ lines->pins;

	lines->pins = pins;
	if (changed & PIN_SELECT)
		select_changes(panel, pins);
	if (changed & PIN_SERIAL_DATA) {
		lcdsim_require_gap(panel->chips, RULE_HOLD, lines->rose_at, DATA_NS);
		lines->data_at = panel->now;
	}
	if (changed & PIN_CLOCK) {
		lcdsim_note_activity(panel);
		clock_changes(panel, pins);
	}
}
