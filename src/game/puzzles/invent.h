/* New puzzles: a random board is changed bit by bit, until the solver proves it worth playing. */
#ifndef GAME_PUZZLES_INVENT_H
#define GAME_PUZZLES_INVENT_H

#include "level/edit/generate.h"

enum { PUZZLE_WIDTH = 11, PUZZLE_HEIGHT = 9 };

/*
 * A level in any style, which the caller frees. A puzzle can be won, calls for a detour, and is
 * lost by standing still, by the naive bot, and against a plain hunter. It fails for a size or a
 * number of ghosts that does not suit a puzzle. A size of 0 is the usual one.
 */
bool invent_level(const Recipe *recipe, Level *level, Error *error);

#endif
