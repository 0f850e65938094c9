#include "level/graph_lines/items.h"

#include "level/graph_lines/cells.h"
#include "level/graph_lines/columns.h"
#include "level/graph_lines/scan.h"

static bool begins_with_bracket(Span text)
{
    return text.length > 0 && is_among(text.start[0], "([{");
}

Span items_take(Span *rest)
{
    size_t at = 0;
    for (int depth = 0; at < rest->length && (depth > 0 || !is_among(rest->start[at], ",;"));) {
        depth += is_among(rest->start[at], "([{") - is_among(rest->start[at], ")]}");
        const size_t end = cell_skip_quotation(*rest, at);
        at = end > at ? end : at + 1;
    }
    const Span item = span_trim((Span){rest->start, at});
    *rest = span_trim(span_skip(*rest, at + 1));
    return item;
}

/* `Pier 7, Pier 8` is no list, so each item needs a bracket, an arrow, a colon or an equals sign.
 */
static bool is_list(Span rest)
{
    Says kind = SAYS_NOTHING;
    int count = 0;
    while (rest.length > 0) {
        const Span item = items_take(&rest);
        if (count == 0 && rest.length == 0) {
            return false;
        }
        const Statement statement = statement_of(item, true);
        const bool is_clear =
            begins_with_bracket(item) || statement.is_marked || has(item, ':') || has(item, '=');
        kind = count++ == 0 ? statement.says : kind;
        if (!is_clear || statement.says != kind || statement.number.length == 0 ||
            (kind != SAYS_EDGE && kind != SAYS_ESTIMATE)) {
            return false;
        }
    }
    return count > 1;
}

Span items_in(Span line)
{
    Span name;
    Span value;
    line = span_trim(line);
    /* In `S: {A: 1, B: 4}` the items are not H, so a colon can only follow a word for H. */
    if ((span_split(line, '=', &name, &value) && begins_with_bracket(value)) ||
        (span_split(line, ':', &name, &value) && columns_names_estimates(name))) {
        line = value;
    }
    if (is_list(line)) {
        return line;
    }
    const Span inside = span_skip(line, 1);
    return begins_with_bracket(line) && is_list(inside) ? inside : (Span){line.start, 0};
}
