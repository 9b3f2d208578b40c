// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCDN: a panel as an output-only terminal of the kernel's tty layer.
 *
 * That layer may write in atomic context, so bytes wait in a buffer. A work
 * item prints them and waits for the panel before it takes more, which holds
 * a fast writer back.
 *
 * What a program has written is never thrown away, not by tcflush() and not by
 * a hangup: a service's last words come just before its session ends.
 */
#include <linux/kfifo.h>
#include <linux/pid.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/tty.h>
#include <linux/workqueue.h>

#include "../core/compat.h"
#include "devices.h"
#include "writer.h"

#define AUXLCD_TTY_BUFFER	2048

/**
 * struct auxlcd_tty - the tty of one panel number
 * @port: for the tty layer
 * @bound: a panel has this number; under the mutex of @port
 * @writer: leads to that panel; the work item's own while @bound
 * @work: prints what is ready
 * @batch: the bytes that it is printing; its own
 * @done: woken when @completed changes
 * @lock: protects all that follows. Nothing is locked inside it but the workqueue.
 * @buffer: bytes that have yet to be printed
 * @ready: how many of them are from whole writes
 * @full_screen: they were written with the translation of newlines off
 * @closed: they are the last before the tty was closed
 * @process: the one that wrote last, until the tty is closed
 * @sending: the bytes in @batch that the panel does not show yet
 * @requested: counts the requests to @work
 * @completed: the last of them that it has dealt with
 *
 * This lasts until the module is unloaded. A program that keeps a hung-up file
 * open keeps the tty layer's terminal for that number, and with it the port,
 * and the next panel of that number has to work all the same.
 */
struct auxlcd_tty {
	struct tty_port port;
	bool bound;
	struct auxlcd_writer writer;
	struct work_struct work;
	u8 batch[AUXLCD_TTY_BUFFER];
	wait_queue_head_t done;

	spinlock_t lock; /* protects all that follows */
	DECLARE_KFIFO(buffer, u8, AUXLCD_TTY_BUFFER);
	unsigned int ready;
	bool full_screen;
	bool closed;
	struct pid *process;
	unsigned int sending;
	u64 requested;
	u64 completed;
};

static struct tty_driver *auxlcd_tty_driver;
static struct workqueue_struct *auxlcd_tty_workqueue;

static struct auxlcd_tty *to_auxlcd_tty(struct tty_port *port)
{
	return container_of(port, struct auxlcd_tty, port);
}

/* A failing bus is no error here: the text is kept, and shows when the panel is back. */
static void auxlcd_tty_work(struct work_struct *work)
{
	struct auxlcd_tty *lcd = container_of(work, struct auxlcd_tty, work);
	unsigned int length;
	s64 ticket = 0;
	u64 request;
	bool closed;

	spin_lock_irq(&lcd->lock);
	length = kfifo_out(&lcd->buffer, lcd->batch, lcd->ready);
	lcd->ready = 0;
	lcd->sending = length;
	lcd->writer.terminal.full_screen = lcd->full_screen;
	closed = lcd->closed;
	lcd->closed = false;
	request = lcd->requested;
	spin_unlock_irq(&lcd->lock);
	tty_port_tty_wakeup(&lcd->port);

	if (length)
		ticket = auxlcd_writer_print(&lcd->writer, lcd->batch, length);
	if (closed)
		ticket = max(ticket, auxlcd_writer_finish(&lcd->writer));
	auxlcd_wait(lcd->writer.panel, ticket);

	spin_lock_irq(&lcd->lock);
	lcd->sending = 0;
	lcd->completed = request;
	spin_unlock_irq(&lcd->lock);
	wake_up_all(&lcd->done);
	tty_port_tty_wakeup(&lcd->port);
}

/* Hands all that is in the buffer to the work item. */
static void auxlcd_tty_submit(struct auxlcd_tty *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->ready = kfifo_len(&lcd->buffer);
	lcd->requested++;
	queue_work(auxlcd_tty_workqueue, &lcd->work);
}

