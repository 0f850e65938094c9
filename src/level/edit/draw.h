/* The editor's drawing tools. They add to the Edit's open step. */
#ifndef LEVEL_EDIT_DRAW_H
#define LEVEL_EDIT_DRAW_H

#include "level/edit/edit.h"
#include "level/edit/piece.h"

typedef enum { MIRROR_OFF, MIRROR_ACROSS, MIRROR_DOWN, MIRROR_BOTH, MIRROR_COUNT } Mirror;
typedef enum { SHAPE_LINE, SHAPE_RECTANGLE } Shape;

typedef struct {
    char symbol;
    Mirror mirror;
} Brush;

typedef void (*PointVisitor)(void *context, Point point);

/* Visits a point and its reflections, some perhaps more than once. */
void mirror_trace(const Level *level, Mirror mirror, Point point, PointVisitor visit,
                  void *context);

/* Visits the tiles of a shape. A line moves one axis at a time, so that it can be walked. */
void shape_trace(Shape shape, Point from, Point to, PointVisitor visit, void *context);

/*
 * Each is false if the limit on ghosts stopped some of the painting. A level has one player, so
 * painting P moves it, and to a single tile whatever the tool.
 */
bool draw_point(Edit *edit, Brush brush, Point point);
bool draw_shape(Edit *edit, Brush brush, Shape shape, Point from, Point to);

/* Paints the connected tiles that are like the one at `point`. */
bool draw_fill(Edit *edit, Brush brush, Point point);

/* Paints every tile that is written like the one at `point`, wherever it is. */
bool draw_all_alike(Edit *edit, Brush brush, Point point);

/* With no mirror, and not for the player. */
bool draw_region(Edit *edit, char symbol, Region region);

#endif
