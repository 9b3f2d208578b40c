// SPDX-License-Identifier: GPL-2.0
/* The ST7920's serial interface: byte by byte, and edge by edge for a host on GPIO lines. */

#include <linux/spi/spi.h>

#include "lcdsim.h"

/* At 2.7 V */
#define HALF_CYCLE_NS	300
#define DATA_NS		40	/* before and after the clock rises */
#define SELECT_NS	60	/* before the first edge and after the last */

#define SYNC		0xf8
#define SYNC_RS		BIT(1)

/* A low chip select resets the serial counter. */
static void st7920_spi_select(struct lcdsim_panel *panel, bool level)
{
	struct lcdsim_chip *chip = panel->chips;

	panel->serial.selected = level;
	if (level)
		return;

	if (chip->regs.half_byte)
		lcdsim_violation(chip, RULE_FRAMING, "deselected inside a byte");
	chip->regs.half_byte = false;
	panel->serial.framed = false;
}

/* A sync byte, then any number of bytes, each as two nibbles with four zeros after them */
static void st7920_spi_byte(struct lcdsim_panel *panel, u8 byte)
{
	struct lcdsim_serial *serial = &panel->serial;
	struct lcdsim_chip *chip = panel->chips;
	struct lcdsim_regs *regs = &chip->regs;

	if ((byte & SYNC) == SYNC) {
		if (regs->half_byte)
			lcdsim_violation(chip, RULE_FRAMING, "sync inside a byte");
		regs->half_byte = false;
		serial->rs = byte & SYNC_RS;
		serial->framed = (byte & ~SYNC_RS) == SYNC;
		if (!serial->framed)
			lcdsim_violation(chip, RULE_FRAMING, "sync byte %02x", byte);
		return;
	}

	if (!serial->framed) {
		if (panel->powered)
			lcdsim_violation(chip, RULE_FRAMING, "%02x came without a sync byte", byte);
		return;
	}
	if (byte & 0xf)
		lcdsim_violation(chip, RULE_FRAMING, "%02x does not end in zeros", byte);

	regs->half_byte = !regs->half_byte;
	if (regs->half_byte)
		regs->half_pins = byte & 0xf0;
	else
		lcdsim_receive(chip, serial->rs, regs->half_pins | byte >> 4);
}

const struct lcdsim_spi_target lcdsim_st7920_spi = {
	.cycle_ns = 2 * HALF_CYCLE_NS,
	.modes = BIT(SPI_MODE_0),
	.select = st7920_spi_select,
	.byte = st7920_spi_byte,
};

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
	st7920_spi_select(panel, pins & PIN_SELECT);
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
		st7920_spi_byte(panel, lines->byte);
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
