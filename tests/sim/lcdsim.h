/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A bus takes the panel's lock, sets the panel's clock to the moment of each
 * edge or byte, and hands it on. The models never read a real clock.
 */
#ifndef LCDSIM_H
#define LCDSIM_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "board.h"

struct dentry;
struct device;
struct i2c_msg;
struct lcdsim_panel;
struct nls_table;
struct seq_file;

/* The panel's pins, and the lines of its GPIO chip */
#define PIN_DATA	GENMASK(7, 0)
#define PIN_DATA_LOW	GENMASK(3, 0)
#define PIN_RS		BIT(8)
#define PIN_RW		BIT(9)
#define PIN_E(chip)	BIT(10 + (chip))
#define PIN_ENABLES	(PIN_E(0) | PIN_E(1))
#define PIN_BACKLIGHT	BIT(12)
#define PIN_RESET	BIT(13)
#define PIN_POWER	BIT(14)
#define PIN_COUNT	15
/* In serial mode the ST7920 gives three of them other jobs. */
#define PIN_SELECT	PIN_RS
#define PIN_SERIAL_DATA	PIN_RW
#define PIN_CLOCK	PIN_E(0)

#define LCDSIM_MAX_CHIPS	2
#define LCDSIM_MAX_ROWS		4
#define LCDSIM_ROW_BYTES	(80 * 3 + 1)	/* as a string of UTF-8 */
#define LCDSIM_KEPT_VIOLATIONS	32
#define LCDSIM_LOG_SIZE		4096
#define US2066_PARAMETERS	9	/* commands that take one */
#define LCDSIM_UNKNOWN		0xfffd	/* for a code with no known character */

enum lcdsim_rule {
	/* Excused only while the expander is upset, as all are */
	RULE_ADDRESS_SETUP,
	RULE_DATA_SETUP,
	RULE_HOLD,
	RULE_PULSE,
	RULE_CYCLE,
	RULE_READ,
	RULE_READ_DELAY,
	RULE_CONTENTION,
	RULE_CLOCK,
	RULE_SPI_MODE,
	RULE_CHIP_SELECT,
	RULE_RESET_PULSE,
	RULE_UNPOWERED,
	RULE_BOOSTER,
	RULE_REGISTER,
	/* Excused while GARBLED */
	RULE_BUSY,
	RULE_START_UP,
	RULE_FOLLOWER,
	RULE_CONVERTER,
	/* Excused unless HEALTHY */
	RULE_POWER_UP,
	RULE_FRAMING,
	RULE_UNDEFINED,
	RULE_ADDRESS,
	RULE_DOUBLE_HEIGHT,
	RULE_FUNCTION_SET,
	RULE_HALF_WORD,
	RULE_ODD_COLUMN,
	RULE_CODE,
	RULE_BANK,
	RULE_LINES,
	RULE_PARAMETER,
	RULE_REGULATOR,
};

/* How much the driver can know about a controller */
enum lcdsim_health {
	HEALTHY,
	UPSET,		/* by a fault, and nothing has been sent since */
	RECOVERING,	/* the first thing sent was a function set */
	GARBLED,	/* it was ordinary traffic, which may have meant anything */
};

enum lcdsim_target { TO_DDRAM, TO_CGRAM, TO_ICONS, TO_GDRAM };

/* All that a reset clears. The u8 members are the flags of lcdsim_flags[]. */
struct lcdsim_regs {
	u8 four_bit, display, cursor, blink, decrement, entry_shift, shift;
	u8 two_lines, font_5x10, extended;
	/* ST7032 */
	u8 double_height, contrast, booster, follower, ratio, quarter_bias, oscillator, icons_on;
	/* ST7920 */
	u8 graphics, scroll_select, scroll, standby, asleep, reverse;
	/* ST7036 */
	u8 table, three_lines, tall_format;
	/* WS0010 */
	u8 bank, converter;
	/* US2066 */
	u8 special, oled_commands, awaiting, four_lines, wide_font, inverse, inverse_cursor;
	u8 cgram_blink, cgram_size, direction, shift_mode, shift_lines, scroll_lines, regulator;
	u8 clock, phases, segments, vcomh, gpio, fade;

