#include "tutor/explain.h"

#include "tutor/summary.h"
#include "tutor/suspect.h"

enum { MOST_EVENTS_TOLD = 6 };

static const char *const verbs[] = {[EVENT_OPEN] = "Opened",
                                    [EVENT_IMPROVE] = "Improved",
                                    [EVENT_REOPEN] = "Reopened",
                                    [EVENT_SKIP] = "Skipped"};

void explain_choice(const Scene *scene, const History *history, const Listing *open, Buffer *out)
{
    const Entry *first = &open->entries[0];
    size_t same_f = 0;
    size_t same_h = 0;
    for (; same_f < open->count && open->entries[same_f].rank.f == first->rank.f; same_f++) {
        same_h += open->entries[same_f].rank.by_h == first->rank.by_h;
    }
    const Algorithm *algorithm = history->rules.algorithm;
    const TieRule *ties = history->rules.ties;
    const char letter = algorithm_letter(algorithm);
    const char *age =
        ties->goes_by_name ? "first by name" : (ties->takes_newest ? "newest" : "oldest");
    if (open->count == 1) {
        buffer_printf(out, "it is the only open %s", scene_noun(scene));
        return;
    }
    if (algorithm->reason != NULL) {
        buffer_add(out, algorithm->reason);
        return;
    }
    if (same_f == 1) {
        buffer_printf(out, "its %c, %s, is the lowest", letter,
                      history_cost(history, first->rank.f).text);
        return;
    }
    if (history_hides(history, HIDE_TIES)) {
        buffer_printf(out, "it is one of %zu with the lowest %c, %s", same_f, letter,
                      history_cost(history, first->rank.f).text);
        return;
    }
    buffer_printf(out, "of %zu tied at %c %s, it ", same_f, letter,
                  history_cost(history, first->rank.f).text);
    const char *extreme = ties->h_order > 0 ? "lowest" : "highest";
    if (same_h == same_f) {
        buffer_printf(out, "is the %s", age);
    } else if (same_h == 1) {
        buffer_printf(out, "has the %s H, %s", extreme,
                      history_cost(history, first->record->h).text);
    } else {
        buffer_printf(out, "is the %s with the %s H, %s", age, extreme,
                      history_cost(history, first->record->h).text);
    }
}

/* The expansion that a neighbour's event belongs to. */
static const Record *expansion_of(const Record *record)
{
    while (record->kind != EVENT_EXPAND) {
        record--;
    }
    return record;
}

static void mention_h(const History *history, const Record *record, Buffer *out)
{
    if (history->rules.algorithm->uses_h) {
        buffer_printf(out, ", H %s", history_cost(history, record->h).text);
    }
}

void explain_neighbour(const Scene *scene, const History *history, const Record *record,
                       Buffer *out)
{
    const Cost from_g = expansion_of(record)->g;
    buffer_printf(out, "%s %s: G %s+%s = %s", verbs[record->kind],
                  scene_name(scene, record->node).text, history_cost(history, from_g).text,
                  history_cost(history, record->offered_g - from_g).text,
                  history_cost(history, record->offered_g).text);
    if (record->kind == EVENT_OPEN) {
        mention_h(history, record, out);
        buffer_add(out, ".");
    } else if (record->kind != EVENT_SKIP) {
        buffer_printf(out, " beats its %s, so its parent is now %s.",
                      history_cost(history, history_previous(history, record)->g).text,
                      scene_name(scene, record->parent).text);
    } else if (record->offered_g < record->g) {
        buffer_printf(out, " beats its %s, but it is closed and reopening is off.",
                      history_cost(history, record->g).text);
    } else {
        buffer_printf(out, " is no better than its %s.", history_cost(history, record->g).text);
    }
}

static void list_briefly(const Scene *scene, const History *history, const Record *record,
                         Buffer *out)
{
    buffer_printf(out, " %s (G %s", scene_name(scene, record->node).text,
                  history_cost(history, record->offered_g).text);
    if (record->kind == EVENT_OPEN) {
        mention_h(history, record, out);
        buffer_add(out, ")");
    } else if (record->kind == EVENT_SKIP) {
        buffer_printf(out, ", has %s%s)", history_cost(history, record->g).text,
                      record->offered_g < record->g ? ", closed" : "");
    } else {
        buffer_printf(out, ", was %s)",
                      history_cost(history, history_previous(history, record)->g).text);
    }
}

static void group_neighbours(const Scene *scene, const History *history, Wording wording,
                             Buffer *out)
{
    static const EventKind order[] = {EVENT_OPEN, EVENT_IMPROVE, EVENT_REOPEN, EVENT_SKIP};
    const Record *last = history_last(history);
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        int count = 0;
        for (const Record *record = history_step_start(history) + 1; record <= last; record++) {
            if (record->kind != order[i]) {
                continue;
            }
            if (count++ == 0) {
                buffer_printf(out, " %s", verbs[order[i]]);
            } else if (wording == WORDING_SHORT) {
                buffer_add(out, ",");
            }
            if (wording == WORDING_SHORT) {
                list_briefly(scene, history, record, out);
            }
        }
        if (count > 0 && wording == WORDING_SHORTEST) {
            buffer_printf(out, " %d", count);
        }
        buffer_add(out, count > 0 ? "." : "");
    }
    if (wording == WORDING_SHORTEST) {
        buffer_add(out, " The last: ");
        explain_neighbour(scene, history, last, out);
    }
}

void explain_take(const Scene *scene, const History *history, Buffer *out)
{
    const Record *start = history_step_start(history);
    if (start->kind != EVENT_EXPAND) {
        buffer_printf(out, "Only the start, %s, is open.", scene_name(scene, scene->start).text);
        return;
    }
    Listing candidates = {.wanted = 2};
    history_list_candidates(history, &candidates);
    buffer_printf(out, "Took %s: ", scene_name(scene, start->node).text);
    explain_choice(scene, history, &candidates, out);
    buffer_add(out, ".");
    listing_free(&candidates);
}

