#include "tutor/layout/chart.h"

#include "base/memory.h"
#include "search/search.h"
#include "tutor/layout/edges.h"

#include <string.h>

Chart chart_new(const RoadMap *map)
{
    Chart chart = {.plots = memory_alloc(map->count, sizeof(Plot)),
                   .plot_count = (int)map->count,
                   .links = memory_alloc(2 * map->road_count, sizeof(Link))};
    for (NodeId town = 0; town < map->count; town++) {
        const Edges out = roads_from(map, town);
        for (const Edge *edge = out.at; edge < out.at + out.count; edge++) {
            const bool is_one_way = edge_is_one_way(map, town, *edge);
            if (is_one_way || town <= edge->to) {
                chart.links[chart.link_count++] =
                    (Link){.from = town,
                           .to = edge->to,
                           .cost = edge->cost,
                           .cost_width = (int)strlen(cost_text(edge->cost, map->unit).text),
                           .is_one_way = is_one_way};
            }
        }
    }
    return chart;
}

Chart chart_copy(const Chart *chart)
{
    Chart copy = *chart;
    copy.plots = memory_copy(chart->plots, (size_t)chart->plot_count, sizeof(Plot));
    copy.links = memory_copy(chart->links, (size_t)chart->link_count, sizeof(Link));
    for (Link *link = copy.links; link < copy.links + copy.link_count; link++) {
        link->cells = memory_copy(link->cells, (size_t)link->length, sizeof(Point));
    }
    return copy;
}

void chart_free(Chart *chart)
{
    for (int i = 0; i < chart->link_count; i++) {
        free(chart->links[i].cells);
    }
    free(chart->links);
    free(chart->plots);
    *chart = (Chart){0};
}

typedef struct {
    Point low;
    Point high; /* just past the last cell */
} Bounds;

static void cover(Bounds *bounds, Point at, Point size)
{
    bounds->low = (Point){min_int(bounds->low.x, at.x), min_int(bounds->low.y, at.y)};
    bounds->high =
        (Point){max_int(bounds->high.x, at.x + size.x), max_int(bounds->high.y, at.y + size.y)};
}

static Point less(Point point, Point corner)
{
    return (Point){point.x - corner.x, point.y - corner.y};
}

void chart_trim(Chart *chart)
{
    Bounds bounds = {chart->size, {0, 0}};
    for (int i = 0; i < chart->plot_count; i++) {
        cover(&bounds, chart->plots[i].at, chart->plots[i].size);
    }
    for (const Link *link = chart->links; link < chart->links + chart->link_count; link++) {
        cover(&bounds, link->cost_at, (Point){link->cost_width, 1});
        for (int i = 0; i < link->length; i++) {
            cover(&bounds, link->cells[i], (Point){1, 1});
        }
    }
    chart->size = less(bounds.high, bounds.low);
    for (int i = 0; i < chart->plot_count; i++) {
        chart->plots[i].at = less(chart->plots[i].at, bounds.low);
    }
    for (Link *link = chart->links; link < chart->links + chart->link_count; link++) {
        link->cost_at = less(link->cost_at, bounds.low);
        for (int i = 0; i < link->length; i++) {
            link->cells[i] = less(link->cells[i], bounds.low);
        }
    }
}

int chart_degree(const Chart *chart, NodeId town)
{
    int degree = 0;
    for (const Link *link = chart->links; link < chart->links + chart->link_count; link++) {
        degree += (link->from == town) + (link->to == town);
    }
    return degree;
}

Direction link_heading(const Link *link, int index)
{
    if (index < 0 || index + 1 >= link->length) {
        return index < 0 ? link->leaves : link->arrives;
    }
    const Point way = less(link->cells[index + 1], link->cells[index]);
    if (way.x != 0) {
        return way.x > 0 ? DIRECTION_RIGHT : DIRECTION_LEFT;
    }
    return way.y > 0 ? DIRECTION_DOWN : DIRECTION_UP;
}

Range plot_doors(const Plot *plot, Direction side)
{
    const int origin = is_across(side) ? plot->at.y : plot->at.x;
    return (Range){origin + plot->doors[side].first, origin + plot->doors[side].last};
}

Point plot_door(const Plot *plot, Direction side, int along)
{
    switch (side) {
    case DIRECTION_UP:
        return (Point){along, plot->at.y - 1};
    case DIRECTION_DOWN:
        return (Point){along, plot->at.y + plot->size.y};
    case DIRECTION_LEFT:
        return (Point){plot->at.x - 1 - plot->side_gap, along};
    default:
        return (Point){plot->at.x + plot->size.x + plot->side_gap, along};
    }
}
