/* The maps of the Moving AI benchmarks. */
#include "level/formats/clues.h"
#include "level/formats/format.h"
#include "level/formats/rows.h"

#include <string.h>

enum { HEADER_LINES = 6 };

typedef struct {
    int width;
    int height;
} MapSize;

/* A title may begin with either word, but no line of "map" follows that. */
static bool detect(const Text *text, Line line)
{
    if (!clue_first_word_is(line, "type") && !clue_first_word_is(line, "height")) {
        return false;
    }
    bool is_map = false;
    Span word;
    for (int i = 0; i < HEADER_LINES && !is_map; i++) {
        Span value = line.span;
        span_next_word(&value, &word);
        is_map = span_is(value, "octile") || span_is(span_trim(line.span), "map");
        text_next_content(text, &line);
    }
    return is_map;
}

static bool read_map_header(const Text *text, Line *line, MapSize *size, Report *report)
{
    while (text_next_content(text, line) && !span_is(span_trim(line->span), "map")) {
        Span value = line->span;
        Span key;
        span_next_word(&value, &key);
        if (span_is(key, "width") || span_is(key, "height")) {
            int *side = span_is(key, "width") ? &size->width : &size->height;
            if (!span_to_int(value, 1, GRID_MAX_SIDE, side)) {
                report_error(report, *line, value.start,
                             "%.*s is a whole number from 1 to the limit of %d, not '%.*s'",
                             SPAN_SHOWN(key), GRID_MAX_SIDE, SPAN_SHOWN(value));
            }
        } else if (span_is(key, "type")) {
            if (!span_is(value, "octile")) {
                report_error(report, *line, value.start, "only maps of type octile can be read");
            }
        } else if (strchr(".@", key.start[0]) != NULL || value.length == 0 ||
                   !clue_rejects_note(*line, report)) {
            report_error(report, *line, key.start,
                         "a Moving AI map begins with four lines: type octile, height H, width W "
                         "and map; this is none of them");
            return false;
        }
    }
    if (report->errors == 0 && (size->width == 0 || size->height == 0)) {
        report_error(report, *line, line->span.start, "the %s line is missing above 'map'",
                     size->width == 0 ? "width" : "height");
    }
    return report->errors == 0;
}

static void read_level(const Reading *reading, Level *level, Report *report)
{
    const Text *text = reading->text;
    static const Alphabet alphabet = {rows_translate_pairs, ". G S @#O#T#W#",
                                      "a Moving AI map has only . G S @ O T and W"};
    MapSize size = {0};
    Line line = {0};
    if (!read_map_header(text, &line, &size, report)) {
        return;
    }
    RowList rows = {0};
    Line misfit = {0};
    int misfits = 0;
    while (rows.count < size.height && text_next_content(text, &line) &&
           rows_add(&rows, line, report)) {
        if (row_length(line) != size.width && misfits++ == 0) {
            misfit = line;
        }
    }
    if (misfits > 0) {
        report_add(report, SEVERITY_ERROR, misfit.number,
                   min_int(row_length(misfit), size.width) + 1,
                   "this row has %d tiles, but the width is %d; %d of the %d rows %s wrong",
                   row_length(misfit), size.width, misfits, rows.count, misfits > 1 ? "are" : "is");
    }
    if (rows.count < size.height && !rows.is_too_big) {
        report_error(report, line, line.span.start,
                     "the map ends after %d rows, but the height is %d; is the file cut short?",
                     rows.count, size.height);
    } else if (!rows.is_too_big && text_next_content(text, &line)) {
        report_error(report, line, line.span.start,
                     "the height is %d, but more rows or notes follow; delete them or raise it",
                     size.height);
    } else if (!rows.is_too_big) {
        rows_build(&rows, size.width, &alphabet, reading, level, report);
        header_declare(&level->header, "purpose: search");
    }
    rows_free(&rows);
}

const Format format_moving_ai = {"Moving AI", ".map", detect, read_level};