static void auxlcd_tty_set_process(struct auxlcd_tty *lcd, struct pid *process)
{
	lockdep_assert_held(&lcd->lock);

	get_pid(process);
	put_pid(lcd->process);
	lcd->process = process;
}

static AUXLCD_TTY_WRITTEN auxlcd_tty_write(struct tty_struct *tty, const u8 *bytes,
					   AUXLCD_TTY_LENGTH length)
{
	struct auxlcd_tty *lcd = to_auxlcd_tty(tty->port);
	unsigned long flags;
	unsigned int taken;

	if (tty->flow.stopped)
		return 0;

	spin_lock_irqsave(&lcd->lock, flags);
	taken = kfifo_in(&lcd->buffer, bytes, length);
	lcd->full_screen = !O_OPOST(tty) || !O_ONLCR(tty);
	if (in_task())
		auxlcd_tty_set_process(lcd, task_tgid(current));

	/* With OPOST a write comes in pieces and ends with flush_chars(): make it one update. */
	if (taken && !O_OPOST(tty))
		auxlcd_tty_submit(lcd);
	spin_unlock_irqrestore(&lcd->lock, flags);

	return taken;
}

static void auxlcd_tty_flush_chars(struct tty_struct *tty)
{
	struct auxlcd_tty *lcd = to_auxlcd_tty(tty->port);
	unsigned long flags;

	spin_lock_irqsave(&lcd->lock, flags);
	if (kfifo_len(&lcd->buffer) != lcd->ready)
		auxlcd_tty_submit(lcd);
	spin_unlock_irqrestore(&lcd->lock, flags);
}

static unsigned int auxlcd_tty_write_room(struct tty_struct *tty)
{
	struct auxlcd_tty *lcd = to_auxlcd_tty(tty->port);
	unsigned long flags;
	unsigned int room;

	spin_lock_irqsave(&lcd->lock, flags);
	room = kfifo_avail(&lcd->buffer);
	spin_unlock_irqrestore(&lcd->lock, flags);

	return tty->flow.stopped ? 0 : room;
}

/* tcdrain() waits for this to be 0, so it counts bytes until the panel shows them. */
static unsigned int auxlcd_tty_chars_in_buffer(struct tty_struct *tty)
{
	struct auxlcd_tty *lcd = to_auxlcd_tty(tty->port);
	unsigned long flags;
	unsigned int count;

	spin_lock_irqsave(&lcd->lock, flags);
	count = lcd->ready + lcd->sending;
	spin_unlock_irqrestore(&lcd->lock, flags);

	return count;
}

/* The size is the panel's, so programs cannot set another. */
static int auxlcd_tty_resize(struct tty_struct *tty, struct winsize *size)
{
	guard(mutex)(&tty->winsize_mutex);
	if (size->ws_row != tty->winsize.ws_row || size->ws_col != tty->winsize.ws_col)
		return -EINVAL;

	return 0;
}

static int auxlcd_tty_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static bool auxlcd_tty_has_completed(struct auxlcd_tty *lcd, u64 request)
{
	bool completed;

	spin_lock_irq(&lcd->lock);
	completed = lcd->completed >= request;
	spin_unlock_irq(&lcd->lock);

	return completed;
}

/* Every close waits for the panel, so "echo" waits even if another program has the tty open. */
static void auxlcd_tty_close(struct tty_struct *tty, struct file *file)
{
	struct auxlcd_tty *lcd = to_auxlcd_tty(tty->port);
	u64 request;

	tty_port_close(tty->port, tty, file);

	spin_lock_irq(&lcd->lock);
	request = lcd->requested;
	spin_unlock_irq(&lcd->lock);
	wait_event_interruptible(lcd->done, auxlcd_tty_has_completed(lcd, request));
}

