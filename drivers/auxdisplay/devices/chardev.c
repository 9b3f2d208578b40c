// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcdN, a terminal, and /dev/lcd, which speaks mainline's protocol.
 */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uio.h>

#include "../text/charlcd.h"
#include "../text/terminal.h"
#include "devices.h"

/* This much of a write reaches the screen with no other writer's text between. */
#define AUXLCD_ATOMIC_WRITE	4096

/**
 * struct auxlcd_file - an open file; under the panel's lock
 * @panel: holds a reference to its device
 * @is_charlcd: the file is /dev/lcd
 * @sent_form_feed: it has written one
 * @form_feed: the last that it wrote, by the screen's count
 * @terminal: the parser for /dev/lcdN
 * @charlcd: the parser for /dev/lcd
 */
struct auxlcd_file {
	struct auxlcd_panel *panel;
	bool is_charlcd;
	bool sent_form_feed;
	unsigned int form_feed;
	union {
		struct auxlcd_terminal terminal;
		struct auxlcd_charlcd charlcd;
	};
};

static struct auxlcd_file *to_auxlcd_file(struct file *file)
{
	return ((struct seq_file *)file->private_data)->private;
}

static bool auxlcd_is_gone(struct auxlcd_panel *panel)
{
	return READ_ONCE(panel->state) == AUXLCD_GONE;
}

/* Returns a ticket, or -ENODEV. */
static s64 auxlcd_write_text(struct auxlcd_file *lcd, const u8 *bytes, size_t length)
{
	struct auxlcd_panel *panel = lcd->panel;
	unsigned int form_feeds;

	guard(mutex)(&panel->lock);
	if (auxlcd_is_gone(panel))
		return -ENODEV;

	auxlcd_end_greeting(panel);
	auxlcd_switch_view(panel, AUXLCD_VIEW_TEXT);

	form_feeds = panel->screen.form_feeds;
	if (lcd->is_charlcd)
		auxlcd_charlcd_write(&lcd->charlcd, &panel->screen, bytes, length);
	else
		auxlcd_terminal_write(&lcd->terminal, &panel->screen, bytes, length);

	if (panel->screen.form_feeds != form_feeds) {
		lcd->sent_form_feed = true;
		lcd->form_feed = panel->screen.form_feeds;
	}
	auxlcd_schedule_note_text(panel);
	auxlcd_backlight_request(&panel->backlight, panel->screen.backlight);
	panel->screen.backlight = 0;

	return auxlcd_commit(panel);
}

static ssize_t auxlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct auxlcd_file *lcd = to_auxlcd_file(iocb->ki_filp);
	size_t size = min_t(size_t, iov_iter_count(from), AUXLCD_ATOMIC_WRITE);
	ssize_t written = 0;
	s64 ticket = 0;
	u8 *bytes;
	int ret;

	if (!size)
		return auxlcd_is_gone(lcd->panel) ? -ENODEV : 0;

	bytes = kmalloc(size, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	do {
		size_t length = copy_from_iter(bytes, size, from);

		if (!length)
			break;

		ticket = auxlcd_write_text(lcd, bytes, length);
		written += length;
		cond_resched();
	} while (ticket >= 0 && !signal_pending(current));
	kfree(bytes);

	if (ticket < 0)
		return ticket;
	if (!written)
		return -EFAULT;
	if (iocb->ki_filp->f_flags & O_NONBLOCK)
		return written;

	/* A signal ends the wait, but the text is on its way and must not be written again. */
	ret = auxlcd_wait(lcd->panel, ticket);

	return !ret || ret == -ERESTARTSYS ? written : ret;
}

static int auxlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct auxlcd_panel *panel = to_auxlcd_file(file)->panel;

	scoped_guard(mutex, &panel->lock)
		auxlcd_screen_settle(&panel->screen);

	return auxlcd_sync(panel);
}

static int auxlcd_show(struct seq_file *seq, void *unused)
{
	struct auxlcd_panel *panel = ((struct auxlcd_file *)seq->private)->panel;
	char *text;

	/* A seq_file's buffer is a page at least. */
	static_assert(AUXLCD_READ_MAX < PAGE_SIZE);
	seq_get_buf(seq, &text);

	guard(mutex)(&panel->lock);
	seq_commit(seq, auxlcd_read_text(&panel->renderer, &panel->screen, text));

	return 0;
}

static ssize_t auxlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (auxlcd_is_gone(to_auxlcd_file(iocb->ki_filp)->panel))
		return -ENODEV;

	return seq_read_iter(iocb, to);
}

