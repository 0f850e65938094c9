#include "ui/map/board.h"

#include "ui/map/standing.h"

enum { DEEP_TERRAIN = 5 };

static bool is_wall(const Level *level, Point tile)
{
    return point_within(tile, level->width, level->height) && *level_tile(level, tile) == '#';
}

/* Whether a row (a step of 1,0) or a column (0,1) at each side of the level is all wall. */
static bool has_walls_along(const Level *level, Point step)
{
    const Point across = {step.y * (level->width - 1), step.x * (level->height - 1)};
    for (Point at = {0, 0}; point_within(at, level->width, level->height);
         at = (Point){at.x + step.x, at.y + step.y}) {
        if (!is_wall(level, at) || !is_wall(level, (Point){at.x + across.x, at.y + across.y})) {
            return false;
        }
    }
    return true;
}

/* Whether the player can come up against an edge where the level has no wall of its own. */
static bool has_bare_edge(const Level *level)
{
    return !level->header.wraps &&
           !(has_walls_along(level, (Point){1, 0}) && has_walls_along(level, (Point){0, 1}));
}

static Rect grown(Rect area, Point by)
{
    return (Rect){area.x - by.x, area.y - by.y, area.width + 2 * by.x, area.height + 2 * by.y};
}

/* The largest tiles with which all of the level fits. They look square at two columns to a row. */
static void fit(View *view, Rect area, const Picture *picture)
{
    static const Point in_a_game[] = {{9, 4}, {7, 3}, {6, 3}, {5, 2}, {4, 2}, {3, 2}, {2, 1}};
    static const Point elsewhere[] = {{4, 2}, {2, 1}};
    const Level *level = picture->level;
    const Point size = {level->width, level->height};
    const bool is_game = picture->moment != NULL;
    area = has_bare_edge(level) ? grown(area, (Point){-2, -1}) : area;
    const bool may_trim = is_game && !has_bare_edge(level) && has_walls_along(level, (Point){1, 0});
    const Rect most = may_trim ? grown(area, (Point){0, 1}) : area;
    const Point *pitch = is_game ? in_a_game : elsewhere;
    while (pitch->y > 1 && !view_would_fit(most, size, *pitch)) {
        pitch++;
    }
    const bool trims = pitch->y > 1 && !view_would_fit(area, size, *pitch);
    view_fit(view, trims ? most : area, size, *pitch);
    view->middle = (Point){(pitch->x - 1) / 2, (pitch->y - 1) / 2};
    view->is_trimmed = trims;
}

/* A wall round the outside, on each side where the view reaches the end of the level. */
static void draw_edge(Canvas *canvas, const View *view, Ink ink)
{
    const Rect all = grown(view->cells, (Point){2, 1});
    const bool ends[2][2] = {{view->first.x == 0, view->first.x + view->visible.x == view->size.x},
                             {view->first.y == 0, view->first.y + view->visible.y == view->size.y}};
    for (int side = 0; side < 2; side++) {
        const Rect column = {all.x + side * (all.width - 2), all.y, 2 * ends[0][side], all.height};
        const Rect row = {all.x, all.y + side * (all.height - 1), all.width, ends[1][side]};
        canvas_fill(canvas, column, ink, U'█');
        canvas_fill(canvas, row, ink, U'█');
    }
}

/* A door lies in line with the walls that it joins. */
static void draw_door(Canvas *canvas, const View *view, const Level *level, Point tile)
{
    const Rect cells = view_rect(view, tile);
    const Point middle = view_middle(view, tile);
    if (!is_wall(level, (Point){tile.x - 1, tile.y}) &&
        is_wall(level, (Point){tile.x, tile.y - 1})) {
        canvas_fill(canvas, (Rect){middle.x, cells.y, 1, cells.height}, INK_FAINT,
                    canvas->is_ascii ? '=' : U'║');
    } else {
        canvas_fill(canvas, (Rect){cells.x, middle.y, cells.width, 1}, INK_FAINT,
                    canvas->is_ascii ? '=' : U'═');
    }
}

/* In a puzzle the cost decides the game, so it is written where there is room. */
static void draw_terrain(Canvas *canvas, Rect cells, int cost, bool is_puzzle)
{
    canvas_fill(canvas, cells, INK_TERRAIN, cost < DEEP_TERRAIN ? U'░' : U'≈');
    if (is_puzzle && cost_digits(cost) < cells.width) {
        Pen pen = pen_on_row(canvas, cells, cells.height - 1);
        pen_write(&pen, INK_PLAIN, "%d", cost);
    }
}

