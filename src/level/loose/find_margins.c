/* What is written around a maze without being prose: sizes, rules, and labels. */
#include "level/loose/find.h"

#include "base/ascii.h"
#include "level/loose/glyph.h"

#include <string.h>

enum { MOST_MARGIN_LINES = 16, MOST_NUMBERS = 6, MOST_DIGITS = 4, BYTE_VALUES = 256 };

/* What the other rows are like. */
typedef struct {
    Span typical;
    int uses[BYTE_VALUES]; /* between the first row and the last */
    int zeros;             /* these leave out the number that a row begins with */
    int ones;
    int high_digits;
} Body;

/* The numbers on a line that holds nothing else, such as "7 11" or "11x7". */
typedef struct {
    int at[MOST_NUMBERS];
    int count;
} Numbers;

static size_t run_of(Span span, const char *bytes)
{
    size_t length = 0;
    while (length < span.length && strchr(bytes, span.start[length]) != NULL) {
        length++;
    }
    return length;
}

static bool take_number(Span *rest, int *number)
{
    const Span digits = {rest->start, run_of(*rest, "0123456789")};
    *rest = span_skip(*rest, digits.length);
    return digits.length <= MOST_DIGITS && span_to_int(digits, 0, INT32_MAX, number);
}

static bool is_digits(Span span)
{
    return run_of(span, "0123456789") == span.length;
}

static Span skip_padding(Span span)
{
    return span_skip(span, run_of(span, " \t,;|\""));
}

static Body body_of(const Block *block, int left_out)
{
    Body body = {.typical = block_typical_row(block)};
    for (int y = 0; y < block->count; y++) {
        const Span row = block->rows[y].span;
        const Span labelled = skip_padding(row);
        const size_t label = run_of(labelled, "0123456789");
        const char *cells = labelled.start + (label < labelled.length ? label : 0);
        const bool is_inner = block->count < 3 || (y > 0 && y < block->count - 1);
        for (const char *at = row.start; y != left_out && at < row.start + row.length; at++) {
            body.uses[(uint8_t)*at] += is_inner;
            body.zeros += at >= cells && *at == '0';
            body.ones += at >= cells && *at == '1';
            body.high_digits += at >= cells && *at >= '2' && *at <= '9';
        }
    }
    return body;
}

/* Two of them may be the start and the goal. */
static bool has_costs(const Body *body)
{
    return body->high_digits > 2;
}

static Numbers numbers_on(Span row)
{
    Numbers numbers = {0};
    for (row = span_skip(row, run_of(row, " \t,;\"(")); row.length > 0; numbers.count++) {
        if (numbers.count == MOST_NUMBERS || !take_number(&row, &numbers.at[numbers.count])) {
            return (Numbers){0};
        }
        row = span_skip(row, run_of(row, numbers.count == 0 ? " \t,;\"()xX×" : " \t,;\"()"));
    }
    return numbers;
}

static int filled_cells(Span row, Separator separator)
{
    int count = 0;
    Cells cells = cells_of(row, separator);
    for (Span cell; cells_next(&cells, &cell);) {
        count += cell.length > 0;
    }
    return count;
}

static bool is_too_short(const Block *block, const Body *body, Span row, Numbers numbers)
{
    const Span typical = span_trim(body->typical);
    const int height = block->count - 1;
    const bool gives_height = height > 1 && (numbers.at[0] == height || numbers.at[1] == height);
    if (gives_height && numbers.count == 2 && numbers.at[0] + numbers.at[1] == height + 2 &&
        row.start == block->rows[0].span.start && numbers_on(typical).count == 2 && height > 2) {
        return true; /* the size of a grid that is two cells wide, and so as long as a row */
    }
    if (block->separator != SEPARATOR_NONE) {
        const int filled = filled_cells(typical, block->separator);
        const bool has_gaps = filled + 1 < cells_count(typical, block->separator);

        const bool fills_last_cell =
            ascii_is_digit((uint8_t)row.start[row.length - 1]) &&
            cells_count(row, block->separator) == cells_count(typical, block->separator);
        if (fills_last_cell) {
            return false;
        }
        return has_gaps ? gives_height && numbers.count <= 2
                        : numbers.count < filled && numbers.count <= max_int(2, filled / 2);
    }
    const int words = cells_count(typical, SEPARATOR_BLANKS);
    const bool has_digits = body->zeros + body->ones + body->high_digits > 0;
    const bool is_as_long = span_trim(row).length == typical.length;
    if (!has_digits) {
        return !is_as_long || numbers.count > 1 || !is_digits(span_trim(row));
    }
    if (words == 1 && !is_digits(typical)) {
        return numbers.count > 1 || !is_as_long;
    }
    if (words > 1) {
        return numbers.count < words && numbers.count <= max_int(2, words / 2) && !is_as_long;
    }
    return numbers.count > 1 || span_trim(row).length < typical.length;
}

