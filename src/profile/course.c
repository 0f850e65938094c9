#include "profile/course.h"

#include "level/formats/source.h"

#include <string.h>

static bool is_in_chapter(int lesson, const char *chapter)
{
    Source source;
    source_open_builtin(&source, &builtin_lessons.items[lesson]);
    const bool is_in = strcmp(source.level.header.chapter, chapter) == 0;
    source_free(&source);
    return is_in;
}

Chapter course_chapter_from(int first)
{
    Source source;
    source_open_builtin(&source, &builtin_lessons.items[first]);
    int end = first + 1;
    while (end < builtin_lessons.count && is_in_chapter(end, source.level.header.chapter)) {
        end++;
    }
    source_free(&source);
    return (Chapter){first, end - first};
}

Chapter course_core(void)
{
    return course_chapter_from(0);
}

Chapter course_whole(void)
{
    return (Chapter){0, builtin_lessons.count};
}

int course_passed(const Profile *profile, Chapter chapter)
{
    int passed = 0;
    for (int i = chapter.first; i < chapter.first + chapter.count; i++) {
        passed += profile_lesson_state(profile, builtin_lessons.items[i].name) == LESSON_PASSED;
    }
    return passed;
}

bool course_has_begun(const Profile *profile, const char *lesson)
{
    return profile_lesson_state(profile, lesson) != LESSON_NEW ||
           profile_lesson_page(profile, lesson) > 0;
}

int course_page_left_at(const Profile *profile, const char *lesson)
{
    const int page = profile_lesson_page(profile, lesson);
    return page > 0 && profile_lesson_state(profile, lesson) != LESSON_PASSED ? page + 1 : 0;
}

static const Builtin *next_in(const Profile *profile, Chapter chapter)
{
    const Builtin *first_seen = NULL;
    for (int i = chapter.first; i < chapter.first + chapter.count; i++) {
        const Builtin *lesson = &builtin_lessons.items[i];
        const LessonState state = profile_lesson_state(profile, lesson->name);
        if (state == LESSON_NEW || course_page_left_at(profile, lesson->name) > 0) {
            return lesson;
        }
        if (state == LESSON_SEEN && first_seen == NULL) {
            first_seen = lesson;
        }
    }
    return first_seen;
}

const Builtin *course_next_lesson(const Profile *profile)
{
    const Builtin *in_core = next_in(profile, course_core());
    return in_core != NULL ? in_core : next_in(profile, course_whole());
}

static bool points_to(const Builtin *puzzle, const char *lesson)
{
    Source source;
    source_open_builtin(&source, puzzle);
    const bool points = span_is(span_of(source.level.header.see), lesson);
    source_free(&source);
    return points;
}

const Builtin *course_puzzle_for(const Profile *profile, const char *lesson)
{
    const Builtin *first_solved = NULL;
    for (int i = 0; i < builtin_puzzles.count; i++) {
        const Builtin *puzzle = &builtin_puzzles.items[i];
        if (!points_to(puzzle, lesson)) {
            continue;
        }
        if (profile_puzzle_feat(profile, puzzle->name).medal == MEDAL_NONE) {
            return puzzle;
        }
        first_solved = first_solved != NULL ? first_solved : puzzle;
    }
    return first_solved;
}
