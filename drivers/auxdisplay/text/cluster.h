/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Characters of several code points, such as a letter with its vowel signs.
 */
#ifndef AUXLCD_CLUSTER_H
#define AUXLCD_CLUSTER_H

#include <linux/types.h>

/* Enough for the longest emoji, a kiss with two skin tones */
#define AUXLCD_CLUSTER_MAX	10

#define AUXLCD_CLUSTERS		128

struct auxlcd_screen;

/**
 * struct auxlcd_cluster - the code points of one character
 * @chars: they, in the order written, and then zeroes
 * @len: how many they are
 */
struct auxlcd_cluster {
	u32 chars[AUXLCD_CLUSTER_MAX];
	unsigned int len;
};

/**
 * struct auxlcd_clusters - the characters that do not fit in a screen's cells
 * @entries: a cell names entry N by the Nth number past the end of Unicode. An
 *	empty entry is free.
 */
struct auxlcd_clusters {
	struct auxlcd_cluster entries[AUXLCD_CLUSTERS];
};

struct auxlcd_cluster auxlcd_cell_cluster(const struct auxlcd_screen *screen, u32 cell);
u32 auxlcd_cell_reduce(const struct auxlcd_screen *screen, u32 cell);
u32 auxlcd_cell_extend(struct auxlcd_screen *screen, u32 cell, u32 ch);

#endif
