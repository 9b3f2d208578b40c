// SPDX-License-Identifier: GPL-2.0
/*
 * The worker: sends the difference between what is wanted and what is shown.
 * Changes that arrive meanwhile merge, so there is never a backlog. A refresh
 * goes out in slices, and the changes come first before each.
 */
#include <linux/delay.h>
#include <linux/jiffies.h>

#include "worker.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* A loose wire comes and goes, and must not fill the log. */
#define AUXLCD_LOG_INTERVAL	(10 * 60 * HZ)
#define AUXLCD_LOG_BURST	5

/**
 * struct auxlcd_update - what the worker takes from under the lock, besides the frame
 * @ticket: the last change that it includes
 * @scope: how much to send
 * @timing: how fast
 * @lit: the backlight should be on
 * @backlight_requested: see &auxlcd_backlight.requested
 */
struct auxlcd_update {
	s64 ticket;
	enum auxlcd_scope scope;
	struct auxlcd_timing timing;
	bool lit;
	bool backlight_requested;
};

static struct workqueue_struct *auxlcd_workqueue;

static void auxlcd_begin_refresh(struct auxlcd_panel *panel, ktime_t now)
{
	panel->refreshes_begun++;
	panel->refresh_wanted = false;
	panel->schedule.slice_at = now;
}

/* Returns false if there is nothing to send. */
static bool auxlcd_take_changes(struct auxlcd_panel *panel, struct auxlcd_update *update)
{
	struct auxlcd_backlight *backlight = &panel->backlight;
	ktime_t now = ktime_get();
	bool changed;

	changed = auxlcd_schedule_run(panel, now) || panel->scope != AUXLCD_CHANGES ||
		  !auxlcd_is_done(panel, panel->requested);
	if (changed) {
		auxlcd_compose_frame(panel);
		auxlcd_schedule_charge(&panel->schedule, now - panel->schedule.printing);
		panel->schedule.printing = 0;
	}

	*update = (struct auxlcd_update) {
		.ticket = panel->requested,
		.scope = panel->scope,
		.timing = auxlcd_timing(panel),
		.lit = auxlcd_backlight_is_wanted(backlight, now) && !panel->frame.standby,
		.backlight_requested = backlight->requested,
	};
	if (panel->scope != AUXLCD_CHANGES)
		auxlcd_begin_refresh(panel, now);
	panel->scope = AUXLCD_CHANGES;
	backlight->requested = false;

	return changed || update->lit != backlight->lit;
}

/* Reuses @update, which has been sent, for the next slice. Returns false if none is due. */
static bool auxlcd_take_slice(struct auxlcd_panel *panel, struct auxlcd_update *update)
{
	ktime_t now = ktime_get();

	if (panel->error)
		return false;

	if (panel->schedule.slice_at == KTIME_MAX &&
	    (panel->refresh_wanted || now >= auxlcd_refresh_at(panel)))
		auxlcd_begin_refresh(panel, now);

	update->scope = AUXLCD_SLICE;
	update->backlight_requested = false;

	return now >= panel->schedule.slice_at;
}

static int auxlcd_prepare_bus(struct auxlcd_panel *panel, const struct auxlcd_update *update)
{
	struct auxlcd_bus *bus = panel->bus;
	bool begins_refresh = update->scope == AUXLCD_SLICE ? !panel->chip->progress :
							      update->scope != AUXLCD_CHANGES;
	int ret = 0;

	auxlcd_backlight_apply(&panel->backlight, update->lit, update->backlight_requested);

	/* A controller that is still coming up need not answer. */
	if (update->scope == AUXLCD_COLD_START)
		msleep(bus->controller->power_up_ms);

	if (begins_refresh && bus->ops->attach)
		ret = bus->ops->attach(bus);
	if (!ret && bus->ops->set_backlight)
		ret = bus->ops->set_backlight(bus, update->lit);

	/* A panel that answers again may have been plugged in this instant. */
	if (!ret && READ_ONCE(panel->error))
		msleep(bus->controller->power_up_ms);

	return ret;
}

