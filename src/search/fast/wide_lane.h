/*
 * The wide lane: like the fast lane, astar.c over again for speed alone, and held to the same
 * nodes in the same order. It is a little slower, and takes more: 8 moves, any step costs, ties by
 * the lowest H, and Dijkstra. The Search owns its lane.
 */
#ifndef SEARCH_FAST_WIDE_LANE_H
#define SEARCH_FAST_WIDE_LANE_H

#include "search/astar.h"

typedef struct WideLane WideLane;

/* Whether this is a search of a grid by the usual H or none, with nobody watching. */
bool wide_lane_serves(const Query *query);

/* Like astar_open_start and astar_step. wide_lane_run steps to the end. */
void wide_lane_open_start(Search *search);
SearchStatus wide_lane_step(Search *search);
SearchStatus wide_lane_run(Search *search);

/* Accepts NULL. */
void wide_lane_free(WideLane *lane);

#endif
