/* A road map while it is being read, and what is wrong with it so far. */
#ifndef LEVEL_GRAPHS_DRAFT_H
#define LEVEL_GRAPHS_DRAFT_H

#include "base/files/report.h"
#include "search/roads/map.h"

/* Each is told once, however many lines have it. */
typedef enum {
    FAULT_ADJACENCY, /* it accounts for any others */
    FAULT_UNREADABLE,
    FAULT_NUMBER,
    FAULT_NO_COST,
    FAULT_NAME,
    FAULT_UNKNOWN_NAME,
    FAULT_TOWN,
    FAULT_TWO_ESTIMATES,
    FAULT_AMBIGUOUS,
    FAULT_LIMIT,
    FIRST_DOUBT, /* these are only warnings */
    DOUBT_CASE = FIRST_DOUBT,
    DOUBT_UNJOINED,
    DOUBT_COLUMN,
    DOUBT_DIRECTION,
    FAULT_COUNT
} Fault;

typedef struct {
    size_t count;
    Line line; /* the first to have it */
    const char *place;
    Error cause;
} Complaint;

typedef struct {
    RoadMap *map;
    Line line; /* being read */
    Complaint complaints[FAULT_COUNT];
} Draft;

/* Points at a place in the line being read. */
void draft_complain(Draft *draft, Fault fault, const char *place, const char *format, ...)
    PRINTF_LIKE(4, 5);
void draft_report(const Draft *draft, Report *report);

/* The town that a cell names, or NO_NODE. Only a `town` line's name may differ in letter case. */
NodeId draft_find(const RoadMap *map, Span cell);

/* The same, but a new name is added. NO_NODE comes with a complaint. */
NodeId draft_town(Draft *draft, Span cell);

/* NO_COST comes with a complaint. */
Cost draft_cost(Draft *draft, Span cell);

void draft_set_estimate(Draft *draft, NodeId town, Span cell);

/* Reads a `town` line: its name, and then any position and `h=`. */
void draft_declare(Draft *draft, Span cell, Span rest);

#endif
