#include "level/edit/cast.h"

#include "base/ascii.h"

enum {
    MOST_GHOSTS = 3,
    SPOTS_PER_GHOST = 70,
    FEW_DEAD_ENDS = 20, /* percent of the spots */
    NEAREST_HOME = 20,  /* steps from the player, where there is room */
    FARTHEST_HOME = 40,
    SECONDS_ASLEEP = 3,
    CORNERED_SPACING = 5,
    MOST_DENSE_PELLETS = 300,
    SPARSE_PELLETS = 100,
    SPOTS_PER_PELLET_ON_TERRAIN = 16,
};

typedef struct {
    GhostKind kinds[MOST_GHOSTS];
    int most_ghosts;
    int speed;
    int power_spacing; /* the fewest steps between power pellets */
} Cast;

static const Cast among_loops = {
    {GHOST_KIND_hunter, GHOST_KIND_ambusher, GHOST_KIND_drifter}, MOST_GHOSTS, 70, 18};

/* With no way round a ghost, only one that leaves the corridors can be lured aside and passed. */
static const Cast among_dead_ends = {{GHOST_KIND_phantom}, 1, 45, 9};

static const Cast *cast_for(const Arena *arena)
{
    const bool has_loops = 100 * arena_count_dead_ends(arena) <= FEW_DEAD_ENDS * arena->count;
    return has_loops ? &among_loops : &among_dead_ends;
}

/* The kind's initial if the level has no use for it, or else another letter, or else a plain G. */
static char spare_symbol(const Legend *legend, const char *kind)
{
    const char *others = "FBCEIJKLNQRUVWYZ";
    char symbol = (char)ascii_upper((uint8_t)kind[0]);
    while (symbol != '\0' && legend_get(legend, symbol)->kind != TILE_UNKNOWN) {
        symbol = *others++;
    }
    return (char)(symbol != '\0' ? symbol : 'G');
}

static char declare_ghost(Header *header, const Cast *cast, int ghost)
{
    const char *kind = ghost_kind_names[cast->kinds[ghost]];
    const char symbol = spare_symbol(&header->legend, kind);
    Buffer line = {0};
    buffer_printf(&line, "ghost %c: kind=%s speed=%d release=%d", symbol, kind, cast->speed,
                  SECONDS_ASLEEP * (ghost + 1));
    header_declare(header, buffer_string(&line));
    buffer_free(&line);
    return symbol;
}

void cast_add_ghosts(Level *level, Arena *arena, Random *random)
{
    const Cast *cast = cast_for(arena);
    const int room = min_int(MAX_GHOSTS - level_count(level, TILE_GHOST),
                             (arena_count_free(arena, level) + 1) / 2);
    const int wanted = clamp_int(arena->count / SPOTS_PER_GHOST, 1, cast->most_ghosts);
    for (int ghost = 0; ghost < min_int(wanted, room); ghost++) {
        const int steps = random_between(random, NEAREST_HOME, FARTHEST_HOME);
        const NodeId home = arena->spots[arena_choose_aside(arena, level, steps, random)].node;
        level->tiles[home] = declare_ghost(&level->header, cast, ghost);
    }
}

static void put(Level *level, Arena *arena, int spot, char piece)
{
    level->tiles[arena->spots[spot].node] = piece;
    arena_mark(arena, spot);
}

static int steps_to_a_ghost(const Level *level, const Arena *arena)
{
    int steps = FARTHEST_HOME;
    for (const Spot *spot = arena->spots; spot < arena->spots + arena->count; spot++) {
        if (level_symbol(level, spot->node)->kind == TILE_GHOST) {
            steps = min_int(steps, spot->steps);
        }
    }
    return steps;
}

/* Where the author has put a ghost that keeps to a dead end's corridor, it must be eaten. */
static int power_spacing(const Level *level, const Arena *arena)
{
    const Cast *cast = cast_for(arena);
    for (int i = 0; cast == &among_dead_ends && i < arena->count; i++) {
        const Symbol *symbol = level_symbol(level, arena->spots[i].node);
        if (symbol->kind == TILE_GHOST && ghost_kind_is_held_by_walls(symbol->ghost.kind)) {
            return CORNERED_SPACING;
        }
    }
    return cast->power_spacing;
}

/*
 * One is on the player's side of the ghosts, which may bar the only way on. Each of the rest goes
 * as far as it can from the others. The first reach the deepest dead ends, which need them most.
 */
void cast_add_power_pellets(Level *level, Arena *arena, Random *random)
{
    const int room = arena_count_free(arena, level);
    const bool has_exit = level_find(level, TILE_EXIT, 0) != NO_NODE;
    if (room == 0 || (room == 1 && !has_exit)) {
        return;
    }
    const int spacing = power_spacing(level, arena);
    put(level, arena, arena_choose(arena, level, steps_to_a_ghost(level, arena) / 4, random), 'o');
    for (int count = 1; count < room / 2; count++) {
        const int spot = arena_choose(arena, level, ARENA_SPOTS, random);
        if (arena->spots[spot].steps < spacing) {
            break;
        }
        put(level, arena, spot, 'o');
    }
}

void cast_add_pellets(Level *level, Arena *arena, Random *random)
{
    const int room = arena_count_free(arena, level);
    int wanted = room <= MOST_DENSE_PELLETS ? room : SPARSE_PELLETS;
    if (arena->dearest_ground > 1) {
        wanted = min_int(room, 1 + arena->count / SPOTS_PER_PELLET_ON_TERRAIN);
    }
    for (int i = 0; i < wanted; i++) {
        put(level, arena, arena_choose(arena, level, ARENA_SPOTS, random), '.');
    }
}
