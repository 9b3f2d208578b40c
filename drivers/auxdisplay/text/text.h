/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From the bytes that a program writes to the frame that a panel should show.
 *
 *   /dev/lcdN -> decode -> terminal -+-> screen -> view -> render -+-> frame
 *   /dev/lcd  -> charlcd ------------+                   picture --+
 *
 * Nothing here locks, sleeps, allocates or does I/O. The caller serialises
 * all calls that share a screen.
 */
#ifndef AUXLCD_TEXT_H
#define AUXLCD_TEXT_H

#include "charlcd.h"
#include "marquee.h"
#include "render.h"
#include "rom.h"
#include "screen.h"
#include "terminal.h"
#include "view.h"

#endif
