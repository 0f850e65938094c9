/* The inspector's life: opening, running by itself, and moving between pages and ghosts. */
#include "ui/inspector/state.h"

#include "base/memory.h"
#include "game/ghosts/personality.h"
#include "game/plan.h"
#include "ui/map/overlay.h"
#include "ui/widgets/dialog.h"

#include <string.h>

enum { MOST_FRAMES_PER_SECOND = 20 };

static const char about[] =
    "G is the cost of the best route found so far from the start, H is the guess at the cost left, "
    "and F = G + H. The search always takes the open tile with the lowest F.\n\n"
    "(F)  o   open: seen, and waiting its turn\n"
    "[F]  ·   closed: already taken\n"
    ">F<  @   current: being expanded in this step\n"
    "*F*  *   on the path, traced back from the goal\n"
    "S, X     the start and the goal\n"
    "~5       terrain that costs 5 to enter\n\n"
    "G+H stands under F at the largest zoom. Each arrow points at the tile's parent. In the open "
    "list, ▸ marks the next to be taken.";

int inspector_steps_per_second(const Inspector *inspector)
{
    static const int speeds[SPEED_COUNT] = {1, 2, 4, 10, 20, 100, 1000, 10000};
    return speeds[inspector->speed];
}

NodeId inspector_focus(const History *history)
{
    if (history_traced(history) > 0) {
        return history->path.nodes[history->path.length - 1 - history_traced(history)];
    }
    const Record *start = history_step_start(history);
    return start->node != NO_NODE ? start->node : history->records[0].node;
}

void inspector_settle(Inspector *inspector)
{
    Study *study = inspector->study;
    if (inspector->is_lesson && tutorial_judge(&inspector->tutorial)) {
        inspector->is_running = false;
    }
    if (inspector->is_pointing) {
        inspector->cursor_true_cost =
            scene_true_cost(&study->scene, &study->histories[study->focus].rules, study->cursor);
    }
}

void inspector_advance(Inspector *inspector, int steps)
{
    Study *study = inspector->study;
    if (inspector->is_lesson && !inspector->tutorial.is_done) {
        while (steps-- > 0 && !inspector->tutorial.is_done && study_move(study, 1)) {
            inspector_settle(inspector);
        }
    } else if (study_move(study, 1) && steps > 1) {
        study_seek(study, study_step(study) + min_int(steps - 1, HISTORY_LIMIT * 2));
    }
    inspector->is_running &= study_step(study) < study_last_step(study);
}

static int interval(const void *self)
{
    const Inspector *inspector = self;
    const int frames = min_int(inspector_steps_per_second(inspector), MOST_FRAMES_PER_SECOND);
    return inspector->is_running ? MILLI / frames : 0;
}

static bool tick(void *self, App *app)
{
    (void)app;
    inspector_advance(self, max_int(inspector_steps_per_second(self) / MOST_FRAMES_PER_SECOND, 1));
    return true;
}

static void stop_running(void *self)
{
    ((Inspector *)self)->is_running = false;
}

static void close_inspector(void *self)
{
    Inspector *inspector = self;
    if (inspector->is_lesson) {
        tutorial_free(&inspector->tutorial);
        lesson_free(&inspector->lesson);
        source_free(&inspector->source);
    } else {
        study_free(&inspector->own_study);
    }
    buffer_free(&inspector->title);
    buffer_free(&inspector->answer);
    free(inspector);
}

static Inspector *push(App *app, bool is_lesson)
{
    static const ScreenKind kind = {.name = "the inspector",
                                    .about = about,
                                    .bindings = inspector_bindings,
                                    .least_size = {64, 20},
                                    .draw = inspector_draw,
                                    .offers = inspector_offers,
                                    .stresses = inspector_stresses,
                                    .act = inspector_act,
                                    .type = inspector_type,
                                    .point = inspector_point,
                                    .interval = interval,
                                    .tick = tick,
                                    .pause = stop_running,
                                    .close = close_inspector};
    Inspector *inspector = memory_alloc(1, sizeof *inspector);
    inspector->is_lesson = is_lesson;
    inspector->study = is_lesson ? &inspector->tutorial.study : &inspector->own_study;
    inspector->speed = FIRST_SPEED;

    app_push(app, &kind, inspector);
    return inspector;
}

void inspector_open(App *app, const char *title, Scene scene, const SearchOptions *options)
{
    Inspector *inspector = push(app, false);
    buffer_add(&inspector->title, title);
    study_init(inspector->study, scene, options);
}

