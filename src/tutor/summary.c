#include "tutor/summary.h"

static const char *heuristic_title(const Scene *scene, const Heuristic *heuristic)
{
    if (!scene_has_roads(scene) || heuristic == &heuristic_zero) {
        return heuristic->title;
    }
    const RoadMap *map = scene->roads.map;
    if (map->has_estimates) {
        return "H as given";
    }
    return map->towns[scene->goal].is_placed ? "straight line" : "no H given";
}

void summary_settings(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    const Algorithm *algorithm = rules->algorithm;
    buffer_add(out, algorithm->title);
    if (algorithm->uses_h) {
        buffer_printf(out, " · %s", heuristic_title(scene, rules->heuristic));
    }
    if (rules->heuristic != &heuristic_zero && rules->weight != MILLI) {
        buffer_printf(out, " × %s", decimal_from_milli(rules->weight).text);
    }
    if (!scene_has_roads(scene) && rules->moves.diagonals) {
        buffer_printf(out, " · 8 moves%s", rules->moves.cut_corners ? ", cut corners" : "");
    }
    if (!rules->reopen && algorithm_may_reopen(algorithm)) {
        buffer_add(out, " · no reopening");
    }
    if (algorithm->ties == NULL && rules->ties != NULL) {
        buffer_printf(out, " · ties %s", rules->ties->name);
    }
}

/* The first of the expanded tiles that have the lowest H. */
static void describe_glance(const Scene *scene, const History *history, Buffer *out)
{
    const Record *best = &history->records[0];
    for (const Record *record = best; record < history->records + history->count; record++) {
        best = record->kind == EVENT_EXPAND && record->h < best->h ? record : best;
    }
    buffer_printf(out, "It stops after %" PRIu64 " expansion%s. ", history->expanded,
                  plural((int64_t)history->expanded));
    if (best->node == scene->start) {
        buffer_add(out, "No closed tile has a lower H than its own, so it stays where it is.");
    } else {
        buffer_printf(out, "Of the closed tiles, %s has the lowest H, %s, so it goes there.",
                      scene_name(scene, best->node).text, scene_cost(scene, best->h).text);
    }
}

void summary_result(const Scene *scene, const History *history, Buffer *out)
{
    if (history->status == SEARCH_RUNNING && scene_stops_at(scene, history->expanded)) {
        describe_glance(scene, history, out);
        return;
    }
    if (history->status == SEARCH_RUNNING) {
        buffer_printf(out,
                      "The search goes on, but only its first %" PRIu64 " steps are recorded. "
                      "'hauntpath solve' runs it to the end.",
                      history->expanded);
        return;
    }
    const Cost cost = history->path.cost;
    if (history->status == SEARCH_EXHAUSTED) {
        buffer_add(out, "There is no path");
    } else if (cost == history->shortest) {
        buffer_printf(out, "The path costs %s, the least possible", scene_cost(scene, cost).text);
    } else {
        buffer_printf(out, "The path costs %s, %s more than the shortest",
                      scene_cost(scene, cost).text,
                      scene_cost(scene, cost - history->shortest).text);
    }
    if (history->reopened > 0) {
        buffer_printf(out, "; %" PRIu64 " expansions, with %" PRIu64 " reopening%s.",
                      history->expanded, history->reopened, plural((int64_t)history->reopened));
    } else {
        buffer_printf(out, "; %" PRIu64 " %s%s expanded.", history->expanded, scene_noun(scene),
                      plural((int64_t)history->expanded));
    }
}

static void describe_rule(const SearchRules *rules, Point tile, Buffer *out)
{
    const Heuristic *heuristic = rules->heuristic;
    const char *why_zero = heuristic->why_zero != NULL ? heuristic->why_zero(tile) : NULL;
    buffer_add(out, why_zero != NULL ? why_zero : heuristic->working);
    if (why_zero == NULL && rules->moves.straight_cost != 1) {
        buffer_printf(out, ", at %d a straight step", rules->moves.straight_cost);
    }
}

static void describe_town_rule(const Scene *scene, NodeId town, NodeId goal, Buffer *out)
{
    const Town *towns = scene->roads.map->towns;
    if (town == goal) {
        buffer_add(out, "it is the goal");
        return;
    }
    if (towns[town].estimate != NO_COST) {
        buffer_printf(out, "the map gives this %s its H", scene_noun(scene));
    } else if (towns[town].is_placed && towns[goal].is_placed) {
        buffer_add(out, "it is the straight line");
    } else {
        buffer_printf(out, "the map gives this %s no H", scene_noun(scene));
    }
    if (scene->roads.lowered_by > 0) {
        buffer_printf(out, ", less %s for the other goals",
                      scene_cost(scene, scene->roads.lowered_by).text);
    }
}

void summary_estimate(const Scene *scene, const SearchRules *rules, NodeId node, Buffer *out)
{
    if (rules->heuristic == &heuristic_zero) {
        buffer_printf(out, "%s, so H is 0", heuristic_zero.working);
        return;
    }
    const NodeId goal = scene_nearest_goal(scene, rules, node);
    if (scene_has_roads(scene)) {
        describe_town_rule(scene, node, goal, out);
    } else {
        const Point offset = grid_offset(&scene->grid, node, goal);
        if (scene->others.count > 0) {
            buffer_printf(out, "the nearest goal, %s,", scene_name(scene, goal).text);
        } else {
            buffer_add(out, "the goal");
        }
        buffer_printf(out, " is %d across and %d %s; ", abs(offset.x), abs(offset.y),
                      offset.y < 0 ? "up" : "down");
        describe_rule(rules, grid_point(&scene->grid, node), out);
    }
    if (rules->weight != MILLI) {
        buffer_printf(out, ", times the weight %s", decimal_from_milli(rules->weight).text);
    }
    buffer_printf(out, ", so H is %s", scene_cost(scene, scene_estimate(scene, rules, node)).text);
}
