/*
 * The player who reads routes and waves. It plays turn by turn with a person's keys, looks at the
 * board every other turn, and has to guess when a ghost will next search: it never sees the
 * game's random numbers. It owns its working memory.
 */
#ifndef GAME_BOTS_READER_H
#define GAME_BOTS_READER_H

#include "game/bots/lookahead.h"

typedef struct {
    Lookahead look;
    Random guesses;
    PlayLine line;
    int taken; /* of its moves */
    int lives; /* when it was chosen */
    int pellets_left;
    int hungry_turns; /* since that last changed, or it came nearer to changing */
    int least_walk;   /* that any line has left, since the last pellet or lure */
} Reader;

/* The game must be one that rehearsal_is_affordable allows. */
void reader_init(Reader *reader, const Game *game);
void reader_free(Reader *reader);

/* The player must be ready, and the last move must have been made. */
Move reader_move(Reader *reader, const Game *game);

#endif
