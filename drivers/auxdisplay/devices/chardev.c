// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcdN, a plain file that takes text, and /dev/lcd, which speaks mainline's protocol.
 */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../core/compat.h"
#include "devices.h"
#include "writer.h"

/* This much of a write reaches the screen with no other writer's text between. */
#define AUXLCD_ATOMIC_WRITE	4096

/**
 * struct auxlcd_file - an open file
 * @writer: its text; the file holds a reference to the device of that panel
 * @ticket: that of its last write, or 0
 * @edge_triggered: epoll has watched it with %EPOLLET. Set without a lock.
 */
struct auxlcd_file {
	struct auxlcd_writer writer;
	atomic64_t ticket;
	bool edge_triggered;
};

static struct auxlcd_file *to_auxlcd_file(struct file *file)
{
	return ((struct seq_file *)file->private_data)->private;
}

/*
 * Go's runtime watches every file that epoll accepts, edge-triggered, and sets
 * O_NONBLOCK behind the program's back. The program must still be held to the
 * panel's pace and hear of its errors. So such a file has one write on its way
 * at a time, whose outcome is reported by the next write or by close().
 */
static bool auxlcd_is_paced(struct file *file)
{
	return (file->f_flags & O_NONBLOCK) && READ_ONCE(to_auxlcd_file(file)->edge_triggered);
}

static bool auxlcd_is_sending(struct auxlcd_file *lcd)
{
	struct auxlcd_panel *panel = lcd->writer.panel;

	return !auxlcd_is_done(panel, atomic64_read(&lcd->ticket)) &&
	       !auxlcd_is_gone(panel);
}

/* A signal is no error, since the text is on its way and must not be written again. */
static int auxlcd_wait_for_write(struct auxlcd_panel *panel, s64 ticket)
{
	int ret = ticket ? auxlcd_wait(panel, ticket) : 0;

	return ret == -ERESTARTSYS ? 0 : ret;
}

static ssize_t auxlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct auxlcd_file *lcd = to_auxlcd_file(iocb->ki_filp);
	size_t size = min_t(size_t, iov_iter_count(from), AUXLCD_ATOMIC_WRITE);
	ssize_t written = 0;
	s64 ticket = 0;
	int ret = 0;
	u8 *bytes;

	if (!size)
		return auxlcd_is_gone(lcd->writer.panel) ? -ENODEV : 0;

	if (auxlcd_is_paced(iocb->ki_filp)) {
		if (auxlcd_is_sending(lcd))
			return -EAGAIN;
		ret = auxlcd_wait_for_write(lcd->writer.panel, atomic64_read(&lcd->ticket));
	}

	bytes = kmalloc(size, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	do {
		size_t length = copy_from_iter(bytes, size, from);

		if (!length)
			break;

		ticket = auxlcd_writer_print(&lcd->writer, bytes, length);
		written += length;
		cond_resched();
	} while (ticket >= 0 && !signal_pending(current));
	kfree(bytes);

	if (ticket < 0)
		return ticket;
	if (!written)
		return -EFAULT;

	atomic64_set(&lcd->ticket, ticket);
	if (!(iocb->ki_filp->f_flags & O_NONBLOCK))
		ret = auxlcd_wait_for_write(lcd->writer.panel, ticket);

	return ret ? ret : written;
}

/* The only way in which close() can report an error */
static int auxlcd_flush_file(struct file *file, fl_owner_t owner)
{
	struct auxlcd_file *lcd = to_auxlcd_file(file);

	if (!auxlcd_is_paced(file))
		return 0;

	return auxlcd_wait_for_write(lcd->writer.panel, atomic64_read(&lcd->ticket));
}

/* There is always text to read. The file is writable once the panel has its last write. */
static __poll_t auxlcd_poll(struct file *file, poll_table *table)
{
	struct auxlcd_file *lcd = to_auxlcd_file(file);
	struct auxlcd_panel *panel = lcd->writer.panel;
	__poll_t events = EPOLLIN | EPOLLRDNORM;

	if (table && (poll_requested_events(table) & EPOLLET))
		WRITE_ONCE(lcd->edge_triggered, true);

	poll_wait(file, &panel->done, table);
	if (!auxlcd_is_sending(lcd))
		events |= EPOLLOUT | EPOLLWRNORM;
	if (auxlcd_is_gone(panel))
		events |= EPOLLERR | EPOLLHUP;

	return events;
}

