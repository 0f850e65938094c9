#include "ui/widgets/level_rows.h"

#include "base/memory.h"
#include "level/formats/table.h"

#include <string.h>

/* The row has the medal for the pace in force, and its note has both with their times. */
static void add_level_records(ListRow *row, const Profile *profile, const char *name)
{
    static const char *const paces[] = {"Real time", "Turn-based"};
    const Difficulty difficulty = (Difficulty)profile_setting(profile, SETTING_DIFFICULTY);
    const char *lead = "\n";
    if (profile_best_of_all(profile, name, difficulty) == 0) {
        return;
    }
    profile_describe_scores(profile, name, difficulty, &row->detail);
    for (Pace pace = PACE_REAL_TIME; pace <= PACE_TURN_BASED; pace++) {
        const Feat feat = profile_level_feat(profile, name, difficulty, pace);
        if ((int)pace == profile_setting(profile, SETTING_TURN_BASED)) {
            buffer_printf(&row->detail, "  %s",
                          feat.medal != MEDAL_NONE ? medal_stars[feat.medal] : " ✓ ");
        }
        if (feat.length > 0 && feat.length <= INT32_MAX) {
            buffer_printf(&row->note, "%s%s: %s, best time %s s.", lead, paces[pace],
                          medal_names[feat.medal], decimal_from_milli((int)feat.length).text);
            lead = "  ";
        }
    }
}

static void add_detail(ListRow *row, const Profile *profile, const char *name)
{
    if (profile == NULL) {
        return;
    }
    const Feat solved = profile_puzzle_feat(profile, name);
    if (solved.medal != MEDAL_NONE) {
        buffer_printf(&row->detail, "%" PRId64 " move%s  %s", solved.length, plural(solved.length),
                      medal_stars[solved.medal]);
    } else {
        add_level_records(row, profile, name);
    }
}

static void find_in_folder(PathList *paths, const char *folder, bool is_lesson)
{
    if (is_lesson) {
        path_list_add(paths, folder, ".lesson");
        return;
    }
    for (const Format *const *format = formats; *format != NULL; format++) {
        if ((*format)->suffix != NULL) {
            path_list_add(paths, folder, (*format)->suffix);
        }
    }
}

static void find_files(PathList *paths, bool is_lesson)
{
    char *folders[] = {path_for_user(FOLDER_DATA, "."),
                       path_for_user(FOLDER_DATA, is_lesson ? "lessons" : "levels"),
                       memory_copy_string(".")};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        if (folders[i] != NULL) {
            find_in_folder(paths, folders[i], is_lesson);
        }
        free(folders[i]);
    }
}

void level_rows_add(List *list, RowChoice choose, const BuiltinList *builtins,
                    const Profile *profile)
{
    const bool is_lesson = builtins == &builtin_lessons;
    char chapter[HEADER_TEXT_SIZE] = "";
    for (int i = 0; i < builtins->count; i++) {
        Source source;
        source_open_builtin(&source, &builtins->items[i]);
        if (strcmp(chapter, source.level.header.chapter) != 0) {
            memcpy(chapter, source.level.header.chapter, sizeof chapter);
            list_add(list, NULL, UNSET, chapter, "");
        }
        ListRow *row = list_add(list, choose, i, "", source.level.header.intro);
        buffer_printf(&row->label, "%2d  %s", i + 1, source_title(&source));
        add_detail(row, profile, source.name);
        source_free(&source);
    }
    /* Only reading a file would tell whether it is a puzzle, so all are listed with the levels. */
    if (builtins != &builtin_puzzles) {
        find_files(&list->paths, is_lesson);
    }
    if (list->paths.count > 0 && chapter[0] != '\0') {
        list_add(list, NULL, UNSET, "Your own", "");
    }
    for (size_t i = 0; i < list->paths.count; i++) {
        const char *path = list->paths.paths[i];
        ListRow *row = list_add(list, choose, builtins->count + (int)i, "    ", "Your own: ");
        buffer_add(&row->label, path_base(path));
        buffer_add(&row->note, path);
        char *name = source_record_name(path, false);
        add_detail(row, profile, name);
        free(name);
    }
}

bool level_rows_open(const List *list, const BuiltinList *builtins, int id, Source *source,
                     Error *error)
{
    if (id < builtins->count) {
        source_open_builtin(source, &builtins->items[id]);
        return true;
    }
    return source_open(source, list->paths.paths[id - builtins->count], error);
}
