/* The inspector: one screen for stepping through a search, in a lesson, a level or a frozen game.
 */
#ifndef UI_INSPECTOR_INSPECTOR_H
#define UI_INSPECTOR_INSPECTOR_H

#include "game/game.h"
#include "tutor/lessons/lesson.h"
#include "ui/widgets/app.h"

/* Takes over the scene, and copies the title. */
void inspector_open(App *app, const char *title, Scene scene, const SearchOptions *options);

/* The ghost's last search as of that moment, which it must have. Borrows the game and the moment.
 */
void inspector_open_ghost(App *app, const Game *game, const Moment *moment, int ghost);

/*
 * Opens a source that was read without errors: as a lesson if it is one and `options` is NULL, and
 * otherwise as a map. A lesson's mistakes go in the source's report. Free the source either way.
 */
bool inspector_open_source(App *app, Source *source, const SearchOptions *options, ChosenEnd from,
                           ChosenEnd to, Error *error);

#endif
