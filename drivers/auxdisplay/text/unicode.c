// SPDX-License-Identifier: GPL-2.0
/*
 * Widths, accents, and what may stand in for a character.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "unicode.h"

struct auxlcd_range {
	u32 first;
	u32 last;
};

struct auxlcd_composition {
	u16 base;
	u16 mark;
	u16 composed;
};

struct auxlcd_substitute {
	u16 ch;
	u16 by;
};

#include "unicode-table.h"

static const struct auxlcd_range auxlcd_zero_width[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* accents */
	{ 0x0483, 0x0489 },
	{ 0x1160, 0x11ff },	/* the rest of a decomposed Hangul syllable */
	{ 0x1ab0, 0x1aff },
	{ 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f },	/* joiners and marks of direction */
	{ 0x202a, 0x202e },
	{ 0x2060, 0x206f },
	{ 0x20d0, 0x20ff },
	{ 0x3099, 0x309a },	/* the voicing of kana */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, and more variation selectors */
};

/* Chinese, and the kana and punctuation that go with it */
static const struct auxlcd_range auxlcd_wide[] = {
	{ 0x2e80, 0x303e },
	{ 0x3040, 0xa4cf },
	{ 0xf900, 0xfaff },
	{ 0xfe30, 0xfe6f },
	{ 0xff00, 0xff60 },
	{ 0xffe0, 0xffe6 },
	{ 0x20000, 0x3fffd },
};

static int compare_range(const void *key, const void *entry)
{
	const struct auxlcd_range *range = entry;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

static int compare_composition(const void *key, const void *entry)
{
	const struct auxlcd_composition *a = key, *b = entry;

	return a->base - b->base ?: a->mark - b->mark;
}

static int compare_substitute(const void *key, const void *entry)
{
	const struct auxlcd_substitute *pair = entry;

	return *(const int *)key - pair->ch;
}

static bool in_ranges(u32 ch, const struct auxlcd_range *ranges, size_t count)
{
	return ch >= ranges->first && bsearch(&ch, ranges, count, sizeof(*ranges), compare_range);
}

static u32 substitute(u32 ch, const struct auxlcd_substitute *table, size_t count)
{
	const struct auxlcd_substitute *found;

	found = bsearch(&ch, table, count, sizeof(*table), compare_substitute);
	return found ? found->by : 0;
}

bool auxlcd_is_zero_width(u32 ch)
{
	return in_ranges(ch, auxlcd_zero_width, ARRAY_SIZE(auxlcd_zero_width));
}

bool auxlcd_is_wide(u32 ch)
{
	return in_ranges(ch, auxlcd_wide, ARRAY_SIZE(auxlcd_wide));
}

/* Returns the one character that @base and @mark make, or @base if there is none. */
u32 auxlcd_compose(u32 base, u32 mark)
{
	const struct auxlcd_composition key = { base, mark }, *found;

	if (base > U16_MAX || mark > U16_MAX)
		return base;

	found = bsearch(&key, auxlcd_compositions, ARRAY_SIZE(auxlcd_compositions), sizeof(key),
			compare_composition);
	return found ? found->composed : base;
}

/* Returns a character that looks the same as @ch, or 0. It may lead back to @ch. */
u32 auxlcd_lookalike(u32 ch)
{
	return substitute(ch, auxlcd_lookalikes, ARRAY_SIZE(auxlcd_lookalikes));
}

/* Returns the next best thing to @ch. A few steps lead from anything to '?'. */
u32 auxlcd_simplify(u32 ch)
{
	u32 simpler = substitute(ch, auxlcd_transliterations, ARRAY_SIZE(auxlcd_transliterations));
	u32 twin = auxlcd_lookalike(ch);

	if (simpler)
		return simpler;

	return twin && auxlcd_lookalike(twin) != ch ? twin : '?';
}
