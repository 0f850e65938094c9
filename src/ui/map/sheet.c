#include "ui/map/sheet.h"

#include "ui/map/bands.h"
#include "ui/map/joins.h"
#include "ui/map/standing.h"

enum { LINED_HEIGHT = 3 };

static int ruler_width(const SearchLayer *search)
{
    return cost_digits(search->scene->grid.height - 1) + 2;
}

Point sheet_extent(const SearchLayer *search, bool with_lines)
{
    const Grid *grid = &search->scene->grid;
    const Point pitch = standing_pitch(search->history, search->zoom);
    return (Point){ruler_width(search) + grid->width * pitch.x,
                   1 + grid->height * (with_lines ? LINED_HEIGHT : pitch.y)};
}

static void fit(View *view, Rect area, const Picture *picture)
{
    const SearchLayer *search = &picture->search;
    enum { ROWS_WORTH_LINING = 8 };
    const Point size = {search->scene->grid.width, search->scene->grid.height};
    Point pitch = standing_pitch(search->history, search->zoom);
    rect_take_top(&area, 1);
    area = rect_take_right(&area, area.width - ruler_width(search));
    if (search->zoom == ZOOM_LARGE &&
        (size.y * LINED_HEIGHT <= area.height ||
         (size.y * pitch.y > area.height && area.height >= ROWS_WORTH_LINING * LINED_HEIGHT))) {
        pitch.y = LINED_HEIGHT;
    }
    view_fit(view, area, size, pitch);
}

static void draw_lines(Canvas *canvas, const View *view)
{
    static const uint32_t joints[] = U"┌┬┐├┼┤└┴┘";
    const Rect all = {view->cells.x - 1, view->cells.y - 1, view->cells.width + 1,
                      view->cells.height + 1};
    for (int y = 0; y <= view->visible.y; y++) {
        const int row = all.y + y * view->pitch.y;
        canvas_fill(canvas, (Rect){all.x, row, all.width, 1}, INK_FAINT, U'─');
        for (int x = 0; x <= view->visible.x; x++) {
            const int column = all.x + x * view->pitch.x;
            const int joint =
                ((y > 0) + (y == view->visible.y)) * 3 + (x > 0) + (x == view->visible.x);
            canvas_put(canvas, (Point){column, row}, INK_FAINT, joints[joint]);
            canvas_fill(canvas, (Rect){column, row + 1, 1, y < view->visible.y ? 2 : 0}, INK_FAINT,
                        U'│');
        }
    }
}

static void draw_rulers(Canvas *canvas, const View *view, int width)
{
    const int every = cost_digits(view->size.x - 1) < view->pitch.x ? 1 : 5;
    const Rect top = {view->cells.x, view->cells.y - 1, view->cells.width, 1};
    for (int x = view->first.x; x < view->first.x + view->visible.x; x++) {
        Pen pen = pen_on_row(canvas, top, 0);
        pen.x = view_rect(view, (Point){x, 0}).x + (view->pitch.x > 2);
        if (x % every == 0 && pen.x + cost_digits(x) <= pen.end) {
            pen_write(&pen, INK_FAINT, "%d", x);
        }
    }
    for (int y = view->first.y; y < view->first.y + view->visible.y; y++) {
        const Rect left = {view->cells.x - width, view_rect(view, (Point){0, y}).y, width - 1, 1};
        Pen pen = pen_on_row(canvas, left, 0);
        pen_write_right(&pen, INK_FAINT, "%d", y);
    }
}

/* A tile, without the gap or the line that parts it from the next. */
static Rect inside_of(const View *view, const SearchLayer *search, Point tile)
{
    Rect cells = view_rect(view, tile);
    cells.width -= search->zoom == ZOOM_LARGE;
    cells.height -= view->pitch.y == LINED_HEIGHT;
    return cells;
}

