/*
 * A lesson's terms at work. They fill the {braces} in its text, and make up its goals and claims,
 * so a lesson need never state a number that the search did not produce.
 */
#ifndef TUTOR_LESSONS_MEASURE_H
#define TUTOR_LESSONS_MEASURE_H

#include "tutor/lessons/value.h"

enum { LEGEND_COUNT = 128 };

/* The key that the learner has for each usual one. */
typedef struct {
    uint32_t inspector[LEGEND_COUNT];
    uint32_t game[LEGEND_COUNT];
} KeyLegends;

/* A term, or a sum of them such as `g@it + 2 * h@it`. */
bool measure_value(Gauge *gauge, Span sum, Value *value, Error *error);

/* Appends the text with each {measure} and {key@n} filled in. NULL stands for the usual keys. */
bool measure_fill(Gauge *gauge, const KeyLegends *key_legends, Span text, Buffer *out,
                  Error *error);

/*
 * Judges comparisons joined by `and` and `or`, like `walls <= 3 and cost > versus.cost`. It fails
 * only if the condition makes no sense; if it is merely false, `error` tells the values that made
 * it so.
 */
bool measure_test(Gauge *gauge, Span condition, bool *holds, Error *error);

#endif
