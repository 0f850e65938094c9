#include "level/edit/carve.h"

#include "base/memory.h"

#include <string.h>

/* Junctions spread evenly over a level, and which of them are joined by corridors. */
typedef struct {
    Grid shape;     /* only its size is used */
    uint8_t *links; /* a bit for each Direction */
} Lattice;

static Lattice lattice_new(int columns, int rows)
{
    const Grid shape = {max_int(columns, 1), max_int(rows, 1), false, NULL};
    return (Lattice){shape, memory_alloc(grid_size(&shape), 1)};
}

static void join(Lattice *lattice, NodeId node, Direction way)
{
    lattice->links[node] |= (uint8_t)(1U << way);
    lattice->links[grid_step(&lattice->shape, node, way)] |=
        (uint8_t)(1U << direction_opposite(way));
}

/* A random way that is not yet a corridor; with `unvisited`, only to a junction that has none. */
static Direction pick_way(const Lattice *lattice, NodeId node, bool unvisited, Random *random)
{
    Direction ways[DIRECTION_NONE];
    int count = 0;
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        const NodeId next = grid_step(&lattice->shape, node, way);
        if (next != NO_NODE && (lattice->links[node] & 1U << way) == 0 &&
            (!unvisited || lattice->links[next] == 0)) {
            ways[count++] = way;
        }
    }
    return count > 0 ? ways[random_between(random, 0, count - 1)] : DIRECTION_NONE;
}

/* A random depth-first walk joins every junction, with no loops. */
static void join_all(Lattice *lattice, Random *random)
{
    NodeId *trail = memory_alloc(grid_size(&lattice->shape), sizeof(NodeId));
    for (size_t depth = 1; depth > 0;) {
        const NodeId node = trail[depth - 1];
        const Direction way = pick_way(lattice, node, true, random);
        if (way == DIRECTION_NONE) {
            depth--;
        } else {
            join(lattice, node, way);
            trail[depth++] = grid_step(&lattice->shape, node, way);
        }
    }
    free(trail);
}

/* Opens up every dead end, and `percent` of the other junctions. */
static void add_loops(Lattice *lattice, int percent, Random *random)
{
    for (NodeId node = 0; node < grid_size(&lattice->shape); node++) {
        const unsigned links = lattice->links[node];
        const Direction way = pick_way(lattice, node, false, random);
        if (way != DIRECTION_NONE &&
            ((links & (links - 1)) == 0 || random_chance(random, percent))) {
            join(lattice, node, way);
        }
    }
}

/* Position `index` of `count`, spread from `margin` to as far from the other side. */
static int spread(int index, int count, int size, int margin)
{
    return count == 1 ? size / 2 : margin + index * (size - 1 - 2 * margin) / (count - 1);
}

static Point junction(const Lattice *lattice, NodeId node, Point area, Point margin)
{
    const Point cell = grid_point(&lattice->shape, node);
    return (Point){spread(cell.x, lattice->shape.width, area.x, margin.x),
                   spread(cell.y, lattice->shape.height, area.y, margin.y)};
}

/* Paints a rectangle, but never the border. */
static void paint(Level *level, Point corner, Point opposite, char symbol)
{
    for (int y = max_int(corner.y, 1); y <= min_int(opposite.y, level->height - 2); y++) {
        for (int x = max_int(corner.x, 1); x <= min_int(opposite.x, level->width - 2); x++) {
            *level_tile(level, (Point){x, y}) = symbol;
        }
    }
}

static void dig_corridors(Level *level, const Lattice *lattice, Point area, Point margin)
{
    memset(level->tiles, '#', level_size(level));
    for (NodeId node = 0; node < grid_size(&lattice->shape); node++) {
        for (Direction way = DIRECTION_RIGHT; way <= DIRECTION_DOWN; way++) {
            if ((lattice->links[node] & 1U << way) != 0) {
                const NodeId next = grid_step(&lattice->shape, node, way);
                paint(level, junction(lattice, node, area, margin),
                      junction(lattice, next, area, margin), ' ');
            }
        }
    }
}

Point carve_maze(Level *level, Random *random)
{
    Lattice lattice = lattice_new((level->width - 1) / 2, (level->height - 1) / 2);
    join_all(&lattice, random);
    dig_corridors(level, &lattice, (Point){level->width, level->height}, (Point){1, 1});
    free(lattice.links);
    return (Point){1, 1};
}

Point carve_arcade(Level *level, Random *random)
{
    /* The left half is dug, and then mirrored. A level too narrow for two halves is one ring. */
    const bool is_narrow = level->width < 9;
    const Point half = {is_narrow ? level->width : (level->width + 1) / 2, level->height};
    Lattice lattice = lattice_new(max_int(2, half.x / 3), max_int(2, (half.y + 1) / 3));
    join_all(&lattice, random);
    add_loops(&lattice, 25, random);
    dig_corridors(level, &lattice, half, (Point){1, 1});
    const int rows = lattice.shape.height;
    for (int row = 0; row < rows; row++) {
        const int y = spread(row, rows, half.y, 1);
        if (row == 0 || row == rows - 1 || random_chance(random, 50)) {
            paint(level, (Point){half.x - 2, y}, (Point){half.x - 1, y}, ' ');
        }
        if (row == rows / 2) {
            *level_tile(level, (Point){0, y}) = ' ';
        }
    }
    for (int y = 0; y < level->height; y++) {
        for (int x = 0; x < level->width / 2; x++) {
            *level_tile(level, (Point){level->width - 1 - x, y}) =
                *level_tile(level, (Point){x, y});
        }
    }
    free(lattice.links);
    return (Point){1, 1};
}

Point carve_rooms(Level *level, Random *random)
{
    const Point area = {level->width, level->height};
    const Point margin = {3, 2};
    Lattice lattice = lattice_new((area.x + 1) / 8, (area.y + 1) / 6);
    join_all(&lattice, random);
    add_loops(&lattice, 20, random);
    dig_corridors(level, &lattice, area, margin);
    for (NodeId node = 0; node < grid_size(&lattice.shape); node++) {
        const Point centre = junction(&lattice, node, area, margin);
        const int across = random_between(random, 2, 3);
        const int down = random_between(random, 1, 2);
        paint(level, (Point){centre.x - across, centre.y - down},
              (Point){centre.x + across, centre.y + down}, ' ');
    }
    const Point anchor = junction(&lattice, 0, area, margin);
    free(lattice.links);
    return anchor;
}

Point carve_terrain(Level *level, Random *random)
{
    static const char patches[] = "2335##";
    memset(level->tiles, '#', level_size(level));
    paint(level, (Point){0, 0}, (Point){level->width, level->height}, ' ');
    for (NodeId count = level_size(level) / 18; count > 0; count--) {
        const char symbol = patches[random_between(random, 0, (int)sizeof patches - 2)];
        const int x = random_between(random, 2, level->width - 3);
        const int y = random_between(random, 2, level->height - 3);
        const int across = random_between(random, 0, 3);
        const int down = random_between(random, 0, symbol == '#' && across > 0 ? 0 : 2);
        /* A clear lane is left inside the border, so that the floor is never cut in two. */
        paint(level, (Point){x, y},
              (Point){min_int(x + across, level->width - 3), min_int(y + down, level->height - 3)},
              symbol);
    }
    return (Point){1, 1};
}
