/* A graph drawn as boxes and lines. */
#ifndef TUTOR_FIGURE_NETWORK_H
#define TUTOR_FIGURE_NETWORK_H

#include "tutor/figure/panel.h"

/* False, with the panel as it was, if the graph is too large or too dense to be read. */
bool network_draw(const Scene *scene, const History *history, Panel *panel);

#endif
