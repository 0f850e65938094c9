#include "search/prepared/network.h"

#include "base/memory.h"

typedef enum { VISIT_OPEN, VISIT_CLOSED, VISIT_COUNT } Visit;

/* A region with fewer corners is searched quickly enough without landmarks. */
enum { FEWEST_SURVEYED = 16 };

static void number_corners(Network *network)
{
    const Grid *grid = network->corners.grid;
    const bool *is_place = network->corners.is_place;
    NodeId count = 0;
    network->numbers = memory_alloc(grid_size(grid), sizeof(NodeId));
    for (NodeId tile = 0; tile < grid_size(grid); tile++) {
        if (is_place[tile]) {
            network->numbers[tile] = count++;
        }
    }
    network->count = count;
}

Network network_new(Corners corners)
{
    Network network = {.corners = corners};
    number_corners(&network);
    network.junctions = memory_alloc(network.count, sizeof(Junction));
    size_t capacity = 1;
    network.spurs = memory_alloc(capacity, sizeof(Spur));
    uint32_t spur_count = 0;
    for (NodeId tile = 0, corner = 0; corner < network.count; tile++) {
        if (!corners.is_place[tile]) {
            continue;
        }
        const Point at = grid_point(corners.grid, tile);
        corners_join(&corners, tile, &network.joins);
        network.junctions[corner++] = (Junction){.first_spur = spur_count,
                                                 .spur_count = (uint16_t)network.joins.count,
                                                 .x = (uint16_t)at.x,
                                                 .y = (uint16_t)at.y};
        network.spurs = memory_reserve(network.spurs, &capacity, spur_count + network.joins.count,
                                       sizeof(Spur));
        for (size_t i = 0; i < network.joins.count; i++) {
            const Edge *join = &network.joins.at[i];
            network.spurs[spur_count++] = (Spur){network.numbers[join->to], (uint32_t)join->cost};
        }
    }
    return network;
}

void network_free(Network *network)
{
    corners_free(&network->corners);
    ladder_free(&network->ladder);
    free(network->numbers);
    free(network->junctions);
    free(network->spurs);
    free(network->joins.at);
    free(network->goal_joins.at);
    *network = (Network){0};
}

/* All that H goes by. */
typedef struct {
    OpenField field;
    Point at;
    Distances distances;
    uint32_t region;
} Target;

static ALWAYS_INLINE uint32_t estimate(const Junction *junction, const Target *target)
{
    const Point gap = {abs(junction->x - target->at.x), abs(junction->y - target->at.y)};
    int32_t bound = 0;
    for (int i = 0; i < MOST_LANDMARKS; i++) {
        bound = max_int(bound, abs(junction->distances.of[i] - target->distances.of[i]));
    }
    return (uint32_t)max_cost(bound, open_field_cost(target->field, gap));
}

static void begin_search(Network *network)
{
    if (network->stamp > UINT32_MAX - 2 * VISIT_COUNT) {
        for (NodeId corner = 0; corner < network->count; corner++) {
            network->junctions[corner].stamp = 0;
        }
        network->stamp = 0;
    }
    network->stamp += VISIT_COUNT;
    ladder_reset(&network->ladder, 0);
}

/* With no target, H is 0. H is consistent, so a cheaper route never comes to a closed corner. */
static ALWAYS_INLINE void consider(Network *network, const Target *target, NodeId corner, Cost g)
{
    Junction *junction = &network->junctions[corner];
    if (junction->stamp < network->stamp) {
        junction->stamp = network->stamp + VISIT_OPEN;
        junction->h = target != NULL ? estimate(junction, target) : 0;
        PREFETCH(&network->spurs[junction->first_spur]);
    } else if (g >= junction->g) {
        return;
    }
    junction->g = g;
    ladder_add(&network->ladder, (Waiter){g + junction->h, 0, corner});
}

/* Closes the newest corner of the lowest F, and considers its neighbours. NO_NODE at the end. */
static ALWAYS_INLINE NodeId expand(Network *network, const Target *target)
{
    Rung *lowest = &network->ladder.rungs[0];
    while (lowest->count > 0 || ladder_climb(&network->ladder)) {
        const NodeId corner = lowest->at[--lowest->count].node;
        Junction *junction = &network->junctions[corner];
        if (junction->stamp == network->stamp + VISIT_OPEN) {
            junction->stamp = network->stamp + VISIT_CLOSED;
            const Cost g = junction->g;
            const Spur *spurs = network->spurs;
            for (uint32_t i = junction->first_spur, end = i + junction->spur_count; i < end; i++) {
                consider(network, target, spurs[i].to, g + spurs[i].cost);
            }
            return corner;
        }
    }
    return NO_NODE;
}

