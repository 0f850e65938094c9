#include "level/graph_lines/cells.h"

#include "base/ascii.h"

#include <string.h>

enum { LONGEST_NUMBER = 40, LONGEST_QUOTATION = 6 * LONGEST_TOWN_NAME };
enum { DOUBLED_QUOTE, PLAIN_QUOTE };

/* The first is how a spreadsheet saves the second within a cell. */
static const struct {
    const char *opener;
    const char *closer;
} quotes[] = {{"\"\"", "\"\""}, {"\"", "\""}, {"'", "'"}, {"“", "”"}, {"„", "“"}, {"‘", "’"}};

static bool is_in_word(Span text, size_t at)
{
    return at < text.length &&
           (ascii_is_letter((uint8_t)text.start[at]) || ascii_is_digit((uint8_t)text.start[at]));
}

/* Of the mark that the text begins with, or -1. */
static int kind_of_quote(Span text)
{
    const char first = text.start[0];
    if (first == '"') {
        const bool is_doubled = span_starts_with(text, "\"\"") && is_in_word(text, 2);
        return is_doubled ? DOUBLED_QUOTE : PLAIN_QUOTE;
    }
    for (size_t kind = 0; (first == '\'' || first == "“"[0]) && kind < COUNT_OF(quotes); kind++) {
        if (span_starts_with(text, quotes[kind].opener)) {
            return (int)kind;
        }
    }
    return -1;
}

/* A mark inside a word, like the one in St John's, neither opens nor closes. */
size_t cell_skip_quotation(Span text, size_t at)
{
    const int kind = is_in_word(text, at - 1) ? -1 : kind_of_quote(span_skip(text, at));
    if (kind < 0) {
        return at;
    }
    const size_t size = strlen(quotes[kind].closer);
    for (size_t end = at + size; end < text.length && end - at < LONGEST_QUOTATION; end++) {
        if (text.start[end] != quotes[kind].closer[0]) {
            continue;
        }
        const Span rest = span_skip(text, end);
        if (kind == PLAIN_QUOTE && span_starts_with(rest, "\"\"")) {
            end++;
        } else if (span_starts_with(rest, quotes[kind].closer) && !is_in_word(rest, size)) {
            return end + size;
        }
    }
    return at;
}

Span cell_take(Span *rest, char delimiter)
{
    size_t at = 0;
    while (at < rest->length && rest->start[at] != delimiter) {
        const size_t end = is_in_word(*rest, at) ? at : cell_skip_quotation(*rest, at);
        at = end > at ? end : at + 1;
    }
    const Span cell = span_trim((Span){rest->start, at});
    *rest = span_skip(*rest, at + 1);
    return cell;
}

bool cell_is_quoted(Span cell)
{
    return cell.length > 0 && cell_skip_quotation(cell, 0) == cell.length;
}

Span cell_unquoted(Span cell)
{
    if (!cell_is_quoted(cell)) {
        return cell;
    }
    const size_t size = strlen(quotes[kind_of_quote(cell)].opener);
    return span_trim((Span){cell.start + size, cell.length - 2 * size});
}

Span cell_name(Span cell, char room[LONGEST_TOWN_NAME + 1])
{
    const Span name = cell_unquoted(cell);
    if (name.length == cell.length || cell.start[0] != '"') {
        return name;
    }
    size_t length = 0;
    for (size_t i = 0; i < name.length && length <= LONGEST_TOWN_NAME; i++) {
        room[length++] = name.start[i];
        i += name.start[i] == '"' && i + 1 < name.length && name.start[i + 1] == '"';
    }
    return (Span){room, length};
}

bool cell_is_number(Span cell)
{
    cell = cell_unquoted(cell);
    bool has_digit = false;
    for (size_t i = 0; i < cell.length; i++) {
        const char byte = cell.start[i];
        const bool follows_e = i > 0 && ascii_lower((uint8_t)cell.start[i - 1]) == 'e';
        if (ascii_is_digit((uint8_t)byte)) {
            has_digit = true;
        } else if (ascii_lower((uint8_t)byte) == 'e') {
            if (!has_digit || i + 1 == cell.length) {
                return false;
            }
        } else if (byte != '.' && byte != ',' &&
                   !((byte == '-' || byte == '+') && (i == 0 || follows_e))) {
            return false;
        }
    }
    return has_digit;
}

/* Programs and spreadsheets write 1500 as 1.5e3. */
static bool read_exponent(Span number, Cost *cost)
{
    Span digits;
    Span exponent;
    int power = 0;
    const bool has_power =
        span_split(number, 'e', &digits, &exponent) || span_split(number, 'E', &digits, &exponent);
    exponent = span_skip(exponent, span_starts_with(exponent, "+"));
    if (!span_to_thousandths(digits, cost) ||
        (has_power && !span_to_int(exponent, -LONGEST_NUMBER, LONGEST_NUMBER, &power))) {
        return false;
    }
    for (; power > 0 && *cost <= MAX_ROAD_COST; power--) {
        *cost *= 10;
    }
    for (; power < 0 && *cost % 10 == 0; power++) {
        *cost /= 10;
    }
    return power >= 0;
}

bool cell_to_cost(Span cell, Cost *cost, Error *error)
{
    cell = cell_unquoted(cell);
    if (!cell_is_number(cell)) {
        return error_set(error, "'%.*s' is not a number; write one alone, like 7 or 2.5",
                         SPAN_SHOWN(cell));
    }
    if (cell.start[0] == '-') {
        return error_set(error, "%.*s is negative, and A* needs every cost and H to be 0 or more",
                         SPAN_SHOWN(cell));
    }
    char text[LONGEST_NUMBER] = "";
    span_copy(span_skip(cell, cell.start[0] == '+'), text, sizeof text);
    char *comma = strchr(text, ',');
    if (comma != NULL) {
        if (strchr(text, '.') != NULL || strchr(comma + 1, ',') != NULL ||
            (strlen(comma + 1) == 3 && text[0] != '0' && comma - text <= 3)) {
            return error_set(error,
                             "the comma in %.*s could mark thousands or decimals; leave it out, "
                             "or write a point for decimals",
                             SPAN_SHOWN(cell));
        }
        *comma = '.';
    }
    Span number = span_of(text);
    number.length -= text[number.length - 1] == '.';
    if (cell.length >= sizeof text || !read_exponent(number, cost) || *cost > MAX_ROAD_COST) {
        return error_set(error,
                         "%.*s cannot be kept exactly; write up to three decimals, and at most %s",
                         SPAN_SHOWN(cell), decimal_from_milli(MAX_ROAD_COST).text);
    }
    return true;
}
