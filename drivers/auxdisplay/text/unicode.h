/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the text layer needs to know about Unicode.
 */
#ifndef AUXLCD_UNICODE_H
#define AUXLCD_UNICODE_H

#include <linux/types.h>

#define AUXLCD_REPLACEMENT_CHAR	0xfffd

bool auxlcd_is_zero_width(u32 ch);
bool auxlcd_is_wide(u32 ch);
u32 auxlcd_compose(u32 base, u32 mark);
u32 auxlcd_lookalike(u32 ch);
u32 auxlcd_simplify(u32 ch);

#endif
