/*
 * A private copy of a game in which moves can be tried out, and positions saved and gone back to.
 * It borrows the level, and owns the rest.
 */
#ifndef GAME_BOTS_REHEARSAL_H
#define GAME_BOTS_REHEARSAL_H

#include "game/turn.h"

enum { REHEARSAL_MOST_GHOSTS = 10 };

typedef struct {
    Game game;
    NodeId *foods; /* every tile that began with some */
    int food_count;
} Rehearsal;

/* A moment, and the food that was left. It is one block, released with free(). */
typedef struct {
    Moment moment;
    bool *is_eaten; /* for each of `foods` */
} Position;

/* Whether the level is small enough for thousands of turns to be tried while a player waits. */
bool rehearsal_is_affordable(const Game *game);

void rehearsal_init(Rehearsal *rehearsal, const Game *real);
void rehearsal_free(Rehearsal *rehearsal);

/* Takes up the real game as it stood at one of its moments. */
void rehearsal_follow(Rehearsal *rehearsal, const Game *real, const Moment *moment);

Position *position_new(const Rehearsal *rehearsal);
void position_save(Position *position, const Rehearsal *rehearsal);
void position_load(const Position *position, Rehearsal *rehearsal);

#endif
