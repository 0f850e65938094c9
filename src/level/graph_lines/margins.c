#include "level/graph_lines/margins.h"

#include "level/graph_lines/cells.h"
#include "level/graph_lines/joints.h"
#include "level/graph_lines/scan.h"

/* A # within a name, like Stop #3, begins no comment, and nor does a ; that parts cells. */
static Span without_comment(Span line)
{
    const Span text = trim(line, " \t", "");
    if (text.length > 0 && (is_among(text.start[0], "#%") || span_starts_with(text, "//"))) {
        return before(line, line);
    }
    for (size_t at = 0; at < line.length; at++) {
        if (!is_among(line.start[at], "#/;\"'")) {
            continue;
        }
        const Span rest = span_skip(line, at);
        const Span kept = span_trim(before(line, rest));
        const bool follows_number = ascii_is_digit((uint8_t)last_of(kept));
        const bool may_begin = at > 0 && is_among(line.start[at - 1], " \t");
        if (may_begin && (span_starts_with(rest, "//") || span_starts_with(rest, "# ") ||
                          (rest.start[0] == '#' && follows_number) ||
                          (rest.start[0] == ';' && follows_number && has(kept, ' ') &&
                           !has(kept, ';') && !has(span_skip(rest, 1), ';')))) {
            return kept;
        }
        const size_t end = cell_skip_quotation(line, at);
        at = end > at ? end - 1 : at;
    }
    return line;
}

/* A spreadsheet may quote its empty cells, or a whole line that it holds in one cell. */
static Span without_padding(Span line)
{
    for (Span last; span_is(last = last_word(line, GAPS), "\"\"");) {
        line = trim(before(line, last), "", GAPS);
    }
    const Span text = trim(line, GAPS, GAPS);
    return cell_is_quoted(text) ? cell_unquoted(text) : line;
}

Span margins_drop_ending(Span line)
{
    return without_comment(without_padding(line));
}

Span margins_drop_lead_in(Span line)
{
    Span rest = line;
    Span word;
    span_next_word(&rest, &word);
    const Span digits = trim(word, "", ".)");
    const bool is_number = digits.length + 1 == word.length && cell_is_number(digits);
    if ((is_number || span_is(word, "-") || span_is(word, "*") || span_is(word, "•")) &&
        rest.length > 0 && (ascii_is_letter((uint8_t)rest.start[0]) || rest.start[0] == '"') &&
        joint_find(rest).kind != JOINT_NONE &&
        (!is_number || !cell_is_number(span_trim(joint_find(rest).after)))) {
        line = rest;
    }
    Span name;
    Span inside;
    if (span_split(line, '(', &name, &rest) && span_split(rest, ')', &inside, &word) &&
        has(inside, ',') && name.length > 0 && name.start[name.length] == '(' &&
        joint_find(name).kind == JOINT_NONE) {
        return trim(rest, "", ".");
    }
    return line;
}
