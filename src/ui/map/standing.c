#include "ui/map/standing.h"

#include <assert.h>

enum { LEAST_DIGITS = 2 };

static const Standing open = {INK_OPEN, '(', ')', 'o', "open"};
static const Standing closed = {INK_CLOSED, '[', ']', U'·', "closed"};
static const Standing current = {INK_CURRENT, '>', '<', '@', "now"};
static const Standing path = {INK_PATH, '*', '*', '*', "path"};

static Sight sight_in_history(const History *history, NodeId node)
{
    const Record *record = history_latest(history, node);
    if (record == NULL) {
        return (Sight){0};
    }
    Sight sight = {&open, history_f(history, record), record->g, record->h};
    if (history_is_traced(history, node)) {
        sight.standing = &path;
    } else if (record->is_closed) {
        sight.standing = node == history_current(history) ? &current : &closed;
    }
    return sight;
}

static Sight sight_at_ending(const Ending *ending, NodeId node)
{
    const Search *search = &ending->search;
    const NodeList list = astar_list_of(search, node);
    if (list == LIST_NONE) {
        return (Sight){0};
    }
    const Cost g = search_g(search, node);
    const Cost h = astar_h(&search->query, node);
    const Standing *standing = list == LIST_OPEN ? &open : &closed;
    return (Sight){standing, astar_f(search->query.rules.algorithm, g, h), g, h};
}

Sight standing_sight(const SearchLayer *search, NodeId node)
{
    return search->history != NULL ? sight_in_history(search->history, node)
                                   : sight_at_ending(search->ending, node);
}

Working standing_working(const History *history, Sight sight)
{
    Working working;
    const Decimal g = history_cost(history, sight.g);
    if (history->rules.algorithm->uses_g && !history_hides(history, HIDE_H)) {
        snprintf(working.text, sizeof working.text, "%s+%s", g.text,
                 history_cost(history, sight.h).text);
    } else {
        snprintf(working.text, sizeof working.text, "G %s", g.text);
    }
    return working;
}

uint32_t standing_arrow(Point offset)
{
    static const uint32_t arrows[] = U"↖↑↗← →↙↓↘";
    return arrows[(sign_int(offset.y) + 1) * 3 + sign_int(offset.x) + 1];
}

int cost_digits(Cost value)
{
    return snprintf(NULL, 0, "%" PRI_COST, value);
}

Point standing_pitch(const History *history, Zoom zoom)
{
    const int g = cost_digits(history->highest_g);
    const int h = cost_digits(history->highest_h);
    const int f = max_int(cost_digits(history->highest_f), LEAST_DIGITS);
    if (zoom == ZOOM_LARGE) {
        /* Two brackets, an arrow and a letter; or G+H; then a gap. */
        return (Point){max_int(f + 4, g + 1 + max_int(h, 1)) + 1, 2};
    }
    return zoom == ZOOM_MEDIUM ? (Point){max_int(f, g) + 3, 1} : (Point){2, 1};
}

static void write_value(Pen *pen, const SearchLayer *search, Sight sight)
{
    const Standing *standing = sight.standing;
    const Cost values[SHOW_COUNT] = {
        [SHOW_BANDS] = sight.f, [SHOW_F] = sight.f, [SHOW_G] = sight.g, [SHOW_H] = sight.h};
    pen_write(
        pen, standing->ink, "%c%s%c", standing->left,
        history_cost(search->history, values[search->zoom == ZOOM_LARGE ? SHOW_F : search->shown])
            .text,
        standing->right);
}

void standing_draw(Canvas *canvas, Rect cells, const SearchLayer *search, NodeId node,
                   uint32_t arrow)
{
    const Sight sight = standing_sight(search, node);
    const Standing *standing = sight.standing;
    assert(standing != NULL);
    canvas_fill(canvas, cells, standing->ink, ' ');
    Pen pen = pen_on_row(canvas, cells, 0);
    if (search->zoom == ZOOM_SMALL) {
        canvas_put(canvas, (Point){pen.x++, pen.y}, standing->ink, standing->mark);
    } else {
        write_value(&pen, search, sight);
    }
    canvas_put(canvas, (Point){pen.x, pen.y}, standing->ink, arrow);
    pen = pen_on_row(canvas, cells, 1);
    pen_write(&pen, standing->ink, "%s", standing_working(search->history, sight).text);
}
