/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the text layer needs to know about Unicode.
 */
#ifndef AUXLCD_UNICODE_H
#define AUXLCD_UNICODE_H

#include <linux/types.h>

#define AUXLCD_CODE_POINTS	0x110000
#define AUXLCD_ZERO_WIDTH_JOINER 0x200d
#define AUXLCD_REPLACEMENT_CHAR	0xfffd

/* In the spelling of a mark, this stands for the character that the mark follows. */
#define AUXLCD_SPELLING_BASE	0

/**
 * enum auxlcd_role - the part that a code point plays in what a reader takes as
 *	one character. generator/properties.py has the same list.
 * @AUXLCD_BASE: it starts a character
 * @AUXLCD_PICTOGRAPH: so does this emoji, unless a joiner ties it to another
 * @AUXLCD_INVISIBLE: it only steers the layout, or chooses a style
 * @AUXLCD_JOINER: the zero-width joiner
 * @AUXLCD_ACCENT: an accent or a skin tone, which a stand-in may leave out
 * @AUXLCD_MARK: any other mark; without it the character says something else
 * @AUXLCD_JAMO_LEAD: the first consonant of a Hangul syllable
 * @AUXLCD_JAMO_VOWEL: its vowel
 * @AUXLCD_JAMO_TAIL: its last consonant
 */
enum auxlcd_role {
	AUXLCD_BASE,
	AUXLCD_PICTOGRAPH,
	AUXLCD_INVISIBLE,
	AUXLCD_JOINER,
	AUXLCD_ACCENT,
	AUXLCD_MARK,
	AUXLCD_JAMO_LEAD,
	AUXLCD_JAMO_VOWEL,
	AUXLCD_JAMO_TAIL,
};

enum auxlcd_role auxlcd_role(u32 ch);
unsigned int auxlcd_wcwidth(u32 ch);
bool auxlcd_is_wide(u32 ch);
bool auxlcd_is_kana(u32 ch);
bool auxlcd_is_chinese(u32 ch);
bool auxlcd_hangul_continues(u32 before, u32 ch);
u32 auxlcd_compose(u32 base, u32 mark);
unsigned int auxlcd_spelling(u32 ch, const u16 **parts);
u32 auxlcd_lookalike(u32 ch);
u32 auxlcd_simplify(u32 ch);

#endif
