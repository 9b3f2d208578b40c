// SPDX-License-Identifier: GPL-2.0
/* The parallel interface, pin by pin, to the strictest figures of the datasheets. */

#include "lcdsim.h"

#define ADDRESS_SETUP_NS	60
#define DATA_SETUP_NS		195
#define HOLD_NS			20
#define PULSE_NS		450
#define READ_DELAY_NS		360

#define PIN_ADDRESS		(PIN_RS | PIN_RW)

/* On four lines, reads and writes share one count of nibbles. True once the byte is whole. */
static bool completes_byte(struct lcdsim_chip *chip, u32 pins)
{
	struct lcdsim_regs *regs = &chip->regs;

	if (!regs->four_bit)
		return true;

	regs->half_byte = !regs->half_byte;
	if (regs->half_byte) {
		regs->half_pins = pins;
		return false;
	}

	if ((pins ^ regs->half_pins) & PIN_ADDRESS)
		lcdsim_violation(chip, RULE_FRAMING, "RS or R/W changed between nibbles");
	return true;
}

/* Take what is on @pins, as at the fall of E. */
void lcdsim_parallel_latch(struct lcdsim_chip *chip, u32 pins)
{
	u8 byte = pins & PIN_DATA, unwired = ~chip->panel->port.wired & PIN_DATA;
	const struct lcdsim_model *model = chip->panel->model;
	bool rs = pins & PIN_RS;

	if (!lcdsim_accepts(chip, rs, byte))
		return;
	if (model->synchronises && model->synchronises(chip, pins))
		return;
	if (!completes_byte(chip, pins))
		return;

	if (chip->regs.four_bit) {
		byte = (chip->regs.half_pins & 0xf0) | byte >> 4;
		unwired = 0;
	}
	lcdsim_execute(chip, rs, byte, unwired);
}

static void begin_read(struct lcdsim_chip *chip, u32 pins)
{
	struct lcdsim_panel *panel = chip->panel;

	if (!panel->port.readable)
		lcdsim_violation(chip, RULE_READ, "E rose with R/W high");

	if (chip->regs.half_byte)
		chip->output <<= 4;
	else
		chip->output = lcdsim_read(chip, pins & PIN_RS);
}

static void enable_rises(struct lcdsim_chip *chip, u32 pins)
{
	struct lcdsim_panel *panel = chip->panel;

	lcdsim_require_gap(chip, RULE_ADDRESS_SETUP, panel->port.address_at, ADDRESS_SETUP_NS);
	lcdsim_require_gap(chip, RULE_CYCLE, chip->rose_at, panel->model->cycle_ns);
	chip->rose_at = panel->now;
	if (pins & PIN_RW)
		begin_read(chip, pins);
}

static void enable_falls(struct lcdsim_chip *chip, u32 pins)
{
	struct lcdsim_panel *panel = chip->panel;
	struct lcdsim_port *port = &panel->port;

	if (chip->pulse_forgiven) {
		chip->pulse_forgiven = false;
		/* A PCF8574's first pulse is a write if R/W is grounded, but may end any time. */
		if (chip->wait_rule == RULE_POWER_UP && panel->now < chip->wait_until)
			return;
	} else {
		lcdsim_require_gap(chip, RULE_PULSE, chip->rose_at, PULSE_NS);
		port->fell_at = panel->now;
		port->was_write = !(pins & PIN_RW);
		if (port->was_write)
			lcdsim_require_gap(chip, RULE_DATA_SETUP, port->data_at, DATA_SETUP_NS);
		else if (completes_byte(chip, pins) && (pins & PIN_RS))
			chip->busy_until = panel->now + panel->data_ns;
	}

	if (!(pins & PIN_RW))
		lcdsim_parallel_latch(chip, pins);
}

static bool drives_bus(const struct lcdsim_chip *chip)
{
	u32 reading = PIN_RW | PIN_E(lcdsim_chip_index(chip));

	return (chip->panel->port.pins & reading) == reading && chip->panel->powered &&
	       !chip->pulse_forgiven;
}

static void check_changes(struct lcdsim_panel *panel, u32 changed)
{
	struct lcdsim_port *port = &panel->port;

	if (changed & PIN_ADDRESS) {
		for (unsigned int i = 0; i < panel->chip_count; i++)
			if ((port->pins & ~changed & PIN_E(i)) && !panel->chips[i].pulse_forgiven)
				lcdsim_violation(&panel->chips[i], RULE_HOLD,
						 "RS or R/W changed while E was high");
		port->address_at = panel->now;
	}
	if (changed & PIN_DATA)
		port->data_at = panel->now;

	if ((changed & PIN_ADDRESS) || ((changed & PIN_DATA) && port->was_write))
		lcdsim_require_gap(panel->chips, RULE_HOLD, port->fell_at, HOLD_NS);
	if ((changed & port->pins & port->driven & PIN_RW) && !port->readable)
		lcdsim_violation(panel->chips, RULE_READ, "R/W went high");
}

static void check_contention(struct lcdsim_panel *panel)
{
	unsigned int readers = drives_bus(&panel->chips[0]) + drives_bus(&panel->chips[1]);

	if (readers + !!(panel->port.driven & PIN_DATA) > 1)
		lcdsim_violation(panel->chips, RULE_CONTENTION, "the data lines have two drivers");
}

/* The host now drives the pins in @driven to @levels. They all change at once. */
void lcdsim_parallel_drive(struct lcdsim_panel *panel, u32 levels, u32 driven)
{
	struct lcdsim_port *port = &panel->port;
	u32 before = port->pins, changed;

	port->driven = driven & port->wired;
	port->pins = (levels & port->driven) | (port->idle & ~port->driven);
	changed = before ^ port->pins;
	if (!panel->powered && panel->backpack.fitted)
		return;

	for (unsigned int i = 0; i < panel->chip_count; i++)
		if (changed & before & PIN_E(i))
			enable_falls(&panel->chips[i], before);

	if (changed & (PIN_ADDRESS | PIN_DATA))
		check_changes(panel, changed);

	for (unsigned int i = 0; i < panel->chip_count; i++)
		if (changed & port->pins & PIN_E(i))
			enable_rises(&panel->chips[i], port->pins);

	if (port->pins & PIN_RW)
		check_contention(panel);
}

/* The levels that the host finds on @pins */
u32 lcdsim_parallel_sense(struct lcdsim_panel *panel, u32 pins)
{
	u32 inputs = pins & PIN_DATA & ~panel->port.driven;
	u32 levels = panel->port.pins;

	for (unsigned int i = 0; inputs && i < panel->chip_count; i++) {
		struct lcdsim_chip *chip = &panel->chips[i];

		if (drives_bus(chip)) {
			lcdsim_require_gap(chip, RULE_READ_DELAY, chip->rose_at, READ_DELAY_NS);
			levels = (levels & ~inputs) | (chip->output & inputs);
		}
	}
	return levels & pins;
}
