/* Reads a graph's diagram off the stage as a person would, and holds it to the truth. */
#ifndef SUPPORT_DIAGRAM_H
#define SUPPORT_DIAGRAM_H

#include "support/stage.h"
#include "ui/inspector/state.h"

typedef struct {
    int places; /* in view, and whole */
    int costs;
    int edges; /* whose lines could be followed to both ends */
} Sighting;

/* That the screen on top wraps. */
Inspector *staged_inspector(const App *app);

/* The cells of a place on one side of the screen. They have no width if it is out of view. */
Rect cells_of_place(const App *app, int side, NodeId town);

/* Fails the test if a name, a number or a line on that side says what is not so. */
Sighting read_diagram(const App *app, int side);

#endif
