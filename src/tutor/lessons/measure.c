#include "tutor/lessons/measure.h"

#include "base/ascii.h"
#include "base/utf8.h"
#include "tutor/lessons/terms.h"

#include <string.h>

static bool add_key(const KeyLegends *key_legends, Span term, Buffer *out, Error *error)
{
    Span where;
    Span usual;
    span_split(term, '@', &where, &usual);
    if (usual.length != 1 || (uint8_t)usual.start[0] >= LEGEND_COUNT) {
        return error_set(error, "name a key by its usual character, like {key@n}");
    }
    uint32_t key = (uint8_t)usual.start[0];
    if (key_legends != NULL) {
        key = (span_is(where, "key") ? key_legends->inspector : key_legends->game)[key];
    }
    utf8_add(out, key);
    return true;
}

static bool add_term(const Study *study, const KeyLegends *key_legends, Span term, Buffer *out,
                     Error *error)
{
    Value value;
    if (span_starts_with(term, "key@") || span_starts_with(term, "game-key@")) {
        return add_key(key_legends, term, out, error);
    }
    if (!term_evaluate(study, term, &value, error)) {
        return false;
    }
    buffer_add(out, value.text);
    return true;
}

bool measure_fill(const Study *study, const KeyLegends *key_legends, Span text, Buffer *out,
                  Error *error)
{
    for (const char *brace; (brace = memchr(text.start, '{', text.length)) != NULL;) {
        const size_t before = (size_t)(brace - text.start);
        buffer_add_bytes(out, text.start, before);
        text = span_skip(text, before + 1);
        const char *end = memchr(text.start, '}', text.length);
        if (end == NULL) {
            return error_set(error, "a { is never closed; write a measure like {cost}");
        }
        const Span term = {text.start, (size_t)(end - text.start)};
        if (!add_term(study, key_legends, span_trim(term), out, error)) {
            return false;
        }
        text = span_skip(text, term.length + 1);
    }
    buffer_add_bytes(out, text.start, text.length);
    return true;
}

static bool to_number(const Value *value, double *number)
{
    char *end = NULL;
    *number = strtod(value->text, &end);
    return ascii_is_digit((uint8_t)value->text[0]) && *end == '\0';
}

enum { LESS = 1, EQUAL = 2, MORE = 4, UNLIKE = 8 };

static const struct {
    const char *name;
    unsigned accepts;
    bool needs_numbers;
} operators[] = {{"=", EQUAL, false}, {"!=", LESS | MORE | UNLIKE, false},
                 {"<", LESS, true},   {"<=", LESS | EQUAL, true},
                 {">", MORE, true},   {">=", MORE | EQUAL, true}};

/* Words are only ever equal or not, so `cost < 9` is false when there is no path. */
static bool compare(const Value *left, int operation, const Value *right)
{
    double a = 0;
    double b = 0;
    unsigned outcome = span_is(span_of(left->text), right->text) ? EQUAL : UNLIKE;
    if (to_number(left, &a) && to_number(right, &b)) {
        outcome = a < b ? LESS : (a > b ? MORE : EQUAL);
    } else if (operators[operation].needs_numbers) {
        return false;
    }
    return (operators[operation].accepts & outcome) != 0;
}

bool measure_test(const Study *study, Span condition, bool *holds, Error *error)
{
    *holds = true;
    for (Span joint = span_of("and"); span_is(joint, "and");) {
        Span left;
        Span sign;
        Span right;
        if (!span_next_word(&condition, &left) || !span_next_word(&condition, &sign) ||
            !span_next_word(&condition, &right) || keyword_find(NAMES_OF(operators).at, sign) < 0) {
            break;
        }
        Value a = {""};
        Value b = {""};
        if (!term_evaluate(study, left, &a, error) || !term_evaluate(study, right, &b, error)) {
            return false;
        }
        if (*holds && !compare(&a, keyword_find(NAMES_OF(operators).at, sign), &b)) {
            *holds =
                error_set(error, "%.*s %.*s %.*s comes to %s %.*s %s", SPAN_SHOWN(left),
                          SPAN_SHOWN(sign), SPAN_SHOWN(right), a.text, SPAN_SHOWN(sign), b.text);
        }
        if (!span_next_word(&condition, &joint)) {
            return true;
        }
    }
    return error_set(error, "write comparisons with spaces, joined by 'and', like "
                            "step >= 3 and cost = shortest");
}
