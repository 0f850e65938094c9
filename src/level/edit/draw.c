#include "level/edit/draw.h"

#include "search/flood.h"

static void trace_line(Point from, Point to, PointVisitor visit, void *context)
{
    const int across = abs(to.x - from.x);
    const int down = abs(to.y - from.y);
    Point at = from;
    visit(context, at);
    for (int x = 0, y = 0; x < across || y < down;) {
        if ((1 + 2 * x) * down < (1 + 2 * y) * across) {
            at.x += to.x > from.x ? 1 : -1;
            x++;
        } else {
            at.y += to.y > from.y ? 1 : -1;
            y++;
        }
        visit(context, at);
    }
}

void shape_trace(Shape shape, Point from, Point to, PointVisitor visit, void *context)
{
    if (shape == SHAPE_LINE) {
        trace_line(from, to, visit, context);
        return;
    }
    const Point corners[] = {from, {to.x, from.y}, to, {from.x, to.y}};
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        trace_line(corners[i], corners[(i + 1) % COUNT_OF(corners)], visit, context);
    }
}

void mirror_trace(const Level *level, Mirror mirror, Point point, PointVisitor visit, void *context)
{
    const bool across = mirror == MIRROR_ACROSS || mirror == MIRROR_BOTH;
    const bool down = mirror == MIRROR_DOWN || mirror == MIRROR_BOTH;
    const Point image = {across ? level->width - 1 - point.x : point.x,
                         down ? level->height - 1 - point.y : point.y};
    const Point points[] = {point, {image.x, point.y}, {point.x, image.y}, image};
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        visit(context, points[i]);
    }
}

typedef struct {
    Edit *edit;
    Brush brush;
    bool painted_all;
} Stroke;

static void paint_tile(void *context, Point point)
{
    Stroke *stroke = context;
    stroke->painted_all &= edit_paint(stroke->edit, point, stroke->brush.symbol);
}

static bool is_player(const Edit *edit, Brush brush)
{
    return legend_get(&edit->level.header.legend, brush.symbol)->kind == TILE_PLAYER;
}

bool draw_point(Edit *edit, Brush brush, Point point)
{
    const Level *level = &edit->level;
    if (is_player(edit, brush)) {
        for (NodeId old = 0; (old = level_find(level, TILE_PLAYER, old)) != NO_NODE; old++) {
            if (!point_equal(level_point(level, old), point)) {
                edit_paint(edit, level_point(level, old), ' ');
            }
        }
        return edit_paint(edit, point, brush.symbol);
    }
    Stroke stroke = {edit, brush, true};
    mirror_trace(level, brush.mirror, point, paint_tile, &stroke);
    return stroke.painted_all;
}

static void paint_stroke(void *context, Point point)
{
    Stroke *stroke = context;
    stroke->painted_all &= draw_point(stroke->edit, stroke->brush, point);
}

bool draw_shape(Edit *edit, Brush brush, Shape shape, Point from, Point to)
{
    Stroke stroke = {edit, brush, true};
    shape_trace(shape, is_player(edit, brush) ? to : from, to, paint_stroke, &stroke);
    return stroke.painted_all;
}

bool draw_fill(Edit *edit, Brush brush, Point point)
{
    if (is_player(edit, brush)) {
        return draw_point(edit, brush, point);
    }
    const Level *level = &edit->level;
    Grid alike = grid_new(level->width, level->height, false);
    const char wanted = level_symbol(level, grid_node(&alike, point))->canonical;
    for (NodeId node = 0; node < level_size(level); node++) {
        alike.costs[node] = level_symbol(level, node)->canonical == wanted ? 1 : GRID_WALL;
    }
    Flood flood = flood_new(&alike);
    flood_fill(&flood, grid_node(&alike, point));
    Stroke stroke = {edit, brush, true};
    for (size_t i = 0; i < flood.count; i++) {
        paint_stroke(&stroke, level_point(level, flood.order[i]));
    }
    flood_free(&flood);
    grid_free(&alike);
    return stroke.painted_all;
}

bool draw_all_alike(Edit *edit, Brush brush, Point point)
{
    if (is_player(edit, brush)) {
        return draw_point(edit, brush, point);
    }
    const Level *level = &edit->level;
    const char wanted = *level_tile(level, point);
    Stroke stroke = {edit, brush, true};
    for (NodeId node = 0; node < level_size(level); node++) {
        if (level->tiles[node] == wanted) {
            paint_tile(&stroke, level_point(level, node));
        }
    }
    return stroke.painted_all;
}

bool draw_region(Edit *edit, char symbol, Region region)
{
    Stroke stroke = {edit, {symbol, MIRROR_OFF}, true};
    for (int y = 0; y < region.size.y; y++) {
        for (int x = 0; x < region.size.x; x++) {
            paint_tile(&stroke, (Point){region.corner.x + x, region.corner.y + y});
        }
    }
    return stroke.painted_all;
}
