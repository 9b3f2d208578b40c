/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that share a board with the controller: port expanders and LED drivers. */
#ifndef LCDSIM_BOARD_H
#define LCDSIM_BOARD_H

#include <linux/types.h>

struct lcdsim_panel;
struct seq_file;

/**
 * struct lcdsim_i2c_target - a kind of chip that answers on I2C; nothing here may sleep
 * @name: as in the device tree
 * @address: its usual one
 * @max_hz: the fastest clock that it takes, or 0 for any
 * @reset: optional; its supply has come
 * @start: optional; it has been addressed; false if it does not answer
 * @write: take the byte at @index of a message
 * @read: NULL if it does not answer a read
 * @show_state: optional; add to the state file
 */
struct lcdsim_i2c_target {
	const char *name;
	u32 address, max_hz;
	void (*reset)(struct lcdsim_panel *panel);
	bool (*start)(struct lcdsim_panel *panel);
	void (*write)(struct lcdsim_panel *panel, unsigned int index, u8 byte);
	u8 (*read)(struct lcdsim_panel *panel);
	void (*show_state)(const struct lcdsim_panel *panel, struct seq_file *out);
};

#define MCP_REGISTERS	11

/* A port expander in front of the parallel interface */
struct lcdsim_backpack {
	bool fitted;
	u32 pins[8];		/* the expander's pins for D4-D7, RS, R/W, E, backlight */
	u16 to_panel[2][256];	/* the panel's pins for each byte of each port */
	bool upset;		/* by a fault, and the driver has not set it up again */

	u8 latch;		/* PCF8574 */

	u16 regs[MCP_REGISTERS];	/* MCP230xx: port A in the low byte */
	u8 pointer;
	u8 pressed;			/* the plate's keys */
};

enum lcdsim_colour { RED, GREEN, BLUE, COLOUR_COUNT };

/* A coloured backlight, and its LED driver if it has one */
struct lcdsim_light {
	const struct lcdsim_i2c_target *chip;
	u32 address;
	u8 regs[0x30];
	u8 pointer;
	u8 applied;			/* SN3193: the level as of the last update */
	u8 levels[COLOUR_COUNT];
};

/* Each function needs the panel's lock. */

/* backpack.c */
u32 lcdsim_backpack_wire(struct lcdsim_panel *panel);
u32 lcdsim_backpack_to_panel(const struct lcdsim_panel *panel, u16 pins);
u16 lcdsim_backpack_sense(struct lcdsim_panel *panel);

/* pcf8574.c and mcp230xx.c */
extern const struct lcdsim_i2c_target lcdsim_pcf8574, lcdsim_mcp23008, lcdsim_mcp23017;
int lcdsim_mcp_disturb(struct lcdsim_panel *panel, bool spoil);
int lcdsim_plate_key(struct lcdsim_panel *panel, const char *name, bool pressed);

/* lights.c */
extern const struct lcdsim_i2c_target lcdsim_pca9633, lcdsim_ktd2026, lcdsim_sn3193;
void lcdsim_set_colour(struct lcdsim_panel *panel, u8 red, u8 green, u8 blue);
void lcdsim_show_colour(const struct lcdsim_panel *panel, struct seq_file *out);

#endif
