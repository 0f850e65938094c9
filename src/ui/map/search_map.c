#include "ui/map/search_map.h"

#include "base/utf8.h"

enum { LEAST_DIGITS = 2, LINED_HEIGHT = 3 };

const Standing *search_map_standing(const History *history, NodeId node)
{
    static const Standing open = {INK_OPEN, '(', ')', 'o'};
    static const Standing closed = {INK_CLOSED, '[', ']', U'·'};
    static const Standing current = {INK_CURRENT, '>', '<', '@'};
    static const Standing path = {INK_PATH, '*', '*', '*'};
    const Record *record = history_latest(history, node);
    if (record == NULL) {
        return NULL;
    }
    if (history_is_traced(history, node)) {
        return &path;
    }
    if (!record->is_closed) {
        return &open;
    }
    return node == history_current(history) ? &current : &closed;
}

static int sign_of(int value)
{
    return (value > 0) - (value < 0);
}

uint32_t search_map_arrow(Point offset)
{
    static const uint32_t arrows[] = U"↖↑↗← →↙↓↘";
    return arrows[(sign_of(offset.y) + 1) * 3 + sign_of(offset.x) + 1];
}

int search_map_digits(Cost value)
{
    return snprintf(NULL, 0, "%" PRI_COST, value);
}

Point search_map_pitch(const History *history, Zoom zoom)
{
    const int g = search_map_digits(history->highest_g);
    const int h = search_map_digits(history->highest_h);
    const int f = max_int(search_map_digits(history->highest_f), LEAST_DIGITS);
    if (zoom == ZOOM_LARGE) {
        /* Two brackets, an arrow and a letter; or G+H; then a gap. */
        return (Point){max_int(f + 4, g + 1 + max_int(h, 1)) + 1, 2};
    }
    return zoom == ZOOM_MEDIUM ? (Point){max_int(f, g) + 3, 1} : (Point){2, 1};
}

static int ruler_width(const SearchMap *map)
{
    return search_map_digits(map->scene->grid.height - 1) + 2;
}

Point search_map_extent(const SearchMap *map, bool with_lines)
{
    const Grid *grid = &map->scene->grid;
    const Point pitch = search_map_pitch(map->history, map->zoom);
    return (Point){ruler_width(map) + grid->width * pitch.x,
                   1 + grid->height * (with_lines ? LINED_HEIGHT : pitch.y)};
}

