/* Looks back from a catch for the last turn that had a way out. */
#ifndef GAME_BOTS_ESCAPE_H
#define GAME_BOTS_ESCAPE_H

#include "game/rewind.h"
#include "game/turn.h"

typedef struct {
    int index; /* in the rewind, or UNSET if none was found */
    Move move;
} Escape;

/* In a puzzle, a way out is a way to win. Elsewhere it is one that lasts eight seconds or more. */
Escape escape_find(const Game *game, const Rewind *rewind);

#endif
