// SPDX-License-Identifier: GPL-2.0
/*
 * The worker's timers. A panel with nothing due never wakes.
 * Every function here that is given the panel needs its lock.
 */
#include <linux/minmax.h>

#include "panel.h"

/*
 * After a form feed, a program has this long to write the screen again before
 * the rest is blanked. Time spent waiting for the panel does not count, up to
 * a limit that a program which never stops writing would reach.
 */
#define AUXLCD_SETTLE_MS		20
#define AUXLCD_SETTLE_SENDING_MS	500

/* About the pace of an HD44780's own cursor */
#define AUXLCD_BLINK_MS			400

/* The timer wheel may add an eighth, and attempts should be at most 2 s apart. */
#define AUXLCD_FIRST_RETRY_MS		100U
#define AUXLCD_LAST_RETRY_MS		1600U

/*
 * The worker has a high priority, so it computes for a twelfth of the time at most.
 * It may be a little ahead of that, so a write after a pause starts at once.
 */
#define AUXLCD_REST_FACTOR		12
#define AUXLCD_REST_CREDIT_MS		20
/* Waking it and the writer costs about this much besides. */
#define AUXLCD_WAKE_UP_NS		10000
/* Being preempted looks like computing, so one frame is charged this much at most. */
#define AUXLCD_MAX_COMPUTING_MS		20

static ktime_t auxlcd_settle_at(const struct auxlcd_schedule *schedule)
{
	if (schedule->stale_since == KTIME_MAX)
		return KTIME_MAX;

	return schedule->stale_since + ms_to_ktime(AUXLCD_SETTLE_MS) +
	       min(schedule->stale_sending, ms_to_ktime(AUXLCD_SETTLE_SENDING_MS));
}

/* When the periodic refresh or the next retry is due */
ktime_t auxlcd_refresh_at(const struct auxlcd_panel *panel)
{
	unsigned int interval_ms = panel->schedule.retry_ms ?: panel->refresh_ms;

	if (panel->schedule.slice_at != KTIME_MAX)
		return KTIME_MAX;

	return interval_ms ? ktime_add_ms(panel->schedule.refreshed_at, interval_ms) : KTIME_MAX;
}

/* Starts or stops the form feed's clock, after any change to the text. */
void auxlcd_schedule_note_text(struct auxlcd_panel *panel)
{
	struct auxlcd_schedule *schedule = &panel->schedule;

	if (!auxlcd_screen_has_stale(&panel->screen)) {
		schedule->stale_since = KTIME_MAX;
	} else if (schedule->form_feed != panel->screen.form_feeds) {
		schedule->form_feed = panel->screen.form_feeds;
		schedule->stale_since = ktime_get();
		schedule->stale_sending = 0;
	}
}

/* Keeps a timer going every @step_ms for as long as it is @wanted. Returns whether it was due. */
static bool auxlcd_beat(ktime_t *at, bool wanted, unsigned int step_ms, ktime_t now)
{
	ktime_t step = ms_to_ktime(step_ms);

	if (!wanted) {
		*at = KTIME_MAX;
	} else if (now < *at) {
		*at = min(*at, now + step);
	} else {
		/* Keep the beat, but do not race to make up for lost steps. */
		*at = *at + step > now ? *at + step : now + step;
		return true;
	}

	return false;
}

static bool auxlcd_shows_text(const struct auxlcd_panel *panel)
{
	return panel->view != AUXLCD_VIEW_PICTURE && !READ_ONCE(panel->blanked);
}

/* Returns whether the marquee has moved. */
static bool auxlcd_run_marquee(struct auxlcd_panel *panel, ktime_t now)
{
	bool glides = auxlcd_shows_text(panel) && auxlcd_screen_has_marquee(&panel->screen);

	if (!auxlcd_beat(&panel->schedule.marquee_at, glides, panel->marquee_ms, now))
		return false;

	auxlcd_screen_step_marquee(&panel->screen);

	return true;
}

