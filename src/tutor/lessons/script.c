#include "tutor/lessons/script.h"

#include "base/keyword.h"
#include "tutor/lessons/places.h"
#include "tutor/lessons/terms.h"

#include <string.h>

enum { MOST_ANSWERS = 100 };

/* One action of a script, about to be done. */
typedef struct {
    Gauge *gauge;
    Study *study;
    Span value;
    unsigned allowed;
} Request;

static const char *const zoom_names[] = {"large", "medium", "small", NULL};
static const char *const shown_names[] = {"f", "g", "h", "bands", NULL};

bool script_read_flags(const char *const names[], Span list, const char *what, unsigned *flags,
                       Error *error)
{
    for (Span words; span_next_word(&list, &words);) {
        while (words.length > 0) {
            Span name;
            span_split(words, ',', &name, &words);
            int index = 0;
            if (span_is(name, "all")) {
                for (; names[index] != NULL; index++) {
                    *flags |= 1U << index;
                }
            } else if (keyword_parse(names, name, what, &index, error)) {
                *flags |= 1U << index;
            } else {
                return false;
            }
        }
    }
    return true;
}

static bool permits(unsigned allowed, Change change, Error *error)
{
    return (allowed & 1U << change) != 0 ||
           error_set(error, "the learner cannot do that; add '%s' to this page's allow line",
                     change_names[change]);
}

static bool read_count(Span value, int most, int *count, Error *error)
{
    return span_to_int(value, 0, most, count) ||
           error_set(error, "expected a whole number up to %d, not '%.*s'", most,
                     SPAN_SHOWN(value));
}

/* A town's own name comes before a word such as `next`. */
static bool find_place(Request request, Span name, NodeId *node, Error *error)
{
    if (scene_find(&request.study->scene, name, node, error)) {
        return true;
    }
    return place_find(term_subject(request.gauge, 0), name, node, error) &&
           (*node != NO_NODE || error_set(error, "'%.*s' is no place just now", SPAN_SHOWN(name)));
}

static bool do_step(Request request, Error *error)
{
    int step = LAST_STEP;
    if (!span_is(request.value, "end") && !read_count(request.value, HISTORY_LIMIT, &step, error)) {
        return false;
    }
    study_seek(request.study, step);
    return true;
}

static bool do_steps(Request request, Error *error)
{
    int count = 0;
    if (!read_count(request.value, HISTORY_LIMIT, &count, error)) {
        return false;
    }
    while (count-- > 0 && study_move(request.study, 1)) {
    }
    return true;
}

static bool do_events(Request request, Error *error)
{
    int count = 0;
    if (!read_count(request.value, MOST_ANSWERS, &count, error)) {
        return false;
    }
    while (count-- > 0) {
        study_move_finely(request.study, 1);
    }
    return true;
}

static bool do_cursor(Request request, Error *error)
{
    NodeId node = NO_NODE;
    if (!find_place(request, request.value, &node, error)) {
        return false;
    }
    request.study->cursor = node;
    return true;
}

static bool do_wall(Request request, Error *error)
{
    const Scene *scene = &request.study->scene;
    NodeId node = NO_NODE;
    return find_place(request, request.value, &node, error) &&
           permits(request.allowed, CHANGE_WALLS, error) &&
           study_set_tile(request.study, node, scene_is_wall(scene, node) ? 1 : GRID_WALL, error);
}

static bool do_tile(Request request, Error *error)
{
    const Scene *scene = &request.study->scene;
    Span place;
    Span cost_text;
    int cost = 0;
    NodeId node = NO_NODE;
    if (!span_split(request.value, ':', &place, &cost_text) ||
        !span_to_int(cost_text, 1, 9, &cost)) {
        return error_set(error, "write a tile and a cost from 1 to 9, like tile=2,3:5");
    }
    return find_place(request, place, &node, error) &&
           permits(request.allowed, scene_is_wall(scene, node) ? CHANGE_WALLS : CHANGE_TERRAIN,
                   error) &&
           study_set_tile(request.study, node, cost, error);
}

static bool move_end(Request request, Change which, Error *error)
{
    NodeId node = NO_NODE;
    return find_place(request, request.value, &node, error) &&
           permits(request.allowed, which, error) &&
           study_set_end(request.study, which, node, error);
}

static bool do_start(Request request, Error *error)
{
    return move_end(request, CHANGE_START, error);
}

static bool do_goal(Request request, Error *error)
{
    /* Like --to, it names the only goal. */
    request.study->scene.others.count = 0;
    return move_end(request, CHANGE_GOAL, error);
}

static bool do_landmark(Request request, Error *error)
{
    NodeId node = NO_NODE;
    /* As when the page opens, the last side is the one in focus. */
    request.study->focus = request.study->sides - 1;
    return find_place(request, request.value, &node, error) &&
           permits(request.allowed, CHANGE_LANDMARKS, error) &&
           study_toggle_landmark(request.study, node, error);
}

