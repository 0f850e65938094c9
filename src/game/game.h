/*
 * The rules. A level, a seed and one Input for each tick decide a game: there is no clock and no
 * screen here. The game borrows the level until it is freed.
 */
#ifndef GAME_GAME_H
#define GAME_GAME_H

#include "game/state.h"

enum { LIFE_BONUS = 500 };

typedef struct {
    Direction move; /* taken only if the player is ready and the way is open */
    bool drop_mud;
} Input;

void game_init(Game *game, const Level *level, Difficulty difficulty, uint64_t seed);
void game_free(Game *game);

/* Returns to an earlier moment of the same game. */
void game_go_back(Game *game, const Moment *moment);

/* Does nothing once the game is over. */
void game_tick(Game *game, Input input);

#endif
