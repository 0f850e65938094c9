/* A lesson on the screen: pages of words and tasks, around an inspector. */
#ifndef UI_LESSON_LESSON_SCREEN_H
#define UI_LESSON_LESSON_SCREEN_H

#include "level/formats/source.h"
#include "ui/widgets/app.h"

/* For a lesson that was read without errors. Its mistakes go in its report. Free it either way. */
bool lesson_screen_open(App *app, Source *source, Error *error);

#endif
