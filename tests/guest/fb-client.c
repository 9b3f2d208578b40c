// SPDX-License-Identifier: GPL-2.0
/*
 * usage: fb-client DEVICE STEP...
 *
 * Takes these steps in turn, with the framebuffer open throughout:
 *
 *   write=FILE  write() it from the top	mmap=FILE  copy it into a mapping
 *   peek        read through a mapping		fsync
 *   sleep=MS					now        print CLOCK_MONOTONIC in ns
 *   cat=FILE    print it			info       print depth, visual and pitch
 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

static struct fb_var_screeninfo var;
static struct fb_fix_screeninfo fix;
static char content[1 << 16];
static int fb;

static size_t load(const char *path)
{
	FILE *file = fopen(path, "r");
	size_t size;

	if (!file)
		err(1, "%s", path);
	size = fread(content, 1, sizeof(content), file);
	fclose(file);

	return size;
}

static char *mapping(void)
{
	static char *memory;

	if (!memory)
		memory = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);
	if (memory == MAP_FAILED)
		err(1, "mmap");

	return memory;
}

static int take_step(const char *step, const char *value)
{
	struct timespec now;
	ssize_t size;

	if (!strcmp(step, "write")) {
		size = load(value);
		return pwrite(fb, content, size, 0) != size;
	}
	if (!strcmp(step, "mmap"))
		return !memcpy(mapping(), content, load(value));
	if (!strcmp(step, "peek"))
		return !fwrite(memcpy(content, mapping(), fix.smem_len), fix.line_length, var.yres,
			       stdout);
	if (!strcmp(step, "fsync"))
		return fsync(fb);
	if (!strcmp(step, "sleep"))
		return usleep(atoi(value) * 1000);
	if (!strcmp(step, "now"))
		return clock_gettime(CLOCK_MONOTONIC, &now) ||
		       printf("%lld\n", now.tv_sec * 1000000000LL + now.tv_nsec) < 0;
	if (!strcmp(step, "cat"))
		return !fwrite(content, load(value), 1, stdout);
	if (!strcmp(step, "info"))
		return printf("%u %u %u\n", var.bits_per_pixel, fix.visual, fix.line_length) < 0;

	errx(2, "no step is called %s", step);
}

int main(int argc, char **argv)
{
	int i;

	if (argc < 3)
		errx(2, "usage: fb-client DEVICE STEP...");

	fb = open(argv[1], O_RDWR);
	if (fb < 0 || ioctl(fb, FBIOGET_VSCREENINFO, &var) || ioctl(fb, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", argv[1]);

	for (i = 2; i < argc; i++) {
		char *step = strsep(&argv[i], "=");

		if (take_step(step, argv[i]))
			err(1, "%s", step);
	}

	return 0;
}
