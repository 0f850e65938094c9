#include "level/lint.h"

#include "level/lint_rules.h"
#include "search/flood.h"

static void check_single(const Level *level, TileKind kind, const char *what, Report *report)
{
    const NodeId first = level_find(level, kind, 0);
    if (first == NO_NODE) {
        return;
    }
    const Point at = level_point(level, first);
    for (NodeId extra = first; (extra = level_find(level, kind, extra + 1)) != NO_NODE;) {
        level_report(level, report, SEVERITY_ERROR, extra,
                     "more than one %s: the first is at %d,%d; keep only one", what, at.x, at.y);
    }
}

static bool is_food(const Level *level, NodeId node)
{
    const TileKind kind = level_symbol(level, node)->kind;
    return kind == TILE_PELLET || kind == TILE_POWER;
}

/* One message for each sealed-off region, however many pellets lie in it. */
static void report_lost_pellets(const Level *level, Flood *flood, NodeId first, Report *report)
{
    const size_t size = flood_fill(flood, first);
    int others = -1;
    for (size_t i = flood->count - size; i < flood->count; i++) {
        others += is_food(level, flood->order[i]);
    }
    if (others == 0) {
        level_report(level, report, SEVERITY_ERROR, first,
                     "unreachable pellet: open a way to it from the player, or remove it");
    } else {
        level_report(level, report, SEVERITY_ERROR, first,
                     "unreachable pellet, and %d more beside it: open a way to them from the "
                     "player, or remove them",
                     others);
    }
}

static void check_winnable(const Level *level, NodeId player, Report *report)
{
    Grid grid = level_grid(level, WALKER_PLAYER);
    Flood flood = flood_new(&grid);
    flood_fill(&flood, player);
    for (NodeId node = 0; node < level_size(level); node++) {
        if (!flood.reached[node] && level_symbol(level, node)->kind == TILE_EXIT) {
            level_report(level, report, SEVERITY_ERROR, node,
                         "unreachable exit: open a way to it from the player");
        }
    }
    for (NodeId node = 0; node < level_size(level); node++) {
        if (!flood.reached[node] && is_food(level, node)) {
            report_lost_pellets(level, &flood, node, report);
        }
    }
    flood_free(&flood);
    grid_free(&grid);
}

static void check_ghosts(const Level *level, const Flood *roaming, Report *report)
{
    for (NodeId node = 0; node < level_size(level); node++) {
        const Symbol *symbol = level_symbol(level, node);
        if (symbol->kind == TILE_GHOST && ghost_kind_is_held_by_walls(symbol->ghost.kind) &&
            !roaming->reached[node]) {
            level_report(level, report, SEVERITY_WARNING, node,
                         "this ghost is walled off from the player; give it a door (-)");
        }
    }
}

/* The floor that a run of doors opens onto. */
typedef struct {
    unsigned ways; /* a bit for each Direction in which there is some */
    int count;
    Point low;
    Point high;
} Doorway;

static void add_to_doorway(Doorway *doorway, Point tile, Direction way)
{
    const bool is_first = doorway->count++ == 0;
    doorway->ways |= 1U << way;
    doorway->low =
        is_first ? tile : (Point){min_int(doorway->low.x, tile.x), min_int(doorway->low.y, tile.y)};
    doorway->high =
        is_first ? tile
                 : (Point){max_int(doorway->high.x, tile.x), max_int(doorway->high.y, tile.y)};
}

/* Doors lead somewhere if there is floor on two sides of them, or in two places on one side. */
static bool leads_somewhere(const Grid *grid, const Flood *doors, size_t first)
{
    Doorway doorway = {0};
    for (size_t i = first; i < doors->count; i++) {
        for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
            const NodeId next = grid_open_step(grid, doors->order[i], way);
            if (next != NO_NODE && !doors->reached[next]) {
                add_to_doorway(&doorway, grid_point(grid, next), way);
            }
        }
    }
    const int length = doorway.high.x - doorway.low.x + doorway.high.y - doorway.low.y + 1;
    return (doorway.ways & (doorway.ways - 1)) != 0 ||
           (doorway.count > 0 && length > doorway.count);
}

static void check_doors(const Level *level, const Grid *grid, Report *report)
{
    if (level_find(level, TILE_DOOR, 0) == NO_NODE) {
        return;
    }
    Grid only_doors = grid_new(grid->width, grid->height, grid->wraps);
    for (NodeId node = 0; node < grid_size(grid); node++) {
        only_doors.costs[node] = level_symbol(level, node)->kind == TILE_DOOR ? 1 : GRID_WALL;
    }
    Flood doors = flood_new(&only_doors);
    for (NodeId node = 0; node < grid_size(grid); node++) {
        const size_t first = doors.count;
        if (flood_fill(&doors, node) > 0 && !leads_somewhere(grid, &doors, first)) {
            level_report(level, report, SEVERITY_WARNING, node,
                         "this door leads nowhere: open the wall behind it, or make it a wall");
        }
    }
    flood_free(&doors);
    grid_free(&only_doors);
}

