#include "ui/roads/diagram.h"

#include "ui/roads/links.h"

enum { OUT_OF_THE_WAY = 1000000 };

static const Chart *chart_of(const Picture *picture)
{
    return &picture->atlas->plate.chart;
}

static void fit(View *view, Rect area, const Picture *picture)
{
    view_fit(view, area, chart_of(picture)->size, (Point){1, 1});
}

/* What is in view of a plot. */
static Rect cells_of(const View *view, const Picture *picture, NodeId town)
{
    const Plot *plot = &chart_of(picture)->plots[town];
    const Rect window = view->cells;
    const Point at = view_middle(view, plot->at);
    const Point low = {max_int(at.x, window.x), max_int(at.y, window.y)};
    const Point high = {min_int(at.x + plot->size.x, window.x + window.width),
                        min_int(at.y + plot->size.y, window.y + window.height)};
    return high.x > low.x && high.y > low.y ? (Rect){low.x, low.y, high.x - low.x, high.y - low.y}
                                            : (Rect){0};
}

static void draw_place(Canvas *canvas, const View *view, const Picture *picture, NodeId town)
{
    const Plate *plate = &picture->atlas->plate;
    const Plot *plot = &plate->chart.plots[town];
    const Rect cells = cells_of(view, picture, town);
    if (cells.width == 0) {
        return;
    }
    /* A part of a name or a number might be taken for the whole. */
    if (!view_shows_all(view, plot->at, plot->size)) {
        canvas_fill(canvas, rect_centre(cells, (Point){1, 1}), INK_FAINT, U'…');
        return;
    }
    const Label label = label_of(&plate->chart, plate->style, &picture->search, town);
    if (label_is_boxed(plate->style)) {
        canvas_frame(canvas, cells, label.frame, label.rows[1].ink);
    }
    for (int y = 0; y < cells.height; y++) {
        Pen pen = pen_on_row(canvas, cells, y);
        pen.x += label.rows[y].x;
        pen_write(&pen, label.rows[y].ink, "%s", label.rows[y].text);
    }
}

static void draw_places(Canvas *canvas, const View *view, const Picture *picture)
{
    for (int town = 0; town < chart_of(picture)->plot_count; town++) {
        draw_place(canvas, view, picture, (NodeId)town);
    }
}

static NodeId place_at(const View *view, const Picture *picture, Point cell)
{
    for (int town = 0; town < chart_of(picture)->plot_count; town++) {
        if (rect_contains(cells_of(view, picture, (NodeId)town), cell)) {
            return (NodeId)town;
        }
    }
    return NO_NODE;
}

const MapStyle diagram_style = {fit, draw_places, links_draw, cells_of, place_at};

/* Widens a range to take in another, unless it would then be longer than `most`. */
static Range widened(Range range, int first, int length, int most)
{
    const Range both = {min_int(range.first, first), max_int(range.last, first + length - 1)};
    return both.last - both.first < most ? both : range;
}

void diagram_follow(View *view, const Atlas *atlas, NodeId town, bool with_neighbours)
{
    const Plot *plots = atlas->plate.chart.plots;
    const Plot *own = &plots[town];
    Range columns = {own->at.x, own->at.x + own->size.x - 1};
    Range rows = {own->at.y, own->at.y + own->size.y - 1};
    const Edges out = roads_from(atlas->map, town);
    for (int i = 0; with_neighbours && i < out.count; i++) {
        const Plot *plot = &plots[out.at[i].to];
        columns = widened(columns, plot->at.x, plot->size.x, view->visible.x);
        rows = widened(rows, plot->at.y, plot->size.y, view->visible.y);
    }
    view_include(view, (Point){columns.first, rows.first}, (Point){columns.last, rows.last});
}

/*
 * Each arrow has the quarter of the plane that it points into, and takes the nearest place there.
 * That is always a step towards any other in the quarter, so every place can be reached.
 */
NodeId diagram_towards(const Atlas *atlas, NodeId from, Direction direction)
{
    const Chart *chart = &atlas->plate.chart;
    const Point way = direction_offset(direction);
    const Point here = plot_middle(&chart->plots[from]);
    NodeId nearest = from;
    int least = INT32_MAX;
    for (int town = 0; town < chart->plot_count; town++) {
        const Point there = plot_middle(&chart->plots[town]);
        const Point offset = {there.x - here.x, 2 * (there.y - here.y)};
        const int ahead = offset.x * way.x + offset.y * way.y;
        const int aside = abs(offset.x * way.y + offset.y * way.x);
        const int distance = ahead + aside + (aside > ahead ? OUT_OF_THE_WAY : 0);
        if (ahead > 0 && distance < least) {
            least = distance;
            nearest = (NodeId)town;
        }
    }
    return nearest;
}
