/* Places and directions on any rectangle, be it of tiles or of cells on a screen. */
#ifndef BASE_POINT_H
#define BASE_POINT_H

#include "base/common.h"

typedef struct {
    int x;
    int y;
} Point;

typedef enum {
    DIRECTION_UP,
    DIRECTION_RIGHT,
    DIRECTION_DOWN,
    DIRECTION_LEFT,
    DIRECTION_NONE, /* also the number of real directions */
} Direction;

static inline Point direction_offset(Direction direction)
{
    static const Point offsets[] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, 0}};
    return offsets[direction];
}

/* The diagonal step between a direction and the next one clockwise. */
static inline Point direction_diagonal(Direction direction)
{
    static const Point offsets[] = {{1, -1}, {1, 1}, {-1, 1}, {-1, -1}};
    return offsets[direction];
}

static inline Direction direction_opposite(Direction direction)
{
    return (Direction)((direction + 2) % DIRECTION_NONE);
}

static inline bool point_equal(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

static inline bool point_within(Point point, int width, int height)
{
    return point.x >= 0 && point.y >= 0 && point.x < width && point.y < height;
}

#endif
