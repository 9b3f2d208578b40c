/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_WORKER_H
#define AUXLCD_WORKER_H

#include "panel.h"

s64 auxlcd_commit(struct auxlcd_panel *panel);
int auxlcd_wait(struct auxlcd_panel *panel, s64 ticket);
int auxlcd_refresh(struct auxlcd_panel *panel);
bool auxlcd_is_done(struct auxlcd_panel *panel, s64 ticket);
int auxlcd_sync(struct auxlcd_panel *panel);
bool auxlcd_wait_timeout(struct auxlcd_panel *panel, s64 ticket, unsigned int ms);
void auxlcd_worker_init(struct auxlcd_panel *panel);
void auxlcd_worker_start(struct auxlcd_panel *panel);
void auxlcd_worker_stop(struct auxlcd_panel *panel, enum auxlcd_state state);
int auxlcd_workqueue_create(void);
void auxlcd_workqueue_destroy(void);

#endif
