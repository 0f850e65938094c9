#include "game/plan.h"

#include "game/personality.h"

#include <string.h>

/* Runs the search to its end, and returns the expanded tile that came nearest to the goal. */
static NodeId search_towards(Search *search, const Grid *grid, NodeId goal)
{
    if (search_run(search) == SEARCH_FOUND) {
        return goal;
    }
    NodeId nearest = search->query.start;
    int least = grid_distance(grid, nearest, goal);
    for (NodeId node = 0; node < grid_size(grid); node++) {
        if (grid->costs[node] != GRID_WALL && search_g(search, node) != NO_COST &&
            grid_distance(grid, node, goal) < least) {
            least = grid_distance(grid, node, goal);
            nearest = node;
        }
    }
    return nearest;
}

static void set_route(Ghost *ghost, const Grid *grid, const Path *path)
{
    ghost->route_taken = 0;
    ghost->route_length = 0;
    for (size_t i = 1; i < path->length && i <= ROUTE_LIMIT; i++) {
        Direction way = DIRECTION_UP;
        while (grid_step(grid, path->nodes[i - 1], way) != path->nodes[i]) {
            way++;
        }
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
                   .to = personality_target(game, ghost),
                   .player = now->player.at,
                   .heading = now->player.heading};
    memcpy(plan->mud, now->mud, sizeof plan->mud);

    /* The few dearer tiles are marked on the shared grid just for this search, to save a copy. */
    Grid *grid = ghost->spec.kind == GHOST_PHANTOM ? &game->phantom_grid : &game->ghost_grid;
    personality_add_costs(grid, ghost->spec.kind, plan, 1);

    GridWorld world;
    search_start(
        &game->search,
        &(Query){grid_graph(&world, grid, &ghost->rules), ghost->rules, plan->from, plan->to, {0}});
    plan->end = search_towards(&game->search, grid, plan->to);
    search_path(&game->search, plan->end, &game->path);
    personality_add_costs(grid, ghost->spec.kind, plan, -1);

    plan->cost = plan->end == plan->to ? game->path.cost : NO_COST;
    plan->expanded = game->search.expanded;
    set_route(ghost, grid, &game->path);
}

Grid plan_grid(const Game *game, const Ghost *ghost)
{
    Grid grid = grid_copy(personality_grid(game, ghost));
    personality_add_costs(&grid, ghost->spec.kind, &ghost->plan, 1);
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
