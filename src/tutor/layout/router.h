/*
 * Finding a way for one link over the ground. `Router router = {0};` is ready once it has ground,
 * which the caller frees. It borrows the link and the plots, and owns the rest.
 */
#ifndef TUTOR_LAYOUT_ROUTER_H
#define TUTOR_LAYOUT_ROUTER_H

#include "search/search.h"
#include "tutor/layout/ground.h"

typedef struct {
    Ground ground;
    uint64_t effort; /* the nodes expanded, for all links so far */

    const Link *link;
    const Plot *from;
    const Plot *to;
    Edge *doors; /* the first steps of the search */
    int door_count;
    size_t door_capacity;
    Search search;
    Path path;
} Router;

/* Gives the link its cells, lays it, and counts its crossings. Returns its toll, or NO_COST. */
Cost router_lay(Router *router, Chart *chart, Link *link);
void router_free(Router *router);

#endif
