#include "level/graphs/finish.h"

#include "base/memory.h"
#include "level/graph_lines/cells.h"
#include "level/graph_lines/joints.h"

void outline_add_end(Outline *outline, Line line, const Statement *statement)
{
    outline->ends = memory_reserve(outline->ends, &outline->end_capacity, outline->end_count + 1,
                                   sizeof(EndLine));
    outline->ends[outline->end_count++] =
        (EndLine){line, statement->rest, statement->says == SAYS_START};
}

void outline_skip(Outline *outline, Line heading)
{
    outline->first_heading = outline->headings++ == 0 ? heading.number : outline->first_heading;
}

void outline_free(Outline *outline)
{
    free(outline->ends);
    *outline = (Outline){0};
}

static void add_end(Draft *draft, Span cell, bool is_start)
{
    RoadMap *map = draft->map;
    char room[LONGEST_TOWN_NAME + 1];
    const NodeId town = roads_find(map, cell_name(cell, room));
    if (town == NO_NODE) {
        draft_complain(draft, FAULT_UNKNOWN_NAME, cell.start, "no place is called '%.*s'",
                       SPAN_SHOWN(cell_unquoted(cell)));
    } else if (is_start && map->start != NO_NODE && map->start != town) {
        draft_complain(draft, FAULT_AMBIGUOUS, cell.start, "a search has one start, and it is %s",
                       roads_name(map, map->start));
    } else if (is_start) {
        map->start = town;
    } else if (!goals_add(&map->goal, &map->others, town)) {
        draft_complain(draft, FAULT_LIMIT, cell.start, "a search has at most %d goals", MAX_GOALS);
    }
}

/* One name, though it may have blanks; or else a list. */
static void read_ends(Draft *draft, const EndLine *end)
{
    draft->line = end->line;
    Span rest = end->names;
    const char delimiter = joint_delimiter(joint_find(rest).kind);
    if (draft_find(draft->map, rest) != NO_NODE) {
        add_end(draft, rest, end->is_start);
        return;
    }
    while (rest.length > 0) {
        const Span cell = cell_take(&rest, (char)(delimiter != '\0' ? delimiter : ' '));
        if (cell.length > 0) {
            add_end(draft, cell, end->is_start);
        }
    }
}

static void choose_missing_ends(RoadMap *map)
{
    NodeId start = roads_find_exactly(map, span_of("S"));
    NodeId goal = roads_find_exactly(map, span_of("G"));
    if (map->has_town_lines) {
        start = NO_NODE;
        for (NodeId town = 0; town < map->count; town++) {
            start = map->towns[town].is_declared && start == NO_NODE ? town : start;
            goal = map->towns[town].is_declared ? town : goal;
        }
    } else if (start == NO_NODE || goal == NO_NODE) {
        start = map->roads[0].from;
        goal = map->roads[map->road_count - 1].to;
        map->is_goal_by_chance = map->goal == NO_NODE;
    }
    map->start = map->start != NO_NODE ? map->start : start;
    map->goal = map->goal != NO_NODE ? map->goal : goal;
}

/* Towns with whole times keep whole numbers, so a weighted H is rounded down as on a grid. */
static void use_whole_units_if_possible(RoadMap *map)
{
    bool is_whole = true;
    for (size_t i = 0; i < map->road_count; i++) {
        is_whole &= map->roads[i].cost % MILLI == 0;
    }
    for (NodeId town = 0; town < map->count; town++) {
        is_whole &= map->towns[town].estimate == NO_COST || map->towns[town].estimate % MILLI == 0;
    }
    for (size_t i = 0; is_whole && i < map->road_count; i++) {
        map->roads[i].cost /= MILLI;
    }
    for (NodeId town = 0; is_whole && town < map->count; town++) {
        map->towns[town].estimate /= map->towns[town].estimate != NO_COST ? MILLI : 1;
    }
    map->unit = is_whole ? 1 : MILLI;
}