/* Measures from one more landmark. Returns the corner that is now the farthest from them all. */
static NodeId measure(Network *network, NodeId landmark, int column, uint32_t region, NodeId *size)
{
    NodeId farthest = landmark;
    int32_t most = 0;
    *size = 0;
    begin_search(network);
    consider(network, NULL, landmark, 0);
    for (NodeId corner; (corner = expand(network, NULL)) != NO_NODE; ++*size) {
        Junction *junction = &network->junctions[corner];
        junction->region = region;
        junction->distances.of[column] = distance_kept(junction->g);
        const int32_t least = distances_least(&junction->distances, column + 1);
        if (least > most) {
            most = least;
            farthest = corner;
        }
    }
    return farthest;
}

/* No path leads from one region to another, so each has its own landmarks in the same columns. */
void network_add_landmarks(Network *network)
{
    for (NodeId first = 0; first < network->count; first++) {
        NodeId landmark = first;
        NodeId size = network->junctions[first].region == 0 ? FEWEST_SURVEYED : 0;
        for (int column = 0; column < MOST_LANDMARKS && size >= FEWEST_SURVEYED; column++) {
            landmark = measure(network, landmark, column, first + 1, &size);
        }
    }
}

/* The corners that a start or a goal is joined to, by their numbers. It may be one itself. */
static Edges join_end(const Network *network, NodeId tile, Joins *joins)
{
    corners_join(&network->corners, tile, joins);
    if (network->corners.is_place[tile]) {
        joins->count = 0;
        joins->at = memory_reserve(joins->at, &joins->capacity, 1, sizeof(Edge));
        joins->at[joins->count++] = (Edge){tile, 0};
    }
    for (size_t i = 0; i < joins->count; i++) {
        joins->at[i].to = network->numbers[joins->at[i].to];
    }
    return (Edges){joins->at, (int)joins->count};
}

/* Any path to the goal ends with one of its joins, so those give its distances too. */
static Target aim_at(Network *network, NodeId goal)
{
    const Corners *corners = &network->corners;
    Target target = {open_field_of(&corners->moves), grid_point(corners->grid, goal), {{0}}, 0};
    const Edges joins = join_end(network, goal, &network->goal_joins);
    for (int i = 0; i < joins.count; i++) {
        const Edge join = joins.at[i];
        Junction *junction = &network->junctions[join.to];
        junction->sees_goal = true;
        target.region = junction->region;
        for (int column = 0; column < MOST_LANDMARKS; column++) {
            const int32_t through = distance_kept(junction->distances.of[column] + join.cost);
            int32_t *least = &target.distances.of[column];
            *least = i == 0 ? through : min_int(*least, through);
        }
    }
    return target;
}

static Cost search_to(Network *network, const Target *target)
{
    for (NodeId corner; (corner = expand(network, target)) != NO_NODE;) {
        const Junction *junction = &network->junctions[corner];
        network->expanded++;
        /* From there H is the true cost, so the goal would be taken next. */
        if (junction->sees_goal) {
            return (junction->g + junction->h) * network->corners.tile_cost;
        }
    }
    return NO_COST;
}

Cost network_cost(Network *network, NodeId start, NodeId goal)
{
    const Corners *corners = &network->corners;
    if (corners_way_is_clear(corners, start, goal)) {
        const Point offset = grid_offset(corners->grid, start, goal);
        const Point gap = {abs(offset.x), abs(offset.y)};
        return open_field_cost(open_field_of(&corners->moves), gap) * corners->tile_cost;
    }
    begin_search(network);
    const Target target = aim_at(network, goal);
    const Edges joins = join_end(network, start, &network->joins);
    for (int i = 0; i < joins.count; i++) {
        if (network->junctions[joins.at[i].to].region == target.region) {
            consider(network, &target, joins.at[i].to, joins.at[i].cost);
        }
    }
    const Cost cost = search_to(network, &target);
    for (size_t i = 0; i < network->goal_joins.count; i++) {
        network->junctions[network->goal_joins.at[i].to].sees_goal = false;
    }
    return cost;
}
