/* A grid too large to draw tile by tile: areas of light and dark, with the path as a line. */
#ifndef TUTOR_FIGURE_OVERVIEW_H
#define TUTOR_FIGURE_OVERVIEW_H

#include "tutor/figure/frame.h"

void overview_draw(const Frame *frame, Panel *panel);

#endif
