/* The open list, the closed list and the path, as tables in a figure. */
#ifndef TUTOR_FIGURE_LISTS_H
#define TUTOR_FIGURE_LISTS_H

#include "tutor/figure/panel.h"

/* Each draws the rows that fit in `height`, and counts the rest. Every step has the same width. */
void lists_draw_open(const Scene *scene, const History *history, double height, Panel *panel);

/* The path once it is found, and until then the closed list. */
void lists_draw_done(const Scene *scene, const History *history, double height, Panel *panel);

#endif
