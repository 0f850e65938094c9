#include "game/bots/lookahead.h"

#include "base/memory.h"

/* What a line of play is worth. A change of key costs a little, as it does a person. */
enum {
    PELLET_WORTH = 1000,
    SOONER_WORTH = 4, /* for each pellet, for each turn that it has been eaten */
    STEP_WORTH = 12,  /* nearer to the next */
    TICK_COST = 4, /* a step costs more than it is worth, or dear tiles would look like progress */
    KEY_COST = 8,
    MUD_PRICE = 40,
    SCARE_COST = 400, /* for a turn that ends where one late key would cost a life */
};

enum { WIDEST = 160, MUD_RANGE = 8, SCARE_TICKS = 2 * TICKS_PER_STEP };

static const struct {
    int turns;
    int width;
    int to_a_tile;
} efforts[] = {[LOOK_BRIEFLY] = {20, 10, 1},
               [LOOK_HARD] = {MOST_TURNS_AHEAD, WIDEST, 2},
               [LOOK_FOR_COVER] = {MOST_TURNS_AHEAD, WIDEST, 1}};

typedef struct Branch {
    Position *position; /* NULL until it is first used */
    PlayLine line;
    int earned; /* along the way */
    uint64_t sameness;
} Branch;

/* A move from a branch, valued as if there were no ghosts: running them is the dear part. */
typedef struct Prospect {
    const Branch *parent;
    Move move;
    NodeId tile;
    int earned;
    int worth; /* that, and how things stand at its end */
    int order; /* among equals, so that every qsort agrees */
    int walk_left;
    bool gains;
    bool is_scary; /* it has been tried, and marked down */
} Prospect;

void lookahead_init(Lookahead *look, const Game *game)
{
    rehearsal_init(&look->rehearsal, game);
    look->walks = memory_alloc(level_size(game->level), sizeof *look->walks);
    look->branches = memory_alloc(2 * (size_t)WIDEST, sizeof(Branch));
    look->prospects = memory_alloc((size_t)WIDEST * MOVE_COUNT, sizeof(Prospect));
    look->lure = NO_NODE;
    look->crowd = memory_alloc(level_size(game->level), 1);
}

void lookahead_free(Lookahead *look)
{
    for (NodeId node = 0; node < level_size(look->rehearsal.game.level); node++) {
        free(look->walks[node]);
    }
    for (int i = 0; i < 2 * WIDEST; i++) {
        free(look->branches[i].position);
    }
    free((void *)look->walks);
    free(look->branches);
    free(look->prospects);
    free(look->crowd);
    rehearsal_free(&look->rehearsal);
}

static const uint16_t *walks_from(Lookahead *look, NodeId from)
{
    Game *game = &look->rehearsal.game;
    if (look->walks[from] == NULL) {
        const SearchRules rules = rules_default();
        GridWorld world;
        search_start(
            &game->search,
            &(Query){
                grid_graph(&world, &game->player_grid, &rules), rules, from, NO_NODE, NULL, {0}});
        search_run(&game->search);
        look->walks[from] = memory_alloc(level_size(game->level), sizeof(uint16_t));
        for (NodeId node = 0; node < level_size(game->level); node++) {
            const Cost g = search_g(&game->search, node);
            look->walks[from][node] = g == NO_COST || g > UINT16_MAX ? UINT16_MAX : (uint16_t)g;
        }
    }
    return look->walks[from];
}

static int walk_to_exit(Lookahead *look, NodeId from)
{
    const Game *game = &look->rehearsal.game;
    int least = game->has_exit ? UINT16_MAX : 0;
    for (NodeId exit = 0; (exit = level_find(game->level, TILE_EXIT, exit)) != NO_NODE; exit++) {
        least = min_int(least, walks_from(look, from)[exit]);
    }
    return least;
}

/* To the nearest pellet on another tile; and whether there is one on this. */
static int walk_to_food(Lookahead *look, const Position *position, NodeId from, bool *has_food)
{
    const uint16_t *walks = walks_from(look, from);
    int least = UINT16_MAX;
    for (int i = 0; i < look->rehearsal.food_count; i++) {
        const NodeId food = look->rehearsal.foods[i];
        if (!position->is_eaten[i]) {
            *has_food |= food == from;
            least = food == from ? least : min_int(least, walks[food]);
        }
    }
    return least;
}

