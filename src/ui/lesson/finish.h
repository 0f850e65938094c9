/* The end of a lesson: ticking it off, and going on to the next. */
#ifndef UI_LESSON_FINISH_H
#define UI_LESSON_FINISH_H

#include "ui/lesson/state.h"

void finish_lesson(LessonScreen *screen, App *app);

#endif
