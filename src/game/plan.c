#include "game/plan.h"

#include <string.h>

enum { FEAR_COST = 12, FEAR_RANGE = 2, SMALL_SHARE = 8, WARNING_TICKS = 3 * TICKS_PER_STEP };

Manner plan_manner(const Ghost *ghost)
{
    return ghost->plan.mode == MODE_CHASE ? personality_of(ghost->spec.kind)->manner
                                          : MANNER_AT_ONCE;
}

bool plan_is_same(const Plan *a, const Plan *b)
{
    return a->tick == b->tick && a->from == b->from && a->to == b->to && a->player == b->player &&
           a->heading == b->heading && a->expanded == b->expanded && a->cost == b->cost;
}

static Chase chase_of(const Game *game, const Plan *plan)
{
    return (Chase){&game->player_grid, plan->from, plan->player, plan->heading};
}

static NodeId corner_farthest_from_player(const Game *game)
{
    const Grid *grid = &game->ghost_grid;
    const NodeId player = game->now.player.at;
    NodeId farthest = game->corners[0];
    for (int i = 1; i < CORNER_COUNT; i++) {
        if (grid_distance(grid, player, game->corners[i]) > grid_distance(grid, player, farthest)) {
            farthest = game->corners[i];
        }
    }
    return farthest;
}

static NodeId choose_target(const Game *game, const Ghost *ghost)
{
    const Personality *personality = personality_of(ghost->spec.kind);
    const Chase chase = chase_of(game, &ghost->plan);
    switch (ghost->mode) {
    case MODE_EATEN:
        return ghost->home;
    case MODE_FRIGHTENED:
        return corner_farthest_from_player(game);
    case MODE_RETREAT:
        return game->corners[ghost->corner];
    default:
        return personality->target != NULL ? personality->target(&chase) : chase.player;
    }
}

static void add_fear_costs(Grid *grid, NodeId player, int extra)
{
    const Point centre = grid_point(grid, player);
    for (int y = -FEAR_RANGE; y <= FEAR_RANGE; y++) {
        const int reach = FEAR_RANGE - abs(y);
        for (int x = -reach; x <= reach; x++) {
            const NodeId node = grid_node(grid, (Point){wrap_int(centre.x + x, grid->width),
                                                        wrap_int(centre.y + y, grid->height)});
            /* This passes over a tile beyond a solid edge, and one that is nearer the other way. */
            if (point_equal(grid_offset(grid, player, node), (Point){x, y})) {
                grid_add_cost(grid, node, extra);
            }
        }
    }
}

/* Adds what mud, fear and the ghost's own nature make dearer; a `sign` of -1 lifts it again. */
static void add_costs(Grid *grid, const Game *game, const Ghost *ghost, int sign)
{
    const Personality *personality = personality_of(ghost->spec.kind);
    const Plan *plan = &ghost->plan;
    const Chase chase = chase_of(game, plan);
    for (int i = 0; i < MAX_MUD; i++) {
        if (plan->mud[i].dries_at > plan->tick) {
            grid_add_cost(grid, plan->mud[i].at, sign * game->mud_cost);
        }
    }
    if (plan->mode == MODE_FRIGHTENED) {
        add_fear_costs(grid, plan->player, sign * FEAR_COST);
    } else if (plan->mode == MODE_CHASE && personality->add_costs != NULL) {
        personality->add_costs(grid, &chase, sign);
    }
}

/* Of two as near, the start wins, and then the first in reading order. */
static NodeId nearer_of(const Search *search, const Grid *grid, NodeId best, NodeId other)
{
    const int lead = grid_distance(grid, best, search->query.goal) -
                     grid_distance(grid, other, search->query.goal);
    return lead > 0 || (lead == 0 && other < best && best != search->query.start) ? other : best;
}

/* Runs the search to its end, and returns the expanded tile that came nearest to the goal. */
static NodeId search_towards(Search *search, const Grid *grid)
{
    if (search_run(search) == SEARCH_FOUND) {
        return search->query.goal;
    }
    NodeId nearest = search->query.start;
    /* A tick's budget counts expansions, so the work here must be in proportion to them. */
    if (search->expanded < grid_size(grid) / SMALL_SHARE) {
        const Query query = search->query;
        search_start(search, &query);
        while (search_step(search) == SEARCH_RUNNING) {
            nearest = nearer_of(search, grid, nearest, search->current);
        }
        return nearest;
    }
    for (NodeId node = 0; node < grid_size(grid); node++) {
        if (grid->costs[node] != GRID_WALL && search_g(search, node) != NO_COST) {
            nearest = nearer_of(search, grid, nearest, node);
        }
    }
    return nearest;
}

/* Stops at the limit, and returns the first of the expanded tiles that have the lowest H. */
static NodeId glance_towards(Search *search, uint64_t limit)
{
    NodeId best = search->query.start;
    while (search->expanded < limit && search_step(search) == SEARCH_RUNNING) {
        if (astar_h(&search->query, search->current) < astar_h(&search->query, best)) {
            best = search->current;
        }
    }
    return search->status == SEARCH_FOUND ? search->query.goal : best;
}