static void check_tunnels(const Level *level, const Flood *roaming, Report *report)
{
    const Grid *grid = roaming->grid;
    for (size_t i = 0; grid->wraps && i < roaming->count; i++) {
        const NodeId node = roaming->order[i];
        const Point at = grid_point(grid, node);
        for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
            const Point step = direction_offset(way);
            if (point_within((Point){at.x + step.x, at.y + step.y}, grid->width, grid->height)) {
                continue;
            }
            const NodeId across = grid_step(grid, node, way);
            const Point end = grid_point(grid, across);
            if (grid->costs[across] == GRID_WALL) {
                level_report(level, report, SEVERITY_WARNING, node,
                             "this tunnel has no other end: open the wall at %d,%d, or close this",
                             end.x, end.y);
            }
        }
    }
}

static void check_ragged_rows(const Level *level, const Flood *roaming, Report *report)
{
    const Grid *grid = roaming->grid;
    bool has_right_border = false;
    for (int y = 0; y < level->height; y++) {
        has_right_border |= *level_tile(level, (Point){level->width - 1, y}) == '#';
    }
    for (int y = 0; has_right_border && y < level->height; y++) {
        const int length = level->rows[y].length;
        const NodeId gap = grid_node(grid, (Point){length, y});
        const bool is_tunnel = grid->wraps && *level_tile(level, (Point){0, y}) != '#';
        if (length < level->width && roaming->reached[gap] && !is_tunnel) {
            level_report(level, report, SEVERITY_WARNING, gap,
                         "ragged row: it has %d tiles of %d, and the floor that fills it opens the "
                         "border; end it with # (or with _ if the gap is meant)",
                         length, level->width);
        }
    }
}

/* When one row alone sets the width, the mistake is in that row, not in all the others. */
static bool check_long_row(const Level *level, Report *report)
{
    int long_row = 0;
    int usual_rows = 0;
    const int usual = min_int(level->rows[0].length, level->rows[level->height - 1].length);
    for (int y = 0; y < level->height; y++) {
        long_row = level->rows[y].length > usual ? y : long_row;
        usual_rows += level->rows[y].length == usual;
    }
    const bool is_walled = usual > 0 && *level_tile(level, (Point){usual - 1, 0}) == '#';
    if (usual == level->width || usual_rows < max_int(level->height - 1, 2) || !is_walled) {
        return false;
    }
    level_report(level, report, SEVERITY_WARNING, (NodeId)(long_row * level->width + usual),
                 "ragged row: it has %d tiles and every other row has %d, so they are all filled "
                 "out with floor; shorten it",
                 level->width, usual);
    return true;
}

/* With no player to start from, every tile counts as within reach. */
static void check_shape(const Level *level, NodeId player, bool is_game, Report *report)
{
    Grid grid = level_grid(level, WALKER_GHOST);
    Flood roaming = flood_new(&grid);
    flood_fill(&roaming, player);
    for (NodeId node = 0; player == NO_NODE && node < level_size(level); node++) {
        flood_fill(&roaming, node);
    }
    const NodeId exit = level_find(level, TILE_EXIT, 0);
    if (is_game) {
        check_ghosts(level, &roaming, report);
        check_doors(level, &grid, report);
    } else if (exit != NO_NODE && !roaming.reached[exit] && level->lesson.length == 0) {
        level_report(level, report, SEVERITY_WARNING, exit, "no path leads from P to this X");
    }
    if (!check_long_row(level, report)) {
        check_tunnels(level, &roaming, report);
        check_ragged_rows(level, &roaming, report);
    }
    flood_free(&roaming);
    grid_free(&grid);
}

void lint_game(const Level *level, Report *report)
{
    if (level_size(level) == 0) {
        report_add(report, SEVERITY_ERROR, 1, 1,
                   "a graph has no grid to play on; try hauntpath learn");
        return;
    }
    const NodeId player = level_find(level, TILE_PLAYER, 0);
    if (player == NO_NODE) {
        level_report(level, report, SEVERITY_ERROR, 0, "no player: put a P on the grid");
    } else {
        check_single(level, TILE_PLAYER, "player", report);
        check_winnable(level, player, report);
    }
    if (level_find(level, TILE_PELLET, 0) == NO_NODE &&
        level_find(level, TILE_POWER, 0) == NO_NODE && level_find(level, TILE_EXIT, 0) == NO_NODE) {
        level_report(level, report, SEVERITY_ERROR, 0,
                     "nothing to win: add pellets (.) or an exit (X)");
    }
    check_shape(level, player, true, report);
    lint_rules(level, report);
}

void lint_level(const Level *level, Report *report)
{
    (level_is_game(level) ? lint_game : lint_search)(level, report);
}

void lint_search(const Level *level, Report *report)
{
    if (level_size(level) > 0) {
        check_single(level, TILE_PLAYER, "start", report);
        check_shape(level, level_find(level, TILE_PLAYER, 0), false, report);
    }
}