static size_t count_one_way(const RoadMap *map)
{
    size_t count = 0;
    for (size_t i = 0; i < map->road_count; i++) {
        count += map->roads[i].is_one_way;
    }
    return count;
}

/* In `h S 7`, the h was probably meant to mark an H. */
static void warn_of_h_as_place(const RoadMap *map, Report *report)
{
    const NodeId h = roads_find_exactly(map, span_of("h"));
    bool has_free_road = false;
    for (size_t i = 0; h != NO_NODE && i < map->road_count; i++) {
        const Road *road = &map->roads[i];
        if (road->to == h) {
            return;
        }
        has_free_road |= road->from == h && road->cost == 0;
    }
    if (has_free_road) {
        report_add(report, SEVERITY_WARNING, map->towns[h].line, 1,
                   "'h' is read as a place; for an H, write h(S) = 7, or just S 7");
    }
}

void graph_finish(Draft *draft, const Outline *outline, Report *report)
{
    RoadMap *map = draft->map;
    for (size_t i = 0; i < outline->end_count && draft->complaints[FAULT_LIMIT].count == 0; i++) {
        read_ends(draft, &outline->ends[i]);
    }
    if (outline->directed_line.number > 0 && count_one_way(map) == 0) {
        draft->line = outline->directed_line;
        draft_complain(draft, DOUBT_DIRECTION, draft->line.span.start,
                       "whatever this says, the edges are read as two-way; give --directed, or "
                       "write them like S -> A 1");
    }
    const size_t errors_before = report->errors;
    draft_report(draft, report);
    if (report->errors > errors_before) {
        return;
    }
    if (map->road_count == 0 && !map->has_town_lines) {
        report_error(report, outline->first_line, outline->first_line.span.start,
                     "there is no grid and no graph; draw rows of tiles, like #P..X#, or write an "
                     "edge to a line, like S A 1");
        return;
    }
    warn_of_h_as_place(map, report);
    choose_missing_ends(map);
    if (!outline->has_plain_lines) {
        use_whole_units_if_possible(map);
    }
    const Road *clash = roads_finish(map);
    if (clash != NULL) {
        report_add(report, SEVERITY_WARNING, clash->line, 1,
                   "an earlier edge joins %s and %s at another cost, and both are kept%s",
                   roads_name(map, clash->from), roads_name(map, clash->to),
                   clash->is_one_way ? "" : "; if each is one-way, give --directed");
    }
}

void graph_describe(const RoadMap *map, const Outline *outline, Buffer *out)
{
    const size_t one_way = count_one_way(map);
    NodeId estimates = 0;
    for (NodeId town = 0; town < map->count; town++) {
        estimates += map->towns[town].estimate != NO_COST;
    }
    buffer_printf(out, "read as a graph of %" PRIu32 " place%s and %zu edge%s, ", map->count,
                  plural(map->count), map->road_count, plural((int64_t)map->road_count));
    if (one_way > 0 && one_way < map->road_count) {
        buffer_printf(out, "%zu of them one-way", one_way);
    } else {
        buffer_add(out, one_way > 0 ? "one-way" : "two-way");
    }
    buffer_add(out, outline->has_costs ? "" : ", each costing 1");
    if (estimates > 0) {
        buffer_printf(out, ", with H for %" PRIu32, estimates);
    } else if (!map->has_town_lines) {
        buffer_add(out, ", with no H");
    }
    if (map->is_goal_by_chance && !outline->has_chosen_ends) {
        buffer_printf(out, "; with no S and G, it ends at the last name, %s",
                      roads_name(map, map->goal));
    }
    if (outline->headings == 1) {
        buffer_printf(out, "; line %d is a heading", outline->first_heading);
    } else if (outline->headings > 1) {
        buffer_printf(out, "; line %d and %d more are headings", outline->first_heading,
                      outline->headings - 1);
    }
}
