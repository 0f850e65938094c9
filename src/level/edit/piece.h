/*
 * A rectangle of tiles that is lifted from one level, and can be put into the same or another. A
 * piece is itself a level, so it takes the settings of its ghosts and terrain along with it.
 */
#ifndef LEVEL_EDIT_PIECE_H
#define LEVEL_EDIT_PIECE_H

#include "level/level.h"

typedef struct {
    Point corner; /* the top left */
    Point size;
} Region;

/* With any two opposite corners. */
Region region_between(Point a, Point b);
bool region_contains(Region region, Point tile);

/* The region must be within the level. The caller frees the piece. */
Level piece_copy(const Level *level, Region region);

void region_fill(Level *level, Region region, char symbol);
void region_flip_left_right(Level *level, Region region);
void region_flip_top_bottom(Level *level, Region region);

/*
 * Puts a piece where it fits. A ghost or a terrain that the level lacks is declared, under another
 * character if its own is taken. Fails if the characters run out, or there would be too many
 * ghosts; the level is then fit only to be freed.
 */
bool piece_put(Level *level, const Level *piece, Point corner, Error *error);

/* If the level has a player outside the region, turns those inside it to floor. */
void region_drop_second_player(Level *level, Region region);

#endif
