/*
 * Each link is found by A*, the same that the screen is about. A node of this search is a link so
 * far: the cell that it enters next, its heading, and whether it has had room for its cost yet.
 */
#include "tutor/layout/router.h"

#include "base/memory.h"

enum {
    TOLL_ACROSS = 2,
    TOLL_DOWN = 4, /* a cell is twice as tall as it is wide */
    TOLL_BEND = 14,
    TOLL_CROSSING = 80,
    TOLL_OVER = 1, /* for running right next to another link */
    TOLL_BESIDE = 10,
    TOLL_OFF_CENTRE = 1, /* for each cell that a door is from the middle of its side, squared */
    MOST_OFF_CENTRE = 3,
    MOST_EXPANSIONS = 30000,
};

enum { NODE_START, NODE_GOAL, FIRST_TIP, TIPS_PER_CELL = 2 * DIRECTION_NONE };

typedef struct {
    Point at;
    Direction heading;
    bool has_cost;
} Tip;

static NodeId node_of(const Router *router, Tip tip)
{
    const int cell = tip.at.y * router->ground.size.x + tip.at.x;
    return (NodeId)(FIRST_TIP + cell * TIPS_PER_CELL + (int)tip.heading * 2 + tip.has_cost);
}

static Tip tip_of(const Router *router, NodeId node)
{
    const int index = (int)node - FIRST_TIP;
    const int cell = index / TIPS_PER_CELL;
    return (Tip){{cell % router->ground.size.x, cell / router->ground.size.x},
                 (Direction)(index % TIPS_PER_CELL / 2),
                 index % 2 != 0};
}

/* NO_COST if the cell is not a door in that side. */
static Cost door_toll(const Plot *plot, Direction side, Point at)
{
    const Range doors = plot_doors(plot, side);
    const int along = is_across(side) ? at.y : at.x;
    if (along < doors.first || along > doors.last ||
        !point_equal(at, plot_door(plot, side, along))) {
        return NO_COST;
    }
    const Cost off = abs(along - (doors.first + doors.last) / 2);
    return TOLL_OFF_CENTRE * off * min_int((int)off + 1, MOST_OFF_CENTRE);
}

/*
 * The search cannot see a link's own cells, so a loop is kept from running into itself by its
 * shape: out of a side, with its cost on the level, and round to the top or the bottom.
 */
static bool is_loop(const Router *router)
{
    return router->from == router->to;
}

static Cost arrival_toll(const Router *router, Tip tip)
{
    if (is_loop(router) && is_across(tip.heading)) {
        return NO_COST;
    }
    return door_toll(router->to, direction_opposite(tip.heading), tip.at);
}

static bool is_leaving(const Router *router, Tip tip)
{
    return door_toll(router->from, tip.heading, tip.at) != NO_COST;
}

static Direction turned(Direction heading, int quarters)
{
    return (Direction)wrap_int((int)heading + quarters, DIRECTION_NONE);
}

static Cost company_toll(const Ground *ground, Tip tip)
{
    Cost toll = 0;
    for (int side = -1; side <= 1; side += 2) {
        const Point beside = point_moved(tip.at, turned(tip.heading, side), 1);
        toll += !ground_at(ground, beside).has_line ? 0
                : is_across(tip.heading)            ? TOLL_OVER
                                                    : TOLL_BESIDE;
    }
    return toll;
}

/* For going straight through a cell, or NO_COST. */
static Cost straight_toll(const Router *router, Tip tip, bool may_cross)
{
    const Patch patch = ground_at(&router->ground, tip.at);
    const bool is_level = is_across(tip.heading);
    const Cost step = (is_level ? TOLL_ACROSS : TOLL_DOWN) + company_toll(&router->ground, tip);
    if ((patch.is_near_plot || patch.is_porch) &&
        (is_leaving(router, tip) || arrival_toll(router, tip) != NO_COST)) {
        const bool is_shared = is_level && patch.is_near_plot && patch.is_porch;
        return patch.use == USE_FREE && !is_shared ? step : NO_COST;
    }
    if (patch.is_near_plot) {
        return NO_COST;
    }
    if (patch.use == USE_FREE) {
        return patch.is_porch ? 2 * step : step;
    }
    return may_cross && patch.use == (is_level ? USE_DOWN : USE_ACROSS) ? TOLL_CROSSING : NO_COST;
}

/* The step that goes straight on through one cell, or through all that the cost needs. */
static bool go_straight(const Router *router, Tip tip, bool lays_cost, Edge *edge)
{
    const int cells = lays_cost ? ground_cost_span(router->link, tip.heading) : 1;
    if (lays_cost && !ground_allows_cost(&router->ground, router->link, tip.at, tip.heading)) {
        return false;
    }
    tip.has_cost |= lays_cost;
    Cost total = 0;
    for (int i = 0; i < cells; i++) {
        const Cost toll = straight_toll(router, tip, !lays_cost);
        const Cost arrival = arrival_toll(router, tip);
        if (toll == NO_COST || (arrival != NO_COST && (!tip.has_cost || i + 1 < cells))) {
            return false;
        }
        total += toll;
        if (arrival != NO_COST) {
            *edge = (Edge){NODE_GOAL, total + arrival};
            return true;
        }
        tip.at = point_moved(tip.at, tip.heading, 1);
    }
    *edge = (Edge){node_of(router, tip), total};
    return point_within(tip.at, router->ground.size.x, router->ground.size.y);
}

