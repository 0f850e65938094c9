#include "level/graph_lines/columns.h"

#include "base/ascii.h"
#include "base/keyword.h"
#include "level/graph_lines/cells.h"
#include "level/graph_lines/joints.h"

/* A title counts by its first word, so that "Distance (km)", "from_id" and "h(n)" are known. */
static Span first_word(Span title)
{
    Span word = {title.start, 0};
    while (word.length < title.length && ascii_is_letter((uint8_t)title.start[word.length])) {
        word.length++;
    }
    return word;
}

bool columns_names_estimates(Span title)
{
    static const char *const words[] = {"h", "heuristic", "heuristics", "estimate", NULL};
    return keyword_find(words, first_word(title)) >= 0 && first_word(title).length == title.length;
}

/* COLUMN_COUNT if it is unknown. */
static Column column_titled(Span title)
{
    static const char *const froms[] = {"from", "source", "src", "origin", "start", "tail", NULL};
    static const char *const tos[] = {"to",          "target", "dst",  "dest",
                                      "destination", "end",    "head", NULL};
    static const char *const costs[] = {"cost",   "weight",   "w",       "distance", "dist",
                                        "length", "time",     "minutes", "km",       "miles",
                                        "price",  "duration", NULL};
    static const char *const ways[] = {"oneway", "one", "directed", NULL};
    static const char *const *const titles[] = {froms, tos, costs, ways};
    const Span word = first_word(title);
    Column column = 0;
    while (column < COLUMN_COUNT && keyword_find(titles[column], word) < 0) {
        column++;
    }
    return column;
}

bool columns_read_heading(Columns *columns, Span line)
{
    static const char *const nodes[] = {"node", "state", "vertex", "place",
                                        "city", "town",  "name",   NULL};
    const JointKind joint = joint_find(line).kind;
    Columns found = {.delimiter = (char)(joint == JOINT_BLANK ? ' ' : joint_delimiter(joint))};
    int spare = 0;
    int spares = 0;
    int count = 0;
    bool has_node = false;
    bool has_estimate = false;
    for (int at = 1; found.delimiter != '\0' && line.length > 0;) {
        const Span title = cell_unquoted(cell_take(&line, found.delimiter));
        const Column column = column_titled(title);
        if (cell_is_number(title)) {
            return false;
        }
        if (column < COLUMN_COUNT && found.at[column] == 0) {
            found.at[column] = at;
        } else if (column == COLUMN_COST) {
            found.rival = title;
        } else if (title.length > 0 && !span_is(title, "id") && !span_is(title, "type")) {
            found.unread = spares++ == 0 ? title : found.unread;
            spare = at;
        }
        has_node |= keyword_find(nodes, title) >= 0;
        has_estimate |= columns_names_estimates(first_word(title));
        count += title.length > 0;
        at += found.delimiter != ' ' || title.length > 0;
    }
    /* `A,B,Cost` and `Node H` are headings too, above rows that speak for themselves. */
    const bool is_plain =
        (count == 3 && found.at[COLUMN_COST] == 3) || (count == 2 && has_node && has_estimate);
    if (found.at[COLUMN_COST] == 0 && spares == 1) {
        found.at[COLUMN_COST] = spare;
        found.unread.length = 0;
    }
    found.is_usual = found.at[COLUMN_FROM] == 1 && found.at[COLUMN_TO] == 2 &&
                     found.at[COLUMN_COST] == 3 && found.at[COLUMN_ONE_WAY] == 0 &&
                     found.unread.length + found.rival.length == 0;
    /* A sentence may have "from" and "to" in it too. */
    const bool names_ends = found.at[COLUMN_FROM] > 0 && found.at[COLUMN_TO] > 0 &&
                            !(found.delimiter == ' ' && spares > 1);
    if (names_ends || is_plain) {
        *columns = names_ends ? found : (Columns){0};
    }
    return names_ends || is_plain;
}

bool columns_read_row(const Columns *columns, Span line, Statement *statement)
{
    Span cells[COLUMN_COUNT] = {{line.start, 0}, {line.start, 0}, {line.start, 0}, {line.start, 0}};
    Way way = WAY_UNSAID;
    int at = 1;
    while (columns->delimiter != '\0' && line.length > 0) {
        const Span cell = cell_take(&line, columns->delimiter);
        for (Column column = 0; column < COLUMN_COUNT; column++) {
            cells[column] = columns->at[column] == at ? cell : cells[column];
        }
        way = way == WAY_UNSAID ? statement_way(cell_unquoted(cell)) : way;
        at += columns->delimiter != ' ' || cell.length > 0;
    }
    const Span flag = cell_unquoted(cells[COLUMN_ONE_WAY]);
    bool is_one_way = span_is(flag, "1") || span_is(flag, "y");
    span_to_bool(flag, &is_one_way);
    /* Three columns in the usual order need no help, and a row may have more than its heading. */
    if (cells[COLUMN_FROM].length == 0 || cells[COLUMN_TO].length == 0 ||
        (columns->at[COLUMN_COST] > 0 && cell_unquoted(cells[COLUMN_COST]).length == 0) ||
        (columns->is_usual && way == WAY_UNSAID &&
         (at > 4 || columns->delimiter == ' ' ||
          (statement->says == SAYS_EDGE && statement->number.length > 0)))) {
        return false;
    }
    *statement = (Statement){SAYS_EDGE,
                             cells[COLUMN_FROM],
                             cells[COLUMN_TO],
                             cells[COLUMN_COST],
                             .way = is_one_way ? WAY_ONE : way,
                             .is_marked = true,
                             .empty_cells = statement->empty_cells};
    return true;
}
