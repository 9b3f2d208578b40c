/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_SCHEDULE_H
#define AUXLCD_SCHEDULE_H

#include <linux/ktime.h>

#include "../chips/chip.h"

struct auxlcd_panel;

/**
 * struct auxlcd_schedule - the worker's timers; %KTIME_MAX is never
 * @form_feed: the latest form feed, by the screen's count
 * @stale_since: when it left cells that have yet to be blanked
 * @stale_sending: how much of the time since then the worker was sending
 * @marquee_at: the next step of the marquee
 * @blink_at: the next change of a blinking cursor that the driver draws
 * @refreshed_at: the end of the last refresh, or of the last attempt at one
 * @slice_at: the next slice of the refresh that is under way
 * @rested_at: when the worker will have rested enough for the computing that it has done
 * @printing: the time that the tty has taken, and @rested_at does not count yet
 * @retry_ms: while the bus fails, the time between attempts
 */
struct auxlcd_schedule {
	unsigned int form_feed;
	ktime_t stale_since;
	ktime_t stale_sending;
	ktime_t marquee_at;
	ktime_t blink_at;
	ktime_t refreshed_at;
	ktime_t slice_at;
	ktime_t rested_at;
	ktime_t printing;
	unsigned int retry_ms;
};

void auxlcd_schedule_note_text(struct auxlcd_panel *panel);
bool auxlcd_schedule_run(struct auxlcd_panel *panel, ktime_t now);
ktime_t auxlcd_refresh_at(const struct auxlcd_panel *panel);
void auxlcd_schedule_note_update(struct auxlcd_panel *panel, ktime_t start,
				 enum auxlcd_scope scope);
ktime_t auxlcd_schedule_next(const struct auxlcd_panel *panel, ktime_t start);
void auxlcd_schedule_note_printing(struct auxlcd_panel *panel, ktime_t since);
void auxlcd_schedule_charge(struct auxlcd_schedule *schedule, ktime_t since);
void auxlcd_schedule_rest(const struct auxlcd_schedule *schedule);

#endif
