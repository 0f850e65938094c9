#include "ui/roads/widths.h"

#include "base/ascii.h"
#include "base/utf8.h"
#include "ui/map/standing.h"

#include <string.h>

enum { MOST_DECIMALS = 3 };

static int decimals_of(Cost cost, Cost unit)
{
    int decimals = 0;
    for (; cost % unit != 0; unit /= 10) {
        decimals++;
    }
    return decimals;
}

static int width_up_to(Cost highest, Cost unit, int decimals)
{
    return cost_digits(highest / unit) + (decimals > 0 ? 1 + decimals : 0);
}

/* No straight line between two towns is longer. */
static Cost span_of_positions(const RoadMap *map)
{
    Point low = map->towns[0].at;
    Point high = low;
    for (const Town *town = map->towns; town < map->towns + map->count; town++) {
        low = (Point){min_int(low.x, town->at.x), min_int(low.y, town->at.y)};
        high = (Point){max_int(high.x, town->at.x), max_int(high.y, town->at.y)};
    }
    return (high.x - low.x + high.y - low.y) * map->unit;
}

Widths widths_of(const RoadMap *map)
{
    Widths widths = {.highest_h = span_of_positions(map)};
    Cost dearest = 0;
    Cost longest_path = 0; /* it leaves no town twice, and breadth-first counts 1 for each */
    int cost_decimals = 0;
    int h_decimals = 0;
    for (NodeId town = 0; town < map->count; town++) {
        const char *name = roads_name(map, town);
        const Cost h = max_cost(map->towns[town].estimate, 0);
        widths.name = max_int(widths.name, utf8_width(name));
        widths.has_numbered_names |= ascii_is_digit((uint8_t)name[0]);
        widths.highest_h = max_cost(widths.highest_h, h);
        h_decimals = max_int(h_decimals, decimals_of(h, map->unit));
        const Edges out = roads_from(map, town);
        Cost dearest_out = map->unit;
        for (const Edge *edge = out.at; edge < out.at + out.count; edge++) {
            dearest_out = max_cost(dearest_out, edge->cost);
            cost_decimals = max_int(cost_decimals, decimals_of(edge->cost, map->unit));
        }
        dearest = max_cost(dearest, dearest_out);
        longest_path += dearest_out;
    }
    widths.decimals = max_int(cost_decimals, h_decimals);
    widths.cost = width_up_to(dearest, map->unit, cost_decimals);
    widths.g = width_up_to(longest_path, map->unit, cost_decimals);
    widths.h = width_up_to(widths.highest_h, map->unit, h_decimals);
    widths.f = width_up_to(longest_path + widths.highest_h, map->unit, widths.decimals);
    return widths;
}

int widths_in_search(const Widths *widths, const History *history)
{
    const int by_weight = history->unit > 1 ? decimals_of(history->rules.weight, MILLI) : 0;
    const Cost highest = max_cost(max_cost(history->highest_f, history->highest_g),
                                  rules_weigh(&history->rules, widths->highest_h));
    return width_up_to(highest, history->unit,
                       min_int(widths->decimals + by_weight, MOST_DECIMALS));
}

static bool splits_number(const char *name, const char *at)
{
    return at > name && (ascii_is_digit((uint8_t)at[0]) || at[0] == '.') &&
           (ascii_is_digit((uint8_t)at[-1]) || at[-1] == '.');
}

/* Long names often differ only at their ends, so both are kept. */
PlaceName name_within(const char *name, int width)
{
    PlaceName shown;
    const int whole = utf8_width(name);
    if (whole <= width) {
        span_copy(span_of(name), shown.text, sizeof shown.text);
        return shown;
    }
    const char *head_end = name;
    const char *tail = name;
    while (*tail != '\0' && (utf8_width(tail) > (width - 1) / 2 || splits_number(name, tail) ||
                             tail < name + strlen("…"))) {
        utf8_next(&tail);
    }
    for (const char *at = name; at + strlen("…") <= tail; utf8_next(&at)) {
        if (whole - utf8_width(at) + 1 + utf8_width(tail) <= width && !splits_number(name, at)) {
            head_end = at;
        }
    }
    snprintf(shown.text, sizeof shown.text, "%.*s…%s", (int)(head_end - name), name, tail);
    return shown;
}
