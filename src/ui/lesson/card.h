/* A page's card: rows of code or words, as they were written, in place of the map. */
#ifndef UI_LESSON_CARD_H
#define UI_LESSON_CARD_H

#include "ui/lesson/state.h"

/* The area includes the rule above. */
void card_fit(LessonScreen *screen, Rect area);
void card_draw(const LessonScreen *screen, Canvas *canvas);

/* Whether some of it is out of view. */
bool card_overflows(const LessonScreen *screen);
void card_scroll(Press press);

#endif
