/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Loading GNU Unifont when a panel's text first needs it.
 */
#ifndef AUXLCD_CORE_UNIFONT_H
#define AUXLCD_CORE_UNIFONT_H

#include <linux/jiffies.h>
#include <linux/workqueue.h>

#include "../render/unifont.h"

struct auxlcd_panel;

/**
 * struct auxlcd_unifont_loader - one panel's attempts to get the font
 * @work: an attempt
 * @not_before: when the next may start, by get_jiffies_64(); under the panel's lock
 */
struct auxlcd_unifont_loader {
	struct delayed_work work;
	u64 not_before;
};

/* Starts an attempt if the last frame missed the font. Needs the panel's lock. */
static inline void auxlcd_unifont_request(struct auxlcd_unifont_loader *loader,
					  struct auxlcd_unifont_user *user)
{
	s64 wait = loader->not_before - get_jiffies_64();

	/* Files cannot be read while the system sleeps, so this queue is frozen then. */
	if (user->missed)
		queue_delayed_work(system_freezable_wq, &loader->work, wait > 0 ? wait : 0);

	user->missed = false;
}

int devm_auxlcd_unifont_init(struct auxlcd_panel *panel);

#endif
