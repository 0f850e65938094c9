/*
 * The bot works out how soon a ghost could be on each tile, and searches only the tiles that it
 * can cross sooner. It makes for the nearest food that leaves a way out, or else for safety.
 */
#include "game/bots/naive.h"

#include "base/memory.h"
#include "game/ghosts/personality.h"

enum {
    NO_DANGER = INT32_MAX,
    HORIZON = 50 * TICKS_PER_STEP,     /* ghosts further off than this are ignored */
    ESCAPE_RUN = 12 * TICKS_PER_STEP,  /* a safe run this long counts as a way out */
    ESCAPE_WAIT = 30 * TICKS_PER_STEP, /* and so does a tile that stays safe this long */
    MUD_RANGE = 4 * TICKS_PER_STEP,
    MOST_TARGETS = 12,
    LONG_PATH = 100,
    PATIENCE = 30 * TICKS_PER_SECOND, /* after this long with no score, it takes risks */
};

/* The tiles that the player can cross in time, setting off `delay` ticks from now. */
typedef struct {
    const Naive *bot;
    const Game *game;
    const Search *search;
    Cost delay;
} SafeWorld;

void naive_init(Naive *bot, const Game *game)
{
    const NodeId size = level_size(game->level);
    *bot = (Naive){.rules = rules_default(),
                   .danger = memory_alloc(size, sizeof(int32_t)),
                   .marked = memory_alloc(size, sizeof(NodeId))};
    for (NodeId node = 0; node < size; node++) {
        bot->danger[node] = NO_DANGER;
    }
}

void naive_free(Naive *bot)
{
    free(bot->danger);
    free(bot->marked);
    search_free(&bot->search);
    search_free(&bot->lookahead);
    path_free(&bot->path);
}

static void mark_danger(Naive *bot, NodeId node, Tick ticks)
{
    if (bot->danger[node] == NO_DANGER) {
        bot->marked[bot->marked_count++] = node;
    }
    bot->danger[node] = min_int(bot->danger[node], (int)ticks);
}

static Tick later(Tick a, Tick b)
{
    return a > b ? a : b;
}

/* If it feared every tile that a dash could reach, it would never move at all. */
static int feared_speed(const Ghost *ghost)
{
    const bool is_steady = personality_of(ghost->spec.kind)->manner == MANNER_AT_ONCE;
    return is_steady ? ghost->spec.speed : min_int(ghost->spec.speed, FULL_SPEED);
}

static void map_ghost(Naive *bot, const Game *game, const Ghost *ghost)
{
    const Moment *now = &game->now;
    const Grid *grid = game_ghost_grid(game, ghost);
    const bool is_eaten = ghost->mode == MODE_EATEN;
    const NodeId from = is_eaten ? ghost->home : ghost->actor.at;
    const Tick harmless = ghost->mode == MODE_FRIGHTENED ? now->fright_ends_at - now->tick : 0;
    const Tick waits =
        later(ghost->wakes_at - now->tick, later(ghost->actor.effort / ghost->spec.speed, 0));
    /* A puzzle's ticks are whole steps, and its ghosts move after the player. */
    const Tick moves_in =
        game->is_puzzle ? (waits + 1) * TICKS_PER_STEP : (is_eaten ? RECOVERY_TICKS : waits);

    GridWorld world;
    Search *search = &bot->search;
    search_start(
        search,
        &(Query){grid_graph(&world, grid, &bot->rules), bot->rules, from, NO_NODE, NULL, {0}});
    search_step(search);
    mark_danger(bot, from, is_eaten ? moves_in : harmless);
    while (search_step(search) == SEARCH_RUNNING) {
        /* An actor enters a tile at once, and pays for it before it can leave. */
        const Cost before = search_g(search, search->current) - grid->costs[search->current];
        const Tick arrives = moves_in + before * TICKS_PER_STEP * FULL_SPEED / feared_speed(ghost);
        if (arrives > HORIZON) {
            break;
        }
        mark_danger(bot, search->current, later(arrives, harmless));
    }
}

static void map_danger(Naive *bot, const Game *game)
{
    while (bot->marked_count > 0) {
        bot->danger[bot->marked[--bot->marked_count]] = NO_DANGER;
    }
    for (int i = 0; i < game->now.ghost_count; i++) {
        map_ghost(bot, game, &game->now.ghosts[i]);
    }
}

