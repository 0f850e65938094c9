#include "game/bots/lookahead.h"

#include "base/memory.h"

/* What a line of play is worth. A change of key costs a little, as it does a person. */
enum {
    PELLET_WORTH = 1000,
    SOONER_WORTH = 4, /* for each pellet, for each turn that it has been eaten */
    STEP_WORTH = 12,  /* nearer to the next */
    TICK_COST = 1,
    KEY_COST = 8,
    MUD_PRICE = 30,
    SCARE_COST = 400, /* for a turn that ends beside a ghost */
    WIDEST = 120,
    MOST_BRANCHES = WIDEST * (MOVE_COUNT + 1),
    MUD_RANGE = 8,
};

static const struct {
    int turns;
    int width;
    int to_a_tile;
} efforts[] = {[LOOK_BRIEFLY] = {16, 10, 1}, [LOOK_HARD] = {MOST_TURNS_AHEAD, WIDEST, 3}};

typedef struct Branch {
    Position *position; /* NULL until it is first used */
    PlayLine line;
    int earned; /* along the way */
    int worth;  /* that, and how things stand at its end */
    int order;  /* among equals, so that every qsort agrees */
    uint64_t sameness;
} Branch;

void lookahead_init(Lookahead *look, const Game *game)
{
    rehearsal_init(&look->rehearsal, game);
    look->walks = memory_alloc(level_size(game->level), sizeof *look->walks);
    look->branches = memory_alloc(MOST_BRANCHES, sizeof(Branch));
    look->crowd = memory_alloc(level_size(game->level), 1);
}

void lookahead_free(Lookahead *look)
{
    for (NodeId node = 0; node < level_size(look->rehearsal.game.level); node++) {
        free(look->walks[node]);
    }
    for (int i = 0; i < MOST_BRANCHES; i++) {
        free(look->branches[i].position);
    }
    free((void *)look->walks);
    free(look->branches);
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
            &(Query){grid_graph(&world, &game->player_grid, &rules), rules, from, NO_NODE, {0}});
        search_run(&game->search);
        look->walks[from] = memory_alloc(level_size(game->level), sizeof(uint16_t));
        for (NodeId node = 0; node < level_size(game->level); node++) {
            const Cost g = search_g(&game->search, node);
            look->walks[from][node] = g == NO_COST || g > UINT16_MAX ? UINT16_MAX : (uint16_t)g;
        }
    }
    return look->walks[from];
}

/* To the nearest pellet, or when there are none, to the nearest exit. */
static int walk_left(Lookahead *look)
{
    const Game *game = &look->rehearsal.game;
    const uint16_t *walks = walks_from(look, game->now.player.at);
    int least = UINT16_MAX;
    for (int i = 0; i < look->rehearsal.food_count; i++) {
        const NodeId food = look->rehearsal.foods[i];
        least = game->eaten_at[food] == 0 ? min_int(least, walks[food]) : least;
    }
    for (NodeId exit = 0; game->now.pellets_left == 0 &&
                          (exit = level_find(game->level, TILE_EXIT, exit)) != NO_NODE;
         exit++) {
        least = min_int(least, walks[exit]);
    }
    return least;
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

/* Makes the move from the parent's position. False if it cannot be made, or is caught. */
static bool grow(Lookahead *look, const Branch *parent, Move move, int first_pellets, Branch *child)
{
    Game *game = &look->rehearsal.game;
    const Moment *now = &game->now;
    const Moment *before = &parent->position->moment;
    if (move < MOVE_WAIT &&
        grid_open_step(&game->player_grid, before->player.at, (Direction)move) == NO_NODE) {
        return false;
    }
    position_load(parent->position, &look->rehearsal);
    if (!move_is_possible(game, move) ||
        (move == MOVE_MUD && game_nearest_danger(game) > MUD_RANGE)) {
        return false;
    }
    turn_take(game, move, (TickWatcher){0});
    if (moment_is_a_catch(now)) {
        return false;
    }
    const int eaten = first_pellets - now->pellets_left;
    child->line = parent->line;
    child->line.moves[child->line.length++] = (uint8_t)move;
    child->line.gains = eaten > 0 || now->state == STATE_WON;
    child->earned = parent->earned + eaten * SOONER_WORTH -
                    (int)(now->tick - before->tick) * TICK_COST -
                    (move != (Move)before->player.heading) * KEY_COST -
                    (move == MOVE_MUD) * MUD_PRICE - (game_nearest_danger(game) <= 1) * SCARE_COST;
    child->worth = now->state == STATE_WON
                       ? INT32_MAX
                       : child->earned + eaten * PELLET_WORTH - walk_left(look) * STEP_WORTH;
    child->sameness = sameness_of(now);
    child->position = child->position != NULL ? child->position : position_new(&look->rehearsal);
    position_save(child->position, &look->rehearsal);
    return true;
}

static int by_worth(const void *first, const void *second)
{
    const Branch *a = first;
    const Branch *b = second;
    return a->worth != b->worth ? (a->worth < b->worth) - (a->worth > b->worth)
                                : a->order - b->order;
}

static bool is_repeated(const Branch *kept, int count, const Branch *branch)
{
    for (int i = 0; i < count; i++) {
        if (kept[i].sameness == branch->sameness) {
            return true;
        }
    }
    return false;
}

/* Moves the best children to the front, but only a few for any one tile. Returns how many. */
static int keep_the_best(Lookahead *look, Effort effort, int child_count)
{
    Branch *children = &look->branches[WIDEST];
    qsort(children, (size_t)child_count, sizeof *children, by_worth);
    memset(look->crowd, 0, level_size(look->rehearsal.game.level));
    int count = 0;
    for (int i = 0; i < child_count && count < efforts[effort].width; i++) {
        uint8_t *crowd = &look->crowd[children[i].position->moment.player.at];
        if (*crowd < efforts[effort].to_a_tile &&
            !is_repeated(look->branches, count, &children[i])) {
            ++*crowd;
            const Branch spare = look->branches[count];
            look->branches[count++] = children[i];
            children[i] = spare;
        }
    }
    return count;
}

PlayLine lookahead_best_line(Lookahead *look, Effort effort)
{
    const int first_pellets = look->rehearsal.game.now.pellets_left;
    Branch *best = &look->branches[0];
    *best = (Branch){.position =
                         best->position != NULL ? best->position : position_new(&look->rehearsal)};
    position_save(best->position, &look->rehearsal);
    int count = 1;
    while (count > 0 && best->line.length < efforts[effort].turns && best->worth < INT32_MAX) {
        int child_count = 0;
        for (int i = 0; i < count * MOVE_COUNT; i++) {
            Branch *child = &look->branches[WIDEST + child_count];
            child->order = i;
            child_count += grow(look, &look->branches[i / MOVE_COUNT], (Move)(i % MOVE_COUNT),
                                first_pellets, child);
        }
        count = keep_the_best(look, effort, child_count);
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
