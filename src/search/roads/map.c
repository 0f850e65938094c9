#include "search/roads/map.h"

#include "base/ascii.h"
#include "base/memory.h"

#include <assert.h>
#include <string.h>

enum { FIRST_SLOTS = 64 };

RoadMap *roads_new(void)
{
    RoadMap *map = memory_alloc(1, sizeof *map);
    *map = (RoadMap){.unit = MILLI,
                     .start = NO_NODE,
                     .goal = NO_NODE,
                     .slots = memory_alloc(FIRST_SLOTS, sizeof *map->slots),
                     .alike = memory_alloc(FIRST_SLOTS, sizeof *map->alike),
                     .slot_count = FIRST_SLOTS,
                     .owners = 1};
    return map;
}

RoadMap *roads_share(RoadMap *map)
{
    if (map != NULL) {
        map->owners++;
    }
    return map;
}

void roads_release(RoadMap *map)
{
    if (map == NULL || --map->owners > 0) {
        return;
    }
    buffer_free(&map->names);
    free(map->towns);
    free(map->roads);
    free(map->slots);
    free(map->alike);
    free(map->edges);
    free(map->first_edge);
    free(map);
}

static size_t first_slot(const RoadMap *map, Span name, bool ignores_case)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < name.length; i++) {
        const uint32_t byte = (uint8_t)name.start[i];
        hash = (hash ^ hash >> 29 ^ (ignores_case ? ascii_lower(byte) : byte)) *
               UINT64_C(0x9E3779B97F4A7C15);
    }
    return (size_t)(hash >> 32) & (map->slot_count - 1);
}

static size_t next_slot(const RoadMap *map, size_t at)
{
    return (at + 1) & (map->slot_count - 1);
}

static NameSlot slot_for(Span name, NodeId town)
{
    NameSlot slot = {.taken = town + 1};
    memcpy(slot.head, name.start, name.length < sizeof slot.head ? name.length : sizeof slot.head);
    return slot;
}

NodeId roads_find_exactly(const RoadMap *map, Span name)
{
    const NameSlot wanted = slot_for(name, 0);
    for (size_t at = first_slot(map, name, false); map->slots[at].taken != 0;
         at = next_slot(map, at)) {
        if (memcmp(map->slots[at].head, wanted.head, sizeof wanted.head) != 0) {
            continue;
        }
        const NodeId town = map->slots[at].taken - 1;
        if (name.length < sizeof wanted.head ||
            (strncmp(roads_name(map, town), name.start, name.length) == 0 &&
             roads_name(map, town)[name.length] == '\0')) {
            return town;
        }
    }
    return NO_NODE;
}

/* The slot of the first town whose name is the same but for letter case, or else a free one. */
static NodeId *find_alike(const RoadMap *map, Span name)
{
    size_t at = first_slot(map, name, true);
    while (map->alike[at] != 0 && !span_is(name, roads_name(map, map->alike[at] - 1))) {
        at = next_slot(map, at);
    }
    return &map->alike[at];
}

NodeId roads_find(const RoadMap *map, Span name)
{
    const NodeId exact = roads_find_exactly(map, name);
    return exact != NO_NODE ? exact : *find_alike(map, name) - 1;
}

NodeId roads_first_alike(const RoadMap *map, NodeId town)
{
    return *find_alike(map, span_of(roads_name(map, town))) - 1;
}

static void put_in_slot(RoadMap *map, NodeId town)
{
    const Span name = span_of(roads_name(map, town));
    size_t at = first_slot(map, name, false);
    while (map->slots[at].taken != 0) {
        at = next_slot(map, at);
    }
    map->slots[at] = slot_for(name, town);
    NodeId *alike = find_alike(map, name);
    *alike = *alike != 0 ? *alike : town + 1;
}

static void double_slots(RoadMap *map)
{
    free(map->slots);
    free(map->alike);
    map->slot_count *= 2;
    map->slots = memory_alloc(map->slot_count, sizeof *map->slots);
    map->alike = memory_alloc(map->slot_count, sizeof *map->alike);
    for (NodeId town = 0; town < map->count; town++) {
        put_in_slot(map, town);
    }
}

NodeId roads_add_town(RoadMap *map, Span name, int line)
{
    assert(map->count < MAX_TOWNS && name.length <= LONGEST_TOWN_NAME);
    const NodeId town = map->count++;
    map->towns = memory_reserve(map->towns, &map->town_capacity, map->count, sizeof(Town));
    map->towns[town] =
        (Town){.name = (uint32_t)map->names.length, .estimate = NO_COST, .line = line};
    buffer_add_bytes(&map->names, name.start, name.length);
    buffer_add_char(&map->names, '\0');
    if (map->count > map->slot_count / 2) {
        double_slots(map);
    } else {
        put_in_slot(map, town);
    }
    return town;
}

