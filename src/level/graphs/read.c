#include "level/graphs/read.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "level/graph_lines/cells.h"
#include "level/graph_lines/joints.h"
#include "level/graphs/census.h"
#include "level/graphs/draft.h"
#include "level/graphs/finish.h"

#include <string.h>

typedef struct {
    Draft draft;
    Census census;
    size_t edges_counted; /* of those in the census, so far */
    NamePair ends;        /* of the line being read, if the census has them */
    NodeId *towns;        /* for each name in the census: 1 + its town in the draft, or 0 */
    Outline outline;
    bool is_directed;
    bool is_lesson;
    bool has_read_sizes;
    int last_line;   /* that held an edge or an H */
    Span unit;       /* of the first number to have one */
    int empty_cells; /* before the last edge */
} Reader;

static NodeId town_of_road(Reader *reader, const Statement *road, Span cell, NodeId name)
{
    if (name != NO_NODE && reader->towns[name] != 0) {
        return reader->towns[name] - 1;
    }
    if (road->is_road && reader->census.has_town_lines &&
        draft_find(reader->draft.map, cell) == NO_NODE) {
        draft_complain(&reader->draft, FAULT_UNKNOWN_NAME, cell.start,
                       "no town above is called '%.*s'", SPAN_SHOWN(cell_unquoted(cell)));
    }
    const NodeId town = draft_town(&reader->draft, cell);
    if (name != NO_NODE && town != NO_NODE) {
        reader->towns[name] = town + 1;
    }
    return town;
}

static void read_edge(Reader *reader, const Statement *edge)
{
    Draft *draft = &reader->draft;
    const NodeId from = town_of_road(reader, edge, edge->from, reader->ends.from);
    const Road road = {.from = from,
                       .to = town_of_road(reader, edge, edge->to, reader->ends.to),
                       .cost = edge->number.length > 0 ? draft_cost(draft, edge->number) : MILLI,
                       .line = draft->line.number,
                       .is_one_way = reader->is_directed || edge->way == WAY_ONE};
    if (draft->map->road_count == MAX_ROADS) {
        draft_complain(draft, FAULT_LIMIT, edge->from.start, "a graph has at most %d edges",
                       MAX_ROADS);
    } else if (road.from != NO_NODE && road.to != NO_NODE && road.cost != NO_COST) {
        roads_add(draft->map, road);
    }
    reader->outline.has_plain_lines |= !edge->is_road;
    reader->empty_cells = edge->empty_cells;
    reader->last_line = draft->line.number;
}

static void read_estimate(Reader *reader, const Statement *statement)
{
    Draft *draft = &reader->draft;
    const bool is_numbered = !statement->is_marked && cell_is_number(statement->from);
    if (is_numbered && reader->census.numbered_estimates == 1) {
        draft_complain(draft, FAULT_AMBIGUOUS, statement->from.start,
                       "two numbers alone could be sizes, an H, or a start and a goal; delete the "
                       "line, write h(%.*s) = %.*s, or write start: and goal: lines",
                       SPAN_SHOWN(statement->from), SPAN_SHOWN(statement->number));
    } else if (statement->empty_cells > reader->empty_cells && draft->map->road_count > 0 &&
               reader->last_line == draft->map->roads[draft->map->road_count - 1].line &&
               reader->last_line == draft->line.number - 1) {
        draft_complain(draft, FAULT_AMBIGUOUS, draft->line.span.start,
                       "the first cell is empty; write both names in every row");
    } else if (!census_knows(&reader->census, statement->from) && reader->census.costed_edges > 0) {
        draft_complain(draft, DOUBT_UNJOINED, statement->from.start,
                       "this is read as the H of '%.*s', but no edge has that name",
                       SPAN_SHOWN(cell_unquoted(statement->from)));
    }
    draft_set_estimate(draft, draft_town(draft, statement->from), statement->number);
    reader->outline.has_plain_lines = true;
    reader->last_line = draft->line.number;
}