/* Fills in the rest from the parent and the move. False if the move cannot be made. */
static bool appraise(const Game *game, Prospect *prospect)
{
    const Moment *before = &prospect->parent->position->moment;
    const Move move = prospect->move;
    NodeId tile = before->player.at;
    int ticks = turn_least_ticks(game, move);
    if (move < MOVE_WAIT) {
        tile = grid_open_step(&game->player_grid, tile, (Direction)move);
        if (tile == NO_NODE) {
            return false;
        }
        ticks *= game->player_grid.costs[tile] + moment_has_mud(before, tile) * game->mud_cost;
    } else if (move == MOVE_MUD && before->mud_left == 0) {
        return false;
    }
    prospect->tile = tile;
    prospect->earned = prospect->parent->earned - ticks * TICK_COST -
                       (move != (Move)before->player.heading) * KEY_COST -
                       (move == MOVE_MUD) * MUD_PRICE;
    prospect->worth = prospect->earned;
    return true;
}

static void add_appetite(Lookahead *look, Prospect *prospect, int first_pellets)
{
    const Position *position = prospect->parent->position;
    const NodeId tile = prospect->tile;
    bool eats = false;
    const int to_food = walk_to_food(look, position, tile, &eats);
    const int pellets_left = position->moment.pellets_left - eats;
    const int walk = pellets_left > 0 ? to_food : walk_to_exit(look, tile);
    const int eaten = first_pellets - pellets_left;
    prospect->walk_left = walk;
    prospect->gains = eaten > 0 || walk == 0;
    prospect->earned += eaten * SOONER_WORTH;
    prospect->worth =
        walk == 0 ? INT32_MAX : prospect->earned + eaten * PELLET_WORTH - walk * STEP_WORTH;
}

static int by_worth(const void *first, const void *second)
{
    const Prospect *a = first;
    const Prospect *b = second;
    return a->worth != b->worth ? (a->worth < b->worth) - (a->worth > b->worth)
                                : a->order - b->order;
}

/* Every move from every parent. Returns how many. */
static int list_prospects(Lookahead *look, const Branch *parents, int parent_count)
{
    int count = 0;
    for (int i = 0; i < parent_count * MOVE_COUNT; i++) {
        Prospect *prospect = &look->prospects[count];
        *prospect = (Prospect){
            .parent = &parents[i / MOVE_COUNT], .move = (Move)(i % MOVE_COUNT), .order = i};
        count += appraise(&look->rehearsal.game, prospect);
    }
    return count;
}

/* Makes the move in the rehearsal. False if it is pointless, or is caught. */
static bool rehearse(Lookahead *look, const Prospect *prospect)
{
    Game *game = &look->rehearsal.game;
    position_load(prospect->parent->position, &look->rehearsal);
    if (!move_is_possible(game, prospect->move) ||
        (prospect->move == MOVE_MUD && game_nearest_danger(game) > MUD_RANGE)) {
        return false;
    }
    turn_take(game, prospect->move, (TickWatcher){0});
    return !moment_is_a_catch(&game->now);
}

static bool is_about_to_arrive(const Game *game, const Ghost *ghost)
{
    const Tick waits = ghost->plan.walks_at - game->now.tick;
    const int ticks = SCARE_TICKS - (waits > 0 ? (int)waits : 0);
    const Grid *grid = game_ghost_grid(game, ghost);
    int32_t effort = ghost->actor.effort;
    NodeId tile = ghost->actor.at;
    for (int step = ghost->route_taken;
         step < ghost->route_length && effort < ticks * ghost->spec.speed; step++) {
        tile = grid_step(grid, tile, (Direction)ghost->route[step]);
        if (tile == game->now.player.at) {
            return true;
        }
        effort += game_step_effort(game, grid, tile);
    }
    return false;
}

static bool is_a_close_call(const Game *game)
{
    const Moment *now = &game->now;
    for (const Ghost *ghost = now->ghosts; ghost < now->ghosts + now->ghost_count; ghost++) {
        if (!ghost_is_harmless(ghost) && is_about_to_arrive(game, ghost)) {
            return true;
        }
    }
    return game_nearest_danger(game) <= 1;
}

