#include "search/fast/wide_lane.h"

#include "base/memory.h"
#include "search/fast/ladder.h"
#include "search/fast/shortcut.h"

/* What stays the same through a search. */
typedef struct {
    Shortcut shortcut;
    Moves moves;
    OpenField field; /* all 0 where there is no H */
    bool is_reversed;
    bool sorts_ties;
    Node *nodes;
    uint32_t open; /* the stamp of an open node */
} Course;

struct WideLane {
    Course course;
    Ladder ladder;
};

static bool has_h(const Query *query)
{
    return query->goal != NO_NODE && query->rules.heuristic != &heuristic_zero;
}

bool wide_lane_serves(const Query *query)
{
    const GridWorld *world = grid_world_of(&query->graph);
    const SearchRules *rules = &query->rules;
    /* In a Shortcut a step of 0 is a solid edge, so no step may wrap back to its own tile. */
    if (world == NULL || min_int(world->grid->width, world->grid->height) < 2) {
        return false;
    }
    const bool is_usual_h = world->heuristic == heuristic_usual(&world->moves) &&
                            rules->heuristic == world->heuristic && rules->weight == MILLI;
    return (rules->algorithm == &algorithm_astar || rules->algorithm == &algorithm_dijkstra) &&
           (is_usual_h || !has_h(query)) &&
           (rules->ties == &ties_low_h || rules->ties == &ties_newest) &&
           astar_other_goals(query) == 0 && query->observer.notify == NULL;
}

void wide_lane_open_start(Search *search)
{
    const Query *query = &search->query;
    const GridWorld *world = grid_world_of(&query->graph);
    if (search->wide_lane == NULL) {
        search->wide_lane = memory_alloc(1, sizeof(WideLane));
    }
    WideLane *lane = search->wide_lane;
    lane->course = (Course){.shortcut = lane->course.shortcut,
                            .moves = world->moves,
                            .field = has_h(query) ? open_field_of(&world->moves) : (OpenField){0},
                            .is_reversed = world->is_reversed,
                            .sorts_ties = has_h(query) && query->rules.ties == &ties_low_h,
                            .nodes = search->nodes,
                            .open = search->epoch + LIST_OPEN};
    shortcut_prepare(&lane->course.shortcut, world->grid, has_h(query) ? query->goal : 0);
    const Cost h = astar_h(query, query->start);
    ladder_reset(&lane->ladder, h);
    ladder_add(&lane->ladder, (Waiter){h, (uint32_t)h, query->start});
    search->nodes[query->start] = (Node){0, NO_NODE, lane->course.open};
}

/* Old entries are dropped first, since they can be half of all there is to sort. */
static void sort_ties(const Course *course, Ladder *ladder)
{
    Rung *rung = &ladder->rungs[0];
    uint32_t kept = 0;
    for (uint32_t i = 0; i < rung->count; i++) {
        rung->at[kept] = rung->at[i];
        kept += course->nodes[rung->at[i].node].stamp == course->open;
    }
    rung->count = kept;
    ladder_sort(ladder);
}

static ALWAYS_INLINE NodeId take(const Course *course, Ladder *ladder)
{
    Rung *rung = &ladder->rungs[0];
    for (;;) {
        while (rung->count > 0) {
            const NodeId node = rung->at[--rung->count].node;
            if (course->nodes[node].stamp == course->open) {
                return node;
            }
        }
        if (!ladder_climb(ladder)) {
            return NO_NODE;
        }
        if (course->sorts_ties) {
            sort_ties(course, ladder);
        }
    }
}

/* A step to consider, and how far from the goal it lands. */
typedef struct {
    NodeId from;
    NodeId to;
    int cost; /* over plain floor */
    Point gap;
} Step;

static ALWAYS_INLINE void consider(const Course *course, Ladder *ladder, Cost from_g, Step step)
{
    const TileCost paid = course->shortcut.costs[course->is_reversed ? step.from : step.to];
    const Cost g = from_g + (Cost)paid * step.cost;
    Node *next = &course->nodes[step.to];
    /* H is consistent here, so a cheaper route never comes to a closed node. */
    if (next->stamp < course->open || g < next->g) {
        const Cost h = open_field_cost(course->field, step.gap);
        *next = (Node){g, step.from, course->open};
        ladder_add(ladder, (Waiter){g + h, (uint32_t)h, step.to});
    }
}

/*
 * Those that keep the same F need no sorting. Their H is lower than any older node's, by just the
 * cost of the step; and the diagonals, which come last, never cost less than such a straight step.
 */
static ALWAYS_INLINE void consider_neighbours(const Course *course, Ladder *ladder, NodeId current)
{
    const TileCost *costs = course->shortcut.costs;
    const Crossing at = shortcut_crossing(&course->shortcut, current);
    const Cost g = course->nodes[current].g;
    NodeId steps[DIRECTION_NONE];
    bool is_clear[DIRECTION_NONE];
    UNROLL_FOUR
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        steps[way] = crossing_step(&course->shortcut, at, way);
        const NodeId to = current + steps[way];
        is_clear[way] = costs[to] != GRID_WALL;
        if (is_clear[way]) {
            const Point gap = crossing_gap(at, direction_offset(way));
            consider(course, ladder, g, (Step){current, to, course->moves.straight_cost, gap});
        }
    }
    if (!course->moves.diagonals) {
        return;
    }
    UNROLL_FOUR
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        const Direction other = (way + 1) % DIRECTION_NONE;
        const NodeId to = current + steps[way] + steps[other];
        const bool fits = course->moves.cut_corners || (is_clear[way] && is_clear[other]);
        if (fits && steps[way] != 0 && steps[other] != 0 && costs[to] != GRID_WALL) {
            const Point gap = crossing_gap(at, direction_diagonal(way));
            consider(course, ladder, g, (Step){current, to, course->moves.diagonal_cost, gap});
        }
    }
}

static ALWAYS_INLINE SearchStatus expand(Search *search, const Course *course, Ladder *ladder)
{
    const NodeId current = take(course, ladder);
    if (current == NO_NODE) {
        return SEARCH_EXHAUSTED;
    }
    astar_set_list(search, current, LIST_CLOSED);
    search->current = current;
    search->expanded++;
    if (current == search->query.goal) {
        return SEARCH_FOUND;
    }
    consider_neighbours(course, ladder, current);
    return SEARCH_RUNNING;
}

SearchStatus wide_lane_step(Search *search)
{
    return expand(search, &search->wide_lane->course, &search->wide_lane->ladder);
}

SearchStatus wide_lane_run(Search *search)
{
    /* The compiler can keep a local copy in registers, since no node can overlap it. */
    const Course course = search->wide_lane->course;
    Ladder *ladder = &search->wide_lane->ladder;
    SearchStatus status = SEARCH_RUNNING;
    while (status == SEARCH_RUNNING) {
        status = expand(search, &course, ladder);
    }
    return status;
}

void wide_lane_free(WideLane *lane)
{
    if (lane != NULL) {
        shortcut_free(&lane->course.shortcut);
        ladder_free(&lane->ladder);
        free(lane);
    }
}