static void auxlcd_tty_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static const struct tty_operations auxlcd_tty_ops = {
	.open = auxlcd_tty_open,
	.close = auxlcd_tty_close,
	.hangup = auxlcd_tty_hangup,
	.write = auxlcd_tty_write,
	.flush_chars = auxlcd_tty_flush_chars,
	.write_room = auxlcd_tty_write_room,
	.chars_in_buffer = auxlcd_tty_chars_in_buffer,
	.resize = auxlcd_tty_resize,
};

/* At the first open, and the first after a hangup */
static int auxlcd_tty_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct auxlcd_tty *lcd = to_auxlcd_tty(port);
	struct winsize size;

	if (!lcd->bound)
		return -ENODEV;

	/* Forget a close that the work has not seen yet, or it could cut a new character in two. */
	spin_lock_irq(&lcd->lock);
	lcd->closed = false;
	spin_unlock_irq(&lcd->lock);

	size = auxlcd_window_size(lcd->writer.panel);

	return tty_do_resize(tty, &size);
}

static void auxlcd_tty_finish(struct auxlcd_tty *lcd)
{
	spin_lock_irq(&lcd->lock);
	lcd->closed = true;
	auxlcd_tty_set_process(lcd, NULL);
	auxlcd_tty_submit(lcd);
	spin_unlock_irq(&lcd->lock);
}

/* At the last close, or a hangup. One that unbinding has overtaken may find no panel. */
static void auxlcd_tty_shutdown(struct tty_port *port)
{
	struct auxlcd_tty *lcd = to_auxlcd_tty(port);

	if (lcd->bound)
		auxlcd_tty_finish(lcd);
}

static const struct tty_port_operations auxlcd_tty_port_ops = {
	.activate = auxlcd_tty_activate,
	.shutdown = auxlcd_tty_shutdown,
};

/*
 * The tty layer tells only the programs that have this as their controlling
 * terminal. Most are here by a redirection, so the last writer is told as well.
 */
static void auxlcd_tty_announce_size(struct auxlcd_tty *lcd, struct tty_struct *tty,
				     struct winsize *size)
{
	struct pid *process;

	tty_do_resize(tty, size);

	spin_lock_irq(&lcd->lock);
	process = get_pid(lcd->process);
	spin_unlock_irq(&lcd->lock);

	if (process)
		kill_pid(process, SIGWINCH, 1);
	put_pid(process);
}

/* After a change of font. The caller must not hold the panel's lock. */
void auxlcd_tty_follow_size(struct auxlcd_panel *panel)
{
	struct tty_struct *tty;
	struct tty_port *port;
	struct winsize size;

	/* sysfs is there before the tty is. */
	scoped_guard(mutex, &panel->lock)
		port = auxlcd_tty_driver->ports[panel->number];

	tty = port ? tty_port_tty_get(port) : NULL;
	if (!tty)
		return;

	/* Of two changes at once, or a change and an open, the later size has to win. */
	scoped_guard(mutex, &port->mutex) {
		size = auxlcd_window_size(panel);
		if (memcmp(&size, &tty->winsize, sizeof(size)))
			auxlcd_tty_announce_size(to_auxlcd_tty(port), tty, &size);
	}
	tty_kref_put(tty);
}

/* Only the panel that holds @number may call this, under its lock. */
static struct auxlcd_tty *auxlcd_tty_of(unsigned int number)
{
	struct auxlcd_tty *lcd;

	if (auxlcd_tty_driver->ports[number])
		return to_auxlcd_tty(auxlcd_tty_driver->ports[number]);

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return NULL;

	tty_port_init(&lcd->port);
	lcd->port.ops = &auxlcd_tty_port_ops;
	INIT_WORK(&lcd->work, auxlcd_tty_work);
	init_waitqueue_head(&lcd->done);
	spin_lock_init(&lcd->lock);
	INIT_KFIFO(lcd->buffer);
	tty_port_link_device(&lcd->port, auxlcd_tty_driver, number);

	return lcd;
}