	enum lcdsim_target target;
	unsigned int address;
	unsigned int start_up_step;
	bool started;			/* no start-up wait is left */
	s64 settled_at;			/* the glass's supply needs until then... */
	enum lcdsim_rule settling_rule;	/* ...by this rule */

	bool half_byte;			/* on four lines, the high nibble has passed */
	unsigned int half_pins;		/* the pins at that time */

	unsigned int gdram_row;
	bool half_address;		/* a vertical address awaits its horizontal one */
	bool half_word;
	bool read_primed;		/* the dummy read is done */
	unsigned int function;		/* the last function set... */
	unsigned int function_unknown;	/* ...and its bits that the driver did not choose */
	bool graphics_unknown;		/* nor did it choose @graphics */

	unsigned int zeros;		/* zero nibbles in a row, on the WS0010... */
	bool synchronised;		/* ...of which it has just had five */
};

struct lcdsim_ram {
	u8 ddram[128];
	u8 cgram[128];
	u8 icons[32];
	u8 gdram[64][32];
};

/**
 * struct lcdsim_chip - one controller
 * @panel: the module it is on
 * @regs: its registers
 * @ram: its memories
 * @health: decides which rules are excused
 * @function_set_seen: since the last fault or RAM byte
 * @busy_until: when the busy flag clears
 * @wait_until: end of a wait that the busy flag does not show
 * @wait_rule: the rule that asks for that wait
 * @rose_at: last rising edge of its enable line
 * @pulse_forgiven: the driver did not begin, or could not end, this enable pulse
 * @output: the byte being read
 */
struct lcdsim_chip {
	struct lcdsim_panel *panel;
	struct lcdsim_regs regs;
	struct lcdsim_ram ram;
	enum lcdsim_health health;
	bool function_set_seen;
	s64 busy_until;
	s64 wait_until;
	enum lcdsim_rule wait_rule;
	s64 rose_at;
	bool pulse_forgiven;
	u8 output;
};

/**
 * struct lcdsim_cell - what one place on the glass shows
 * @driven: false where the controller drives no dots
 * @cursor: the address counter points here
 * @distorted: the dots are in the wrong places, so nobody could read it
 * @code: the byte in display RAM
 * @word: the Chinese character that it is half of, or 0
 * @slot: the CGRAM slot of @pattern
 * @pattern: its rows in CGRAM, or NULL for a character of the ROM
 * @pattern_rows: how many
 */
struct lcdsim_cell {
	bool driven;
	bool cursor;
	bool distorted;
	u8 code;
	u16 word;
	u8 slot;
	const u8 *pattern;
	u8 pattern_rows;
};

/**
 * struct lcdsim_lines - how a character controller puts its RAM on the glass, in its present mode
 * @count: lines
 * @length: cells in each, which a shift goes round
 * @usable: those of them that a driver may use
 * @stride: from one line's address to the next one's
 * @tall: a bit for each line that takes two rows
 * @unshifted: a bit for each line that a shift leaves alone
 * @cgram_codes: codes below this show CGRAM
 * @wraps: the address goes on from the end of one line to the next, and from the last to the first
 * @folded: the third and fourth rows continue the first two
 * @distorted: as in struct lcdsim_cell
 */
struct lcdsim_lines {
	u8 count, length, usable, stride;
	u8 tall, unshifted, cgram_codes;
	bool wraps, folded, distorted;
};

/**
 * struct lcdsim_spi_target - a controller's SPI interface
 * @cycle_ns: shortest clock cycle
 * @modes: a bit for each SPI mode that it takes
 * @select: chip select has this level
 * @byte: a byte's last bit has come
 * @rs: optional; the RS line has this level
 */
struct lcdsim_spi_target {
	u32 cycle_ns, modes;
	void (*select)(struct lcdsim_panel *panel, bool level);
	void (*byte)(struct lcdsim_panel *panel, u8 byte);
	void (*rs)(struct lcdsim_panel *panel, bool level);
};

enum lcdsim_kind {
	HD44780 = BIT(0),
	ST7032 = BIT(1),
	ST7920 = BIT(2),
	AIP31068 = BIT(3),
	ST7036 = BIT(4),
	US2066 = BIT(5),
	WS0010 = BIT(6),
	ANY_KIND = GENMASK(6, 0),
};