void search_map_fit(View *view, Rect area, const SearchMap *map)
{
    enum { ROWS_WORTH_LINING = 8 };
    const Point size = {map->scene->grid.width, map->scene->grid.height};
    Point pitch = search_map_pitch(map->history, map->zoom);
    rect_take_top(&area, 1);
    area = rect_take_right(&area, area.width - ruler_width(map));
    if (map->zoom == ZOOM_LARGE &&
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
    const int every = search_map_digits(view->size.x - 1) < view->pitch.x ? 1 : 5;
    const Rect top = {view->cells.x, view->cells.y - 1, view->cells.width, 1};
    for (int x = view->first.x; x < view->first.x + view->visible.x; x++) {
        Pen pen = pen_on_row(canvas, top, 0);
        pen.x = view_rect(view, (Point){x, 0}).x + (view->pitch.x > 2);
        if (x % every == 0 && pen.x + search_map_digits(x) <= pen.end) {
            pen_write(&pen, INK_FAINT, "%d", x);
        }
    }
    for (int y = view->first.y; y < view->first.y + view->visible.y; y++) {
        const Rect left = {view->cells.x - width, view_rect(view, (Point){0, y}).y, width - 1, 1};
        Pen pen = pen_on_row(canvas, left, 0);
        pen_write_right(&pen, INK_FAINT, "%d", y);
    }
}

static char end_letter(const Scene *scene, NodeId node)
{
    return (char)(node == scene->start ? 'S' : (node == scene->goal ? 'X' : '\0'));
}

void search_map_draw_values(Canvas *canvas, Rect cells, const SearchMap *map, NodeId node,
                            uint32_t arrow)
{
    const History *history = map->history;
    const Record *record = history_latest(history, node);
    const Standing *standing = search_map_standing(history, node);
    const Cost values[] = {history_f(history, record), record->g, record->h};
    canvas_fill(canvas, cells, standing->ink, ' ');
    Pen pen = pen_on_row(canvas, cells, 0);
    if (map->zoom == ZOOM_SMALL) {
        canvas_put(canvas, (Point){pen.x++, pen.y}, standing->ink, standing->mark);
    } else {
        pen_write(&pen, standing->ink, "%c%" PRI_COST "%c", standing->left,
                  values[map->zoom == ZOOM_LARGE ? SHOW_F : map->shown], standing->right);
    }
    canvas_put(canvas, (Point){pen.x, pen.y}, standing->ink, arrow);
    pen = pen_on_row(canvas, cells, 1);
    if (!history->rules.algorithm->uses_g) {
        pen_write(&pen, standing->ink, "G %" PRI_COST, record->g);
    } else {
        pen_write(&pen, standing->ink, "%" PRI_COST "+%" PRI_COST, record->g, record->h);
    }
}

static void draw_unseen(Canvas *canvas, Rect cells, const SearchMap *map, NodeId node,
                        bool is_lined)
{
    const int cost = map->scene->grid.costs[node];
    Pen pen = pen_on_row(canvas, cells, 0);
    if (cost > 1) {
        canvas_fill(canvas, cells, INK_TERRAIN, U'░');
        pen.x += cells.width > 4;
        if (pen.x + 1 + search_map_digits(cost) <= pen.end) {
            pen_write(&pen, INK_TERRAIN, "~%d", cost);
        }
    } else if (map->zoom != ZOOM_SMALL && !is_lined) {
        pen_write(&pen, INK_FAINT, " ·");
    }
}

/* The start, the goal and terrain stay marked under the search's own marks. */
static void draw_badge(Canvas *canvas, Rect cells, const SearchMap *map, NodeId node)
{
    const Standing *standing = search_map_standing(map->history, node);
    const char letter = end_letter(map->scene, node);
    const Point corner = {cells.x + cells.width - 1, cells.y};
    if (letter != '\0' && standing == NULL && map->zoom != ZOOM_SMALL) {
        Pen pen = pen_on_row(canvas, cells, 0);
        canvas_fill(canvas, (Rect){cells.x, cells.y, cells.width, 1}, INK_END, ' ');
        pen_write_centred(&pen, INK_END, "goal");
    } else if (letter != '\0') {
        canvas_put(canvas, corner, INK_END, (uint32_t)letter);
    } else if (standing != NULL && map->scene->grid.costs[node] > 1) {
        canvas_put(canvas, corner, standing->ink, '~');
    }
}

static void draw_tile(Canvas *canvas, const View *view, const SearchMap *map, Point tile)
{
    const Grid *grid = &map->scene->grid;
    const NodeId node = grid_node(grid, tile);
    const Record *record = history_latest(map->history, node);
    const bool is_lined = view->pitch.y == LINED_HEIGHT;
    Rect cells = view_rect(view, tile);
    cells.width -= map->zoom == ZOOM_LARGE;
    cells.height -= is_lined;
    if (grid->costs[node] == GRID_WALL) {
        const bool joins =
            !is_lined && tile.x + 1 < grid->width && grid->costs[node + 1] == GRID_WALL;
        canvas_fill(canvas, joins ? view_rect(view, tile) : cells, INK_WALL, U'█');
    } else if (record == NULL) {
        draw_unseen(canvas, cells, map, node, is_lined);
    } else {
        const NodeId parent = record->parent != NO_NODE ? record->parent : node;
        search_map_draw_values(canvas, cells, map, node,
                               search_map_arrow(grid_offset(grid, node, parent)));
    }
    draw_badge(canvas, cells, map, node);
    if (node == map->subject) {
        canvas_put(canvas, (Point){cells.x + cells.width - 1, cells.y + cells.height - 1},
                   INK_CURSOR, '?');
    }
    if (node == map->cursor || node == map->subject) {
        canvas_recolour(canvas, cells, INK_CURSOR);
    }
}

void search_map_draw(Canvas *canvas, const View *view, const SearchMap *map)
{
    if (view->pitch.y == LINED_HEIGHT && view_count(view) > 0) {
        draw_lines(canvas, view);
    }
    draw_rulers(canvas, view, ruler_width(map));
    for (int i = 0; i < view_count(view); i++) {
        draw_tile(canvas, view, map, view_tile(view, i));
    }
}
