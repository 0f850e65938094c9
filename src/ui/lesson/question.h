/* A question on the screen: its words above the map, and below it the answer or the working. */
#ifndef UI_LESSON_QUESTION_H
#define UI_LESSON_QUESTION_H

#include "ui/lesson/state.h"

/* These two are a screen's operations. */
void question_settle(void *self, App *app);
void question_draw(const void *self, const App *app, Canvas *canvas);

bool question_has_card(const LessonScreen *screen);

/* The option that is drawn at a cell, or UNSET. */
int question_option_at(const LessonScreen *screen, Point cell);

#endif
