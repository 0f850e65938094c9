#include "ui/map/board.h"

#include "ui/map/standing.h"
#include "ui/map/walls.h"

enum { DEEP_TERRAIN = 5 };

/* Tiles two columns wide look square. They are doubled if the whole level still fits. */
static void fit(View *view, Rect area, const Picture *picture)
{
    const Point size = {picture->level->width, picture->level->height};
    const Point doubled = {4, 2};
    const Point pitch = view_would_fit(area, size, doubled) ? doubled : (Point){2, 1};
    view_fit(view, area, size, (Point){max_int(pitch.x, picture->least_tile_width), pitch.y});
}

static void draw_ground(Canvas *canvas, const View *view, const Picture *picture)
{
    const Level *level = picture->level;
    const WallMap map = {level->tiles, view->size};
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
static bool has_room_for_number(const History *history, const View *view, Point tile, Cost f)
{
    const Record *left = tile.x > 0 ? history_latest(history, view_node(view, tile) - 1) : NULL;
    const bool is_crowded =
        left != NULL && !left->is_closed && cost_digits(history_f(history, left)) == view->pitch.x;
    return cost_digits(f) <= 2 && !is_crowded;
}

static void draw_standing(Canvas *canvas, const View *view, const SearchLayer *search, Point tile)
{
    const History *history = search->history;
    const NodeId node = view_node(view, tile);
    const Standing *standing = standing_of(history, node);
    if (standing == NULL) {
        return;
    }
    const Cost f = history_f(history, history_latest(history, node));
    Pen pen = pen_on_row(canvas, view_rect(view, tile), 0);
    if (search->zoom != ZOOM_SMALL) {
        standing_write_value(&pen, search, node);
    } else if (standing->ink == INK_OPEN && has_room_for_number(history, view, tile, f)) {
        pen_write(&pen, INK_OPEN, "%-2" PRI_COST, f);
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
