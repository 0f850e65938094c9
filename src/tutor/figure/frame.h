/* Which tiles of a grid a figure shows and how large, with what is drawn alike at every size. */
#ifndef TUTOR_FIGURE_FRAME_H
#define TUTOR_FIGURE_FRAME_H

#include "tutor/figure/panel.h"

#define COLOUR_WALL "#363c48"
#define COLOUR_TERRAIN "#d9c49a"

/* The least size of tile, in pixels, that has room for each. */
enum { ROOM_FOR_ARROWS = 11, ROOM_FOR_F = 22, ROOM_FOR_WORKING = 44 };

/* Borrows the scene and the history. */
typedef struct {
    const Scene *scene;
    const History *history;
    Point first; /* the tile at the top left */
    int columns;
    int rows;
    double tile; /* in pixels */
} Frame;

/* All of a small map. Of a large one, the part that the whole search sees, and the goals. */
Frame frame_of(const Scene *scene, const History *history);

Box frame_box(const Frame *frame, NodeId tile);
Box frame_whole(const Frame *frame);

/* The tile at a column and a row of the frame. */
NodeId frame_tile(const Frame *frame, int column, int row);

/* Draws the border and the axes, and gives the panel its size. */
void frame_draw_axes(const Frame *frame, Panel *panel);

/* Where tiles are too small for words or for arrows: the ends as shapes, and the path as a line. */
void frame_draw_ends(const Frame *frame, Panel *panel);
void frame_draw_path(const Frame *frame, Panel *panel);

#endif