static int auxlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct auxlcd_panel *panel = to_auxlcd_file(file)->writer.panel;

	scoped_guard(mutex, &panel->lock)
		auxlcd_screen_settle(&panel->screen);

	return auxlcd_sync(panel);
}

static int auxlcd_show(struct seq_file *seq, void *unused)
{
	struct auxlcd_panel *panel = ((struct auxlcd_file *)seq->private)->writer.panel;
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
	if (auxlcd_is_gone(to_auxlcd_file(iocb->ki_filp)->writer.panel))
		return -ENODEV;

	return seq_read_iter(iocb, to);
}

/*
 * The position is that of reading, and the end is that of the text in view.
 * Writes go to the cursor wherever the position is, but a program that appends
 * seeks to the end first, and gives up if it cannot.
 */
static loff_t auxlcd_llseek(struct file *file, loff_t offset, int whence)
{
	struct auxlcd_panel *panel = to_auxlcd_file(file)->writer.panel;
	loff_t end;
	char *text;

	if (whence != SEEK_END)
		return seq_lseek(file, offset, whence);

	text = kmalloc(AUXLCD_READ_MAX, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	mutex_lock(&panel->lock);
	end = auxlcd_read_text(&panel->renderer, &panel->screen, text);
	mutex_unlock(&panel->lock);
	kfree(text);

	if (check_add_overflow(end, offset, &offset))
		return -EINVAL;

	return seq_lseek(file, offset, SEEK_SET);
}

static long auxlcd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct auxlcd_panel *panel = to_auxlcd_file(file)->writer.panel;
	struct winsize size = auxlcd_window_size(panel);

	if (auxlcd_is_gone(panel))
		return -ENODEV;
	if (command != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

static int auxlcd_open(struct file *file, struct auxlcd_panel *panel, enum auxlcd_dialect dialect)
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

	/* seq_open() forbids pwrite(), which is as good as a write here. */
	file->f_mode |= FMODE_PWRITE;

	get_device(&panel->dev);
	auxlcd_writer_init(&lcd->writer, panel, dialect);

	return 0;
}

static int auxlcd_terminal_open(struct inode *inode, struct file *file)
{
	return auxlcd_open(file, container_of(inode->i_cdev, struct auxlcd_panel, cdev),
			   AUXLCD_WRITES_TERMINAL);
}

static int auxlcd_charlcd_open(struct inode *inode, struct file *file)
{
	struct auxlcd_panel *panel = auxlcd_get_first_panel();
	int ret;

	if (!panel)
		return -ENODEV;

	ret = auxlcd_open(file, panel, AUXLCD_WRITES_CHARLCD);
	put_device(&panel->dev);

	return ret;
}

static int auxlcd_release(struct inode *inode, struct file *file)
{
	struct auxlcd_file *lcd = to_auxlcd_file(file);
	struct auxlcd_panel *panel = lcd->writer.panel;
	s64 ticket = auxlcd_writer_finish(&lcd->writer);

	if (!(file->f_flags & O_NONBLOCK) || auxlcd_is_paced(file))
		auxlcd_wait(panel, ticket);

	put_device(&panel->dev);
	kfree(lcd);

	return single_release(inode, file);
}

#define AUXLCD_FOPS(open_function) {			\
	.owner = THIS_MODULE,				\
	.open = open_function,				\
	.flush = auxlcd_flush_file,			\
	.release = auxlcd_release,			\
	.read_iter = auxlcd_read_iter,			\
	.write_iter = auxlcd_write_iter,		\
	.splice_read = AUXLCD_COPY_SPLICE_READ,		\
	.splice_write = iter_file_splice_write,		\
	.llseek = auxlcd_llseek,			\
	.poll = auxlcd_poll,				\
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
