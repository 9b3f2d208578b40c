// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for a controller, for just the time that is still owed.
 */
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

/* Going to sleep and waking takes about this long, so a shorter wait spins. */
#define AUXLCD_SHORTEST_SLEEP_NS	3000

void auxlcd_sleep_until(ktime_t deadline)
{
	s64 owed_ns;

	while ((owed_ns = ktime_to_ns(ktime_sub(deadline, ktime_get()))) > 0) {
		if (owed_ns < AUXLCD_SHORTEST_SLEEP_NS) {
			cpu_relax();
			continue;
		}

		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS);
	}
}
EXPORT_SYMBOL_GPL(auxlcd_sleep_until);