static Edges steps_from(const void *world, NodeId node, Edge room[EDGE_ROOM])
{
    const Router *router = world;
    if (node == NODE_START) {
        return (Edges){router->doors, router->door_count};
    }
    const Tip tip = tip_of(router, node);
    int count = go_straight(router, tip, false, &room[0]);
    const bool may_lay_cost = !tip.has_cost && (is_across(tip.heading) || !is_loop(router));
    count += may_lay_cost && go_straight(router, tip, true, &room[count]);
    if (!ground_allows_corner(&router->ground, tip.at)) {
        return (Edges){room, count};
    }
    for (int side = -1; side <= 1; side += 2) {
        const Direction heading = turned(tip.heading, side);
        const Tip next = {point_moved(tip.at, heading, 1), heading, tip.has_cost};
        if (point_within(next.at, router->ground.size.x, router->ground.size.y)) {
            room[count++] = (Edge){node_of(router, next), TOLL_BEND};
        }
    }
    return (Edges){room, count};
}

static Cost estimate(const void *world, NodeId node, NodeId goal)
{
    const Router *router = world;
    if (node == NODE_START || node == goal) {
        return 0;
    }
    const Point at = tip_of(router, node).at;
    const Plot *to = router->to;
    const Cost across = abs(at.x - clamp_int(at.x, to->at.x - 2, to->at.x + to->size.x + 1));
    const Cost down = abs(at.y - clamp_int(at.y, to->at.y - 1, to->at.y + to->size.y));
    return across * TOLL_ACROSS + down * TOLL_DOWN + (across > 0 && down > 0 ? TOLL_BEND / 2 : 0);
}

static void list_doors(Router *router)
{
    router->door_count = 0;
    for (Direction side = DIRECTION_UP; side < DIRECTION_NONE; side++) {
        const Range doors = plot_doors(router->from, side);
        for (int along = doors.first; along <= doors.last; along++) {
            const Tip tip = {plot_door(router->from, side, along), side, false};
            if (ground_at(&router->ground, tip.at).use == USE_FREE &&
                (is_across(side) || !is_loop(router))) {
                router->doors = memory_reserve(router->doors, &router->door_capacity,
                                               (size_t)router->door_count + 1, sizeof(Edge));
                router->doors[router->door_count++] =
                    (Edge){node_of(router, tip), door_toll(router->from, side, tip.at)};
            }
        }
    }
}

/* The path has only the cells in which its steps began, so the rest are filled in. */
static void copy_path(const Router *router, Link *link)
{
    size_t capacity = 0;
    Tip tip = tip_of(router, router->path.nodes[1]);
    link->leaves = tip.heading;
    for (size_t next = 2;;) {
        link->cells =
            memory_reserve(link->cells, &capacity, (size_t)link->length + 1, sizeof(Point));
        link->cells[link->length++] = tip.at;
        if (router->path.nodes[next] == NODE_GOAL && arrival_toll(router, tip) != NO_COST) {
            link->arrives = tip.heading;
            return;
        }
        if (router->path.nodes[next] != NODE_GOAL) {
            const Tip wanted = tip_of(router, router->path.nodes[next]);
            tip.heading = wanted.heading;
            next += point_equal(point_moved(tip.at, tip.heading, 1), wanted.at);
        }
        tip.at = point_moved(tip.at, tip.heading, 1);
    }
}

Cost router_lay(Router *router, Chart *chart, Link *link)
{
    if (ground_lay_snugly(&router->ground, chart, link)) {
        return 2 * TOLL_DOWN + TOLL_BEND;
    }
    router->link = link;
    router->from = &chart->plots[link->from];
    router->to = &chart->plots[link->to];
    list_doors(router);
    const NodeId nodes = node_of(router, (Tip){.at = {0, chart->size.y}});
    const Graph graph = {router, nodes, 1, steps_from, estimate, NULL};
    Search *search = &router->search;
    search_start(search, &(Query){graph, rules_default(), NODE_START, NODE_GOAL, NULL, {0}});
    while (search->status == SEARCH_RUNNING && search->expanded < MOST_EXPANSIONS) {
        search_step(search);
    }
    router->effort += search->expanded;
    if (search->status != SEARCH_FOUND) {
        return NO_COST;
    }
    search_path(search, NODE_GOAL, &router->path);
    copy_path(router, link);
    const int crossings = ground_lay(&router->ground, link);
    chart->crossings += crossings;
    return crossings < 0 ? NO_COST : router->path.cost;
}

void router_free(Router *router)
{
    search_free(&router->search);
    path_free(&router->path);
    free(router->doors);
}
