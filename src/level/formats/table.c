#include "level/formats/table.h"

#include "level/formats/clues.h"
#include "level/formats/graph.h"
#include "level/formats/native.h"
#include "level/formats/scenario.h"

enum { LINES_SNIFFED = 3 };

extern const Format format_berkeley;
extern const Format format_moving_ai;
extern const Format format_pacman4console;

const Format *const formats[] = {&format_native,   &format_berkeley,       &format_moving_ai,
                                 &format_scenario, &format_pacman4console, NULL};

const Format *formats_detect(const Reading *reading)
{
    if (graph_claims(reading)) {
        return &format_graph;
    }
    if (graph_below_header(reading).number > 0) {
        return &format_native;
    }
    const Text *text = reading->text;
    Line line = {0};
    for (int i = 0; i < LINES_SNIFFED && text_next_content(text, &line); i++) {
        /* A line with a colon might be a title, so only our own header counts there. */
        const bool may_be_title = clue_has(line, ':') && !clue_has(line, '#');
        for (const Format *const *format = formats; *format != NULL; format++) {
            if ((!may_be_title || *format == &format_native) && (*format)->detect(text, line)) {
                return *format;
            }
        }
        if (!may_be_title && !clue_has_words(line)) {
            break;
        }
    }
    return &format_native;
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
