#include "ui/inspector/state.h"

#include "base/memory.h"
#include "ui/map/map.h"
#include "ui/roads/diagram.h"
#include "ui/roads/table.h"
#include "ui/widgets/key_names.h"

enum { MOST_FRAMES_PER_SECOND = 20 };

static void advance(Inspector *inspector, int steps)
{
    Study *study = inspector->study;
    if (study_move(study, 1) && steps > 1) {
        study_seek(study, study_step(study) + min_int(steps - 1, HISTORY_LIMIT * 2));
    }
}

static void begin_quiz(Inspector *inspector)
{
    quiz_forget_answers(&inspector->study->quiz);
    study_predict(inspector->study, TOPIC_ALL);
}

static void end_quiz(Inspector *inspector, App *app)
{
    const Quiz *quiz = &inspector->study->quiz;
    app_notify(app, "The search is over. You got %d of %d right. Press %s to go again.",
               quiz->right, quiz->asked, key_phrase(app, KEYS_INSPECTOR, "{p}").text);
}

const InspectorOps inspector_usual_ops = {advance, begin_quiz, end_quiz};

Inspector inspector_new(void)
{
    return (Inspector){.allowed = ALL_CHANGES, .speed = FIRST_SPEED};
}

void inspector_attach(Inspector *inspector, Study *study, const InspectorOps *ops)
{
    inspector->study = study;
    inspector->bands = (Bands){0};
    inspector->ops = ops;
    inspector->is_pointing = false;
    inspector->dragged = NO_NODE;
    inspector->true_cost.node = NO_NODE;
    buffer_truncate(&inspector->answer, 0);
}

void inspector_free(Inspector *inspector)
{
    buffer_free(&inspector->answer);
    atlas_free(&inspector->atlas);
    free(inspector->true_cost.of_all);
}

static Situation quiz_situation(const Quiz *quiz)
{
    if (quiz->is_answered) {
        return IS_PREDICTING | CAN_ASK_AGAIN;
    }
    return IS_PREDICTING | bit_if(quiz->question == ASK_NEXT, ASKS_PLACE | CAN_POINT) |
           bit_if(quiz->question == ASK_FATE, ASKS_FATE) |
           bit_if(question_wants_number(quiz->question), ASKS_NUMBER);
}

static Situation free_situation(const Inspector *inspector)
{
    const Situation for_tiles = 1U << CHANGE_WALLS | 1U << CHANGE_TERRAIN | 1U << CHANGE_MOVES |
                                1U << CHANGE_CUT_CORNERS | 1U << CHANGE_GRAPH |
                                1U << CHANGE_LANDMARKS;
    const Situation allowed = inspector->allowed &
                              ~bit_if(scene_has_roads(&inspector->study->scene), for_tiles) &
                              ~bit_if(!study_can_predict(inspector->study), 1U << CHANGE_PREDICT);
    return allowed | CAN_STEP | CAN_POINT |
           bit_if(inspector->study->sides > 1 && allowed != 0, CAN_SWAP_SIDES) |
           bit_if((allowed & ~(1U << CHANGE_PREDICT)) != 0, CAN_UNDO);
}

Situation inspector_situation(const void *self)
{
    const Inspector *inspector = self;
    const Study *study = inspector->study;
    const bool has_roads = scene_has_roads(&study->scene);
    const Situation mode =
        study->quiz.question != ASK_NOTHING ? quiz_situation(&study->quiz) : free_situation(self);
    const Situation look = !has_roads                   ? HAS_TILES
                           : inspector->layout.is_table ? SHOWS_TABLE
                                                        : SHOWS_DIAGRAM;
    return mode | look | bit_if(study->sides == 1, HAS_ONE_SIDE);
}

int inspector_steps_per_second(const Inspector *inspector)
{
    static const int speeds[SPEED_COUNT] = {1, 2, 4, 10, 20, 100, 1000, 10000};
    return speeds[inspector->speed];
}

void inspector_advance(Inspector *inspector, int steps)
{
    inspector->ops->advance(inspector, steps);
    inspector->is_running &= study_step(inspector->study) < study_last_step(inspector->study);
}

int inspector_interval(const void *self)
{
    const Inspector *inspector = self;
    const int frames = min_int(inspector_steps_per_second(inspector), MOST_FRAMES_PER_SECOND);
    return inspector->is_running ? MILLI / frames : 0;
}

bool inspector_tick(void *self, App *app)
{
    (void)app;
    inspector_advance(self, max_int(inspector_steps_per_second(self) / MOST_FRAMES_PER_SECOND, 1));
    return true;
}

void inspector_pause(void *self)
{
    ((Inspector *)self)->is_running = false;
}

Picture inspector_picture(const Inspector *inspector, int side)
{
    const Study *study = inspector->study;
    const History *history = &study->histories[side];
    const Zoom zoom = scene_has_roads(&study->scene) ? ZOOM_LARGE : inspector->layout.zoom;
    Picture picture =
        map_of_search((SearchLayer){&study->scene, history, zoom, study->shown, NULL});
    if (scene_has_roads(&study->scene)) {
        picture.style = inspector->layout.is_table ? &table_style : &diagram_style;
        picture.atlas = &inspector->atlas;
    } else if (study->shown == SHOW_BANDS) {
        picture.bands = &inspector->bands;
    }
    picture.game = inspector->game;
    picture.moment = inspector->moment;
    /* At the smallest zoom a frozen game is its own board, with whatever numbers fit on it. */
    if (inspector->game != NULL && zoom == ZOOM_SMALL && study->sides == 1 &&
        picture.bands == NULL && history->prepared == NULL && !study_map_is_changed(study)) {
        picture.level = inspector->game->level;
        picture.search.zoom = ZOOM_LARGE;
    }
    if (inspector->is_pointing || quiz_is_picking(&study->quiz)) {
        picture.cursor = study->cursor;
    }
    picture.subject =
        inspector->is_asking ? inspector->subjects[0] : quiz_subject(&study->quiz, history);
    if (inspector->is_asking && picture.cursor == NO_NODE) {
        picture.cursor = inspector->subjects[1];
    }
    return picture;
}

bool inspector_hides_order(const Inspector *inspector)
{
    return inspector->is_asking || quiz_is_picking(&inspector->study->quiz);
}

NodeId inspector_focus(const History *history)
{
    if (history_traced(history) > 0) {
        return history->path.nodes[history->path.length - 1 - history_traced(history)];
    }
    const Record *start = history_step_start(history);
    return start->node != NO_NODE ? start->node : history->records[0].node;
}
