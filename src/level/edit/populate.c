/* Settles where the game will be, and clears away what is outside it. cast.c adds the pieces. */
#include "level/edit/populate.h"

#include "base/memory.h"
#include "level/edit/cast.h"
#include "level/lint.h"
#include "search/flood.h"

/* A player, a pellet and a ghost fit on three tiles, but so small a region is a last resort. */
enum { LEAST_TILES = 3, ROOMY_TILES = 8 };
enum { MOST_MEANT_PELLETS = 1000 };

/* A stretch of floor, with the first of each piece in it, or NO_NODE. */
typedef struct {
    size_t room; /* the tiles that are not exits */
    NodeId player;
    NodeId ghost;
    NodeId exit;
    NodeId anywhere;
} Region;

static bool has(const Level *level, TileKind kind)
{
    return level_find(level, kind, 0) != NO_NODE;
}

static int count_food(const Level *level)
{
    return level_count(level, TILE_PELLET) + level_count(level, TILE_POWER);
}

/* A lone pellet is how some courses mark the goal. */
static bool has_only_a_goal(const Level *level)
{
    return count_food(level) <= (has(level, TILE_EXIT) || has(level, TILE_GHOST) ? 0 : 1);
}

static bool is_sound(const Level *level)
{
    Report report = {0};
    lint_game(level, &report);
    const bool has_no_errors = report.errors == 0;
    report_free(&report);
    return has_no_errors;
}

bool populate_lacks_an_end(const Level *level)
{
    return !has(level, TILE_PLAYER) || (count_food(level) == 0 && !has(level, TILE_EXIT));
}

bool populate_is_needed(const Level *level)
{
    if (level_size(level) == 0 || level->lesson.length > 0 || level_is_puzzle(level)) {
        return false;
    }
    if (populate_lacks_an_end(level)) {
        return true;
    }
    return !has(level, TILE_GHOST) &&
           (!level_is_game(level) || has_only_a_goal(level) || !is_sound(level));
}

static void clear_all(Level *level, TileKind kind)
{
    for (NodeId node = 0; (node = level_find(level, kind, node)) != NO_NODE; node++) {
        level->tiles[node] = ' ';
    }
}

static void make_it_a_game(Level *level)
{
    /* A search walks through doors, so on a map with no ghosts they were never meant to be shut. */
    if (!level_is_game(level) && !has(level, TILE_GHOST)) {
        clear_all(level, TILE_DOOR);
    }
    if (level->header.purpose != PURPOSE_GAME) {
        header_declare(&level->header, "purpose: game");
    }
    /* Short rows were filled out with floor, which the game may now use. */
    for (int y = 0; y < level->height; y++) {
        level->rows[y].length = level->width;
    }
}

static Region survey(const Level *level, const NodeId *tiles, size_t size)
{
    Region region = {0, NO_NODE, NO_NODE, NO_NODE, NO_NODE};
    for (const NodeId *tile = tiles; tile < tiles + size; tile++) {
        const TileKind kind = level_symbol(level, *tile)->kind;
        NodeId *first = kind == TILE_PLAYER  ? &region.player
                        : kind == TILE_GHOST ? &region.ghost
                        : kind == TILE_EXIT  ? &region.exit
                                             : &region.anywhere;
        *first = *tile < *first ? *tile : *first;
        region.room += kind != TILE_EXIT;
    }
    return region;
}

/* Where the author put the player comes first, then where the exit is, and only then size. */
static uint64_t merit(const Level *level, Region region)
{
    const bool is_roomy = region.room >= ROOMY_TILES;
    const bool has_player = region.player != NO_NODE;
    const bool has_exit = region.exit != NO_NODE;
    const uint64_t claim =
        2U * (has_player && (is_roomy || has_exit)) + (has_exit && (is_roomy || has_player));
    return region.room < LEAST_TILES ? 0 : claim * level_size(level) + region.room + has_player;
}

static Region best_region(const Level *level, const Grid *grid, Random *random)
{
    Flood flood = flood_new(grid);
    Region best = survey(level, flood.order, 0);
    for (NodeId node = 0; node < grid_size(grid); node++) {
        const size_t size = flood_fill(&flood, node);
        const NodeId *tiles = &flood.order[flood.count - size];
        const Region region = survey(level, tiles, size);
        if (merit(level, region) > merit(level, best)) {
            best = region;
            best.anywhere = tiles[random_between(random, 0, (int)size - 1)];
        }
    }
    flood_free(&flood);
    return best;
}

/* The author's start, or else a tile far from the ghosts or the exit. NO_NODE if there is none. */
static NodeId choose_start(const Level *level, const Grid *grid, Arena *arena, Random *random)
{
    const Region region = best_region(level, grid, random);
    if (region.room == 0 || region.player != NO_NODE) {
        return region.player;
    }
    const NodeId piece = region.ghost != NO_NODE ? region.ghost : region.exit;
    arena_init(arena, level, grid, piece != NO_NODE ? piece : region.anywhere);
    for (int i = 0; i < arena->count; i++) {
        if (level_symbol(level, arena->spots[i].node)->kind == TILE_GHOST) {
            arena_mark(arena, i);
        }
    }
    const int spot = arena_choose(arena, level, ARENA_SPOTS, random);
    return spot != UNSET ? arena->spots[spot].node : NO_NODE;
}

