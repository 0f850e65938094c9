/* A lesson being taken on the screen. It wraps an inspector, and owns all that it holds. */
#ifndef UI_LESSON_STATE_H
#define UI_LESSON_STATE_H

#include "tutor/checks/check.h"
#include "tutor/lessons/tutorial.h"
#include "ui/inspector/state.h"

/* What a page looks like. Each has its own ScreenKind, on this one state. */
typedef enum { FACE_STUDY, FACE_CARD, FACE_QUESTION, FACE_COUNT } Face;

/* The bits of a situation that all the faces have. */
#define CAN_TURN WRAPPER_BIT(0)
#define CAN_BE_SHOWN WRAPPER_BIT(1)
#define HAS_PAGE_BEFORE WRAPPER_BIT(2)
#define HAS_PAGE_AFTER WRAPPER_BIT(3)
#define IS_LAST_PAGE WRAPPER_BIT(4)

typedef enum { PAGE_UNDONE, PAGE_DONE, PAGE_SHOWN } PageRecord;

typedef struct {
    Inspector inspector;            /* on the tutorial's study, or the exercise's */
    const ScreenKind *const *faces; /* borrowed; one for each Face */
    Source source;
    char *record_name; /* in the learner's progress */
    Lesson lesson;
    KeyLegends key_legends;
    int page; /* the check is the one after the last */
    PageRecord records[MAX_PAGES];

    Tutorial tutorial; /* for a study or a card */
    Check check;       /* for the check; a question on a page uses only its exercise */
    int option;        /* that is selected, or UNSET */
    int first_row;     /* of a card */

    /* These are worked out as it settles. */
    Rect text_area;
    Rect task_area;
    Rect card_area;
    Rect answer_area;
} LessonScreen;

/*
 * For a screen on the stack, whose `faces` is set. Takes over a source and the lesson that borrows
 * from it, leaves the source empty, and opens the page at which the learner stopped.
 */
void lesson_state_begin(LessonScreen *screen, App *app, Source *source, const Lesson *lesson);
void lesson_state_end(LessonScreen *screen);

/* Remembers the page, and that the lesson has been seen. */
void lesson_state_turn_to(LessonScreen *screen, App *app, int page);

static inline bool lesson_state_is_check(const LessonScreen *screen)
{
    return screen->page == screen->lesson.pages;
}

/* HAS_PAGE_BEFORE, and HAS_PAGE_AFTER or IS_LAST_PAGE. */
Situation lesson_state_whereabouts(const LessonScreen *screen);

/* Notes how the open page went. One that has been shown stays so. */
void lesson_state_record(LessonScreen *screen, App *app, PageRecord record);

/* Readies the inspector for the exercise in hand; or, if there is none, says why and leaves. */
void lesson_state_show_exercise(LessonScreen *screen, App *app, bool is_drawn, const Flaw *flaw);

/* Gives away the answer to the study's waiting question, or else does its task. */
void lesson_state_show_how(LessonScreen *screen);

/* Sees whether the task has just been done, and if so stops the search running. */
void lesson_state_judge(LessonScreen *screen);

#endif
