// SPDX-License-Identifier: GPL-2.0
/*
 * A cell holds one code point, or else the number of a cluster. Clusters never
 * change, so cells are copied and erased with no thought for them; those that
 * no cell names are freed when room runs out.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"
#include "unicode.h"

/* Returns %AUXLCD_CLUSTERS or more for a cell that holds its code point itself. */
static unsigned int entry_of(u32 cell)
{
	return (cell & AUXLCD_CELL_CHAR) - AUXLCD_CODE_POINTS;
}

static u32 with_char(u32 cell, u32 ch)
{
	return (cell & ~AUXLCD_CELL_CHAR) | ch;
}

/* Returns the code points of any cell. */
struct auxlcd_cluster auxlcd_cell_cluster(const struct auxlcd_screen *screen, u32 cell)
{
	if (entry_of(cell) < AUXLCD_CLUSTERS)
		return screen->clusters.entries[entry_of(cell)];

	return (struct auxlcd_cluster){ .chars = { cell & AUXLCD_CELL_CHAR }, .len = 1 };
}

/*
 * Returns the cell with one code point, for a font that cannot add marks. Only
 * accents may be left out; any other loss has to show.
 */
u32 auxlcd_cell_reduce(const struct auxlcd_screen *screen, u32 cell)
{
	const struct auxlcd_cluster *cluster;
	unsigned int i;

	if (entry_of(cell) >= AUXLCD_CLUSTERS)
		return cell;

	cluster = &screen->clusters.entries[entry_of(cell)];
	for (i = 1; i < cluster->len; i++)
		if (auxlcd_role(cluster->chars[i]) != AUXLCD_ACCENT)
			return with_char(cell, AUXLCD_REPLACEMENT_CHAR);

	return with_char(cell, cluster->chars[0]);
}

static void free_unused(struct auxlcd_screen *screen)
{
	bool used[AUXLCD_CLUSTERS] = {};
	unsigned int row, i;

	for (row = 0; row < screen->layout.rows; row++) {
		const struct auxlcd_line *line = &screen->lines[row];

		for (i = 0; i < line->used; i++)
			if (entry_of(line->cells[i]) < AUXLCD_CLUSTERS)
				used[entry_of(line->cells[i])] = true;
	}

	for (i = 0; i < AUXLCD_CLUSTERS; i++)
		if (!used[i])
			screen->clusters.entries[i].len = 0;
}

/* Returns the entry that equals @cluster, else a free one, else -1. */
static int find_entry(const struct auxlcd_clusters *clusters, const struct auxlcd_cluster *cluster)
{
	int i, spare = -1;

	for (i = 0; i < AUXLCD_CLUSTERS; i++) {
		if (!clusters->entries[i].len)
			spare = i;
		else if (!memcmp(&clusters->entries[i], cluster, sizeof(*cluster)))
			return i;
	}

	return spare;
}

/* Returns the cell with one more code point. */
u32 auxlcd_cell_extend(struct auxlcd_screen *screen, u32 cell, u32 ch)
{
	struct auxlcd_cluster cluster = auxlcd_cell_cluster(screen, cell);
	u32 composed = auxlcd_compose(cell & AUXLCD_CELL_CHAR, ch);
	int entry = -1;

	if (composed)
		return with_char(cell, composed);

	if (cluster.len < AUXLCD_CLUSTER_MAX) {
		cluster.chars[cluster.len++] = ch;
		entry = find_entry(&screen->clusters, &cluster);
		if (entry < 0) {
			free_unused(screen);
			entry = find_entry(&screen->clusters, &cluster);
		}
	}

	/* With no room, the rule of auxlcd_cell_reduce() holds. */
	if (entry < 0 && auxlcd_role(ch) == AUXLCD_ACCENT)
		return cell;
	if (entry < 0)
		return with_char(cell, AUXLCD_REPLACEMENT_CHAR);

	screen->clusters.entries[entry] = cluster;
	return with_char(cell, AUXLCD_CODE_POINTS + entry);
}
