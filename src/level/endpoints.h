/* Where a search on a level starts and ends. */
#ifndef LEVEL_ENDPOINTS_H
#define LEVEL_ENDPOINTS_H

#include "level/level.h"

/* An end that the user chose, which overrules the level's own. */
typedef struct {
    bool is_given;
    Point point;
} ChosenEnd;

typedef struct {
    NodeId start;
    NodeId goal;
} Endpoints;

/*
 * From P to X, or else to the only pellet, or else from the first ghost to P. Fails, saying why, if
 * an end is missing, in doubt, off the grid or in a wall.
 */
bool endpoints_find(const Level *level, ChosenEnd from, ChosenEnd to, Endpoints *ends,
                    Error *error);

/* The same, but where the level names no end it picks one far from the other. */
bool endpoints_suggest(const Level *level, ChosenEnd from, ChosenEnd to, Endpoints *ends,
                       Error *error);

#endif
