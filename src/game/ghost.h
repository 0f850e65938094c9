/* When ghosts wake, change mode, search and step. Only the rules drive these. */
#ifndef GAME_GHOST_H
#define GAME_GHOST_H

#include "game/state.h"

void ghosts_create(Game *game);
void ghosts_send_home(Game *game);
void ghosts_frighten(Game *game);

/* Has every ghost search again within a few ticks, because a cost has changed. */
void ghosts_notice_change(Game *game);

void ghosts_wake_and_plan(Game *game);

/* The same, and then they move. */
void ghosts_tick(Game *game);

void ghost_set_mode(Game *game, Ghost *ghost, GhostMode mode);

/* Takes the next step of its route, and owes the effort. */
void ghost_step(Game *game, Ghost *ghost);

#endif