static void note_direction(Reader *reader, Line line)
{
    for (Span rest = line.span, word; span_next_word(&rest, &word);) {
        if (statement_way(joint_find(word).kind == JOINT_HYPHEN ? word : joint_find(word).before) ==
            WAY_ONE) {
            reader->outline.directed_line = line;
        }
    }
}

/* What the words of a line have to do with the graph. */
typedef struct {
    int known; /* names in it */
    bool begins_known;
    bool ends_in_number; /* the last word, or the one before it, begins with a digit */
} Words;

static Words weigh_words(const Census *census, Span line)
{
    /* The first name may have blanks in it. */
    const bool knows_first = census_knows(census, span_trim(joint_find(span_trim(line)).before));
    Words words = {.begins_known = knows_first};
    int since_number = 2;
    for (size_t at = 0, length = 0; at < line.length; at += length + 1) {
        length = strcspn(line.start + at, " \t\n,;|:=()[]{}<>-\"'");
        if (length > 0) {
            words.known += census_knows(census, (Span){line.start + at, length});
            since_number = ascii_is_digit((uint8_t)line.start[at]) ? 0 : since_number + 1;
        }
    }
    words.known = max_int(words.known, knows_first);
    words.ends_in_number = since_number < 2;
    return words;
}

/* A line is passed over only if nothing suggests that it was meant for an edge or an H. */
static bool is_title(const Reader *reader, const Statement *statement)
{
    const Line line = reader->draft.line;
    const Words words = weigh_words(&reader->census, line.span);
    const bool is_above_all = reader->last_line == 0 && reader->census.costed_edges > 0;
    const bool is_amid_rows = reader->last_line > 0 && reader->last_line == line.number - 1;
    if (reader->is_lesson || statement->is_marked ||
        (statement->is_adjacency && reader->census.costed_edges == 0 &&
         reader->census.adjacencies > 1)) {
        return false;
    }
    /* digraph G { */
    if (line.span.start[line.span.length - 1] == '{' && !words.begins_known) {
        return true;
    }
    if (words.ends_in_number) {
        return statement->says == SAYS_COUNT ? !is_amid_rows : is_above_all && words.known == 0;
    }
    return words.begins_known + (words.known > 1) + is_amid_rows < 2 &&
           !(statement->says == SAYS_EDGE && words.known > 0);
}

static void complain_of(Draft *draft, const Statement *statement, bool is_lesson)
{
    const char *start = span_trim(draft->line.span).start;
    if (statement->is_adjacency && !is_lesson) {
        draft_complain(draft, FAULT_ADJACENCY, start,
                       "this looks like an adjacency list, which is not read; write an edge to a "
                       "line, like S -> A: 1");
    } else if (statement->says == SAYS_EDGE) {
        draft_complain(draft, FAULT_NO_COST, start,
                       "this line lacks its cost or its H; end it with a number, like 7 or 2.5");
    } else if (statement->number.length > 0) {
        draft_complain(draft, FAULT_UNREADABLE, start,
                       "an edge is two names and one cost, like S A 1; put a name with a space in "
                       "quotes, and put a heading such as from,to,cost above any other columns");
    } else {
        draft_complain(draft, FAULT_UNREADABLE, start,
                       "expected one edge that ends in its cost, like S A 1, or an H, like S 7; %s",
                       is_lesson ? "a lesson's other lines belong below page:"
                                 : "start a note with ; or #");
    }
}

static void read_other(Reader *reader, const Walk *walk, const Statement *statement)
{
    Draft *draft = &reader->draft;
    const Columns *columns = &walk->columns;
    if (draft->line.span.length > LONGEST_GRAPH_LINE) {
        draft_complain(draft, FAULT_LIMIT, draft->line.span.start,
                       "a line has at most %d bytes; write an edge to a line", LONGEST_GRAPH_LINE);
        return;
    }
    if (walk->is_at_heading && columns->rival.length > 0) {
        draft_complain(draft, FAULT_AMBIGUOUS, columns->rival.start,
                       "two columns could be the cost; remove or rename the one that is not");
    } else if (walk->is_at_heading && columns->unread.length > 0) {
        draft_complain(draft, columns->at[COLUMN_COST] > 0 ? DOUBT_COLUMN : FAULT_AMBIGUOUS,
                       columns->unread.start,
                       "the column '%.*s' is not read; only from, to, cost and one-way are",
                       SPAN_SHOWN(columns->unread));
    }
    if (walk->is_at_heading) {
        outline_skip(&reader->outline, draft->line);
    } else if (is_title(reader, statement)) {
        outline_skip(&reader->outline, draft->line);
        note_direction(reader, draft->line);
        reader->is_directed |=
            reader->last_line == 0 && span_is(span_trim(draft->line.span), "directed");
    } else {
        complain_of(draft, statement, reader->is_lesson);
    }
}

