/* Someone who knows the answers, and takes the lesson on the stage with keys alone, at 80x24. */
#ifndef SUPPORT_LEARNER_H
#define SUPPORT_LEARNER_H

#include "support/stage.h"
#include "ui/lesson/state.h"

/* Call once the lesson is open. */
void learner_sit(App *stage);
LessonScreen *lesson_screen(void);

/* Does the open page, of whatever kind, and turns it. All of it must fit the screen. */
void take_page(void);

/* Answers the waiting question of a check or a page, and stays to read the working. */
void answer_exercise(bool rightly);

/* Answers until the check is passed, and goes on to the lesson's end. Returns the keys pressed. */
int pass_check(void);

#endif
