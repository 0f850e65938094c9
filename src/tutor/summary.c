#include "tutor/summary.h"

static const char *heuristic_title(const Scene *scene, Heuristic heuristic)
{
    static const char *const titles[] = {"Manhattan", "octile",  "Euclidean", "Chebyshev",
                                         "H = 0",     "squared", "patchy"};
    if (!scene_has_roads(scene) || heuristic == HEURISTIC_ZERO) {
        return titles[heuristic];
    }
    for (NodeId town = 0; town < scene->roads.count; town++) {
        if (scene->roads.towns[town].estimate != NO_COST) {
            return "H as given";
        }
    }
    return "straight line";
}

void summary_settings(const Scene *scene, const SearchOptions *options, Buffer *out)
{
    const SearchOptions used = options_resolve(*options);
    const bool has_heuristic =
        used.algorithm == ALGORITHM_ASTAR || used.algorithm == ALGORITHM_GREEDY;
    buffer_add(out, algorithm_title(used.algorithm));
    if (has_heuristic) {
        buffer_printf(out, " · %s", heuristic_title(scene, used.heuristic));
    }
    if (used.heuristic != HEURISTIC_ZERO && used.weight != MILLI) {
        buffer_printf(out, " × %s", decimal_from_milli(used.weight).text);
    }
    if (!scene_has_roads(scene) && used.diagonals) {
        buffer_printf(out, " · 8 moves%s", used.cut_corners ? ", cut corners" : "");
    }
    if (!used.reopen && used.algorithm == ALGORITHM_ASTAR) {
        buffer_add(out, " · no reopening");
    }
    if (used.algorithm != ALGORITHM_BFS) {
        buffer_printf(out, " · ties %s", tie_rule_names[used.ties]);
    }
}

char summary_letter(const SearchOptions *options)
{
    static const char letters[ALGORITHM_COUNT] = {[ALGORITHM_ASTAR] = 'F',
                                                  [ALGORITHM_DIJKSTRA] = 'G',
                                                  [ALGORITHM_GREEDY] = 'H',
                                                  [ALGORITHM_BFS] = 'G'};
    return letters[options->algorithm];
}

const char *summary_doubt(Guarantee guarantee)
{
    static const char *const doubts[] = {
        [GUARANTEE_HOLDS] = "",
        [GUARANTEE_IGNORES_G] = "greedy search ignores G",
        [GUARANTEE_IGNORES_COSTS] = "breadth-first ignores costs",
        [GUARANTEE_OVERESTIMATES] = "H can overestimate",
        [GUARANTEE_NEEDS_REOPENING] = "this H needs reopening",
    };
    return doubts[guarantee];
}

void summary_result(const Scene *scene, const History *history, Buffer *out)
{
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
        buffer_printf(out, "The path costs %" PRI_COST ", the least possible", cost);
    } else {
        buffer_printf(out, "The path costs %" PRI_COST ", %" PRI_COST " more than the shortest",
                      cost, cost - history->shortest);
    }
    if (history->reopened > 0) {
        buffer_printf(out, "; %" PRIu64 " expansions, with %" PRIu64 " reopening%s.",
                      history->expanded, history->reopened, plural((int64_t)history->reopened));
    } else {
        buffer_printf(out, "; %" PRIu64 " %s%s expanded.", history->expanded, scene_noun(scene),
                      plural((int64_t)history->expanded));
    }
}

static void describe_rule(const SearchOptions *options, Point tile, Buffer *out)
{
    static const char *const rules[] = {
        [HEURISTIC_MANHATTAN] = "Manhattan adds the two",
        [HEURISTIC_OCTILE] = "octile goes diagonally, then straight",
        [HEURISTIC_EUCLIDEAN] = "Euclidean is the straight line, rounded down",
        [HEURISTIC_CHEBYSHEV] = "Chebyshev takes the larger",
        [HEURISTIC_SQUARED] = "squared adds their squares",
        [HEURISTIC_PATCHY] = "x+y is even, so patchy gives the usual H",
    };
    const bool is_blank = options->heuristic == HEURISTIC_PATCHY && (tile.x + tile.y) % 2 != 0;
    buffer_add(out, is_blank ? "x+y is odd, so patchy gives 0" : rules[options->heuristic]);
    if (!is_blank && options->straight_cost != 1) {
        buffer_printf(out, ", at %d a straight step", options->straight_cost);
    }
}

void summary_estimate(const Scene *scene, const SearchOptions *options, NodeId node, Buffer *out)
{
    if (options->heuristic == HEURISTIC_ZERO) {
        buffer_add(out, "this search makes no guess, so H is 0");
        return;
    }
    if (scene_has_roads(scene)) {
        const bool is_given = scene->roads.towns[node].estimate != NO_COST;
        buffer_add(out, is_given ? "the map gives this town its H" : "it is the straight line");
    } else {
        const Point offset = grid_offset(&scene->grid, node, scene->goal);
        buffer_printf(out, "the goal is %d across and %d %s; ", abs(offset.x), abs(offset.y),
                      offset.y < 0 ? "up" : "down");
        describe_rule(options, grid_point(&scene->grid, node), out);
    }
    if (options->weight != MILLI) {
        buffer_printf(out, ", times the weight %s", decimal_from_milli(options->weight).text);
    }
    buffer_printf(out, ", so H is %" PRI_COST, scene_estimate(scene, options, node));
}
