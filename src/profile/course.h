/* The built-in lessons as a course: the core path, how far the user has got, and what is next. */
#ifndef PROFILE_COURSE_H
#define PROFILE_COURSE_H

#include "level/builtin.h"
#include "profile/progress.h"

enum { COURSE_CORE_MINUTES = 30 };

/* Some of builtin_lessons, side by side. */
typedef struct {
    int first;
    int count;
} Chapter;

/* The lessons from this one to the end of its chapter. */
Chapter course_chapter_from(int first);

/* The first chapter. All that follows it is optional. */
Chapter course_core(void);
Chapter course_whole(void);

int course_passed(const Profile *profile, Chapter chapter);

/* Whether it is seen or passed, or was left past its first page. */
bool course_has_begun(const Profile *profile, const char *lesson);

/* The page, from 1, at which a lesson was left before it was passed; or 0 if there is none. */
int course_page_left_at(const Profile *profile, const char *lesson);

/*
 * The lesson to take now, or NULL if all are passed. The core path comes first. Within it, and
 * within the rest, one that was seen to its end waits until the others have been taken.
 */
const Builtin *course_next_lesson(const Profile *profile);

/* The first unsolved puzzle whose `see` is that lesson, or else the first; NULL if none is. */
const Builtin *course_puzzle_for(const Profile *profile, const char *lesson);

#endif
