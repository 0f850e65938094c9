/*
 * A lesson file: a level, then pages of text, tasks and questions, and then a check.
 * docs/writing-lessons.md describes it. A Lesson owns its scene and its lists, and borrows its
 * words from the Source that it was read from.
 */
#ifndef TUTOR_LESSONS_LESSON_H
#define TUTOR_LESSONS_LESSON_H

#include "level/formats/source.h"
#include "tutor/scene.h"

enum {
    LESSON_FORMAT = 2,
    MAX_PAGES = 50,
    MAX_LESSON_LINES = 1000,
    MOST_CHOICES = 5,
    MOST_REPEATS = 20
};

typedef enum {
    PART_LESSON,
    PART_TOWN,
    PART_ROAD,
    PART_PAGE,
    PART_SET,
    PART_SAY,
    PART_CLAIM,
    PART_ALLOW,
    PART_HINT,
    PART_DO,
    PART_GOAL,
    PART_SOLUTION,
    PART_THEN,
    PART_CARD,
    PART_CHECK,
    PART_DRAW,
    PART_PICK,
    PART_NEED,
    PART_ASK,
    PART_NUMBER,
    PART_COUNT,
    PART_PLACE,
    PART_CHOICE,
    PART_RIGHT,
    PART_WHEN,
    PART_PREDICT,
    PART_WHY,
    PART_KIND_COUNT
} PartKind;

/* One `key: value` line. */
typedef struct {
    PartKind kind;
    int page; /* from 0, and on through the questions of the check; -1 above the first */
    Line line;
    Span value;
} Part;

typedef struct {
    Scene scene;
    Part *parts;
    size_t count;
    size_t capacity;
    int format;
    int pages;
    int questions; /* of the check, which follows the pages */
} Lesson;

static inline bool source_is_lesson(const Source *source)
{
    return source->level.lesson.length > 0 && !source->level.lacks_pages;
}

/*
 * Reads the lesson in a source that has no errors so far, and adds its problems to the source's
 * report. It can be used only if there are none, and must be freed either way.
 */
void lesson_read(Lesson *lesson, Source *source);
void lesson_free(Lesson *lesson);

/* The next part of a kind on a page, after `after` or from the top if that is NULL; or NULL. */
const Part *lesson_find(const Lesson *lesson, int page, PartKind kind, const Part *after);

#define FOR_EACH_PART(part, lesson, page, kind)                                                    \
    for (const Part *(part) = NULL; ((part) = lesson_find(lesson, page, kind, part)) != NULL;)

static inline bool lesson_has(const Lesson *lesson, int page, PartKind kind)
{
    return lesson_find(lesson, page, kind, NULL) != NULL;
}

/* Whether a page is a question, as all those of the check are. */
static inline bool lesson_asks(const Lesson *lesson, int page)
{
    return page >= lesson->pages || lesson_has(lesson, page, PART_ASK) ||
           lesson_has(lesson, page, PART_PREDICT);
}

/* The line that begins a page or a question. */
const Part *lesson_heading(const Lesson *lesson, int page);

/* The number on a `check` or `predict` line, which is 1 if there is none. */
int part_count(const Part *part);

#endif