static long auxlcd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct auxlcd_panel *panel = to_auxlcd_file(file)->panel;
	const struct auxlcd_layout *layout = &panel->screen.layout;
	struct winsize size = {
		.ws_row = layout->rows,
		.ws_col = layout->columns,
		.ws_xpixel = layout->width,
		.ws_ypixel = layout->height,
	};

	if (auxlcd_is_gone(panel))
		return -ENODEV;
	if (command != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

static int auxlcd_open(struct file *file, struct auxlcd_panel *panel, bool is_charlcd)
{
	struct auxlcd_file *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	/* misc_open() leaves its device here, where seq_open() expects nothing. */
	file->private_data = NULL;
	ret = single_open(file, auxlcd_show, lcd);
	if (ret) {
		kfree(lcd);
		return ret;
	}

	lcd->panel = to_auxlcd_panel(get_device(&panel->dev));
	lcd->is_charlcd = is_charlcd;

	return 0;
}

static int auxlcd_terminal_open(struct inode *inode, struct file *file)
{
	return auxlcd_open(file, container_of(inode->i_cdev, struct auxlcd_panel, cdev), false);
}

static int auxlcd_charlcd_open(struct inode *inode, struct file *file)
{
	struct auxlcd_panel *panel = auxlcd_get_first_panel();
	int ret;

	if (!panel)
		return -ENODEV;

	ret = auxlcd_open(file, panel, true);
	put_device(&panel->dev);

	return ret;
}

/* Returns a ticket, or 0 if the file leaves nothing to send. */
static s64 auxlcd_finish(struct auxlcd_file *lcd)
{
	struct auxlcd_panel *panel = lcd->panel;
	struct auxlcd_screen *screen = &panel->screen;
	bool changed;

	guard(mutex)(&panel->lock);
	changed = !lcd->is_charlcd && auxlcd_terminal_finish(&lcd->terminal, screen);

	/* Closing one file must not cut short another's redraw. */
	if (lcd->sent_form_feed && lcd->form_feed == screen->form_feeds &&
	    auxlcd_screen_has_stale(screen)) {
		auxlcd_screen_settle(screen);
		changed = true;
	}

	return changed ? auxlcd_commit(panel) : 0;
}

static int auxlcd_release(struct inode *inode, struct file *file)
{
	struct auxlcd_file *lcd = to_auxlcd_file(file);
	struct auxlcd_panel *panel = lcd->panel;
	s64 ticket = auxlcd_finish(lcd);

	if (!(file->f_flags & O_NONBLOCK))
		auxlcd_wait(panel, ticket);

	put_device(&panel->dev);
	kfree(lcd);

	return single_release(inode, file);
}

#define AUXLCD_FOPS(open_function) {			\
	.owner = THIS_MODULE,				\
	.open = open_function,				\
	.release = auxlcd_release,			\
	.read_iter = auxlcd_read_iter,			\
	.write_iter = auxlcd_write_iter,		\
	.llseek = seq_lseek,				\
	.fsync = auxlcd_fsync,				\
	.unlocked_ioctl = auxlcd_ioctl,			\
	.compat_ioctl = compat_ptr_ioctl,		\
}

static const struct file_operations auxlcd_terminal_fops = AUXLCD_FOPS(auxlcd_terminal_open);
static const struct file_operations auxlcd_charlcd_fops = AUXLCD_FOPS(auxlcd_charlcd_open);

/* Protects the two below. Opening /dev/lcd must not need it, as misc's lock nests inside. */
static DEFINE_MUTEX(auxlcd_charlcd_lock);
static bool auxlcd_has_charlcd;
static struct miscdevice auxlcd_charlcd = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &auxlcd_charlcd_fops,
};

/* /dev/lcd is there while any panel is, unless another driver has it. */
static void auxlcd_update_charlcd(void)
{
	struct auxlcd_panel *first;

	guard(mutex)(&auxlcd_charlcd_lock);
	first = auxlcd_get_first_panel();
	if (first) {
		auxlcd_has_charlcd = auxlcd_has_charlcd || !misc_register(&auxlcd_charlcd);
		put_device(&first->dev);
	} else if (auxlcd_has_charlcd) {
		misc_deregister(&auxlcd_charlcd);
		auxlcd_has_charlcd = false;
	}
}

static void auxlcd_remove_chardev(void *data)
{
	struct auxlcd_panel *panel = data;

	auxlcd_list_panel(panel, false);
	auxlcd_update_charlcd();
	cdev_device_del(&panel->cdev, &panel->dev);
}

/* Adds /dev/lcdN and its folder in sysfs, and perhaps /dev/lcd. */
int devm_auxlcd_add_chardev(struct auxlcd_panel *panel)
{
	int ret;

	cdev_init(&panel->cdev, &auxlcd_terminal_fops);
	panel->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&panel->cdev, &panel->dev);
	if (ret)
		return ret;

	auxlcd_list_panel(panel, true);
	auxlcd_update_charlcd();

	return devm_add_action_or_reset(panel->bus->dev, auxlcd_remove_chardev, panel);
}
