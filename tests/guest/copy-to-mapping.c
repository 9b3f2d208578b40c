// SPDX-License-Identifier: GPL-2.0
/*
 * usage: copy-to-mapping DEVICE SIZE
 *
 * Copy each SIZE bytes of the input into one shared mapping of a device. It never
 * syncs, so while the input stays open only deferred I/O can notice a change.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

int main(int argc, char **argv)
{
	size_t size, at;
	char *mapping;
	int byte;

	if (argc != 3)
		errx(2, "usage: copy-to-mapping DEVICE SIZE");

	size = atoi(argv[2]);
	mapping = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, open(argv[1], O_RDWR), 0);
	if (mapping == MAP_FAILED)
		err(1, "%s", argv[1]);

	for (at = 0; (byte = getchar()) != EOF; at++)
		mapping[at % size] = byte;

	return 0;
}
