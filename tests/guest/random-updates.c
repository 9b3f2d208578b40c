// SPDX-License-Identifier: GPL-2.0
/*
 * Send a panel a seeded sequence of screens, and compare the simulated glass
 * with each. On a panel with graphics, pictures come between the screens.
 *
 * usage: random-updates SIMULATOR-FOLDER LCD FRAMEBUFFER SEED ROUNDS
 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define GLYPHS		8
#define GLYPH_ROWS	8

static int simulator, lcd, fb, round_number;
static unsigned int rows, columns, width, height, pitch;
static bool graphic;

static unsigned char cells[4][80], glyphs[GLYPHS][GLYPH_ROWS], picture[1024];
static char text[8192];
static size_t length;

static unsigned int below(unsigned int limit)
{
	return random() % limit;
}

static void add(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	length += vsnprintf(text + length, sizeof(text) - length, format, arguments);
	va_end(arguments);
}

static const char *read_glass(const char *name, size_t *size)
{
	static char content[sizeof(text)];
	int fd = openat(simulator, name, O_RDONLY);
	ssize_t got;

	if (fd < 0)
		err(1, "%s", name);
	for (*size = 0; (got = read(fd, content + *size, sizeof(content) - 1 - *size)) > 0;)
		*size += got;
	close(fd);
	content[*size] = '\0';

	return content;
}

static void expect_bitmap(const unsigned char *wanted)
{
	size_t size;
	const char *got = read_glass("bitmap", &size);

	if (size != pitch * height || memcmp(got, wanted, size))
		errx(1, "round %d: the wrong dots:\n%s", round_number, read_glass("dots", &size));
}

/* Is the text that was added the whole of a file, or with @part some of it? */
static void expect_text(const char *name, bool part)
{
	size_t size;
	const char *got = read_glass(name, &size);

	text[length] = '\0';
	if (part ? !strstr(got, text) : strcmp(got, text))
		errx(1, "round %d: %s should have\n%s\nbut has\n%s", round_number, name, text, got);
	length = 0;
}

static void expect_cells(bool blank)
{
	unsigned int row, column, y;

	for (row = 0; row < rows; row++)
		for (column = 0; column < columns; column++)
			add("%02x%c", blank ? ' ' : cells[row][column],
			    column + 1 < columns ? ' ' : '\n');
	expect_text("codes", false);

	for (row = 0; !graphic && row < rows; row++) {
		for (column = 0; column < columns; column++) {
			unsigned int code = cells[row][column];

			if (code >= GLYPHS)
				continue;
			add("%u %u %u", row, column, code);
			for (y = 0; y < GLYPH_ROWS; y++)
				add(" %02x", glyphs[code][y]);
			add("\n");
		}
	}
	expect_text("glyphs", false);
}

static void define_glyph(unsigned int code)
{
	unsigned int y;

	add("\033[LG%u", code);
	for (y = 0; y < GLYPH_ROWS; y++) {
		if (below(2))
			glyphs[code][y] = below(32);
		add("%02x", glyphs[code][y]);
	}
	add(";");
}

static void send_text(void)
{
	if (write(lcd, text, length) != (ssize_t)length || fsync(lcd))
		err(1, "writing text");
	length = 0;
}

/* From one cell to all of them, so that gaps of every length come up */
static void change_text(void)
{
	static const unsigned char no_dots[sizeof(picture)];
	unsigned int changes = 1 + below(below(3) ? 8 : 2 * rows * columns), row, column;
	bool cursor = below(2);

	while (changes--)
		cells[below(rows)][below(columns)] = graphic || below(6) ? 'A' + below(26) :
									 below(GLYPHS);
	while (!graphic && !below(3))
		define_glyph(below(GLYPHS));

	add("\f");
	for (row = 0; row < rows; row++)
		for (column = 0; column < columns; column++)
			add("%c", cells[row][column]);

	/* The ST7920's cursor is a word wide. */
	row = below(rows);
	column = graphic ? 2 * below(columns / 2) : below(columns);
	add("\033[%u;%uH\033[?25%c", row + 1, column + 1, cursor ? 'h' : 'l');
	send_text();

	expect_cells(false);
	if (graphic)
		expect_bitmap(no_dots);
	if (cursor) {
		add("cursor_row=%u\ncursor_column=%u\n", row, column);
		expect_text("state", true);
	}
}

static void scribble(unsigned int first_row, unsigned int count)
{
	unsigned int x, y;

	for (y = first_row; y < first_row + count; y++)
		for (x = 0; x < width / 8; x++)
			picture[y * pitch + x] = below(256);
}

static void change_picture(void)
{
	unsigned int moved = 1 + below(height / 2), kept = (height - moved) * pitch, dots;

	switch (below(6)) {
	case 0:
		scribble(0, height);
		break;
	case 1:
	case 2:
		memmove(picture, picture + moved * pitch, kept);
		scribble(height - moved, moved);
		break;
	case 3:
		memmove(picture + moved * pitch, picture, kept);
		scribble(0, moved);
		break;
	}
	for (dots = below(40); dots; dots--)
		picture[below(height) * pitch + below(width / 8)] ^= 1 << below(8);

	if (pwrite(fb, picture, pitch * height, 0) != pitch * height || fsync(fb))
		err(1, "writing a picture");
	expect_bitmap(picture);
	expect_cells(true);
}

int main(int argc, char **argv)
{
	struct fb_fix_screeninfo fix;
	struct winsize size;
	unsigned int code;

	if (argc != 6)
		errx(2, "usage: random-updates SIMULATOR-FOLDER LCD FRAMEBUFFER SEED ROUNDS");

	simulator = open(argv[1], O_RDONLY);
	lcd = open(argv[2], O_WRONLY);
	fb = open(argv[3], O_WRONLY);
	if (simulator < 0 || ioctl(lcd, TIOCGWINSZ, &size) || ioctl(fb, FBIOGET_FSCREENINFO, &fix))
		err(1, "opening the panel");

	rows = size.ws_row;
	columns = size.ws_col;
	width = size.ws_xpixel;
	height = size.ws_ypixel;
	pitch = fix.line_length;
	graphic = height == 16 * rows;
	srandom(atoi(argv[4]));

	memset(cells, ' ', sizeof(cells));
	for (code = 0; code < GLYPHS; code++)
		define_glyph(code);
	send_text();

	for (round_number = 0; round_number < atoi(argv[5]); round_number++) {
		if (graphic && below(4))
			change_picture();
		else
			change_text();
	}

	return 0;
}