/* Returns whether a cursor that the driver draws has blinked. */
static bool auxlcd_run_blink(struct auxlcd_panel *panel, ktime_t now)
{
	struct auxlcd_renderer *renderer = &panel->renderer;
	bool blinks = auxlcd_shows_text(panel) && auxlcd_draws_blink(renderer, &panel->screen);
	bool due = auxlcd_beat(&panel->schedule.blink_at, blinks, AUXLCD_BLINK_MS, now);

	renderer->blinked_off = blinks && renderer->blinked_off != due;

	return due;
}

/* Applies whatever is due to the text, and returns whether anything was. */
bool auxlcd_schedule_run(struct auxlcd_panel *panel, ktime_t now)
{
	bool changed = now >= auxlcd_settle_at(&panel->schedule);

	if (changed)
		auxlcd_screen_settle(&panel->screen);
	auxlcd_schedule_note_text(panel);

	changed |= auxlcd_run_marquee(panel, now);
	changed |= auxlcd_run_blink(panel, now);

	return changed;
}

/* An update that began at @start has just ended, with the panel's error. */
void auxlcd_schedule_note_update(struct auxlcd_panel *panel, ktime_t start,
				 enum auxlcd_scope scope)
{
	struct auxlcd_schedule *schedule = &panel->schedule;
	ktime_t now = ktime_get();

	/* A slice holds a program up only if its next write is waiting. */
	if (schedule->stale_since < now &&
	    (scope != AUXLCD_SLICE || atomic64_read(&panel->completed) < panel->requested))
		schedule->stale_sending += now - max(start, schedule->stale_since);

	if (scope == AUXLCD_SLICE && panel->chip->progress && !panel->error) {
		schedule->slice_at = ktime_add_us(now, panel->chip->settle_us);
	} else if (scope != AUXLCD_CHANGES || panel->error) {
		schedule->slice_at = KTIME_MAX;
		schedule->refreshed_at = now;
	}

	if (panel->error)
		schedule->retry_ms = clamp(2 * schedule->retry_ms, AUXLCD_FIRST_RETRY_MS,
					   AUXLCD_LAST_RETRY_MS);
	else
		schedule->retry_ms = 0;
}

/* When the worker is next needed, after a run that began at @start */
ktime_t auxlcd_schedule_next(const struct auxlcd_panel *panel, ktime_t start)
{
	ktime_t next = min(auxlcd_refresh_at(panel), panel->schedule.slice_at);

	if (panel->error)
		return next;
	if (panel->refresh_wanted && panel->schedule.slice_at == KTIME_MAX)
		return start;

	if (panel->backlight.flash_until > start)
		next = min(next, panel->backlight.flash_until);

	next = min3(next, panel->schedule.marquee_at, panel->schedule.blink_at);

	return min(next, auxlcd_settle_at(&panel->schedule));
}

/*
 * A kernel thread has been printing from @since until now. No program is charged for
 * that, so the worker rests for it too. The thread waits for the worker in turn.
 */
void auxlcd_schedule_note_printing(struct auxlcd_panel *panel, ktime_t since)
{
	panel->schedule.printing += ktime_get() - since + AUXLCD_WAKE_UP_NS;
}

/* The worker has been computing from @since until now. */
void auxlcd_schedule_charge(struct auxlcd_schedule *schedule, ktime_t since)
{
	ktime_t cost = min(ktime_get() - since, ms_to_ktime(AUXLCD_MAX_COMPUTING_MS));

	schedule->rested_at = max(schedule->rested_at, since) +
			      (cost + AUXLCD_WAKE_UP_NS) * AUXLCD_REST_FACTOR;
}

/* Sleeps if the worker has had its share. Time spent waiting for the bus counts as rest. */
void auxlcd_schedule_rest(const struct auxlcd_schedule *schedule)
{
	auxlcd_sleep_until(ktime_sub_ms(schedule->rested_at, AUXLCD_REST_CREDIT_MS));
}
