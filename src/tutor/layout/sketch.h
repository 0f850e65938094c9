/* Points joined by straight lines, and how tangled they are. A Sketch owns its arrays. */
#ifndef TUTOR_LAYOUT_SKETCH_H
#define TUTOR_LAYOUT_SKETCH_H

#include "search/roads/map.h"

typedef struct {
    int a;
    int b;
} Pair;

typedef struct {
    int count;
    Point *at;
    int line_count;
    Pair *lines; /* one for each pair of points that any road joins */
} Sketch;

/* Of `count` of a map's towns, which no road leaves. All the points are at 0,0. */
Sketch sketch_of(const RoadMap *map, const NodeId *towns, int count);
void sketch_free(Sketch *sketch);

/* Rounded down. */
int sketch_distance(Point a, Point b);

/* Moves the points until the least x and y are 0, and returns the greatest. */
Point sketch_to_corner(Sketch *sketch);

int sketch_crossings(const Sketch *sketch);

/* The crossings that a point has a part in, and the points and lines that come too near. */
int sketch_faults_at(const Sketch *sketch, int point, int too_near);

#endif
