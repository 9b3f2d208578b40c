// SPDX-License-Identifier: GPL-2.0
/*
 * Write two files to a device in turn, each time until the panel has it, and
 * print the mean nanoseconds of a write: on the clock, and with the CPU busy.
 * The second is the first less idle time, so it counts every thread and
 * interrupt. It needs a guest with one CPU that does nothing else.
 *
 * usage: timed-write DEVICE ROUNDS FILE FILE [PAUSE-MS]
 *
 * The pause follows each write, for a driver that cannot be waited for.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "timing.h"

/* The number in the first line of a file that fits @format, or -1 */
static long long find_number(const char *path, const char *format)
{
	FILE *file = fopen(path, "r");
	long long number = -1;
	char line[256];

	if (!file)
		err(1, "%s", path);
	while (fgets(line, sizeof(line), file))
		if (sscanf(line, format, &number) == 1)
			break;
	fclose(file);

	return number;
}

/* /proc/stat has this too, but in hundredths of a second. */
static long long idle_ns(void)
{
	long long idle = find_number("/proc/timer_list", " .idle_sleeptime : %lld");
	long long busy;

	if (idle >= 0)
		return idle;

	/* Linux 7.3 lacks that line. This count leaves out interrupts that find the CPU idle. */
	busy = find_number("/proc/schedstat", "cpu0 %*u %*u %*u %*u %*u %*u %lld");
	if (busy < 0)
		errx(1, "no idle time in /proc/timer_list or /proc/schedstat");

	return clock_ns() - busy;
}

int main(int argc, char **argv)
{
	struct content contents[2];
	long long idle, elapsed;
	int device, rounds, i;

	if (argc != 5 && argc != 6)
		errx(2, "usage: timed-write DEVICE ROUNDS FILE FILE [PAUSE-MS]");

	device = open(argv[1], O_WRONLY);
	if (device < 0)
		err(1, "%s", argv[1]);
	rounds = atoi(argv[2]);
	contents[0] = load(argv[3]);
	contents[1] = load(argv[4]);

	idle = idle_ns();
	elapsed = clock_ns();
	for (i = 0; i < rounds; i++) {
		struct content *content = &contents[i % 2];

		/* Mainline's device can neither seek nor sync, and has no need to. */
		lseek(device, 0, SEEK_SET);
		if (write(device, content->bytes, content->size) != content->size ||
		    (!strncmp(argv[1], "/dev/fb", 7) && fsync(device)))
			err(1, "%s", argv[1]);
		if (argc == 6)
			sleep_until(clock_ns() + atoi(argv[5]) * NS_PER_MS);
	}
	elapsed = clock_ns() - elapsed;
	idle = idle_ns() - idle;

	printf("%lld %lld\n", elapsed / rounds, (elapsed - idle) / rounds);

	return 0;
}
