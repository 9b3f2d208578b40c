// SPDX-License-Identifier: GPL-2.0
/*
 * Write two files to a device in turn, each time until the panel has it, and
 * print the mean nanoseconds of a write: on the clock, and with the CPU busy.
 * The second is the first less idle time, so it counts every thread and
 * interrupt. It needs a guest with one CPU that does nothing else.
 *
 * usage: timed-write DEVICE ROUNDS FILE FILE
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

struct content {
	void *bytes;
	ssize_t size;
};

static struct content load(const char *path)
{
	int fd = open(path, O_RDONLY);
	struct stat status;

	if (fd < 0 || fstat(fd, &status))
		err(1, "%s", path);

	return (struct content) {
		mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, fd, 0),
		status.st_size
	};
}

static long long clock_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* /proc/stat has this too, but in hundredths of a second. */
static long long idle_ns(void)
{
	FILE *file = fopen("/proc/timer_list", "r");
	long long idle = -1;
	char line[256];

	while (file && idle < 0 && fgets(line, sizeof(line), file))
		if (strstr(line, ".idle_sleeptime"))
			idle = atoll(strchr(line, ':') + 1);
	if (idle < 0)
		errx(1, "no idle time in /proc/timer_list");
	fclose(file);

	return idle;
}

int main(int argc, char **argv)
{
	struct content contents[2];
	long long idle, elapsed;
	int device, rounds, i;

	if (argc != 5)
		errx(2, "usage: timed-write DEVICE ROUNDS FILE FILE");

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
	}
	elapsed = clock_ns() - elapsed;
	idle = idle_ns() - idle;

	printf("%lld %lld\n", elapsed / rounds, (elapsed - idle) / rounds);

	return 0;
}
