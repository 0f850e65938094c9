/* What is written for a place in a graph's diagram, and the plot that it needs. */
#ifndef UI_ROADS_LABEL_H
#define UI_ROADS_LABEL_H

#include "tutor/layout/chart.h"
#include "ui/map/picture.h"
#include "ui/roads/widths.h"

/* From the most room to the least. */
typedef enum {
    LABEL_BOXED, /* these two are the next two, in a frame */
    LABEL_BOXED_BRIEF,
    LABEL_FULL,  /* the name; F and the way to the parent; G+H */
    LABEL_BRIEF, /* without G+H */
    LABEL_NAME,  /* the name alone, in the brackets of its list */
} LabelStyle;

enum { LABEL_ROWS = 4 };

static inline bool label_is_boxed(LabelStyle style)
{
    return style == LABEL_BOXED || style == LABEL_BOXED_BRIEF;
}

typedef struct {
    char text[sizeof(PlaceName) + sizeof "()S"];
    int x; /* from the left of the plot */
    int width;
    Ink ink;
} LabelRow;

typedef struct {
    LabelRow rows[LABEL_ROWS]; /* empty ones have no width */
    Ink frame;
} Label;

/* Gives each plot its size and doors. They hold for any ends, and any search without a weight. */
void label_size_plots(Chart *chart, const RoadMap *map, const Widths *widths, LabelStyle style);

/* It always fits the plot. A number that would not is left out, for an ellipsis. */
Label label_of(const Chart *chart, LabelStyle style, const SearchLayer *search, NodeId town);

#endif
