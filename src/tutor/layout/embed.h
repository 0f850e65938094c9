/*
 * Where the places of a graph lie in a plane, before any thought of cells or pixels: with few
 * crossings, evenly spaced, and the same on every machine. An Embedding owns `at`.
 */
#ifndef TUTOR_LAYOUT_EMBED_H
#define TUTOR_LAYOUT_EMBED_H

#include "search/roads/map.h"

enum {
    EMBED_MOST_TOWNS = 200,
    EMBED_MOST_ROADS = 600,
    EMBED_STEP = 1000, /* about the length of a road */
};

typedef struct {
    Point *at;        /* for each town, from 0,0 to `size`, with y downwards. No two are the same */
    Point size;       /* either may be 0 */
    int crossings;    /* if the roads are drawn straight */
    bool is_authored; /* the positions are the author's, scaled */
} Embedding;

/*
 * Keeps the author's positions if every town has one of its own. Otherwise the picture is wide
 * rather than tall, with `start` to the left of `goal`, and parts that no road joins stand apart.
 * False, with nothing to free, for a map that is empty or past the limits above.
 */
bool embed_roads(Embedding *embedding, const RoadMap *map, NodeId start, NodeId goal);
void embedding_free(Embedding *embedding);

#endif
