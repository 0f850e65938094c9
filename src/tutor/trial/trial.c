#include "tutor/trial/trial.h"

#include "base/memory.h"

#include <string.h>

Trial trial_new_grid(int width, int height)
{
    Trial trial = {.width = width, .height = height};
    trial.costs = memory_alloc(trial_places(&trial), sizeof *trial.costs);
    for (NodeId node = 0; node < trial_places(&trial); node++) {
        trial.costs[node] = 1;
    }
    return trial;
}

Trial trial_new_graph(int places)
{
    return (Trial){.is_graph = true,
                   .width = places,
                   .height = 1,
                   .h = memory_alloc((size_t)places, sizeof(Cost)),
                   .exits = memory_alloc((size_t)places, sizeof(Exits))};
}

Trial trial_copy(const Trial *trial)
{
    Trial copy = *trial;
    if (trial->is_graph) {
        copy.h = memory_copy(trial->h, trial_places(trial), sizeof *trial->h);
        copy.exits = memory_copy(trial->exits, trial_places(trial), sizeof *trial->exits);
    } else {
        copy.costs = memory_copy(trial->costs, trial_places(trial), sizeof *trial->costs);
    }
    return copy;
}

void trial_free(Trial *trial)
{
    free(trial->costs);
    free(trial->h);
    free(trial->exits);
    *trial = (Trial){0};
}

int trial_edge_count(const Trial *trial)
{
    int count = 0;
    for (NodeId node = 0; trial->is_graph && node < trial_places(trial); node++) {
        count += trial->exits[node].count;
    }
    return count;
}

NodeId trial_node(const Trial *trial, Point point)
{
    return point_within(point, trial->width, trial->height)
               ? (NodeId)(point.y * trial->width + point.x)
               : NO_NODE;
}

Point trial_point(const Trial *trial, NodeId node)
{
    return (Point){(int)node % trial->width, (int)node / trial->width};
}

bool trial_is_wall(const Trial *trial, NodeId node)
{
    return !trial->is_graph && trial->costs[node] == TRIAL_WALL;
}

Exits trial_exits(const Trial *trial, NodeId node)
{
    if (trial->is_graph) {
        return trial->exits[node];
    }
    Exits exits = {0};
    const Point from = trial_point(trial, node);
    for (Direction direction = 0; direction < DIRECTION_NONE; direction++) {
        const Point offset = direction_offset(direction);
        const NodeId to = trial_node(trial, (Point){from.x + offset.x, from.y + offset.y});
        if (to != NO_NODE && !trial_is_wall(trial, to)) {
            exits.at[exits.count++] = (Edge){to, trial->costs[to]};
        }
    }
    return exits;
}

Cost trial_h(const Trial *trial, NodeId node)
{
    if (trial->is_graph) {
        return trial->h[node];
    }
    const Point from = trial_point(trial, node);
    const Point goal = trial_point(trial, trial->goal);
    return abs(from.x - goal.x) + abs(from.y - goal.y);
}

Cost trial_step_cost(const Trial *trial, NodeId from, NodeId to)
{
    const Exits exits = trial_exits(trial, from);
    for (int i = 0; i < exits.count; i++) {
        if (exits.at[i].to == to) {
            return exits.at[i].cost;
        }
    }
    return NO_COST;
}

void trial_link(Trial *trial, NodeId from, NodeId to, Cost cost)
{
    Exits *exits = &trial->exits[from];
    if (from != to && exits->count < EDGE_ROOM && trial_step_cost(trial, from, to) == NO_COST) {
        exits->at[exits->count++] = (Edge){to, cost};
    }
}

void trial_settle_h(Trial *trial)
{
    trial->h[trial->goal] = 0;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (NodeId node = 0; node < trial_places(trial); node++) {
            const Exits *exits = &trial->exits[node];
            for (int i = 0; i < exits->count; i++) {
                const Cost most = exits->at[i].cost + trial->h[exits->at[i].to];
                if (trial->h[node] > most) {
                    trial->h[node] = most;
                    has_changed = true;
                }
            }
        }
    }
}

static Edges neighbours(const void *world, NodeId node, Edge room[EDGE_ROOM])
{
    const Exits exits = trial_exits(world, node);
    memcpy(room, exits.at, sizeof exits.at);
    return (Edges){room, exits.count};
}

static Cost estimate(const void *world, NodeId node, NodeId goal)
{
    (void)goal;
    return trial_h(world, node);
}

Path trial_solve(const Trial *trial)
{
    const Query query = {.graph = {trial, trial_places(trial), 1, neighbours, estimate, NULL},
                         .rules = rules_default(),
                         .start = trial->start,
                         .goal = trial->goal};
    Search search = {0};
    Path path = {0};
    search_start(&search, &query);
    if (search_run(&search) == SEARCH_FOUND) {
        search_path(&search, trial->goal, &path);
    }
    search_free(&search);
    return path;
}
