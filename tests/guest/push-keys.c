// SPDX-License-Identifier: GPL-2.0
/*
 * usage: push-keys TTY TEXT
 *
 * Puts text into a terminal's input, as if it had been typed there.
 */
#include <err.h>
#include <fcntl.h>
#include <sys/ioctl.h>

int main(int argc, char **argv)
{
	const char *key;
	int tty;

	if (argc != 3)
		errx(2, "usage: push-keys TTY TEXT");

	tty = open(argv[1], O_RDONLY | O_NOCTTY);
	for (key = argv[2]; *key; key++)
		if (ioctl(tty, TIOCSTI, key))
			err(1, "%s", argv[1]);

	return 0;
}
