/*
 * A player for tests and playtests. It gives the same Inputs as a person, and goes by where the
 * ghosts stand and how fast they are: never by their plans, nor by the game's random numbers.
 * A Bot owns its working memory.
 */
#ifndef GAME_BOT_H
#define GAME_BOT_H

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
} Bot;

void bot_init(Bot *bot, const Game *game);
void bot_free(Bot *bot);

/* The input for the game's next tick. */
Input bot_input(Bot *bot, const Game *game);

#endif
