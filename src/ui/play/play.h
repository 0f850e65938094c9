/* The game on the screen. */
#ifndef UI_PLAY_PLAY_H
#define UI_PLAY_PLAY_H

#include "ui/play/series.h"

/* The user's settings, and a fresh seed. */
PlayOptions play_options(App *app);

/*
 * The level must have passed lint_game. These copy it. A win on a source is remembered, and in the
 * campaign or a pack it leads on to the next level; a trial leaves no trace. Outside a pack,
 * `place` is all zero.
 */
void play_open(App *app, const Source *source, PlayOptions options, PackPlace place);
void play_open_trial(App *app, const Level *level, PlayOptions options);

void play_open_campaign(App *app, int index, PlayOptions options);
void play_open_puzzle(App *app, const Builtin *puzzle);

/* Generated levels, one after another with more ghosts, until the lives run out. */
void play_open_endless(App *app, PlayOptions options);

#endif
