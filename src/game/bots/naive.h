/*
 * The player who ignores the searches. It goes by where the ghosts stand and how fast they are:
 * never by their plans, nor by the game's random numbers. It owns its working memory.
 */
#ifndef GAME_BOTS_NAIVE_H
#define GAME_BOTS_NAIVE_H

#include "game/game.h"

typedef struct {
    int32_t *danger; /* for each tile, how many ticks a ghost needs to get there */
    NodeId *marked;  /* the tiles whose danger is set */
    size_t marked_count;
    int64_t score;  /* when it last rose, */
    Tick scored_at; /* and at which tick */
    SearchRules rules;
    Search search;
    Search lookahead;
    Path path;
    size_t steps_taken; /* along it */
} Naive;

void naive_init(Naive *bot, const Game *game);
void naive_free(Naive *bot);

/* The input for the game's next tick. */
Input naive_input(Naive *bot, const Game *game);

#endif
