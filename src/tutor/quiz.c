#include "tutor/quiz.h"

#include "base/memory.h"
#include "tutor/explain.h"
#include "tutor/summary.h"

#include <assert.h>

const char *const quiz_topic_names[] = {"next", "fate", "values", NULL};

static bool is_neighbour_event(const Record *record)
{
    return record->kind == EVENT_OPEN || record->kind == EVENT_IMPROVE ||
           record->kind == EVENT_REOPEN || record->kind == EVENT_SKIP;
}

/* One neighbour of each step is asked about: a rare event if there is one, or else in turn. */
static const Record *chosen_neighbour(const Quiz *quiz, const History *history)
{
    const Record *first = history_step_start(history) + 1;
    const Record *end = first;
    const bool asks_fate = (quiz->topics & TOPIC_FATE) != 0;
    unsigned count = 0;
    for (; end < history->records + history->count && is_neighbour_event(end); end++) {
        if (asks_fate && (end->kind == EVENT_IMPROVE || end->kind == EVENT_REOPEN)) {
            return end;
        }
        count += asks_fate || end->kind == EVENT_OPEN;
    }
    unsigned turn = count > 0 ? first->step % count : 0;
    for (const Record *record = first; record < end; record++) {
        if ((asks_fate || record->kind == EVENT_OPEN) && turn-- == 0) {
            return record;
        }
    }
    return NULL;
}

static Question question_about(const Quiz *quiz, const History *history, const Record *next)
{
    if (next->kind == EVENT_EXPAND) {
        return (quiz->topics & TOPIC_NEXT) != 0 ? ASK_NEXT : ASK_NOTHING;
    }
    if ((quiz->topics & (TOPIC_FATE | TOPIC_VALUES)) == 0 || !is_neighbour_event(next) ||
        next != chosen_neighbour(quiz, history)) {
        return ASK_NOTHING;
    }
    if (next->kind == EVENT_OPEN && (quiz->topics & TOPIC_VALUES) != 0 &&
        ((quiz->topics & TOPIC_FATE) == 0 || next->step % 3 != 0)) {
        return ASK_G;
    }
    return ASK_FATE;
}

void quiz_ask(Quiz *quiz, History *history)
{
    const bool has_more_parts = quiz->question == ASK_G || quiz->question == ASK_H;
    quiz->is_answered = false;
    if (has_more_parts) {
        quiz->question = quiz->question == ASK_G ? ASK_H : ASK_F;
        return;
    }
    for (const Record *next; (next = history_next(history)) != NULL;) {
        quiz->question = question_about(quiz, history, next);
        if (quiz->question != ASK_NOTHING) {
            return;
        }
        history_seek(history, history->position + 1);
    }
    quiz_stop(quiz);
}

NodeId quiz_subject(const Quiz *quiz, const History *history)
{
    const bool is_pending = quiz->question == ASK_G || quiz->question == ASK_H;
    return (quiz_is_waiting(quiz) && quiz->question != ASK_NEXT) || is_pending
               ? history_next(history)->node
               : NO_NODE;
}

static void ask_for_h(const Scene *scene, const History *history, const Record *next, Buffer *out)
{
    const PlaceName name = scene_name(scene, next->node);
    const NodeId goal = scene_nearest_goal(scene, &history->rules, next->node);
    const LandmarkBound best = prepared_bound(history->prepared, next->node, goal);
    /* A landmark's costs are not on the screen, and nobody should have to count them all. */
    if (best.h > 0) {
        const char *way = best.is_homeward ? "from" : "to";
        buffer_printf(out,
                      "The best landmark's cost %s %s is %" PRI_COST
                      ", and %s the goal at %s it is %" PRI_COST ". What is the H of %s?",
                      way, name.text, best.tile_cost, way, scene_name(scene, goal).text,
                      best.goal_cost, name.text);
        return;
    }
    buffer_printf(out, "%s has G %s, and the goal is ", name.text,
                  history_cost(history, next->g).text);
    scene_list_goals(scene, out);
    buffer_add(out, history->rules.heuristic == &heuristic_landmarks ? ". No landmark helps" : "");
    buffer_add(out, ". What is its H?");
}

