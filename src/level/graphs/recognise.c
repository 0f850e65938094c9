#include "level/graphs/recognise.h"

#include "base/ascii.h"
#include "base/utf8.h"
#include "level/graph_lines/cells.h"
#include "level/graph_lines/joints.h"
#include "level/graph_lines/walk.h"

#include <string.h>

enum { LINES_READ = 200, LONG_LIST = 12, SHORTEST_LIST = 3, HIGHEST_COUNTED = 63 };

typedef struct {
    int marked;   /* lines that only a graph has */
    int named;    /* edges with a cost, between names with letters */
    int numbered; /* edges with a cost, where a name is a number */
    int pairs;    /* edges with no cost */
    int free_edges;
    int estimates;
    int adjacencies; /* they count among the others too */
    int others;
    int walls;        /* lines that would be comments, but look like rows of a maze */
    int odd;          /* edges from a place to itself, or written twice: a grid is full of them */
    int joined;       /* edges that share a place with an earlier one */
    uint64_t numbers; /* a bit for each small number that names a place */
    bool has_decimals;
    bool has_stranger;        /* a character that is not one of our tiles */
    uint64_t edges_announced; /* by a line of sizes */
    Statement edges[LINES_READ];
    int edge_count;
} Tally;

/* Blocks, boxes, pictures and runs of # or dots are what mazes are drawn with. */
static bool has_letter(Span name)
{
    for (size_t i = 1; i < name.length && !cell_is_quoted(name); i++) {
        if (strchr("#.", name.start[i]) != NULL && strchr("#.", name.start[i - 1]) != NULL) {
            return false;
        }
    }
    for (const char *at = name.start; at < name.start + name.length;) {
        const uint32_t character = utf8_next(&at);
        if (ascii_is_letter(character) || (character >= 0xC0 && character < 0x2000) ||
            (character >= 0x2E80 && character < 0xD800)) {
            return !cell_is_number(name);
        }
    }
    return false;
}

static bool is_same(Span a, Span b)
{
    return a.length == b.length && memcmp(a.start, b.start, a.length) == 0;
}

static void count_number(Tally *tally, Span name)
{
    int number = HIGHEST_COUNTED;
    span_to_int(name, 0, HIGHEST_COUNTED, &number);
    tally->numbers |= UINT64_C(1) << number;
}

static void count_edge(Tally *tally, const Statement *edge)
{
    const bool is_named = has_letter(edge->from) && has_letter(edge->to);
    const bool is_numbered = (has_letter(edge->from) || cell_is_number(edge->from)) &&
                             (has_letter(edge->to) || cell_is_number(edge->to));
    if (!is_numbered && !(edge->is_marked && edge->number.length > 0)) {
        tally->others++;
        return;
    }
    bool is_odd = is_same(edge->from, edge->to);
    bool is_joined = false;
    for (const Statement *old = tally->edges; old < tally->edges + tally->edge_count; old++) {
        is_odd |= is_same(old->from, edge->from) && is_same(old->to, edge->to);
        is_joined |= is_same(old->from, edge->from) || is_same(old->to, edge->from) ||
                     is_same(old->from, edge->to) || is_same(old->to, edge->to);
    }
    tally->edges[tally->edge_count++] = *edge;
    tally->free_edges += span_is(edge->number, "0");
    tally->odd += is_odd;
    tally->joined += is_joined;
    tally->marked += edge->is_marked;
    tally->pairs += edge->number.length == 0;
    tally->named += edge->number.length > 0 && is_named;
    tally->numbered += edge->number.length > 0 && !is_named;
    count_number(tally, edge->from);
    count_number(tally, edge->to);
    tally->has_decimals |= memchr(edge->number.start, '.', edge->number.length) != NULL &&
                           memchr(edge->from.start, '.', edge->from.length) == NULL;
}

static bool is_row_of_walls(Span line)
{
    return line.length > 1 && line.start[0] == '#' && line.start[line.length - 1] == '#';
}

static void count_lines(Tally *tally, Walk walk)
{
    for (int count = 0; count < LINES_READ && walk_on(&walk); count++) {
        const Statement *statement = &walk.statement;
        const Span line = walk.line.span;
        tally->has_stranger |= strspn(line.start, USUAL_TILES) < line.length &&
                               (!line_is_comment(walk.line) || statement->says != SAYS_NOTHING);
        if (statement->says == SAYS_EDGE) {
            count_edge(tally, statement);
        } else if (statement->says == SAYS_ESTIMATE && count == 0 &&
                   cell_is_number(statement->from)) {
            span_to_u64(statement->number, &tally->edges_announced);
        } else if (statement->says == SAYS_ESTIMATE || statement->says == SAYS_TOWN) {
            tally->estimates++;
            tally->marked += statement->is_marked;
        } else if (statement->says == SAYS_OTHER) {
            const bool is_marked =
                walk.is_at_heading || (statement->is_marked && statement->is_adjacency) ||
                (statement->is_marked && has_letter(statement->from) && has_letter(statement->to) &&
                 !span_starts_with(span_trim(line), "#"));
            tally->adjacencies +=
                statement->is_adjacency && has_letter(joint_find(span_trim(line)).before);
            tally->marked += is_marked;
            tally->others += !is_marked;
        } else if (statement->says == SAYS_NOTHING) {
            tally->walls += is_row_of_walls(span_trim(line));
        }
    }
}

