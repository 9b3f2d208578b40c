// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the system calls that a shell cannot, on one open file.
 *
 * usage: file-ops PATH OPERATION [ARGUMENT...] ...
 *
 * Prints one line, with a word for each operation that has a result: a number,
 * some text, or the name of the error.
 */
#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/time.h>
#include <sys/timerfd.h>
#include <termios.h>
#include <unistd.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

#define HUGE_BYTES	0x40000000

static int fd;
static char *mapping;
static const char *separator = "";

static void say(const char *word)
{
	printf("%s%s", separator, word);
	separator = " ";
}

static void say_result(long result)
{
	char number[24];

	snprintf(number, sizeof(number), "%ld", result);
	say(result < 0 ? strerrorname_np(errno) : number);
}

/* Without blanks, and with a slash at the end of each line */
static void say_content(int from)
{
	char text[1024], *to = text;
	ssize_t i, length = read(from, text, sizeof(text) - 1);

	for (i = 0; i < length; i++)
		if (text[i] != ' ')
			*to++ = text[i] == '\n' ? '/' : text[i];
	*to = '\0';
	say(length < 0 ? strerrorname_np(errno) : text);
}

static int must_open(const char *path, int flags)
{
	int file = open(path, flags);

	if (file < 0)
		err(1, "%s", path);
	return file;
}

static char *must_map(size_t size, int flags, int file)
{
	char *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, flags, file, 0);

	if (memory == MAP_FAILED)
		err(1, "mmap");
	return memory;
}

static void op_nonblock(char **args)
{
	fcntl(fd, F_SETFL, O_NONBLOCK);
}

static void op_write(char **args)
{
	say_result(write(fd, args[0], strlen(args[0])));
}

/* The buffer claims to go on after the text, but its memory does not. */
static void op_write_past_end(char **args)
{
	size_t page = getpagesize(), length = strlen(args[0]);
	char *end = must_map(2 * page, MAP_PRIVATE | MAP_ANONYMOUS, -1) + page;

	mprotect(end, page, PROT_NONE);
	say_result(write(fd, memcpy(end - length, args[0], length), length + 100));
}

static void op_write_huge(char **args)
{
	say_result(write(fd, must_map(HUGE_BYTES, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1),
			 HUGE_BYTES));
}

static void op_read(char **args)
{
	say_content(fd);
}

static void op_rewind(char **args)
{
	lseek(fd, 0, SEEK_SET);
}

static void op_seek_end(char **args)
{
	say_result(lseek(fd, atoll(args[0]), SEEK_END));
}

static void op_pwrite(char **args)
{
	say_result(pwrite(fd, args[0], strlen(args[0]), 1000));
}

/* From another file */
static void op_sendfile(char **args)
{
	say_result(sendfile(fd, must_open(args[0], O_RDONLY), NULL, 1000));
}

/* Writes the text through a pipe, then reads through it. */
static void op_splice(char **args)
{
	int ends[2];

	if (pipe2(ends, O_NONBLOCK) || write(ends[1], args[0], strlen(args[0])) < 0)
		err(1, "pipe");
	say_result(splice(ends[0], NULL, fd, NULL, 1000, 0));
	say_result(splice(fd, NULL, ends[1], NULL, 1000, 0));
	say_content(ends[0]);
}

/* What the file is ready for now */
static void op_poll(char **args)
{
	struct pollfd file = { .fd = fd, .events = POLLIN | POLLOUT };
	char text[32];

	poll(&file, 1, 0);
	snprintf(text, sizeof(text), "%s%s%s%s", file.revents & POLLIN ? ",in" : "",
		 file.revents & POLLOUT ? ",out" : "", file.revents & POLLERR ? ",error" : "",
		 file.revents & POLLHUP ? ",hangup" : "");
	say(*text ? text + 1 : "-");
}

/* Waits until the file is writable. The argument is "level" or "edge". */
static void op_epoll(char **args)
{
	struct epoll_event event = { .events = EPOLLOUT | (strcmp(args[0], "edge") ? 0 : EPOLLET) };
	int epoll = epoll_create1(0);

	if (epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &event))
		say_result(-1);
	else
		say_result(epoll_wait(epoll, &event, 1, 5000));
}

static void op_tcdrain(char **args)
{
	say_result(tcdrain(fd));
}

static void op_tcflush(char **args)
{
	say_result(tcflush(fd, TCOFLUSH));
}

