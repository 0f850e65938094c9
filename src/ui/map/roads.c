#include "ui/map/roads.h"

#include "base/utf8.h"
#include "level/edit/draw.h"
#include "ui/map/standing.h"

enum { TOWN_WIDTH = 6, TOWN_HEIGHT = 3, WIDEST = 90, TALLEST = 26 };

static int stretch(int value, int low, int high, int room)
{
    return high > low ? ((value - low) * room + (high - low) / 2) / (high - low) : room / 2;
}

static Rect town_rect(Rect area, const RoadMap *roads, NodeId town)
{
    Point low = roads->towns[0].at;
    Point high = low;
    for (NodeId other = 0; other < roads->count; other++) {
        const Point at = roads->towns[other].at;
        low = (Point){min_int(low.x, at.x), min_int(low.y, at.y)};
        high = (Point){max_int(high.x, at.x), max_int(high.y, at.y)};
    }
    area = rect_centre(rect_padded(area), (Point){WIDEST, TALLEST});
    const Point at = roads->towns[town].at;
    return (Rect){area.x + stretch(at.x, low.x, high.x, area.width - TOWN_WIDTH),
                  area.y + stretch(at.y, low.y, high.y, area.height - TOWN_HEIGHT), TOWN_WIDTH,
                  TOWN_HEIGHT};
}

