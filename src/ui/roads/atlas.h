/*
 * All that is worked out once in order to show a graph: its widths, its embedding, and a chart for
 * the room that it has. `Atlas atlas = {0};` is empty. It shares the map, and owns the rest.
 */
#ifndef UI_ROADS_ATLAS_H
#define UI_ROADS_ATLAS_H

#include "tutor/layout/embed.h"
#include "ui/roads/label.h"

/* The diagram may stand beside the lists, or take their width and leave them a strip. */
typedef enum { ROOM_BESIDE, ROOM_ABOVE, ROOM_COUNT } Room;

typedef struct {
    Point rooms[ROOM_COUNT]; /* that it was laid out for */
    bool has_chart;
    Room room;
    LabelStyle style;
    Chart chart; /* it scrolls if it is larger than its room */
} Plate;

typedef struct Atlas {
    RoadMap *map;
    Widths widths;
    Embedding embedding; /* `at` is NULL for a graph that is too large or too tangled to draw */
    Plate plate;
    Plate last_plate; /* kept, so that going to and fro costs nothing */
} Atlas;

/* Both do nothing unless the map or the rooms are new. A room that is not on offer is 0 by 0. */
void atlas_open(Atlas *atlas, const Scene *scene);
void atlas_lay_out(Atlas *atlas, const Point rooms[ROOM_COUNT]);

/* Whether there is a diagram, and it is clearer than a table would be. */
bool atlas_is_clear(const Atlas *atlas);

void atlas_free(Atlas *atlas);

#endif
