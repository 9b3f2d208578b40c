// SPDX-License-Identifier: GPL-2.0
/*
 * Turns code points into cells at the cursor. Several may share a cell, as a
 * letter and its accents do, and one may be spelled out in several cells.
 * Nothing here depends on the ROM, so that can change under the text.
 */
#include <linux/ctype.h>
#include <linux/kernel.h>

#include "cursor.h"
#include "print.h"
#include "unicode.h"

static u32 in_style(const struct auxlcd_screen *screen, u32 cell)
{
	return screen->reverse && screen->layout.can.graphics ? cell | AUXLCD_CELL_REVERSE : cell;
}

static void put(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 cell)
{
	cell = in_style(screen, cell);
	printer->cell = auxlcd_cursor_put(screen, cell, &printer->base) ? cell : 0;
}

/* Fills a cell that no mark can belong to. */
static void put_blank(struct auxlcd_screen *screen, u32 flags)
{
	struct auxlcd_position where;

	auxlcd_cursor_put(screen, AUXLCD_CELL_BLANK | flags, &where);
}

/* The next two cells must be on one row. Without autowrap, they are its last two. */
static void make_room_for_two(struct auxlcd_screen *screen)
{
	if (!auxlcd_screen_wraps(screen) || screen->wrap_pending ||
	    screen->cursor.column != auxlcd_cursor_columns(screen) - 1)
		return;

	if (screen->autowrap)
		put_blank(screen, 0);
	else
		auxlcd_cursor_move(screen, 0, -1);
}

static void put_wide(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 ch)
{
	make_room_for_two(screen);
	put(printer, screen, ch | AUXLCD_CELL_LEFT);
	put_blank(screen, in_style(screen, AUXLCD_CELL_RIGHT));
}

/* Returns the cell of the last character, or NULL if there is none or another stream took it. */
static u32 *find_base(const struct auxlcd_printer *printer, struct auxlcd_screen *screen)
{
	u32 *base = screen->lines[printer->base.row].cells + printer->base.column;

	return printer->cell && *base == printer->cell ? base : NULL;
}

static void extend(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 *base, u32 ch)
{
	*base = auxlcd_cell_extend(screen, *base, ch);
	printer->cell = *base;
}

/* As auxlcd_spelling(), but only a character panel has kana in two halves. */
static unsigned int find_spelling(const struct auxlcd_screen *screen, u32 ch, const u16 **parts)
{
	unsigned int i, count = auxlcd_spelling(ch, parts);

	for (i = 0; screen->layout.can.graphics && i < count; i++)
		if (auxlcd_is_kana((*parts)[i]))
			return 0;

	return count;
}

static bool shows_as_digit(u32 ch)
{
	while (ch > '~')
		ch = auxlcd_simplify(ch);

	return isdigit(ch);
}

static bool follows_digit(const struct auxlcd_screen *screen)
{
	const struct auxlcd_position *at = &screen->cursor;
	u32 cell;

	if (!at->column || at->row == screen->layout.rows || screen->wrap_pending)
		return false;

	cell = screen->lines[at->row].cells[at->column - 1];
	return !(cell & AUXLCD_CELL_STALE) && shows_as_digit(cell & AUXLCD_CELL_CHAR);
}

static void start_character(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 ch)
{
	const u16 *parts;
	unsigned int i, count = find_spelling(screen, ch, &parts);

	/* Digits that were apart stay apart: 1⅓ is not 11/3. */
	if ((count || printer->spelled_number) && shows_as_digit(count ? parts[0] : ch) &&
	    follows_digit(screen))
		put_blank(screen, in_style(screen, 0));

	printer->spelled_number = count && shows_as_digit(parts[count - 1]);
	printer->emoji = auxlcd_role(ch) == AUXLCD_PICTOGRAPH;

	if (count) {
		for (i = 0; i < count; i++)
			if (parts[i] != AUXLCD_SPELLING_BASE)
				put(printer, screen, parts[i]);
	} else if (screen->layout.can.wide_characters && auxlcd_is_wide(ch)) {
		/* A ROM's wide characters can only start in an even column. */
		if (auxlcd_is_chinese(ch) && screen->cursor.column % 2 && !screen->wrap_pending)
			put_blank(screen, 0);
		put_wide(printer, screen, ch);
	} else {
		put(printer, screen, ch);
	}
}

