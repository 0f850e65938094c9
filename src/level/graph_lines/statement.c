#include "level/graph_lines/statement.h"

#include "base/keyword.h"
#include "level/graph_lines/cells.h"
#include "level/graph_lines/joints.h"
#include "level/graph_lines/margins.h"
#include "level/graph_lines/scan.h"
#include "level/graph_lines/shapes.h"

bool statement_has_separating_comma(Span line)
{
    if (!has(line, ',')) {
        return false;
    }
    line = span_trim(margins_drop_ending(line));
    const Span number = last_word(line, " \t;|:=");
    return !span_starts_with(line, "town ") &&
           (has(before(line, number), ',') || (has(number, ',') && !cell_is_number(number)) ||
            (has(number, ',') && number.length == line.length));
}

Way statement_way(Span word)
{
    static const char *const one[] = {"one-way", "oneway", "directed", "digraph", NULL};
    static const char *const both[] = {"two-way", "both-ways", "undirected", NULL};
    if (word.length < strlen("oneway")) {
        return WAY_UNSAID;
    }
    return keyword_find(one, word) >= 0 ? WAY_ONE
                                        : (keyword_find(both, word) >= 0 ? WAY_BOTH : WAY_UNSAID);
}

Says statement_end(Span word)
{
    static const char *const starts[] = {"start", "source", "from", "initial", "origin", NULL};
    static const char *const goals[] = {"goal", "goals",       "target", "to",
                                        "end",  "destination", NULL};
    static const char *const nouns[] = {"node", "nodes", "state", "states", "vertex", NULL};
    Span noun;
    span_split(word, ' ', &word, &noun);
    if (noun.length > 0 && keyword_find(nouns, noun) < 0) {
        return SAYS_OTHER;
    }
    return keyword_find(starts, word) >= 0
               ? SAYS_START
               : (keyword_find(goals, word) >= 0 ? SAYS_GOAL : SAYS_OTHER);
}

/* The number that ends the text, bare or in quotes; or nothing. */
static Span find_number(Span text, bool commas_separate)
{
    const char quote[] = {last_of(text), '\0'};
    if (is_among(quote[0], "\"'") && text.length > 1) {
        const Span inside = last_word((Span){text.start, text.length - 1}, quote);
        const Span cell = span_skip(text, before(text, inside).length - 1);
        return cell_is_number(cell) ? cell : span_skip(text, text.length);
    }
    const bool has_other_delimiter = has(text, '\t') || has(text, ';') || has(text, '|');
    Span word =
        last_word(text, commas_separate && !has_other_delimiter ? GAPS ":=([{>" : " \t;|:=([{>");
    if (!cell_is_number(word)) {
        word = last_word(word, ",-");
    }
    return cell_is_number(word) ? word : span_skip(text, text.length);
}

/* Drops what leads up to a cost, such as ": ", " (" or " [weight=". */
static Span without_lead(Span text)
{
    static const char *const labels[] = {"weight", "cost", "label", "distance", "length", NULL};
    const bool is_delimited = is_among(last_of(trim(text, "", " ")), "\t,;|");
    text = trim(text, "", GAPS ":=([{-");
    const Span word = last_word(text, GAPS "([{");
    const Span names = trim(before(text, word), "", GAPS ":([{");
    const bool is_label = !is_delimited && keyword_find(labels, cell_unquoted(word)) >= 0 &&
                          joint_find(trim(names, "", " -")).after.length > 0;
    return is_label ? names : text;
}

/* A bracket that is closed within the name, like those of Halle (Saale), is part of it. */
static Span tidy_name(Span name)
{
    name = trim(name, GAPS "([{", GAPS);
    return has(name, '(') ? name : trim(name, "", GAPS ")]}");
}

static bool ends_in_number(Span name)
{
    const Span word = last_word(name, " -");
    return word.length < name.length && cell_is_number(word);
}

