// SPDX-License-Identifier: GPL-2.0
/*
 * Write one file to a device again and again, and print who had the CPU
 * meanwhile, by the scheduler's own count. It needs a guest with one CPU that
 * does nothing else, so that whatever the kernel's threads do is for the writer.
 *
 * usage: cpu-share DEVICE FILE blocking|non-blocking alone|with-job
 *
 * The job is a process that only computes. It and the writer are at nice 0.
 */
#include <glob.h>
#include <sched.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "timing.h"

/* The worker may run freely for a moment after a pause, so the start is left out. */
#define WARM_UP_NS	(50 * NS_PER_MS)
#define MEASURE_NS	(250 * NS_PER_MS)
#define MAX_PID		32768

/* The kernel's threads that are above nice 0, its other threads, and our two processes */
enum user { URGENT, ORDINARY, WRITER, JOB, USERS };

static pid_t writer, job;

static void write_for_ever(int device, struct content content, bool rewinds)
{
	for (;;) {
		if (rewinds)
			lseek(device, 0, SEEK_SET);
		if (write(device, content.bytes, content.size) != content.size)
			err(1, "write");
	}
}

static enum user user_of(pid_t pid)
{
	if (pid == writer)
		return WRITER;
	if (pid == job)
		return JOB;

	return getpriority(PRIO_PROCESS, pid) < 0 ? URGENT : ORDINARY;
}

/* Fills @used with the nanoseconds that each user has run since the last call. */
static void count(long long used[USERS])
{
	static long long before[MAX_PID];
	glob_t paths;
	size_t i;

	memset(used, 0, USERS * sizeof(*used));
	if (glob("/proc/[0-9]*/schedstat", 0, NULL, &paths))
		errx(1, "this kernel has no /proc/PID/schedstat");

	for (i = 0; i < paths.gl_pathc; i++) {
		pid_t pid = atoi(paths.gl_pathv[i] + strlen("/proc/"));
		FILE *file = fopen(paths.gl_pathv[i], "r");
		long long total;

		if (!file || pid >= MAX_PID || fscanf(file, "%lld", &total) != 1)
			errx(1, "cannot read %s", paths.gl_pathv[i]);
		fclose(file);

		if (pid != getpid())
			used[user_of(pid)] += total - before[pid];
		before[pid] = total;
	}
	globfree(&paths);
}

static pid_t start_process(void)
{
	pid_t pid = fork();

	if (pid < 0)
		err(1, "fork");

	return pid;
}

static void stop_process(pid_t pid)
{
	int status;

	kill(pid, SIGKILL);
	if (waitpid(pid, &status, 0) < 0 || !WIFSIGNALED(status))
		errx(1, "a process ended early");
}

int main(int argc, char **argv)
{
	struct sched_param first = { .sched_priority = 1 };
	long long used[USERS], elapsed;
	int device, mode;

	if (argc != 5)
		errx(2, "usage: cpu-share DEVICE FILE blocking|non-blocking alone|with-job");

	mode = strcmp(argv[3], "blocking") ? O_NONBLOCK : 0;
	device = open(argv[1], O_WRONLY | O_NOCTTY | mode);
	if (device < 0)
		err(1, "%s", argv[1]);

	writer = start_process();
	if (!writer)
		write_for_ever(device, load(argv[2]), !strncmp(argv[1], "/dev/fb", 7));
	if (strcmp(argv[4], "alone")) {
		job = start_process();
		while (!job)
			;
	}

	/* Nothing else may run while the counts are read. */
	if (sched_setscheduler(0, SCHED_FIFO, &first))
		err(1, "sched_setscheduler");

	sleep_until(clock_ns() + WARM_UP_NS);
	count(used);
	elapsed = clock_ns();
	sleep_until(elapsed + MEASURE_NS);
	elapsed = clock_ns() - elapsed;
	count(used);

	stop_process(writer);
	if (job)
		stop_process(job);

	printf("elapsed_ns=%lld urgent_ns=%lld ordinary_ns=%lld writer_ns=%lld job_ns=%lld\n",
	       elapsed, used[URGENT], used[ORDINARY], used[WRITER], used[JOB]);

	return 0;
}
