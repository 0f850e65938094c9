/* The JSON lines of `simulate`. */
#ifndef CLI_COMMANDS_MOMENTS_H
#define CLI_COMMANDS_MOMENTS_H

#include "game/state.h"

void moments_print_tick(const Game *game);

/*
 * With all that a player can see. `caught_at` is where a life was lost in this turn, if the game
 * has gone on to the next; or NO_NODE. `began_at` is the tick before the turn's first.
 */
void moments_print_turn(const Game *game, uint64_t turn, Tick began_at, NodeId caught_at);

#endif
