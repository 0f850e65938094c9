/*
 * What each cell of a chart is used for, as its links are laid one by one. The rules that keep a
 * chart from being misread are here. A Ground owns its cells.
 */
#ifndef TUTOR_LAYOUT_GROUND_H
#define TUTOR_LAYOUT_GROUND_H

#include "tutor/layout/chart.h"

typedef enum {
    USE_FREE,
    USE_ACROSS, /* a link that runs straight, and so may be crossed */
    USE_DOWN,
    USE_CORNER,
    USE_DIGITS,
    USE_KEPT, /* a crossing, a link's end, what is next to a cost, or off the chart */
} Use;

typedef struct {
    uint8_t use;
    bool has_line;
    bool is_near_plot; /* in one, or in the ring round it */
    bool is_porch;     /* a door outside that ring */
} Patch;

typedef struct {
    Point size;
    Patch *patches;
} Ground;

/* With no links yet. False, with nothing to free, if two plots' rings overlap. */
bool ground_init(Ground *ground, const Chart *chart);
void ground_free(Ground *ground);

static inline Patch ground_at(const Ground *ground, Point at)
{
    return point_within(at, ground->size.x, ground->size.y)
               ? ground->patches[at.y * ground->size.x + at.x]
               : (Patch){.use = USE_KEPT};
}

bool ground_allows_corner(const Ground *ground, Point at);

/* The cells of a link that its cost takes, with one of plain line at each end. */
int ground_cost_span(const Link *link, Direction heading);

/* Whether the cost would stand clear of all else, if those cells began at `first`. */
bool ground_allows_cost(const Ground *ground, const Link *link, Point first, Direction heading);

/*
 * Lays a link's cells, and sets its cost as near the middle as it can. Returns how many links it
 * crosses; or -1, with the ground spoilt, if it runs into itself or has no room for its cost.
 */
int ground_lay(Ground *ground, Link *link);

/* Lays a link between plots just two rows apart, with its cost in the lower row, if it can. */
bool ground_lay_snugly(Ground *ground, const Chart *chart, Link *link);

#endif
