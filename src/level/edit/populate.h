/* Makes a game of any maze, by adding what it lacks: a player, pellets and ghosts. */
#ifndef LEVEL_EDIT_POPULATE_H
#define LEVEL_EDIT_POPULATE_H

#include "level/level.h"

/*
 * Afterwards the level passes lint_game. Its size, walls and ghosts stay. So does its terrain,
 * unless there is no plain floor for the pieces; and so do its start, exits and pellets, unless
 * they could play no part. A game that lacks nothing is left alone, and so is a sound puzzle.
 * The same seed gives the same level. Failure changes nothing.
 */
bool populate_level(Level *level, uint64_t seed, Error *error);

/* Whether it has no player, or nothing to win. */
bool populate_lacks_an_end(const Level *level);

/* Whether it is a maze and not yet a game: it lacks an end, or any chase at all. */
bool populate_is_needed(const Level *level);

/* Appends what populating cost the maze, as "removed 1 exit ..."; usually that is nothing. */
void populate_describe_losses(const Level *maze, const Level *game, Buffer *out);

#endif