/* Adds to @count the instructions that the bus is given. */
static int auxlcd_plan_and_send(struct auxlcd_panel *panel, const struct auxlcd_update *update,
				unsigned int *count)
{
	const struct auxlcd_insn_list *list = &panel->chip->list;
	ktime_t start;
	unsigned int i;
	int ret;

	ret = auxlcd_prepare_bus(panel, update);
	if (ret)
		return ret;

	start = ktime_get();
	auxlcd_chip_plan(panel->chip, &panel->frame, &update->timing, update->scope);
	auxlcd_schedule_charge(&panel->schedule, start);

	/* The glass's supply may still be settling. Only the worker sets slice_at. */
	if (list->switches_on && panel->schedule.slice_at != KTIME_MAX)
		auxlcd_sleep_until(panel->schedule.slice_at);

	for (i = 0; trace_auxlcd_insn_enabled() && i < list->count; i++)
		trace_auxlcd_insn(panel->number, &list->insns[i]);
	*count += list->count;

	return panel->bus->ops->send(panel->bus, list->insns, list->count);
}

/* The log may be shown on this panel, so only a change of outcome is logged. */
static void auxlcd_log_outcome(struct auxlcd_panel *panel, int error)
{
	struct auxlcd_bus *bus = panel->bus;

	if (error && !panel->loss_logged && __ratelimit(&panel->log_limit)) {
		dev_err(bus->dev, "%s: %s (%pe)\n", dev_name(&panel->dev), bus->advice,
			ERR_PTR(error));
		panel->loss_logged = true;
	} else if (!error && panel->loss_logged) {
		dev_info(bus->dev, "%s is back\n", dev_name(&panel->dev));
		panel->loss_logged = false;
	}
}

static void auxlcd_send(struct auxlcd_panel *panel, struct auxlcd_update *update)
{
	ktime_t start = ktime_get();
	unsigned int count = 0;
	int error;

	error = auxlcd_plan_and_send(panel, update, &count);
	if (error == -EAGAIN) {
		update->scope = max_t(int, update->scope, AUXLCD_REFRESH);
		error = auxlcd_plan_and_send(panel, update, &count);
	}
	/* I2C says this of lost arbitration, but a writer would take it to mean "write again". */
	if (error == -EAGAIN)
		error = -EIO;

	trace_auxlcd_update(panel->number, update->scope, count,
			    ktime_us_delta(ktime_get(), start), error);
	auxlcd_log_outcome(panel, error);

	guard(mutex)(&panel->lock);
	/* There is no telling how much arrived. */
	if (error)
		panel->scope = max_t(int, update->scope, AUXLCD_REFRESH);
	/* Drawing and the backlight do not commit while the bus fails, so catch up with them. */
	if (!error && panel->error)
		auxlcd_commit(panel);
	WRITE_ONCE(panel->error, error);
	auxlcd_schedule_note_update(panel, start, update->scope);

	/* These pair with the waiters' reads, so that a waiter sees this update's error. */
	atomic64_set_release(&panel->completed, update->ticket);
	if (panel->schedule.slice_at == KTIME_MAX)
		atomic64_set_release(&panel->refreshes_ended, panel->refreshes_begun);
	wake_up_all(&panel->done);
}

static void auxlcd_work(struct work_struct *work)
{
	struct auxlcd_panel *panel = container_of(work, struct auxlcd_panel, work.work);
	struct auxlcd_update update;
	ktime_t start, next;
	bool due;

	auxlcd_schedule_rest(&panel->schedule);
	start = ktime_get();

	scoped_guard(mutex, &panel->lock)
		due = auxlcd_take_changes(panel, &update);
	if (due)
		auxlcd_send(panel, &update);

	/* One slice follows even if more has been written, so that every refresh ends. */
	scoped_guard(mutex, &panel->lock)
		due = auxlcd_take_slice(panel, &update);
	if (due)
		auxlcd_send(panel, &update);

	guard(mutex)(&panel->lock);
	next = auxlcd_schedule_next(panel, start);
	if (next == KTIME_MAX || panel->state != AUXLCD_RUNNING)
		return;

	/* This leaves the work alone if a writer has queued it meanwhile. */
	next -= ktime_get();
	queue_delayed_work(auxlcd_workqueue, &panel->work,
			   next > 0 ? nsecs_to_jiffies(next) + 1 : 0);
}

/* Whether the worker has yet to start, and waits for no timer */
static bool auxlcd_is_queued(struct auxlcd_panel *panel)
{
	return delayed_work_pending(&panel->work) && !timer_pending(&panel->work.timer);
}

/* Has the worker send whatever changed. Returns a ticket for auxlcd_wait(). */
s64 auxlcd_commit(struct auxlcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	/* To queue it again would wake another thread for nothing, at every write. */
	if (panel->state == AUXLCD_RUNNING && !auxlcd_is_queued(panel))
		mod_delayed_work(auxlcd_workqueue, &panel->work, 0);

	return ++panel->requested;
}

