#include "tutor/paper/rulebook.h"

#include "tutor/paper/prose.h"
#include "tutor/paper/text_grid.h"

#include <string.h>

static void tell_moves(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    if (rules->goes_by_corners) {
        buffer_add(out, "Only the ends, and the tiles at the corners of walls, are searched. The "
                        "neighbours of each are listed below. Try them in that order.");
        return;
    }
    if (scene_has_roads(scene)) {
        buffer_printf(out,
                      "The neighbours of a %s are those listed beside it. Try them in that order.",
                      scene_noun(scene));
        return;
    }
    buffer_add(out, "Try a tile's neighbours in this order: up, right, down, left");
    if (rules->moves.diagonals) {
        buffer_add(out, ", up-right, down-right, down-left, up-left");
    }
    buffer_add(out, ". Never enter a wall. ");
    buffer_add(out, scene->grid.wraps
                        ? "The edges wrap: a move off one side comes in at the opposite side."
                        : "Never leave the map.");
    if (rules->moves.diagonals) {
        buffer_add(out, rules->moves.cut_corners
                            ? " A diagonal move may pass the corners of walls, even between two."
                            : " A diagonal move is barred if either tile that it passes between "
                              "is a wall.");
    }
}

static bool has_terrain(const Grid *grid)
{
    for (NodeId tile = 0; tile < grid_size(grid); tile++) {
        if (grid->costs[tile] > 1) {
            return true;
        }
    }
    return false;
}

static void tell_costs(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    const Moves *moves = &rules->moves;
    if (scene_has_roads(scene) || rules->goes_by_corners) {
        buffer_add(out, "A move costs the number after the neighbour's name.");
        return;
    }
    if (moves->diagonals) {
        buffer_printf(out, "A straight move costs %d and a diagonal move %d", moves->straight_cost,
                      moves->diagonal_cost);
    } else {
        buffer_printf(out, "A move costs %d", moves->straight_cost);
    }
    if (has_terrain(&scene->grid)) {
        buffer_add(out, ", times the cost of the tile that it enters. Floor costs 1");
    }
    buffer_add(out, ".");
}

static void tell_g(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    (void)scene;
    buffer_add(out, "The start has G 0. A neighbour is offered the G of the one just taken, plus ");
    buffer_add(out, rules->algorithm->counts_steps ? "1, whatever the move costs."
                                                   : "the cost of the move.");
}

/* Each is for a straight step of 1. Octile has two costs in it, and is told apart. */
static const char *formula_of(const Heuristic *heuristic)
{
    static const struct {
        const char *name;
        const char *formula;
    } formulas[] = {{"manhattan", "dx + dy"},
                    {"chebyshev", "max(dx, dy)"},
                    {"euclidean", "sqrt(dx*dx + dy*dy)"},
                    {"squared", "dx*dx + dy*dy"}};
    for (size_t i = 0; i < COUNT_OF(formulas); i++) {
        if (strcmp(heuristic->name, formulas[i].name) == 0) {
            return formulas[i].formula;
        }
    }
    return NULL;
}

static bool is_true_octile(const SearchRules *rules)
{
    return rules->heuristic == &heuristic_octile && rules->moves.diagonals;
}

static bool needs_table_of_h(const Scene *scene, const SearchRules *rules)
{
    return !scene_has_roads(scene) && rules->heuristic != &heuristic_zero &&
           !is_true_octile(rules) && formula_of(rules->heuristic) == NULL;
}

static void tell_formula(const SearchRules *rules, Buffer *out)
{
    const Moves *moves = &rules->moves;
    if (is_true_octile(rules)) {
        /* The heuristic's own figures, for one tile along and for one tile aslant. */
        const Point origin = {0, 0};
        buffer_printf(out, "%" PRI_COST " * |dx - dy| + %" PRI_COST " * min(dx, dy)",
                      heuristic_estimate(rules->heuristic, moves, origin, (Point){1, 0}),
                      heuristic_estimate(rules->heuristic, moves, origin, (Point){1, 1}));
    } else if (moves->straight_cost == 1) {
        buffer_add(out, formula_of(rules->heuristic));
    } else {
        const char *formula = formula_of(rules->heuristic);
        const bool is_sum = formula[strlen(formula) - 1] != ')';
        buffer_printf(out, is_sum ? "%d * (%s)" : "%d * %s", moves->straight_cost, formula);
    }
    buffer_add(out, rules->heuristic->rounds_roots ? ", rounded down" : "");
}

