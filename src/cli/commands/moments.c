#include "cli/commands/moments.h"

#include "game/plan.h"

static void print_tile(const Game *game, const char *lead, NodeId node)
{
    const Point at = level_point(game->level, node);
    printf("%s[%d,%d]", lead, at.x, at.y);
}

typedef bool (*TileTest)(const void *context, NodeId node);

static void print_tiles(const Game *game, const char *key, TileTest test, const void *context)
{
    printf(",\"%s\":[", key);
    const char *lead = "";
    for (NodeId node = 0; node < level_size(game->level); node++) {
        if (test(context, node)) {
            print_tile(game, lead, node);
            lead = ",";
        }
    }
    fputs("]", stdout);
}

static bool is_pellet(const void *game, NodeId node)
{
    return game_has_food(game, node, ((const Game *)game)->now.tick);
}

static bool is_exit(const void *game, NodeId node)
{
    return level_symbol(((const Game *)game)->level, node)->kind == TILE_EXIT;
}

static bool is_muddy(const void *game, NodeId node)
{
    return moment_has_mud(&((const Game *)game)->now, node);
}

static bool is_open(const void *search, NodeId node)
{
    return astar_list_of(search, node) == LIST_OPEN;
}

static bool is_closed(const void *search, NodeId node)
{
    return astar_list_of(search, node) == LIST_CLOSED;
}

static void print_plan(const Game *game, const Plan *plan)
{
    print_tile(game, ",\"plan\":{\"from\":", plan->from);
    print_tile(game, ",\"to\":", plan->to);
    if (plan->cost != NO_COST) {
        printf(",\"cost\":%" PRI_COST, plan->cost);
    } else {
        print_tile(game, ",\"cost\":null,\"nearest\":", plan->end);
    }
    fputs("}", stdout);
}

static void print_wave(const Game *game, const Ghost *ghost)
{
    Search search = {0};
    plan_run_again(game, ghost, plan_expanded_by(game, ghost, game->now.tick), &search);
    print_tile(game, ",\"wave\":{\"to\":", ghost->plan.to);
    print_tiles(game, "open", is_open, &search);
    print_tiles(game, "closed", is_closed, &search);
    fputs("}", stdout);
    search_free(&search);
}

static void print_intent(const Game *game, const Ghost *ghost)
{
    const Route route = plan_ahead(game, ghost, &game->now);
    fputs(",\"route\":[", stdout);
    for (int i = 0; i < route.length; i++) {
        print_tile(game, i > 0 ? "," : "", route.tiles[i]);
    }
    fputs("]", stdout);
    if (ghost_is_thinking(ghost, &game->now)) {
        print_wave(game, ghost);
    }
}

/* A plan is told if its search ended after `since`. The caller closes the brace. */
static void print_fields(const Game *game, GameState state, Tick since, bool has_intents)
{
    const Moment *now = &game->now;
    printf("{\"tick\":%" PRId64 ",\"state\":\"%s\",\"score\":%" PRId64 ",\"lives\":%d", now->tick,
           game_state_names[state], now->score, now->lives);
    print_tile(game, ",\"player\":", now->player.at);
    fputs(",\"ghosts\":[", stdout);
    for (int i = 0; i < now->ghost_count; i++) {
        const Ghost *ghost = &now->ghosts[i];
        printf("%s{\"kind\":\"%s\",\"mode\":\"%s\"", i > 0 ? "," : "",
               ghost_kind_names[ghost->spec.kind], ghost_mode_names[ghost->mode]);
        print_tile(game, ",\"at\":", ghost->actor.at);
        if (ghost_has_searched(ghost) && ghost->plan.known_at > since &&
            !ghost_is_thinking(ghost, now)) {
            print_plan(game, &ghost->plan);
        }
        if (has_intents) {
            print_intent(game, ghost);
        }
        fputs("}", stdout);
    }
    fputs("]", stdout);
}

void moments_print_tick(const Game *game)
{
    print_fields(game, game->now.state, game->now.tick - 1, false);
    fputs("}\n", stdout);
}

void moments_print_turn(const Game *game, uint64_t turn, Tick began_at, NodeId caught_at)
{
    print_fields(game, caught_at != NO_NODE ? STATE_CAUGHT : game->now.state, began_at, true);
    printf(",\"turn\":%" PRIu64, turn);
    if (caught_at != NO_NODE) {
        print_tile(game, ",\"caught_at\":", caught_at);
    }
    print_tiles(game, "pellets", is_pellet, game);
    print_tiles(game, "exits", is_exit, game);
    print_tiles(game, "mud", is_muddy, game);
    printf(",\"mud_left\":%d}\n", game->now.mud_left);
    fflush(stdout);
}
