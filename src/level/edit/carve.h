/*
 * The floor plans of generated levels. Each function redraws every tile of the level, and returns
 * a tile in the main stretch of floor.
 */
#ifndef LEVEL_EDIT_CARVE_H
#define LEVEL_EDIT_CARVE_H

#include "base/random.h"
#include "level/level.h"

/* Exactly one route between any two tiles. */
Point carve_maze(Level *level, Random *random);

/* Mirrored, with a tunnel and no dead ends. */
Point carve_arcade(Level *level, Random *random);
Point carve_rooms(Level *level, Random *random);
Point carve_terrain(Level *level, Random *random);

#endif