/* Moves the first of a sorted list back to where its lower worth belongs. */
static void mark_down(Prospect *prospects, int count)
{
    Prospect scary = prospects[0];
    scary.is_scary = true;
    scary.earned -= SCARE_COST;
    scary.worth -= SCARE_COST;
    int place = 0;
    for (; place + 1 < count && prospects[place + 1].worth >= scary.worth; place++) {
        prospects[place] = prospects[place + 1];
    }
    prospects[place] = scary;
}

/* Lines that leave everyone in the same places are not worth following twice. */
static uint64_t sameness_of(const Moment *now)
{
    Random mixer = {(uint64_t)now->player.at * (MAX_MUD + 1) + (uint64_t)now->mud_left};
    for (int i = 0; i < now->ghost_count; i++) {
        mixer.state = random_next(&mixer) + now->ghosts[i].actor.at;
    }
    return mixer.state;
}

/* Adds the rehearsal as it stands to the branches, unless it repeats one. */
static bool keep(Lookahead *look, const Prospect *prospect, Branch *kept, int count)
{
    Branch *child = &kept[count];
    child->sameness = sameness_of(&look->rehearsal.game.now);
    for (int i = 0; i < count; i++) {
        if (kept[i].sameness == child->sameness) {
            return false;
        }
    }
    child->line = prospect->parent->line;
    child->line.moves[child->line.length++] = (uint8_t)prospect->move;
    child->line.gains = prospect->gains;
    child->line.walk_left = prospect->walk_left;
    child->earned = prospect->earned;
    child->position = child->position != NULL ? child->position : position_new(&look->rehearsal);
    position_save(child->position, &look->rehearsal);
    return true;
}

/* Tries the prospects only until enough have lived, a few to a tile. Returns how many. */
static int keep_the_best(Lookahead *look, Effort effort, int prospect_count, Branch *kept)
{
    const Game *game = &look->rehearsal.game;
    memset(look->crowd, 0, level_size(game->level));
    int count = 0;
    for (int i = 0; i < prospect_count && count < efforts[effort].width;) {
        Prospect *prospect = &look->prospects[i];
        uint8_t *crowd = &look->crowd[prospect->tile];
        const bool lives = *crowd < efforts[effort].to_a_tile && rehearse(look, prospect);
        if (lives && !prospect->is_scary && game->now.state != STATE_WON && is_a_close_call(game)) {
            mark_down(prospect, prospect_count - i);
            continue;
        }
        if (lives && keep(look, prospect, kept, count)) {
            ++*crowd;
            count++;
        }
        i++;
    }
    return count;
}

PlayLine lookahead_best_line(Lookahead *look, Effort effort)
{
    const int first_pellets = look->rehearsal.game.now.pellets_left;
    Branch *best = look->branches;
    *best = (Branch){.position =
                         best->position != NULL ? best->position : position_new(&look->rehearsal)};
    position_save(best->position, &look->rehearsal);
    int count = 1;
    while (count > 0 && best->line.length < efforts[effort].turns &&
           best->position->moment.state != STATE_WON) {
        Branch *children = best == look->branches ? best + WIDEST : look->branches;
        const int prospect_count = list_prospects(look, best, count);
        for (Prospect *each = look->prospects; each < look->prospects + prospect_count; each++) {
            if (effort != LOOK_FOR_COVER) {
                add_appetite(look, each, first_pellets);
            } else if (look->lure != NO_NODE) {
                each->worth -= walks_from(look, look->lure)[each->tile] * STEP_WORTH;
            }
        }
        qsort(look->prospects, (size_t)prospect_count, sizeof(Prospect), by_worth);
        count = keep_the_best(look, effort, prospect_count, children);
        best = count > 0 ? children : best;
    }
    best->line.is_safe = count > 0;
    return best->line;
}

bool lookahead_survives(Lookahead *look, const PlayLine *line, int first_move)
{
    Game *game = &look->rehearsal.game;
    for (int i = first_move; i < line->length; i++) {
        turn_take(game, (Move)line->moves[i], (TickWatcher){0});
    }
    return !moment_is_a_catch(&game->now);
}
