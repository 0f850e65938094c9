/* A player for tests and playtests, who gives the same Inputs as a person. Owns what it holds. */
#ifndef GAME_BOTS_BOT_H
#define GAME_BOTS_BOT_H

#include "game/bots/naive.h"
#include "game/bots/reader.h"
#include "game/bots/solver.h"

typedef enum { BOT_NAIVE, BOT_READER, BOT_SOLVER } BotKind;

typedef struct {
    BotKind kind;
    Naive naive;
    Reader reader;
    Solution solution;
    size_t moves_made;
    Tick turn_ends_at;
} Bot;

/*
 * The best for the game. A level in format 1 keeps the naive bot, so that its games stay as they
 * were; so does one that is too large to read ahead.
 */
BotKind bot_best_for(const Game *game);

/* The game must be at its start. Any kind but the naive must be the best for it. */
void bot_init(Bot *bot, const Game *game, BotKind kind);
void bot_free(Bot *bot);

/* The input for the game's next tick. */
Input bot_input(Bot *bot, const Game *game);

#endif