/* How many labels count up along the row, as in 0 1 2 3, A,B,C or c1,c2,c3; or 0. */
static int count_labels(Span row, int *first)
{
    const bool is_packed = is_digits(span_trim(row));
    int count = 0;
    for (row = skip_padding(row); row.length > 0; row = skip_padding(row), count++) {
        const Span letter = {row.start, ascii_is_letter((uint8_t)row.start[0])};
        row = span_skip(row, letter.length);
        int label = letter.length > 0 ? (int)ascii_upper((uint8_t)letter.start[0]) : 0;
        if (is_packed) {
            label = row.start[0] - '0';
            row = span_skip(row, 1);
        } else if (run_of(row, "0123456789") > 0 ? !take_number(&row, &label) : label == 0) {
            return 0;
        }
        *first = count == 0 ? label : *first;
        if (label != *first + count && label != (*first + count) % 10) {
            return 0;
        }
    }
    return *first <= 1 || *first == 'A' ? count : 0;
}

/* A row of costs may count up too, so among costs the labels must show it in some other way. */
static bool labels_columns(const Block *block, const Body *body, Span row)
{
    int first = 0;
    const int count = count_labels(row, &first);
    const Separator separator = block->separator != SEPARATOR_NONE ? block->separator
                                : body->uses['|'] > 0              ? SEPARATOR_BAR
                                                                   : SEPARATOR_BLANKS;
    const bool has_corner =
        skip_padding(row).start > row.start && count == filled_cells(body->typical, separator) - 1;
    const bool has_letters = count > 0 && ascii_is_letter((uint8_t)*skip_padding(row).start);
    if (count < 3 || has_letters || has_corner) {
        return count >= 3;
    }
    if (has_costs(body) || (body->ones > 0 && body->zeros == 0)) {
        return first == 0 && count > (body->zeros == 0 ? 2 : 4) &&
               count == filled_cells(row, separator);
    }
    return count > 3 || body->zeros + body->ones == 0;
}

/* An underline, a stray bracket, or a title with no word in it. */
static bool is_foreign(const Block *block, const Body *body, Span row)
{
    row = span_trim(row);
    const bool has_digits = body->zeros + body->ones + body->high_digits > 0;
    size_t strange = 0;
    size_t written = 0;
    for (size_t i = 0; i < row.length; i++) {
        /* On a blank floor, a row may hold no more than an end or the only walls. */
        const uint8_t byte = (uint8_t)row.start[i];
        const bool is_likely = byte >= 0x80 || strchr("#ABEGPSX", (int)ascii_upper(byte)) != NULL ||
                               (ascii_is_digit(byte) && has_digits);
        written += !glyph_is_blank(byte);
        strange += !glyph_is_blank(byte) && body->uses[byte] == 0 && !is_likely;
    }
    Span rest = row;
    const uint32_t first = row.length > 0 ? glyph_next(&rest) : 0;
    const bool is_frame = glyph_arms(first) != 0 || glyph_is_in(first, "_.o");
    if (is_frame && body->uses['|'] > 0) {
        return false;
    }
    const bool is_rule = run_of(row, "-=") == row.length;
    const bool fits = cells_count(row, block->separator) ==
                      cells_count(span_trim(body->typical), block->separator);
    return strange > 0 && 2 * strange >= written && (!fits || is_rule);
}

