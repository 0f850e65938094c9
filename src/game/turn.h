/* Play a turn at a time: on the screen, from `simulate --input`, and in the heads of the bots. */
#ifndef GAME_TURN_H
#define GAME_TURN_H

#include "game/game.h"

/* The first five are the Directions. */
typedef enum { MOVE_UP, MOVE_RIGHT, MOVE_DOWN, MOVE_LEFT, MOVE_WAIT, MOVE_MUD, MOVE_COUNT } Move;

/* Both are in the order of the enum: "urdl.m", and "up" to "drop mud". */
extern const char move_letters[];
extern const char *const move_names[];

/* The move that a letter stands for, in either case; or MOVE_COUNT. */
Move move_of_letter(char letter);

/* The input for the first tick of its turn. */
Input move_input(Move move);

/* False for a step into a wall, and for mud that cannot be dropped. */
bool move_is_possible(const Game *game, Move move);

/* Told after each tick. It may be empty. */
typedef struct {
    void (*notify)(void *context);
    void *context;
} TickWatcher;

/*
 * A turn lasts until the player could move again, so a dear tile gives the ghosts longer, and it
 * ends early at a catch. A step into a wall is a wait. Mud that cannot be dropped takes no time.
 */
void turn_take(Game *game, Move move, TickWatcher watcher);
int turn_least_ticks(const Game *game, Move move);

/* After a catch, passes over the pause before the next life. */
void turn_begin_life(Game *game);

#endif
