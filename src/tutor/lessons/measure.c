#include "tutor/lessons/measure.h"

#include "base/ascii.h"
#include "base/utf8.h"
#include "tutor/lessons/places.h"
#include "tutor/lessons/terms.h"
#include "tutor/summary.h"
#include "tutor/suspect.h"

#include <math.h>
#include <string.h>

/* Below this, a double holds thousandths exactly. */
#define LARGEST_SUM 1e12

static bool to_number(const Value *value, double *number)
{
    char *end = NULL;
    *number = strtod(value->text, &end);
    return ascii_is_digit((uint8_t)value->text[value->text[0] == '-']) && *end == '\0';
}

/* Takes a +, - or * off the text, if that comes next. */
static char take_sign(Span *text)
{
    Span rest = *text;
    Span word;
    if (!span_next_word(&rest, &word) || word.length != 1 || strchr("+-*", word.start[0]) == NULL) {
        return '\0';
    }
    *text = rest;
    return word.start[0];
}

static Value value_of_sum(double sum)
{
    Value value = word("none");
    if (fabs(sum) < LARGEST_SUM) {
        const int64_t thousandths = llround(sum * MILLI);
        snprintf(value.text, sizeof value.text, "%s%s", thousandths < 0 ? "-" : "",
                 decimal_from_milli(llabs(thousandths)).text);
    }
    return value;
}

/* Takes terms with signs between them off the text. With a word among them, it comes to none. */
static bool take_sum(Gauge *gauge, Span *text, Value *value, Error *error)
{
    double sum = 0;
    double product = 1;
    for (char sign = '\0';;) {
        Span term;
        double factor = 0;
        if (!span_next_word(text, &term)) {
            return error_set(error, "a measure or a number is missing at the end");
        }
        if (!term_evaluate(gauge, term, value, error)) {
            return false;
        }
        const bool is_first = sign == '\0';
        sign = take_sign(text);
        if (is_first && sign == '\0') {
            return true;
        }
        product *= to_number(value, &factor) ? factor : NAN;
        if (sign != '*') {
            sum += product;
            product = sign == '-' ? -1 : 1;
        }
        if (sign == '\0') {
            *value = value_of_sum(sum);
            return true;
        }
    }
}

bool measure_value(Gauge *gauge, Span sum, Value *value, Error *error)
{
    Span rest = sum;
    Span first;
    /* A lone term may have blanks in it, as in {g@Old Mill}. */
    if (!span_next_word(&rest, &first) || take_sign(&rest) == '\0') {
        return term_evaluate(gauge, sum, value, error);
    }
    return take_sum(gauge, &sum, value, error) &&
           (span_trim(sum).length == 0 ||
            error_set(error, "expected +, - or * before '%.*s'", SPAN_SHOWN(span_trim(sum))));
}

/* A phrase in a text, about to be filled in. */
typedef struct {
    Gauge *gauge;
    const KeyLegends *key_legends;
    Span argument; /* after the @ */
    Buffer *out;
} Phrasing;

static bool add_key(Phrasing phrasing, const uint32_t legends[LEGEND_COUNT], Error *error)
{
    const Span usual = phrasing.argument;
    if (usual.length != 1 || (uint8_t)usual.start[0] >= LEGEND_COUNT) {
        return error_set(error, "name a key by its usual character, like {key@n}");
    }
    const uint32_t key = (uint8_t)usual.start[0];
    utf8_add(phrasing.out, legends != NULL ? legends[key] : key);
    return true;
}

static bool add_inspector_key(Phrasing phrasing, Error *error)
{
    const KeyLegends *legends = phrasing.key_legends;
    return add_key(phrasing, legends != NULL ? legends->inspector : NULL, error);
}

static bool add_game_key(Phrasing phrasing, Error *error)
{
    const KeyLegends *legends = phrasing.key_legends;
    return add_key(phrasing, legends != NULL ? legends->game : NULL, error);
}

static bool add_working_of_h(Phrasing phrasing, Error *error)
{
    Subject it = term_subject(phrasing.gauge, 0);
    if (!place_find(it, phrasing.argument, &it.node, error)) {
        return false;
    }
    if (it.node == NO_NODE) {
        return error_set(error, "there is no such place just now, so it has no H");
    }
    summary_estimate(&it.study->scene, &it.history->rules, it.node, phrasing.out);
    return true;
}

