/* For wait4, which tells of one child alone. */
#define _DEFAULT_SOURCE 1 /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "bench/measure.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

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
    fflush(stdout);
    const double began = seconds_now();
    const pid_t child = fork();
    if (child == 0) {
        if (freopen(out_path, "w", stdout) != NULL && freopen(err_path, "w", stderr) != NULL) {
            execv(arguments[0], (char *const *)arguments);
        }
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    wait4(child, &status, 0, &usage);
    const double seconds = seconds_now() - began;
    return (Run){seconds, (double)usage.ru_maxrss / 1024,
                 WIFEXITED(status) ? WEXITSTATUS(status) : -1};
}