static void draw_ground(Canvas *canvas, const View *view, const Picture *picture)
{
    const Level *level = picture->level;
    const Ink wall_ink = (Ink)(INK_WALL + level->header.palette);
    if (has_bare_edge(level)) {
        draw_edge(canvas, view, wall_ink);
    }
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        const Symbol *symbol = legend_get(&level->header.legend, *level_tile(level, tile));
        Rect cells = view_rect(view, tile);
        if (symbol->kind == TILE_WALL) {
            rect_take_top(&cells, view->is_trimmed && tile.y == 0);
            rect_take_bottom(&cells, view->is_trimmed && tile.y == level->height - 1);
            canvas_fill(canvas, cells, wall_ink, U'█');
        } else if (symbol->kind == TILE_DOOR) {
            draw_door(canvas, view, level, tile);
        } else if (symbol->cost > 1) {
            draw_terrain(canvas, cells, symbol->cost,
                         picture->game != NULL && picture->game->is_puzzle);
        }
    }
}

static bool is_route(Cell cell)
{
    return cell.ink >= INK_ROUTE && cell.ink < INK_GHOST;
}

/* Routes, mud and the exit keep their own colours, and the mark never hides anything. */
static void tint(Canvas *canvas, const View *view, Point tile, Ink ink, uint32_t mark)
{
    const Rect cells = view_rect(view, tile);
    const Point middle = view_middle(view, tile);
    Point mark_at = {middle.x + 1, middle.y};
    if (is_route(canvas_cell(canvas, mark_at))) {
        mark_at = (Point){cells.x + cells.width - 1, cells.y + cells.height - 1};
    }
    for (int i = 0; i < cells.width * cells.height; i++) {
        const Point at = {cells.x + i % cells.width, cells.y + i / cells.width};
        const Cell cell = canvas_cell(canvas, at);
        const bool is_wall_tile = cell.ink >= INK_WALL && cell.ink < INK_ROUTE;
        const bool is_ground = cell.ink == INK_PLAIN || cell.ink == INK_FAINT ||
                               (cell.ink >= INK_WAVE && cell.ink <= INK_FRONT);
        if (point_equal(at, mark_at) && (is_ground || is_wall_tile || cell.ink == INK_TERRAIN)) {
            canvas_put(canvas, at, ink, mark);
        } else if (cell.ink == INK_TERRAIN) {
            canvas_put(canvas, at, theme_readable(ink), point_equal(at, middle) ? '~' : ' ');
        } else if (is_ground) {
            /* A pellet would be lost among the marks, so it grows. */
            canvas_put(canvas, at, cell.character == ' ' ? ink : theme_readable(ink),
                       cell.character == U'·' ? U'•' : cell.character);
        }
    }
}

void board_tint(Canvas *canvas, const View *view, Point tile, NodeList list)
{
    if (list != LIST_NONE) {
        tint(canvas, view, tile, list == LIST_OPEN ? INK_FRONT : INK_WAVE,
             list == LIST_OPEN ? 'o' : ':');
    }
}

void board_draw_waves(Canvas *canvas, const View *view, const Picture *picture)
{
    const Moment *moment = picture->moment;
    for (int index = 0; index < moment->ghost_count; index++) {
        const Ghost *ghost = &moment->ghosts[index];
        const Search *wave = &picture->waves[index];
        if (!ghost_is_thinking(ghost, moment) || wave->nodes == NULL) {
            continue;
        }
        for (int i = 0; i < view_count(view); i++) {
            const Point tile = view_tile(view, i);
            board_tint(canvas, view, tile, astar_list_of(wave, view_node(view, tile)));
        }
        view_mark(canvas, view,
                  (Mark){level_point(picture->level, ghost->plan.to),
                         theme_route_ink(ghost->spec.kind), 0, '?'});
    }
}

/* In small tiles only the open ones have an F. Two digits fill one, so the next goes without. */
static bool has_room_for_number(const SearchLayer *search, const View *view, Point tile,
                                Sight sight)
{
    if (view->pitch.x > 2) {
        return cost_digits(sight.f) < view->pitch.x;
    }
    const Sight left = tile.x > 0 ? standing_sight(search, view_node(view, tile) - 1) : (Sight){0};
    const bool is_crowded =
        left.standing != NULL && left.standing->ink == INK_OPEN && cost_digits(left.f) == 2;
    return sight.standing->ink == INK_OPEN && cost_digits(sight.f) <= 2 && !is_crowded;
}

