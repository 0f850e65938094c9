#include "tutor/lessons/script.h"

#include "base/keyword.h"

#include <string.h>

enum { MOST_ANSWERS = 100 };

typedef enum {
    DO_STEP,
    DO_EVENTS,
    DO_CURSOR,
    DO_WALL,
    DO_TILE,
    DO_START,
    DO_GOAL,
    DO_ZOOM,
    DO_SHOW,
    DO_PREDICT,
    DO_ANSWER,
} Action;

static const char *const action_names[] = {"step", "events", "cursor", "wall",    "tile",   "start",
                                           "goal", "zoom",   "show",   "predict", "answer", NULL};
static const char *const zoom_names[] = {"large", "medium", "small", NULL};
static const char *const shown_names[] = {"f", "g", "h", NULL};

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

static bool permits(unsigned allowed, int change, Error *error)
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

static bool answer_rightly(Study *study, int count, Error *error)
{
    Quiz *quiz = &study->quiz;
    History *history = &study->histories[0];
    for (int i = 0; i < count; i++) {
        if (quiz->is_answered) {
            quiz_ask(quiz, history);
        }
        if (!quiz_is_waiting(quiz)) {
            return error_set(error, "there is no question left to answer");
        }
        quiz_answer(quiz, &study->scene, history, quiz_truth(quiz, history));
    }
    return true;
}

static bool act_on_place(Study *study, Action action, Span value, unsigned allowed, Error *error)
{
    Span place = value;
    Span cost_text = span_of("");
    int cost = 0;
    NodeId node = NO_NODE;
    if (action == DO_TILE &&
        (!span_split(value, ':', &place, &cost_text) || !span_to_int(cost_text, 1, 9, &cost))) {
        return error_set(error, "write a tile and a cost from 1 to 9, like tile=2,3:5");
    }
    if (!scene_find(&study->scene, place, &node, error)) {
        return false;
    }
    if (action == DO_CURSOR) {
        study->cursor = node;
        return true;
    }
    if (action == DO_START || action == DO_GOAL) {
        const Change which = action == DO_START ? CHANGE_START : CHANGE_GOAL;
        return permits(allowed, (int)which, error) && study_set_end(study, which, node, error);
    }
    const bool is_wall = scene_is_wall(&study->scene, node);
    return permits(allowed, action == DO_WALL || is_wall ? CHANGE_WALLS : CHANGE_TERRAIN, error) &&
           study_set_tile(study, node, action == DO_WALL && is_wall ? 1 : cost, error);
}

static bool act(Study *study, Action action, Span value, unsigned allowed, Error *error)
{
    int number = LAST_STEP;
    unsigned topics = 0;
    bool is_good = true;
    switch (action) {
    case DO_STEP:
        is_good = span_is(value, "end") || read_count(value, HISTORY_LIMIT, &number, error);
        study_seek(study, is_good ? number : 0);
        return is_good;
    case DO_EVENTS:
        is_good = read_count(value, MOST_ANSWERS, &number, error);
        for (int i = 0; is_good && i < number; i++) {
            study_move_finely(study, 1);
        }
        return is_good;
    case DO_ZOOM:
        is_good = keyword_parse(zoom_names, value, "zoom", &number, error);
        study->zoom = is_good ? (Zoom)number : study->zoom;
        return is_good;
    case DO_SHOW:
        is_good = keyword_parse(shown_names, value, "value to show", &number, error);
        study->shown = is_good ? (ShownValue)number : study->shown;
        return is_good;
    case DO_PREDICT:
        is_good = script_read_flags(quiz_topic_names, value, "kind of question", &topics, error);
        study_predict(study, topics);
        return is_good;
    case DO_ANSWER:
        return read_count(value, MOST_ANSWERS, &number, error) &&
               answer_rightly(study, number, error);
    default:
        return act_on_place(study, action, value, allowed, error);
    }
}

static bool set_option(Study *study, Span name, Span value, unsigned allowed, Error *error)
{
    const int side = span_starts_with(name, "versus.");
    name = span_skip(name, side == 1 ? strlen("versus.") : 0);
    SearchOptions options = study->options[side < study->sides ? side : 0];
    if (!options_set(&options, name, value, error)) {
        return false;
    }
    const int change = keyword_find(change_names, name);
    if (!permits(allowed, change >= 0 ? change : CHANGE_MOVES, error)) {
        return false;
    }
    study_set_options(study, side, &options);
    return true;
}

bool script_run(Study *study, Span script, unsigned allowed, Error *error)
{
    for (Span name, value; span_next_setting(&script, &name, &value);) {
        if (value.length == 0) {
            return error_set(error, "'%.*s' needs the form action=value, like step=3",
                             SPAN_SHOWN(name));
        }
        const int action = keyword_find(action_names, name);
        const char *likely = keyword_suggest(action_names, name);
        if (action >= 0 ? !act(study, (Action)action, value, allowed, error)
                        : !set_option(study, name, value, allowed, error)) {
            return action < 0 && likely != NULL &&
                   error_set(error, "unknown action '%.*s'; did you mean '%s'?", SPAN_SHOWN(name),
                             likely);
        }
    }
    return true;
}