static void op_tcflow(char **args)
{
	say_result(tcflow(fd, strcmp(args[0], "on") ? TCOOFF : TCOON));
}

static void op_fsync(char **args)
{
	say_result(fsync(fd));
}

static void op_winsize(char **args)
{
	struct winsize size;
	char text[32];

	if (ioctl(fd, TIOCGWINSZ, &size)) {
		say_result(-1);
		return;
	}
	snprintf(text, sizeof(text), "%ux%u,%ux%u", size.ws_col, size.ws_row, size.ws_xpixel,
		 size.ws_ypixel);
	say(text);
}

static void op_bad_pointers(char **args)
{
	char *bad = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	say_result(write(fd, bad, 1));
	say_result(pread(fd, bad, 1, 0));
	say_result(ioctl(fd, TIOCGWINSZ, bad));
}

/* Maps the file on first use. */
static void op_poke(char **args)
{
	if (!mapping)
		mapping = must_map(1, MAP_SHARED, fd);
	*mapping = atoi(args[0]);
}

static void op_close(char **args)
{
	say_result(close(fd));
}

static void op_sleep(char **args)
{
	usleep(atoi(args[0]) * 1000);
}

static void ignore_signal(int number)
{
}

/* A signal after that many milliseconds, which does not restart the call */
static void op_alarm(char **args)
{
	struct sigaction action = { .sa_handler = ignore_signal };
	struct itimerval timer = { .it_value.tv_usec = atoi(args[0]) * 1000 };

	if (sigaction(SIGALRM, &action, NULL) || setitimer(ITIMER_REAL, &timer, NULL))
		err(1, "alarm");
}

/* Has the real-time clock end a suspend after that many seconds. */
static void op_wake_after(char **args)
{
	struct itimerspec timer = { .it_value.tv_sec = atoi(args[0]) };

	if (timerfd_settime(timerfd_create(CLOCK_BOOTTIME_ALARM, 0), 0, &timer, NULL))
		err(1, "wake-after");
}

/* These three are for another file. */
static void op_cat(char **args)
{
	int file = must_open(args[0], O_RDONLY);

	say_content(file);
	close(file);
}

static void op_put(char **args)
{
	int file = must_open(args[0], O_WRONLY);

	if (write(file, args[1], strlen(args[1])) < 0)
		err(1, "%s", args[0]);
	close(file);
}

static void op_fopen_append(char **args)
{
	FILE *file = fopen(args[0], "a");

	say_result(!file || fputs(args[1], file) < 0 ? -1 : fclose(file));
}

static const struct operation {
	const char *name;
	void (*run)(char **args);
	int arguments;
} operations[] = {
	{ "nonblock", op_nonblock, 0 },
	{ "write", op_write, 1 },
	{ "write-past-end", op_write_past_end, 1 },
	{ "write-huge", op_write_huge, 0 },
	{ "read", op_read, 0 },
	{ "rewind", op_rewind, 0 },
	{ "seek-end", op_seek_end, 1 },
	{ "pwrite", op_pwrite, 1 },
	{ "sendfile", op_sendfile, 1 },
	{ "splice", op_splice, 1 },
	{ "poll", op_poll, 0 },
	{ "epoll", op_epoll, 1 },
	{ "tcdrain", op_tcdrain, 0 },
	{ "tcflush", op_tcflush, 0 },
	{ "tcflow", op_tcflow, 1 },
	{ "fsync", op_fsync, 0 },
	{ "winsize", op_winsize, 0 },
	{ "bad-pointers", op_bad_pointers, 0 },
	{ "poke", op_poke, 1 },
	{ "close", op_close, 0 },
	{ "sleep", op_sleep, 1 },
	{ "alarm", op_alarm, 1 },
	{ "wake-after", op_wake_after, 1 },
	{ "cat", op_cat, 1 },
	{ "put", op_put, 2 },
	{ "fopen-append", op_fopen_append, 2 },
	{ }
};

int main(int argc, char **argv)
{
	const struct operation *op;
	int i;

	if (argc < 3)
		errx(2, "usage: file-ops PATH OPERATION...");
	fd = must_open(argv[1], O_RDWR | O_NOCTTY);

	for (i = 2; i < argc; i += 1 + op->arguments) {
		for (op = operations; op->name && strcmp(op->name, argv[i]); op++)
			;
		if (!op->name || i + op->arguments >= argc)
			errx(2, "bad operation: %s", argv[i]);
		op->run(argv + i + 1);
	}
	putchar('\n');

	return 0;
}