static bool drop_if_margin(Block *block, int index)
{
    const Line row = block->rows[index];
    const Body body = body_of(block, index);
    const Numbers numbers = numbers_on(row.span);
    if (block->count > 2 && (index == 0 || !has_costs(&body)) &&
        labels_columns(block, &body, row.span)) {
        block->had_labels = true;
        block->had_corner |= skip_padding(row.span).start > row.span.start || !has_costs(&body);
    } else if (numbers.count > 0 && is_too_short(block, &body, row.span, numbers)) {
        const bool gives_size = index == 0 && (block->size_line == 0 || block->size[1] == 0);
        if (!gives_size) {
            block->number_line = block->number_line > 0 ? block->number_line : row.number;
        } else if (block->size_line > 0 && numbers.count == 1) {
            block->size[1] = numbers.at[0];
        } else {
            block->size_line = row.number;
            memcpy(block->size, numbers.at, sizeof block->size);
        }
    } else if (block->count < 3 || !is_foreign(block, &body, row.span)) {
        return false;
    }
    block_drop(block, index);
    return true;
}

/* Where the number that a row begins with ends, with its colon; or 0. */
static size_t label_end(Span row, int *label)
{
    Span rest = span_skip(row, run_of(row, " |\""));
    if (!take_number(&rest, label) || rest.length == 0) {
        return 0;
    }
    return (size_t)(rest.start - row.start) + run_of(rest, "\":");
}

static void drop_row_labels(Block *block)
{
    int first = 0;
    int label = 0;
    size_t widest = 0;
    for (int y = 0; y < block->count; y++) {
        const size_t end = label_end(block->rows[y].span, &label);
        first = y == 0 ? label : first;
        if (end == 0 || label != (first <= 1 ? first + y : first - y)) {
            return;
        }
        widest = end > widest ? end : widest;
    }
    const Body body = body_of(block, -1);
    const bool is_plain =
        !has_costs(&body) && block->count > 3 && (body.zeros > 0 || body.ones == 0);
    if (min_int(first, label) > 1 || !(block->had_corner || is_plain)) {
        return;
    }
    for (int y = 0; y < block->count; y++) {
        Span *row = &block->rows[y].span;
        const size_t end = label_end(*row, &label);
        *row = span_skip(*row, end);
        const size_t blanks = run_of(*row, " ");
        const size_t aligned = blanks < widest - end ? blanks : widest - end;
        *row = span_skip(*row, block->separator != SEPARATOR_NONE ? blanks + 1 : aligned);
    }
    block->had_labels = true;
}

/* A pasted maze may lose the indentation of only its first line. */
static void drop_indentation(Block *block)
{
    size_t common = SIZE_MAX;
    const int first_length = glyph_count(span_trim(block->rows[0].span));
    bool is_rectangle = block->count > 2;
    for (int y = 0; y < block->count; y++) {
        const size_t indent = run_of(block->rows[y].span, " \t");
        common = indent < common ? indent : common;
        is_rectangle = is_rectangle && glyph_count(span_trim(block->rows[y].span)) == first_length;
    }
    for (int y = 0; y < block->count; y++) {
        Span *row = &block->rows[y].span;
        *row = is_rectangle ? span_trim(*row) : span_skip(*row, common);
    }
    block->indent = (int)common;
}

void find_margins(Block *block)
{
    find_comments(block);
    for (int i = 0; !block->is_in_code && i < MOST_MARGIN_LINES && block->count > 1; i++) {
        if (!drop_if_margin(block, 0) && !drop_if_margin(block, block->count - 1)) {
            break;
        }
    }
    if (block->count > 1) {
        find_affixes(block);
        drop_row_labels(block);
    }
    /* In a string, a blank at the beginning was typed on purpose. */
    if (block->count > 0 && block->separator == SEPARATOR_NONE && !block->is_in_code) {
        drop_indentation(block);
    }
}
