#include "level/graph_lines/plain.h"

#include "base/ascii.h"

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

static Span name_at(const char *start)
{
    const char *end = start;
    while (ascii_is_letter((uint8_t)*end) || ascii_is_digit((uint8_t)*end) || *end == '_') {
        end++;
    }
    return (Span){start, (size_t)(end - start)};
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

bool plain_read_edge(Span line, Statement *statement)
{
    const Span from = name_at(line.start);
    if (from.length == 4 && (span_is(from, "town") || span_is(from, "road"))) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        const char *at = after(from, forms[i].joint);
        const Span to = name_at(at != NULL ? at : "");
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
