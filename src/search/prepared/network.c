#include "search/prepared/network.h"

#include "base/memory.h"

#include <string.h>

typedef enum { VISIT_OPEN, VISIT_CLOSED, VISIT_COUNT } Visit;

/* A region with fewer corners is searched quickly enough without landmarks. */
enum { FEWEST_SURVEYED = 16 };

enum { ANY_SECTOR = SECTOR_COUNT, NUMBER_MASK = (1 << 24) - 1 };
_Static_assert(NUMBER_MASK / GRID_MAX_SIDE >= GRID_MAX_SIDE,
               "a Spur must hold any corner's number");

_Static_assert(sizeof(bool) == 1, "memchr must be able to find a place");

/* The first from that tile on, or NO_NODE. */
static NodeId next_corner(const Corners *corners, NodeId tile)
{
    const bool *found = memchr(corners->is_place + tile, true, grid_size(corners->grid) - tile);
    return found != NULL ? (NodeId)(found - corners->is_place) : NO_NODE;
}

static void number_corners(Network *network)
{
    const Corners *corners = &network->corners;
    network->numbers = memory_alloc(grid_size(corners->grid), sizeof(NodeId));
    for (NodeId tile = 0; (tile = next_corner(corners, tile)) != NO_NODE; tile++) {
        network->numbers[tile] = network->count++;
    }
}

static Fan lay_spurs(Network *network, NodeId tile, uint32_t first, size_t *capacity)
{
    const Joins *joins = &network->joins;
    corners_join(&network->corners, tile, &network->joins);
    network->spurs = memory_reserve(network->spurs, capacity, first + joins->count, sizeof(Spur));
    Fan fan = {.first = first};
    for (uint32_t sector = 0, i = 0; sector < SECTOR_COUNT; sector++) {
        fan.sector_ends[sector] = joins->sector_ends[sector];
        for (; i < joins->sector_ends[sector]; i++) {
            network->spurs[first + i] = (Spur){network->numbers[joins->at[i].to] & NUMBER_MASK,
                                               (uint8_t)sector, (uint32_t)joins->at[i].cost};
        }
    }
    return fan;
}

