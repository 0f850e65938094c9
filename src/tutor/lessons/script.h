/*
 * The actions by which a lesson sets a page up and solves it, such as `algorithm=bfs step=3`.
 * docs/writing-lessons.md lists them.
 */
#ifndef TUTOR_LESSONS_SCRIPT_H
#define TUTOR_LESSONS_SCRIPT_H

#include "tutor/lessons/gauge.h"

/* Stops at the first action that fails, or that makes a Change whose bit is not in `allowed`. */
bool script_run(Gauge *gauge, Span script, unsigned allowed, Error *error);

/* Reads names separated by blanks or commas into a bit for each. `all` sets every bit. */
bool script_read_flags(const char *const names[], Span list, const char *what, unsigned *flags,
                       Error *error);

#endif
