// SPDX-License-Identifier: GPL-2.0
/*
 * Eight writers and a reader on one panel. Each writer fills rows with a letter
 * of its own, and the reader fails on a row that holds two.
 *
 * usage: crowd /dev/lcdN WRITES
 *
 * All go on until each has had that many turns, so it never ends if one starves.
 */
#include <err.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define WRITERS		8
#define ATOMIC_BYTES	4096
#define PAUSE_US	2000

static const char *path;
static int turns;
static struct winsize size;
static atomic_int unfinished = WRITERS + 1;

/* Odd writers make the longest write that is atomic, and go over their rows cell by cell. */
static size_t compose(char *text, int writer)
{
	int row = writer / 2 % size.ws_row + 1, letter = 'A' + writer, column;
	size_t length = 0;

	for (column = 1; column <= size.ws_col; column++) {
		length += sprintf(text + length, "\033[%d;%dH%c", row, column, letter);
		while (writer % 2 && length < (size_t)ATOMIC_BYTES * column / size.ws_col - 10)
			text[length++] = '\r';
	}
	while (writer % 2 && length < ATOMIC_BYTES)
		text[length++] = '\r';

	return length;
}

static void *write_rows(void *number)
{
	int writer = (long)number, nonblock = writer < 2 ? O_NONBLOCK : 0, turn;
	int fd = open(path, O_WRONLY | nonblock);
	char text[ATOMIC_BYTES + 1];
	ssize_t length = compose(text, writer);

	for (turn = 1; unfinished; turn++) {
		if (write(fd, text, length) != length)
			err(1, "writer %d", writer);
		unfinished -= turn == turns;
		if (nonblock)
			usleep(PAUSE_US);
	}
	if (fsync(fd))
		err(1, "fsync");

	return NULL;
}

static void read_rows(int fd)
{
	char text[1024], *rest, *row;
	int turn;

	for (turn = 1; unfinished; turn++) {
		ssize_t length = pread(fd, text, sizeof(text) - 1, 0);

		if (length <= 0)
			err(1, "read");
		text[length] = '\0';
		for (rest = text; (row = strsep(&rest, "\n"));)
			if (row[0] && strspn(row, (char []){ row[0], 0 }) != size.ws_col)
				errx(1, "a torn row: |%s|", row);
		unfinished -= turn == turns;
		usleep(PAUSE_US);
	}
}

int main(int argc, char **argv)
{
	pthread_t threads[WRITERS];
	long writer;
	int fd;

	if (argc != 3)
		errx(2, "usage: crowd /dev/lcdN WRITES");
	path = argv[1];
	turns = atoi(argv[2]);
	fd = open(path, O_RDONLY);
	if (ioctl(fd, TIOCGWINSZ, &size))
		err(1, "%s", path);

	for (writer = 0; writer < WRITERS; writer++)
		if (pthread_create(&threads[writer], NULL, write_rows, (void *)writer))
			errx(1, "cannot start a writer");
	read_rows(fd);
	for (writer = 0; writer < WRITERS; writer++)
		pthread_join(threads[writer], NULL);

	return 0;
}
