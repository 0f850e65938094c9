/*
 * Guesses at the cost still to pay on a grid: one function and one row each. Options, help,
 * completion, the editor's forms and every explanation read these rows.
 */
#ifndef SEARCH_HEURISTIC_H
#define SEARCH_HEURISTIC_H

#include "base/buffer.h"
#include "base/keyword.h"
#include "base/point.h"
#include "search/graph.h"

#include <stdlib.h>

/* How one may move on a grid. */
typedef struct {
    bool diagonals;
    bool cut_corners;
    int straight_cost;
    int diagonal_cost;
} Moves;

/* What the usual H charges for each tile of the longer distance, and then of the shorter. */
typedef struct {
    int longer;
    int shorter;
} OpenField;

static inline OpenField open_field_of(const Moves *moves)
{
    const int straight = moves->straight_cost;
    if (!moves->diagonals) {
        return (OpenField){straight, straight};
    }
    /* Odd step costs can make a zigzag cheaper than a straight line, or two sides than a corner. */
    const int along = min_int(straight, moves->diagonal_cost);
    return (OpenField){along, min_int(moves->diagonal_cost, 2 * straight) - along};
}

/* The cost of going so far across and down, over plain floor with no walls. */
static inline Cost open_field_cost(OpenField field, Point gap)
{
    return field.longer * max_int(gap.x, gap.y) + field.shorter * min_int(gap.x, gap.y);
}

/* All that a heuristic may go by. */
typedef struct {
    const Moves *moves;
    Point tile;
    Cost longer; /* of the distances to the goal, across and down, in tiles */
    Cost shorter;
} Bearing;

typedef struct {
    const char *name;
    const char *title;
    Cost (*estimate)(const Bearing *bearing);

    const char *working; /* follows "the goal is 3 across and 2 down;" */
    /* Appends the sum that gives the estimate. False if that must then be rounded down.
     * Only H = 0 has none. */
    bool (*write_sum)(const Bearing *bearing, Buffer *out);
    const char *(*why_zero)(Point tile); /* optional: the working where H is left out, or NULL */

    /*
     * With none of these, it must obey the triangle inequality. Then, if it does not overestimate
     * a single step, it does not overestimate any path.
     */
    bool outgrows_cost;   /* far enough from the goal, it overestimates whatever its weight */
    bool is_inconsistent; /* it can drop by more than a step costs */
    bool rounds_roots;    /* a diagonal is worth the root of 2, which one rounded step hides */
} Heuristic;

extern const Heuristic heuristic_manhattan;
extern const Heuristic heuristic_octile;
extern const Heuristic heuristic_euclidean;
extern const Heuristic heuristic_zero;

/* Its row gives the usual H. A prepared grid raises that wherever a landmark knows better. */
extern const Heuristic heuristic_landmarks;

static inline const Heuristic *heuristic_usual(const Moves *moves)
{
    return moves->diagonals ? &heuristic_octile : &heuristic_manhattan;
}

/* NULL-terminated. */
extern const Heuristic *const heuristics[];
Names heuristic_names(void);

/* All but landmarks, which must be measured again whenever a cost changes. */
Names heuristic_formula_names(void);

/* From `tile`, with the goal `offset` away. It borrows the moves. */
static inline Bearing bearing_of(const Moves *moves, Point tile, Point offset)
{
    const int across = abs(offset.x);
    const int down = abs(offset.y);
    return (Bearing){moves, tile, max_int(across, down), min_int(across, down)};
}

/* The unweighted H there. */
static inline Cost heuristic_estimate(const Heuristic *heuristic, const Moves *moves, Point tile,
                                      Point offset)
{
    const Bearing bearing = bearing_of(moves, tile, offset);
    return heuristic->estimate(&bearing);
}

/* The square root, rounded down. */
Cost whole_root(Cost square);

#endif