static void check_unit(Reader *reader, Span unit)
{
    char first[sizeof "minutes"];
    reader->unit = reader->unit.length > 0 ? reader->unit : unit;
    span_copy(reader->unit, first, sizeof first);
    if (!span_is(unit, first)) {
        draft_complain(&reader->draft, FAULT_NUMBER, unit.start,
                       "an earlier number is in %s; give them all in one unit", first);
    }
}

static void read_line(Reader *reader, const Walk *walk)
{
    reader->draft.line = walk->line;
    if (reader->last_line == 0 && !reader->has_read_sizes &&
        census_is_size_line(&reader->census, &walk->statement)) {
        outline_skip(&reader->outline, walk->line);
        reader->has_read_sizes = true;
        reader->census.numbered_estimates--;
        return;
    }
    const Statement statement = census_settle(&reader->census, walk->statement);
    reader->ends = (NamePair){NO_NODE, NO_NODE};
    if (census_counts(&walk->statement) && reader->edges_counted < reader->census.costed_edges) {
        reader->ends = reader->census.ends[reader->edges_counted++];
    }
    if (statement.unit.length > 0 && statement.says != SAYS_OTHER) {
        check_unit(reader, statement.unit);
    }
    switch (statement.says) {
    case SAYS_NOTHING:
        note_direction(reader, walk->line);
        break;
    case SAYS_ESTIMATE:
        read_estimate(reader, &statement);
        break;
    case SAYS_TOWN:
        draft_declare(&reader->draft, statement.from, statement.rest);
        reader->last_line = walk->line.number;
        break;
    case SAYS_START:
    case SAYS_GOAL:
        outline_add_end(&reader->outline, walk->line, &statement);
        break;
    default:
        if (statement.says == SAYS_EDGE &&
            (statement.number.length > 0 ||
             (reader->census.costed_edges == 0 && !statement.is_road))) {
            read_edge(reader, &statement);
        } else {
            read_other(reader, walk, &statement);
        }
    }
}

void graph_read(const Text *text, Line first, const Hints *hints, Level *level, Report *report,
                Buffer *account)
{
    Walk walk = walk_from(text, first);
    Reader reader = {.draft = {.map = roads_new(), .line = first},
                     .census = census_take(walk),
                     .is_directed = hints->is_directed,
                     .is_lesson = level->lesson.length > 0};
    Draft *draft = &reader.draft;
    reader.towns = memory_alloc(reader.census.names->count, sizeof *reader.towns);
    while (draft->complaints[FAULT_LIMIT].count == 0 && walk_on(&walk)) {
        read_line(&reader, &walk);
    }
    if (walk.met_page && !reader.is_lesson) {
        report_error(report, walk.line, walk.line.span.start,
                     "pages belong to a lesson; put lesson: 1 above the graph");
    }
    reader.outline.has_costs = reader.census.costed_edges > 0;
    reader.outline.has_chosen_ends = hints->ends.from.text != NULL || hints->ends.to.text != NULL;
    reader.outline.first_line = first;
    graph_finish(draft, &reader.outline, report);
    if (report->errors == 0 && !reader.is_lesson) {
        graph_describe(draft->map, &reader.outline, account);
    }
    level->roads = draft->map;
    level->lacks_pages = !walk.met_page;
    free(reader.towns);
    census_free(&reader.census);
    outline_free(&reader.outline);
}
