#include "search/roads.h"

#include "search/search.h"

#include <string.h>

NodeId roads_find(const RoadMap *map, Span name)
{
    for (NodeId town = 0; town < map->count; town++) {
        if (span_is(name, map->towns[town].name)) {
            return town;
        }
    }
    return NO_NODE;
}

bool roads_add(RoadMap *map, NodeId from, NodeId to, Cost minutes)
{
    Town *town = &map->towns[from];
    if (town->road_count == MAX_EDGES) {
        return false;
    }
    town->roads[town->road_count++] = (Edge){to, minutes};
    return true;
}

Cost roads_minutes(const RoadMap *map, NodeId from, NodeId to)
{
    const Town *town = &map->towns[from];
    for (int i = 0; i < town->road_count; i++) {
        if (town->roads[i].to == to) {
            return town->roads[i].cost;
        }
    }
    return NO_COST;
}

static int neighbours(const void *world, NodeId node, Edge edges[MAX_EDGES])
{
    const Town *town = &((const RoadMap *)world)->towns[node];
    memcpy(edges, town->roads, sizeof town->roads);
    return town->road_count;
}

static Cost estimate(const void *world, NodeId node, NodeId goal)
{
    const Town *towns = ((const RoadMap *)world)->towns;
    if (node != goal && towns[node].estimate != NO_COST) {
        return towns[node].estimate;
    }
    const Cost across = towns[goal].at.x - towns[node].at.x;
    const Cost down = towns[goal].at.y - towns[node].at.y;
    return whole_root(across * across + down * down);
}

Graph roads_graph(const RoadMap *map)
{
    return (Graph){map, map->count, neighbours, estimate};
}

/* No rule of geometry holds on an author's map, but it is small enough to try every case. */
MapTraits roads_traits(const RoadMap *map, const SearchRules *rules, NodeId goal)
{
    const Query guessing = {.graph = roads_graph(map), .rules = *rules, .goal = goal};
    MapTraits traits = {true, true, true};
    Cost common_minutes = NO_COST;
    Search search = {0};
    for (NodeId town = 0; town < map->count; town++) {
        const Cost h = astar_h(&guessing, town);
        search_start(&search, &(Query){roads_graph(map), rules_default(), town, NO_NODE, {0}});
        search_run(&search);
        const Cost true_cost = search_g(&search, goal);
        traits.admissible &= true_cost == NO_COST || h <= true_cost;
        for (int i = 0; i < map->towns[town].road_count; i++) {
            const Edge road = map->towns[town].roads[i];
            const Cost next_h = astar_h(&guessing, road.to);
            traits.consistent &= h <= road.cost + next_h;
            traits.steps_cost_the_same &= common_minutes == NO_COST || road.cost == common_minutes;
            common_minutes = road.cost;
        }
    }
    search_free(&search);
    return traits;
}