/* Places are as a rule numbered from 0 or 1, with none left out. */
static bool is_unbroken(uint64_t numbers)
{
    numbers |= 1;
    return (numbers & (numbers + 1)) == 0;
}

static Likeness likeness_of_numbers(const Tally *tally)
{
    const int edges = tally->numbered;
    const bool is_announced = tally->edges_announced == (uint64_t)edges && edges != 3;
    if (tally->others > 1 || tally->pairs > 0 || (tally->odd * 4 > edges && !is_announced) ||
        (tally->odd > 0 && edges <= LONG_LIST && !is_announced && tally->estimates == 0)) {
        return LIKENESS_NONE;
    }
    const bool is_list = is_announced || tally->has_decimals || tally->estimates > 1 ||
                         edges > LONG_LIST ||
                         (edges > SHORTEST_LIST && is_unbroken(tally->numbers));
    if (is_list) {
        return LIKENESS_GRAPH;
    }
    return edges >= SHORTEST_LIST && tally->free_edges < 2 && tally->others == 0 &&
                   tally->joined >= edges - 1
               ? LIKENESS_DOUBTFUL
               : LIKENESS_NONE;
}

/* The names along the top are those down the side. */
static bool is_matrix(const Text *text, Line line)
{
    const char delimiter = joint_delimiter(joint_find(line.span).kind);
    const char gap = (char)(delimiter != '\0' ? delimiter : ' ');
    Span top = span_trim(line.span);
    int names = 0;
    while (top.length > 0 && names < SHORTEST_LIST) {
        const Span name = cell_take(&top, gap);
        if (name.length == 0) {
            continue;
        }
        if (!has_letter(name) || !text_next_line(text, &line)) {
            return false;
        }
        Span row = span_trim(line.span);
        const bool is_labelled = is_same(name, cell_take(&row, gap));
        row = span_trim(row);
        if (!is_labelled || !cell_is_number(cell_take(&row, gap))) {
            return false;
        }
        names++;
    }
    return names == SHORTEST_LIST;
}

static bool is_name(ChosenEnd end)
{
    return end.text != NULL && !end.is_tile;
}

Likeness graph_likeness(const Text *text, Line first, const Hints *hints)
{
    if (hints->read_as != READ_AS_EITHER) {
        return hints->read_as == READ_AS_GRAPH ? LIKENESS_GRAPH : LIKENESS_NONE;
    }
    Tally tally = {0};
    count_lines(&tally, walk_from(text, first));
    /* A comment may have a frame, but hardly one that is longer than the graph. */
    tally.others += tally.walls > tally.edge_count ? tally.walls : 0;
    const int good = tally.edge_count + tally.estimates;
    const bool asks_for_graph =
        hints->is_directed || is_name(hints->ends.from) || is_name(hints->ends.to);
    const bool asks_for_grid = hints->wall != NULL || hints->start != NULL || hints->goal != NULL ||
                               hints->ends.from.is_tile || hints->ends.to.is_tile;
    if (!asks_for_grid && is_matrix(text, first)) {
        return LIKENESS_MATRIX;
    }
    /* The reader will say why it is not read. */
    if (!asks_for_grid && ((tally.adjacencies >= SHORTEST_LIST &&
                            3 * tally.adjacencies > 2 * (tally.others + tally.walls)) ||
                           (asks_for_graph && tally.others > 0 &&
                            memchr(first.span.start, ':', first.span.length) != NULL))) {
        return LIKENESS_GRAPH;
    }
    if (good + tally.marked == 0 || (good + tally.marked) * 2 < tally.others) {
        return LIKENESS_NONE;
    }
    if (tally.marked > 0 || (asks_for_graph && good > tally.others)) {
        return tally.has_stranger || asks_for_graph ? LIKENESS_GRAPH : LIKENESS_NONE;
    }
    if (tally.named > 0) {
        const bool is_list = tally.has_stranger && tally.odd * 2 < tally.edge_count &&
                             (good >= tally.others || tally.named > 1) &&
                             !(asks_for_grid && tally.others + tally.odd + tally.pairs > 0);
        return is_list ? LIKENESS_GRAPH : LIKENESS_NONE;
    }
    if (asks_for_grid) {
        return LIKENESS_NONE;
    }
    if (tally.numbered > 0) {
        return likeness_of_numbers(&tally);
    }
    /* Two words to a line could be anything, so they must hang together. */
    const bool is_list = tally.has_stranger && tally.pairs >= SHORTEST_LIST && tally.others == 0 &&
                         tally.odd == 0 && tally.joined * 2 >= tally.pairs;
    return is_list ? LIKENESS_GRAPH : LIKENESS_NONE;
}
