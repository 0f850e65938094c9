#include "level/formats/graph.h"

#include "level/formats/bare.h"
#include "level/formats/clues.h"
#include "level/graphs/read.h"
#include "level/graphs/recognise.h"

#include <string.h>

static Line first_line(const Text *text)
{
    Line line = {0};
    text_next_line(text, &line);
    return line;
}

/* Exactly, because `name - A: 1` is an edge. */
static bool is_header_line(Line line)
{
    Span key;
    Span value;
    Span word = {line.span.start, 0};
    if (!span_split(line.span, ':', &key, &value) || !span_next_word(&key, &word)) {
        return false;
    }
    const int index = keyword_find(header_key_names().at, word);
    return (index >= 0 || span_is(word, "lesson")) &&
           key.length == (index == KEY_OF_TILE || index == KEY_OF_GHOST);
}

/* Any line with a colon may be a header line, if only an unknown one, like `time limit: 60`. */
static bool is_header_and_grid(const Reading *reading)
{
    bool has_header = false;
    int rows = 0;
    for (Line line = {0};
         text_next_content(reading->text, &line) && !line_has_key(line, "lesson");) {
        if (!clue_has(line, ':')) {
            rows++;
            if (strspn(line.span.start, USUAL_TILES) < line.span.length ||
                (rows == 1 && !has_header && !bare_is_declared_ours(reading))) {
                return false;
            }
        } else if (is_header_line(line) &&
                   (clue_first_word_is(line, "tile") || clue_first_word_is(line, "ghost"))) {
            return true;
        } else if (rows > 0) {
            return false;
        } else {
            has_header = true;
        }
    }
    return rows > 0;
}

static bool is_surely_grid(const Reading *reading)
{
    return reading->hints->read_as != READ_AS_GRAPH && is_header_and_grid(reading);
}

bool graph_claims(const Reading *reading)
{
    const Line first = first_line(reading->text);
    return first.number > 0 && !is_surely_grid(reading) &&
           graph_likeness(reading->text, first, reading->hints) != LIKENESS_NONE;
}

Line graph_below_header(const Reading *reading)
{
    Line line = {0};
    bool has_body = false;
    while (!has_body && text_next_content(reading->text, &line)) {
        if (line_has_key(line, "lesson")) {
            break;
        }
        has_body = !is_header_line(line);
    }
    const bool is_graph = has_body && !is_surely_grid(reading) &&
                          graph_likeness(reading->text, line, reading->hints) == LIKENESS_GRAPH;
    return is_graph ? line : (Line){0};
}

static void read_graph(const Reading *reading, Level *level, Report *report)
{
    const Line first = first_line(reading->text);
    const Likeness likeness = graph_likeness(reading->text, first, reading->hints);
    if (likeness == LIKENESS_MATRIX) {
        report_error(report, first, first.span.start,
                     "this looks like an adjacency matrix, which is not read; write an edge to a "
                     "line, like S -> A: 1, or give --read-as grid");
        return;
    }
    if (likeness == LIKENESS_DOUBTFUL) {
        report_error(report, first, first.span.start,
                     "three columns of numbers could be a list of edges or a grid of costs; give "
                     "--read-as graph or --read-as grid");
        return;
    }
    graph_read(reading->text, first, reading->hints, level, report, reading->account);
}

const Format format_graph = {.read = read_graph};
