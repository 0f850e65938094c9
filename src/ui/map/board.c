#include "ui/map/board.h"

#include "ui/map/standing.h"
#include "ui/map/walls.h"

enum { DEEP_TERRAIN = 5 };

/* Whether the player can come up against an edge where the level has no wall of its own. */
static bool has_bare_edge(const Level *level)
{
    for (int y = 0; y < level->height && !level->header.wraps; y++) {
        const bool is_edge_row = y == 0 || y == level->height - 1;
        for (int x = 0; x < level->width; x += is_edge_row ? 1 : max_int(level->width - 1, 1)) {
            if (*level_tile(level, (Point){x, y}) != '#') {
                return true;
            }
        }
    }
    return false;
}

static Rect without_edge(Rect area, Point edge)
{
    return (Rect){area.x + edge.x, area.y + edge.y, area.width - 2 * edge.x,
                  area.height - 2 * edge.y};
}

/* Tiles two columns wide look square. They are doubled if the whole level still fits. */
static void fit(View *view, Rect area, const Picture *picture)
{
    const Point size = {picture->level->width, picture->level->height};
    const int edge = has_bare_edge(picture->level);
    const bool doubles =
        view_would_fit(without_edge(area, (Point){4 * edge, 2 * edge}), size, (Point){4, 2});
    const Point pitch = doubles ? (Point){4, 2} : (Point){2, 1};
    view_fit(view, without_edge(area, (Point){pitch.x * edge, pitch.y * edge}), size,
             (Point){max_int(pitch.x, picture->least_tile_width), pitch.y});
}

/* A wall round the outside, on each side where the view reaches the end of the level. */
static void draw_edge(Canvas *canvas, const View *view)
{
    const Rect cells = view->cells;
    const Point low = {cells.x - 2 * view->pitch.y, cells.y - view->pitch.y};
    const Point high = {cells.x + cells.width, cells.y + cells.height};
    const bool ends[2][2] = {{view->first.x == 0, view->first.x + view->visible.x == view->size.x},
                             {view->first.y == 0, view->first.y + view->visible.y == view->size.y}};
    const bool is_ascii = canvas->is_ascii;
    for (int side = 0; side < 2; side++) {
        const Rect column = {side == 0 ? low.x : high.x, low.y, ends[0][side], high.y - low.y + 1};
        const Rect row = {low.x, side == 0 ? low.y : high.y, high.x - low.x + 1, ends[1][side]};
        canvas_fill(canvas, column, INK_WALL, is_ascii ? '#' : U'┃');
        canvas_fill(canvas, row, INK_WALL, is_ascii ? '#' : U'━');
    }
    for (int corner = 0; corner < 4 && !is_ascii; corner++) {
        if (ends[0][corner % 2] && ends[1][corner / 2]) {
            canvas_put(canvas,
                       (Point){corner % 2 == 0 ? low.x : high.x, corner < 2 ? low.y : high.y},
                       INK_WALL, U"┏┓┗┛"[corner]);
        }
    }
}

static void draw_ground(Canvas *canvas, const View *view, const Picture *picture)
{
    const Level *level = picture->level;
    const WallMap map = {level->tiles, view->size};
    if (has_bare_edge(level)) {
        draw_edge(canvas, view);
    }
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        const Symbol *symbol = legend_get(&level->header.legend, *level_tile(level, tile));
        Rect cells = view_rect(view, tile);
        if (symbol->kind == TILE_WALL) {
            walls_draw_wall(canvas, cells, &map, tile);
        } else if (symbol->kind == TILE_DOOR) {
            walls_draw_door(canvas, cells, &map, tile);
        } else if (symbol->cost > 1) {
            /* Walls run through a tile's first column, so a doubled tile is centred on that. */
            cells.x -= cells.height - 1;
            canvas_fill(canvas, cells, INK_TERRAIN, symbol->cost < DEEP_TERRAIN ? U'░' : U'▒');
        }
    }
}

/* Two digits fill a tile, so a number straight after them would read as part of one. */
static bool has_room_for_number(const SearchLayer *search, const View *view, Point tile, Cost f)
{
    const Sight left = tile.x > 0 ? standing_sight(search, view_node(view, tile) - 1) : (Sight){0};
    const bool is_crowded = left.standing != NULL && left.standing->ink == INK_OPEN &&
                            cost_digits(left.f) == view->pitch.x;
    return cost_digits(f) <= 2 && !is_crowded;
}

static void draw_standing(Canvas *canvas, const View *view, const SearchLayer *search, Point tile)
{
    const NodeId node = view_node(view, tile);
    const Sight sight = standing_sight(search, node);
    const Standing *standing = sight.standing;
    if (standing == NULL) {
        return;
    }

    Pen pen = pen_on_row(canvas, view_rect(view, tile), 0);
    if (search->zoom != ZOOM_SMALL) {
        standing_write_value(&pen, search, node);
    } else if (standing->ink == INK_OPEN && has_room_for_number(search, view, tile, sight.f)) {
        pen_write(&pen, INK_OPEN, "%-2" PRI_COST, sight.f);
    } else if (standing->ink == INK_PATH) {
        view_mark(canvas, view, (Mark){tile, INK_WARNING, 0, '*'});
    } else {
        view_mark(canvas, view,
                  (Mark){tile, standing->ink, 0, standing->ink == INK_OPEN ? 'o' : ':'});
    }
}

static void draw_search(Canvas *canvas, const View *view, const Picture *picture)
{
    for (int i = 0; i < view_count(view); i++) {
        draw_standing(canvas, view, &picture->search, view_tile(view, i));
    }
}

static Rect cells_of(const View *view, const Picture *picture, NodeId node)
{
    const Point tile = level_point(picture->level, node);
    const Rect cells = view_rect(view, tile);
    return (Rect){cells.x, cells.y, 2, view_shows(view, tile)};
}

const MapStyle board_style = {fit, draw_ground, draw_search, cells_of, NULL};
