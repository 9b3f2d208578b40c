// SPDX-License-Identifier: GPL-2.0
/*
 * Looks up a code point's role and width, and what may stand in for it.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "unicode.h"

/* A run of like code points is its first one, then its role, a flag and its width. */
#define RUN_FIRST(run)	((run) >> 8)
#define RUN_ROLE(run)	(((run) >> 4) & 0xf)
#define RUN_BROAD	0x4
#define RUN_WIDTH(run)	((run) & 0x3)

/* A spelling is its character, and then where its parts start. They end where the next start. */
#define SPELLED_CHAR(spelling)	((spelling) >> 12)
#define FIRST_PART(spelling)	((spelling) & 0xfff)

/* Hangul syllables are numbered by their three jamo, and tail 0 is none. */
#define FIRST_SYLLABLE	0xac00
#define FIRST_LEAD	0x1100
#define FIRST_VOWEL	0x1161
#define NO_TAIL		0x11a7
#define LEADS		19
#define VOWELS		21
#define TAILS		28

struct auxlcd_composition {
	u16 base;
	u16 mark;
	u16 composed;
};

/* @count characters from @first on are replaced by as many from @by on. */
struct auxlcd_substitutes {
	u32 first;
	u32 count:11;
	u32 by:21;
};

#include "unicode-table.h"

static int compare_run(const void *key, const void *entry)
{
	const u32 *run = entry;
	u32 ch = *(const u32 *)key;

	return ch < RUN_FIRST(run[0]) ? -1 : ch >= RUN_FIRST(run[1]);
}

static int compare_spelling(const void *key, const void *entry)
{
	return *(const int *)key - (int)SPELLED_CHAR(*(const u32 *)entry);
}

static int compare_composition(const void *key, const void *entry)
{
	const struct auxlcd_composition *a = key, *b = entry;

	return a->base != b->base ? a->base - b->base : a->mark - b->mark;
}

static int compare_substitutes(const void *key, const void *entry)
{
	const struct auxlcd_substitutes *run = entry;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch >= run->first + run->count;
}

/* The last run starts after the last code point. */
static u32 find_run(u32 ch)
{
	const size_t last = ARRAY_SIZE(auxlcd_runs) - 1;
	const u32 *run = bsearch(&ch, auxlcd_runs, last, sizeof(*run), compare_run);

	return run ? *run : auxlcd_runs[last];
}

static u32 substitute(u32 ch, const struct auxlcd_substitutes *table, size_t count)
{
	const struct auxlcd_substitutes *run;

	run = bsearch(&ch, table, count, sizeof(*table), compare_substitutes);
	return run ? run->by + (ch - run->first) : 0;
}

static bool is_printable_ascii(u32 ch)
{
	return ch >= ' ' && ch <= '~';
}

enum auxlcd_role auxlcd_role(u32 ch)
{
	return is_printable_ascii(ch) ? AUXLCD_BASE : RUN_ROLE(find_run(ch));
}

/* Returns the cells that the C library, and so curses, counts for @ch: 0, 1 or 2. */
unsigned int auxlcd_wcwidth(u32 ch)
{
	return is_printable_ascii(ch) ? 1 : RUN_WIDTH(find_run(ch));
}

/* Whether @ch needs 16 dots. That is also so for many that wcwidth() counts as one cell. */
bool auxlcd_is_wide(u32 ch)
{
	return auxlcd_wcwidth(ch) == 2 || (!is_printable_ascii(ch) && (find_run(ch) & RUN_BROAD));
}

bool auxlcd_is_kana(u32 ch)
{
	return ch >= 0x3040 && ch <= 0x30ff;
}

/* Chinese, and the kana, punctuation and full-width forms that a Chinese ROM has with it */
bool auxlcd_is_chinese(u32 ch)
{
	return (ch >= 0x2e80 && ch <= 0x9fff) || (ch >= 0xf900 && ch <= 0xffe6);
}

static bool is_syllable(u32 ch)
{
	return ch - FIRST_SYLLABLE < LEADS * VOWELS * TAILS;
}

static bool has_tail(u32 syllable)
{
	return (syllable - FIRST_SYLLABLE) % TAILS;
}

/* Whether @ch belongs to the same Hangul syllable as the code point @before it */
bool auxlcd_hangul_continues(u32 before, u32 ch)
{
	enum auxlcd_role last = auxlcd_role(before), next = auxlcd_role(ch);

	if (is_syllable(before))
		last = has_tail(before) ? AUXLCD_JAMO_TAIL : AUXLCD_JAMO_VOWEL;

	switch (last) {
	case AUXLCD_JAMO_LEAD:
		return next == AUXLCD_JAMO_LEAD || next == AUXLCD_JAMO_VOWEL || is_syllable(ch);
	case AUXLCD_JAMO_VOWEL:
		return next == AUXLCD_JAMO_VOWEL || next == AUXLCD_JAMO_TAIL;
	case AUXLCD_JAMO_TAIL:
		return next == AUXLCD_JAMO_TAIL;
	default:
		return false;
	}
}

/* Returns the one code point that @base and @mark make, or 0 if there is none. */
u32 auxlcd_compose(u32 base, u32 mark)
{
	const struct auxlcd_composition key = { base, mark }, *found;

	if (base - FIRST_LEAD < LEADS && mark - FIRST_VOWEL < VOWELS)
		return FIRST_SYLLABLE + ((base - FIRST_LEAD) * VOWELS + mark - FIRST_VOWEL) * TAILS;
	if (is_syllable(base) && !has_tail(base) && mark > NO_TAIL && mark < NO_TAIL + TAILS)
		return base + mark - NO_TAIL;
	if (base > U16_MAX || mark > U16_MAX)
		return 0;

	found = bsearch(&key, auxlcd_compositions, ARRAY_SIZE(auxlcd_compositions), sizeof(key),
			compare_composition);
	return found ? found->composed : 0;
}

/* Points @parts to the characters that spell @ch out. Returns their number, which may be 0. */
unsigned int auxlcd_spelling(u32 ch, const u16 **parts)
{
	const u32 *found;

	if (is_printable_ascii(ch))
		return 0;

	found = bsearch(&ch, auxlcd_spellings, ARRAY_SIZE(auxlcd_spellings) - 1, sizeof(*found),
			compare_spelling);
	if (!found)
		return 0;

	*parts = auxlcd_spelling_parts + FIRST_PART(found[0]);
	return FIRST_PART(found[1]) - FIRST_PART(found[0]);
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
