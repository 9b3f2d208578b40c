// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 of Adafruit's backpack, and the MCP23017 of its plate, with the
 * plate's keys and colours. Neither board connects the interrupt pins.
 */

#include <linux/i2c.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "lcdsim.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)
#define BANK_B		0x10

#define PLATE_KEYS	GENMASK(4, 0)
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)
#define PLATE_BLUE	BIT(8)

static const char *const plate_keys[] = { "select", "right", "down", "up", "left" };

static bool is_plate(const struct lcdsim_panel *panel)
{
	return panel->target == &lcdsim_mcp23017;
}

/* The two ports' registers alternate. */
static bool is_paired(const struct lcdsim_panel *panel)
{
	return is_plate(panel) && !(panel->backpack.regs[IOCON] & IOCON_BANK);
}

/* The register at the pointer, and the shift of its port; negative if there is none */
static int find_register(struct lcdsim_panel *panel, unsigned int *shift)
{
	unsigned int pointer = panel->backpack.pointer, reg = pointer;

	*shift = 0;
	if (is_paired(panel)) {
		reg = pointer / 2;
		*shift = pointer % 2 * 8;
	} else if (is_plate(panel)) {
		reg = pointer & ~BANK_B;
		*shift = pointer & BANK_B ? 8 : 0;
	}
	if (reg <= OLAT)
		return reg;

	lcdsim_violation(panel->chips, RULE_REGISTER, "the expander has none at %02x", pointer);
	return -1;
}

static void advance_pointer(struct lcdsim_panel *panel)
{
	struct lcdsim_backpack *backpack = &panel->backpack;

	if (backpack->regs[IOCON] & IOCON_SEQOP)
		backpack->pointer ^= is_paired(panel);
	else if (is_paired(panel))
		backpack->pointer = (backpack->pointer + 1) % (2 * MCP_REGISTERS);
	else if ((backpack->pointer & ~BANK_B) != OLAT)
		backpack->pointer++;
	else
		backpack->pointer = is_plate(panel) ? ~backpack->pointer & BANK_B : 0;
}

static void update_plate(struct lcdsim_panel *panel, u16 high, u16 low)
{
	if (high & panel->backpack.pressed)
		lcdsim_violation(panel->chips, RULE_CONTENTION, "a key shorts an output");

	lcdsim_set_colour(panel, low & PLATE_RED ? U8_MAX : 0, low & PLATE_GREEN ? U8_MAX : 0,
			  low & PLATE_BLUE ? U8_MAX : 0);
}

static void update_pins(struct lcdsim_panel *panel)
{
	const u16 *regs = panel->backpack.regs;
	u16 outputs = ~regs[IODIR], high = regs[OLAT] & outputs;
	u32 levels = lcdsim_backpack_to_panel(panel, high);
	/* E has no resistor of its own, so the expander's pull-up raises it. */
	u32 pulled = lcdsim_backpack_to_panel(panel, regs[GPPU] & ~outputs) & PIN_ENABLES;

	if (is_plate(panel))
		update_plate(panel, high, outputs & ~high);
	else
		lcdsim_set_backlight(panel, levels & PIN_BACKLIGHT);
	lcdsim_parallel_drive(panel, levels | pulled,
			      lcdsim_backpack_to_panel(panel, outputs) | pulled);
}

/* The driver has set the directions again. What reached the controller before was noise. */
static void end_upset(struct lcdsim_panel *panel)
{
	panel->backpack.upset = false;
	lcdsim_forgive_pulses(panel);
	for (unsigned int i = 0; i < panel->chip_count; i++) {
		if (panel->chips[i].health != UPSET)
			panel->chips[i].health = GARBLED;
		panel->chips[i].function_set_seen = false;
	}
}

