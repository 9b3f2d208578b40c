// SPDX-License-Identifier: GPL-2.0
/*
 * usage: read-dots FONT.psf <DOTS
 *
 * Reads the simulator's "dots" as text in a console font, and prints its rows.
 * It knows ASCII, in reverse video too. Any other cell becomes a question mark.
 */
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define MAX_WIDTH	256
#define MAX_HEIGHT	64

static struct {
	unsigned int magic, version, header_size, flags, count, glyph_size, height, width;
	unsigned char glyphs[128 * 8];
} font;

static char dots[MAX_HEIGHT][MAX_WIDTH + 2];

static bool shows(unsigned int top, unsigned int left, int ch, char ink)
{
	unsigned int x, y;

	for (y = 0; y < font.height; y++) {
		unsigned char row = 0;

		for (x = 0; x < font.width; x++)
			row |= (dots[top + y][left + x] == ink) << (7 - x);
		if (row != font.glyphs[ch * font.height + y])
			return false;
	}

	return true;
}

static int read_cell(unsigned int top, unsigned int left)
{
	int ch;

	for (ch = ' '; ch <= '~'; ch++)
		if (shows(top, left, ch, '#') || shows(top, left, ch, '.'))
			return ch;

	return '?';
}

int main(int argc, char **argv)
{
	FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
	unsigned int height = 0, top, left;

	if (!file || !fread(&font, sizeof(font), 1, file) || font.glyph_size > 8)
		errx(2, "usage: read-dots FONT.psf <DOTS");

	while (height < MAX_HEIGHT && fgets(dots[height], sizeof(*dots), stdin))
		height++;

	for (top = 0; top + font.height <= height; top += font.height) {
		for (left = 0; left + font.width < strlen(*dots); left += font.width)
			putchar(read_cell(top, left));
		putchar('\n');
	}

	return 0;
}
