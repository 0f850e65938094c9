#include "level/graphs/write.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "search/search.h"

/* In quotes, unless it is just letters and digits. */
static void write_name(const char *name, Buffer *out)
{
    bool is_plain = true;
    for (const char *at = name; *at != '\0';) {
        const uint32_t character = utf8_next(&at);
        /* Dashes, arrows and quotation marks lie above the alphabets of Europe. */
        is_plain &= ascii_is_letter(character) || ascii_is_digit(character) || character == '_' ||
                    (character >= 0xC0 && character < 0x2000);
    }
    buffer_add(out, is_plain ? "" : "\"");
    for (const char *at = name; *at != '\0'; at++) {
        buffer_add_bytes(out, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
    }
    buffer_add(out, is_plain ? "" : "\"");
}

static void write_town(const RoadMap *map, const char *before, NodeId town, const char *after,
                       Buffer *out)
{
    buffer_add(out, before);
    write_name(roads_name(map, town), out);
    buffer_add(out, after);
}

static void write_declaration(const RoadMap *map, NodeId town, Buffer *out)
{
    const Town *place = &map->towns[town];
    write_town(map, "town ", town, ":", out);
    if (place->is_placed) {
        buffer_printf(out, " %d,%d", place->at.x, place->at.y);
    }
    if (place->estimate != NO_COST) {
        buffer_printf(out, " h=%s", cost_text(place->estimate, map->unit).text);
    }
    buffer_add(out, "\n");
}

static void write_road(const RoadMap *map, const Road *road, Buffer *out)
{
    const Decimal cost = cost_text(road->cost, map->unit);
    if (map->unit == 1) {
        write_town(map, "road ", road->from, " ", out);
        write_town(map, "", road->to, ": ", out);
        buffer_printf(out, "%s%s\n", cost.text, road->is_one_way ? " one-way" : "");
    } else {
        write_town(map, "", road->from, road->is_one_way ? " -> " : " <-> ", out);
        write_town(map, "", road->to, ": ", out);
        buffer_printf(out, "%s\n", cost.text);
    }
}

/* By name, since the order of first mention changes when they move below the edges. */
static void write_estimates(const RoadMap *map, Buffer *out)
{
    NodeId *by_name = roads_by_name(map);
    for (NodeId rank = 0; rank < map->count; rank++) {
        const Town *place = &map->towns[by_name[rank]];
        if (!place->is_declared && place->estimate != NO_COST) {
            write_town(map, "h(", by_name[rank], ") = ", out);
            buffer_printf(out, "%s\n", cost_text(place->estimate, map->unit).text);
        }
    }
    free(by_name);
}

void graph_write(const RoadMap *map, Buffer *out)
{
    for (NodeId town = 0; town < map->count; town++) {
        if (map->towns[town].is_declared) {
            write_declaration(map, town, out);
        }
    }
    for (size_t i = 0; i < map->road_count; i++) {
        write_road(map, &map->roads[i], out);
    }
    write_estimates(map, out);
    /* "node" tells these from the H of a place that is called start or goal. */
    write_town(map, "start node: ", map->start, "\n", out);
    write_town(map, "goal node: ", map->goal, "\n", out);
    for (int i = 0; i < map->others.count; i++) {
        write_town(map, "goal node: ", map->others.at[i], "\n", out);
    }
}
