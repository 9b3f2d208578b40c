// SPDX-License-Identifier: GPL-2.0
/*
 * A live graph, drawn through mmap: each number from 0 to 100 on standard input
 * adds a bar on the right.
 *
 *	cc graph.c -o graph
 *	vmstat -n 1 | awk -W interactive 'NR > 2 { print 100 - $15 }' | ./graph /dev/fb-lcd0
 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/fb-lcd0";
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	int fb = open(path, O_RDWR);
	char *memory;
	double value;

	if (fb < 0 || ioctl(fb, FBIOGET_VSCREENINFO, &var))
		err(1, "%s", path);

	/* A whole word for each pixel is the easiest to draw in. */
	var.bits_per_pixel = 32;
	if (ioctl(fb, FBIOPUT_VSCREENINFO, &var) || ioctl(fb, FBIOGET_FSCREENINFO, &fix))
		err(1, "cannot set the depth");

	memory = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);
	if (memory == MAP_FAILED)
		err(1, "mmap");
	memset(memory, 0, fix.smem_len);

	/* There is nothing to flush: the driver notices, and sends what changed. */
	while (scanf("%lf", &value) == 1) {
		for (unsigned int y = 0; y < var.yres; y++) {
			__u32 *row = (__u32 *)(memory + y * fix.line_length);

			memmove(row, row + 1, (var.xres - 1) * sizeof(*row));
			row[var.xres - 1] = (var.yres - y) * 100 <= value * var.yres ? 0xffffff : 0;
		}
	}

	return 0;
}
