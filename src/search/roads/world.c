#include "search/roads/world.h"

#include "base/memory.h"

static const RoadMap *map_of(const void *world)
{
    return ((const RoadWorld *)world)->map;
}

static Edges neighbours(const void *world, NodeId town, Edge room[EDGE_ROOM])
{
    (void)room;
    return roads_from(map_of(world), town);
}

static Cost estimate(const void *world, NodeId node, NodeId goal)
{
    const RoadMap *map = map_of(world);
    const Town *here = &map->towns[node];
    const Town *there = &map->towns[goal];
    Cost h = here->estimate;
    if (h == NO_COST && here->is_placed && there->is_placed) {
        const Cost across = there->at.x - here->at.x;
        const Cost down = there->at.y - here->at.y;
        h = whole_root(across * across + down * down) * map->unit;
    }
    h -= ((const RoadWorld *)world)->lowered_by;
    return node == goal || h < 0 ? 0 : h;
}

static NodeId name_rank(const void *world, NodeId town)
{
    return map_of(world)->towns[town].name_rank;
}

Graph roads_graph(const RoadWorld *world)
{
    return (Graph){world, world->map->count, world->map->unit, neighbours, estimate, name_rank};
}

Cost *roads_estimates(const Query *query)
{
    Cost *estimates = memory_alloc(query->graph.node_count, sizeof *estimates);
    for (NodeId town = 0; town < query->graph.node_count; town++) {
        estimates[town] = astar_h(query, town);
    }
    return estimates;
}

/* Every step turned round, and one more node, last, from which each goal is a free step. */
typedef struct {
    Edge *edges;
    uint32_t *first;
} Reversal;

static Edges steps_back(const void *world, NodeId node, Edge room[EDGE_ROOM])
{
    const Reversal *reversal = world;
    (void)room;
    return (Edges){reversal->edges + reversal->first[node],
                   (int)(reversal->first[node + 1] - reversal->first[node])};
}

static Reversal reverse(const Query *query)
{
    const RoadMap *map = map_of(query->graph.world);
    uint32_t *first = memory_alloc((size_t)map->count + 2, sizeof *first);
    for (NodeId town = 0; town < map->count; town++) {
        const Edges out = roads_from(map, town);
        for (int i = 0; i < out.count; i++) {
            first[out.at[i].to]++;
        }
    }
    first[map->count] = 1 + (uint32_t)astar_other_goals(query);
    for (NodeId node = 0; node <= map->count; node++) {
        first[node + 1] += first[node];
    }
    Edge *edges = memory_alloc(first[map->count], sizeof *edges);
    for (NodeId town = 0; town < map->count; town++) {
        const Edges out = roads_from(map, town);
        for (int i = 0; i < out.count; i++) {
            edges[--first[out.at[i].to]] = (Edge){town, out.at[i].cost};
        }
    }
    edges[--first[map->count]] = (Edge){query->goal, 0};
    for (int i = 0; i < astar_other_goals(query); i++) {
        edges[--first[map->count]] = (Edge){query->others->at[i], 0};
    }
    return (Reversal){edges, first};
}

/* One search, backwards from the goals, finds them all. */
Cost *roads_costs_left(const Query *query)
{
    const NodeId count = query->graph.node_count;
    const Reversal reversal = reverse(query);
    const Graph graph = {&reversal, count + 1, query->graph.unit, steps_back, NULL, NULL};
    Search search = {0};
    search_start(&search, &(Query){graph, rules_default(), count, NO_NODE, NULL, {0}});
    search_run(&search);
    Cost *costs = memory_alloc(count, sizeof *costs);
    for (NodeId town = 0; town < count; town++) {
        costs[town] = search_g(&search, town);
    }
    search_free(&search);
    free(reversal.edges);
    free(reversal.first);
    return costs;
}

Cost roads_excess(const Query *query)
{
    Cost *costs = roads_costs_left(query);
    Cost most = 0;
    for (NodeId town = 0; town < query->graph.node_count; town++) {
        const Cost excess = costs[town] != NO_COST ? astar_h(query, town) - costs[town] : 0;
        most = excess > most ? excess : most;
    }
    free(costs);
    return most;
}

/* No rule of geometry holds on an author's map, so every step is tried. */
MapTraits roads_traits(const Query *query)
{
    const RoadMap *map = map_of(query->graph.world);
    Cost *h = roads_estimates(query);
    MapTraits traits = {true, true, true};
    for (NodeId town = 0; town < map->count; town++) {
        const Edges out = roads_from(map, town);
        for (int i = 0; i < out.count; i++) {
            traits.consistent &= h[town] <= out.at[i].cost + h[out.at[i].to];
            traits.steps_cost_the_same &= out.at[i].cost == map->roads[0].cost;
        }
    }
    free(h);
    /* H is 0 at a goal, so if it is consistent it cannot overestimate. */
    traits.admissible = traits.consistent || roads_excess(query) == 0;
    return traits;
}
