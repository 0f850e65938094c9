/*
 * The corner graph, laid out for many searches and for speed alone: its corners are numbered and
 * joined up once, and its landmarks are corners. It gives only the cost of a path.
 */
#ifndef SEARCH_PREPARED_NETWORK_H
#define SEARCH_PREPARED_NETWORK_H

#include "search/fast/ladder.h"
#include "search/prepared/corners.h"
#include "search/prepared/landmarks.h"

/* A join, in half the room of an Edge. */
typedef struct {
    unsigned to : 24; /* a corner's number */
    unsigned sector : 8;
    uint32_t cost;
} Spur;

/* Where a corner's spurs are. */
typedef struct {
    uint32_t first;
    uint16_t sector_ends[SECTOR_COUNT];
} Fan;

/* A corner, and what the latest search to see it knew of it. */
typedef struct {
    Cost g;
    uint32_t h;
    uint32_t stamp;  /* that search's, plus a Visit */
    uint32_t region; /* from 1 up; 0 without landmarks */
    uint16_t x;
    uint16_t y;
    bool sees_goal;
    uint8_t came_by;     /* the sector of the join from its parent, or SECTOR_COUNT */
    Distances distances; /* from the landmarks of its own region; all 0 without them */
    Fan fan;
} Junction;

/* Borrows the grid, and owns the rest. */
typedef struct {
    Corners corners;
    NodeId *numbers; /* for each tile that is a corner */
    NodeId count;
    Junction *junctions;
    Spur *spurs;

    Ladder ladder;
    Joins joins;
    Joins goal_joins;
    uint32_t stamp;
    uint64_t expanded; /* by all calls of network_cost */
} Network;

/* Takes over the corners, which have no ends among their places. */
Network network_new(Corners corners);
void network_add_landmarks(Network *network);
void network_free(Network *network);

/* The cost of the cheapest path between two tiles that are not walls, or NO_COST. */
Cost network_cost(Network *network, NodeId start, NodeId goal);

#endif
