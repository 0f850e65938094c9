#include "search/fast/lane.h"

#include "base/memory.h"
#include "search/fast/buckets.h"
#include "search/fast/shortcut.h"

struct FastLane {
    Buckets buckets;
    Shortcut shortcut;
};

_Static_assert(GRID_MAX_COST + 1 < BUCKET_COUNT, "one step must not carry F round the ring");

bool lane_serves(const Query *query)
{
    const GridWorld *world = grid_world_of(&query->graph);
    const SearchRules *rules = &query->rules;
    return world != NULL && !world->is_reversed && !world->moves.diagonals &&
           world->moves.straight_cost == 1 && world->heuristic == &heuristic_manhattan &&
           rules->heuristic == world->heuristic && rules->algorithm == &algorithm_astar &&
           rules->weight == MILLI && rules->ties == &ties_newest && query->goal != NO_NODE &&
           astar_other_goals(query) == 0 && query->observer.notify == NULL;
}

void lane_open_start(Search *search)
{
    const Query *query = &search->query;
    const Grid *grid = grid_world_of(&query->graph)->grid;
    const Cost f = grid_distance(grid, query->start, query->goal);
    if (search->lane == NULL) {
        search->lane = memory_alloc(1, sizeof(FastLane));
    }
    shortcut_prepare(&search->lane->shortcut, grid, query->goal);
    buckets_reset(&search->lane->buckets, f);
    buckets_add(&search->lane->buckets, query->start, f);
    search->nodes[query->start] = (Node){0, NO_NODE, search->epoch + LIST_OPEN};
}

static ALWAYS_INLINE SearchStatus expand(Search *search, FastLane *lane)
{
    Node *nodes = search->nodes;
    const uint32_t open = search->epoch + LIST_OPEN;
    NodeId current;
    do {
        current = buckets_take(&lane->buckets);
        if (current == NO_NODE) {
            return SEARCH_EXHAUSTED;
        }
    } while (nodes[current].stamp != open);

    astar_set_list(search, current, LIST_CLOSED);
    search->current = current;
    search->expanded++;
    if (current == search->query.goal) {
        return SEARCH_FOUND;
    }

    const Cost from_g = nodes[current].g;
    const Crossing at = shortcut_crossing(&lane->shortcut, current);
    UNROLL_FOUR
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        const NodeId next = current + crossing_step(&lane->shortcut, at, way);
        const Cost step_cost = lane->shortcut.costs[next];
        const Cost g = from_g + step_cost;
        /* Manhattan is consistent here, so a cheaper route never comes to a closed node. */
        if (step_cost != GRID_WALL && (nodes[next].stamp < open || g < nodes[next].g)) {
            const Point gap = crossing_gap(at, direction_offset(way));
            nodes[next] = (Node){g, current, open};
            buckets_add(&lane->buckets, next, g + gap.x + gap.y);
        }
    }
    return SEARCH_RUNNING;
}

SearchStatus lane_step(Search *search)
{
    return expand(search, search->lane);
}

SearchStatus lane_run(Search *search)
{
    /* The compiler can keep local copies in registers, since no node can overlap them. */
    Search local = *search;
    FastLane lane = *search->lane;
    SearchStatus status = SEARCH_RUNNING;
    while (status == SEARCH_RUNNING) {
        status = expand(&local, &lane);
    }
    search->current = local.current;
    search->expanded = local.expanded;
    *search->lane = lane;
    return status;
}

void lane_free(FastLane *lane)
{
    if (lane != NULL) {
        buckets_free(&lane->buckets);
        shortcut_free(&lane->shortcut);
        free(lane);
    }
}
