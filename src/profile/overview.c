#include "profile/overview.h"

#include "base/utf8.h"
#include "level/formats/source.h"
#include "profile/course.h"
#include "profile/own_files.h"

enum { LINE_WIDTH = 79, INDENT = 10 };

/* A label such as "passed", and the names that it holds for. Without any, nothing is written. */
typedef struct {
    Buffer *out;
    const char *label;
    int column; /* 0 until the first name */
} Group;

static void group_add(Group *group, const char *name, int page)
{
    Buffer item = {0};
    while (*name != '\0') {
        const uint32_t character = utf8_next(&name);
        utf8_add(&item, utf8_is_printable(character) ? character : UTF8_REPLACEMENT);
    }
    if (page > 0) {
        buffer_printf(&item, " (at page %d)", page);
    }
    const int width = utf8_width(buffer_string(&item));
    if (group->column == 0) {
        buffer_printf(group->out, "  %-*s", INDENT - 2, group->label);
        group->column = INDENT;
    } else if (group->column + 2 + width > LINE_WIDTH) {
        buffer_printf(group->out, ",\n%*s", INDENT, "");
        group->column = INDENT;
    } else {
        buffer_add(group->out, ", ");
        group->column += 2;
    }
    buffer_add(group->out, buffer_string(&item));
    group->column += width;
    buffer_free(&item);
}

static void group_end(const Group *group)
{
    buffer_add(group->out, group->column > 0 ? "\n" : "");
}

static void write_chapter(const Profile *profile, Chapter chapter, Buffer *out)
{
    Source source;
    source_open_builtin(&source, &builtin_lessons.items[chapter.first]);
    buffer_add(out, source.level.header.chapter);
    source_free(&source);
    if (chapter.first == 0) {
        buffer_printf(out, " (about %d minutes)", COURSE_CORE_MINUTES);
    } else {
        buffer_add(out, " (optional)");
    }
    buffer_printf(out, ": %d of %d passed\n", course_passed(profile, chapter), chapter.count);
    for (int state = LESSON_PASSED; state >= LESSON_NEW; state--) {
        Group group = {out, lesson_state_names[state], 0};
        for (int i = chapter.first; i < chapter.first + chapter.count; i++) {
            const char *name = builtin_lessons.items[i].name;
            if ((int)profile_lesson_state(profile, name) == state) {
                group_add(&group, name, course_page_left_at(profile, name));
            }
        }
        group_end(&group);
    }
}

static void write_judge(const Profile *profile, Buffer *out)
{
    buffer_printf(out, "Your own A*: %s on grids, %s on graphs\n",
                  profile_was_judged(profile, false) ? "passed" : "not yet passed",
                  profile_was_judged(profile, true) ? "passed" : "not yet passed");
}

static void write_games(const Profile *profile, const BuiltinList *games, const char *title,
                        const char *verb, Buffer *out)
{
    int won = 0;
    for (int i = 0; i < games->count; i++) {
        won += profile_best_medal_ever(profile, games->items[i].name) != MEDAL_NONE;
    }
    buffer_printf(out, "%s: %d of %d %s\n", title, won, games->count, verb);
    for (Medal medal = MEDAL_GOLD; medal > MEDAL_NONE; medal--) {
        Group group = {out, medal_names[medal], 0};
        for (int i = 0; i < games->count; i++) {
            if (profile_best_medal_ever(profile, games->items[i].name) == medal) {
                group_add(&group, games->items[i].name, 0);
            }
        }
        group_end(&group);
    }
}

static void write_endless(const Profile *profile, Buffer *out)
{
    bool has_any = false;
    for (int i = 0; difficulty_names[i] != NULL; i++) {
        const int64_t best = profile_best_of_all(profile, ENDLESS_RECORD, (Difficulty)i);
        if (best > 0) {
            buffer_printf(out, "%s%" PRId64 " on %s", has_any ? ", " : "Endless: best ", best,
                          difficulty_names[i]);
            has_any = true;
        }
    }
    buffer_add(out, has_any ? "\n" : "");
}

static void write_own_files(const Profile *profile, Buffer *out)
{
    OwnFiles files = own_files_of(profile);
    Buffer lines = {0};
    for (int state = LESSON_PASSED; state >= LESSON_NEW; state--) {
        Group group = {&lines, lesson_state_names[state], 0};
        for (size_t i = 0; i < files.count; i++) {
            const OwnFile *file = &files.items[i];
            if (course_has_begun(profile, file->record) &&
                (int)profile_lesson_state(profile, file->record) == state) {
                group_add(&group, file->name, course_page_left_at(profile, file->record));
            }
        }
        group_end(&group);
    }
    for (Medal medal = MEDAL_GOLD; medal > MEDAL_NONE; medal--) {
        Group group = {&lines, medal_names[medal], 0};
        for (size_t i = 0; i < files.count; i++) {
            if (profile_best_medal_ever(profile, files.items[i].record) == medal) {
                group_add(&group, files.items[i].name, 0);
            }
        }
        group_end(&group);
    }
    buffer_printf(out, "%s%s", lines.length > 0 ? "Your own files:\n" : "", buffer_string(&lines));
    buffer_free(&lines);
    own_files_free(&files);
}

static const Builtin *first_not_won(const Profile *profile, const BuiltinList *games)
{
    for (int i = 0; i < games->count; i++) {
        if (profile_best_medal_ever(profile, games->items[i].name) == MEDAL_NONE) {
            return &games->items[i];
        }
    }
    return NULL;
}

static void write_next(const Profile *profile, Buffer *out)
{
    const Builtin *lesson = course_next_lesson(profile);
    const Builtin *puzzle = first_not_won(profile, &builtin_puzzles);
    const Builtin *game = puzzle != NULL ? puzzle : first_not_won(profile, &builtin_levels);
    if (lesson != NULL) {
        buffer_printf(out, "Next: hauntpath learn %s\n", lesson->name);
    } else if (!profile_was_judged(profile, false)) {
        buffer_add(out, "Next: write A*. Begin with hauntpath judge --starter python > astar.py\n");
    } else if (!profile_was_judged(profile, true)) {
        buffer_add(out, "Next: write A* for graphs, and try it with hauntpath judge --graphs\n");
    } else if (game != NULL) {
        buffer_printf(out, "Next: hauntpath play %s\n", game->name);
    } else {
        buffer_add(out, "Next: nothing is left, so make a level of your own with hauntpath edit\n");
    }
}

void overview_in_words(const Profile *profile, Buffer *out)
{
    for (int first = 0; first < builtin_lessons.count;) {
        const Chapter chapter = course_chapter_from(first);
        write_chapter(profile, chapter, out);
        first += chapter.count;
    }
    write_judge(profile, out);
    buffer_add(out, "\n");
    write_games(profile, &builtin_puzzles, "Puzzles", "solved", out);
    write_games(profile, &builtin_levels, "Levels", "won", out);
    write_endless(profile, out);
    write_own_files(profile, out);
    buffer_add(out, "\n");
    write_next(profile, out);
}
