/* What is wrong with one run of a program, as a matter of fact. Why is a matter for cause.h. */
#ifndef TUTOR_VERDICT_MARKING_H
#define TUTOR_VERDICT_MARKING_H

#include "base/process/run.h"
#include "tutor/verdict/expansions.h"

/* Where a program shows several, the one that comes later here tells more, and is reported. */
typedef enum {
    FAULT_NONE,
    FAULT_EXPANSION, /* the path is right, but A* could not have found it so */
    FAULT_SILENT,    /* no path line */
    FAULT_CRASH,
    FAULT_MEMORY,
    FAULT_FLOOD,
    FAULT_TIMEOUT,
    FAULT_INVENTED, /* something like a path, where there is none */
    FAULT_MISSED,   /* `path none`, where there is one */
    FAULT_DEAR,
    FAULT_SHORT, /* right but for an end that is left out */
    FAULT_CLOSED_LIST,
    FAULT_STANDS_STILL, /* these five are of one step, in a path that has the right ends */
    FAULT_JUMP,
    FAULT_WRONG_WAY,
    FAULT_WALL,
    FAULT_OFF_MAP,
    FAULT_STRAY, /* the wrong ends */
    FAULT_REVERSED,
    FAULT_COUNT
} Fault;

typedef struct {
    Fault fault;
    Cost cost;       /* of the path, or NO_COST if it cannot be walked from start to goal */
    size_t bad_step; /* where in the path the first step that is not allowed lands, or 0 */
    Misstep misstep;
} Marking;

/*
 * `best` is a cheapest path. An exit status other than 0 is a crash only if the answer is missing
 * or cut short, since many a right program returns 1 for "no path".
 */
Marking marking_of(const Trial *trial, const Path *best, const Run *run, const Printout *answer);

/* Whether the program had to be stopped. */
bool fault_is_endless(Fault fault);

#endif
