/* Has the bot play a level many times, to tell its author how hard it is and where. */
#ifndef GAME_BOTS_PLAYTEST_H
#define GAME_BOTS_PLAYTEST_H

#include "game/bots/bot.h"

/* A game without a person ends here, since a level can be one that nobody wins or loses. */
enum { UNATTENDED_TICKS = 10 * 60 * TICKS_PER_SECOND, PLAYTEST_GAMES = 50 };

/* Seeds 1 to `games` are played, by the best bot for the level or else by the naive one. */
typedef struct {
    Difficulty difficulty;
    int games;
    bool is_naive;
} Trial;

typedef struct {
    BotKind bot;
    int games;
    int wins;
    int unfinished;
    Tick winning_ticks; /* added up over the wins */
    int winning_keys;   /* the same: each change of direction, and each patch of mud */
    int catches;
    NodeId worst_tile; /* where it was caught most, or NO_NODE */
    int worst_catches;
} Playtest;

/* Told which game is being played, from 1, as it begins and for each second of it. */
typedef struct {
    void (*notify)(void *context, int game, Tick tick);
    void *context;
} PlaytestWatcher;

/* The level must pass lint_game. The watcher may be empty. */
Playtest playtest_run(const Level *level, Trial trial, PlaytestWatcher watcher);

#endif
