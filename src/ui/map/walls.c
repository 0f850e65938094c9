#include "ui/map/walls.h"

static bool is_tile(const WallMap *map, Point tile, Point offset, char symbol)
{
    const Point at = {tile.x + offset.x, tile.y + offset.y};
    return point_within(at, map->size.x, map->size.y) &&
           map->tiles[at.y * map->size.x + at.x] == symbol;
}

static bool is_wall(const WallMap *map, Point tile, Point offset)
{
    return is_tile(map, tile, offset, '#');
}

/* A line through the inside of a solid block would only be clutter. */
static bool joins(const WallMap *map, Point tile, Direction way)
{
    const Point on = direction_offset(way);
    const Point side = {on.y, on.x};
    if (is_tile(map, tile, on, '-')) {
        return is_wall(map, tile, (Point){2 * on.x, 2 * on.y}) ||
               is_tile(map, tile, (Point){2 * on.x, 2 * on.y}, '-');
    }
    return is_wall(map, tile, on) &&
           !(is_wall(map, tile, side) && is_wall(map, tile, (Point){-side.x, -side.y}) &&
             is_wall(map, tile, (Point){on.x + side.x, on.y + side.y}) &&
             is_wall(map, tile, (Point){on.x - side.x, on.y - side.y}));
}

void walls_draw_wall(Canvas *canvas, Rect cells, const WallMap *map, Point tile)
{
    /* Indexed by a bit for each Direction that is joined. */
    static const uint32_t glyphs[] = U"□┃━┗┃┃┏┣━┛━┻┓┫┳╋";
    if (canvas->is_ascii) {
        canvas_fill(canvas, cells, INK_WALL, '#');
        return;
    }
    unsigned joined = 0;
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        joined |= (unsigned)joins(map, tile, way) << way;
    }
    if ((joined & 1U << DIRECTION_RIGHT) != 0) {
        canvas_fill(canvas, (Rect){cells.x, cells.y, cells.width, 1}, INK_WALL, U'━');
    }
    if ((joined & 1U << DIRECTION_DOWN) != 0) {
        canvas_fill(canvas, (Rect){cells.x, cells.y, 1, cells.height}, INK_WALL, U'┃');
    }
    const bool is_buried = joined == 0 && is_wall(map, tile, (Point){1, 0});
    canvas_put(canvas, (Point){cells.x, cells.y}, INK_WALL, is_buried ? ' ' : glyphs[joined]);
}

/* A door lies in line with the walls that it joins. */
void walls_draw_door(Canvas *canvas, Rect cells, const WallMap *map, Point tile)
{
    if (!is_wall(map, tile, (Point){-1, 0}) && is_wall(map, tile, (Point){0, -1})) {
        canvas_fill(canvas, (Rect){cells.x, cells.y, 1, cells.height}, INK_FAINT, U'╎');
    } else {
        canvas_fill(canvas, (Rect){cells.x, cells.y, cells.width, 1}, INK_FAINT, U'╌');
    }
}
