/*
 * Reads the ghosts by running their searches ahead of time. It tries every move, keeps the most
 * promising lines of play, and tries every move again from each: a beam search.
 * A Lookahead owns its working memory, and borrows the level.
 */
#ifndef GAME_BOTS_LOOKAHEAD_H
#define GAME_BOTS_LOOKAHEAD_H

#include "game/bots/rehearsal.h"

enum { MOST_TURNS_AHEAD = 40 };

typedef enum {
    LOOK_BRIEFLY,
    LOOK_HARD,
    LOOK_FOR_COVER, /* as far, but blind to pellets, so that no greedy line crowds out a safe one */
} Effort;

typedef struct {
    uint8_t moves[MOST_TURNS_AHEAD];
    int length;
    bool is_safe;  /* it wins, or lasts as far as was looked */
    bool gains;    /* it wins, or eats */
    int walk_left; /* from its end to the next pellet or the exit; 0 when looking for cover */
} PlayLine;

typedef struct {
    Rehearsal rehearsal;
    uint16_t **walks; /* for a tile, once needed: how far the player has to walk to each other */
    struct Branch *branches; /* the lines kept after one turn, and after the next */
    struct Prospect *prospects;
    uint8_t *crowd; /* for each tile, how many of the kept lines end there */
    NodeId lure;    /* where to make for when looking for cover, or NO_NODE */
} Lookahead;

void lookahead_init(Lookahead *look, const Game *game);
void lookahead_free(Lookahead *look);

/* Both start from the rehearsal as it stands, and leave it changed. */
PlayLine lookahead_best_line(Lookahead *look, Effort effort);
bool lookahead_survives(Lookahead *look, const PlayLine *line, int first_move);

#endif
