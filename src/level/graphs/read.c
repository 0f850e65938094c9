#include "level/graphs/read.h"

#include "level/graphs/cells.h"
#include "level/graphs/census.h"
#include "level/graphs/draft.h"
#include "level/graphs/finish.h"
#include "level/graphs/joints.h"

typedef struct {
    Draft draft;
    Census census;
    Outline outline;
    bool is_directed;
    bool is_lesson;
    int last_line;   /* that held an edge or an H */
    int empty_cells; /* before the last edge */
} Reader;

static NodeId town_of_road(Reader *reader, const Statement *road, Span cell)
{
    if (road->is_road && reader->census.has_town_lines &&
        draft_find(reader->draft.map, cell) == NO_NODE) {
        draft_complain(&reader->draft, FAULT_UNKNOWN_NAME, cell.start,
                       "no town above is called '%.*s'", SPAN_SHOWN(cell_unquoted(cell)));
    }
    return draft_town(&reader->draft, cell);
}

static void read_edge(Reader *reader, const Statement *edge)
{
    Draft *draft = &reader->draft;
    const Road road = {.from = town_of_road(reader, edge, edge->from),
                       .to = town_of_road(reader, edge, edge->to),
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
    uint64_t first = 0;
    uint64_t second = 0;
    if (is_numbered && reader->last_line == 0 && span_to_u64(statement->from, &first) &&
        span_to_u64(statement->number, &second) &&
        (first == reader->census.costed_edges || second == reader->census.costed_edges)) {
        outline_skip(&reader->outline, draft->line);
        reader->census.numbered_estimates--;
        return;
    }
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

/* Whether it begins as an edge would, with a known name beside another or beside a number. */
static bool is_like_edge(const Reader *reader, const Statement *statement)
{
    const Span next = span_trim(joint_find(statement->to).before);
    const bool knows_first = census_knows(&reader->census, statement->from);
    const bool knows_next = census_knows(&reader->census, next);
    const bool has_digit =
        next.length < statement->to.length && statement->to.length > 0 &&
        cell_is_number(span_trim((Span){span_trim(joint_find(statement->to).after).start, 1}));
    return statement->is_marked || (knows_first && knows_next) || has_digit ||
           ((knows_first || knows_next) &&
            (statement->says == SAYS_EDGE || statement->number.length > 0));
}

static void complain_of(Draft *draft, const Statement *statement, bool is_lesson)
{
    const char *start = span_trim(draft->line.span).start;
    if (statement->says == SAYS_EDGE) {
        draft_complain(
            draft, FAULT_NO_COST, start,
            "this edge has no cost, though others do; end it with a number, like 7 or 2.5");
    } else if (statement->number.length > 0) {
        draft_complain(draft, FAULT_UNREADABLE, start,
                       "an edge is two names and one cost, like S A 1; put a name with a space in "
                       "quotes, and put a heading such as from,to,cost above any other columns");
    } else {
        draft_complain(draft, FAULT_UNREADABLE, start,
                       "expected an edge that ends in its cost, like S A 1, or an H, like S 7; %s",
                       is_lesson ? "a lesson's other lines belong below page:"
                                 : "start a note with ; or #");
    }
}

/* A title stands above a table, or after a gap, or it ends in a colon or has no known name. */
static void read_other(Reader *reader, const Walk *walk, const Statement *statement)
{
    Draft *draft = &reader->draft;
    const Columns *columns = &walk->columns;
    const bool is_amid_rows = reader->last_line > 0 && reader->last_line == draft->line.number - 1;
    const bool is_title = !reader->is_lesson && !is_like_edge(reader, statement) &&
                          !(is_amid_rows && census_knows(&reader->census, statement->from)) &&
                          !(reader->last_line > 0 && statement->number.length > 0);
    if (walk->is_at_heading && columns->rival.length > 0) {
        draft_complain(draft, FAULT_AMBIGUOUS, columns->rival.start,
                       "two columns could be the cost; remove or rename the one that is not");
    } else if (walk->is_at_heading && columns->unread.length > 0) {
        draft_complain(draft, columns->at[COLUMN_COST] > 0 ? DOUBT_COLUMN : FAULT_AMBIGUOUS,
                       columns->unread.start,
                       "the column '%.*s' is not read; only from, to, cost and one-way are",
                       SPAN_SHOWN(columns->unread));
    }
    if (walk->is_at_heading || is_title) {
        outline_skip(&reader->outline, draft->line);
    } else {
        complain_of(draft, statement, reader->is_lesson);
    }
    if (is_title && !walk->is_at_heading) {
        note_direction(reader, draft->line);
    }
}

static void read_line(Reader *reader, const Walk *walk)
{
    const Statement statement = census_settle(&reader->census, walk->statement);
    reader->draft.line = walk->line;
    switch (statement.says) {
    case SAYS_NOTHING:
        note_direction(reader, walk->line);
        break;
    case SAYS_ESTIMATE:
        read_estimate(reader, &statement);
        break;
    case SAYS_TOWN:
        draft_declare(&reader->draft, statement.from, statement.rest);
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
    while (draft->complaints[FAULT_LIMIT].count == 0 && walk_on(&walk)) {
        read_line(&reader, &walk);
    }
    if (walk.met_page && !reader.is_lesson) {
        report_error(report, walk.line, walk.line.span.start,
                     "pages belong to a lesson; put lesson: 1 above the graph");
    }
    reader.outline.has_costs = reader.census.costed_edges > 0;
    reader.outline.first_line = first;
    graph_finish(draft, &reader.outline, report);
    if (report->errors == 0 && !reader.is_lesson) {
        graph_describe(draft->map, &reader.outline, account);
    }
    level->roads = draft->map;
    level->lacks_pages = !walk.met_page;
    census_free(&reader.census);
    outline_free(&reader.outline);
}
