#include "ui/roads/label.h"

#include "base/utf8.h"
#include "ui/map/standing.h"

#include <stdarg.h>

enum {
    MARK_WIDTH = 2, /* " S" or " X" */
    AROUND_F = 3,   /* two brackets and an arrow */
    LEAST_IN_BOX = 7,
    LEAST_IN_BRIEF_BOX = 5,
};

/* As near the middle as leaves room for a mark. */
static int name_column(int width, int name_width)
{
    return min_int((width - name_width) / 2, width - name_width - MARK_WIDTH);
}

/* A link may end only beside what is always written, whatever the search has done. */
static Plot plot_of(LabelStyle style, const Widths *widths, int name_width, int degree)
{
    const int value_width = widths->f + AROUND_F;
    const int numbers = max_int(value_width, style == LABEL_BRIEF ? 0 : widths->g + 1 + widths->h);
    if (style == LABEL_BOXED_BRIEF) {
        const int inner =
            max_int(max_int(value_width, name_width + 2), max_int(LEAST_IN_BRIEF_BOX, degree));
        const Range along = {1, inner};
        return (Plot){.size = {inner + 2, 3}, .doors = {along, {1, 1}, along, {1, 1}}};
    }
    if (style == LABEL_BOXED) {
        const int inner = max_int(max_int(numbers, name_width) + 2, max_int(LEAST_IN_BOX, degree));
        const Range along = {1, inner};
        return (Plot){.size = {inner + 2, LABEL_ROWS}, .doors = {along, {1, 2}, along, {1, 2}}};
    }
    if (style == LABEL_NAME) {
        const Range along = name_width > 2 ? (Range){1, name_width} : (Range){0, name_width + 1};
        return (Plot){.size = {name_width + 1 + MARK_WIDTH, 1},
                      .doors = {along, {0, 0}, along, {0, 0}},
                      .side_gap = 1};
    }
    const int width = max_int(numbers, name_width + MARK_WIDTH);
    const int name_at = name_column(width, name_width);
    const Range top = {max_int(name_at - 1, 0), name_at + name_width};
    /* Under the shortest row that there can be, "H 0", and the blank at each end of it. */
    const Range bottom = {max_int((width - 3) / 2 - 1, 0), (width - 3) / 2 + 3};
    return (Plot){.size = {width, style == LABEL_FULL ? 3 : 2},
                  .doors = {top, {0, 1}, bottom, {0, 1}},
                  .side_gap = 1};
}

void label_size_plots(Chart *chart, const RoadMap *map, const Widths *widths, LabelStyle style)
{
    for (NodeId town = 0; town < map->count; town++) {
        Plot *plot = &chart->plots[town];
        *plot =
            plot_of(style, widths, utf8_width(roads_name(map, town)), chart_degree(chart, town));
        plot->bears_cost = !widths->has_numbered_names;
    }
}

PRINTF_LIKE(3, 4)
static LabelRow centred(int width, Ink ink, const char *format, ...)
{
    LabelRow row = {.ink = ink};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(row.text, sizeof row.text, format, arguments);
    va_end(arguments);
    row.width = utf8_width(row.text);
    row.x = (width - row.width) / 2;
    return row;
}

/* One of eight ways, allowing for cells that are twice as tall as they are wide. */
static uint32_t arrow_between(Point from, Point to)
{
    const Point offset = {to.x - from.x, 2 * (to.y - from.y)};
    return standing_arrow((Point){abs(offset.x) * 3 < abs(offset.y) ? 0 : offset.x,
                                  abs(offset.y) * 3 < abs(offset.x) ? 0 : offset.y});
}

/* The two rows under the name. `room` is what the frame leaves of the plot's width. */
static void write_numbers(LabelRow *rows, const Chart *chart, const SearchLayer *search,
                          NodeId town, int room)
{
    const History *history = search->history;
    const int width = chart->plots[town].size.x;
    const Sight sight = standing_sight(search, town);
    const Standing *standing = sight.standing;
    if (standing == NULL && history_hides(history, HIDE_H)) {
        return;
    }
    if (standing == NULL) {
        const Cost h = scene_estimate(search->scene, &history->rules, town);
        rows[0] = centred(width, INK_FAINT, "H %s", history_cost(history, h).text);
        rows[0] = rows[0].width <= room ? rows[0] : centred(width, INK_FAINT, "H …");
        return;
    }
    const NodeId parent = history_latest(history, town)->parent;
    Buffer arrow = {0};
    if (parent != NO_NODE) {
        utf8_add(&arrow, arrow_between(plot_middle(&chart->plots[town]),
                                       plot_middle(&chart->plots[parent])));
    }
    rows[0] = centred(width, standing->ink, "%c%s%c%s", standing->left,
                      history_cost(history, sight.f).text, standing->right, buffer_string(&arrow));
    if (rows[0].width > room) {
        rows[0] = centred(width, standing->ink, "%c…%c%s", standing->left, standing->right,
                          buffer_string(&arrow));
    }
    buffer_free(&arrow);
    rows[1] = centred(width, standing->ink, "%s", standing_working(history, sight).text);
    rows[1] = rows[1].width <= room ? rows[1] : centred(width, standing->ink, " … ");
}

static Label boxed_label(const Chart *chart, const SearchLayer *search, NodeId town)
{
    const Scene *scene = search->scene;
    const Standing *standing = standing_sight(search, town).standing;
    const int width = chart->plots[town].size.x;
    Label label = {.frame = standing == NULL ? INK_FAINT : INK_PLAIN};
    label.rows[0] = centred(width, INK_STRONG, " %s ", roads_name(scene->roads.map, town));
    write_numbers(&label.rows[1], chart, search, town, width - 2);
    LabelRow *bottom = &label.rows[chart->plots[town].size.y - 1];
    *bottom = (LabelRow){0};
    if (scene_is_end(scene, town)) {
        *bottom = centred(width, INK_END, "%s", town == scene->start ? "start" : "goal");
    }
    return label;
}

Label label_of(const Chart *chart, LabelStyle style, const SearchLayer *search, NodeId town)
{
    if (label_is_boxed(style)) {
        return boxed_label(chart, search, town);
    }
    const Scene *scene = search->scene;
    const Standing *standing = standing_sight(search, town).standing;
    const char *name = roads_name(scene->roads.map, town);
    const char *mark = town == scene->start ? "S" : scene_is_goal(scene, town) ? "X" : "";
    const bool is_end = mark[0] != '\0';
    const int width = chart->plots[town].size.x;
    Label label = {0};
    LabelRow *top = &label.rows[0];
    if (style == LABEL_NAME && standing != NULL) {
        *top = centred(0, standing->ink, "%c%s%c%s", standing->left, name, standing->right, mark);
        top->x = 0;
        return label;
    }
    *top = centred(0, is_end ? INK_END : INK_STRONG, "%s%s%s", name, is_end ? " " : "", mark);
    top->x = style == LABEL_NAME ? 1 : name_column(width, utf8_width(name));
    if (style != LABEL_NAME) {
        write_numbers(&label.rows[1], chart, search, town, width);
    }
    if (style == LABEL_BRIEF) {
        label.rows[2] = (LabelRow){0};
    }
    return label;
}