/* A name holds no joint as strong as the one beside it, unless it is in quotes. */
static bool is_one_name(Span name, JointKind beside)
{
    const Joint inner = joint_find(name);
    if (cell_is_quoted(name)) {
        return true;
    }
    if (name.length == 0 || name.start[0] == '"' || last_of(name) == '"' || has(name, '=') ||
        has(name, '(') != has(name, ')')) {
        return false;
    }
    if (inner.kind == JOINT_NONE) {
        return true;
    }
    if (joint_delimiter(beside) != '\0') {
        return inner.kind > beside &&
               (inner.kind != JOINT_COLON || !span_starts_with(inner.after, " "));
    }
    const Span word = last_word(name, " ");
    return inner.kind > beside &&
           inner.kind >= (beside == JOINT_COLON ? JOINT_HYPHEN : JOINT_BLANK) && !has(name, '[') &&
           !has(name, '{') && !span_starts_with(word, "-");
}

static void read_names(Span text, Statement *statement)
{
    const Joint joint = joint_find(text);
    const bool is_backward = joint.kind == JOINT_BACKWARD;
    statement->from = tidy_name(is_backward ? joint.after : joint.before);
    statement->to = tidy_name(is_backward ? joint.before : joint.after);
    if (joint.kind == JOINT_BLANK && span_starts_with(statement->to, "to ")) {
        statement->to = span_trim(span_skip(statement->to, strlen("to ")));
    }
    if (joint.kind >= JOINT_BLANK || joint.kind == JOINT_DASH) {
        statement->phrase = text;
    }
    if (joint_is_arrow(joint.kind)) {
        statement->way = joint.kind == JOINT_BOTH_WAYS ? WAY_BOTH : WAY_ONE;
        statement->is_marked = true;
    }
    statement->says = SAYS_OTHER;
    if (joint.kind == JOINT_NONE && statement->number.length > 0) {
        statement->says = text.length == 0 ? SAYS_COUNT : SAYS_ESTIMATE;
    } else if (is_one_name(statement->from, joint.kind) && is_one_name(statement->to, joint.kind)) {
        statement->says = SAYS_EDGE;
    }
}

/* h(S), h[S] or h("Port Erin") */
static bool read_h_of(Span text, Statement *statement)
{
    const bool is_one = statement->number.length > 0 &&
                        (span_starts_with(text, "h(") || span_starts_with(text, "h[")) &&
                        is_among(last_of(text), ")]");
    if (is_one) {
        statement->says = SAYS_ESTIMATE;
        statement->from = span_trim((Span){text.start + 2, text.length - 3});
        statement->is_marked = true;
    }
    return is_one;
}

/* Takes a word such as km off the end, if a number comes before it. */
static Span take_unit(Span *text)
{
    static const char *const units[] = {"km", "m", "mi", "miles", "min", "mins", "minutes", NULL};
    if (ascii_is_digit((uint8_t)last_of(*text))) {
        return before(*text, *text);
    }
    Span unit = span_skip(*text, text->length);
    while (unit.start > text->start && ascii_is_letter((uint8_t)unit.start[-1])) {
        unit = (Span){unit.start - 1, unit.length + 1};
    }
    const Span rest = trim(before(*text, unit), "", " ");
    const Span number = find_number(rest, false);
    if (keyword_find(units, unit) < 0 || number.length == 0 || number.length == rest.length) {
        return before(*text, *text);
    }
    *text = rest;
    return unit;
}