/**
 * struct lcdsim_model - a kind of controller; nothing here may sleep
 * @name: for the state file
 * @kind: for tables that cover several models
 * @default_rom: name of its usual ROM
 * @banks: or the names of those that regs.bank chooses among
 * @exec_ns: an instruction, at the slowest oscillator
 * @data_ns: a RAM byte
 * @clear_ns: a clear
 * @cycle_ns: shortest enable cycle
 * @power_up_ns: the wait after its supply comes
 * @reset_ns: shortest reset pulse, or 0 if it has no such pin
 * @after_reset_ns: the wait after that pulse
 * @i2c: its I2C interface, if it has one
 * @spi: its SPI interface, if it has one
 * @lay_out: work out the panel's geometry from its size; false if impossible
 * @lines: for the lcdsim_hd44780 functions, if it uses them
 * @reset: optional; set the registers that do not reset to 0
 * @synchronises: optional; sees each write on the parallel bus first; true if it took it
 * @instruction: execute one, whose @unwired bits are not the driver's; returns its time
 * @write: store a RAM byte; returns its time
 * @read: fetch a RAM byte, if it can be read
 * @drives_glass: optional; false if blank although the display is on
 * @cell: look at one cell
 * @show_state: optional; add to the state file
 */
struct lcdsim_model {
	const char *name;
	enum lcdsim_kind kind;
	const char *default_rom;
	const char *const *banks;
	u32 exec_ns, data_ns, clear_ns, cycle_ns, power_up_ns, reset_ns, after_reset_ns;
	const struct lcdsim_i2c_target *i2c;
	const struct lcdsim_spi_target *spi;
	bool (*lay_out)(struct lcdsim_panel *panel);
	struct lcdsim_lines (*lines)(const struct lcdsim_chip *chip);
	void (*reset)(struct lcdsim_chip *chip);
	bool (*synchronises)(struct lcdsim_chip *chip, u32 pins);
	u32 (*instruction)(struct lcdsim_chip *chip, u8 byte, u8 unwired);
	u32 (*write)(struct lcdsim_chip *chip, u8 byte);
	u8 (*read)(struct lcdsim_chip *chip);
	bool (*drives_glass)(const struct lcdsim_chip *chip);
	struct lcdsim_cell (*cell)(const struct lcdsim_panel *panel, unsigned int row,
				   unsigned int column);
	void (*show_state)(const struct lcdsim_panel *panel, struct seq_file *out);
};

/**
 * struct lcdsim_rom - a character generator
 * @name: as in the device tree
 * @kinds: the controllers that come with it
 * @runs: its characters beside ASCII
 * @charset: NLS name of its Chinese characters, or NULL
 * @first_word: the lowest of those
 * @last_word: the highest
 * @kana: it has the half-width katakana
 */
struct lcdsim_rom {
	const char *name;
	unsigned int kinds;
	const struct lcdsim_rom_run *runs;
	const char *charset;
	u16 first_word, last_word;
	bool kana;
};

/**
 * struct lcdsim_flag - a register that tests can see and spoil
 * @name: its key
 * @offset: in struct lcdsim_regs
 * @max: its highest value
 * @kinds: the controllers that have it
 * @spared: "spoil flags" leaves it alone
 */
struct lcdsim_flag {
	const char *name;
	size_t offset;
	u8 max;
	unsigned int kinds;
	bool spared;
};

/* The parallel interface */
struct lcdsim_port {
	u32 wired;		/* pins that the host reaches */
	u32 idle;		/* their levels when nobody drives them */
	u32 pins, driven;
	bool readable;
	bool was_write;		/* the last enable pulse */
	s64 address_at, data_at, fell_at;
};

/* The I2C or SPI interface */
struct lcdsim_serial {
	u32 hz;			/* I2C */
	u32 address;
	u32 byte_clocks;	/* SPI */
	u32 fixed_hz;		/* the SPI clock whatever is asked for, or 0 */
	u32 clock_percent;	/* of the SPI clock that is asked for */
	bool probe_failed;	/* the last on SPI */
	bool selected;
	bool framed;		/* a control or sync byte has said what follows */
	bool one_byte;		/* and that another control byte comes after it */
	bool rs;
	s64 byte_at;		/* end of the last byte on SPI */
};