static void mcp_write(struct lcdsim_panel *panel, unsigned int index, u8 byte)
{
	struct lcdsim_backpack *backpack = &panel->backpack;
	unsigned int shift;
	int reg;

	if (!index) {
		backpack->pointer = byte;
		return;
	}

	reg = find_register(panel, &shift);
	if (reg == GPIO)
		reg = OLAT;

	if (reg == IOCON)
		backpack->regs[IOCON] = (byte & (is_plate(panel) ? 0xfe : 0x3e)) * 0x0101;
	else if (reg >= 0 && reg != INTF && reg != INTCAP)
		backpack->regs[reg] = (backpack->regs[reg] & ~(0xff << shift)) | byte << shift;

	update_pins(panel);
	if (backpack->upset && reg == IODIR && index == 1)
		end_upset(panel);
	advance_pointer(panel);
}

/* An input that floats reads low, so a key without its pull-up seems to be held down. */
static u16 read_pins(struct lcdsim_panel *panel)
{
	const u16 *regs = panel->backpack.regs;
	u16 inputs = lcdsim_backpack_sense(panel);

	if (is_plate(panel))
		inputs |= regs[GPPU] & PLATE_KEYS & ~panel->backpack.pressed;

	return ((inputs ^ regs[IPOL]) & regs[IODIR]) | (regs[OLAT] & ~regs[IODIR]);
}

static u8 mcp_read(struct lcdsim_panel *panel)
{
	unsigned int shift;
	int reg = find_register(panel, &shift);

	advance_pointer(panel);
	if (reg < 0)
		return 0;

	return (reg == GPIO ? read_pins(panel) : panel->backpack.regs[reg]) >> shift;
}

static void mcp_reset(struct lcdsim_panel *panel)
{
	struct lcdsim_backpack *backpack = &panel->backpack;

	memset(backpack->regs, 0, sizeof(backpack->regs));
	backpack->regs[IODIR] = U16_MAX;
	backpack->pointer = 0;
	update_pins(panel);
}

/* A fault: reset the expander, or @spoil its directions, pull-ups and way of addressing. */
int lcdsim_mcp_disturb(struct lcdsim_panel *panel, bool spoil)
{
	u16 *regs = panel->backpack.regs;
	u32 noise = prandom_u32_state(&panel->random);

	if (panel->target->write != mcp_write)
		return -EOPNOTSUPP;

	panel->backpack.upset = true;
	if (spoil) {
		regs[IODIR] ^= noise | BIT(1);
		regs[GPPU] ^= noise >> 16;
		regs[IOCON] ^= (IOCON_SEQOP | (is_plate(panel) ? IOCON_BANK : 0)) * 0x0101;
		update_pins(panel);
	} else {
		mcp_reset(panel);
	}
	return 0;
}

int lcdsim_plate_key(struct lcdsim_panel *panel, const char *name, bool pressed)
{
	int key = match_string(plate_keys, ARRAY_SIZE(plate_keys), name);

	if (!is_plate(panel))
		return -EOPNOTSUPP;
	if (key < 0)
		return key;

	panel->backpack.pressed = (panel->backpack.pressed & ~BIT(key)) | pressed << key;
	update_pins(panel);
	return 0;
}

static void mcp_show_state(const struct lcdsim_panel *panel, struct seq_file *out)
{
	const u16 *regs = panel->backpack.regs;
	u16 mask = is_plate(panel) ? U16_MAX : U8_MAX;

	seq_printf(out, "iodir=%u\nolat=%u\n", regs[IODIR] & mask, regs[OLAT] & mask);
	seq_printf(out, "gppu=%u\niocon=%u\n", regs[GPPU] & mask, regs[IOCON] & U8_MAX);
	if (is_plate(panel))
		lcdsim_show_colour(panel, out);
}

const struct lcdsim_i2c_target lcdsim_mcp23008 = {
	.name = "mcp23008",
	.address = 0x20,
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
	.show_state = mcp_show_state,
};

const struct lcdsim_i2c_target lcdsim_mcp23017 = {
	.name = "mcp23017",
	.address = 0x20,
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
	.show_state = mcp_show_state,
};
