#include "level/graph_lines/plain.h"

#include "base/ascii.h"

#include <string.h>

static const struct {
    const char *joint;
    const char *lead; /* of the cost */
    Way way;
    bool is_weak; /* the names could be one */
} forms[] = {{" ", " ", WAY_UNSAID, true},    {",", ",", WAY_UNSAID, false},
             {"\t", "\t", WAY_UNSAID, false}, {" -> ", " ", WAY_ONE, false},
             {";", ";", WAY_UNSAID, false},   {" -> ", ": ", WAY_ONE, false},
             {"->", ": ", WAY_ONE, false},    {" <-> ", ": ", WAY_BOTH, false},
             {" - ", ": ", WAY_UNSAID, true}, {", ", ", ", WAY_UNSAID, false}};

/* Beyond ASCII, only letters of two bytes: arrows, dashes and quotation marks have three. */
static const char *word_end(const char *at)
{
    for (;;) {
        const uint8_t byte = (uint8_t)*at;
        if (ascii_is_letter(byte) || ascii_is_digit(byte) || byte == '_') {
            at++;
        } else if (byte >= 0xC3 && byte < 0xE0) {
            at += 2;
        } else {
            return at;
        }
    }
}

/* It has several words only in quotes, or where a delimiter ends it. */
static Span name_at(const char *start, bool is_delimited)
{
    const bool is_quoted = *start == '"';
    const char *first = start + is_quoted;
    const char *end = word_end(first);
    while ((is_quoted || is_delimited) && end > first && *end == ' ' &&
           word_end(end + 1) > end + 1) {
        end = word_end(end + 1);
    }
    const bool is_whole = end > first && (!is_quoted || *end == '"');
    return (Span){start, is_whole ? (size_t)(end + is_quoted - start) : 0};
}

static Span number_at(const char *start)
{
    const char *end = start;
    while (ascii_is_digit((uint8_t)*end) || (*end == '.' && end > start)) {
        end++;
    }
    return (Span){start, (size_t)(end - start)};
}

/* What follows `piece` and then `text`; or NULL if that is not what follows. */
static const char *after(Span piece, const char *text)
{
    const char *at = piece.start + piece.length;
    for (; *text != '\0' && *at == *text; text++) {
        at++;
    }
    return piece.length > 0 && *text == '\0' ? at : NULL;
}

static bool read_road(Span keyword, Statement *statement)
{
    const char *at = after(keyword, " ");
    const Span from = name_at(at != NULL ? at : "", false);
    at = after(from, " ");
    const Span to = name_at(at != NULL ? at : "", false);
    at = after(to, ": ");
    const Span number = number_at(at != NULL ? at : "");
    const bool is_one = after(number, "\n") != NULL;
    if (is_one) {
        *statement = (Statement){SAYS_EDGE, from, to, number, .is_marked = true, .is_road = true};
    }
    return is_one;
}

bool plain_read_edge(Span line, Statement *statement)
{
    const Span word = name_at(line.start, false);
    if (span_is(word, "town") || span_is(word, "road")) {
        const bool is_name =
            ascii_is_upper((uint8_t)line.start[0]) && memchr(line.start, ':', line.length) == NULL;
        if (!is_name) {
            return span_is(word, "road") && read_road(word, statement);
        }
    }
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        const bool is_delimited = forms[i].way == WAY_UNSAID && !forms[i].is_weak;
        const Span from = is_delimited ? name_at(line.start, true) : word;
        const char *at = after(from, forms[i].joint);
        const Span to = name_at(at != NULL ? at : "", is_delimited);
        at = after(to, forms[i].lead);
        const Span number = number_at(at != NULL ? at : "");
        if (after(number, "\n") != NULL) {
            const size_t names = (size_t)(to.start - from.start) + to.length;
            *statement = (Statement){SAYS_EDGE,
                                     from,
                                     to,
                                     number,
                                     .phrase = {from.start, forms[i].is_weak ? names : 0},
                                     .way = forms[i].way,
                                     .is_marked = forms[i].way != WAY_UNSAID};
            return true;
        }
    }
    return false;
}
