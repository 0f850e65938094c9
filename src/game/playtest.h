/* Has the bot play a level many times, to tell its author how hard it is and where. */
#ifndef GAME_PLAYTEST_H
#define GAME_PLAYTEST_H

#include "game/game.h"

/* A game without a person ends here, since a level can be one that nobody wins or loses. */
enum { UNATTENDED_TICKS = 10 * 60 * TICKS_PER_SECOND, PLAYTEST_GAMES = 50 };

typedef struct {
    int games;
    int wins;
    int unfinished;
    Tick winning_ticks; /* added up over the wins */
    int catches;
    NodeId worst_tile; /* where it was caught most, or NO_NODE */
    int worst_catches;
} Playtest;

/* Told which game is being played, from 1, as it begins and for each second of it. */
typedef struct {
    void (*notify)(void *context, int game, Tick tick);
    void *context;
} PlaytestWatcher;

/* Plays seeds 1 to `games`. The level must pass lint_game. The watcher may be empty. */
Playtest playtest_run(const Level *level, Difficulty difficulty, int games,
                      PlaytestWatcher watcher);

#endif
