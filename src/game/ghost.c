#include "game/ghost.h"

#include "base/memory.h"
#include "game/ghosts/personality.h"
#include "game/plan.h"

#include <assert.h>

enum {
    RELEASE_GAP_MS = 3000,
    LAST_RELEASE_MS = 15000,
    FRIGHTENED_SPEED = 50,
    EATEN_SPEED = 200,
    SAFE_DISTANCE = 3, /* an eaten ghost does not come back to life this near the player */
    /* No search starts once a tick has done this much, so a crowd cannot stall the game. */
    WORK_PER_TICK = 50000,
    UNUSUAL_WORK = 5, /* for an expansion with any other H than plain Manhattan, which is slower */
};

static Grid grid_with_walls_costing(const Grid *walled, TileCost cost)
{
    Grid grid = grid_copy(walled);
    for (NodeId node = 0; node < grid_size(&grid); node++) {
        grid.costs[node] = grid.costs[node] == GRID_WALL ? cost : grid.costs[node];
    }
    return grid;
}

void ghosts_create(Game *game)
{
    const Level *level = game->level;
    Moment *now = &game->now;
    now->ghost_count = level_count(level, TILE_GHOST);
    now->ghosts = memory_alloc((size_t)now->ghost_count, sizeof(Ghost));
    const int gap_ms =
        game->is_puzzle ? 0
                        : min_int(RELEASE_GAP_MS, LAST_RELEASE_MS / max_int(now->ghost_count, 1));
    NodeId home = 0;
    for (int i = 0; i < now->ghost_count; i++, home++) {
        home = level_find(level, TILE_GHOST, home);
        GhostSpec spec = personality_complete(level_symbol(level, home)->ghost, game->is_puzzle);
        spec.speed = max_int(1, (int)((int64_t)spec.speed * game->pacing->ghost_speed / 100));
        spec.release_ms = spec.release_ms == UNSET ? i * gap_ms : spec.release_ms;
        const SearchOptions options = personality_options(&spec);
        now->ghosts[i] = (Ghost){.spec = spec, .rules = options_resolve(&options), .home = home};
        const TileCost wall_cost = personality_of(spec.kind)->wall_cost;
        if (wall_cost != GRID_WALL && game->own_grids[spec.kind].costs == NULL) {
            game->own_grids[spec.kind] = grid_with_walls_costing(&game->ghost_grid, wall_cost);
        }
    }
}

static GhostMode usual_mode(const Game *game, const Ghost *ghost)
{
    const Moment *now = &game->now;
    if (now->tick < ghost->wakes_at) {
        return MODE_WAITING;
    }
    const bool retreats =
        !game->is_puzzle && personality_of(ghost->spec.kind)->manner == MANNER_AT_ONCE;
    return retreats && game_retreat_left(game, now) > 0 ? MODE_RETREAT : MODE_CHASE;
}

void ghost_set_mode(Game *game, Ghost *ghost, GhostMode mode)
{
    if (ghost->mode != mode) {
        ghost->mode = mode;
        ghost->replans_at = game->now.tick;
        game->now.news.anything_moved = true;
    }
}

void ghosts_send_home(Game *game)
{
    for (int i = 0; i < game->now.ghost_count; i++) {
        Ghost *ghost = &game->now.ghosts[i];
        const int wait_ms = ghost->spec.release_ms;
        *ghost = (Ghost){
            .spec = ghost->spec,
            .rules = ghost->rules,
            .home = ghost->home,
            .actor = {ghost->home, DIRECTION_NONE, 0},
            .corner = i % CORNER_COUNT,
            .wakes_at = game->now.life_began_at +
                        (game->is_puzzle ? wait_ms / MILLI : ticks_from_ms(wait_ms)),
        };
        ghost->mode = usual_mode(game, ghost);
    }
}

void ghosts_frighten(Game *game)
{
    for (int i = 0; i < game->now.ghost_count; i++) {
        if (game->now.ghosts[i].mode != MODE_EATEN) {
            ghost_set_mode(game, &game->now.ghosts[i], MODE_FRIGHTENED);
        }
    }
}

void ghosts_notice_change(Game *game)
{
    for (int i = 0; i < game->now.ghost_count; i++) {
        Ghost *ghost = &game->now.ghosts[i];
        const Tick soon = game->now.tick + 1 + i % TICKS_PER_STEP;
        if (soon < ghost->replans_at && plan_manner(ghost) != MANNER_THINKS) {
            ghost->replans_at = soon;
        }
    }
}

