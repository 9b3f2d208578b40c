// SPDX-License-Identifier: GPL-2.0
/*
 * Prints each line of standard input on an empty panel, and answers with a line
 * that has a character for each cell that it took: the one that the frame shows
 * there, or U+FFFD for dots that are not from the font. With a converted
 * UNIFONT, a tab and the dots of those cells follow, as in Unifont's hex files.
 *
 * usage: lcdsweep ROM plain|wcwidth|no-slots [UNIFONT]
 */
#include <err.h>
#include <stdio.h>

#include "render/font.h"
#include "render/render.h"
#include "text/print.h"
#include "text/unicode.h"

#define COLUMNS	16

static struct auxlcd_screen screen;
static struct auxlcd_renderer renderer;
static struct auxlcd_frame frame;

static bool shows_glyph(unsigned int column, const struct auxlcd_glyph *glyph)
{
	u64 shapes[2] = {};
	unsigned int y;

	if (!screen.layout.can.graphics) {
		for (y = 0; y < 8; y++)
			shapes[0] = shapes[0] << 5 | frame.cgram[frame.codes[0][column] * 8 + y];
		return shapes[0] == glyph->cell;
	}

	for (y = 0; y < 16; y++)
		shapes[y / 8] = shapes[y / 8] << 8 | frame.dots[y * COLUMNS + column];
	return shapes[0] == glyph->upper && shapes[1] == glyph->lower;
}

static bool is_from_rom(unsigned int column)
{
	if (!screen.layout.can.graphics)
		return frame.codes[0][column] >= AUXLCD_GLYPHS;

	return frame.codes[0][column] != ' ' || shows_glyph(column, auxlcd_font_find(' '));
}

/* Several characters may have one shape, so this starts from the one that was meant. */
static u32 seen(unsigned int column)
{
	u32 ch = auxlcd_cell_cluster(&screen, screen.lines[0].cells[column]).chars[0];
	struct auxlcd_glyph glyph;

	if (is_from_rom(column))
		return renderer.charset.chars[frame.codes[0][column]];

	for (; ch != '?'; ch = auxlcd_simplify(ch))
		if (auxlcd_font_get(ch, &glyph) && shows_glyph(column, &glyph))
			return ch;

	return AUXLCD_REPLACEMENT_CHAR;
}

static void print_dots(unsigned int cells)
{
	unsigned int i;

	putchar('\t');
	for (i = 0; i < 16 * cells; i++)
		printf("%02X", frame.dots[i / cells * COLUMNS + i % cells]);
}

static void answer(const char *line, bool by_wcwidth)
{
	struct auxlcd_printer printer = {};
	unsigned int column;
	u8 bytes[4];
	u32 ch;

	auxlcd_screen_clear(&screen);
	while (*line != '\n') {
		line += utf8_to_utf32((const u8 *)line, strlen(line), &ch);
		(by_wcwidth ? auxlcd_print_wcwidth : auxlcd_print)(&printer, &screen, ch);
	}

	auxlcd_render_text(&renderer, &screen, &frame);
	for (column = 0; column < min(screen.cursor.column, COLUMNS); column++)
		fwrite(bytes, 1, utf32_to_utf8(seen(column), bytes, sizeof(bytes)), stdout);
	if (renderer.unifont.font)
		print_dots(column);
	putchar('\n');
}

static void load_unifont(const char *path)
{
	static u32 content[1 << 20];
	FILE *file = fopen(path, "r");
	size_t size = file ? fread(content, 1, sizeof(content), file) : 0;
	const char *fault = auxlcd_unifont_check((void *)content, size);

	if (fault)
		errx(1, "%s %s", path, fault);

	renderer.unifont.font = (void *)content;
	fclose(file);
}

int main(int argc, char **argv)
{
	const char *const names[] = { argc >= 3 ? argv[1] : "", NULL };
	const struct auxlcd_rom *rom = auxlcd_rom_find(*names, names);
	bool graphic = !strcmp(*names, "ascii");
	struct auxlcd_layout layout = {
		.rows = 1,
		.columns = COLUMNS,
		.buffer_columns = 40,
		.width = COLUMNS * (graphic ? 8 : 5),
		.cell = { graphic ? 8 : 5, graphic ? 16 : 8 },
		.can = { .graphics = graphic, .wide_characters = graphic },
		.ddram = AUXLCD_TWO_LINES,
	};
	char line[256];

	if (!rom) {
		fputs("usage: lcdsweep ROM plain|wcwidth|no-slots [UNIFONT]\n", stderr);
		return 2;
	}

	auxlcd_screen_init(&screen, &layout);
	auxlcd_screen_set_long_lines(&screen, AUXLCD_LONG_LINES_CLIP);
	auxlcd_renderer_init(&renderer, &layout);
	auxlcd_charset_init(&renderer.charset, rom, NULL);
	if (!strcmp(argv[2], "no-slots"))
		screen.defined_glyphs = 0xff;
	if (argc > 3)
		load_unifont(argv[3]);

	while (fgets(line, sizeof(line), stdin))
		answer(line, !strcmp(argv[2], "wcwidth"));

	return 0;
}
