/* A lesson being taken: the open page, its study, and whether its task is done. */
#ifndef TUTOR_LESSONS_TUTORIAL_H
#define TUTOR_LESSONS_TUTORIAL_H

#include "tutor/lessons/lesson.h"
#include "tutor/lessons/measure.h"
#include "tutor/study.h"

/* Borrows the lesson, and owns the rest. */
typedef struct {
    const Lesson *lesson;
    int page;
    Study study;
    Gauge gauge;      /* on that study, so a Tutorial must not be moved */
    unsigned allowed; /* a bit for each Change */
    bool is_done;     /* from the start, on a page with no task */
    Buffer text;      /* what the page says now */
    bool is_outdated; /* the search has moved on, or been changed, since `text` was true of it */
    Error shortfall;  /* why the goal was not met, when it was last judged */
    Buffer task;
    Buffer hint;     /* for when a change has not done the task */
    unsigned topics; /* of the page's quiz, or 0 */
    size_t quiz_begins_at;
    const KeyLegends *key_legends; /* borrowed; as for measure_fill */
    Report *report;                /* borrowed; where mistakes in the lesson go, or NULL */
} Tutorial;

/* The lesson must have been read without errors. Then open a page, but not one that asks. */
void tutorial_init(Tutorial *tutorial, const Lesson *lesson, const KeyLegends *key_legends,
                   Report *report);
void tutorial_free(Tutorial *tutorial);
void tutorial_open_page(Tutorial *tutorial, int page);

/* Whether the goal holds just now. It is cheap enough to ask after every step. */
bool tutorial_is_met(Tutorial *tutorial);

/* Call after anything the learner does. True if that has just finished the task. */
bool tutorial_judge(Tutorial *tutorial);

/* Asks the page's questions again from the first, keeping the score. */
void tutorial_repeat_quiz(Tutorial *tutorial);

/* Starts the page again, and does its task the way that the lesson's author did. */
void tutorial_solve(Tutorial *tutorial);

/*
 * Reads a source's lesson and takes every page but the questions, adding to the source's report
 * each claim that is false and each task that cannot be passed or cannot be failed. Free the lesson
 * either way.
 */
bool tutorial_load(Lesson *lesson, Source *source);

#endif