/* The serial interface on GPIO lines */
struct lcdsim_spi_lines {
	bool wired;
	u32 pins;
	u8 byte, bit_count;
	bool byte_lost;		/* its clock was too fast */
	s64 select_at, data_at, clock_at, rose_at;
};

/* What a US2066 must be told about the glass on it */
struct lcdsim_oled {
	u32 direction, segments;
	bool gpio_supply;	/* its GPIO pin switches the glass's supply */
};

struct lcdsim_faults {
	bool power_cut, stuck_busy, adapter_leaves;
	bool noticed;		/* a transfer has failed since the power was cut */
	int nak_after;		/* negative for never */
	unsigned int failures;
};

struct lcdsim_expected {
	bool given;
	unsigned int value;
};

/* What the panel must be left with at shutdown */
struct lcdsim_farewell {
	bool wanted;
	struct {
		char text[LCDSIM_ROW_BYTES];	/* the row starts with this... */
		bool whole;			/* ...and has only blanks after it */
	} rows[LCDSIM_MAX_ROWS];
	struct lcdsim_expected visible, backlight, dots;
};

/* What a person sees in one cell; all zeros for a blank */
struct lcdsim_look {
	u16 code;
	u8 bank, distorted, cursor;
	u8 pattern[16];
};

/* A controller as it was when the glass was last compared */
struct lcdsim_seen {
	bool visible;
	struct lcdsim_regs regs;
	struct lcdsim_ram ram;
};

struct lcdsim_watch {
	bool on, wrong;
	unsigned int ignored;	/* the index of a cell */
	s64 counted_to;
	struct lcdsim_look cells[LCDSIM_MAX_CHIPS * 80];
	u8 dots[64][32];
	struct lcdsim_seen seen[LCDSIM_MAX_CHIPS];
};

struct lcdsim_stats {
	u64 instructions, data_bytes, clears, blankings, ignored, busy_reads;
	u64 wire_bytes, transfers, failures, backlight_changes, excused;
	s64 first_ns, last_ns, wire_ns, wrong_ns;
};

struct lcdsim_log_entry {
	s64 at;
	u8 chip, byte;
	bool rs, ignored;
};

/**
 * struct lcdsim_panel - a module: glass, controllers and connector
 * @model: its kind of controller
 * @rom: their character generator, or NULL if a register chooses it
 * @target: what answers at its I2C address, or NULL
 * @oled: facts about the glass
 * @width: the size, as in the device tree
 * @height: likewise
 * @columns: the size in cells
 * @rows: likewise
 * @row_offset: address of the third row
 * @split_row: the right half of its one row is the controller's second line
 * @chip_count: controllers in use
 * @exec_ns: time for an instruction
 * @data_ns: time for a RAM byte
 * @clear_ns: time for a clear
 * @supply_mv: its supply
 * @switched_power: PIN_POWER switches that
 * @backlight_active_low: polarity of PIN_BACKLIGHT
 * @lock: guards all below; all above is fixed at probe. Taken with interrupts off.
 * @now: when the edge or byte in hand happens; ahead of the clock inside a transfer
 * @powered: it has its supply
 * @switched_on: level of PIN_POWER
 * @in_reset: the reset line is low
 * @reset_at: since then
 * @backlight: the light is switched on
 * @last_read: what the raw file last sampled
 * @random: source of the RAM's contents
 * @port: parallel interface
 * @serial: I2C or SPI interface
 * @spi_lines: GPIO lines in front of @serial
 * @backpack: port expander in front of @port
 * @light: coloured backlight
 * @faults: injected faults that last
 * @farewell: what to check when the system shuts down
 * @watch: the glass as it should stay
 * @stats: counters
 * @chips: the controllers
 * @violation_count: may exceed what @violations keeps
 * @violations: the first ones, as text
 * @log_count: entries ever put in @log
 * @log: ring of LCDSIM_LOG_SIZE
 */
struct lcdsim_panel {
	const struct lcdsim_model *model;
	const struct lcdsim_rom *rom;
	const struct lcdsim_i2c_target *target;
	struct lcdsim_oled oled;
	u32 width, height, columns, rows, row_offset;
	bool split_row;
	unsigned int chip_count;
	u32 exec_ns, data_ns, clear_ns;
	u32 supply_mv;
	bool switched_power, backlight_active_low;

