#include "level/formats/table.h"

#include "base/files/path.h"
#include "level/formats/bare.h"
#include "level/formats/clues.h"
#include "level/formats/graph.h"
#include "level/formats/native.h"
#include "level/formats/scenario.h"

enum { LINES_SNIFFED = 3 };

extern const Format format_berkeley;
extern const Format format_loose;
extern const Format format_moving_ai;
extern const Format format_pacman4console;

const Format *const formats[] = {&format_native,   &format_berkeley,       &format_moving_ai,
                                 &format_scenario, &format_pacman4console, &format_loose,
                                 &format_remarked, &format_graph,          NULL};

/* Ours, if no other format is given away. */
static const Format *sniff(const Reading *reading)
{
    const Text *text = reading->text;
    Line line = {0};
    for (int i = 0; i < LINES_SNIFFED && text_next_content(text, &line); i++) {
        /* A line with a colon might be a title, so only our own header counts there. */
        const bool may_be_title = clue_has(line, ':') && !clue_has(line, '#');
        for (const Format *const *format = formats; *format != NULL; format++) {
            if ((!may_be_title || *format == &format_native) && (*format)->detect != NULL &&
                (*format)->detect(text, line)) {
                return *format;
            }
        }
        if (!may_be_title && !clue_has_words(line)) {
            break;
        }
    }
    return &format_native;
}

static bool is_named_for(const Reading *reading, const Format *format)
{
    return format->suffix != NULL &&
           span_is(span_of(path_extension(reading->path)), format->suffix);
}

/* Its first line and its name both say that it is a map or a scenario of Moving AI's. */
static bool is_benchmark(const Reading *reading, const Format *sniffed)
{
    const bool is_named_scenario = span_is(span_of(path_extension(reading->path)), ".scen");
    return reading->hints->read_as != READ_AS_GRAPH &&
           ((sniffed == &format_moving_ai && is_named_for(reading, sniffed)) ||
            (sniffed == &format_scenario && is_named_scenario));
}

static const Format *detect_undeclared(const Reading *reading)
{
    const Format *format = sniff(reading);
    /* To try a benchmark's lines as edges would take longer than to run it. */
    if (!is_benchmark(reading, format) && graph_claims(reading)) {
        return &format_graph;
    }
    const bool is_bare = format == &format_native || format == &format_berkeley;
    if (is_bare && !is_named_for(reading, format) && bare_is_loose(reading, format)) {
        return &format_loose;
    }
    const bool is_overruled =
        format == &format_pacman4console && reading->hints->read_as == READ_AS_GRID;
    return is_overruled ? &format_loose : format;
}

const Format *formats_detect(const Reading *reading)
{
    const bool is_ours = bare_is_declared_ours(reading);
    if (is_ours && graph_below_header(reading).number > 0) {
        return &format_native;
    }
    const Format *format = is_ours ? sniff(reading) : detect_undeclared(reading);
    const Hints *hints = reading->hints;
    const bool names_marks = hints->wall != NULL || hints->start != NULL || hints->goal != NULL;
    return format == &format_native && names_marks ? &format_remarked : format;
}

void formats_list_foreign(Buffer *out)
{
    Names names = {{NULL}};
    for (const Format *const *format = formats; *format != NULL; format++) {
        if (*format != &format_native && (*format)->name != NULL) {
            names_add(&names, (*format)->name);
        }
    }
    keyword_list(names.at, out);
}