static void draw_tile(Canvas *canvas, const View *view, const SearchLayer *search, Point tile)
{
    const TileCost *cost = &search->scene->grid.costs[view_node(view, tile)];
    const bool is_lined = view->pitch.y == LINED_HEIGHT;
    const Rect cells = inside_of(view, search, tile);
    Pen pen = pen_on_row(canvas, cells, 0);
    if (*cost == GRID_WALL) {
        const bool joins = !is_lined && tile.x + 1 < view->size.x && cost[1] == GRID_WALL;
        canvas_fill(canvas, joins ? view_rect(view, tile) : cells, INK_WALL, U'█');
    } else if (*cost > 1) {
        canvas_fill(canvas, cells, INK_TERRAIN, U'░');
        pen.x += cells.width > 4;
        if (pen.x + 1 + cost_digits(*cost) <= pen.end) {
            pen_write(&pen, INK_TERRAIN, "~%d", *cost);
        }
    } else if (search->zoom != ZOOM_SMALL && !is_lined) {
        pen_write(&pen, INK_FAINT, " ·");
    }
}

static void draw_ground(Canvas *canvas, const View *view, const Picture *picture)
{
    if (view->pitch.y == LINED_HEIGHT && view_count(view) > 0) {
        draw_lines(canvas, view);
    }
    draw_rulers(canvas, view, ruler_width(&picture->search));
    for (int i = 0; i < view_count(view); i++) {
        draw_tile(canvas, view, &picture->search, view_tile(view, i));
    }
}

static char letter_of(const SearchLayer *search, NodeId node)
{
    const Scene *scene = search->scene;
    if (scene_is_end(scene, node)) {
        return node == scene->start ? 'S' : 'X';
    }
    return prepared_is_landmark(search->history->prepared, node) ? 'L' : '\0';
}

/* The start, the goal, landmarks and terrain stay marked under the search's own marks. */
static void draw_badge(Canvas *canvas, Rect cells, const SearchLayer *search, NodeId node)
{
    const Standing *standing = standing_sight(search, node).standing;
    const char letter = letter_of(search, node);
    const Point corner = {cells.x + cells.width - 1, cells.y};
    if (scene_is_end(search->scene, node) && standing == NULL && search->zoom != ZOOM_SMALL) {
        Pen pen = pen_on_row(canvas, cells, 0);
        canvas_fill(canvas, (Rect){cells.x, cells.y, cells.width, 1}, INK_END, ' ');
        pen_write_centred(&pen, INK_END, "goal");
    } else if (letter == 'L' && standing == NULL) {
        /* Alone at the far side of its tile, it would seem to be in the next one. */
        const int inset =
            (search->zoom != ZOOM_SMALL) + prepared_is_place(search->history->prepared, node);
        canvas_put(canvas, (Point){cells.x + inset, cells.y}, INK_BAR, 'L');
    } else if (letter != '\0') {
        canvas_put(canvas, corner, letter == 'L' ? INK_BAR : INK_END, (uint32_t)letter);
    } else if (standing != NULL && search->scene->grid.costs[node] > 1) {
        canvas_put(canvas, corner, theme_readable(canvas_cell(canvas, corner).ink), '~');
    }
}

static void draw_search(Canvas *canvas, const View *view, const Picture *picture)
{
    const SearchLayer *search = &picture->search;
    if (search->history->rules.goes_by_corners) {
        joins_draw(canvas, view, search, inside_of);
    }
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        const NodeId node = view_node(view, tile);
        const Rect cells = inside_of(view, search, tile);
        const Record *record = history_latest(search->history, node);
        if (record != NULL && picture->bands != NULL) {
            bands_draw_tile(canvas, cells, picture, node);
        } else if (record != NULL) {
            const NodeId parent = record->parent != NO_NODE ? record->parent : node;
            standing_draw(canvas, cells, search, node,
                          standing_arrow(grid_offset(&search->scene->grid, node, parent)));
        }
        draw_badge(canvas, cells, search, node);
        if (node == picture->subject) {
            canvas_put(canvas, (Point){cells.x + cells.width - 1, cells.y + cells.height - 1},
                       INK_CURSOR, '?');
        }
    }
}

static Rect cells_of(const View *view, const Picture *picture, NodeId node)
{
    const Point tile = grid_point(&picture->search.scene->grid, node);
    return view_shows(view, tile) ? inside_of(view, &picture->search, tile) : (Rect){0};
}

const MapStyle sheet_style = {fit, draw_ground, draw_search, cells_of, NULL};
