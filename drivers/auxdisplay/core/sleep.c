// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for a controller, for just the time that is still owed.
 */
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

/*
 * Waking takes at least this long, so the timer is set that much early, and a
 * wait that is hardly longer spins.
 */
#define AUXLCD_WAKE_NS	4000

void auxlcd_sleep_until(ktime_t deadline)
{
	ktime_t wake_at = ktime_sub_ns(deadline, AUXLCD_WAKE_NS);
	ktime_t now;

	while ((now = ktime_get()) < deadline) {
		if (ktime_add_ns(now, AUXLCD_WAKE_NS) > wake_at) {
			cpu_relax();
			continue;
		}

		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&wake_at, HRTIMER_MODE_ABS);
	}
}
EXPORT_SYMBOL_GPL(auxlcd_sleep_until);
