/*
 * A lesson file: a level, then pages of text and tasks. docs/writing-lessons.md describes it.
 * A Lesson owns its scene and its lists, and borrows its words from the Source that it was read
 * from.
 */
#ifndef TUTOR_LESSONS_LESSON_H
#define TUTOR_LESSONS_LESSON_H

#include "level/formats/source.h"
#include "tutor/scene.h"

enum { LESSON_FORMAT = 1, MAX_PAGES = 50, MAX_LESSON_LINES = 1000 };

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
    PART_KIND_COUNT
} PartKind;

/* One `key: value` line. */
typedef struct {
    PartKind kind;
    int page; /* from 0; -1 above the first page */
    Line line;
    Span value;
} Part;

typedef struct {
    Scene scene;
    Part *parts;
    size_t count;
    size_t capacity;
    int pages;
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

#endif
