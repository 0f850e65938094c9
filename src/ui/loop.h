/* The one event loop. */
#ifndef UI_LOOP_H
#define UI_LOOP_H

#include "ui/widgets/app.h"

/* Runs the app's screens on the terminal until the last one closes, and frees the app. */
bool loop_run(App *app, Error *error);

#endif
