// SPDX-License-Identifier: GPL-2.0
/*
 * Write a new digit to a panel's first cell once in every 10 ms, and print the
 * median and the longest time that a write took. The last digit is a 0.
 *
 * Each write comes at a random moment of its 10 ms. On a steady beat it would
 * always meet a refresh at the same points, and could miss the worst of them.
 *
 * usage: digit-latency DEVICE WRITES
 */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "timing.h"

#define PERIOD_NS	(10 * NS_PER_MS)

static int compare(const void *one, const void *other)
{
	long long a = *(const long long *)one, b = *(const long long *)other;

	return (a > b) - (a < b);
}

int main(int argc, char **argv)
{
	long long *latencies, start;
	int device, writes, i;

	writes = argc == 3 ? atoi(argv[2]) : 0;
	if (writes < 1)
		errx(2, "usage: digit-latency DEVICE WRITES");

	device = open(argv[1], O_WRONLY);
	latencies = calloc(writes, sizeof(*latencies));
	if (device < 0 || !latencies)
		err(1, "%s", argv[1]);

	start = clock_ns();
	for (i = 0; i < writes; i++) {
		const char text[] = { '\033', '[', 'H', '0' + (writes - 1 - i) % 10 };
		long long before;

		sleep_until(start + i * PERIOD_NS + random() % PERIOD_NS);
		before = clock_ns();
		if (write(device, text, sizeof(text)) != sizeof(text))
			err(1, "%s", argv[1]);
		latencies[i] = clock_ns() - before;
	}

	qsort(latencies, writes, sizeof(*latencies), compare);
	printf("writes=%d median_ns=%lld worst_ns=%lld\n", writes, latencies[writes / 2],
	       latencies[writes - 1]);

	return 0;
}