static void start_search(Search *search, GridWorld *world, const Grid *grid, const Ghost *ghost)
{
    const Graph graph = grid_graph(world, grid, &ghost->rules);
    search_start(search,
                 &(Query){graph, ghost->rules, ghost->plan.from, ghost->plan.to, NULL, {0}});
}

/* The tick that begins a search does its share of the expansions. */
static void set_times(const Game *game, Ghost *ghost)
{
    Plan *plan = &ghost->plan;
    plan->known_at = plan->walks_at = plan->tick;
    if (plan_manner(ghost) == MANNER_THINKS) {
        plan->known_at += ((Tick)plan->expanded * game->ticks_per_step - 1) / ghost->spec.expands;
        plan->walks_at = plan->known_at + (game->is_puzzle ? 1 : WARNING_TICKS);
    }
}

uint64_t plan_expanded_by(const Game *game, const Ghost *ghost, Tick tick)
{
    const Plan *plan = &ghost->plan;
    if (tick >= plan->known_at) {
        return plan->expanded;
    }
    return (uint64_t)((tick - plan->tick + 1) * ghost->spec.expands / game->ticks_per_step);
}

static void set_route(Ghost *ghost, const Grid *grid, const Path *path)
{
    ghost->route_taken = 0;
    ghost->route_length = 0;
    for (size_t i = 1; i < path->length && i <= ROUTE_LIMIT; i++) {
        const Direction way = grid_direction(grid, path->nodes[i - 1], path->nodes[i], false);
        ghost->route[ghost->route_length++] = (uint8_t)way;
    }
}

void plan_route(Game *game, Ghost *ghost)
{
    const Moment *now = &game->now;
    Plan *plan = &ghost->plan;
    *plan = (Plan){.tick = now->tick,
                   .mode = ghost->mode,
                   .from = ghost->actor.at,
                   .player = now->player.at,
                   .heading = now->player.heading};
    plan->to = choose_target(game, ghost);
    memcpy(plan->mud, now->mud, sizeof plan->mud);
    plan_search(game, ghost);
}

void plan_search(Game *game, Ghost *ghost)
{
    Plan *plan = &ghost->plan;

    /* The few dearer tiles are marked on the shared grid just for this search, to save a copy. */
    Grid grid = *game_ghost_grid(game, ghost);
    add_costs(&grid, game, ghost, 1);

    GridWorld world;
    start_search(&game->search, &world, &grid, ghost);
    plan->limit = plan_manner(ghost) == MANNER_GLANCES ? (uint64_t)ghost->spec.expands : 0;
    plan->end = plan->limit > 0 ? glance_towards(&game->search, plan->limit)
                                : search_towards(&game->search, &grid);
    search_path(&game->search, plan->end, &game->path);
    add_costs(&grid, game, ghost, -1);

    plan->cost = plan->end == plan->to ? game->path.cost : NO_COST;
    plan->expanded = game->search.expanded;
    set_times(game, ghost);
    set_route(ghost, &grid, &game->path);
}

void plan_run_again(const Game *game, const Ghost *ghost, uint64_t expansions, Search *search)
{
    Grid grid = *game_ghost_grid(game, ghost);
    GridWorld world;
    add_costs(&grid, game, ghost, 1);
    start_search(search, &world, &grid, ghost);
    while (search->expanded < expansions && search->status == SEARCH_RUNNING) {
        search_step(search);
    }
    add_costs(&grid, game, ghost, -1);
}

Route plan_tiles(const Game *game, const Ghost *ghost, int first_step)
{
    Route route = {.length = 0};
    NodeId node = ghost->plan.from;
    for (int step = 0; step < ghost->route_length; step++) {
        node = grid_step(&game->ghost_grid, node, (Direction)ghost->route[step]);
        if (step >= first_step) {
            route.tiles[route.length++] = node;
        }
    }
    return route;
}

Route plan_ahead(const Game *game, const Ghost *ghost, const Moment *moment)
{
    return plan_tiles(game, ghost,
                      ghost_is_thinking(ghost, moment) ? ghost->route_length : ghost->route_taken);
}

Grid plan_grid(const Game *game, const Ghost *ghost)
{
    Grid grid = grid_copy(game_ghost_grid(game, ghost));
    add_costs(&grid, game, ghost, 1);
    return grid;
}

void plan_describe(const Ghost *ghost, Buffer *out)
{
    const Personality *personality = personality_of(ghost->spec.kind);
    const char *const doings[] = {
        [MODE_WAITING] = "has not searched yet",
        [MODE_CHASE] = personality->idea,
        [MODE_RETREAT] = "is retreating to a corner",
        [MODE_FRIGHTENED] = "is fleeing: tiles near you cost it more",
        [MODE_EATEN] = "is finding its way home",
    };
    buffer_printf(out, "The %s %s", ghost_kind_names[ghost->spec.kind], doings[ghost->plan.mode]);
}
