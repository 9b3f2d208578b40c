// SPDX-License-Identifier: GPL-2.0
/*
 * The worker: sends the difference between what is wanted and what is shown.
 * Changes that arrive meanwhile merge, so there is never a backlog.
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
 * @was_lost: the update before it failed
 * @lit: the backlight should be on
 * @light_requested: see &auxlcd_backlight.requested
 */
struct auxlcd_update {
	s64 ticket;
	enum auxlcd_scope scope;
	struct auxlcd_timing timing;
	bool was_lost;
	bool lit;
	bool light_requested;
};

static struct workqueue_struct *auxlcd_workqueue;

static struct auxlcd_update auxlcd_take_update(struct auxlcd_panel *panel, ktime_t now)
{
	struct auxlcd_backlight *light = &panel->backlight;
	struct auxlcd_update update;

	auxlcd_schedule_run(panel, now);
	auxlcd_compose_frame(panel);

	update = (struct auxlcd_update) {
		.ticket = panel->requested,
		.scope = panel->scope,
		.timing = auxlcd_timing(panel),
		.was_lost = panel->error,
		.lit = auxlcd_backlight_is_wanted(light, now) && !panel->frame.standby,
		.light_requested = light->requested,
	};
	panel->scope = AUXLCD_CHANGES;
	light->requested = false;

	return update;
}

static int auxlcd_send(struct auxlcd_panel *panel, const struct auxlcd_update *update)
{
	const struct auxlcd_insn_list *list = &panel->chip->list;
	struct auxlcd_bus *bus = panel->bus;
	unsigned int i;
	int ret;

	auxlcd_backlight_apply(&panel->backlight, update->lit, update->light_requested);

	/* A controller that is still coming up need not answer. */
	if (update->scope == AUXLCD_COLD_START)
		msleep(bus->controller->power_up_ms);

	if (update->scope != AUXLCD_CHANGES && bus->ops->attach) {
		ret = bus->ops->attach(bus);
		if (ret)
			return ret;
	}

	if (bus->ops->set_backlight) {
		ret = bus->ops->set_backlight(bus, update->lit);
		if (ret)
			return ret;
	}

	/* A panel that answers again may have been plugged in this instant. */
	if (update->was_lost)
		msleep(bus->controller->power_up_ms);

	auxlcd_chip_plan(panel->chip, &panel->frame, &update->timing, update->scope);

	if (trace_auxlcd_insn_enabled())
		for (i = 0; i < list->count; i++)
			trace_auxlcd_insn(panel->number, &list->insns[i]);

	return bus->ops->send(bus, list->insns, list->count);
}

