/* A grid drawn tile by tile, with parents, and with as many of its numbers as fit. */
#ifndef TUTOR_FIGURE_TILES_H
#define TUTOR_FIGURE_TILES_H

#include "tutor/figure/frame.h"

/* The frame's tiles must have ROOM_FOR_ARROWS. */
void tiles_draw(const Frame *frame, Panel *panel);

#endif
