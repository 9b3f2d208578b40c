// SPDX-License-Identifier: GPL-2.0
/* The debugfs files that show the glass. */

#include <linux/debugfs.h>
#include <linux/nls.h>
#include <linux/seq_file.h>

#include "lcdsim.h"

#define CIRCLED_ZERO	0x24ea
#define CIRCLED_ONE	0x2460

struct place {
	unsigned int row, column;
	struct lcdsim_cell cell;
};

static int show_cells(struct seq_file *out, void (*show)(struct seq_file *, const struct place *))
{
	struct lcdsim_panel *panel = out->private;
	unsigned long irq = lcdsim_lock(panel);
	struct place at;

	for (at.row = 0; at.row < panel->rows; at.row++) {
		for (at.column = 0; at.column < panel->columns; at.column++) {
			at.cell = panel->model->cell(panel, at.row, at.column);
			show(out, &at);
		}
	}
	lcdsim_unlock(panel, irq);
	return 0;
}

static bool ends_row(const struct lcdsim_panel *panel, const struct place *at)
{
	return at->column == panel->columns - 1;
}

static wchar_t character(const struct lcdsim_rom *rom, const struct lcdsim_cell *cell,
			 struct nls_table *chinese)
{
	u8 word[] = { cell->word >> 8, cell->word };
	wchar_t wide;

	if (!cell->driven)
		return ' ';
	if (cell->distorted && cell->code != ' ')
		return LCDSIM_UNKNOWN;
	if (cell->pattern)
		return cell->slot ? CIRCLED_ONE + cell->slot - 1 : CIRCLED_ZERO;
	if (!cell->word)
		return lcdsim_rom_character(rom, cell->code);

	return chinese && chinese->char2uni(word, 2, &wide) == 2 ? wide : LCDSIM_UNKNOWN;
}

/* The table for the ROM's Chinese characters, or NULL; for unload_nls() */
struct nls_table *lcdsim_load_charset(const struct lcdsim_panel *panel)
{
	return panel->rom && panel->rom->charset ? load_nls(panel->rom->charset) : NULL;
}

void lcdsim_row_text(const struct lcdsim_panel *panel, unsigned int row, struct nls_table *chinese,
		     char text[LCDSIM_ROW_BYTES])
{
	const struct lcdsim_rom *rom = lcdsim_current_rom(panel);

	for (unsigned int column = 0; column < panel->columns; column++) {
		struct lcdsim_cell cell = panel->model->cell(panel, row, column);

		if (!cell.word || column % 2 == 0)
			text += utf32_to_utf8(character(rom, &cell, chinese), text, 3);
	}
	*text = '\0';
}

static int text_show(struct seq_file *out, void *unused)
{
	struct lcdsim_panel *panel = out->private;
	struct nls_table *chinese = lcdsim_load_charset(panel);
	unsigned long irq = lcdsim_lock(panel);
	char text[LCDSIM_ROW_BYTES];

	for (unsigned int row = 0; row < panel->rows; row++) {
		lcdsim_row_text(panel, row, chinese, text);
		seq_printf(out, "%s\n", text);
	}
	lcdsim_unlock(panel, irq);
	unload_nls(chinese);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(text);

static void show_code(struct seq_file *out, const struct place *at)
{
	if (at->cell.driven)
		seq_printf(out, "%02x", at->cell.code);
	else
		seq_puts(out, "--");
	seq_putc(out, ends_row(out->private, at) ? '\n' : ' ');
}

static int codes_show(struct seq_file *out, void *unused)
{
	return show_cells(out, show_code);
}
DEFINE_SHOW_ATTRIBUTE(codes);

static void show_glyph(struct seq_file *out, const struct place *at)
{
	const struct lcdsim_panel *panel = out->private;
	bool wide = panel->model->kind == ST7920;
	const u8 *pattern = at->cell.pattern;

	if (!pattern || (wide && at->column % 2))
		return;

	seq_printf(out, "%u %u %u", at->row, at->column, at->cell.slot);
	for (unsigned int i = 0; i < at->cell.pattern_rows; i++) {
		if (wide)
			seq_printf(out, " %2phN", &pattern[2 * i]);
		else
			seq_printf(out, " %02x", pattern[i] & 0x1f);
	}
	seq_putc(out, '\n');
}

static int glyphs_show(struct seq_file *out, void *unused)
{
	return show_cells(out, show_glyph);
}
DEFINE_SHOW_ATTRIBUTE(glyphs);

static int dots_show(struct seq_file *out, void *unused)
{
	struct lcdsim_panel *panel = out->private;
	unsigned long irq = lcdsim_lock(panel);

	for (unsigned int y = 0; y < panel->height && !seq_has_overflowed(out); y++) {
		for (unsigned int x = 0; x < panel->width; x++)
			seq_putc(out, lcdsim_st7920_dot(panel, x, y) ? '#' : '.');
		seq_putc(out, '\n');
	}
	lcdsim_unlock(panel, irq);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(dots);

static int bitmap_show(struct seq_file *out, void *unused)
{
	struct lcdsim_panel *panel = out->private;
	unsigned long irq = lcdsim_lock(panel);

	for (unsigned int y = 0; y < panel->height; y++) {
		u8 row[256 / 8] = {};

		for (unsigned int x = 0; x < panel->width; x++)
			row[x / 8] |= lcdsim_st7920_dot(panel, x, y) << x % 8;
		seq_write(out, row, round_up(panel->width / 8, 4));
	}
	lcdsim_unlock(panel, irq);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(bitmap);

void lcdsim_add_glass_files(struct lcdsim_panel *panel, struct dentry *folder)
{
	debugfs_create_file("text", 0444, folder, panel, &text_fops);
	debugfs_create_file("codes", 0444, folder, panel, &codes_fops);
	debugfs_create_file("glyphs", 0444, folder, panel, &glyphs_fops);
	if (panel->model->kind == ST7920) {
		debugfs_create_file("dots", 0444, folder, panel, &dots_fops);
		debugfs_create_file("bitmap", 0444, folder, panel, &bitmap_fops);
	}
}