static bool add_wrong_step(Phrasing phrasing, Error *error)
{
    const Study *study = phrasing.gauge->study;
    const int side = study->sides > 1 && study->faults[0] == NULL;
    (void)error;
    suspect_working(&study->scene, &study->histories[side], phrasing.out);
    return true;
}

static const struct {
    const char *name;
    bool (*add)(Phrasing phrasing, Error *error);
} phrases[] = {{"key", add_inspector_key},
               {"game-key", add_game_key},
               {"h-why", add_working_of_h},
               {"wrong-why", add_wrong_step}};

static bool add_term(Phrasing phrasing, Span term, Error *error)
{
    Span name;
    Value value;
    const bool has_argument = span_split(term, '@', &name, &phrasing.argument);
    const int phrase = keyword_find(NAMES_OF(phrases).at, name);
    if (phrase >= 0 && (has_argument || span_is(name, "wrong-why"))) {
        return phrases[phrase].add(phrasing, error);
    }
    if (!measure_value(phrasing.gauge, term, &value, error)) {
        return false;
    }
    buffer_add(phrasing.out, value.text);
    return true;
}

bool measure_fill(Gauge *gauge, const KeyLegends *key_legends, Span text, Buffer *out, Error *error)
{
    for (const char *brace; (brace = memchr(text.start, '{', text.length)) != NULL;) {
        const size_t before = (size_t)(brace - text.start);
        buffer_add_bytes(out, text.start, before);
        text = span_skip(text, before + 1);
        if (span_starts_with(text, "{")) {
            buffer_add_char(out, '{');
            text = span_skip(text, 1);
            continue;
        }
        const char *end = memchr(text.start, '}', text.length);
        if (end == NULL) {
            return error_set(error, "a { is never closed; write a measure like {cost}");
        }
        const Span term = {text.start, (size_t)(end - text.start)};
        if (!add_term((Phrasing){gauge, key_legends, {0}, out}, span_trim(term), error)) {
            return false;
        }
        text = span_skip(text, term.length + 1);
    }
    buffer_add_bytes(out, text.start, text.length);
    return true;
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

static bool explain_form(Error *error)
{
    return error_set(error, "write comparisons with spaces, joined by 'and', like "
                            "step >= 3 and cost = shortest");
}

/* The form is looked at first, since `cost=3` is more likely a slip in that than in a name. */
static bool has_operator(Span text)
{
    Span word;
    do {
        span_next_word(&text, &word);
    } while (take_sign(&text) != '\0');
    return span_next_word(&text, &word) && keyword_find(NAMES_OF(operators).at, word) >= 0 &&
           span_trim(text).length > 0;
}

/* Takes a comparison off the text. If it is the first to be false, `error` tells why. */
static bool take_comparison(Gauge *gauge, Span *text, bool *holds, Error *error)
{
    const char *start = span_trim(*text).start;
    Value left = {""};
    Value right = {""};
    Span sign;
    if (!has_operator(*text)) {
        return explain_form(error);
    }
    if (!take_sum(gauge, text, &left, error) || !span_next_word(text, &sign) ||
        !take_sum(gauge, text, &right, error)) {
        return false;
    }
    if (*holds && !compare(&left, keyword_find(NAMES_OF(operators).at, sign), &right)) {
        const Span written = span_trim((Span){start, (size_t)(text->start - start)});
        *holds = error_set(error, "%.*s comes to %s %.*s %s", SPAN_SHOWN(written), left.text,
                           SPAN_SHOWN(sign), right.text);
    }
    return true;
}

bool measure_test(Gauge *gauge, Span condition, bool *holds, Error *error)
{
    bool an_earlier_holds = false;
    *holds = true;
    for (Span joint; take_comparison(gauge, &condition, holds, error);) {
        if (!span_next_word(&condition, &joint)) {
            *holds |= an_earlier_holds;
            return true;
        }
        if (span_is(joint, "or")) {
            an_earlier_holds |= *holds;
            *holds = true;
        } else if (!span_is(joint, "and")) {
            return explain_form(error);
        }
    }
    return false;
}
