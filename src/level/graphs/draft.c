#include "level/graphs/draft.h"

#include "level/graph_lines/cells.h"

#include <string.h>

enum { MAX_COORDINATE = 9999 };

void draft_complain(Draft *draft, Fault fault, const char *place, const char *format, ...)
{
    Complaint *complaint = &draft->complaints[fault];
    if (complaint->count == 0) {
        *complaint = (Complaint){.count = 1, .line = draft->line, .place = place};
        va_list arguments;
        va_start(arguments, format);
        error_set_list(&complaint->cause, format, arguments);
        va_end(arguments);
    } else {
        complaint->count += draft->line.number != complaint->line.number;
    }
}

void draft_report(const Draft *draft, Report *report)
{
    const size_t errors_before = report->errors;
    for (Fault fault = 0; fault < FAULT_COUNT; fault++) {
        const Complaint *complaint = &draft->complaints[fault];
        const bool is_doubt = fault >= FIRST_DOUBT;
        /* A line that could not be read leaves gaps, which are not worth a warning too. */
        if (complaint->count == 0 || (is_doubt && report->errors > errors_before)) {
            continue;
        }
        Buffer more = {0};
        if (complaint->count > 1) {
            buffer_printf(&more, " (and %zu more like it)", complaint->count - 1);
        }
        report_add(report, is_doubt ? SEVERITY_WARNING : SEVERITY_ERROR, complaint->line.number,
                   line_column(complaint->line, complaint->place), "%s%s", complaint->cause.message,
                   buffer_string(&more));
        buffer_free(&more);
        if (fault == FAULT_ADJACENCY) {
            return;
        }
    }
}

NodeId draft_find(const RoadMap *map, Span cell)
{
    char room[LONGEST_TOWN_NAME + 1];
    const Span name = cell_name(cell, room);
    const NodeId town = roads_find_exactly(map, name);
    if (town != NO_NODE || !map->has_town_lines) {
        return town;
    }
    const NodeId alike = roads_find(map, name);
    return alike != NO_NODE && map->towns[alike].is_declared ? alike : NO_NODE;
}

NodeId draft_town(Draft *draft, Span cell)
{
    RoadMap *map = draft->map;
    const NodeId town = draft_find(map, cell);
    if (town != NO_NODE) {
        return town;
    }
    char room[LONGEST_TOWN_NAME + 1];
    const Span name = cell_name(cell, room);
    if (name.length == 0 || name.length > LONGEST_TOWN_NAME ||
        memchr(name.start, '\t', name.length) != NULL) {
        draft_complain(draft, FAULT_NAME, cell.start, "a name has 1 to %d bytes, and no tab",
                       LONGEST_TOWN_NAME);
        return NO_NODE;
    }
    if (map->count == MAX_TOWNS) {
        draft_complain(draft, FAULT_LIMIT, cell.start, "a graph has at most %d places", MAX_TOWNS);
        return NO_NODE;
    }
    const NodeId alike = roads_find(map, name);
    if (alike != NO_NODE) {
        draft_complain(draft, DOUBT_CASE, cell.start,
                       "'%.*s' and '%s', on line %d, are read as two places; if they are one, "
                       "spell them alike",
                       SPAN_SHOWN(name), roads_name(map, alike), map->towns[alike].line);
    }
    return roads_add_town(map, name, draft->line.number);
}

Cost draft_cost(Draft *draft, Span cell)
{
    Cost cost = 0;
    Error error;
    if (!cell_to_cost(cell, &cost, &error)) {
        draft_complain(draft, FAULT_NUMBER, cell.start, "%s", error.message);
        return NO_COST;
    }
    return cost;
}

void draft_set_estimate(Draft *draft, NodeId town, Span cell)
{
    const Cost estimate = draft_cost(draft, cell);
    if (town == NO_NODE || estimate == NO_COST) {
        return;
    }
    Town *place = &draft->map->towns[town];
    if (place->estimate != NO_COST && place->estimate != estimate &&
        place->estimate_line != draft->line.number) {
        draft_complain(draft, FAULT_TWO_ESTIMATES, cell.start,
                       "%s already has H %s, from line %d; if this is an edge, it lacks a name",
                       roads_name(draft->map, town), decimal_from_milli(place->estimate).text,
                       place->estimate_line);
        return;
    }
    place->estimate = estimate;
    place->estimate_line = draft->line.number;
}

void draft_declare(Draft *draft, Span cell, Span rest)
{
    RoadMap *map = draft->map;
    const NodeId town = draft_town(draft, cell);
    if (town == NO_NODE) {
        return;
    }
    Town *place = &map->towns[town];
    if (place->is_declared || roads_first_alike(map, town) != town) {
        draft_complain(draft, FAULT_NAME, cell.start, "there is already a town called %s",
                       roads_name(map, town));
        return;
    }
    place->is_declared = map->has_town_lines = true;
    for (Span key, value; span_next_setting(&rest, &key, &value);) {
        if (span_is(key, "h")) {
            draft_set_estimate(draft, town, value);
        } else if (!place->is_placed && value.length == 0 &&
                   span_to_pair(key, ',', -MAX_COORDINATE, MAX_COORDINATE, &place->at.x,
                                &place->at.y)) {
            place->is_placed = true;
        } else {
            draft_complain(draft, FAULT_TOWN, key.start,
                           "a town may have a place X,Y, each a whole number up to %d, and an H, "
                           "like town Ash: 3,10 h=7",
                           MAX_COORDINATE);
        }
    }
}
