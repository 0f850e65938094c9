/* A lesson being taken on the screen. It wraps an inspector, and owns all that it holds. */
#ifndef UI_LESSON_STATE_H
#define UI_LESSON_STATE_H

#include "tutor/lessons/tutorial.h"
#include "ui/inspector/state.h"

typedef struct {
    Inspector inspector; /* on the tutorial's study */
    Source source;
    Lesson lesson;
    Tutorial tutorial;
    KeyLegends key_legends;
    bool pages_done[MAX_PAGES];
    Rect text_area;
    Rect task_area;
} LessonScreen;

/* Takes over a source and the lesson that borrows from it, and leaves the source empty. */
void lesson_state_begin(LessonScreen *screen, const App *app, Source *source, const Lesson *lesson);
void lesson_state_end(LessonScreen *screen);

void lesson_state_open_page(LessonScreen *screen, int page);

/* Gives away the answer to the waiting question, or else does the page's task. */
void lesson_state_show_how(LessonScreen *screen);

/* Sees whether the task has just been done, and if so stops the search running. */
void lesson_state_judge(LessonScreen *screen);

#endif
