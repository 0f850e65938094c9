/* The inspector on a graph: its diagram or its table, the room for each, and the cursor on them. */
#ifndef UI_INSPECTOR_GRAPH_H
#define UI_INSPECTOR_GRAPH_H

#include "ui/inspector/state.h"

/* Takes the room for the lists out of `area`, and returns it. `aside` is their width in full. */
Rect graph_fit_single(Inspector *inspector, Rect area, int aside);
void graph_fit_side(Inspector *inspector, int side, Rect pane);

/* What a table has besides its rows. It draws nothing for a diagram. */
void graph_draw_edges(const Inspector *inspector, Canvas *canvas, int side);

/* Where an arrow takes the cursor, and where Tab does. */
NodeId graph_towards(const Inspector *inspector, Direction direction);
NodeId graph_next_place(const Inspector *inspector);

#endif
