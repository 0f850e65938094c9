#include "level/formats/clues.h"

#include "base/ascii.h"

#include <string.h>

bool clue_has(Line line, char character)
{
    return memchr(line.span.start, character, line.span.length) != NULL;
}

bool clue_first_word_is(Line line, const char *wanted)
{
    Span word;
    return span_next_word(&line.span, &word) && span_is(word, wanted);
}

bool clue_has_words(Line line)
{
    int run = 0;
    for (size_t i = 0; i < line.span.length && run < 2; i++) {
        const uint8_t byte = (uint8_t)line.span.start[i];
        run = ascii_is_letter(byte) && strchr("opgxOPGX", byte) == NULL ? run + 1 : 0;
    }
    return run == 2;
}

bool clue_rejects_note(Line line, Report *report)
{
    const Span text = span_trim(line.span);
    const bool is_note = clue_has_words(line) && !span_starts_with(text, "%");
    if (is_note) {
        report_error(report, line, text.start,
                     "this looks like a %s, which this format cannot hold; delete it or start it "
                     "with ;",
                     span_starts_with(text, "#") ? "comment" : "title or a note");
    }
    return is_note;
}
