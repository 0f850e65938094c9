/* Points, boxes and curves in a figure, in pixels, with y downwards. */
#ifndef TUTOR_FIGURE_SHAPES_H
#define TUTOR_FIGURE_SHAPES_H

#include "base/common.h"

typedef struct {
    double x;
    double y;
} Spot;

typedef struct {
    double left;
    double top;
    double width;
    double height;
} Box;

/* A quadratic Bézier curve. */
typedef struct {
    Spot from;
    Spot control;
    Spot to;
} Curve;

static inline Spot box_centre(Box box)
{
    return (Spot){box.left + box.width / 2, box.top + box.height / 2};
}

static inline Box box_around(Spot centre, double width, double height)
{
    return (Box){centre.x - width / 2, centre.y - height / 2, width, height};
}

static inline Box box_grown(Box box, double by)
{
    return box_around(box_centre(box), box.width + 2 * by, box.height + 2 * by);
}

bool box_meets(Box a, Box b);

/* The least box that holds both. */
Box box_union(Box a, Box b);

/* `along` runs from 0 at its start to 1 at its end. */
Spot curve_at(Curve curve, double along);
Curve curve_part(Curve curve, double from, double to);
bool curve_meets(Curve curve, Box box);

/* Where, on the way from one of those points to the other, it leaves a box that holds the first. */
double curve_exit(Curve curve, double inside, double outside, Box box);

#endif
