// SPDX-License-Identifier: GPL-2.0
/*
 * Makes whoever opens a file wait, as a slow disk would, until this program is
 * killed. Prints "held" once it has the file, and "wanted" when someone waits.
 *
 * usage: hold-file FILE
 */
#define _GNU_SOURCE
#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	sigset_t lease_break;
	int file;

	if (argc != 2)
		errx(2, "usage: hold-file FILE");

	sigemptyset(&lease_break);
	sigaddset(&lease_break, SIGIO);
	sigprocmask(SIG_BLOCK, &lease_break, NULL);

	file = open(argv[1], O_RDONLY);
	if (file < 0 || fcntl(file, F_SETLEASE, F_WRLCK))
		err(1, "%s", argv[1]);

	dprintf(STDOUT_FILENO, "held\n");
	sigwaitinfo(&lease_break, NULL);
	dprintf(STDOUT_FILENO, "wanted\n");

	return pause();
}
