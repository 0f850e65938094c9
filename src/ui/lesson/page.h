/* A page's own words, above the inspector. */
#ifndef UI_LESSON_PAGE_H
#define UI_LESSON_PAGE_H

#include "ui/lesson/state.h"

/* Takes the rows that they need off the top of `room`. */
void page_fit(LessonScreen *screen, Rect *room);
void page_draw(const LessonScreen *screen, Canvas *canvas);

/* The lesson's name, and how far the learner has come. */
void page_write_title(const LessonScreen *screen, Pen *title);

#endif