Network network_new(Corners corners)
{
    size_t capacity = 1;
    Network network = {.corners = corners, .spurs = memory_alloc(capacity, sizeof(Spur))};
    number_corners(&network);
    network.junctions = memory_alloc(network.count, sizeof(Junction));
    uint32_t spur_count = 0;
    for (NodeId tile = 0; (tile = next_corner(&corners, tile)) != NO_NODE; tile++) {
        const Point at = grid_point(corners.grid, tile);
        const Fan fan = lay_spurs(&network, tile, spur_count, &capacity);
        network.junctions[network.numbers[tile]] =
            (Junction){.x = (uint16_t)at.x, .y = (uint16_t)at.y, .fan = fan};
        spur_count += (uint32_t)network.joins.count;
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

/* A start or a goal, with all that H goes by. */
typedef struct {
    OpenField field;
    Point at;
    Distances distances;
    uint32_t region;
    const Joins *joins; /* to corners, by their numbers */
} End;

static ALWAYS_INLINE uint32_t estimate(const Junction *junction, const End *goal)
{
    const Point gap = {abs(junction->x - goal->at.x), abs(junction->y - goal->at.y)};
    int32_t bound = 0;
    for (int i = 0; i < MOST_LANDMARKS; i++) {
        bound = max_int(bound, abs(junction->distances.of[i] - goal->distances.of[i]));
    }
    return (uint32_t)max_cost(bound, open_field_cost(goal->field, gap));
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

/* With no goal, H is 0. H is consistent, so a cheaper route never comes to a closed corner. */
static ALWAYS_INLINE void consider(Network *network, const End *goal, NodeId corner, Cost g,
                                   uint8_t sector)
{
    Junction *junction = &network->junctions[corner];
    if (junction->stamp < network->stamp) {
        junction->stamp = network->stamp + VISIT_OPEN;
        junction->h = goal != NULL ? estimate(junction, goal) : 0;
        PREFETCH(&network->spurs[junction->fan.first]);
    } else if (g >= junction->g) {
        return;
    }
    junction->g = g;
    junction->came_by = sector;
    ladder_add(&network->ladder, (Waiter){g + junction->h, 0, corner});
}

/*
 * A join's steps can be taken in any order, so any of them may come just before any of the next
 * join's. For no two to have a short cut, a path that came by a straight line must go on within
 * two sectors of it, and any other within one. That leaves out most of the spurs.
 */
static ALWAYS_INLINE void consider_spurs(Network *network, const End *goal, const Junction *from)
{
    const Fan *fan = &from->fan;
    const Spur *spurs = &network->spurs[fan->first];
    const Cost g = from->g;
    const unsigned came_by = from->came_by;
    const unsigned count = fan->sector_ends[SECTOR_COUNT - 1];
    unsigned begin = 0;
    unsigned end = count;
    if (came_by != ANY_SECTOR) {
        const unsigned spread = 2 - came_by % 2;
        const unsigned before = (came_by - spread - 1) % SECTOR_COUNT;
        const unsigned last = (came_by + spread) % SECTOR_COUNT;
        begin = fan->sector_ends[before];
        end = fan->sector_ends[last] + (last < before ? count : 0);
    }
    for (unsigned i = begin; i < end; i++) {
        const Spur spur = spurs[i < count ? i : i - count];
        consider(network, goal, spur.to, g + spur.cost, spur.sector);
    }
}

/* Closes the newest corner of the lowest F, and considers its neighbours. NO_NODE at the end. */
static ALWAYS_INLINE NodeId expand(Network *network, const End *goal)
{
    Rung *lowest = &network->ladder.rungs[0];
    while (lowest->count > 0 || ladder_climb(&network->ladder)) {
        const NodeId corner = lowest->at[--lowest->count].node;
        Junction *junction = &network->junctions[corner];
        if (junction->stamp == network->stamp + VISIT_OPEN) {
            junction->stamp = network->stamp + VISIT_CLOSED;
            consider_spurs(network, goal, junction);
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
    consider(network, NULL, landmark, 0, ANY_SECTOR);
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

/*
 * Joins in a start or a goal, which may be a corner itself. Any path to it ends with one of its
 * joins, so those give its distances too.
 */
static End join_end(const Network *network, NodeId tile, Joins *joins)
{
    const Corners *corners = &network->corners;
    corners_join(corners, tile, joins);
    if (corners->is_place[tile]) {
        joins->at[0] = (Edge){tile, 0};
        joins->count = 1;
    }
    End end = {.field = open_field_of(&corners->moves),
               .at = grid_point(corners->grid, tile),
               .joins = joins};
    uint32_t least[MOST_LANDMARKS];
    memset(least, UINT8_MAX, sizeof least);
    for (Edge *join = joins->at; join < joins->at + joins->count; join++) {
        join->to = network->numbers[join->to];
        const Junction *junction = &network->junctions[join->to];
        end.region = junction->region;
        for (int i = 0; i < MOST_LANDMARKS; i++) {
            const uint32_t through = (uint32_t)junction->distances.of[i] + (uint32_t)join->cost;
            least[i] = through < least[i] ? through : least[i];
        }
    }
    for (int i = 0; i < MOST_LANDMARKS; i++) {
        end.distances.of[i] = distance_kept(least[i]);
    }
    return end;
}

/* The most that a landmark beyond `goal` says of the cost from `start`. */
static int32_t pull_towards(const End *start, const End *goal)
{
    int32_t most = 0;
    for (int i = 0; i < MOST_LANDMARKS; i++) {
        most = max_int(most, start->distances.of[i] - goal->distances.of[i]);
    }
    return most;
}

static void mark_joins(Network *network, const End *goal, bool sees_goal)
{
    for (size_t i = 0; i < goal->joins->count; i++) {
        network->junctions[goal->joins->at[i].to].sees_goal = sees_goal;
    }
}

static Cost search_between(Network *network, const End *start, const End *goal)
{
    begin_search(network);
    for (size_t i = 0; i < start->joins->count; i++) {
        consider(network, goal, start->joins->at[i].to, start->joins->at[i].cost, ANY_SECTOR);
    }
    mark_joins(network, goal, true);
    Cost cost = NO_COST;
    for (NodeId corner; cost == NO_COST && (corner = expand(network, goal)) != NO_NODE;) {
        const Junction *junction = &network->junctions[corner];
        network->expanded++;
        /* From there H is the true cost, so the goal would be taken next. */
        cost = junction->sees_goal ? (junction->g + junction->h) * network->corners.tile_cost
                                   : NO_COST;
    }
    mark_joins(network, goal, false);
    return cost;
}

Cost network_cost(Network *network, NodeId start, NodeId goal)
{
    const Corners *corners = &network->corners;
    if (corners_way_is_clear(corners, start, goal)) {
        const Point offset = grid_offset(corners->grid, start, goal);
        const Point gap = {abs(offset.x), abs(offset.y)};
        return open_field_cost(open_field_of(&corners->moves), gap) * corners->tile_cost;
    }
    const End from = join_end(network, start, &network->joins);
    const End to = join_end(network, goal, &network->goal_joins);
    if (from.region != to.region) {
        return NO_COST;
    }
    /* A path costs the same both ways, and a landmark ahead steers better than one behind. */
    return pull_towards(&from, &to) >= pull_towards(&to, &from)
               ? search_between(network, &from, &to)
               : search_between(network, &to, &from);
}
