/* The last few seconds of a game, kept so that a catch can be gone over. Owns its moments. */
#ifndef GAME_REWIND_H
#define GAME_REWIND_H

#include "game/moment.h"

enum { REWIND_MOMENTS = 6 * TICKS_PER_SECOND };

typedef struct {
    Moment ring[REWIND_MOMENTS];
    Ghost *ghosts;
    int next;
    int count;
} Rewind;

void rewind_init(Rewind *rewind, int ghost_count);
void rewind_free(Rewind *rewind);
void rewind_clear(Rewind *rewind);

/* Keeps a copy, in place of the oldest once there is no more room. */
void rewind_record(Rewind *rewind, const Moment *moment);

/* Forgets all that came later. */
void rewind_cut_after(Rewind *rewind, int index);

/* From 0, the oldest, to count - 1. */
const Moment *rewind_at(const Rewind *rewind, int index);

/* The nearest moment, back (-1) or on (1), at which the player or that ghost stood elsewhere. */
int rewind_next_move(const Rewind *rewind, int index, int direction, int ghost);

#endif
