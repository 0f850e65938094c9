#include "level/formats/graph.h"

#include "level/graphs/read.h"
#include "level/graphs/recognise.h"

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

bool graph_claims(const Reading *reading)
{
    const Line first = first_line(reading->text);
    Line content = {0};
    return first.number > 0 &&
           !(text_next_content(reading->text, &content) && is_header_line(content)) &&
           graph_likeness(reading->text, first, reading->hints) != LIKENESS_NONE;
}

Line graph_below_header(const Reading *reading)
{
    Line line = {0};
    bool has_body = false;
    while (!has_body && text_next_content(reading->text, &line)) {
        if (span_starts_with(span_trim(line.span), "lesson:")) {
            break;
        }
        has_body = !is_header_line(line);
    }
    /* Under a header of ours, a table of numbers is a grid, as it always was. */
    const bool is_graph =
        has_body && graph_likeness(reading->text, line, reading->hints) == LIKENESS_GRAPH;
    return is_graph ? line : (Line){0};
}

static void read_graph(const Reading *reading, Level *level, Report *report)
{
    const Line first = first_line(reading->text);
    if (graph_likeness(reading->text, first, reading->hints) == LIKENESS_DOUBTFUL) {
        report_error(report, first, first.span.start,
                     "three columns of numbers could be a list of edges or a grid of costs; give "
                     "--read-as graph or --read-as grid");
        return;
    }
    graph_read(reading->text, first, reading->hints, level, report, reading->account);
}

const Format format_graph = {.read = read_graph};