void quiz_describe(const Quiz *quiz, const Scene *scene, const History *history, Buffer *out)
{
    if (quiz->question == ASK_NEXT) {
        buffer_printf(out, "Which %s is taken next? Move the cursor onto it and press Enter.",
                      scene_noun(scene));
        return;
    }
    const Record *next = history_next(history);
    const Record *current = history_step_start(history);
    const PlaceName name = scene_name(scene, next->node);
    if (quiz->question == ASK_H) {
        ask_for_h(scene, history, next, out);
    } else if (quiz->question == ASK_F) {
        buffer_printf(out, "%s has G %s and H %s. What is its F?", name.text,
                      history_cost(history, next->g).text, history_cost(history, next->h).text);
    } else {
        buffer_printf(out, "From %s, which has G %s, the search looks at %s",
                      scene_name(scene, current->node).text, history_cost(history, current->g).text,
                      name.text);
        if (quiz->question == ASK_G) {
            buffer_add(out, ". What G does it get?");
            return;
        }
        const Record *before = history_previous(history, next);
        if (before != NULL) {
            buffer_printf(out, ", which has G %s", history_cost(history, before->g).text);
        }
        buffer_printf(out, ". The step %s %s. What happens to %s?",
                      history->rules.algorithm->counts_steps ? "counts as" : "costs",
                      history_cost(history, next->offered_g - current->g).text, name.text);
    }
}

int64_t quiz_truth(const Quiz *quiz, const History *history)
{
    const Record *next = history_next(history);
    const int64_t truths[] = {[ASK_NEXT] = next->node,
                              [ASK_FATE] = next->kind,
                              [ASK_G] = next->g,
                              [ASK_H] = next->h,
                              [ASK_F] = history_f(history, next)};
    return truths[quiz->question];
}

/* A node tied on F is right too: only the tie rule, which is a matter of taste, parts them. */
static bool mark_next(const Scene *scene, const History *history, NodeId picked, Buffer *out)
{
    const Record *next = history_next(history);
    const Record *record = history_latest(history, picked);
    const PlaceName name = scene_name(scene, picked);
    const bool is_open = record != NULL && !record->is_closed;
    const Algorithm *algorithm = history->rules.algorithm;
    const bool goes_by_f = algorithm->reason == NULL;
    const bool is_right =
        picked == next->node ||
        (is_open && goes_by_f && history_f(history, record) == history_f(history, next));
    if (is_right && picked != next->node) {
        buffer_printf(out,
                      "%s ties for the lowest %c, so it would do. The tie goes to %s: ", name.text,
                      algorithm_letter(algorithm), scene_name(scene, next->node).text);
    } else {
        if (!is_open) {
            buffer_printf(out, "%s is %s, and only an open %s can be taken. ", name.text,
                          record != NULL                 ? "closed already"
                          : scene_is_wall(scene, picked) ? "a wall"
                                                         : "not seen yet",
                          scene_noun(scene));
        } else if (!is_right && goes_by_f) {
            buffer_printf(out, "%s has %c %s, and something lower is open. ", name.text,
                          algorithm_letter(algorithm),
                          history_cost(history, history_f(history, record)).text);
        }
        buffer_printf(out, "The search takes %s: ", scene_name(scene, next->node).text);
    }
    Listing open = {0};
    history_list_open(history, &open);
    explain_choice(scene, history, &open, out);
    buffer_add(out, ".");
    listing_free(&open);
    return is_right;
}

