#include "level/edit/arena.h"

#include "search/search.h"

enum {
    MOST_TOTAL_COST = 2 * ARENA_SPOTS, /* so that dear terrain makes the arena smaller */
    DEAREST_STEP = 20,                 /* four seconds, which is long to stand and wait */
    ENOUGH_SPOTS = 8,
    MOST_DETOUR = 12,
    LEAST_FREE_SPOTS = 2, /* for a ghost and a pellet */
};

static void gather(Arena *arena, const Grid *grid, NodeId centre)
{
    GridWorld world;
    const SearchRules rules = rules_default();
    Search search = {0};
    search_start(&search, &(Query){.graph = grid_graph(&world, grid, &rules),
                                   .rules = rules,
                                   .start = centre,
                                   .goal = NO_NODE});
    int total = 0;
    while (arena->count < ARENA_SPOTS && total < MOST_TOTAL_COST &&
           search_step(&search) == SEARCH_RUNNING) {
        arena->spots[arena->count++] = (Spot){.node = search.current, .steps = INT32_MAX};
        total += min_int(grid->costs[search.current], MOST_TOTAL_COST / ENOUGH_SPOTS);
    }
    search_free(&search);
}

/* Terrain that is all but a wall is crossed only if there is no room short of it. */
static void gather_easy_ground(Arena *arena, const Grid *grid, NodeId centre)
{
    Grid easy = grid_copy(grid);
    for (NodeId node = 0; node < grid_size(grid); node++) {
        const bool is_too_dear = grid->costs[node] > DEAREST_STEP && node != centre;
        easy.costs[node] = is_too_dear ? GRID_WALL : grid->costs[node];
    }
    gather(arena, &easy, centre);
    grid_free(&easy);
    if (arena->count < ENOUGH_SPOTS) {
        arena->count = 0;
        gather(arena, grid, centre);
    }
}

static void link_spots(Arena *arena, const Grid *grid)
{
    for (Spot *spot = arena->spots; spot < arena->spots + arena->count; spot++) {
        for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
            const NodeId next = grid_open_step(grid, spot->node, way);
            for (int i = 0; next != NO_NODE && next != spot->node && i < arena->count; i++) {
                if (arena->spots[i].node == next) {
                    spot->links[spot->link_count++] = i;
                }
            }
        }
    }
}

void arena_init(Arena *arena, const Level *level, const Grid *grid, NodeId centre)
{
    arena->count = 0;
    gather_easy_ground(arena, grid, centre);
    link_spots(arena, grid);
    arena_mark(arena, 0);
    /* A piece's tile costs 1, so terrain gives way only if it must, and the cheapest first. */
    arena->dearest_ground = 1;
    while (arena->dearest_ground < MAX_TERRAIN_COST &&
           arena_count_free(arena, level) < LEAST_FREE_SPOTS) {
        arena->dearest_ground++;
    }
}

static bool is_free(const Arena *arena, const Level *level, int spot)
{
    const Symbol *symbol = level_symbol(level, arena->spots[spot].node);
    const bool is_plain = symbol->cost == 1 && !symbol->declared;
    const bool gives_way = arena->dearest_ground > 1 && symbol->cost <= arena->dearest_ground;
    return arena->spots[spot].steps > 0 &&
           (symbol->kind == TILE_PELLET || (symbol->kind == TILE_FLOOR && (is_plain || gives_way)));
}

int arena_count_free(const Arena *arena, const Level *level)
{
    int count = 0;
    for (int i = 0; i < arena->count; i++) {
        count += is_free(arena, level, i);
    }
    return count;
}

/* Fills in each dead end from its tip, until it meets a spot that still has two ways out. */
int arena_count_dead_ends(const Arena *arena)
{
    int ways[ARENA_SPOTS];
    int filled[ARENA_SPOTS];
    int count = 0;
    for (int i = 0; i < arena->count; i++) {
        ways[i] = arena->spots[i].link_count;
        if (ways[i] <= 1) {
            filled[count++] = i;
        }
    }
    for (int next = 0; next < count; next++) {
        const Spot *spot = &arena->spots[filled[next]];
        for (int i = 0; i < spot->link_count; i++) {
            if (--ways[spot->links[i]] == 1) {
                filled[count++] = spot->links[i];
            }
        }
    }
    return count;
}

void arena_mark(Arena *arena, int spot)
{
    int queue[ARENA_SPOTS] = {spot};
    int count = 1;
    arena->spots[spot].steps = 0;
    for (int next = 0; next < count; next++) {
        const Spot *from = &arena->spots[queue[next]];
        for (int i = 0; i < from->link_count; i++) {
            Spot *to = &arena->spots[from->links[i]];
            if (to->steps > from->steps + 1) {
                to->steps = from->steps + 1;
                queue[count++] = from->links[i];
            }
        }
    }
}

static bool leads_on(const Arena *arena, const Spot *spot)
{
    bool found = false;
    for (int i = 0; i < spot->link_count; i++) {
        found |= arena->spots[spot->links[i]].steps > spot->steps;
    }
    return found;
}

/* A spot that leads on to others counts as `detour` steps more off the mark than it is. */
static int choose(const Arena *arena, const Level *level, int steps, int detour, Random *random)
{
    int chosen = UNSET;
    int least_miss = INT32_MAX;
    int ties = 0;
    for (int i = 0; i < arena->count; i++) {
        const Spot *spot = &arena->spots[i];
        const int miss = abs(spot->steps - steps) + (leads_on(arena, spot) ? detour : 0);
        if (!is_free(arena, level, i) || miss > least_miss) {
            continue;
        }
        ties = miss < least_miss ? 1 : ties + 1;
        least_miss = miss;
        chosen = random_between(random, 1, ties) == 1 ? i : chosen;
    }
    return chosen;
}

int arena_choose(const Arena *arena, const Level *level, int steps, Random *random)
{
    return choose(arena, level, steps, 0, random);
}

int arena_choose_aside(const Arena *arena, const Level *level, int steps, Random *random)
{
    return choose(arena, level, steps, MOST_DETOUR, random);
}
