#include "ui/course/course_rows.h"

#include "profile/course.h"
#include "ui/course/puzzle_link.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/level_rows.h"

static void describe_state(ListRow *row, const Profile *profile, const char *lesson)
{
    const LessonState state = profile_lesson_state(profile, lesson);
    const int page = course_page_left_at(profile, lesson);
    if (page > 0) {
        buffer_printf(&row->detail, "%sat page %d", state == LESSON_SEEN ? "seen, " : "", page);
    } else {
        buffer_printf(&row->detail, "%s%s", state == LESSON_PASSED ? "✓ " : "",
                      lesson_state_names[state]);
    }
    if (state == LESSON_SEEN) {
        buffer_add(&row->note, "\nTo pass it, take it with nothing shown or skipped.");
    }
}

static void describe_lesson(ListRow *row, const Profile *profile, const char *lesson)
{
    describe_state(row, profile, lesson);
    const Builtin *puzzle = course_puzzle_for(profile, lesson);
    if (puzzle != NULL) {
        buffer_add(&row->note, "\n");
        puzzle_link_describe(puzzle, &row->note);
    }
}

static void describe_file(ListRow *row, const Profile *profile, const char *path)
{
    char *name = source_record_name(path, false);
    describe_state(row, profile, name);
    free(name);
}

static void tell_of_judge(List *list, App *app, int id)
{
    (void)list;
    (void)id;
    dialog_tell(app, "Your own A*",
                "Write A* in any language, and have it judged. In a shell, get a program that "
                "lacks only the search:\n\n"
                "    hauntpath judge --starter python > astar.py\n\n"
                "Write the search in it, and then:\n\n"
                "    hauntpath judge -- python3 astar.py\n\n"
                "For C, use --starter c. After grids, try judge --graphs.");
}

static void add_judge(List *list, const Profile *profile)
{
    ListRow *row =
        list_add(list, tell_of_judge, UNSET, "    Your own A*",
                 "Write it in any language. The judge tries it, and finds its mistakes.");
    const bool on_grids = profile_was_judged(profile, false);
    const bool on_graphs = profile_was_judged(profile, true);
    if (on_grids || on_graphs) {
        buffer_printf(&row->detail, "✓ passed on %s%s%s", on_grids ? "grids" : "",
                      on_grids && on_graphs ? " and " : "", on_graphs ? "graphs" : "");
    } else {
        buffer_add(&row->detail, "not passed yet");
    }
}

void course_rows_add(List *list, RowChoice choose, const Profile *profile)
{
    level_rows_add(list, choose, &builtin_lessons, NULL);
    buffer_printf(&list->rows[0].detail, "about %d minutes", COURSE_CORE_MINUTES);
    for (int i = 1; i < list->count; i++) {
        ListRow *row = &list->rows[i];
        if (row->choose == NULL) {
            buffer_add(&row->detail, row[1].id < builtin_lessons.count ? "optional" : "");
        } else if (row->id < builtin_lessons.count) {
            describe_lesson(row, profile, builtin_lessons.items[row->id].name);
        } else {
            describe_file(row, profile, list->paths.paths[row->id - builtin_lessons.count]);
        }
    }
    add_judge(list, profile);
}

void course_rows_select_next(List *list, const Profile *profile)
{
    const Builtin *next = course_next_lesson(profile);
    list->selected = list->count - 1;
    for (int i = 0; next != NULL && i < list->count; i++) {
        if (list->rows[i].id == next - builtin_lessons.items) {
            list->selected = i;
        }
    }
}

void course_rows_sum_up(const Profile *profile, Buffer *out)
{
    const Chapter core = course_core();
    const bool is_on_core = course_passed(profile, core) < core.count;
    const Chapter counted = is_on_core ? core : course_whole();
    buffer_printf(out, "%d of %d %s passed", course_passed(profile, counted), counted.count,
                  is_on_core ? "core lessons" : "lessons");
}