static void study_ghost(Inspector *inspector, Zoom zoom)
{
    const Ghost *ghost = &inspector->moment->ghosts[inspector->ghost];
    const SearchOptions options = personality_options(&ghost->spec);
    study_init(inspector->study, overlay_scene(inspector->game, ghost), &options);
    inspector->study->zoom = zoom;
    inspector->is_pointing = false;
    buffer_truncate(&inspector->title, 0);
    plan_describe(ghost, &inspector->title);
}

void inspector_open_ghost(App *app, const Game *game, const Moment *moment, int ghost)
{
    Inspector *inspector = push(app, false);
    inspector->game = game;
    inspector->moment = moment;
    inspector->ghost = ghost;
    study_ghost(inspector, ZOOM_LARGE);
}

void inspector_next_ghost(Inspector *inspector)
{
    inspector->ghost = moment_next_searcher(inspector->moment, inspector->ghost);
    const Zoom zoom = inspector->study->zoom;
    study_free(inspector->study);
    study_ghost(inspector, zoom);
}

void inspector_begin_page(Inspector *inspector)
{
    const Study *study = inspector->study;

    inspector->is_pointing = study->cursor != inspector->lesson.scene.start;
    inspector->is_running = false;
    buffer_truncate(&inspector->answer, 0);
    inspector_settle(inspector);
}

/* The lesson borrows from the source, so the inspector takes both, and leaves an empty source. */
static bool open_lesson(App *app, Source *source, Error *error)
{
    Lesson lesson;
    if (!tutorial_load(&lesson, source)) {
        lesson_free(&lesson);
        return source_explain(source, error);
    }
    Inspector *inspector = push(app, true);
    buffer_add(&inspector->title, source_title(source));
    inspector->lesson = lesson;
    inspector->source = *source;
    memset(source, 0, sizeof *source);
    tutorial_init(&inspector->tutorial, &inspector->lesson, NULL);
    inspector_begin_page(inspector);
    return true;
}

bool inspector_open_source(App *app, Source *source, const SearchOptions *options, ChosenEnd from,
                           ChosenEnd to, Error *error)
{
    if (options == NULL && source_is_lesson(source)) {
        return open_lesson(app, source, error);
    }
    const SearchOptions usual = options_default();
    Scene scene;
    if (!lesson_scene(source, from, to, endpoints_suggest, &scene, error)) {
        return false;
    }
    inspector_open(app, source_title(source), scene, options != NULL ? options : &usual);
    return true;
}

enum { GO_ON, LEAVE };

static int course_index(const Inspector *inspector)
{
    return (int)(inspector->source.builtin - builtin_lessons.items);
}

static void after_lesson(void *context, App *app, int action)
{
    app_close(app, context);
    if (action == GO_ON) {
        Source source;
        source_open_builtin(&source, &builtin_lessons.items[course_index(context) + 1]);
        open_lesson(app, &source, &(Error){{0}});
        source_free(&source);
    }
}

static void finish_lesson(Inspector *inspector, App *app)
{
    static const Binding onward[] = {
        {GO_ON, {PRESS_ENTER}, "Enter", "next lesson", "Begin the next lesson"},
        {LEAVE, {'q'}, "q", "stop here", "Leave the lesson"},
        {0}};
    static const Binding last[] = {{LEAVE, {PRESS_ENTER, 'q'}, "Enter", "finish", "Leave"}, {0}};
    const bool is_in_course = inspector->source.builtin != NULL;
    int skipped = 0;
    for (int page = 0; page < inspector->lesson.pages; page++) {
        skipped += !inspector->pages_done[page];
    }
    Buffer text = {0};
    if (skipped == 0) {
        char *name = source_record_name(inspector->source.name, is_in_course);
        profile_record_lesson(&app->profile, name);
        free(name);
        buffer_printf(&text, "You have finished \"%s\".", source_title(&inspector->source));
    } else {
        buffer_printf(&text, "You skipped %d page%s, so this lesson is not ticked off.", skipped,
                      plural(skipped));
    }
    const bool has_next = is_in_course && course_index(inspector) + 1 < builtin_lessons.count;
    if (is_in_course && !has_next) {
        buffer_add(&text, " That is the end of the course. Now go and play: press t in any game to "
                          "read a ghost's mind.");
    }
    dialog_ask(app, skipped == 0 ? "Well done" : "The last page", buffer_string(&text),
               has_next ? onward : last, after_lesson, inspector);
    buffer_free(&text);
}

void inspector_turn_page(Inspector *inspector, App *app, int direction)
{
    const int page = inspector->tutorial.page + direction;
    inspector->pages_done[inspector->tutorial.page] |= inspector->tutorial.is_done;
    if (page == inspector->lesson.pages) {
        finish_lesson(inspector, app);
    } else {
        tutorial_open_page(&inspector->tutorial, max_int(page, 0));
        inspector_begin_page(inspector);
    }
}
