/*
 * The fast lane: astar.c over again, for the commonest search alone, and only for speed. It reads
 * the grid directly, and keeps buckets in place of a heap. It expands the same nodes in the same
 * order, and tests/search/lane_test.c holds it to that. The Search owns its lane.
 */
#ifndef SEARCH_FAST_LANE_H
#define SEARCH_FAST_LANE_H

#include "search/astar.h"

typedef struct FastLane FastLane;

/* Whether this is plain A* on a 4-way grid, taking the newest of ties, with nobody watching. */
bool lane_serves(const Query *query);

/* Like astar_open_start and astar_step. lane_run steps to the end. */
void lane_open_start(Search *search);
SearchStatus lane_step(Search *search);
SearchStatus lane_run(Search *search);

/* Accepts NULL. */
void lane_free(FastLane *lane);

#endif
