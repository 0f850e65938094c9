#include "ui/widgets/level_rows.h"

#include "base/memory.h"
#include "level/formats/table.h"

static void add_detail(ListRow *row, const Profile *profile, bool is_lesson, const char *name)
{
    if (profile == NULL) {
        return;
    }
    const Difficulty difficulty = (Difficulty)profile_setting(profile, SETTING_DIFFICULTY);

    if (is_lesson && profile_has_finished(profile, name)) {
        buffer_add(&row->detail, "✓ finished");
    } else if (!is_lesson && profile_best_of_all(profile, name, difficulty) > 0) {
        buffer_add(&row->detail, "✓ ");
        profile_describe_scores(profile, name, difficulty, &row->detail);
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
    for (int i = 0; i < builtins->count; i++) {
        Source source;
        source_open_builtin(&source, &builtins->items[i]);
        ListRow *row = list_add(list, choose, i, "", source.level.header.intro);
        buffer_printf(&row->label, "%2d  %s", i + 1, source_title(&source));
        add_detail(row, profile, is_lesson, source.name);
        source_free(&source);
    }
    find_files(&list->paths, is_lesson);
    for (size_t i = 0; i < list->paths.count; i++) {
        const char *path = list->paths.paths[i];
        ListRow *row = list_add(list, choose, builtins->count + (int)i, "    ", "Your own: ");
        buffer_add(&row->label, path_base(path));
        buffer_add(&row->note, path);
        char *name = source_record_name(path, false);
        add_detail(row, profile, is_lesson, name);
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