static void explain_expansion(const Scene *scene, const History *history, Wording wording,
                              Buffer *out)
{
    const Record *start = history_step_start(history);
    const Record *last = history_last(history);
    explain_take(scene, history, out);
    if (last->kind == EVENT_FOUND) {
        buffer_add(out, scene->others.count > 0 ? " It is a goal, so the search stops. "
                                                : " It is the goal, so the search stops. ");
        summary_result(scene, history, out);
    } else if (last == start) {
        buffer_add(out, history_step_is_complete(history) ? " No step leads on from it."
                                                          : " It moves to the closed list.");
    } else if (wording != WORDING_FULL) {
        group_neighbours(scene, history, wording, out);
    } else {
        for (const Record *record = start + 1; record <= last; record++) {
            buffer_add(out, " ");
            explain_neighbour(scene, history, record, out);
        }
    }
}

static void explain_tracing(const Scene *scene, const History *history, Buffer *out)
{
    const size_t index = history->path.length - history_traced(history);
    buffer_printf(out, "Tracing the path back: the parent of %s is %s",
                  scene_name(scene, history->path.nodes[index]).text,
                  scene_name(scene, history->path.nodes[index - 1]).text);
    buffer_add(out, index == 1 ? ", the start. " : ".");
    if (index == 1) {
        summary_result(scene, history, out);
    }
}

void explain_step(const Scene *scene, const History *history, Wording wording, Buffer *out)
{
    const Record *last = history_last(history);
    if (history->fault != NULL && last->step > 0) {
        suspect_step(scene, history, wording != WORDING_FULL, out);
    } else if (history_traced(history) > 0) {
        explain_tracing(scene, history, out);
    } else if (last->step == 0) {
        buffer_printf(out, "The start, %s, goes on the open list with G 0",
                      scene_name(scene, last->node).text);
        if (!history_hides(history, HIDE_H)) {
            buffer_printf(out, ", H %s", history_cost(history, last->h).text);
        }
        if (!history_hides(history, HIDE_F)) {
            buffer_printf(out, " and F %s", history_cost(history, history_f(history, last)).text);
        }
        buffer_add(out, ". The goal is ");
        scene_list_goals(scene, out);
        buffer_add(out, ".");
        scene_note_estimates(scene, &history->rules, " ", out);
        if (history->rules.goes_by_corners) {
            buffer_add(out, " The only other places are the corners of walls.");
        }
    } else if (last->kind == EVENT_EXHAUSTED) {
        buffer_add(out, "The open list is empty, and the goal was never taken from it. ");
        summary_result(scene, history, out);
    } else if (history->status == SEARCH_RUNNING && history_is_finished(history)) {
        summary_result(scene, history, out);
    } else {
        explain_expansion(scene, history, wording, out);
    }
}

static void explain_events(const Scene *scene, const History *history, NodeId node, Buffer *out)
{
    const Record *told[MOST_EVENTS_TOLD];
    int count = 0;
    int skips = 0;
    for (const Record *record = history_latest(history, node);
         record != NULL && count < MOST_EVENTS_TOLD; record = history_previous(history, record)) {
        skips += record->kind == EVENT_SKIP;
        if (record->kind != EVENT_SKIP && record->kind != EVENT_FOUND) {
            told[count++] = record;
        }
    }
    buffer_add(out, count == 0 ? " Not seen so far." : "");
    while (count-- > 0) {
        const Record *record = told[count];
        if (record->kind == EVENT_EXPAND) {
            buffer_printf(out, " Closed at step %u.", record->step);
            continue;
        }
        buffer_printf(out, " %s at step %u with G %s", verbs[record->kind], record->step,
                      history_cost(history, record->g).text);
        if (record->parent != NO_NODE) {
            buffer_printf(out, " from %s", scene_name(scene, record->parent).text);
        }
        buffer_add(out, ".");
    }
    if (skips > 0) {
        buffer_printf(out, " Skipped %d time%s.", skips, plural(skips));
    }
}

void explain_place(const Scene *scene, const History *history, NodeId node, Cost true_cost,
                   Buffer *out)
{
    buffer_add(out, scene_name(scene, node).text);
    if (scene_is_wall(scene, node)) {
        buffer_add(out, " is a wall. The search never looks at it.");
        return;
    }
    if (!scene_has_roads(scene) && scene->grid.costs[node] > 1) {
        buffer_printf(out, ", terrain of cost %d", scene->grid.costs[node]);
    }
    if (prepared_is_landmark(history->prepared, node)) {
        buffer_add(out, ", a landmark");
    }
    if (history->rules.goes_by_corners && !prepared_is_place(history->prepared, node)) {
        buffer_add(out, " is no corner, so the search never stops there.");
        return;
    }
    if (history_hides(history, HIDE_H)) {
        buffer_add(out, ":");
        explain_events(scene, history, node, out);
        return;
    }
    const Cost h = scene_estimate(scene, &history->rules, node);
    buffer_printf(out, ": H is %s", history_cost(history, h).text);
    if (true_cost == NO_COST) {
        buffer_add(out, ", but no path leads from here to the goal.");
    } else {
        buffer_printf(out, " and the true cost left is %s%s", history_cost(history, true_cost).text,
                      h > true_cost ? ", so H OVERESTIMATES here." : ".");
    }
    if (history->rules.heuristic == &heuristic_landmarks) {
        buffer_add(out, " Working: ");
        summary_estimate(scene, &history->rules, node, out);
        buffer_add(out, ".");
        return;
    }
    explain_events(scene, history, node, out);
}
