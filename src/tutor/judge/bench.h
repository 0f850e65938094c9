/*
 * Where a program is put to trials. It keeps the time, so that a slow program is given what it
 * needs, and a quick one gets its verdict within ten seconds, even if it never ends.
 */
#ifndef TUTOR_JUDGE_BENCH_H
#define TUTOR_JUDGE_BENCH_H

#include "tutor/verdict/marking.h"

enum { BENCH_MOST_OUTPUT = 32 << 20 };

/* A learner's program. `run` fills in the request's command, and is as run_program. */
typedef struct {
    Run (*run)(const void *context, RunRequest request);
    const void *context;
} Program;

/* One run on one trial. It owns all of this. `(Attempt){0}` is none, and has no fault. */
typedef struct {
    Trial trial;
    Path best;
    Run run;
    Printout answer;
    Marking marking;
} Attempt;

/* Begin with `Bench bench = {.program = program};`. */
typedef struct {
    Program program;
    int runs;
    int spent_ms;
    int start_up_ms; /* the quickest that it has ended by itself */
} Bench;

/* Runs the program on a copy of the trial. */
Attempt bench_try(Bench *bench, const Trial *trial, int most_ms);
void attempt_free(Attempt *attempt);

/* Frees the one, and moves the other into its place. */
void attempt_replace(Attempt *kept, Attempt *other);

/* The limit for a run on which a pass depends. No right program comes near it. */
int bench_patient_ms(const Bench *bench);

/* The limit for a small trial, once the program is known to be wrong. */
int bench_brisk_ms(const Bench *bench);

/* What is left for finding out more about a failure. It may be below 0. */
int bench_left_ms(const Bench *bench);

/* Whether a trial of twice the size is safe, even if the work grows with its square. */
bool bench_can_double(const Bench *bench, const Run *run);

#endif