bool auxlcd_is_done(struct auxlcd_panel *panel, s64 ticket)
{
	return atomic64_read_acquire(&panel->completed) >= ticket;
}

static int auxlcd_wait_for(struct auxlcd_panel *panel, atomic64_t *counter, s64 value)
{
	int ret;

	ret = wait_event_interruptible(panel->done,
				       atomic64_read_acquire(counter) >= value ||
				       READ_ONCE(panel->state) == AUXLCD_GONE);
	if (ret)
		return ret;

	return atomic64_read_acquire(counter) >= value ? READ_ONCE(panel->error) : -ENODEV;
}

/* Returns 0 once the panel has the change, or the bus's error, -ENODEV or -ERESTARTSYS. */
int auxlcd_wait(struct auxlcd_panel *panel, s64 ticket)
{
	return auxlcd_wait_for(panel, &panel->completed, ticket);
}

/* Returns in the same way once a refresh that began after this call has ended. */
int auxlcd_refresh(struct auxlcd_panel *panel)
{
	s64 number;

	scoped_guard(mutex, &panel->lock) {
		number = panel->refreshes_begun + 1;
		panel->refresh_wanted = true;
		auxlcd_commit(panel);
	}

	return auxlcd_wait_for(panel, &panel->refreshes_ended, number);
}

/* Sends pending changes, and returns as auxlcd_wait() does. */
int auxlcd_sync(struct auxlcd_panel *panel)
{
	s64 ticket;

	scoped_guard(mutex, &panel->lock)
		ticket = auxlcd_commit(panel);

	return auxlcd_wait(panel, ticket);
}

static bool auxlcd_is_done_or_stopped(struct auxlcd_panel *panel, s64 ticket)
{
	return auxlcd_is_done(panel, ticket) || READ_ONCE(panel->state) != AUXLCD_RUNNING;
}

/* Waits for up to @ms, ignoring signals. Returns false if the change is still on its way. */
bool auxlcd_wait_timeout(struct auxlcd_panel *panel, s64 ticket, unsigned int ms)
{
	return wait_event_idle_timeout(panel->done, auxlcd_is_done_or_stopped(panel, ticket),
				       msecs_to_jiffies(ms));
}

void auxlcd_worker_init(struct auxlcd_panel *panel)
{
	INIT_DELAYED_WORK(&panel->work, auxlcd_work);
	init_waitqueue_head(&panel->done);
	ratelimit_state_init(&panel->log_limit, AUXLCD_LOG_INTERVAL, AUXLCD_LOG_BURST);
	ratelimit_set_flags(&panel->log_limit, RATELIMIT_MSG_ON_RELEASE);
	panel->schedule.stale_since = KTIME_MAX;
	panel->schedule.marquee_at = KTIME_MAX;
	panel->schedule.blink_at = KTIME_MAX;
	panel->schedule.slice_at = KTIME_MAX;
}

/* At probe and resume */
void auxlcd_worker_start(struct auxlcd_panel *panel)
{
	guard(mutex)(&panel->lock);
	WRITE_ONCE(panel->state, AUXLCD_RUNNING);
	panel->asleep = false;
	panel->scope = AUXLCD_COLD_START;
	auxlcd_commit(panel);
}

/* Sends what has been written so far. Nothing touches the bus after this returns. */
void auxlcd_worker_stop(struct auxlcd_panel *panel, enum auxlcd_state state)
{
	s64 ticket;

	/* Try even a bus that fails, since no retry will follow and the backlight must settle. */
	mutex_lock(&panel->lock);
	panel->asleep = state == AUXLCD_SUSPENDED;
	panel->backlight.flash_until = 0;
	auxlcd_screen_settle(&panel->screen);
	ticket = auxlcd_commit(panel);
	mutex_unlock(&panel->lock);

	wait_event_idle(panel->done, auxlcd_is_done_or_stopped(panel, ticket));

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->state, state);
	mutex_unlock(&panel->lock);

	cancel_delayed_work_sync(&panel->work);
	wake_up_all(&panel->done);
}

int auxlcd_workqueue_create(void)
{
	/* An update on GPIO lines wakes for every byte, so any delay in waking adds up. */
	auxlcd_workqueue = alloc_workqueue(AUXLCD_NAME, WQ_UNBOUND | WQ_HIGHPRI, 0);

	return auxlcd_workqueue ? 0 : -ENOMEM;
}

void auxlcd_workqueue_destroy(void)
{
	destroy_workqueue(auxlcd_workqueue);
}
