// SPDX-License-Identifier: GPL-2.0
/* Each panel's folder in debugfs: its state, its records and its commands. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lcdsim.h"

#define MAX_COMMAND_BYTES	4096

static struct dentry *root;

static void show_cursor(const struct lcdsim_panel *panel, struct seq_file *out)
{
	int cursor_row = -1, cursor_column = -1;
	/* Of two controllers, each has an address; the one that shows a cursor counts. */
	bool lower = panel->chips[1].regs.cursor || panel->chips[1].regs.blink;

	for (unsigned int row = 0; row < panel->rows; row++) {
		for (unsigned int column = 0; column < panel->columns; column++) {
			if (panel->model->cell(panel, row, column).cursor &&
			    (cursor_row < 0 || lower)) {
				cursor_row = row;
				cursor_column = column;
			}
		}
	}
	seq_printf(out, "cursor_row=%d\ncursor_column=%d\n", cursor_row, cursor_column);
}

static void show_chip(const struct lcdsim_chip *chip, const char *prefix, struct seq_file *out)
{
	seq_printf(out, "%svisible=%d\n", prefix, lcdsim_visible(chip));
	seq_printf(out, "%supset=%d\n", prefix, chip->health != HEALTHY);
	seq_printf(out, "%saddress=%u\n", prefix, chip->regs.address);
	for (const struct lcdsim_flag *flag = lcdsim_flags; flag->name; flag++)
		if (flag->kinds & chip->panel->model->kind)
			seq_printf(out, "%s%s=%u\n", prefix, flag->name,
				   ((const u8 *)&chip->regs)[flag->offset]);
}

