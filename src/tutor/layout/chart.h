/*
 * A graph laid out in character cells: a plot for each place's label, and a link of cells for each
 * edge, with room on it for its cost. It knows sizes only, and nothing of what is written there.
 *
 * A finished chart cannot be misread. No two things share a cell, except links that cross at right
 * angles. A link comes next to a plot only to end there, and its cost lies in its own line, clear
 * of all else. A Chart owns all that it points to.
 */
#ifndef TUTOR_LAYOUT_CHART_H
#define TUTOR_LAYOUT_CHART_H

#include "search/roads/map.h"

/* Both ends are included, so it is empty if `last` is the less. */
typedef struct {
    int first;
    int last;
} Range;

typedef struct {
    Point at;
    Point size;
    Range doors[DIRECTION_NONE]; /* where along each side a link may end, counted from `at` */
    int side_gap;                /* the blanks before a link at the left or right: 0 or 1 */
    bool bears_cost;             /* a cost may stand right on top of it, if room is short */
} Plot;

typedef struct {
    NodeId from;
    NodeId to;
    Cost cost;
    int cost_width;
    bool is_one_way;

    Point *cells; /* in order, from the one plot's door to the other's */
    int length;
    Direction leaves; /* the way that it is heading at each end */
    Direction arrives;
    Point cost_at;
} Link;

typedef struct {
    Point size;
    Plot *plots; /* for each town */
    int plot_count;
    Link *links;
    int link_count;
    int crossings;
} Chart;

/* Has every link, but as yet no cells for them, and no size for a plot. */
Chart chart_new(const RoadMap *map);
Chart chart_copy(const Chart *chart);
void chart_free(Chart *chart);

/* How many ends of links a town has. */
int chart_degree(const Chart *chart, NodeId town);

/* Moves it all up to 0,0, and sets the size to just what it covers. */
void chart_trim(Chart *chart);

static inline Point plot_middle(const Plot *plot)
{
    return (Point){plot->at.x + plot->size.x / 2, plot->at.y + plot->size.y / 2};
}

static inline bool is_across(Direction direction)
{
    return direction == DIRECTION_LEFT || direction == DIRECTION_RIGHT;
}

static inline Point point_moved(Point point, Direction direction, int cells)
{
    const Point way = direction_offset(direction);
    return (Point){point.x + way.x * cells, point.y + way.y * cells};
}

static inline Range range_shared(Range a, Range b)
{
    return (Range){max_int(a.first, b.first), min_int(a.last, b.last)};
}

/* The way that a link goes on from one of its cells; or from the first plot, for -1. */
Direction link_heading(const Link *link, int index);

/* The rows or the columns of the chart in which a side has its doors. */
Range plot_doors(const Plot *plot, Direction side);

/* The cell in which a link ends, if it meets that side in that row or column. */
Point plot_door(const Plot *plot, Direction side, int along);

#endif
