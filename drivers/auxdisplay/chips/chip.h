/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A controller: turns the difference between what it holds and a frame into
 * instructions. Nothing in this folder locks or does I/O; after probe, only
 * the panel's worker calls it.
 */
#ifndef AUXLCD_CHIP_H
#define AUXLCD_CHIP_H

#include "frame.h"
#include "insn.h"

struct auxlcd_chip;
struct device;

/* Stands for a register or a byte of RAM whose content is not known */
#define AUXLCD_UNKNOWN		(-1)

/**
 * struct auxlcd_geometry - a size of panel that a controller can drive
 * @rows: rows of text
 * @columns: cells in a row: for a character panel, the most that there can be
 * @ddram: the map of display RAM for that size
 */
struct auxlcd_geometry {
	unsigned int rows;
	unsigned int columns;
	struct auxlcd_ddram ddram;
};

/**
 * struct auxlcd_controller - the description of a kind of controller
 * @name: as sysfs shows it
 * @geometries: its sizes, and then an empty one. A graphic panel's default is first.
 * @cell: the size of a cell, in dots
 * @roms: the names of the ROMs that it comes with, the commonest first, then NULL
 * @can: what it can do
 * @icons: how many icons it has
 * @max_contrast: the highest contrast, or 0 if a resistor sets it
 * @has_reset: it has a reset pin
 * @shifts: text that moves sideways is moved by its display shift, and not sent again
 * @pairs: two of them can share a panel, each with an enable line
 * @timing: its times at the slowest oscillator
 * @power_up_ms: how long it ignores the bus after power or reset
 * @enable_cycle_ns: the least time between two enable pulses, on a parallel bus
 * @size: of its own state, a structure that starts with &struct auxlcd_chip
 * @max_insns: the most that a whole refresh can take
 * @configure: optional. Reads its own device properties, and logs why it fails. It
 *	may take away ROMs and abilities that this wiring or this glass rules out.
 * @start_steps: how many steps @start has
 * @start: adds one step of the way to a known state from any other. A writer may
 *	have to wait for a step, so each is short, and leaves a healthy panel fit
 *	for @update. It may blank the glass only on a cold start, which is the first
 *	after probe or resume. Returns the microseconds for which the next step,
 *	and switching the display on, must wait.
 * @ram_bytes: the size of all its RAM
 * @forget: takes one of those bytes to be unknown, so that @update sends it again.
 *	Returns how many bytes will have to be sent because of that.
 * @update: adds what it takes to show the frame, and assumes that it arrives
 *
 * Where there is a pair, each operation is for the one that the list's @second names.
 */
struct auxlcd_controller {
	const char *name;
	const struct auxlcd_geometry *geometries;
	struct auxlcd_size cell;
	const char *const *roms;
	struct auxlcd_abilities can;
	unsigned int icons;
	unsigned int max_contrast;
	bool has_reset;
	bool shifts;
	bool pairs;
	struct auxlcd_timing timing;
	unsigned int power_up_ms;
	unsigned int enable_cycle_ns;

	size_t size;
	unsigned int max_insns;
	int (*configure)(struct auxlcd_chip *chip, struct device *dev, int supply_uv);
	unsigned int start_steps;
	unsigned int (*start)(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
			      unsigned int step, bool cold);
	unsigned int ram_bytes;
	unsigned int (*forget)(struct auxlcd_chip *chip, unsigned int byte);
	void (*update)(struct auxlcd_chip *chip, const struct auxlcd_frame *frame);
};

/**
 * struct auxlcd_chip - the controller, or pair of them, on one panel
 * @controller: its description
 * @layout: the shape of the panel
 * @roms: those of the controller's ROMs that this panel can use
 * @contrast: the contrast to start with
 * @progress: how far the slices of a refresh have come; 0 between refreshes
 * @settle_us: what &auxlcd_controller.start asked for in the latest slice
 * @list: the instructions of the latest auxlcd_chip_plan()
 */
struct auxlcd_chip {
	const struct auxlcd_controller *controller;
	struct auxlcd_layout layout;
	const char *const *roms;
	unsigned int contrast;
	unsigned int progress;
	unsigned int settle_us;
	struct auxlcd_insn_list list;
};

/**
 * enum auxlcd_scope - how much an update has to send
 * @AUXLCD_CHANGES: what differs from the last frame
 * @AUXLCD_SLICE: the next few milliseconds of a refresh
 * @AUXLCD_REFRESH: a whole refresh: everything, without blanking the glass
 * @AUXLCD_COLD_START: the datasheet's start-up, then everything
 */
enum auxlcd_scope {
	AUXLCD_CHANGES,
	AUXLCD_SLICE,
	AUXLCD_REFRESH,
	AUXLCD_COLD_START,
};

extern const struct auxlcd_controller auxlcd_aip31068;
extern const struct auxlcd_controller auxlcd_hd44780;
extern const struct auxlcd_controller auxlcd_st7032;
extern const struct auxlcd_controller auxlcd_st7036;
extern const struct auxlcd_controller auxlcd_st7920;
extern const struct auxlcd_controller auxlcd_us2066;
extern const struct auxlcd_controller auxlcd_ws0010;

struct auxlcd_chip *devm_auxlcd_chip_create(struct device *dev,
					    const struct auxlcd_controller *controller,
					    const struct auxlcd_wiring *wiring, int supply_uv);
int auxlcd_read_required(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int auxlcd_read_optional(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int auxlcd_read_layout(struct auxlcd_chip *chip, struct device *dev);
void auxlcd_chip_plan(struct auxlcd_chip *chip, const struct auxlcd_frame *frame,
		      const struct auxlcd_timing *timing, enum auxlcd_scope scope);
unsigned int auxlcd_frame_icons(const struct auxlcd_frame *frame, unsigned int first,
				unsigned int count);

#endif