static int state_show(struct seq_file *out, void *unused)
{
	struct lcdsim_panel *panel = out->private;
	unsigned long irq = lcdsim_lock(panel);

	seq_printf(out, "controller=%s\nrom=%s\n", panel->model->name,
		   lcdsim_current_rom(panel)->name);
	seq_printf(out, "columns=%u\nrows=%u\n", panel->columns, panel->rows);
	seq_printf(out, "powered=%d\n", panel->powered);
	seq_printf(out, "backlight=%d\n", panel->powered && panel->backlight);
	seq_printf(out, "last_read=%u\n", panel->last_read);
	show_cursor(panel, out);
	for (unsigned int i = 0; i < panel->chip_count; i++)
		show_chip(&panel->chips[i], i ? "lower_" : "", out);
	if (panel->model->show_state)
		panel->model->show_state(panel, out);
	if (panel->target)
		seq_printf(out, "i2c_address=%u\n", panel->serial.address);
	if (panel->target && panel->target->show_state)
		panel->target->show_state(panel, out);
	if (panel->light.chip)
		panel->light.chip->show_state(panel, out);
	lcdsim_unlock(panel, irq);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static void show_stat(struct seq_file *out, const char *key, u64 value)
{
	seq_printf(out, "%s=%llu\n", key, value);
}

static int stats_show(struct seq_file *out, void *unused)
{
	struct lcdsim_panel *panel = out->private;
	const struct lcdsim_stats *stats = &panel->stats;
	unsigned long irq = lcdsim_lock(panel);

	lcdsim_watch_glass(panel);
	show_stat(out, "instructions", stats->instructions);
	show_stat(out, "data_bytes", stats->data_bytes);
	show_stat(out, "clears", stats->clears);
	show_stat(out, "blankings", stats->blankings);
	show_stat(out, "ignored", stats->ignored);
	show_stat(out, "busy_reads", stats->busy_reads);
	show_stat(out, "wire_bytes", stats->wire_bytes);
	show_stat(out, "transfers", stats->transfers);
	show_stat(out, "failures", stats->failures);
	show_stat(out, "backlight_changes", stats->backlight_changes);
	show_stat(out, "excused", stats->excused);
	show_stat(out, "first_ns", stats->first_ns);
	show_stat(out, "last_ns", stats->last_ns);
	show_stat(out, "wire_ns", stats->wire_ns);
	show_stat(out, "span_ns", stats->last_ns - stats->first_ns);
	show_stat(out, "wrong_ns", stats->wrong_ns);
	show_stat(out, "now_ns", panel->now);
	show_stat(out, "violations", panel->violation_count);
	lcdsim_unlock(panel, irq);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(stats);

static int violations_show(struct seq_file *out, void *unused)
{
	struct lcdsim_panel *panel = out->private;
	unsigned long irq = lcdsim_lock(panel);

	for (unsigned int i = 0; i < panel->violation_count && i < LCDSIM_KEPT_VIOLATIONS; i++)
		seq_printf(out, "%s\n", panel->violations[i]);
	lcdsim_unlock(panel, irq);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(violations);

static int log_show(struct seq_file *out, void *unused)
{
	struct lcdsim_panel *panel = out->private;
	unsigned long irq = lcdsim_lock(panel);
	unsigned int end = panel->log_count;
	unsigned int i = end > LCDSIM_LOG_SIZE ? end - LCDSIM_LOG_SIZE : 0;

	for (; i < end && !seq_has_overflowed(out); i++) {
		const struct lcdsim_log_entry *entry = &panel->log[i % LCDSIM_LOG_SIZE];

		seq_printf(out, "%lld %u %c %02x%s\n", entry->at, entry->chip,
			   entry->rs ? 'd' : 'i', entry->byte, entry->ignored ? " ignored" : "");
	}
	lcdsim_unlock(panel, irq);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(log);

/* Split @line into words, and have @run act on them. */
int lcdsim_run_command(struct lcdsim_panel *panel, const char *line,
		       int (*run)(struct lcdsim_panel *panel, int argc, char **argv))
{
	int argc, err;
	char **argv;

	argv = argv_split(GFP_KERNEL, line, &argc);
	if (!argv)
		return -ENOMEM;

	err = argc ? run(panel, argc, argv) : -EINVAL;
	argv_free(argv);
	return err;
}

static ssize_t write_command(struct file *file, const char __user *text, size_t count,
			     int (*run)(struct lcdsim_panel *panel, int argc, char **argv))
{
	char *line;
	int err;

	if (count > MAX_COMMAND_BYTES)
		return -E2BIG;

	line = memdup_user_nul(text, count);
	if (IS_ERR(line))
		return PTR_ERR(line);

	err = lcdsim_run_command(file_inode(file)->i_private, line, run);
	kfree(line);
	return err ?: count;
}

static ssize_t control_write(struct file *file, const char __user *text, size_t count, loff_t *pos)
{
	return write_command(file, text, count, lcdsim_inject);
}

static ssize_t raw_write(struct file *file, const char __user *text, size_t count, loff_t *pos)
{
	return write_command(file, text, count, lcdsim_run_raw);
}

static ssize_t overlays_write(struct file *file, const char __user *text, size_t count, loff_t *pos)
{
	return write_command(file, text, count, lcdsim_overlay_command);
}

static const struct file_operations control_fops = { .owner = THIS_MODULE, .write = control_write };
static const struct file_operations raw_fops = { .owner = THIS_MODULE, .write = raw_write };
static const struct file_operations overlays_fops = {
	.owner = THIS_MODULE,
	.write = overlays_write,
};

static void remove_folder(void *folder)
{
	debugfs_remove(folder);
}

int lcdsim_add_files(struct device *dev, struct lcdsim_panel *panel, const char *name)
{
	struct dentry *folder = debugfs_create_dir(name, root);

	lcdsim_add_glass_files(panel, folder);
	debugfs_create_file("state", 0444, folder, panel, &state_fops);
	debugfs_create_file("stats", 0444, folder, panel, &stats_fops);
	debugfs_create_file("violations", 0444, folder, panel, &violations_fops);
	debugfs_create_file("log", 0444, folder, panel, &log_fops);
	debugfs_create_file("control", 0200, folder, panel, &control_fops);
	debugfs_create_file("raw", 0200, folder, panel, &raw_fops);

	return devm_add_action_or_reset(dev, remove_folder, folder);
}

/* A device's files appear before its probe has ended, and a deferred probe runs on its own. */
static int await_probes(void *data, u64 value)
{
	wait_for_device_probe();
	return 0;
}

DEFINE_DEBUGFS_ATTRIBUTE(await_probes_fops, NULL, await_probes, "%llu\n");

void lcdsim_debugfs_init(void)
{
	root = debugfs_create_dir("lcdsim", NULL);
	debugfs_create_file_unsafe("await-probes", 0200, root, NULL, &await_probes_fops);
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		debugfs_create_file("overlays", 0200, root, NULL, &overlays_fops);
}

void lcdsim_debugfs_exit(void)
{
	debugfs_remove(root);
}
