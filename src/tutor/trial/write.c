#include "tutor/trial/write.h"

#include <assert.h>
#include <stdio.h>

PlaceText trial_name_point(const Trial *trial, Point point)
{
    PlaceText name;
    if (trial->is_graph) {
        snprintf(name.text, sizeof name.text, "%d", point.x);
    } else {
        snprintf(name.text, sizeof name.text, "%d,%d", point.x, point.y);
    }
    return name;
}

PlaceText trial_name(const Trial *trial, NodeId node)
{
    return trial_name_point(trial, trial_point(trial, node));
}

char trial_glyph(const Trial *trial, NodeId node)
{
    static const char by_cost[] = "#123456789";
    assert(trial->costs[node] < (Cost)sizeof by_cost - 1);
    if (node == trial->start || node == trial->goal) {
        return node == trial->start ? 'P' : 'X';
    }
    return by_cost[trial->costs[node]];
}

static void write_rows(const Trial *trial, const Cost numbers[], Buffer *out)
{
    for (NodeId node = 0; node < trial_places(trial); node++) {
        const bool ends_row = trial_point(trial, node).x == trial->width - 1;
        buffer_printf(out, "%" PRI_COST "%c", numbers[node], ends_row ? '\n' : ' ');
    }
}

static void write_edges(const Trial *trial, const char *arrow, Buffer *out)
{
    for (NodeId node = 0; node < trial_places(trial); node++) {
        const Exits *exits = &trial->exits[node];
        for (int i = 0; i < exits->count; i++) {
            buffer_printf(out, "%" PRIu32 "%s%" PRIu32 " %" PRI_COST "\n", node, arrow,
                          exits->at[i].to, exits->at[i].cost);
        }
    }
}

void trial_write_input(const Trial *trial, Buffer *out)
{
    const Point start = trial_point(trial, trial->start);
    const Point goal = trial_point(trial, trial->goal);
    if (trial->is_graph) {
        buffer_printf(out, "%d %d\n%d %d\n", trial->width, trial_edge_count(trial), start.x,
                      goal.x);
        write_rows(trial, trial->h, out);
        write_edges(trial, " ", out);
    } else {
        buffer_printf(out, "%d %d\n%d %d\n%d %d\n", trial->width, trial->height, start.x, start.y,
                      goal.x, goal.y);
        write_rows(trial, trial->costs, out);
    }
}

bool trial_level_lacks_goal(const Trial *trial)
{
    return !trial->is_graph && trial->start == trial->goal;
}

static void write_grid(const Trial *trial, Buffer *out)
{
    for (NodeId node = 0; node < trial_places(trial); node++) {
        const char glyph = trial_glyph(trial, node);
        buffer_printf(out, "%c%s", glyph == '1' ? '_' : glyph,
                      trial_point(trial, node).x == trial->width - 1 ? "\n" : "");
    }
}

static void write_graph(const Trial *trial, Buffer *out)
{
    write_edges(trial, " -> ", out);
    for (NodeId node = 0; node < trial_places(trial); node++) {
        buffer_printf(out, "h(%" PRIu32 ") = %" PRI_COST "\n", node, trial->h[node]);
    }
    buffer_printf(out, "start: %" PRIu32 "\ngoal: %" PRIu32 "\n", trial->start, trial->goal);
}

void trial_write_level(const Trial *trial, Buffer *out)
{
    buffer_add(out, TRIAL_LEVEL_MARK);
    if (trial_level_lacks_goal(trial)) {
        buffer_printf(out, "; The goal is the start: open it with --to %s\n",
                      trial_name(trial, trial->goal).text);
    }
    buffer_add(out, "name: From the Judge\npurpose: search\n\n");
    if (trial->is_graph) {
        write_graph(trial, out);
    } else {
        write_grid(trial, out);
    }
}