static Point middle_of(Rect rect)
{
    return (Point){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

/* One of eight ways, allowing for cells that are twice as tall as they are wide. */
static uint32_t arrow_between(Point from, Point to)
{
    const Point offset = {to.x - from.x, 2 * (to.y - from.y)};
    return standing_arrow((Point){abs(offset.x) * 3 < abs(offset.y) ? 0 : offset.x,
                                  abs(offset.y) * 3 < abs(offset.x) ? 0 : offset.y});
}

static bool is_on_path(const History *history, NodeId a, NodeId b)
{
    return history_is_traced(history, a) && history_is_traced(history, b) &&
           abs((int)history->nodes[a].from_goal - (int)history->nodes[b].from_goal) == 1;
}

typedef struct {
    Canvas *canvas;
    bool is_path;
    Point last;
    unsigned joined; /* a bit for the Direction from which the road reached `last` */
} Paver;

/* A slanting road is a staircase of box lines, which join up where slashes would not. */
static void pave(void *context, Point at)
{
    /* Indexed by a bit for each Direction that is joined. */
    static const uint32_t roads[] = U"   ╰ │╭  ╯─ ╮";
    static const uint32_t paths[] = U"   ╚ ║╔  ╝═ ╗";
    Paver *paver = context;
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        if (point_equal(direction_offset(way),
                        (Point){at.x - paver->last.x, at.y - paver->last.y})) {
            const uint32_t glyph = (paver->is_path ? paths : roads)[paver->joined | 1U << way];
            canvas_put(paver->canvas, paver->last, paver->is_path ? INK_WARNING : INK_FAINT, glyph);
            paver->joined = 1U << direction_opposite(way);
        }
    }
    paver->last = at;
}

static void draw_time(Canvas *canvas, Point from, Point to, Cost minutes, bool is_one_way)
{
    Buffer label = {0};
    buffer_printf(&label, " %" PRI_COST, minutes);
    if (is_one_way) {
        utf8_add(&label, arrow_between(from, to));
    }
    const int width = utf8_width(buffer_string(&label)) + 1;
    const Rect rect = {(from.x + to.x - width + 2) / 2, (from.y + to.y + 1) / 2, width, 1};
    Pen pen = pen_on_row(canvas, rect, 0);
    pen_write(&pen, INK_WARNING, "%s ", buffer_string(&label));
    buffer_free(&label);
}

static bool roads_has_step(const RoadMap *roads, NodeId from, Edge step)
{
    const Edges out = roads_from(roads, from);
    for (int i = 0; i < out.count; i++) {
        if (out.at[i].to == step.to && out.at[i].cost == step.cost) {
            return true;
        }
    }
    return false;
}

static void draw_roads(Canvas *canvas, Rect area, const SearchLayer *search, bool times)
{
    const RoadMap *roads = search->scene->roads.map;
    for (NodeId town = 0; town < roads->count; town++) {
        for (int i = 0; i < roads_from(roads, town).count; i++) {
            const Edge road = roads_from(roads, town).at[i];
            const bool is_one_way = !roads_has_step(roads, road.to, (Edge){town, road.cost});
            if (!is_one_way && road.to < town) {
                continue;
            }
            const Point from = middle_of(town_rect(area, roads, town));
            const Point to = middle_of(town_rect(area, roads, road.to));
            if (times) {
                draw_time(canvas, from, to, road.cost, is_one_way);
            } else {
                shape_trace(SHAPE_LINE, from, to, pave,
                            &(Paver){canvas, is_on_path(search->history, town, road.to), from, 0});
            }
        }
    }
}

static void draw_town(Canvas *canvas, Rect area, const SearchLayer *search, NodeId town)
{
    const Scene *scene = search->scene;
    const Record *record = history_latest(search->history, town);
    const Rect whole = town_rect(area, scene->roads.map, town);
    const char *name = roads_name(scene->roads.map, town);
    Rect cells = whole;
    cells.width = max_int(cells.width, standing_pitch(search->history, ZOOM_LARGE).x - 1);
    canvas_fill(canvas,
                (Rect){whole.x - 1, whole.y, whole.width + 1, whole.height - (record == NULL)},
                INK_PLAIN, ' ');
    Pen pen = {canvas, whole.x, whole.y, area.x + area.width};
    const bool is_end = town == scene->start || scene_is_goal(scene, town);
    pen_write(&pen, is_end ? INK_END : INK_STRONG, "%s%s", name,
              is_end ? (town == scene->start ? " S" : " X") : "");
    rect_take_top(&cells, 1);
    if (record != NULL) {
        const NodeId parent = record->parent != NO_NODE ? record->parent : town;
        standing_draw(
            canvas, cells, search, town,
            arrow_between(middle_of(whole), middle_of(town_rect(area, scene->roads.map, parent))));
    } else {
        pen = pen_on_row(canvas, cells, 0);
        pen_write(&pen, INK_FAINT, "H %" PRI_COST,
                  scene_estimate(scene, &search->history->rules, town));
    }
}

/* There are no tiles, so the view is just the area. */
static void fit(View *view, Rect area, const Picture *picture)
{
    (void)picture;
    *view = (View){.pitch = {1, 1}, .cells = area};
}

static void draw_ground(Canvas *canvas, const View *view, const Picture *picture)
{
    draw_roads(canvas, view->cells, &picture->search, false);
    draw_roads(canvas, view->cells, &picture->search, true);
}

static void draw_search(Canvas *canvas, const View *view, const Picture *picture)
{
    for (NodeId town = 0; town < scene_size(picture->search.scene); town++) {
        draw_town(canvas, view->cells, &picture->search, town);
    }
}

static Rect cells_of(const View *view, const Picture *picture, NodeId town)
{
    return town_rect(view->cells, picture->search.scene->roads.map, town);
}

static NodeId town_at(const View *view, const Picture *picture, Point cell)
{
    for (NodeId town = 0; town < scene_size(picture->search.scene); town++) {
        if (rect_contains(view->cells, cell) &&
            rect_contains(cells_of(view, picture, town), cell)) {
            return town;
        }
    }
    return NO_NODE;
}

const MapStyle roads_style = {fit, draw_ground, draw_search, cells_of, town_at};

NodeId roads_town_towards(const RoadMap *roads, NodeId from, Direction direction)
{
    const Point way = direction_offset(direction);
    const Point here = roads->towns[from].at;
    NodeId nearest = from;
    int least = INT32_MAX;
    for (NodeId town = 0; town < roads->count; town++) {
        const Point offset = {roads->towns[town].at.x - here.x, roads->towns[town].at.y - here.y};
        const int ahead = offset.x * way.x + offset.y * way.y;
        const int distance = ahead + 3 * abs(offset.x * way.y + offset.y * way.x);
        if (ahead > 0 && distance < least) {
            least = distance;
            nearest = town;
        }
    }
    return nearest;
}