/* Adds a code point to the character in @base, which grows if that is a mark with a spelling. */
static void continue_character(struct auxlcd_printer *printer, struct auxlcd_screen *screen,
			       u32 *base, u32 ch)
{
	u32 old = *base & AUXLCD_CELL_CHAR;
	unsigned int i, count = 0;
	const u16 *parts;

	if (auxlcd_role(ch) == AUXLCD_MARK && !(*base & AUXLCD_CELL_LEFT))
		count = find_spelling(screen, ch, &parts);

	if (!count) {
		if (auxlcd_role(ch) == AUXLCD_PICTOGRAPH)
			extend(printer, screen, base, AUXLCD_ZERO_WIDTH_JOINER);
		extend(printer, screen, base, ch);
		return;
	}

	if (parts[0] != AUXLCD_SPELLING_BASE)
		*base = in_style(screen, parts[0]);
	for (i = 1; i < count; i++)
		put(printer, screen, parts[i] == AUXLCD_SPELLING_BASE ? old : parts[i]);
}

/* Whether @ch belongs to the same character as what came before (Unicode's annex 29) */
static bool continues(const struct auxlcd_printer *printer, u32 ch)
{
	switch (auxlcd_role(ch)) {
	case AUXLCD_ACCENT:
	case AUXLCD_MARK:
		return true;
	case AUXLCD_PICTOGRAPH:
		return printer->emoji && printer->last == AUXLCD_ZERO_WIDTH_JOINER;
	default:
		return auxlcd_hangul_continues(printer->last, ch);
	}
}

/* Prints a code point so that the text reads best, in as many cells as that takes. */
void auxlcd_print(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 ch)
{
	enum auxlcd_role role = auxlcd_role(ch);
	u32 *base = find_base(printer, screen);

	if (role == AUXLCD_INVISIBLE)
		return;

	if (base && continues(printer, ch))
		continue_character(printer, screen, base, ch);
	else if (role != AUXLCD_JOINER && (role != AUXLCD_ACCENT || auxlcd_wcwidth(ch)))
		start_character(printer, screen, ch);

	printer->last = ch;
}

/* A wide kana has left a cell free for its voicing mark. Returns false if @ch is none. */
static bool add_voicing(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 *base,
			u32 ch)
{
	const u16 *parts;

	if (!(*base & AUXLCD_CELL_LEFT) || printer->base.column + 1 == AUXLCD_LINE_CELLS ||
	    !(base[1] & AUXLCD_CELL_RIGHT) || find_spelling(screen, ch, &parts) != 2)
		return false;

	base[0] &= ~AUXLCD_CELL_LEFT;
	base[1] = parts[1];
	printer->base.column++;
	printer->cell = base[1];
	return true;
}

/* Prints a code point in exactly the cells that wcwidth() counts for it, as curses expects. */
void auxlcd_print_wcwidth(struct auxlcd_printer *printer, struct auxlcd_screen *screen, u32 ch)
{
	unsigned int i, width = auxlcd_wcwidth(ch);
	const u16 *parts;

	if (!width) {
		enum auxlcd_role role = auxlcd_role(ch);
		u32 *base = find_base(printer, screen);

		if (base && role != AUXLCD_INVISIBLE && role != AUXLCD_JOINER &&
		    !add_voicing(printer, screen, base, ch))
			extend(printer, screen, base, ch);
	} else if (find_spelling(screen, ch, &parts) == width) {
		if (width == 2)
			make_room_for_two(screen);
		for (i = 0; i < width; i++)
			put(printer, screen, parts[i]);
	} else if (width == 2) {
		put_wide(printer, screen, ch);
	} else {
		put(printer, screen, ch);
	}
}
