#include "tutor/lessons/gauge.h"

#include "base/memory.h"

Gauge gauge_new(Study *study)
{
    return (Gauge){.study = study, .marks = {NO_NODE, NO_NODE}};
}

void gauge_forget(Gauge *gauge)
{
    for (int side = 0; side < MAX_SIDES; side++) {
        for (Leg leg = 0; leg < LEG_COUNT; leg++) {
            free(gauge->distances[side][leg]);
            gauge->distances[side][leg] = NULL;
        }
    }
    gauge->knows_changes = false;
}

void gauge_free(Gauge *gauge)
{
    gauge_forget(gauge);
    *gauge = gauge_new(NULL);
}

static void keep_up(Gauge *gauge)
{
    if (gauge->searches != gauge->study->searches) {
        gauge_forget(gauge);
        gauge->searches = gauge->study->searches;
    }
}

Changes gauge_changes(Gauge *gauge)
{
    keep_up(gauge);
    if (!gauge->knows_changes) {
        const Grid *grid = &gauge->study->scene.grid;
        gauge->changes = (Changes){0};
        for (NodeId node = 0; node < grid_size(grid); node++) {
            const bool differs = grid->costs[node] != gauge->study->original.grid.costs[node];
            gauge->changes.tiles += differs;
            gauge->changes.walls += differs && grid->costs[node] == GRID_WALL;
        }
        gauge->knows_changes = true;
    }
    return gauge->changes;
}

static Cost step_in(const Graph *graph, NodeId from, NodeId to)
{
    Edge room[EDGE_ROOM];
    const Edges edges = graph->neighbours(graph->world, from, room);
    Cost least = NO_COST;
    for (int i = 0; i < edges.count; i++) {
        if (edges.at[i].to == to && (least == NO_COST || edges.at[i].cost < least)) {
            least = edges.at[i].cost;
        }
    }
    return least;
}

Cost gauge_step(const Gauge *gauge, int side, NodeId from, NodeId to)
{
    const Scene *scene = &gauge->study->scene;
    GridWorld world;
    const Graph graph = scene_query(scene, &gauge->study->histories[side].rules, &world).graph;
    const bool can_leave = from != NO_NODE && !scene_is_wall(scene, from);
    return can_leave ? step_in(&graph, from, to) : NO_COST;
}

/* A reversed grid with one more node, which leads to all the goals. */
typedef struct {
    Graph tiles;
    Edge goals[MAX_GOALS];
    int goal_count;
} Backwards;

static Edges steps_back(const void *world, NodeId node, Edge room[EDGE_ROOM])
{
    const Backwards *backwards = world;
    const Graph *graph = &backwards->tiles;
    return node == graph->node_count ? (Edges){backwards->goals, backwards->goal_count}
                                     : graph->neighbours(graph->world, node, room);
}

static Cost *flood(Graph graph, const SearchRules *rules, NodeId start)
{
    const Query query = {.graph = graph, .rules = *rules, .start = start, .goal = NO_NODE};
    Search search = {0};
    search_start(&search, &query);
    search_run(&search);
    Cost *costs = memory_alloc(graph.node_count, sizeof *costs);
    for (NodeId node = 0; node < graph.node_count; node++) {
        costs[node] = search_g(&search, node);
    }
    search_free(&search);
    return costs;
}

static Cost *find_distances(const Scene *scene, Moves moves, Leg leg)
{
    SearchRules rules = rules_default();
    rules.moves = moves;
    GridWorld world;
    const Query query = scene_query(scene, &rules, &world);
    if (leg == FROM_START) {
        return flood(query.graph, &rules, scene->start);
    }
    if (scene_has_roads(scene)) {
        return roads_costs_left(&query);
    }
    world.is_reversed = true;
    Backwards backwards = {.tiles = query.graph};
    for (int i = 0; i < scene_goal_count(scene); i++) {
        if (!scene_is_wall(scene, scene_goal_at(scene, i))) {
            backwards.goals[backwards.goal_count++] = (Edge){scene_goal_at(scene, i), 0};
        }
    }
    const NodeId beyond = query.graph.node_count;
    const Graph graph = {
        .world = &backwards, .node_count = beyond + 1, .unit = 1, .neighbours = steps_back};
    return flood(graph, &rules, beyond);
}

Cost gauge_distance(Gauge *gauge, int side, Leg leg, NodeId node)
{
    keep_up(gauge);
    Cost **distances = &gauge->distances[side][leg];
    if (*distances == NULL) {
        *distances =
            find_distances(&gauge->study->scene, gauge->study->histories[side].rules.moves, leg);
    }
    return (*distances)[node];
}
