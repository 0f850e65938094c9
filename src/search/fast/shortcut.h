/*
 * What a lane works out once for each search, so that a step on a grid needs no
 * call, no division and no thought for wrapping. `Shortcut shortcut = {0};` owns nothing yet.
 */
#ifndef SEARCH_FAST_SHORTCUT_H
#define SEARCH_FAST_SHORTCUT_H

#include "search/grid.h"

enum { SHORTCUT_SHIFT = 40 };

/* A column or a row, and the two beside it. */
typedef struct {
    int32_t distances[3]; /* from the goal's: of the one before, of this, and of the one after */
    NodeId steps[2]; /* to add to a NodeId; 0 at a solid edge, since staying put improves nothing */
    bool is_edge;
} Stripe;

/* Borrows the costs, and owns the stripes. */
typedef struct {
    const TileCost *costs;
    NodeId width;
    uint64_t per_row; /* 1 / width, scaled up by SHORTCUT_SHIFT bits */
    Stripe *columns;
    Stripe *rows;
} Shortcut;

/* A tile, as the column and the row that cross there. */
typedef struct {
    const Stripe *column;
    const Stripe *row;
    bool is_edge;
} Crossing;

void shortcut_prepare(Shortcut *shortcut, const Grid *grid, NodeId goal);
void shortcut_free(Shortcut *shortcut);

static ALWAYS_INLINE Crossing shortcut_crossing(const Shortcut *shortcut, NodeId node)
{
    const NodeId y = (NodeId)(node * shortcut->per_row >> SHORTCUT_SHIFT);
    const Stripe *column = &shortcut->columns[node - y * shortcut->width];
    return (Crossing){column, &shortcut->rows[y], column->is_edge | shortcut->rows[y].is_edge};
}

/* What to add to a tile's NodeId to go one way. */
static ALWAYS_INLINE NodeId crossing_step(const Shortcut *shortcut, Crossing at, Direction way)
{
    /* Inside the grid the step is known without waiting for the tables. */
    if (!RARELY(at.is_edge)) {
        const NodeId steps[] = {-shortcut->width, 1, shortcut->width, (NodeId)-1};
        return steps[way];
    }
    const bool is_onward = way == DIRECTION_RIGHT || way == DIRECTION_DOWN;
    return (way == DIRECTION_UP || way == DIRECTION_DOWN ? at.row : at.column)->steps[is_onward];
}

/* How far across and down the goal is, after a step. */
static ALWAYS_INLINE Point crossing_gap(Crossing at, Point step)
{
    return (Point){at.column->distances[1 + step.x], at.row->distances[1 + step.y]};
}

#endif