static Edges safe_neighbours(const void *context, NodeId node, Edge edges[EDGE_ROOM])
{
    const SafeWorld *world = context;
    const Grid *grid = &world->game->player_grid;
    const Cost now = world->delay + search_g(world->search, node);
    int count = 0;
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        const NodeId to = grid_open_step(grid, node, way);
        if (to == NO_NODE) {
            continue;
        }
        const Cost ticks = game_step_cost(world->game, grid, to) * TICKS_PER_STEP;
        if (now + ticks < world->bot->danger[to]) {
            edges[count++] = (Edge){to, ticks};
        }
    }
    return (Edges){edges, count};
}

static void start_safe_search(Search *search, const SafeWorld *world, NodeId from)
{
    const Graph graph = {world, level_size(world->game->level), 1, safe_neighbours, NULL, NULL};
    search_start(search, &(Query){graph, world->bot->rules, from, NO_NODE, NULL, {0}});
}

static bool is_power_pellet(const Game *game, NodeId node)
{
    return level_symbol(game->level, node)->kind == TILE_POWER &&
           game_has_food(game, node, game->now.tick);
}

static bool leaves_a_way_out(Naive *bot, const Game *game, NodeId target, Cost reached_in)
{
    Search *search = &bot->lookahead;
    const SafeWorld world = {bot, game, search, reached_in};
    start_safe_search(search, &world, target);
    while (search_step(search) == SEARCH_RUNNING) {
        const NodeId node = search->current;
        if (search_g(search, node) >= ESCAPE_RUN || is_power_pellet(game, node) ||
            bot->danger[node] >= reached_in + ESCAPE_WAIT) {
            return true;
        }
    }
    return false;
}

/* Returns the tile to make for, and says whether it is only a refuge. */
static NodeId choose_target(Naive *bot, const Game *game, bool *is_fleeing)
{
    const Moment *now = &game->now;
    Search *search = &bot->search;
    NodeId refuge = now->player.at;
    int tried = 0;
    *is_fleeing = false;
    while (search_step(search) == SEARCH_RUNNING) {
        const NodeId node = search->current;
        const bool is_exit = level_symbol(game->level, node)->kind == TILE_EXIT;
        if (is_exit && now->pellets_left == 0) {
            return node;
        }
        if (game_has_food(game, node, now->tick)) {
            const bool wins = now->pellets_left == 1 && !game->has_exit;
            if (wins || now->tick > bot->scored_at + PATIENCE || is_power_pellet(game, node) ||
                (tried++ < MOST_TARGETS &&
                 leaves_a_way_out(bot, game, node, search_g(search, node)))) {
                return node;
            }
        }
        refuge = bot->danger[node] > bot->danger[refuge] ? node : refuge;
    }
    *is_fleeing = true;
    return refuge;
}

/* Searching a huge level again at every step would take all day, so a long walk goes on. */
static bool keeps_to_its_path(const Naive *bot, NodeId player)
{
    const Path *path = &bot->path;
    return path->length > LONG_PATH && bot->steps_taken + 1 < path->length &&
           path->nodes[bot->steps_taken] == player && bot->danger[player] == NO_DANGER;
}

Input naive_input(Naive *bot, const Game *game)
{
    Input input = {DIRECTION_NONE, false};
    if (!moment_player_is_ready(&game->now)) {
        return input;
    }
    if (game->now.score != bot->score) {
        bot->score = game->now.score;
        bot->scored_at = game->now.tick;
    }
    const NodeId player = game->now.player.at;
    map_danger(bot, game);
    bool is_fleeing = false;
    if (!keeps_to_its_path(bot, player)) {
        const SafeWorld world = {bot, game, &bot->search, 0};
        start_safe_search(&bot->search, &world, player);
        search_path(&bot->search, choose_target(bot, game, &is_fleeing), &bot->path);
        bot->steps_taken = 0;
    }
    const size_t next = ++bot->steps_taken;
    if (next < bot->path.length) {
        input.move = grid_direction(&game->player_grid, player, bot->path.nodes[next], true);
    }
    input.drop_mud = is_fleeing && !game->is_puzzle && input.move != DIRECTION_NONE &&
                     bot->danger[player] < MUD_RANGE;
    return input;
}
