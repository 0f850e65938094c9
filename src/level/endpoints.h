/* Where a search on a level starts and ends. */
#ifndef LEVEL_ENDPOINTS_H
#define LEVEL_ENDPOINTS_H

#include "level/level.h"

/* An end that the user chose, which overrules the level's own. Borrows its text. */
typedef struct {
    const char *text; /* X,Y or the name of a place; NULL if none was chosen */
    bool is_tile;     /* it reads as X,Y */
    Point point;
} ChosenEnd;

/* `(ChosenEnds){0}` leaves them all to the level. */
typedef struct {
    ChosenEnd from;
    ChosenEnd to;
    ChosenEnd others[MAX_GOALS - 1];
    int other_count;
} ChosenEnds;

typedef struct {
    NodeId start;
    NodeId goal;
    OtherGoals others;
} Endpoints;

ChosenEnd endpoints_choose(const char *text);

/* Fails with the likely name, if there is one. */
bool endpoints_find_town(const RoadMap *map, Span name, NodeId *town, Error *error);

/*
 * From P to any X, or else to the only pellet, or else from the first ghost to P. A road map names
 * its own. Fails, saying why, if an end is missing, in doubt, off the grid or in a wall.
 */
bool endpoints_find(const Level *level, const ChosenEnds *chosen, Endpoints *ends, Error *error);

/* The same, but where the level names no end it picks one far from the other. */
bool endpoints_suggest(const Level *level, const ChosenEnds *chosen, Endpoints *ends, Error *error);

#endif
