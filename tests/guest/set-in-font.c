// SPDX-License-Identifier: GPL-2.0
/*
 * usage: set-in-font TTY WIDTH HEIGHT ROW...
 *
 * Prints these rows of text as the simulator's "bitmap" would have them, in the
 * font that is loaded on a virtual terminal.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#define MAX_GLYPHS	512
#define GLYPH_ROWS	32
#define MAX_PAIRS	2048

static unsigned char glyphs[MAX_GLYPHS][GLYPH_ROWS];
static struct unipair pairs[MAX_PAIRS];
static struct unimapdesc map = { MAX_PAIRS, pairs };

static const unsigned char *glyph_of(wchar_t character)
{
	int i;

	for (i = 0; i < map.entry_ct; i++)
		if (pairs[i].unicode == character)
			return glyphs[pairs[i].fontpos];

	errx(1, "the font lacks U+%04X", character);
}

int main(int argc, char **argv)
{
	struct console_font_op font = { KD_FONT_OP_GET, 0, 8, GLYPH_ROWS, MAX_GLYPHS, *glyphs };
	unsigned int width, height, x, y;
	int tty, row;

	if (argc < 4)
		errx(2, "usage: set-in-font TTY WIDTH HEIGHT ROW...");

	setlocale(LC_CTYPE, "C.UTF-8");
	tty = open(argv[1], O_RDONLY | O_NOCTTY);
	if (tty < 0 || ioctl(tty, KDFONTOP, &font) || ioctl(tty, GIO_UNIMAP, &map))
		err(1, "%s", argv[1]);
	width = atoi(argv[2]);
	height = atoi(argv[3]);

	for (y = 0; y < height; y++) {
		unsigned char dots[64] = {};
		wchar_t text[128] = {};

		row = 4 + y / font.height;
		if (row < argc && mbstowcs(text, argv[row], 127) == (size_t)-1)
			err(1, "%s", argv[row]);
		for (x = 0; x < width && text[x / font.width]; x++) {
			const unsigned char *glyph = glyph_of(text[x / font.width]);

			if (glyph[y % font.height] & 0x80 >> x % font.width)
				dots[x / 8] |= 1 << x % 8;
		}
		fwrite(dots, 4, (width + 31) / 32, stdout);
	}

	return 0;
}