	spinlock_t lock; /* see above */
	s64 now;
	bool powered, switched_on, in_reset;
	s64 reset_at;
	bool backlight;
	u8 last_read;
	struct rnd_state random;
	struct lcdsim_port port;
	struct lcdsim_serial serial;
	struct lcdsim_spi_lines spi_lines;
	struct lcdsim_backpack backpack;
	struct lcdsim_light light;
	struct lcdsim_faults faults;
	struct lcdsim_farewell farewell;
	struct lcdsim_watch watch;
	struct lcdsim_stats stats;
	struct lcdsim_chip chips[LCDSIM_MAX_CHIPS];
	unsigned int violation_count;
	char violations[LCDSIM_KEPT_VIOLATIONS][112];
	unsigned int log_count;
	struct lcdsim_log_entry *log;
};

static inline unsigned int lcdsim_chip_index(const struct lcdsim_chip *chip)
{
	return chip != chip->panel->chips;
}

static inline unsigned long lcdsim_lock(struct lcdsim_panel *panel)
{
	unsigned long irq;

	spin_lock_irqsave(&panel->lock, irq);
	panel->now = ktime_get_ns();
	return irq;
}

static inline void lcdsim_unlock(struct lcdsim_panel *panel, unsigned long irq)
{
	spin_unlock_irqrestore(&panel->lock, irq);
}

static inline void lcdsim_note_activity(struct lcdsim_panel *panel)
{
	if (!panel->stats.first_ns)
		panel->stats.first_ns = panel->now;
	panel->stats.last_ns = panel->now;
}

/* Unless it says otherwise, each function below needs the panel's lock. */

/* panel.c */
struct lcdsim_panel *lcdsim_panel_above(struct device *dev);	/* no lock */
void lcdsim_update_power(struct lcdsim_panel *panel);
void lcdsim_set_reset(struct lcdsim_panel *panel, bool asserted);
void lcdsim_set_backlight(struct lcdsim_panel *panel, bool level);
void lcdsim_sleep_until(struct lcdsim_panel *panel, s64 when, unsigned long *irq);

/* rules.c */
__printf(3, 4)
void lcdsim_violation(struct lcdsim_chip *chip, enum lcdsim_rule rule, const char *format, ...);
bool lcdsim_require_gap(struct lcdsim_chip *chip, enum lcdsim_rule rule, s64 since, s64 ns);
void lcdsim_forgive_pulses(struct lcdsim_panel *panel);
void lcdsim_upset(struct lcdsim_panel *panel);
void lcdsim_note_first_write(struct lcdsim_chip *chip, bool rs, u8 byte);

/* controller.c */
extern const struct lcdsim_flag lcdsim_flags[];
void lcdsim_reset(struct lcdsim_chip *chip);
void lcdsim_spoil_ram(struct lcdsim_chip *chip);
void lcdsim_require_wait(struct lcdsim_chip *chip, enum lcdsim_rule rule, u32 ns);
void lcdsim_start_supply(struct lcdsim_chip *chip, enum lcdsim_rule rule, u32 ns);
bool lcdsim_visible(const struct lcdsim_chip *chip);
bool lcdsim_accepts(struct lcdsim_chip *chip, bool rs, u8 byte);
void lcdsim_execute(struct lcdsim_chip *chip, bool rs, u8 byte, u8 unwired);
void lcdsim_receive(struct lcdsim_chip *chip, bool rs, u8 byte);
u8 lcdsim_read(struct lcdsim_chip *chip, bool rs);
void lcdsim_clear(struct lcdsim_chip *chip);
void lcdsim_home(struct lcdsim_chip *chip);
void lcdsim_entry_mode(struct lcdsim_chip *chip, u8 byte);
void lcdsim_display_control(struct lcdsim_chip *chip, u8 byte);