/* F above and G+H below, each only if it leaves a gap before the next tile. True if both do. */
static bool write_numbers(Canvas *canvas, Rect cells, const Standing *look, Sight sight)
{
    cells.width -= cells.width > 2;
    const Ink ink = theme_readable(look->ink);
    Pen pen = pen_on_row(canvas, cells, 0);
    if (cost_digits(sight.f) + 2 <= cells.width) {
        pen_write_centred(&pen, ink, "%c%" PRI_COST "%c", look->left, sight.f, look->right);
    } else {
        pen_write(&pen, ink, "%-2" PRI_COST, sight.f);
    }
    if (cells.height > 1 && cost_digits(sight.g) + 1 + cost_digits(sight.h) <= cells.width &&
        sight.f == sight.g + sight.h) {
        pen = pen_on_row(canvas, cells, cells.height == 2 ? 1 : 2);
        pen_write_centred(&pen, ink, "%" PRI_COST "+%" PRI_COST, sight.g, sight.h);
        return true;
    }
    return false;
}

/* On a board, open and closed are quieter than on a sheet, and nothing has the player's colour. */
static Standing look_on_board(const Standing *standing)
{
    Standing look = *standing;
    if (look.ink == INK_OPEN) {
        look.ink = INK_FRONT;
    } else if (look.ink == INK_CLOSED) {
        look.ink = INK_WAVE;
        look.mark = ':';
    } else if (look.ink == INK_CURRENT) {
        look.ink = INK_OPEN;
        look.mark = '<';
    }
    return look;
}

/* In two rows the numbers cover the middle, so what was there moves to the gap. */
static void draw_squeezed(Canvas *canvas, const View *view, Point tile, Standing look, Sight sight)
{
    const Rect cells = view_rect(view, tile);
    const Cell middle = canvas_cell(canvas, view_middle(view, tile));
    canvas_fill(canvas, cells, look.ink, ' ');
    const bool has_sum = write_numbers(canvas, cells, &look, sight);
    if (!is_route(middle) && middle.ink != INK_TERRAIN && middle.character != ' ') {
        canvas_put(canvas, (Point){cells.x + cells.width - 1, cells.y + !has_sum},
                   middle.ink == INK_END || middle.ink == INK_MUD ? middle.ink
                                                                  : theme_readable(look.ink),
                   middle.character);
    }
}

static void draw_standing(Canvas *canvas, const View *view, const SearchLayer *search, Point tile)
{
    const Sight sight = standing_sight(search, view_node(view, tile));
    if (sight.standing == NULL) {
        return;
    }
    Standing look = look_on_board(sight.standing);
    const Point middle = view_middle(view, tile);
    for (Direction way = DIRECTION_UP; way <= DIRECTION_NONE; way++) {
        const Point at = {middle.x + direction_offset(way).x, middle.y + direction_offset(way).y};
        if (rect_contains(view_rect(view, tile), at) && is_route(canvas_cell(canvas, at))) {
            look.left = look.right = '*';
        }
    }
    if (search->zoom == ZOOM_SMALL || !has_room_for_number(search, view, tile, sight)) {
        tint(canvas, view, tile, look.ink, look.mark);
    } else if (view->pitch.y == 2) {
        draw_squeezed(canvas, view, tile, look, sight);
    } else {
        tint(canvas, view, tile, look.ink, ' ');
        write_numbers(canvas, view_rect(view, tile), &look, sight);
    }
}

static void draw_search(Canvas *canvas, const View *view, const Picture *picture)
{
    for (int i = 0; i < view_count(view); i++) {
        draw_standing(canvas, view, &picture->search, view_tile(view, i));
    }
    const NodeId goal = picture->search.scene->goal;
    if (standing_sight(&picture->search, goal).standing == NULL) {
        view_mark(canvas, view, (Mark){level_point(picture->level, goal), INK_STRONG, 0, '?'});
    }
}

static Rect cells_of(const View *view, const Picture *picture, NodeId node)
{
    const Point tile = level_point(picture->level, node);
    return view_shows(view, tile) ? view_rect(view, tile) : (Rect){0};
}

const MapStyle board_style = {fit, draw_ground, draw_search, cells_of, NULL};