static void update_mode(Game *game, Ghost *ghost)
{
    const Moment *now = &game->now;
    if (ghost->mode == MODE_EATEN) {
        if (ghost->actor.at != ghost->home ||
            grid_distance(&game->ghost_grid, ghost->home, now->player.at) < SAFE_DISTANCE) {
            return;
        }
        if (ghost->wakes_at < now->tick + RECOVERY_TICKS) {
            ghost->wakes_at = now->tick + RECOVERY_TICKS;
        }
    }
    if (ghost->mode != MODE_FRIGHTENED || now->tick >= now->fright_ends_at) {
        ghost_set_mode(game, ghost, usual_mode(game, ghost));
    }
}

static bool is_awake(const Game *game, const Ghost *ghost)
{
    return game->now.tick >= ghost->wakes_at;
}

static bool guesses_as_usual(const Ghost *ghost)
{
    return ghost->rules.heuristic == &heuristic_manhattan && ghost->rules.weight == MILLI;
}

/* A search that took time is walked to its end, and the wait for the next begins there. */
static void wait_to_replan(Game *game, Ghost *ghost)
{
    const int usual = (int)ticks_from_ms(ghost->spec.replan_ms);
    const int wait = random_between(&game->now.random, (usual + 1) / 2, usual + usual / 2);
    const bool is_committed =
        plan_manner(ghost) == MANNER_THINKS && ghost->route_taken < ghost->route_length;
    const Tick from = ghost->plan.walks_at > game->now.tick ? ghost->plan.walks_at : game->now.tick;
    ghost->replans_at = is_committed ? INT64_MAX : from + max_int(wait, 1);
}

/* Ghosts take turns at the head of the queue, so that none starves when the work runs out. */
static void plan_those_due(Game *game)
{
    const int count = game->now.ghost_count;
    const int first = game->now.next_planner;
    uint64_t work = 0;
    for (int i = 0; i < count && work < WORK_PER_TICK; i++) {
        Ghost *ghost = &game->now.ghosts[(first + i) % count];
        if (!is_awake(game, ghost) || game->now.tick < ghost->replans_at) {
            continue;
        }
        if (ghost->mode == MODE_RETREAT && ghost->actor.at == game->corners[ghost->corner]) {
            ghost->corner = (ghost->corner + 1) % CORNER_COUNT;
        }
        plan_route(game, ghost);
        work += ghost->plan.expanded * (guesses_as_usual(ghost) ? 1 : UNUSUAL_WORK);
        wait_to_replan(game, ghost);
        game->now.next_planner = (first + i + 1) % count;
    }
}

static int current_speed(const Ghost *ghost)
{
    if (ghost->mode == MODE_EATEN) {
        return EATEN_SPEED;
    }
    return ghost->mode == MODE_FRIGHTENED ? min_int(FRIGHTENED_SPEED, ghost->spec.speed)
                                          : ghost->spec.speed;
}

void ghost_step(Game *game, Ghost *ghost)
{
    Actor *actor = &ghost->actor;
    const Grid *grid = game_ghost_grid(game, ghost);
    actor->heading = (Direction)ghost->route[ghost->route_taken++];
    actor->at = grid_open_step(grid, actor->at, actor->heading);
    assert(actor->at != NO_NODE);
    actor->effort += game_step_effort(game, grid, actor->at);
    game->now.news.anything_moved = true;
}

static void move(Game *game, Ghost *ghost)
{
    Actor *actor = &ghost->actor;
    if (actor->effort > 0) {
        actor->effort -= current_speed(ghost);
    }
    if (actor->effort > 0 || ghost->route_taken == ghost->route_length ||
        game->now.tick < ghost->plan.walks_at) {
        return;
    }
    ghost_step(game, ghost);
    if (ghost->route_taken < ghost->route_length) {
        return;
    }
    if (plan_manner(ghost) == MANNER_THINKS) {
        wait_to_replan(game, ghost);
    } else {
        ghost->replans_at = game->now.tick;
    }
}

void ghosts_wake_and_plan(Game *game)
{
    for (int i = 0; i < game->now.ghost_count; i++) {
        update_mode(game, &game->now.ghosts[i]);
    }
    plan_those_due(game);
}

void ghosts_tick(Game *game)
{
    ghosts_wake_and_plan(game);
    for (int i = 0; i < game->now.ghost_count; i++) {
        if (is_awake(game, &game->now.ghosts[i])) {
            move(game, &game->now.ghosts[i]);
        }
    }
}