static void tell_h(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    if (rules->heuristic == &heuristic_zero) {
        buffer_add(out, "H is 0 everywhere.");
        return;
    }
    const Decimal weight = decimal_from_milli(rules->weight);
    if (scene_has_roads(scene) || needs_table_of_h(scene, rules)) {
        buffer_printf(out, "Read H from the table %s.", scene_has_roads(scene) ? "above" : "below");
        if (rules->weight != MILLI) {
            buffer_printf(out, " It has the weight, %s, in it already.", weight.text);
        }
        return;
    }
    buffer_add(out, "H = ");
    tell_formula(rules, out);
    buffer_printf(out, " (%s), where dx and dy are the distances across and down to the goal%s.",
                  rules->heuristic->title, scene->grid.wraps ? ", each the short way round" : "");
    if (scene->others.count > 0) {
        buffer_add(out, " Work it out for each goal, and use the least.");
    }
    if (rules->weight != MILLI) {
        buffer_printf(out, " Then multiply it by %s, and round down.", weight.text);
    }
}

static void tell_f(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    (void)scene;
    const Algorithm *algorithm = rules->algorithm;
    if (algorithm->uses_g) {
        buffer_add(out, algorithm->uses_h ? "F = G + H." : "F = G.");
    } else {
        buffer_add(out, algorithm->uses_h ? "F = H." : "F = 0, so the rule for ties decides all.");
    }
}

static void tell_steps(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    (void)rules;
    buffer_printf(out,
                  "Step 0 puts the start on the open list. Each later step takes the open %s with "
                  "the lowest F, and moves it to the closed list. If it is %s goal, stop. If not, "
                  "try each of its neighbours. If a step finds the open list empty, there is no "
                  "path.",
                  scene_noun(scene), scene->others.count > 0 ? "a" : "the");
}

static void tell_updates(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    (void)scene;
    buffer_add(out, "A neighbour on neither list is opened: it gets the G offered, and the one "
                    "just taken is its parent. An open neighbour is improved in the same way, but "
                    "only if the G offered is lower than its own. ");
    buffer_add(out, rules->reopen ? "So is a closed neighbour, which is then reopened: it moves "
                                    "back to the open list."
                                  : "A closed neighbour is always skipped, and never reopened.");
}

static void tell_ties(const Scene *scene, const SearchRules *rules, Buffer *out)
{
    const TieRule *ties = rules->ties;
    buffer_add(out, "Of those with the same F, take ");
    if (ties->h_order != 0 && rules->heuristic != &heuristic_zero) {
        buffer_printf(out, "the %s H, and of those ", ties->h_order > 0 ? "lowest" : "highest");
    }
    if (ties->goes_by_name) {
        buffer_add(out, scene_has_roads(scene)
                            ? "the first in alphabetical order, as in the table above."
                            : "the lowest x, and of those the lowest y.");
        return;
    }
    buffer_printf(out,
                  "the %s: the one that went on the open list %s. To be improved%s counts as "
                  "going on it anew.",
                  ties->takes_newest ? "newest" : "oldest", ties->takes_newest ? "last" : "first",
                  rules->reopen ? " or reopened" : "");
}

static void print_joins(const Scene *scene, const Prepared *prepared, FILE *stream)
{
    const Graph graph = prepared_graph(prepared);
    Buffer text = {0};
    fputs("\nThe corner graph\n", stream);
    for (NodeId tile = 0; tile < scene_size(scene); tile++) {
        if (!prepared_is_place(prepared, tile)) {
            continue;
        }
        Edge room[EDGE_ROOM];
        const Edges edges = graph.neighbours(graph.world, tile, room);
        buffer_truncate(&text, 0);
        buffer_add(&text, edges.count == 0 ? "none" : "");
        for (int i = 0; i < edges.count; i++) {
            buffer_printf(&text, "%s%s (%" PRI_COST ")", i > 0 ? ", " : "",
                          scene_name(scene, edges.at[i].to).text, edges.at[i].cost);
        }
        char heading[sizeof(PlaceName) + sizeof "   "];
        snprintf(heading, sizeof heading, "  %-8s ", scene_name(scene, tile).text);
        prose_print(heading, buffer_string(&text), stream);
    }
    buffer_free(&text);
}

void rulebook_print(const Scene *scene, const SearchRules *rules, FILE *stream)
{
    static const struct {
        const char *heading;
        void (*tell)(const Scene *scene, const SearchRules *rules, Buffer *out);
    } paragraphs[] = {{"  Moves    ", tell_moves},   {"  Costs    ", tell_costs},
                      {"  G        ", tell_g},       {"  H        ", tell_h},
                      {"  F        ", tell_f},       {"  Steps    ", tell_steps},
                      {"  Updates  ", tell_updates}, {"  Ties     ", tell_ties}};
    Buffer text = {0};
    for (size_t i = 0; i < COUNT_OF(paragraphs); i++) {
        buffer_truncate(&text, 0);
        paragraphs[i].tell(scene, rules, &text);
        prose_print(paragraphs[i].heading, buffer_string(&text), stream);
    }
    buffer_free(&text);
    if (rules->goes_by_corners) {
        print_joins(scene, rules->prepared, stream);
    }
    if (needs_table_of_h(scene, rules)) {
        fprintf(stream, "\nThe H of each tile (%s)\n", rules->heuristic->title);
        text_grid_estimates(scene, rules, stream);
    }
}