static void read_edge_or_estimate(Span line, bool commas_separate, Statement *statement)
{
    Span text = trim(line, GAPS "([{", GAPS ")]}");
    const Span way = last_word(text, GAPS "(");
    statement->way = statement_way(way);
    if (statement->way != WAY_UNSAID) {
        text = trim(before(text, way), "", GAPS "()]}");
    }
    statement->unit = take_unit(&text);
    statement->number = find_number(text, commas_separate);
    if (statement->number.length == 0) {
        read_names(trim(text, "", "[{"), statement);
        return;
    }
    const Span names = without_lead(before(text, statement->number));
    if (read_h_of(names, statement)) {
        return;
    }
    read_names(names, statement);
    /* In `1 -> 2` and in `Room 1, Room 2`, the number is a name, or the end of one. */
    const bool is_close = statement->number.start == names.start + names.length + 1 &&
                          is_among(statement->number.start[-1], " -") &&
                          statement->phrase.length == 0;
    const bool lacks_name = joint_is_arrow(joint_find(names).kind) &&
                            (statement->from.length == 0 || statement->to.length == 0);
    if (lacks_name || (is_close && !ends_in_number(statement->to) &&
                       (ends_in_number(statement->from) || last_of(line) == ','))) {
        *statement = (Statement){.number = span_skip(text, text.length)};
        read_names(text, statement);
    }
}

static bool read_road(Span text, bool is_surely_keyword, Statement *statement)
{
    Statement road = {0};
    read_edge_or_estimate(text, false, &road);
    const JointKind joint = joint_find(before(text, road.to)).kind;
    if (road.says != SAYS_EDGE ||
        (is_surely_keyword ? joint_delimiter(joint) != '\0' && joint != JOINT_TAB
                           : joint != JOINT_BLANK || !has(text, ':'))) {
        return false;
    }
    road.is_road = road.is_marked = true;
    road.phrase.length = 0;
    *statement = road;
    return true;
}

static bool read_town(Span text, bool is_surely_keyword, Statement *statement)
{
    Span rest = text;
    Span name = cell_take(&rest, ':');
    const bool has_colon = name.length < text.length;
    if (!has_colon) {
        rest = text;
        name = cell_take(&rest, ' ');
    }
    rest = span_trim(rest);
    const bool has_details = has(rest, ',') || has(rest, '=');
    const JointKind inner = joint_find(name).kind;
    const bool is_town =
        is_surely_keyword ? has_colon || has_details || (rest.length == 0 && !cell_is_number(name))
                          : has_colon && has_details;
    if (!is_town || name.length == 0 || inner < JOINT_BLANK || is_among(name.start[0], "-<=>,") ||
        (!has_colon && joint_find(rest).kind < JOINT_COMMA)) {
        return false;
    }
    *statement = (Statement){SAYS_TOWN, .from = name, .rest = rest, .is_marked = true};
    return true;
}

/* `town` and `road` may be places too, as in `town A 5`, or begin a name, like Town Hall. */
static bool read_keyword_line(Span text, Statement *statement)
{
    const bool is_town = span_starts_with(text, "town");
    const Span rest = span_skip(text, strlen("town"));
    if ((!is_town && !span_starts_with(text, "road")) || rest.length == 0 ||
        !is_among(rest.start[0], " \t")) {
        return false;
    }
    return (is_town ? read_town : read_road)(span_trim(rest),
                                             ascii_is_lower((uint8_t)text.start[0]), statement);
}

static bool has_word(Span text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (is_word_byte(text.start[i])) {
            return true;
        }
    }
    return false;
}

Statement statement_of(Span line, bool commas_separate)
{
    line = margins_drop_lead_in(margins_drop_ending(line));
    Statement statement = {SAYS_NOTHING, .from = line, .to = line, .number = before(line, line)};
    const Span text = trim(line, GAPS, GAPS);
    if (!has_word(text) || read_keyword_line(text, &statement) ||
        shape_read_cost_in_arrow(text, &statement)) {
        return statement;
    }
    Span key;
    Span value;
    if ((span_split(text, ':', &key, &value) || span_split(text, '=', &key, &value)) &&
        value.length > 0 && value.start[0] != '>' && statement_end(key) != SAYS_OTHER) {
        return (Statement){statement_end(key), .from = key, .rest = value};
    }
    read_edge_or_estimate(line, commas_separate, &statement);
    if (shape_is_adjacency(text, &statement)) {
        statement.says = SAYS_OTHER;
        statement.is_adjacency = true;
    }
    for (const char *at = line.start; at < text.start; at++) {
        statement.empty_cells += *at != ' ';
    }
    return statement;
}
