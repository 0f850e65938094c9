#include "tutor/suspect.h"

void suspect_take(const Scene *scene, const History *history, Buffer *out)
{
    const Record *taken = history_step_start(history);
    buffer_printf(out, "Took %s, with F %s and G %s.", scene_name(scene, taken->node).text,
                  history_cost(history, history_f(history, taken)).text,
                  history_cost(history, taken->g).text);
}

void suspect_result(const Scene *scene, const History *history, Buffer *out)
{
    if (history->status == SEARCH_FOUND) {
        buffer_printf(out, "Its path costs %s.", scene_cost(scene, history->path.cost).text);
    } else {
        buffer_add(out, history->status == SEARCH_EXHAUSTED ? "It found no path."
                                                            : "No more of it is recorded.");
    }
}

/* `cost` is what the map asks for the step, whatever the search added. */
static void tell_offer(const Scene *scene, const History *history, const Record *record, Cost cost,
                       bool is_brief, Buffer *out)
{
    static const char *const verbs[] = {[EVENT_OPEN] = "Opened",
                                        [EVENT_IMPROVE] = "Changed",
                                        [EVENT_REOPEN] = "Reopened",
                                        [EVENT_SKIP] = "Skipped"};
    const Decimal offer = history_cost(history, record->offered_g);
    const Record *before = history_previous(history, record);
    if (is_brief && record[-1].kind == record->kind) {
        buffer_truncate(out, out->length - 1); /* the full stop, since one verb does for both */
        buffer_printf(out, "; %s", scene_name(scene, record->node).text);
    } else {
        buffer_printf(out, " %s %s", verbs[record->kind], scene_name(scene, record->node).text);
    }
    if (!is_brief) {
        buffer_printf(out, " (cost %s)", history_cost(history, cost).text);
    }
    if (record->kind == EVENT_OPEN) {
        buffer_printf(out, ": G %s.", offer.text);
    } else if (record->kind == EVENT_SKIP) {
        buffer_printf(out, ": %sG %s, has %s.", is_brief ? "" : "offered ", offer.text,
                      history_cost(history, record->g).text);
    } else {
        buffer_printf(out, ": G %s, was %s, parent %s.", offer.text,
                      history_cost(history, before->g).text,
                      scene_name(scene, record->parent).text);
    }
}

void suspect_step(const Scene *scene, const History *history, bool is_brief, Buffer *out)
{
    const Record *start = history_step_start(history);
    const Record *last = history_last(history);
    if (history_traced(history) > 0) {
        const size_t index = history->path.length - history_traced(history);
        buffer_printf(out, "It follows the parents back, from %s to %s. ",
                      scene_name(scene, history->path.nodes[index]).text,
                      scene_name(scene, history->path.nodes[index - 1]).text);
    } else if (start->kind == EVENT_EXHAUSTED) {
        buffer_add(out, "Its open list is empty. ");
    } else {
        GridWorld world;
        const Graph graph = scene_query(scene, &history->rules, &world).graph;
        Edge room[EDGE_ROOM];
        const Edges edges = graph.neighbours(graph.world, start->node, room);
        suspect_take(scene, history, out);
        for (const Record *record = start + 1; record <= last; record++) {
            if (record->kind == EVENT_FOUND) {
                buffer_printf(out, " %s is %s goal. It stopped.",
                              scene_name(scene, record->node).text,
                              scene->others.count > 0 ? "a" : "the");
            } else {
                tell_offer(scene, history, record, edges.at[record - start - 1].cost, is_brief,
                           out);
            }
        }
        return;
    }
    suspect_result(scene, history, out);
}

void suspect_place(const Scene *scene, const History *history, NodeId node, Buffer *out)
{
    const Record *record = history_latest(history, node);
    buffer_printf(out, "%s is %s, with G %s, H %s and F %s.", scene_name(scene, node).text,
                  record->is_closed ? "closed" : "open", history_cost(history, record->g).text,
                  history_cost(history, record->h).text,
                  history_cost(history, history_f(history, record)).text);
    if (record->parent != NO_NODE) {
        buffer_printf(out, " Its parent is %s.", scene_name(scene, record->parent).text);
    }
    if (!scene_has_roads(scene) && scene->grid.costs[node] > 1) {
        buffer_printf(out, " It is terrain of cost %d.", scene->grid.costs[node]);
    }
}

void suspect_working(const Scene *scene, const History *history, Buffer *out)
{
    const WrongStep *wrong = &history->wrong;
    const char *title = history->rules.algorithm->title;
    if (wrong->kind == WRONG_NOTHING) {
        buffer_printf(out, "%s could have made every one of these steps.", title);
        return;
    }
    const PlaceName name = scene_name(scene, wrong->event.node);
    const PlaceName other = scene_name(scene, wrong->other);
    const Decimal offer = history_cost(history, wrong->event.offered_g);
    const Decimal had = history_cost(history, wrong->had);
    const Decimal due = history_cost(history, wrong->due);
    buffer_printf(out, "In step %" PRIu64 ", ", wrong->event.step);
    if (wrong->kind == WRONG_TAKE) {
        buffer_printf(out, "it took %s with F %s, while %s was open with F %s. ", name.text,
                      had.text, other.text, due.text);
        buffer_printf(out, "%s takes the lowest F.", title);
    } else if (wrong->kind == WRONG_OFFER) {
        buffer_printf(out, "%s was offered G %s. %s would have offered %s+%s = %s: ", name.text,
                      offer.text, title, had.text,
                      history_cost(history, wrong->due - wrong->had).text, due.text);
        buffer_printf(out, "the G of %s, plus the cost of the move.", other.text);
    } else if (wrong->kind == WRONG_PARENT) {
        buffer_printf(out, "%s got G %s by way of %s, but kept %s as its parent. ", name.text,
                      offer.text, other.text, scene_name(scene, wrong->event.parent).text);
        buffer_printf(out, "%s changes both.", title);
    } else if (wrong->kind == WRONG_STOP) {
        buffer_printf(out, "it stopped when %s had only been opened. ", name.text);
        buffer_printf(out, "%s goes on until it takes the goal.", title);
    } else {
        const char *lowered = wrong->was_closed ? "reopened" : "improved";
        buffer_printf(out, "%s was %s with G %s and was offered G %s. %s would have %s it.",
                      name.text, wrong->was_closed ? "closed" : "open", had.text, offer.text, title,
                      wrong->kind == WRONG_SKIP ? lowered : "skipped");
    }
}