static void clear_lost_prizes(Level *level, const Grid *grid, NodeId start)
{
    Flood walking = flood_new(grid);
    flood_fill(&walking, start);
    for (NodeId node = 0; node < level_size(level); node++) {
        const TileKind kind = level_symbol(level, node)->kind;
        if (!walking.reached[node] &&
            (kind == TILE_PELLET || kind == TILE_POWER || kind == TILE_EXIT)) {
            level->tiles[node] = ' ';
        }
    }
    flood_free(&walking);
}

static bool is_haunted(const Level *level, NodeId start)
{
    Grid grid = level_grid(level, WALKER_GHOST);
    Flood roaming = flood_new(&grid);
    flood_fill(&roaming, start);
    bool found = false;
    for (NodeId node = 0; (node = level_find(level, TILE_GHOST, node)) != NO_NODE; node++) {
        found |= roaming.reached[node] ||
                 !ghost_kind_is_held_by_walls(level_symbol(level, node)->ghost.kind);
    }
    flood_free(&roaming);
    grid_free(&grid);
    return found;
}

/* False if there is no room for a ghost and something to eat. */
static bool add_pieces(Level *level, const Grid *grid, Arena *arena, Random *random)
{
    const NodeId start = choose_start(level, grid, arena, random);
    if (start == NO_NODE) {
        return false;
    }
    clear_all(level, TILE_PLAYER);
    level->tiles[start] = 'P';
    clear_lost_prizes(level, grid, start);
    const bool needs_ghosts = !is_haunted(level, start);
    /* So many dots, with nothing to chase the player, were only a way to write floor. */
    if (needs_ghosts && level_count(level, TILE_PELLET) > MOST_MEANT_PELLETS) {
        clear_all(level, TILE_PELLET);
    }
    const bool needs_pellets = has_only_a_goal(level);
    if (!needs_ghosts && !needs_pellets) {
        return true;
    }
    /* Format 2 shows the ghosts' routes before they move. */
    header_declare(&level->header, "format: 2");
    arena_init(arena, level, grid, start);
    if (needs_ghosts) {
        cast_add_ghosts(level, arena, random);
    }
    if (!has(level, TILE_POWER)) {
        cast_add_power_pellets(level, arena, random);
    }
    if (needs_pellets) {
        cast_add_pellets(level, arena, random);
    }
    return count_food(level) > 0 && is_haunted(level, start);
}

bool populate_level(Level *level, uint64_t seed, Error *error)
{
    if (level->lesson.length > 0) {
        return error_set(error, "a lesson cannot be made a game, since its pages depend on its "
                                "map; copy the map to a file of its own");
    }
    if (level_size(level) == 0) {
        return error_set(error, "a graph cannot be made a game, which needs a grid");
    }
    if (level_is_puzzle(level) && is_sound(level)) {
        return true;
    }
    Level game = level_copy(level);
    make_it_a_game(&game);
    Grid grid = level_grid(&game, WALKER_PLAYER);
    Arena *arena = memory_alloc(1, sizeof *arena);
    const bool has_room = add_pieces(&game, &grid, arena, &(Random){seed});
    free(arena);
    grid_free(&grid);
    if (!has_room) {
        level_free(&game);
        return error_set(error, "this maze is too small for a game: a player, a pellet and a ghost "
                                "need three joined tiles of floor, besides any exit");
    }
    level_free(level);
    *level = game;
    return true;
}

static void add_loss(Buffer *out, const char *verb, int count, const char *noun, const char *why)
{
    if (count > 0) {
        buffer_printf(out, "%s%s %d %s%s %s", out->length > 0 ? "; " : "", verb, count, noun,
                      plural(count), why);
    }
}

void populate_describe_losses(const Level *maze, const Level *game, Buffer *out)
{
    int lost[TILE_DOOR + 1] = {0};
    for (NodeId node = 0; node < level_size(maze); node++) {
        const Symbol *was = level_symbol(maze, node);
        const Symbol *is = level_symbol(game, node);
        const bool is_gone = was->kind == TILE_FLOOR    ? was->cost != is->cost
                             : was->kind == TILE_PELLET ? is->kind == TILE_FLOOR
                                                        : was->kind != is->kind;
        lost[was->kind] += is_gone;
    }
    add_loss(out, "removed", lost[TILE_PLAYER], "start", "that could not be used");
    add_loss(out, "removed", lost[TILE_EXIT], "exit", "out of reach");
    add_loss(out, "removed", lost[TILE_PELLET] + lost[TILE_POWER], "pellet", "out of play");
    add_loss(out, "flattened", lost[TILE_FLOOR], "tile", "of terrain to hold the pieces");
}
