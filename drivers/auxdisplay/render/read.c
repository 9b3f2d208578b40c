// SPDX-License-Identifier: GPL-2.0
/*
 * The glass as text, for read().
 */
#include <linux/nls.h>

#include "render.h"

#define UTF8_MAX	4

/* Returns the character or cluster at a place, and in @cells how many it takes. */
static u32 read_char(const struct auxlcd_charset *charset, const struct auxlcd_viewport *viewport,
		     unsigned int row, unsigned int column, unsigned int *cells)
{
	const struct auxlcd_screen *screen = viewport->screen;
	u32 cell = auxlcd_viewport_cell(viewport, row, column);
	u16 wide = auxlcd_wide_code_at(charset, viewport, row, column);
	int code = auxlcd_cell_raw_code(cell);

	*cells = 1;
	if ((cell & AUXLCD_CELL_STALE) || column >= auxlcd_shown_columns(screen, row))
		return ' ';

	if (wide || ((cell & AUXLCD_CELL_LEFT) &&
		     (auxlcd_viewport_cell(viewport, row, column + 1) & AUXLCD_CELL_RIGHT)))
		*cells = 2;

	if (code < 0 || auxlcd_screen_has_glyph(screen, code))
		return cell & AUXLCD_CELL_CHAR;
	if (wide)
		return auxlcd_charset_wide_char(charset, wide);

	return charset->chars[code] ?: AUXLCD_RAW(code);
}

/* The first code point always fits, but the others only in the @room that is to spare. */
static size_t write_cluster(const struct auxlcd_screen *screen, u32 ch, char *buf, size_t room)
{
	struct auxlcd_cluster cluster = auxlcd_cell_cluster(screen, ch);
	unsigned int i;
	size_t len = 0;

	for (i = 0; i < cluster.len && len + UTF8_MAX <= room; i++)
		len += utf32_to_utf8(cluster.chars[i], (u8 *)buf + len, UTF8_MAX);

	return len;
}

/*
 * Fills @buf, of %AUXLCD_READ_MAX bytes, with the text in view as UTF-8:
 * a line a row, each at full width, to which blanks pad a large row. Returns its length.
 */
size_t auxlcd_read_text(const struct auxlcd_renderer *renderer, const struct auxlcd_screen *screen,
			char *buf)
{
	/* What the cells still to come may need, at one code point each */
	size_t reserved = screen->layout.rows * (UTF8_MAX * screen->layout.columns + 1);
	unsigned int row, column, cells;
	struct auxlcd_viewport viewport;
	size_t len = 0;

	auxlcd_viewport_init(&viewport, screen);
	for (row = 0; row < screen->layout.rows; row++) {
		for (column = 0; column < screen->layout.columns; column += cells) {
			u32 ch = read_char(&renderer->charset, &viewport, row, column, &cells);

			reserved -= UTF8_MAX;
			len += write_cluster(screen, ch, buf + len,
					     AUXLCD_READ_MAX - reserved - len);
		}

		buf[len++] = '\n';
		reserved--;
	}

	return len;
}
