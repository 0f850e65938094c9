/* What a measure is taken of, and what it comes to. */
#ifndef TUTOR_LESSONS_VALUE_H
#define TUTOR_LESSONS_VALUE_H

#include "tutor/lessons/gauge.h"

/* A number or a word, as text. */
typedef PlaceName Value;

/* Borrows all that it points to. Only a measure written with @ has a node. */
typedef struct {
    Gauge *gauge;
    const Study *study;
    int side;
    const History *history;
    NodeId node;
} Subject;

typedef struct {
    const char *name;
    Value (*take)(Subject it);
} Measure;

static inline Value word(const char *text)
{
    Value value;
    span_copy(span_of(text), value.text, sizeof value.text);
    return value;
}

static inline Value number(Cost count)
{
    return word(count != NO_COST ? cost_text(count, 1).text : "none");
}

static inline Value amount(Subject it, Cost cost)
{
    return word(cost != NO_COST ? history_cost(it.history, cost).text : "none");
}

static inline Value yes_or_no(bool truth)
{
    return word(truth ? "yes" : "no");
}

#endif
