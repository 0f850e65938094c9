#include "level/graph_lines/walk.h"

#include "level/graph_lines/items.h"
#include "level/graph_lines/plain.h"

#include <string.h>

bool walk_leaves_to_lesson(Line line)
{
    return line_has_key(line, "lesson") || line_has_key(line, "page") ||
           (line_has_key(line, "set") && memchr(line.span.start, '=', line.span.length) != NULL);
}

Walk walk_from(const Text *text, Line first)
{
    /* The line before ends where `first` begins, and the first of all has none before it. */
    const Line before = {{first.span.start - (first.number > 1), 0}, first.number - 1};
    Walk walk = {.text = text, .line = before};
    const bool has_comma = strchr(first.span.start, ',') != NULL;
    for (Line line = before; has_comma && !walk.commas_separate && text_next_content(text, &line) &&
                             !line_has_key(line, "page");) {
        walk.commas_separate = line.span.length <= LONGEST_GRAPH_LINE &&
                               statement_has_separating_comma(line.span) &&
                               !walk_leaves_to_lesson(line);
    }
    return walk;
}

static bool take_item(Walk *walk)
{
    const bool has_item = walk->items.length > 0;
    if (has_item) {
        walk->statement = statement_of(items_take(&walk->items), true);
    }
    return has_item;
}

bool walk_on(Walk *walk)
{
    if (take_item(walk)) {
        return true;
    }
    do {
        if (walk->met_page || !text_next_line(walk->text, &walk->line)) {
            return false;
        }
        walk->is_at_heading = false;
        if ((walk->columns.delimiter == '\0' || walk->columns.is_usual) &&
            plain_read_edge(walk->line.span, &walk->statement)) {
            return true;
        }
        walk->met_page = line_has_key(walk->line, "page");
    } while (walk_leaves_to_lesson(walk->line));

    if (walk->line.span.length > LONGEST_GRAPH_LINE) {
        walk->statement = (Statement){.says = SAYS_OTHER};
        return true;
    }
    /* A ; begins a comment, unless it ends an empty cell. */
    const Span span = walk->line.span;
    const bool is_comment = line_is_comment(walk->line) && walk->columns.delimiter != ';' &&
                            !columns_read_heading(&(Columns){0}, span);
    Statement *statement = &walk->statement;
    *statement =
        statement_of((Span){span.start, is_comment ? 0 : span.length}, walk->commas_separate);
    if (statement->says != SAYS_NOTHING && statement->says != SAYS_TOWN &&
        walk->columns.delimiter == '\0' && span.start[strcspn(span.start, ",;\n")] != '\n') {
        walk->items = items_in(span);
    }
    if (take_item(walk)) {
        return true;
    }
    const bool has_number = statement->number.length > 0 && statement->says != SAYS_OTHER;
    walk->is_at_heading = statement->says != SAYS_NOTHING && !has_number &&
                          statement->says != SAYS_TOWN &&
                          columns_read_heading(&walk->columns, span);
    if (walk->is_at_heading) {
        statement->says = SAYS_OTHER;
    } else if (statement->says != SAYS_NOTHING) {
        columns_read_row(&walk->columns, span, statement);
    }
    return true;
}
