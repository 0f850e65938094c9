/* Clocks, statistics and child processes, for the benchmarks. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "base/common.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/types.h>

double seconds_now(void);

/* Sorts the samples. 50 gives the median. */
double percentile(double samples[], size_t count, int percent);

typedef struct {
    double seconds;
    double megabytes; /* its peak, or this program's own size if that is larger */
    int status;
} Run;

/* Runs a program to its end, with its output and its messages going to files. */
Run run_program(const char *const arguments[], const char *out_path, const char *err_path);

/* A figure that rests on something untrue is worse than none, so this ends the benchmark. */
static inline void insist(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "The benchmark stops, because this is not so: %s\n", what);
        exit(1);
    }
}

#endif
