/*
 * The algorithms: one row each. All of them are the loop in astar.c, and differ only in what goes
 * into F. Options, help, completion and every explanation read these rows.
 */
#ifndef SEARCH_ALGORITHM_H
#define SEARCH_ALGORITHM_H

#include "search/ties.h"

typedef struct {
    const char *name;
    const char *title; /* to begin a sentence with */
    const char *idea;  /* follows the title, in the help */

    bool uses_g; /* F is the sum of whichever it uses */
    bool uses_h;
    bool counts_steps; /* every step adds 1 to G, whatever it costs */
    bool never_reopens;
    const TieRule *ties; /* the rule that it insists on, or NULL */

    const char *pseudocode; /* its line for choosing the next node */
    const char *reason; /* for its choice; NULL if that is the lowest F, where ties are as good */
    const char *f_working; /* leads up to F; NULL if that is G + H */
    const char *doubt;     /* why its path may be dearer than need be; NULL if only H can do that */
} Algorithm;

extern const Algorithm algorithm_astar;
extern const Algorithm algorithm_dijkstra;

/* NULL-terminated. */
extern const Algorithm *const algorithms[];
Names algorithm_names(void);

/* What it goes by: F, or the G or H that F comes down to. */
char algorithm_letter(const Algorithm *algorithm);

/* Only a guess can close a node too soon, so without one, reopening never arises. */
static inline bool algorithm_may_reopen(const Algorithm *algorithm)
{
    return algorithm->uses_h && !algorithm->never_reopens;
}

#endif
