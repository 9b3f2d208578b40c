// SPDX-License-Identifier: GPL-2.0
/*
 * Binds a device again and again, failing the first allocation, then the
 * second, and so on. Each attempt must leave either a panel or nothing.
 *
 * usage: fail-allocations DRIVER-FOLDER DEVICE STRIDE
 *
 * A stride above 1 leaves allocations out. Prints how many attempts failed, and
 * how many bound in spite of the fault.
 */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static bool put(int fd, const char *text)
{
	return pwrite(fd, text, strlen(text), 0) > 0;
}

static bool exists(const char *pattern)
{
	glob_t found;
	bool any = !glob(pattern, 0, NULL, &found);

	globfree(&found);
	return any;
}

static void check_remains(int nth, bool bound)
{
	if (exists("/sys/class/auxlcd/*") != bound)
		errx(1, "allocation %d: bound is %d, but the class disagrees", nth, bound);
	if (!bound && (exists("/dev/lcd*") || exists("/sys/class/graphics/fb[0-9]*") ||
		       exists("/sys/class/backlight/lcd*")))
		errx(1, "allocation %d: a device was left behind", nth);
}

int main(int argc, char **argv)
{
	int bind, unbind, fail_nth, nth, failed = 0, survived = 0;
	bool reached = true;

	if (argc != 4 || chdir(argv[1]))
		errx(2, "usage: fail-allocations DRIVER-FOLDER DEVICE STRIDE");
	bind = must_open("bind", O_WRONLY);
	unbind = must_open("unbind", O_WRONLY);
	fail_nth = must_open("/proc/self/fail-nth", O_RDWR);

	for (nth = 1; reached; nth += atoi(argv[3])) {
		char text[16];
		bool bound;

		snprintf(text, sizeof(text), "%d", nth);
		if (!put(fail_nth, text))
			err(1, "fail-nth");
		bound = put(bind, argv[2]);
		reached = pread(fail_nth, text, sizeof(text), 0) <= 0 || text[0] == '0';
		put(fail_nth, "0");

		check_remains(nth, bound);
		if (bound && !put(unbind, argv[2]))
			err(1, "unbind");
		if (!bound && !reached)
			errx(1, "it does not bind even without a fault");
		failed += !bound;
		survived += bound && reached;
	}
	printf("%d %d\n", failed, survived);

	return 0;
}
