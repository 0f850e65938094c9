/*
 * A trial is one problem that the judge sets: a grid, or a graph with one-way edges. It owns its
 * arrays. A place is numbered row by row, and a graph is one row of places.
 */
#ifndef TUTOR_TRIAL_TRIAL_H
#define TUTOR_TRIAL_TRIAL_H

#include "base/buffer.h"
#include "base/point.h"
#include "search/search.h"

enum { TRIAL_WALL = 0 };

typedef struct {
    Edge at[EDGE_ROOM];
    int count;
} Exits;

/* A grid's start and goal cost 1, as P and X do in a level. A graph's H is consistent. */
typedef struct {
    bool is_graph;
    int width;
    int height;
    NodeId start;
    NodeId goal;
    Cost *costs;  /* of a grid: to enter each tile */
    Cost *h;      /* of a graph */
    Exits *exits; /* of a graph */
} Trial;

/* All floor, or all places with no edges. */
Trial trial_new_grid(int width, int height);
Trial trial_new_graph(int places);
Trial trial_copy(const Trial *trial);
void trial_free(Trial *trial);

static inline NodeId trial_places(const Trial *trial)
{
    return (NodeId)(trial->width * trial->height);
}

int trial_edge_count(const Trial *trial);

/* NO_NODE for a point that is off the map. */
NodeId trial_node(const Trial *trial, Point point);
Point trial_point(const Trial *trial, NodeId node);
bool trial_is_wall(const Trial *trial, NodeId node);

Exits trial_exits(const Trial *trial, NodeId node);
Cost trial_h(const Trial *trial, NodeId node);

/* NO_COST if there is no such step. */
Cost trial_step_cost(const Trial *trial, NodeId from, NodeId to);

/* Adds an edge, unless it is a loop, a second one between its places, or one too many. */
void trial_link(Trial *trial, NodeId from, NodeId to, Cost cost);

/* Lowers a graph's H as little as makes it consistent. */
void trial_settle_h(Trial *trial);

/* A cheapest path, which the caller frees. Its length is 0 if there is none. */
Path trial_solve(const Trial *trial);

#endif
