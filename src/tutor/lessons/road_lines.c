#include "tutor/lessons/road_lines.h"

#include "base/ascii.h"

#include <string.h>

enum { MAX_COORDINATE = 999, MAX_MINUTES = 9999 };

static bool is_name(Span name)
{
    for (size_t i = 0; i < name.length; i++) {
        const uint8_t byte = (uint8_t)name.start[i];
        if (byte < 0x80 && !ascii_is_letter(byte) && (i == 0 || !ascii_is_digit(byte))) {
            return false;
        }
    }
    return name.length > 0;
}

bool road_lines_read_town(Scene *scene, Span label, Span value, Error *error)
{
    RoadMap *map = &scene->roads;
    Town town = {.estimate = NO_COST};
    label = span_trim(label);
    if (!is_name(label) || !span_copy(label, town.name, sizeof town.name)) {
        return error_set(error, "a town's name is one word of up to %d bytes, like town Ash: 3,10",
                         TOWN_NAME_SIZE - 1);
    }
    if (roads_find(map, label) != NO_NODE) {
        return error_set(error, "there is already a town called %s", town.name);
    }
    if (map->count == MAX_TOWNS) {
        return error_set(error, "a road map has at most %d towns", MAX_TOWNS);
    }
    Span place;
    if (!span_next_word(&value, &place) ||
        !span_to_pair(place, ',', 0, MAX_COORDINATE, &town.at.x, &town.at.y)) {
        return error_set(error, "a town stands at X,Y, each from 0 to %d", MAX_COORDINATE);
    }
    for (Span key, number; span_next_setting(&value, &key, &number);) {
        int estimate = 0;
        if (!span_is(key, "h") || !span_to_int(number, 0, MAX_MINUTES, &estimate)) {
            return error_set(error, "only h=0..%d can follow a town's place", MAX_MINUTES);
        }
        town.estimate = estimate;
    }
    map->towns[map->count++] = town;
    return true;
}

static bool add_road(Scene *scene, NodeId from, NodeId to, int minutes, Error *error)
{
    const char *name = scene->roads.towns[from].name;
    if (from == to || roads_minutes(&scene->roads, from, to) != NO_COST) {
        return error_set(error, "a road from %s must lead to a town that it has no road to yet",
                         name);
    }
    return roads_add(&scene->roads, from, to, minutes) ||
           error_set(error, "%s already has the most roads that a town can, %d", name, MAX_EDGES);
}

bool road_lines_read_road(Scene *scene, Span label, Span value, Error *error)
{
    Span names[2];
    Span time;
    int minutes = 0;
    if (!span_next_word(&label, &names[0]) || !span_next_word(&label, &names[1]) ||
        span_trim(label).length > 0 || !span_next_word(&value, &time) ||
        !span_to_int(time, 1, MAX_MINUTES, &minutes) ||
        (span_trim(value).length > 0 && !span_is(span_trim(value), "one-way"))) {
        return error_set(error,
                         "write two towns and 1 to %d minutes, like road Ash Elm: 12, and "
                         "then one-way if it is",
                         MAX_MINUTES);
    }
    NodeId ends[2];
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        ends[i] = roads_find(&scene->roads, names[i]);
        if (ends[i] == NO_NODE) {
            return error_set(error, "no town above is called '%.*s'", SPAN_SHOWN(names[i]));
        }
    }
    return add_road(scene, ends[0], ends[1], minutes, error) &&
           (span_trim(value).length > 0 || add_road(scene, ends[1], ends[0], minutes, error));
}
