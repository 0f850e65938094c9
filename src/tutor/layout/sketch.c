#include "tutor/layout/sketch.h"

#include "base/memory.h"

#include <math.h>

static bool are_joined(const RoadMap *map, NodeId a, NodeId b)
{
    return roads_cheapest_step(map, a, b) < INT64_MAX || roads_cheapest_step(map, b, a) < INT64_MAX;
}

Sketch sketch_of(const RoadMap *map, const NodeId *towns, int count)
{
    Sketch sketch = {.count = count,
                     .at = memory_alloc((size_t)count, sizeof(Point)),
                     .lines = memory_alloc(map->road_count, sizeof(Pair))};
    for (int a = 0; a < count; a++) {
        for (int b = a + 1; b < count; b++) {
            if (are_joined(map, towns[a], towns[b])) {
                sketch.lines[sketch.line_count++] = (Pair){a, b};
            }
        }
    }
    return sketch;
}

void sketch_free(Sketch *sketch)
{
    free(sketch->at);
    free(sketch->lines);
    *sketch = (Sketch){0};
}

/* A square root is exactly rounded, so this is the same everywhere. */
int sketch_distance(Point a, Point b)
{
    const int64_t across = b.x - a.x;
    const int64_t down = b.y - a.y;
    return (int)sqrt((double)(across * across + down * down));
}

Point sketch_to_corner(Sketch *sketch)
{
    Point low = sketch->at[0];
    Point high = low;
    for (const Point *at = sketch->at; at < sketch->at + sketch->count; at++) {
        low = (Point){min_int(low.x, at->x), min_int(low.y, at->y)};
        high = (Point){max_int(high.x, at->x), max_int(high.y, at->y)};
    }
    for (Point *at = sketch->at; at < sketch->at + sketch->count; at++) {
        *at = (Point){at->x - low.x, at->y - low.y};
    }
    return (Point){high.x - low.x, high.y - low.y};
}

/* Twice the area of the triangle, with a sign for the side of the line that the point is on. */
static int64_t side_of(Point from, Point to, Point point)
{
    return (int64_t)(to.x - from.x) * (point.y - from.y) -
           (int64_t)(to.y - from.y) * (point.x - from.x);
}

static bool parts(const Point *at, Pair line, Pair ends)
{
    const int64_t first = side_of(at[line.a], at[line.b], at[ends.a]);
    const int64_t second = side_of(at[line.a], at[line.b], at[ends.b]);
    return (first < 0 && second > 0) || (first > 0 && second < 0);
}

static bool cross(const Point *at, Pair one, Pair other)
{
    return parts(at, one, other) && parts(at, other, one);
}

int sketch_crossings(const Sketch *sketch)
{
    int crossings = 0;
    for (int i = 0; i < sketch->line_count; i++) {
        for (int j = 0; j < i; j++) {
            crossings += cross(sketch->at, sketch->lines[i], sketch->lines[j]);
        }
    }
    return crossings;
}

static bool grazes(const Point *at, Pair line, int point, int too_near)
{
    const Point from = at[line.a];
    const Point way = {at[line.b].x - from.x, at[line.b].y - from.y};
    const int64_t along =
        (int64_t)way.x * (at[point].x - from.x) + (int64_t)way.y * (at[point].y - from.y);
    return along > 0 && along < (int64_t)way.x * way.x + (int64_t)way.y * way.y &&
           llabs(side_of(from, at[line.b], at[point])) <
               (int64_t)too_near * sketch_distance(from, at[line.b]);
}

int sketch_faults_at(const Sketch *sketch, int point, int too_near)
{
    const Pair *end = sketch->lines + sketch->line_count;
    int faults = 0;
    for (const Pair *line = sketch->lines; line < end; line++) {
        if (line->a != point && line->b != point) {
            faults += grazes(sketch->at, *line, point, too_near);
            continue;
        }
        for (const Pair *other = sketch->lines; other < end; other++) {
            faults += cross(sketch->at, *line, *other);
        }
        for (int other = 0; other < sketch->count; other++) {
            faults += grazes(sketch->at, *line, other, too_near);
        }
    }
    /* Two points together are worse than a crossing. */
    for (int other = 0; other < sketch->count; other++) {
        const int distance = sketch_distance(sketch->at[point], sketch->at[other]);
        faults += other == point ? 0 : 2 * (distance < 2 * too_near) + 4 * (distance < too_near);
    }
    return faults;
}
