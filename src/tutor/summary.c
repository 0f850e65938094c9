#include "tutor/summary.h"

/* Three rows of an 80-column screen hold this many bytes of working, beside a verdict. */
enum { LONGEST_WORKING = 180 };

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
    if (rules->goes_by_corners) {
        buffer_add(out, " · corners");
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
        buffer_printf(out, "The path costs %s, %s more than the cheapest",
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

static void write_outcome(const Scene *scene, Cost outcome, bool is_exact, Buffer *out)
{
    buffer_printf(out, " %s %s", is_exact ? "=" : "rounds down to",
                  scene_cost(scene, outcome).text);
}

static void describe_offset(Point offset, Buffer *out)
{
    buffer_printf(out, " is %d across and %d %s", abs(offset.x), abs(offset.y),
                  offset.y < 0 ? "up" : "down");
}

static void name_goal(const Scene *scene, NodeId goal, Buffer *out)
{
    if (scene->others.count > 0) {
        buffer_printf(out, "the nearest goal, %s,", scene_name(scene, goal).text);
    } else {
        buffer_add(out, "the goal");
    }
}

static void name_costs(const Scene *scene, LandmarkBound best, NodeId goal, Buffer *out)
{
    const char *way = best.is_homeward ? "from" : "to";
    buffer_printf(out, "the landmark at %s", scene_name(scene, best.landmark).text);
    buffer_printf(out, " has a cost of %" PRI_COST " %s ", best.goal_cost, way);
    name_goal(scene, goal, out);
    buffer_printf(out, " and %" PRI_COST " %s this tile", best.tile_cost, way);
}

static void write_bound(const Scene *scene, LandmarkBound best, NodeId goal, bool is_brief,
                        Buffer *out)
{
    const Cost larger = max_cost(best.tile_cost, best.goal_cost);
    /* A cost that was cut off is not the true one. */
    if (is_brief || larger == FARTHEST) {
        buffer_printf(out, "the landmark at %s gives", scene_name(scene, best.landmark).text);
    } else {
        name_costs(scene, best, goal, out);
    }
    buffer_printf(out, ": %" PRI_COST " - %" PRI_COST " = %" PRI_COST, larger, larger - best.h,
                  best.h);
}

/* This and the next return the H that they have come to, before any weight. */
static Cost work_out_tile(const Scene *scene, const SearchRules *rules, NodeId node, bool is_brief,
                          Buffer *out)
{
    const Heuristic *heuristic = rules->heuristic;
    const NodeId goal = scene_nearest_goal(scene, rules, node);
    const Point tile = grid_point(&scene->grid, node);
    const char *why_zero = heuristic->why_zero != NULL ? heuristic->why_zero(tile) : NULL;
    if (why_zero != NULL) {
        buffer_add(out, why_zero);
        return 0;
    }
    const Point offset = grid_offset(&scene->grid, node, goal);
    const Bearing bearing = bearing_of(&rules->moves, tile, offset);
    const Cost h = heuristic->estimate(&bearing);
    const LandmarkBound best = prepared_bound(rules->prepared, node, goal);
    if (best.h > h) {
        write_bound(scene, best, goal, is_brief, out);
        buffer_printf(out, " beats %s's %" PRI_COST, heuristic_usual(&rules->moves)->title, h);
        return best.h;
    }
    name_goal(scene, goal, out);
    describe_offset(offset, out);
    if (!is_brief) {
        const bool wraps = !point_equal((Point){tile.x + offset.x, tile.y + offset.y},
                                        grid_point(&scene->grid, goal));
        buffer_printf(out, "%s; %s", wraps ? ", over the edge" : "", heuristic->working);
    }
    buffer_add(out, ": ");
    write_outcome(scene, h, heuristic->write_sum(&bearing, out), out);
    return h;
}

static Cost work_out_town(const Scene *scene, const SearchRules *rules, NodeId node, Buffer *out)
{
    const RoadMap *map = scene->roads.map;
    const NodeId goal = scene_nearest_goal(scene, rules, node);
    const Town *here = &map->towns[node];
    const Town *there = &map->towns[goal];
    Cost h = here->estimate;
    if (node == goal) {
        buffer_add(out, "it is the goal");
        return 0;
    }
    if (h != NO_COST) {
        buffer_printf(out, "the map gives this %s %s", scene_noun(scene),
                      scene_cost(scene, h).text);
    } else if (here->is_placed && there->is_placed) {
        const Moves unit_steps = {.straight_cost = 1};
        const Point offset = {there->at.x - here->at.x, there->at.y - here->at.y};
        const Bearing bearing = bearing_of(&unit_steps, here->at, offset);
        name_goal(scene, goal, out);
        describe_offset(offset, out);
        buffer_add(out, "; the straight line: ");
        h = heuristic_euclidean.estimate(&bearing) * map->unit;
        write_outcome(scene, h, heuristic_euclidean.write_sum(&bearing, out), out);
    } else {
        buffer_printf(out, "the map gives this %s no H", scene_noun(scene));
        return 0;
    }
    const Cost cut = scene->roads.lowered_by < h ? scene->roads.lowered_by : h;
    if (cut > 0) {
        buffer_printf(out, "; lowered for the other goals: %s - %s", scene_cost(scene, h).text,
                      scene_cost(scene, cut).text);
        write_outcome(scene, h - cut, true, out);
    }
    return h - cut;
}

static void work_out(const Scene *scene, const SearchRules *rules, NodeId node, bool is_brief,
                     Buffer *out)
{
    const Cost plain = scene_has_roads(scene) ? work_out_town(scene, rules, node, out)
                                              : work_out_tile(scene, rules, node, is_brief, out);
    if (rules->weight != MILLI && plain > 0) {
        buffer_printf(out, "; weighted: %s × %s", scene_cost(scene, plain).text,
                      decimal_from_milli(rules->weight).text);
        write_outcome(scene, rules_weigh(rules, plain), plain * rules->weight % MILLI == 0, out);
    }
    buffer_printf(out, ", so H is %s", scene_cost(scene, scene_estimate(scene, rules, node)).text);
}

void summary_estimate(const Scene *scene, const SearchRules *rules, NodeId node, Buffer *out)
{
    if (rules->heuristic == &heuristic_zero) {
        buffer_printf(out, "%s, so H is 0", heuristic_zero.working);
        return;
    }
    const size_t before = out->length;
    work_out(scene, rules, node, false, out);
    if (out->length - before > LONGEST_WORKING) {
        buffer_truncate(out, before);
        work_out(scene, rules, node, true, out);
    }
}