static bool do_most_landmarks(Request request, Error *error)
{
    return span_to_int(request.value, 1, MOST_LANDMARKS, &request.study->most_landmarks) ||
           error_set(error, "most-landmarks is from 1 to %d, not '%.*s'", MOST_LANDMARKS,
                     SPAN_SHOWN(request.value));
}

static bool do_zoom(Request request, Error *error)
{
    int zoom = (int)request.study->zoom;
    const bool is_good = keyword_parse(zoom_names, request.value, "zoom", &zoom, error);
    request.study->zoom = (Zoom)zoom;
    return is_good;
}

static bool do_show(Request request, Error *error)
{
    int shown = (int)request.study->shown;
    const bool is_good = keyword_parse(shown_names, request.value, "value to show", &shown, error);
    request.study->shown = (ShownValue)shown;
    return is_good;
}

static bool do_predict(Request request, Error *error)
{
    if (!study_can_predict(request.study)) {
        return error_set(error, "a search with a fault cannot be predicted");
    }
    unsigned topics = 0;
    const bool is_good =
        script_read_flags(quiz_topic_names, request.value, "kind of question", &topics, error);
    study_predict(request.study, topics);
    return is_good;
}

static bool do_answer(Request request, Error *error)
{
    Quiz *quiz = &request.study->quiz;
    History *history = &request.study->histories[0];
    int count = 0;
    if (!read_count(request.value, MOST_ANSWERS, &count, error)) {
        return false;
    }
    while (count-- > 0) {
        if (quiz->is_answered) {
            quiz_ask(quiz, history);
        }
        if (!quiz_is_waiting(quiz)) {
            return error_set(error, "there is no question left to answer");
        }
        quiz_answer(quiz, &request.study->scene, history, quiz_truth(quiz, history));
    }
    return true;
}

static bool set_fault(Request request, int side, Error *error)
{
    const Fault *fault = NULL;
    if (request.allowed != ALL_CHANGES) {
        return error_set(error, "the learner cannot change the fault; put it on a set line");
    }
    if (!fault_parse(request.value, &fault, error)) {
        return false;
    }
    study_set_fault(request.study, side, fault);
    return true;
}

static bool do_fault(Request request, Error *error)
{
    return set_fault(request, 0, error);
}

static bool do_versus_fault(Request request, Error *error)
{
    return set_fault(request, 1, error);
}

static bool do_hide(Request request, Error *error)
{
    unsigned hidden = 0;
    const bool is_good =
        span_is(request.value, "none") ||
        script_read_flags(hideable_names, request.value, "thing to hide", &hidden, error);
    study_hide(request.study, hidden);
    return is_good;
}

static bool do_offer(Request request, Error *error)
{
    return study_offer(request.study, request.value, error);
}

static const struct {
    const char *name;
    bool (*run)(Request request, Error *error);
} actions[] = {{"step", do_step},         {"events", do_events},
               {"cursor", do_cursor},     {"wall", do_wall},
               {"tile", do_tile},         {"start", do_start},
               {"goal", do_goal},         {"zoom", do_zoom},
               {"show", do_show},         {"predict", do_predict},
               {"answer", do_answer},     {"steps", do_steps},
               {"fault", do_fault},       {"versus.fault", do_versus_fault},
               {"hide", do_hide},         {"offer", do_offer},
               {"landmark", do_landmark}, {"most-landmarks", do_most_landmarks}};

static bool set_option(Study *study, Span name, Span value, unsigned allowed, Error *error)
{
    const int side = span_starts_with(name, "versus.");
    name = span_skip(name, side == 1 ? strlen("versus.") : 0);
    SearchOptions options = study->options[side < study->sides ? side : 0];
    if (!options_set(&options, name, value, error)) {
        return false;
    }
    const int change = keyword_find(change_names, name);
    if (!permits(allowed, change >= 0 ? (Change)change : CHANGE_MOVES, error)) {
        return false;
    }
    study_set_options(study, side, &options);
    return study_is_prepared(study, side, error);
}

bool script_run(Gauge *gauge, Span script, unsigned allowed, Error *error)
{
    Study *study = gauge->study;
    for (Span name, value; span_next_setting(&script, &name, &value);) {
        if (value.length == 0) {
            return error_set(error, "'%.*s' needs the form action=value, like step=3",
                             SPAN_SHOWN(name));
        }
        const Names names = NAMES_OF(actions);
        const int action = keyword_find(names.at, name);
        if (action >= 0 && !actions[action].run((Request){gauge, study, value, allowed}, error)) {
            return false;
        }
        if (action < 0 && !set_option(study, name, value, allowed, error)) {
            const char *likely = keyword_suggest(names.at, name);
            return likely != NULL && error_set(error, "unknown action '%.*s'; did you mean '%s'?",
                                               SPAN_SHOWN(name), likely);
        }
    }
    return true;
}