void roads_add(RoadMap *map, Road road)
{
    assert(map->road_count < MAX_ROADS && road.cost >= 0 && road.cost <= MAX_ROAD_COST);
    map->roads = memory_reserve(map->roads, &map->road_capacity, map->road_count + 1, sizeof(Road));
    map->roads[map->road_count++] = road;
}

typedef struct {
    const char *name;
    NodeId town;
} Named;

static int alphabetically(const void *a, const void *b)
{
    const char *first = ((const Named *)a)->name;
    const char *second = ((const Named *)b)->name;
    for (size_t i = 0; first[i] != '\0' || second[i] != '\0'; i++) {
        const int order =
            (int)ascii_lower((uint8_t)first[i]) - (int)ascii_lower((uint8_t)second[i]);
        if (order != 0) {
            return order;
        }
    }
    return strcmp(first, second);
}

static void rank_names(RoadMap *map)
{
    Named *sorted = memory_alloc(map->count, sizeof *sorted);
    for (NodeId town = 0; town < map->count; town++) {
        sorted[town] = (Named){roads_name(map, town), town};
    }
    qsort(sorted, map->count, sizeof *sorted, alphabetically);
    for (NodeId rank = 0; rank < map->count; rank++) {
        map->towns[sorted[rank].town].name_rank = rank;
    }
    free(sorted);
}

/* Counts each town's steps, and then fills them in from the last, which keeps their order. */
static void list_edges(RoadMap *map)
{
    uint32_t *first = memory_alloc((size_t)map->count + 1, sizeof *first);
    for (size_t i = 0; i < map->road_count; i++) {
        first[map->roads[i].from]++;
        first[map->roads[i].to] += !map->roads[i].is_one_way;
    }
    for (NodeId town = 0; town < map->count; town++) {
        first[town + 1] += first[town];
    }
    map->edges = memory_alloc(first[map->count], sizeof(Edge));
    for (size_t i = map->road_count; i-- > 0;) {
        const Road *road = &map->roads[i];
        map->edges[--first[road->from]] = (Edge){road->to, road->cost};
        if (!road->is_one_way) {
            map->edges[--first[road->to]] = (Edge){road->from, road->cost};
        }
    }
    map->first_edge = first;
}

static const Road *road_of(const RoadMap *map, NodeId from, Edge edge)
{
    const Road *road = map->roads;
    while (road->cost != edge.cost ||
           !((road->from == from && road->to == edge.to) ||
             (road->to == from && road->from == edge.to && !road->is_one_way))) {
        road++;
    }
    return road;
}

static const Road *drop_repeats(RoadMap *map)
{
    uint32_t *kept_at = memory_alloc(map->count, sizeof *kept_at); /* 1 + the last step to a town */
    const Road *clash = NULL;
    uint32_t kept = 0;
    for (NodeId town = 0; town < map->count; town++) {
        const Edges edges = roads_from(map, town);
        map->first_edge[town] = kept;
        for (int i = 0; i < edges.count; i++) {
            const Edge edge = edges.at[i];
            const bool is_again = kept_at[edge.to] > map->first_edge[town];
            if (is_again && map->edges[kept_at[edge.to] - 1].cost == edge.cost) {
                continue;
            }
            clash = is_again && clash == NULL ? road_of(map, town, edge) : clash;
            map->edges[kept++] = edge;
            kept_at[edge.to] = kept;
        }
    }
    map->first_edge[map->count] = kept;
    free(kept_at);
    return clash;
}

const Road *roads_finish(RoadMap *map)
{
    for (NodeId town = 0; town < map->count; town++) {
        map->has_estimates |= map->towns[town].estimate != NO_COST;
    }
    rank_names(map);
    list_edges(map);
    return drop_repeats(map);
}

NodeId *roads_by_name(const RoadMap *map)
{
    NodeId *by_name = memory_alloc(map->count, sizeof *by_name);
    for (NodeId town = 0; town < map->count; town++) {
        by_name[map->towns[town].name_rank] = town;
    }
    return by_name;
}

Cost roads_cheapest_step(const RoadMap *map, NodeId from, NodeId to)
{
    const Edges edges = roads_from(map, from);
    Cost least = INT64_MAX;
    for (int i = 0; i < edges.count; i++) {
        least = edges.at[i].to == to && edges.at[i].cost < least ? edges.at[i].cost : least;
    }
    return least;
}
