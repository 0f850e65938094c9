/*
 * One try at making a question's exercise: its lines are run from the top on a new map, first as
 * far as the learner sees, and then on through the solution. The same seed gives the same exercise.
 * A Setup borrows its lesson, owns the rest, and must not be moved.
 */
#ifndef TUTOR_CHECKS_SETUP_H
#define TUTOR_CHECKS_SETUP_H

#include "base/random.h"
#include "tutor/lessons/gauge.h"
#include "tutor/lessons/lesson.h"

typedef enum {
    SETUP_GOOD,
    SETUP_UNFIT,  /* this map does not have what the question needs */
    SETUP_BROKEN, /* the line makes no sense */
} SetupStatus;

/* Why a setup is not good. */
typedef struct {
    const Part *part;
    Error cause;
} Flaw;

typedef struct {
    const Lesson *lesson;
    int page;
    Random random;
    Study study;
    Gauge gauge;
    const Part *rest; /* the first line that has not been run */
} Setup;

/* Begin with `Setup setup = {0};`. It may be opened again and again. */
SetupStatus setup_open(Setup *setup, const Lesson *lesson, int page, uint64_t seed, Flaw *flaw);
SetupStatus setup_solve(Setup *setup, Flaw *flaw);
void setup_free(Setup *setup);

/* Judges a line's condition. */
SetupStatus setup_test(Setup *setup, const Part *part, Flaw *flaw);

/* Notes each place, walls aside, that makes the condition hold when `*variable` is that place. */
SetupStatus setup_find_places(Setup *setup, const Part *part, NodeId *variable, bool found[],
                              int *count, Flaw *flaw);

#endif
