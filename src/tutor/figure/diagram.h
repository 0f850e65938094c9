/*
 * Where the boxes, edges and costs of a graph go in a figure, so that nothing hides a label. It
 * knows nothing of the search but its ends.
 */
#ifndef TUTOR_FIGURE_DIAGRAM_H
#define TUTOR_FIGURE_DIAGRAM_H

#include "tutor/figure/shapes.h"
#include "tutor/scene.h"

enum { DIAGRAM_MOST_PLACES = 60, DIAGRAM_MOST_LINKS = 120, DIAGRAM_ARROWHEAD = 12 };

/* An edge, or the two edges of a road that runs both ways. */
typedef struct {
    NodeId from;
    NodeId to;
    Cost cost;
    bool is_one_way;
    Curve curve; /* from the side of one box to the side of the other */
    Box label;
} Link;

typedef struct {
    Box boxes[DIAGRAM_MOST_PLACES];
    NodeId box_count;
    Link links[DIAGRAM_MOST_LINKS];
    int link_count;
    Box bounds;
} Diagram;

/* Lists the links, with nothing placed and nothing sized. False if the graph has too many. */
bool diagram_list(Diagram *diagram, const RoadMap *map);

/* Places the boxes and labels, whose sizes the caller has set. False if no page is large enough. */
bool diagram_arrange(Diagram *diagram, const Scene *scene);

#endif
