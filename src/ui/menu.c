#include "ui/menu.h"

#include "tutor/lessons/lesson.h"
#include "ui/banner.h"
#include "ui/course/course_rows.h"
#include "ui/editor/discarded.h"
#include "ui/editor/editor.h"
#include "ui/inspector/inspector.h"
#include "ui/lesson/lesson_screen.h"
#include "ui/own/offer.h"
#include "ui/settings.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/level_rows.h"

/* Does something with a source that was read without errors. */
typedef bool (*SourceUse)(App *app, Source *source, Error *error);

static void use_row(List *list, App *app, const BuiltinList *builtins, int id, SourceUse use)
{
    Source source;
    Error error;
    const bool is_read = level_rows_open(list, builtins, id, &source, &error) &&
                         (source.report.errors == 0 || source_explain(&source, &error));
    if (!is_read || !use(app, &source, &error)) {
        dialog_tell(app, "Cannot open it", error_as_sentence(&error).message);
    }
    source_free(&source);
}

static bool play_source(App *app, Source *source, Error *error)
{
    const Fitness fitness = fitness_of(source, error);
    if (fitness == FITNESS_NONE) {
        return false;
    }
    offer_or_play(app, source, fitness, play_options(app), (PackPlace){0});
    return true;
}

static bool learn_source(App *app, Source *source, Error *error)
{
    const SearchOptions options = options_default();
    return source_is_lesson(source)
               ? lesson_screen_open(app, source, error)
               : inspector_open_source(app, source, &options, &(ChosenEnds){0}, error);
}

static void choose_level(List *list, App *app, int id)
{
    use_row(list, app, &builtin_levels, id, play_source);
}

static void choose_puzzle(List *list, App *app, int id)
{
    use_row(list, app, &builtin_puzzles, id, play_source);
}

static void choose_map(List *list, App *app, int id)
{
    use_row(list, app, &builtin_levels, id, learn_source);
}

static void choose_lesson(List *list, App *app, int id)
{
    use_row(list, app, &builtin_lessons, id, learn_source);
}

static void choose_edit(List *list, App *app, int id)
{
    Source source;
    Error error;
    if (!level_rows_open(list, &builtin_levels, id, &source, &error) ||
        !editor_open_source(app, &source, &error)) {
        dialog_tell(app, "Cannot open it", error_as_sentence(&error).message);
    }
    source_free(&source);
}

static void choose_new(List *list, App *app, int id)
{
    (void)list;
    (void)id;
    Document document;
    document_new(&document, NULL);
    editor_open(app, &document);
}

static void fill_levels(List *list, App *app)
{
    level_rows_add(list, choose_level, &builtin_levels, &app->profile);
}

static void fill_puzzles(List *list, App *app)
{
    level_rows_add(list, choose_puzzle, &builtin_puzzles, &app->profile);
}

static void fill_maps(List *list, App *app)
{
    (void)app;
    level_rows_add(list, choose_map, &builtin_levels, NULL);
}

static void fill_edits(List *list, App *app)
{
    (void)app;
    list_add(list, choose_new, 0, "A new level",
             "Or choose one below to change it, or a copy of it.");
    discarded_add_row(list);
    level_rows_add(list, choose_edit, &builtin_levels, NULL);
}

static void fill_lessons(List *list, App *app)
{
    course_rows_add(list, choose_lesson, &app->profile);
}

void menu_open_course(App *app)
{
    static const ListKind kind = {"Learn A*", fill_lessons, NULL};
    course_rows_select_next(list_open(app, &kind, NULL), &app->profile);
}

static bool is_solved(const Profile *profile, int puzzle)
{
    return profile_puzzle_feat(profile, builtin_puzzles.items[puzzle].name).medal != MEDAL_NONE;
}

static void open_puzzles(App *app)
{
    static const ListKind kind = {"Puzzles", fill_puzzles, NULL};
    List *list = list_open(app, &kind, NULL);
    for (int i = list->count - 1; i >= 0; i--) {
        if (list->rows[i].choose != NULL && !is_solved(&app->profile, list->rows[i].id)) {
            list->selected = i;
        }
    }
}

static void open_edits(App *app)
{
    static const ListKind kind = {"Edit", fill_edits, NULL};
    list_open(app, &kind, NULL);
}

static void open_levels(App *app)
{
    static const ListKind kind = {"Choose a level", fill_levels, NULL};
    list_open(app, &kind, NULL);
}

static void open_maps(App *app)
{
    static const ListKind kind = {"Explore a search", fill_maps, NULL};
    list_open(app, &kind, NULL);
}

static void open_campaign(App *app)
{
    const PlayOptions options = play_options(app);
    play_open_campaign(app, series_next_in_campaign(&app->profile, options.difficulty), options);
}

static void open_endless(App *app)
{
    play_open_endless(app, play_options(app));
}

static void quit(App *app)
{
    app_close(app, app_top(app)->state);
}

static Difficulty difficulty_of(const Profile *profile)
{
    return (Difficulty)profile_setting(profile, SETTING_DIFFICULTY);
}

static void detail_campaign(const Profile *profile, Buffer *out)
{
    buffer_printf(out, "level %d of %d",
                  series_next_in_campaign(profile, difficulty_of(profile)) + 1,
                  builtin_levels.count);
}

static void detail_puzzles(const Profile *profile, Buffer *out)
{
    int solved = 0;
    for (int i = 0; i < builtin_puzzles.count; i++) {
        solved += is_solved(profile, i);
    }
    buffer_printf(out, "%d of %d solved", solved, builtin_puzzles.count);
}

static void detail_endless(const Profile *profile, Buffer *out)
{
    profile_describe_scores(profile, ENDLESS_RECORD, difficulty_of(profile), out);
}

static void detail_settings(const Profile *profile, Buffer *out)
{
    buffer_add(out, difficulty_names[difficulty_of(profile)]);
}

static const struct {
    const char *label;
    const char *note;
    void (*open)(App *app);
    void (*detail)(const Profile *profile, Buffer *out); /* or NULL */
} entries[] = {
    {"Play", "Eat the pellets. Outwit the ghosts.", open_campaign, detail_campaign},
    {"Puzzles", "No clock and no luck. Read the search, and find the way out.", open_puzzles,
     detail_puzzles},
    {"Learn A*", "Short lessons, from nothing to writing your own A*.", menu_open_course,
     course_rows_sum_up},
    {"Edit", "Draw a level of your own, and play it at once.", open_edits, NULL},
    {"Choose a level", "The campaign with your medals, and your own levels.", open_levels, NULL},
    {"Endless", "New mazes and more ghosts, until your lives run out.", open_endless,
     detail_endless},
    {"Explore", "Step through a search on any level, and change anything.", open_maps, NULL},
    {"Settings", "Difficulty, turn-based play, the look, and keys.", settings_open,
     detail_settings},
    {"Quit", "", quit, NULL},
};

static void choose_entry(List *list, App *app, int id)
{
    (void)list;
    entries[id].open(app);
}

static void fill_menu(List *list, App *app)
{
    for (int i = 0; i < (int)COUNT_OF(entries); i++) {
        ListRow *row = list_add(list, choose_entry, i, entries[i].label, entries[i].note);
        if (entries[i].detail != NULL) {
            entries[i].detail(&app->profile, &row->detail);
        }
    }
}

void menu_open(App *app)
{
    static const ListKind kind = {"hauntpath", fill_menu, banner_draw};
    list_open(app, &kind, NULL);
}
