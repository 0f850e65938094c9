#include "game/personality.h"

enum { AMBUSH_LEAD = 6, POUNCE_DISTANCE = 3, SIGHT_RANGE = 20, FEAR_RANGE = 2 };

const Personality *personality_of(GhostKind kind)
{
    static const Personality personalities[GHOST_KIND_COUNT] = {
        [GHOST_HUNTER] = {.idea = "takes the shortest path to you",
                          .glyph = 'H',
                          .weight = MILLI,
                          .speed = 80,
                          .replan_ms = 600},
        [GHOST_AMBUSHER] = {.idea = "aims at the tiles ahead of you",
                            .glyph = 'A',
                            .weight = MILLI,
                            .speed = 80,
                            .replan_ms = 600},
        [GHOST_STALKER] = {.idea = "pays extra for tiles that you can see",
                           .glyph = 'S',
                           .weight = MILLI,
                           .speed = 80,
                           .replan_ms = 600},
        [GHOST_PHANTOM] = {.idea = "goes through walls, at ten times the cost",
                           .glyph = 'P',
                           .weight = MILLI,
                           .speed = 70,
                           .replan_ms = 800},
        [GHOST_DRIFTER] = {.idea = "overestimates H, so it can be led astray",
                           .glyph = 'D',
                           .weight = 5 * MILLI,
                           .speed = 90,
                           .replan_ms = 2500},
    };
    return &personalities[kind];
}

GhostSpec personality_complete(GhostSpec spec)
{
    const Personality *personality = personality_of(spec.kind);
    spec.weight = spec.weight == UNSET ? personality->weight : spec.weight;
    spec.speed = spec.speed == UNSET ? personality->speed : spec.speed;
    spec.replan_ms = spec.replan_ms == UNSET ? personality->replan_ms : spec.replan_ms;
    return spec;
}

SearchOptions personality_options(const GhostSpec *spec)
{
    SearchOptions options = options_default();
    options.heuristic = spec->heuristic;
    options.weight = spec->weight;
    options.ties = &ties_newest;
    /* With H too high, reopening promises nothing and can multiply the work many times over. */
    options.reopen =
        spec->weight <= MILLI && (spec->heuristic == NULL || !spec->heuristic->outgrows_cost);
    return options;
}

const Grid *personality_grid(const Game *game, const Ghost *ghost)
{
    return ghost->spec.kind == GHOST_PHANTOM ? &game->phantom_grid : &game->ghost_grid;
}

Grid personality_phantom_grid(const Grid *ghost_grid)
{
    Grid grid = grid_copy(ghost_grid);
    for (NodeId node = 0; node < grid_size(&grid); node++) {
        grid.costs[node] = grid.costs[node] == GRID_WALL ? PHANTOM_WALL_COST : grid.costs[node];
    }
    return grid;
}

static bool is_open(const Grid *grid, NodeId node, Direction way)
{
    const NodeId next = grid_step(grid, node, way);
    return next != NO_NODE && grid->costs[next] != GRID_WALL;
}

/* Follows the player's corridor round its bends, as far as a choice of ways. */
static NodeId ahead_of_player(const Game *game)
{
    const Grid *grid = &game->player_grid;
    NodeId node = game->now.player.at;
    Direction way = game->now.player.heading;
    for (int step = 0; step < AMBUSH_LEAD && way != DIRECTION_NONE; step++) {
        if (!is_open(grid, node, way)) {
            const Direction right = (Direction)((way + 1) % DIRECTION_NONE);
            const Direction left = direction_opposite(right);
            if (is_open(grid, node, left) == is_open(grid, node, right)) {
                break;
            }
            way = is_open(grid, node, left) ? left : right;
        }
        node = grid_step(grid, node, way);
    }
    return node;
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

NodeId personality_target(const Game *game, const Ghost *ghost)
{
    const NodeId player = game->now.player.at;
    switch (ghost->mode) {
    case MODE_EATEN:
        return ghost->home;
    case MODE_FRIGHTENED:
        return corner_farthest_from_player(game);
    case MODE_RETREAT:
        return game->corners[ghost->corner];
    default:
        break;
    }
    if (ghost->spec.kind != GHOST_AMBUSHER ||
        grid_distance(&game->ghost_grid, ghost->actor.at, player) <= POUNCE_DISTANCE) {
        return player;
    }
    const NodeId ahead = ahead_of_player(game);
    return ahead == ghost->actor.at ? player : ahead;
}

static void add_cost(Grid *grid, NodeId node, int extra)
{
    if (node != NO_NODE && grid->costs[node] != GRID_WALL) {
        grid->costs[node] = (TileCost)(grid->costs[node] + extra);
    }
}

/* The player sees ahead and to both sides, as far as the next wall, but not behind. */
static void add_sight_costs(Grid *grid, const Plan *plan, int extra)
{
    /* The tiles not yet seen in the player's column and row, which may run right round the level.
     */
    int unseen[] = {grid->height - 1, grid->width - 1};
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        if (plan->heading != DIRECTION_NONE && way == direction_opposite(plan->heading)) {
            continue;
        }
        NodeId node = plan->player;
        int *left = &unseen[way == DIRECTION_UP || way == DIRECTION_DOWN ? 0 : 1];
        for (int i = 0; *left > 0 && i < SIGHT_RANGE && is_open(grid, node, way); i++) {
            node = grid_step(grid, node, way);
            --*left;
            add_cost(grid, node, extra);
        }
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
                add_cost(grid, node, extra);
            }
        }
    }
}

void personality_add_costs(Grid *grid, GhostKind kind, const Plan *plan, int sign)
{
    for (int i = 0; i < MAX_MUD; i++) {
        if (plan->mud[i].dries_at > plan->tick) {
            add_cost(grid, plan->mud[i].at, sign * MUD_COST);
        }
    }
    if (plan->mode == MODE_FRIGHTENED) {
        add_fear_costs(grid, plan->player, sign * FEAR_COST);
    } else if (plan->mode == MODE_CHASE && kind == GHOST_STALKER) {
        add_sight_costs(grid, plan, sign * SIGHT_COST);
    }
}
