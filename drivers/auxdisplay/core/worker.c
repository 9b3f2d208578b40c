// SPDX-License-Identifier: GPL-2.0
/*
 * The worker: sends the difference between what is wanted and what is shown.
 * Changes that arrive meanwhile merge, so there is never a backlog.
 */
#include <linux/delay.h>
#include <linux/jiffies.h>

#include "panel.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/**
 * struct auxlcd_update - what the worker takes from under the lock, besides the frame
 * @ticket: the last change that it includes
 * @scope: how much to send
 * @timing: how fast
 * @was_lost: the update before it failed
 * @lit: the backlight should be on
 * @light_requested: see &auxlcd_light.requested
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

struct auxlcd_timing auxlcd_timing(const struct auxlcd_panel *panel)
{
	const struct auxlcd_timing *datasheet = &panel->chip->list.datasheet;

	return (struct auxlcd_timing) {
		.exec_us = panel->exec_time_us,
		.data_us = panel->data_time_us ?:
			   auxlcd_scale_time(datasheet, panel->exec_time_us, datasheet->data_us),
	};
}

static struct auxlcd_update auxlcd_take_update(struct auxlcd_panel *panel, ktime_t now)
{
	struct auxlcd_light *light = &panel->light;
	struct auxlcd_update update;

	auxlcd_schedule_run(panel, now);
	auxlcd_compose_frame(panel);

	update = (struct auxlcd_update) {
		.ticket = panel->requested,
		.scope = panel->scope,
		.timing = auxlcd_timing(panel),
		.was_lost = panel->error,
		.lit = !panel->frame.standby && (light->on || light->flash_until > now),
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

	auxlcd_light_apply(panel, update->lit, update->light_requested);

	if (update->scope != AUXLCD_CHANGES && bus->ops->attach) {
		ret = bus->ops->attach(bus);
		if (ret)
			return ret;
	}

	if (bus->ops->set_light) {
		ret = bus->ops->set_light(bus, update->lit);
		if (ret)
			return ret;
	}

	/* A panel that answers again may have been plugged in this instant. */
	if (update->scope == AUXLCD_COLD_START || update->was_lost)
		msleep(AUXLCD_POWER_UP_MS);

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
		auxlcd_widen_scope(&panel->scope, AUXLCD_RESTORE);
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

static void auxlcd_work(struct work_struct *work)
{
	struct auxlcd_panel *panel = container_of(work, struct auxlcd_panel, work.work);
	struct auxlcd_bus *bus = panel->bus;
	struct auxlcd_update update;
	ktime_t start = ktime_get();
	int error;

	mutex_lock(&panel->lock);
	update = auxlcd_take_update(panel, start);
	mutex_unlock(&panel->lock);

	panel->chip->list.count = 0;
	error = auxlcd_send(panel, &update);
	if (error == -EAGAIN) {
		auxlcd_widen_scope(&update.scope, AUXLCD_RESTORE);
		error = auxlcd_send(panel, &update);
	}
	trace_auxlcd_update(panel->number, update.scope, panel->chip->list.count,
			    ktime_us_delta(ktime_get(), start), error);

	/* Only changes are logged, so a line that lands on this very panel causes no other. */
	if (error && !update.was_lost)
		dev_err_ratelimited(bus->dev, "%s: %s (%pe)\n", dev_name(&panel->dev), bus->advice,
				    ERR_PTR(error));
	else if (!error && update.was_lost)
		dev_info_ratelimited(bus->dev, "%s is back\n", dev_name(&panel->dev));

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

	ret = wait_event_interruptible(panel->done, auxlcd_is_done(panel, ticket) ||
						    READ_ONCE(panel->state) == AUXLCD_GONE);
	if (ret)
		return ret;

	return auxlcd_is_done(panel, ticket) ? READ_ONCE(panel->error) : -ENODEV;
}

/* Commits and waits, for callers that nobody asked. A panel that fails is left to its retries. */
void auxlcd_flush(struct auxlcd_panel *panel)
{
	s64 ticket = 0;

	mutex_lock(&panel->lock);
	if (!panel->error)
		ticket = auxlcd_commit(panel);
	mutex_unlock(&panel->lock);

	wait_event_idle(panel->done, auxlcd_is_done(panel, ticket) ||
				     READ_ONCE(panel->state) != AUXLCD_RUNNING);
}

void auxlcd_worker_init(struct auxlcd_panel *panel)
{
	INIT_DELAYED_WORK(&panel->work, auxlcd_work);
	init_waitqueue_head(&panel->done);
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
	mutex_lock(&panel->lock);
	panel->asleep = state == AUXLCD_SUSPENDED;
	auxlcd_screen_settle(&panel->screen);
	mutex_unlock(&panel->lock);

	auxlcd_flush(panel);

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
