/* Small random changes to a walled board of floor, wall, and one each of P, X and G. */
#ifndef GAME_PUZZLES_CHANGES_H
#define GAME_PUZZLES_CHANGES_H

#include "base/random.h"
#include "level/level.h"

void board_change(Level *level, Random *random);

/* Walls up floor that nobody can reach, which would only be clutter. */
void board_fill_pockets(Level *level);

#endif