static void auxlcd_finish_update(struct auxlcd_panel *panel, const struct auxlcd_update *update,
				 ktime_t start, int error)
{
	ktime_t next;

	/* There is no telling how much arrived. */
	if (error) {
		auxlcd_widen_scope(&panel->scope, AUXLCD_REFRESH);
		auxlcd_widen_scope(&panel->scope, update->scope);
	}

	WRITE_ONCE(panel->error, error);
	auxlcd_schedule_note_update(panel, start, update->scope != AUXLCD_CHANGES);

	/* This leaves the work alone if a writer has queued it meanwhile. */
	next = auxlcd_schedule_next(panel, start);
	if (next != KTIME_MAX && panel->state == AUXLCD_RUNNING)
		queue_delayed_work(auxlcd_workqueue, &panel->work,
				   nsecs_to_jiffies(max(next - ktime_get(), 0LL)) + 1);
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

static void auxlcd_work(struct work_struct *work)
{
	struct auxlcd_panel *panel = container_of(work, struct auxlcd_panel, work.work);
	struct auxlcd_update update;
	ktime_t start = ktime_get();
	int error;

	mutex_lock(&panel->lock);
	update = auxlcd_take_update(panel, start);
	mutex_unlock(&panel->lock);

	panel->chip->list.count = 0;
	error = auxlcd_send(panel, &update);
	if (error == -EAGAIN) {
		auxlcd_widen_scope(&update.scope, AUXLCD_REFRESH);
		error = auxlcd_send(panel, &update);
	}
	/* I2C says this of lost arbitration, but a writer would take it to mean "write again". */
	if (error == -EAGAIN)
		error = -EIO;

	trace_auxlcd_update(panel->number, update.scope, panel->chip->list.count,
			    ktime_us_delta(ktime_get(), start), error);
	auxlcd_log_outcome(panel, error);

	mutex_lock(&panel->lock);
	auxlcd_finish_update(panel, &update, start, error);
	mutex_unlock(&panel->lock);

	/* Pairs with auxlcd_is_done(), so that a waiter sees this update's error. */
	atomic64_set_release(&panel->completed, update.ticket);
	wake_up_all(&panel->done);
}

/* Has the worker send whatever changed. Returns a ticket for auxlcd_wait(). */
s64 auxlcd_commit(struct auxlcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	if (panel->state == AUXLCD_RUNNING)
		mod_delayed_work(auxlcd_workqueue, &panel->work, 0);

	return ++panel->requested;
}

static bool auxlcd_is_done(struct auxlcd_panel *panel, s64 ticket)
{
	return atomic64_read_acquire(&panel->completed) >= ticket;
}

/* Returns 0 once the panel has the change, or the bus's error, -ENODEV or -ERESTARTSYS. */
int auxlcd_wait(struct auxlcd_panel *panel, s64 ticket)
{
	int ret;

	ret = wait_event_interruptible(panel->done,
				       auxlcd_is_done(panel, ticket) ||
				       READ_ONCE(panel->state) == AUXLCD_GONE);
	if (ret)
		return ret;

	return auxlcd_is_done(panel, ticket) ? READ_ONCE(panel->error) : -ENODEV;
}

/* Sends pending changes, and returns as auxlcd_wait() does. */
int auxlcd_sync(struct auxlcd_panel *panel)
{
	s64 ticket;

	scoped_guard(mutex, &panel->lock)
		ticket = auxlcd_commit(panel);

	return auxlcd_wait(panel, ticket);
}

static void auxlcd_wait_while_running(struct auxlcd_panel *panel, s64 ticket)
{
	wait_event_idle(panel->done,
			auxlcd_is_done(panel, ticket) || READ_ONCE(panel->state) != AUXLCD_RUNNING);
}

/*
 * Sends pending changes and waits, for callers that cannot report an error.
 * A panel that fails is left to its retries.
 */
void auxlcd_flush(struct auxlcd_panel *panel)
{
	s64 ticket = 0;

	mutex_lock(&panel->lock);
	if (!panel->error)
		ticket = auxlcd_commit(panel);
	mutex_unlock(&panel->lock);

	auxlcd_wait_while_running(panel, ticket);
}

void auxlcd_worker_init(struct auxlcd_panel *panel)
{
	INIT_DELAYED_WORK(&panel->work, auxlcd_work);
	init_waitqueue_head(&panel->done);
	ratelimit_state_init(&panel->log_limit, AUXLCD_LOG_INTERVAL, AUXLCD_LOG_BURST);
	ratelimit_set_flags(&panel->log_limit, RATELIMIT_MSG_ON_RELEASE);
	panel->schedule.stale_since = KTIME_MAX;
	panel->schedule.marquee_at = KTIME_MAX;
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

	/* Even if the bus fails: there will be no retry, and the backlight may not be on it. */
	mutex_lock(&panel->lock);
	panel->asleep = state == AUXLCD_SUSPENDED;
	panel->backlight.flash_until = 0;
	auxlcd_screen_settle(&panel->screen);
	ticket = auxlcd_commit(panel);
	mutex_unlock(&panel->lock);

	auxlcd_wait_while_running(panel, ticket);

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
