/* For wait4, which tells of one child alone. */
#define _DEFAULT_SOURCE 1 /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "bench/measure.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static int by_size(const void *a, const void *b)
{
    const double first = *(const double *)a;
    const double second = *(const double *)b;
    return (first > second) - (first < second);
}

double percentile(double samples[], size_t count, int percent)
{
    qsort(samples, count, sizeof *samples, by_size);
    return samples[percent >= 100 ? count - 1 : count * (size_t)percent / 100];
}

Run run_program(const char *const arguments[], const char *out_path, const char *err_path)
{
    enum { WRITING = O_WRONLY | O_CREAT | O_TRUNC };
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, out_path, WRITING, S_IRUSR | S_IWUSR);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, err_path, WRITING, S_IRUSR | S_IWUSR);
    /* To fork would add the copying of this program to the time. */
    const double began = seconds_now();
    pid_t child = 0;
    insist(posix_spawn(&child, arguments[0], &files, NULL, (char *const *)arguments, environ) == 0,
           "the program starts");
    posix_spawn_file_actions_destroy(&files);
    int status = 0;
    struct rusage usage;
    wait4(child, &status, 0, &usage);
    const double seconds = seconds_now() - began;
    return (Run){seconds, (double)usage.ru_maxrss / 1024,
                 WIFEXITED(status) ? WEXITSTATUS(status) : -1};
}
