#include "level/loose/cell.h"

#include "base/ascii.h"
#include "level/loose/glyph.h"

#include <string.h>

enum { LONGEST_RUN = 3, LONGEST_EXPONENT = 400, LETTERS_IN_A_WORD = 3 };

typedef struct {
    const char *word;
    uint32_t glyph;
    bool is_value; /* of a programming language, so that it can stand among numbers */
} Spelling;

static const Spelling spellings[] = {
    {"true", '1', true},      {"false", '0', true},   {"inf", '#', true},
    {"infinity", '#', true},  {"nan", '#', true},     {"none", '?', true},
    {"null", '?', true},      {"wall", '#', false},   {"blocked", '#', false},
    {"obstacle", '#', false}, {"floor", '.', false},  {"open", '.', false},
    {"path", '.', false},     {"empty", '.', false},  {"free", '.', false},
    {"start", 'S', false},    {"goal", 'G', false},   {"end", 'G', false},
    {"exit", 'G', false},     {"finish", 'G', false}, {"target", 'G', false},
};

static const Spelling *spelling_of(Span cell)
{
    /* Only the last part counts, in np.inf or Cell.WALL. */
    for (size_t i = cell.length; i > 0; i--) {
        if (cell.start[i - 1] == '.') {
            cell = span_skip(cell, i);
            break;
        }
    }
    for (size_t i = 0;
         cell.length > 2 && ascii_is_letter((uint8_t)cell.start[0]) && i < COUNT_OF(spellings);
         i++) {
        if (span_is(cell, spellings[i].word)) {
            return &spellings[i];
        }
    }
    return NULL;
}

uint32_t cell_spelt_glyph(Span cell)
{
    const Spelling *spelling = spelling_of(cell);
    return spelling != NULL ? spelling->glyph : 0;
}

static bool take_one_of(Span *rest, const char *bytes)
{
    const bool is_there = rest->length > 0 && strchr(bytes, rest->start[0]) != NULL;
    *rest = span_skip(*rest, is_there);
    return is_there;
}

static Span take_digits(Span *rest)
{
    Span digits = {rest->start, 0};
    while (digits.length < rest->length && ascii_is_digit((uint8_t)digits.start[digits.length])) {
        digits.length++;
    }
    *rest = span_skip(*rest, digits.length);
    return digits;
}

/* In whole numbers, so that 2.50e+01 is exactly 25. */
static Number evaluate(Span whole, Span decimals, int exponent)
{
    const int64_t written = (int64_t)(whole.length + decimals.length);
    const int64_t point = (int64_t)whole.length + exponent;
    int64_t value = 0;
    for (int64_t i = 0; i < written || i < point; i++) {
        const size_t at = (size_t)i;
        int digit = 0;
        if (i < written) {
            digit = (at < whole.length ? whole.start[at] : decimals.start[at - whole.length]) - '0';
        }
        if (i < point) {
            value = value * 10 + digit < INT32_MAX ? value * 10 + digit : INT32_MAX;
        } else if (digit != 0) {
            return (Number){NUMBER_FRACTION, 0};
        }
    }
    return (Number){NUMBER_WHOLE, (int)value};
}

Number cell_number(Span cell)
{
    const Number none = {NUMBER_NONE, 0};
    Span rest = cell;
    const bool is_negative = take_one_of(&rest, "-");
    const Span whole = take_digits(&rest);
    const bool has_point = take_one_of(&rest, ".,");
    const Span decimals = take_digits(&rest);
    if (whole.length + decimals.length == 0) {
        const uint32_t glyph = cell_spelt_glyph(cell);
        return ascii_is_digit(glyph) ? (Number){NUMBER_WHOLE, (int)(glyph - '0')} : none;
    }
    int exponent = 0;
    if (take_one_of(&rest, "eE")) {
        const int sign = take_one_of(&rest, "-") ? -1 : 1;
        take_one_of(&rest, "+");
        if (!span_to_int(take_digits(&rest), 0, LONGEST_EXPONENT, &exponent)) {
            return none;
        }
        exponent *= sign;
    }
    take_one_of(&rest, has_point ? "fF" : "");
    if (rest.length > 0) {
        return none;
    }
    Number number = evaluate(whole, decimals, exponent);
    number.value *= is_negative ? -1 : 1;
    return number;
}

static bool is_short_run(Span cell)
{
    const uint32_t first = glyph_next(&cell);
    for (int count = 1; cell.length > 0; count++) {
        if (count == LONGEST_RUN || glyph_next(&cell) != first) {
            return false;
        }
    }
    return true;
}

bool cell_is_plausible(Span cell)
{
    return cell.length <= 1 || cell_number(cell).kind != NUMBER_NONE || is_short_run(cell) ||
           spelling_of(cell) != NULL;
}

/* Rows such as WWSOOW are letters too, but they have few, and those are the usual marks. */
static bool is_word(Span letters)
{
    uint32_t seen[LETTERS_IN_A_WORD] = {0};
    int different = 0;
    bool has_unusual = false;
    while (letters.length > 0) {
        const uint32_t letter = ascii_upper(glyph_next(&letters));
        if (different < LETTERS_IN_A_WORD && letter != seen[0] && letter != seen[1]) {
            seen[different++] = letter;
        }
        has_unusual |= letter >= 0x80 || strchr("BEFGHOPSWX", (int)letter) == NULL;
    }
    return different == LETTERS_IN_A_WORD && has_unusual;
}

static Span take_letters(Span *rest)
{
    Span letters = {rest->start, 0};
    for (Span ahead = *rest; ahead.length > 0 && glyph_is_letter(glyph_next(&ahead));) {
        letters.length = (size_t)(ahead.start - letters.start);
    }
    *rest = span_skip(*rest, letters.length);
    return letters;
}

const char *cell_find_prose(Span line)
{
    const char *first_name = NULL; /* such as "wall", which is a cell only among its like */
    int names = 0;
    bool has_marks = false;
    while (line.length > 0) {
        Span ahead = line;
        const uint32_t glyph = glyph_next(&ahead);
        if (!glyph_is_letter(glyph)) {
            has_marks = has_marks || !glyph_is_in(glyph, " \t,;|\"");
            line = ahead;
            continue;
        }
        const Span letters = take_letters(&line);
        const Spelling *spelling = spelling_of(letters);
        if (spelling != NULL && !spelling->is_value) {
            first_name = names++ == 0 ? letters.start : first_name;
        } else if (spelling == NULL && is_word(letters)) {
            return names > 0 ? first_name : letters.start;
        } else {
            has_marks |= spelling == NULL;
        }
    }
    return has_marks || names < LETTERS_IN_A_WORD ? first_name : NULL;
}
