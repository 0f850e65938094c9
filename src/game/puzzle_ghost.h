/*
 * The ghosts' half of a turn in a puzzle. Each that is due searches, and then walks. A thinker
 * instead begins a search where it stops, and keeps to it whatever the player does.
 */
#ifndef GAME_PUZZLE_GHOST_H
#define GAME_PUZZLE_GHOST_H

#include "game/state.h"

/* A ghost stops on the player's tile, for the rules to find it there. */
void puzzle_ghosts_move(Game *game);

/* Gives each ghost the route that it will walk if the player waits, for the screen to show. */
void puzzle_ghosts_look_ahead(Game *game);

/* Whether the ghost will search after the player's next move, before it walks. */
bool puzzle_ghost_may_turn(const Ghost *ghost, const Moment *moment);

/* How many steps of its route the ghost takes on a tick, as things stand at that moment. */
int puzzle_ghost_reach(const Game *game, const Ghost *ghost, const Moment *moment, Tick tick);

#endif
