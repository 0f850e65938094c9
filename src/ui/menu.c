#include "ui/menu.h"

#include "level/lint.h"
#include "ui/editor/editor.h"
#include "ui/inspector/inspector.h"
#include "ui/play/play.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/level_rows.h"

enum { PLAY, LEARN, EDIT, LEVELS, ENDLESS, EXPLORE, SETTINGS, QUIT };
enum { ROW_NEW = -1 };

/* Does something with a source that was read without errors. */
typedef bool (*SourceUse)(App *app, Source *source, Error *error);

static void use_row(List *list, App *app, const BuiltinList *builtins, int id, SourceUse use)
{
    Source source;
    Error error;
    if (!level_rows_open(list, builtins, id, &source, &error) || source.report.errors > 0 ||
        !use(app, &source, &error)) {
        if (source.report.errors > 0) {
            source_explain(&source, &error);
        }
        dialog_tell(app, "Cannot open it", error_as_sentence(&error).message);
    }
    source_free(&source);
}

static bool play_source(App *app, Source *source, Error *error)
{
    lint_game(&source->level, &source->report);
    if (source->report.errors > 0) {
        return source_explain(source, error);
    }
    play_open(app, source, play_options(app));
    return true;
}

static bool learn_source(App *app, Source *source, Error *error)
{
    return inspector_open_source(app, source, NULL, (ChosenEnd){0}, (ChosenEnd){0}, error);
}

static bool edit_source(App *app, Source *source, Error *error)
{
    if (source->level.width == 0) {
        return error_set(error, "it has no grid to edit");
    }
    Document document;
    document_open(&document, source);
    editor_open(app, &document);
    return true;
}

static void fill_levels(List *list, App *app)
{
    level_rows_add(list, &builtin_levels, &app->profile);
}

static void choose_level(List *list, App *app, int id)
{
    use_row(list, app, &builtin_levels, id, play_source);
}

static void fill_maps(List *list, App *app)
{
    (void)app;
    level_rows_add(list, &builtin_levels, NULL);
}

static void choose_map(List *list, App *app, int id)
{
    use_row(list, app, &builtin_levels, id, learn_source);
}

static void fill_edits(List *list, App *app)
{
    list_add(list, ROW_NEW, "A new level", "Or choose one below to change it, or a copy of it.");
    fill_maps(list, app);
}

static void choose_edit(List *list, App *app, int id)
{
    if (id == ROW_NEW) {
        Document document;
        document_new(&document, NULL);
        editor_open(app, &document);
    } else {
        use_row(list, app, &builtin_levels, id, edit_source);
    }
}

static void fill_lessons(List *list, App *app)
{
    level_rows_add(list, &builtin_lessons, &app->profile);
}

static void choose_lesson(List *list, App *app, int id)
{
    use_row(list, app, &builtin_lessons, id, learn_source);
}

void menu_open_course(App *app)
{
    static const ListKind kind = {"Learn A*", false, fill_lessons, choose_lesson};
    List *list = list_open(app, &kind, NULL);
    while (list->selected + 1 < builtin_lessons.count &&
           profile_has_finished(&app->profile, builtin_lessons.items[list->selected].name)) {
        list->selected++;
    }
}

static void fill_settings(List *list, App *app)
{
    static const struct {
        const char *label;
        const char *values[DIFFICULTY_COUNT];
        const char *note;
    } rows[SETTING_COUNT] = {
        {"Difficulty",
         {"easy", "normal", "hard"},
         "Lives, the ghosts' speed, and how long they chase and flee."},
        {"Time",
         {"real time", "turn-based"},
         "In turn-based play, the ghosts move only when you do."},
        {"Characters", {"Unicode", "ASCII"}, "Choose ASCII if the walls or the arrows look wrong."},
        {"Colour", {"on", "off"}, "Nothing depends on colour alone."},
    };
    for (int i = 0; i < SETTING_COUNT; i++) {
        buffer_add(&list_add(list, i, rows[i].label, rows[i].note)->detail,
                   rows[i].values[profile_setting(&app->profile, (Setting)i)]);
    }
}

static void choose_setting(List *list, App *app, int id)
{
    (void)list;
    profile_cycle_setting(&app->profile, (Setting)id);
}

static void fill_menu(List *list, App *app)
{
    const Profile *profile = &app->profile;
    const Difficulty difficulty = (Difficulty)profile_setting(profile, SETTING_DIFFICULTY);
    int finished = 0;
    for (int i = 0; i < builtin_lessons.count; i++) {
        finished += profile_has_finished(profile, builtin_lessons.items[i].name);
    }
    buffer_printf(&list_add(list, PLAY, "Play", "Eat the pellets. Outwit the ghosts.")->detail,
                  "level %d of %d", play_next_in_campaign(profile, difficulty) + 1,
                  builtin_levels.count);
    buffer_printf(
        &list_add(list, LEARN, "Learn A*", "Short lessons, from nothing to running A* by hand.")
             ->detail,
        "%d of %d lessons done", finished, builtin_lessons.count);
    list_add(list, EDIT, "Edit", "Draw a level of your own, and play it at once.");
    list_add(list, LEVELS, "Choose a level",
             "The campaign with your best scores, and your own levels.");
    ListRow *endless =
        list_add(list, ENDLESS, "Endless", "New mazes and more ghosts, until your lives run out.");
    const int64_t best = profile_best_score(profile, play_endless_name, difficulty);
    if (best > 0) {
        buffer_printf(&endless->detail, "best %" PRId64, best);
    }
    list_add(list, EXPLORE, "Explore", "Step through a search on any level, and change anything.");
    buffer_add(
        &list_add(list, SETTINGS, "Settings", "Difficulty, turn-based play, ASCII and colour.")
             ->detail,
        difficulty_names[difficulty]);
    list_add(list, QUIT, "Quit", "");
}

static void choose_from_menu(List *list, App *app, int id)
{
    static const ListKind lists[] = {
        [EDIT] = {"Edit", false, fill_edits, choose_edit},
        [LEVELS] = {"Choose a level", false, fill_levels, choose_level},
        [EXPLORE] = {"Explore a search", false, fill_maps, choose_map},
        [SETTINGS] = {"Settings", false, fill_settings, choose_setting}};
    const PlayOptions options = play_options(app);
    if (id == PLAY) {
        play_open_campaign(app, play_next_in_campaign(&app->profile, options.difficulty), options);
    } else if (id == ENDLESS) {
        play_open_endless(app, options);
    } else if (id == LEARN) {
        menu_open_course(app);
    } else if (id == QUIT) {
        app_close(app, list);
    } else {
        list_open(app, &lists[id], NULL);
    }
}

void menu_open(App *app)
{
    static const ListKind kind = {"hauntpath", true, fill_menu, choose_from_menu};
    list_open(app, &kind, NULL);
}
