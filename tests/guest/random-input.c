// SPDX-License-Identifier: GPL-2.0
/*
 * Gives a panel's files seeded random input, with enough sense in it to get
 * past the first check. Prints how many calls were accepted, and how many refused.
 *
 * usage: random-input text|ioctl|sysfs PATH SEED COUNT
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define PICK_AS(type, ...) \
	(((type[]) { __VA_ARGS__ })[random() % (sizeof((type[]) { __VA_ARGS__ }) / sizeof(type))])
#define PICK(...)	PICK_AS(long, __VA_ARGS__)
#define PICK_TEXT(...)	PICK_AS(const char *, __VA_ARGS__)

static unsigned int random_number(void)
{
	return PICK(0, 1, 16, 32, random() % 8, random() % 300, 1L << random() % 32, -1L, random());
}

static bool write_text(int fd)
{
	char text[256], *end = text;

	while (end < text + 64) {
		if (random() % 3) {
			*end++ = random();
			continue;
		}
		end += sprintf(end, PICK_TEXT("\033[L%c", "\033[L%c", "\033[%c", "\033[LG3%x1f0a;",
					      "\033[Lx%dy1;", "\033[%dH", "\xef\x80%c", "\xd0\x96"),
			       random() % 3 ? "DdCcBbFfNnLRlrkI+-*"[random() % 19] :
					      (int)(random() % 256));
	}
	if (write(fd, text, end - text) != end - text)
		err(1, "write");

	return true;
}

static bool send_ioctl(int fd)
{
	static unsigned short colours[256];
	unsigned long command = PICK(TIOCGWINSZ, FBIOPUT_VSCREENINFO, FBIOPUT_VSCREENINFO,
				     FBIOPAN_DISPLAY, FBIOBLANK, FBIOPUTCMAP, FBIOGETCMAP,
				     FBIOGET_VSCREENINFO + random() % 0x21,
				     TCGETS + random() % 0x20);
	union {
		struct fb_var_screeninfo var;
		struct fb_cmap map;
		unsigned int words[sizeof(struct fb_var_screeninfo) / sizeof(int)];
	} arg = { };
	int changes;

	if (command == FBIOBLANK)
		return !ioctl(fd, command, random() % 6);

	ioctl(fd, FBIOGET_VSCREENINFO, &arg.var);
	arg.var.bits_per_pixel = PICK(1, 1, 16, 32, 8);
	for (changes = random() % 4; changes; changes--)
		arg.words[random() % (sizeof(arg) / sizeof(int))] = random_number();
	if (command == FBIOPUTCMAP || command == FBIOGETCMAP)
		arg.map = (struct fb_cmap) { random_number(), random() % 20, colours, colours,
					     colours, NULL };

	return !ioctl(fd, command, random() % 16 ? &arg : NULL);
}

static void random_value(char *text)
{
	int length;

	if (random() % 4) {
		sprintf(text, PICK_TEXT("%u", "%u", "%u\n", "%d", "%u-%u", "%u,%u", "0-%u:%u/0",
					"%u%u", "text", "picture", "both", "clip", "marquee",
					"wrap", "a02", "0d", "big5", "ascii"),
			random_number(), random_number());
		return;
	}

	for (length = 1 + random() % 200; length; length--)
		*text++ = 1 + random() % 255;
	*text = '\0';
}

static void read_attribute(int fd, char *text, size_t size)
{
	ssize_t length = pread(fd, text, size - 1, 0);

	if (length < 0)
		err(1, "read");
	text[length] = '\0';
}

static bool store_attribute(int folder)
{
	const char *name = PICK_TEXT("rom", "view", "invert", "long_lines", "marquee_ms", "icons",
				     "contrast", "refresh_ms", "exec_time_us", "data_time_us");
	char value[256], before[1024], after[1024];
	int fd = openat(folder, name, O_RDWR);
	bool accepted;

	/* Not every controller has every attribute. */
	if (fd < 0 && errno == ENOENT)
		return store_attribute(folder);

	random_value(value);
	read_attribute(fd, before, sizeof(before));
	accepted = pwrite(fd, value, strlen(value), 0) > 0;
	if (!accepted && errno != EINVAL)
		err(1, "%s = %s", name, value);

	/* A user may set times that no panel can keep, but nothing is to be sent with them. */
	if (accepted && (strstr(name, "_us") || strstr(name, "refresh")) &&
	    pwrite(fd, before, strlen(before), 0) < 0)
		err(1, "%s = %s", name, before);

	read_attribute(fd, after, sizeof(after));
	if (!accepted && strcmp(before, after))
		errx(1, "%s refused %s, but changed from %s to %s", name, value, before, after);
	close(fd);

	return accepted;
}

int main(int argc, char **argv)
{
	bool (*step)(int fd) = store_attribute;
	int fd, i, accepted = 0;

	if (argc != 5)
		errx(2, "usage: random-input text|ioctl|sysfs PATH SEED COUNT");
	if (!strcmp(argv[1], "text"))
		step = write_text;
	else if (!strcmp(argv[1], "ioctl"))
		step = send_ioctl;

	fd = open(argv[2], step == store_attribute ? O_DIRECTORY : O_RDWR);
	if (fd < 0)
		err(1, "%s", argv[2]);

	srandom(atoi(argv[3]));
	for (i = 0; i < atoi(argv[4]); i++)
		accepted += step(fd);
	printf("%d %d\n", accepted, i - accepted);

	return 0;
}
