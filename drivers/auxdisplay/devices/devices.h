/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parts that register.c puts together.
 */
#ifndef AUXLCD_DEVICES_H
#define AUXLCD_DEVICES_H

#include "../core/worker.h"

#define AUXLCD_MAX_PANELS	256

int devm_auxlcd_reserve_number(struct auxlcd_panel *panel);
void auxlcd_list_panel(struct auxlcd_panel *panel, bool listed);
struct auxlcd_panel *auxlcd_get_first_panel(void);

extern const struct attribute_group *auxlcd_groups[];
int devm_auxlcd_add_chardev(struct auxlcd_panel *panel);
int devm_auxlcd_add_backlight(struct auxlcd_panel *panel);
int devm_auxlcd_add_framebuffer(struct auxlcd_panel *panel);
int devm_auxlcd_add_tty(struct auxlcd_panel *panel);
void auxlcd_tty_follow_size(struct auxlcd_panel *panel);

int auxlcd_tty_driver_register(void);
void auxlcd_tty_driver_unregister(void);

#endif
