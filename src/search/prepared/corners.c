#include "search/prepared/corners.h"

#include "base/memory.h"

#include <string.h>

/* A diagonal's cost, in hundredths of a straight step. These two take in 14/10 and the root of 2.
 */
enum { CHEAPEST_DIAGONAL = 140, DEAREST_DIAGONAL = 142 };

/* See Views. The edge of the map counts as a wall. */
enum { IS_PLACE = 1, ONE_STEP = 2, WALL_AHEAD = ONE_STEP };
enum { LONG_VIEW = UINT8_MAX - 1, SURELY_CLEAR = LONG_VIEW / ONE_STEP - 1 };

/* Each of the four sweeps takes fewer steps than a side, and looks twice at most after each. */
enum { MOST_JOINS = DIRECTION_NONE * 2 * GRID_MAX_SIDE };
_Static_assert(MOST_JOINS <= UINT16_MAX, "the end of a sector must fit");

const char *corners_obstacle(const Grid *grid, const Moves *moves)
{
    const int diagonal = 100 * moves->diagonal_cost;
    if (!grid_is_uniform(grid)) {
        return "some tiles cost more than others, so a path may turn where there is no corner";
    }
    if (grid->wraps) {
        return "the edges wrap, so there is more than one straight way between two tiles";
    }
    if (moves->diagonals && moves->cut_corners) {
        return "diagonals may cut corners, so a path need not go round by them";
    }
    if (moves->diagonals && (diagonal < CHEAPEST_DIAGONAL * moves->straight_cost ||
                             diagonal > DEAREST_DIAGONAL * moves->straight_cost)) {
        return "it is made for a diagonal that costs 1.4 to 1.42 straight steps, as with 10,14";
    }
    return NULL;
}

static bool is_floor(const Grid *grid, Point tile)
{
    return grid->costs[grid_node(grid, tile)] != GRID_WALL;
}

static ALWAYS_INLINE bool has_corner_towards(const Grid *grid, Point tile, Point diagonal)
{
    const Point wall = {tile.x + diagonal.x, tile.y + diagonal.y};
    return point_within(wall, grid->width, grid->height) && !is_floor(grid, wall) &&
           is_floor(grid, tile) && is_floor(grid, (Point){wall.x, tile.y}) &&
           is_floor(grid, (Point){tile.x, wall.y});
}

bool corners_has_corner(const Grid *grid, NodeId tile)
{
    bool has_corner = false;
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        has_corner |= has_corner_towards(grid, grid_point(grid, tile), direction_diagonal(way));
    }
    return has_corner;
}

/* It is quicker to go by the walls, since most tiles have none near. */
static void find_corners(Corners *corners)
{
    const Grid grid = *corners->grid;
    bool *is_place = corners->is_place;
    for (Point wall = {0, 0}; wall.y < grid.height; wall.y++) {
        for (wall.x = 0; wall.x < grid.width; wall.x++) {
            if (is_floor(&grid, wall)) {
                continue;
            }
            UNROLL_FOUR
            for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
                const Point back = direction_diagonal(way);
                const Point tile = {wall.x - back.x, wall.y - back.y};
                if (point_within(tile, grid.width, grid.height)) {
                    is_place[grid_node(&grid, tile)] |= has_corner_towards(&grid, tile, back);
                }
            }
        }
    }
}

/* Goes through the tiles from the top left (1) or the bottom right (-1), looking back. */
static ALWAYS_INLINE void find_views(const Corners *corners, int sign, Direction along_row,
                                     Direction along_column)
{
    const Grid grid = *corners->grid;
    const bool *is_place = corners->is_place;
    Views *views = corners->views;
    uint8_t column_views[GRID_MAX_SIDE];
    memset(column_views, WALL_AHEAD, sizeof column_views);
    ptrdiff_t tile = sign > 0 ? 0 : (ptrdiff_t)grid_size(&grid) - 1;
    for (int row = 0; row < grid.height; row++) {
        uint8_t row_view = WALL_AHEAD;
        for (int i = 0; i < grid.width; i++, tile += sign) {
            views[tile].ways[along_row] = row_view;
            views[tile].ways[along_column] = column_views[i];
            /* The next tile sees this one, or else what this one sees. */
            if (RARELY(is_place[tile] | (grid.costs[tile] == GRID_WALL))) {
                row_view = column_views[i] = is_place[tile] ? ONE_STEP + IS_PLACE : WALL_AHEAD;
            } else {
                row_view = (uint8_t)min_int(row_view + ONE_STEP, LONG_VIEW);
                column_views[i] = (uint8_t)min_int(column_views[i] + ONE_STEP, LONG_VIEW);
            }
        }
    }
}

Corners corners_new(const Grid *grid, const Moves *moves, const NodeId ends[], int end_count)
{
    Corners corners = {grid, *moves, grid_first_cost(grid),
                       memory_alloc(grid_size(grid), sizeof(bool)),
                       memory_alloc(grid_size(grid), sizeof(Views))};
    find_corners(&corners);
    for (int i = 0; i < end_count; i++) {
        corners.is_place[ends[i]] = grid->costs[ends[i]] != GRID_WALL;
    }
    find_views(&corners, 1, DIRECTION_LEFT, DIRECTION_UP);
    find_views(&corners, -1, DIRECTION_RIGHT, DIRECTION_DOWN);
    return corners;
}

