/* The three kinds of screen that a lesson turns between. Each has a file of its own. */
#ifndef UI_LESSON_FACES_H
#define UI_LESSON_FACES_H

#include "ui/widgets/screen.h"

extern const ScreenKind study_face;
extern const ScreenKind card_face;
extern const ScreenKind question_face;

#endif
