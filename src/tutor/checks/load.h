/* Reading a lesson, and trying all of it: each page, and each question. */
#ifndef TUTOR_CHECKS_LOAD_H
#define TUTOR_CHECKS_LOAD_H

#include "tutor/lessons/lesson.h"

/* Adds what is wrong to the source's report, and is true if it has no errors. Free it either way.
 */
bool lesson_load(Lesson *lesson, Source *source);

#endif