void corners_free(Corners *corners)
{
    free(corners->is_place);
    free(corners->views);
    *corners = (Corners){0};
}

/* What to add to a NodeId to go that way. */
static ALWAYS_INLINE NodeId stride_of(const Corners *corners, Direction way)
{
    return grid_node(corners->grid, direction_offset(way));
}

static ALWAYS_INLINE int whole_view(const Corners *corners, NodeId from, Direction way)
{
    int passed = 0;
    while (RARELY(corners->views[from].ways[way] == LONG_VIEW)) {
        from += SURELY_CLEAR * stride_of(corners, way);
        passed += SURELY_CLEAR;
    }
    return passed * ONE_STEP + corners->views[from].ways[way];
}

/* The tiles that can be passed that way, before the next wall or place. */
static ALWAYS_INLINE int clearance(const Corners *corners, NodeId from, Direction way)
{
    return whole_view(corners, from, way) / ONE_STEP - 1;
}

/* The joins of one sector so far, in room enough for all that it can have. */
typedef struct {
    Edge *end;
    NodeId tile; /* that the sweep has come to */
    Cost cost;   /* of coming there */
} Sweep;

/*
 * Looks one way, and joins any place that it sees within `reach` steps. Returns the reach for the
 * next look, which must stop short of all that this one met: whatever lies beyond has a path that
 * passes a corner.
 */
static ALWAYS_INLINE int look(const Corners *corners, Sweep *sweep, Direction way, int reach)
{
    const int view = whole_view(corners, sweep->tile, way);
    const int steps = view / ONE_STEP;
    /* To write it anyway is quicker than a branch that cannot be foreseen. */
    *sweep->end = (Edge){sweep->tile + (NodeId)steps * stride_of(corners, way),
                         sweep->cost + (Cost)steps * corners->moves.straight_cost};
    sweep->end += (steps <= reach) & view & IS_PLACE;
    return min_int(reach, steps - 1);
}

/* With 4 moves: walks one way, looking the other. */
static ALWAYS_INLINE void sweep_straight(const Corners *corners, Sweep *sweep, Direction way,
                                         Direction other)
{
    int reach = clearance(corners, sweep->tile, other);
    for (int left = clearance(corners, sweep->tile, way); left > 0 && reach > 0; left--) {
        sweep->tile += stride_of(corners, way);
        sweep->cost += corners->moves.straight_cost;
        reach = look(corners, sweep, other, reach);
    }
}

/* With 8 moves: walks the diagonal between two ways, looking along both. */
static ALWAYS_INLINE void sweep_diagonal(const Corners *corners, Sweep *sweep, Direction way,
                                         Direction other)
{
    int reach = clearance(corners, sweep->tile, way);
    int other_reach = clearance(corners, sweep->tile, other);
    for (;;) {
        const uint8_t *views = corners->views[sweep->tile].ways;
        sweep->tile += stride_of(corners, way) + stride_of(corners, other);
        sweep->cost += corners->moves.diagonal_cost;
        if (views[way] == WALL_AHEAD || views[other] == WALL_AHEAD ||
            corners->grid->costs[sweep->tile] == GRID_WALL) {
            return;
        }
        if (corners->is_place[sweep->tile]) {
            *sweep->end++ = (Edge){sweep->tile, sweep->cost};
            return;
        }
        reach = look(corners, sweep, way, reach);
        other_reach = look(corners, sweep, other, other_reach);
    }
}

/* A sweep ends at a place, so few sweeps cross any tile: joining all places takes linear time. */
void corners_join(const Corners *corners, NodeId from, Joins *joins)
{
    /* A copy can be kept in registers, since no join can overlap it. */
    Grid grid = *corners->grid;
    Corners local = *corners;
    local.grid = &grid;
    joins->at = memory_reserve(joins->at, &joins->capacity, MOST_JOINS, sizeof(Edge));
    Sweep sweep = {.end = joins->at};
    UNROLL_FOUR
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        const Direction other = (way + 1) % DIRECTION_NONE;
        sweep = (Sweep){sweep.end, from, 0};
        look(&local, &sweep, way, GRID_MAX_SIDE);
        joins->sector_ends[2 * way] = (uint16_t)(sweep.end - joins->at);
        if (local.moves.diagonals) {
            sweep_diagonal(&local, &sweep, way, other);
        } else {
            sweep_straight(&local, &sweep, way, other);
        }
        joins->sector_ends[2 * way + 1] = (uint16_t)(sweep.end - joins->at);
    }
    joins->count = (size_t)(sweep.end - joins->at);
}

Point corners_step_towards(const Moves *moves, Point from, Point to)
{
    const Point way = {sign_int(to.x - from.x), sign_int(to.y - from.y)};
    return (Point){from.x + way.x, from.y + (moves->diagonals || way.x == 0 ? way.y : 0)};
}

bool corners_way_is_clear(const Corners *corners, NodeId from, NodeId to)
{
    const Grid *grid = corners->grid;
    const Point end = grid_point(grid, to);
    for (Point tile = grid_point(grid, from); !point_equal(tile, end);) {
        const Point next = corners_step_towards(&corners->moves, tile, end);
        if (!is_floor(grid, next) || !is_floor(grid, (Point){next.x, tile.y}) ||
            !is_floor(grid, (Point){tile.x, next.y})) {
            return false;
        }
        tile = next;
    }
    return true;
}