static void auxlcd_tty_set_bound(struct auxlcd_tty *lcd, bool bound)
{
	guard(mutex)(&lcd->port.mutex);
	lcd->bound = bound;
}

/* Hangs up, and sends what has been written. The panel is not used after this returns. */
static void auxlcd_tty_unbind(void *data)
{
	struct auxlcd_tty *lcd = data;
	struct auxlcd_panel *panel = lcd->writer.panel;
	struct tty_struct *tty;

	/* USB removes some adapters during system sleep, and then nothing more can be sent. */
	if (READ_ONCE(panel->state) == AUXLCD_SUSPENDED)
		auxlcd_worker_stop(panel, AUXLCD_GONE);

	auxlcd_tty_set_bound(lcd, false);

	tty = tty_port_tty_get(&lcd->port);
	if (tty) {
		tty_vhangup(tty);
		tty_kref_put(tty);
	}

	auxlcd_tty_finish(lcd);
	flush_work(&lcd->work);
}

static void auxlcd_tty_unregister(void *data)
{
	struct auxlcd_panel *panel = data;

	tty_unregister_device(auxlcd_tty_driver, panel->number);
}

/* Adds /dev/ttyLCDN. The panel's worker has to be running, and to outlast it. */
int devm_auxlcd_add_tty(struct auxlcd_panel *panel)
{
	struct auxlcd_tty *lcd;
	struct device *node;
	int ret;

	mutex_lock(&panel->lock);
	lcd = auxlcd_tty_of(panel->number);
	mutex_unlock(&panel->lock);
	if (!lcd)
		return -ENOMEM;

	auxlcd_writer_init(&lcd->writer, panel, AUXLCD_WRITES_TTY);
	auxlcd_tty_set_bound(lcd, true);
	ret = devm_add_action_or_reset(panel->bus->dev, auxlcd_tty_unbind, lcd);
	if (ret)
		return ret;

	node = tty_register_device(auxlcd_tty_driver, panel->number, &panel->dev);
	if (IS_ERR(node))
		return PTR_ERR(node);

	return devm_add_action_or_reset(panel->bus->dev, auxlcd_tty_unregister, panel);
}

int auxlcd_tty_driver_register(void)
{
	struct tty_driver *driver;
	int ret;

	auxlcd_tty_workqueue = alloc_workqueue(AUXLCD_NAME "-tty", WQ_UNBOUND, 0);
	if (!auxlcd_tty_workqueue)
		return -ENOMEM;

	/* The settings are reset at the last close, as a program that was killed cannot do it. */
	driver = tty_alloc_driver(AUXLCD_MAX_PANELS, TTY_DRIVER_DYNAMIC_DEV |
				  TTY_DRIVER_RESET_TERMIOS | TTY_DRIVER_REAL_RAW);
	if (IS_ERR(driver)) {
		ret = PTR_ERR(driver);
		goto destroy_workqueue;
	}

	driver->driver_name = AUXLCD_NAME;
	driver->name = "ttyLCD";
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	tty_set_operations(driver, &auxlcd_tty_ops);

	ret = tty_register_driver(driver);
	if (ret)
		goto put_driver;

	auxlcd_tty_driver = driver;

	return 0;

put_driver:
	tty_driver_kref_put(driver);
destroy_workqueue:
	destroy_workqueue(auxlcd_tty_workqueue);
	return ret;
}

void auxlcd_tty_driver_unregister(void)
{
	unsigned int number;

	tty_unregister_driver(auxlcd_tty_driver);
	destroy_workqueue(auxlcd_tty_workqueue);

	for (number = 0; number < AUXLCD_MAX_PANELS; number++) {
		struct tty_port *port = auxlcd_tty_driver->ports[number];

		if (port) {
			put_pid(to_auxlcd_tty(port)->process);
			tty_port_destroy(port);
			kfree(to_auxlcd_tty(port));
		}
	}

	tty_driver_kref_put(auxlcd_tty_driver);
}