/* The models. All but the ST7920 extend the HD44780, and the ST7036 extends the ST7032. */
extern const struct lcdsim_model lcdsim_hd44780, lcdsim_st7032, lcdsim_st7920;
extern const struct lcdsim_model lcdsim_aip31068, lcdsim_st7036, lcdsim_us2066, lcdsim_ws0010;
bool lcdsim_hd44780_lay_out_one(struct lcdsim_panel *panel);
struct lcdsim_lines lcdsim_hd44780_lines(const struct lcdsim_chip *chip);
u32 lcdsim_hd44780_basic(struct lcdsim_chip *chip, u8 byte);
u32 lcdsim_hd44780_write(struct lcdsim_chip *chip, u8 byte);
u8 lcdsim_hd44780_read(struct lcdsim_chip *chip);
struct lcdsim_cell lcdsim_hd44780_cell(const struct lcdsim_panel *panel, unsigned int row,
				       unsigned int column);
void lcdsim_st7032_reset(struct lcdsim_chip *chip);
void lcdsim_st7032_supply_instruction(struct lcdsim_chip *chip, u8 byte);
bool lcdsim_st7032_drives_glass(const struct lcdsim_chip *chip);
void lcdsim_st7032_show_supply(const struct lcdsim_panel *panel, struct seq_file *out);
u8 lcdsim_st7920_eight_dots(const struct lcdsim_panel *panel, unsigned int x, unsigned int y);
bool lcdsim_st7920_dot(const struct lcdsim_panel *panel, unsigned int x, unsigned int y);

/* rom.c; only the first needs the lock */
const struct lcdsim_rom *lcdsim_current_rom(const struct lcdsim_panel *panel);
const struct lcdsim_rom *lcdsim_find_rom(const char *name, enum lcdsim_kind kind);
u16 lcdsim_rom_character(const struct lcdsim_rom *rom, u8 code);

/* The buses. Those that take @irq drop the lock to sleep. */
void lcdsim_parallel_drive(struct lcdsim_panel *panel, u32 levels, u32 driven);
u32 lcdsim_parallel_sense(struct lcdsim_panel *panel, u32 pins);
void lcdsim_parallel_latch(struct lcdsim_chip *chip, u32 pins);
extern const struct lcdsim_i2c_target lcdsim_write_only_i2c, lcdsim_us2066_i2c;
int lcdsim_i2c_message(struct lcdsim_panel *panel, struct i2c_msg *msg, unsigned long *irq);
extern const struct lcdsim_spi_target lcdsim_st7920_spi;
int lcdsim_spi_transfer(struct lcdsim_panel *panel, const u8 *bytes, size_t count, u32 hz,
			u32 mode, unsigned long *irq);
void lcdsim_drive_lines(struct lcdsim_panel *panel, u32 levels, u32 driven);
void lcdsim_spi_lines_drive(struct lcdsim_panel *panel, u32 pins);
extern struct platform_driver lcdsim_gpio_driver, lcdsim_i2c_driver, lcdsim_spi_driver;
extern struct notifier_block lcdsim_spi_notifier;

/* faults.c */
bool lcdsim_access_fails(struct lcdsim_panel *panel);

/* glass.c */
struct nls_table *lcdsim_load_charset(const struct lcdsim_panel *panel);	/* no lock */
void lcdsim_row_text(const struct lcdsim_panel *panel, unsigned int row, struct nls_table *chinese,
		     char text[LCDSIM_ROW_BYTES]);

/* watch.c */
void lcdsim_watch_glass(struct lcdsim_panel *panel);
int lcdsim_start_watch(struct lcdsim_panel *panel, char **args);

/* shutdown.c */
int lcdsim_expect_at_shutdown(struct lcdsim_panel *panel, char **args);

/* Commands and files; these take the lock themselves, and may sleep. */
int lcdsim_inject(struct lcdsim_panel *panel, int argc, char **argv);
bool lcdsim_farewell_is_right(struct device *dev, struct lcdsim_panel *panel);
int lcdsim_run_raw(struct lcdsim_panel *panel, int argc, char **argv);
int lcdsim_overlay_command(struct lcdsim_panel *unused, int argc, char **argv);
void lcdsim_remove_overlays(void);
int lcdsim_run_command(struct lcdsim_panel *panel, const char *line,
		       int (*run)(struct lcdsim_panel *panel, int argc, char **argv));
void lcdsim_add_glass_files(struct lcdsim_panel *panel, struct dentry *folder);
int lcdsim_add_files(struct device *dev, struct lcdsim_panel *panel, const char *name);
void lcdsim_debugfs_init(void);
void lcdsim_debugfs_exit(void);

#endif