static void give_reason(const Quiz *quiz, const Scene *scene, const History *history, Buffer *out)
{
    const Record *next = history_next(history);
    const Record *before = history_previous(history, next);
    const Algorithm *algorithm = history->rules.algorithm;
    const Cost from_g = history_step_start(history)->g;
    if (quiz->question == ASK_FATE) {
        buffer_printf(out, "It was %s. ",
                      before == NULL ? "unseen" : (before->is_closed ? "closed" : "open"));
        explain_neighbour(scene, history, next, out);
    } else if (quiz->question == ASK_G && algorithm->counts_steps) {
        buffer_printf(out, "%s counts every step as 1, whatever it costs: %s + 1 = %s.",
                      algorithm->title, history_cost(history, from_g).text,
                      history_cost(history, next->g).text);
    } else if (quiz->question == ASK_G) {
        buffer_printf(out, "G is the parent's G plus the cost of the step: %s + %s = %s.",
                      history_cost(history, from_g).text,
                      history_cost(history, next->g - from_g).text,
                      history_cost(history, next->g).text);
    } else if (quiz->question == ASK_H) {
        buffer_add(out, "Here ");
        summary_estimate(scene, &history->rules, next->node, out);
        buffer_add(out, ".");
    } else if (algorithm->f_working != NULL) {
        buffer_printf(out, "%s: %s.", algorithm->f_working,
                      history_cost(history, history_f(history, next)).text);
    } else {
        buffer_printf(out, "F is G + H: %s + %s = %s.", history_cost(history, next->g).text,
                      history_cost(history, next->h).text,
                      history_cost(history, history_f(history, next)).text);
    }
}

static void mark(Quiz *quiz, const Scene *scene, const History *history, int64_t answer)
{
    assert(quiz_is_waiting(quiz));
    Buffer *out = &quiz->feedback;
    buffer_truncate(out, 0);
    if (quiz->question == ASK_NEXT) {
        quiz->was_right = mark_next(scene, history, (NodeId)answer, out);
    } else {
        quiz->was_right = answer == quiz_truth(quiz, history);
        give_reason(quiz, scene, history, out);
    }
    quiz->is_answered = true;
}

/* False if this right answer has scored already. A node that waits in a tie stays a right pick. */
static bool take_credit(Quiz *quiz, const History *history, int64_t answer)
{
    const Record *about = quiz->question == ASK_NEXT
                              ? history_arrival(history, history_latest(history, (NodeId)answer))
                              : history_next(history);
    const Credit credit = {quiz->question, (size_t)(about - history->records)};
    for (size_t i = 0; i < quiz->credit_count; i++) {
        if (quiz->credits[i].question == credit.question &&
            quiz->credits[i].event == credit.event) {
            return false;
        }
    }
    quiz->credits = memory_reserve(quiz->credits, &quiz->credit_capacity, quiz->credit_count + 1,
                                   sizeof credit);
    quiz->credits[quiz->credit_count++] = credit;
    return true;
}

static void play_on(const Quiz *quiz, History *history)
{
    if (quiz->question != ASK_G && quiz->question != ASK_H) {
        history_seek(history, history->position + 1);
    }
}

void quiz_answer(Quiz *quiz, const Scene *scene, History *history, int64_t answer)
{
    mark(quiz, scene, history, answer);
    quiz->was_revealed = false;
    if (!quiz->was_right) {
        quiz->asked++;
    } else if (take_credit(quiz, history, answer)) {
        quiz->asked++;
        quiz->right++;
        quiz->fates |= quiz->question == ASK_FATE ? 1U << answer : 0;
    } else {
        buffer_add(&quiz->feedback, " You have scored for that one already.");
    }
    play_on(quiz, history);
}

void quiz_reveal(Quiz *quiz, const Scene *scene, History *history)
{
    mark(quiz, scene, history, quiz_truth(quiz, history));
    quiz->was_revealed = true;
    play_on(quiz, history);
}

int quiz_fate_count(const Quiz *quiz)
{
    int count = 0;
    for (unsigned fates = quiz->fates; fates != 0; fates >>= 1) {
        count += (int)(fates & 1);
    }
    return count;
}

void quiz_forget_answers(Quiz *quiz)
{
    quiz->credit_count = 0;
}

void quiz_stop(Quiz *quiz)
{
    quiz->topics = 0;
    quiz->question = ASK_NOTHING;
    quiz->is_answered = false;
}

void quiz_free(Quiz *quiz)
{
    buffer_free(&quiz->feedback);
    free(quiz->credits);
    *quiz = (Quiz){0};
}
