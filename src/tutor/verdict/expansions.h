/*
 * Whether A* could have taken these places in this order, under any tie rule. It follows the
 * program's own choices, and asks of each only that no open place had a lower F.
 */
#ifndef TUTOR_VERDICT_EXPANSIONS_H
#define TUTOR_VERDICT_EXPANSIONS_H

#include "tutor/verdict/printout.h"

typedef enum {
    MISSTEP_NONE,
    MISSTEP_OFF_MAP,
    MISSTEP_WALL,
    MISSTEP_UNSEEN,     /* it was not on the open list */
    MISSTEP_EARLY,      /* another had a lower F */
    MISSTEP_AFTER_GOAL, /* the goal had been taken */
} MisstepKind;

typedef struct {
    NodeId node;
    Cost g;
    Cost h;
    Cost first_g; /* when it was opened */
} OpenPlace;

/* The first expansion that A* could not have made. */
typedef struct {
    MisstepKind kind;
    size_t index; /* in the list */
    Point place;
    OpenPlace taken; /* these two are for MISSTEP_EARLY */
    OpenPlace due;
} Misstep;

/* The list may stop short, repeat itself, or leave out the start. Without H, it asks of Dijkstra.
 */
Misstep expansions_check(const Trial *trial, const Places *expanded, bool uses_h);

#endif
