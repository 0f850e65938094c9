/*
 * A lesson's terms at work. They fill the {braces} in its text, and make up its goals and claims,
 * so a lesson need never state a number that the search did not produce.
 */
#ifndef TUTOR_LESSONS_MEASURE_H
#define TUTOR_LESSONS_MEASURE_H

#include "tutor/study.h"

/* Appends the text with each {measure} replaced by its value. */
bool measure_fill(const Study *study, Span text, Buffer *out, Error *error);

/*
 * Judges comparisons joined by `and`, like `walls <= 3 and cost > versus.cost`. It fails only if
 * the condition makes no sense; if it is merely false, `error` tells the values that made it so.
 */
bool measure_test(const Study *study, Span condition, bool *holds, Error *error);

#endif
