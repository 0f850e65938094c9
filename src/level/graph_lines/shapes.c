#include "level/graph_lines/shapes.h"

#include "level/graph_lines/cells.h"
#include "level/graph_lines/joints.h"
#include "level/graph_lines/scan.h"

static bool is_one_word(Span name)
{
    return name.length > 0 && joint_find(name).kind >= JOINT_HYPHEN;
}

bool shape_read_cost_in_arrow(Span text, Statement *statement)
{
    const Span from = cell_take(&text, ' ');
    text = span_trim(text);
    const Span to = last_word(text, " ");
    const Span arrow = span_trim(before(text, to));
    const Span cost = trim(arrow, "<->(|[ ", "->)|] ");
    const bool is_one = arrow.length > 0 && is_among(arrow.start[0], "<-") &&
                        is_among(last_of(arrow), "->|") && cell_is_number(cost) &&
                        is_one_word(from) && is_one_word(to);
    if (is_one) {
        const bool points_back = has(arrow, '<') && !has(arrow, '>');
        *statement = (Statement){SAYS_EDGE,
                                 points_back ? to : from,
                                 points_back ? from : to,
                                 cost,
                                 .way = has(arrow, '<') != has(arrow, '>') ? WAY_ONE : WAY_BOTH,
                                 .is_marked = true};
    }
    return is_one;
}

bool shape_is_adjacency(Span text, const Statement *seeming)
{
    Span rest = text;
    const Span name = cell_take(&rest, ':');
    const bool leads_to_number = seeming->says == SAYS_ESTIMATE ||
                                 (seeming->says == SAYS_EDGE && seeming->to.start < rest.start);
    if (name.length < text.length && is_one_word(name) && !leads_to_number) {
        return rest.length == 0 || is_among(rest.start[0], " \t[{");
    }
    /* In `0 -> 1, 2` the 2 is more likely a place than a cost. */
    const Span last_name = seeming->to;
    return seeming->says == SAYS_EDGE && seeming->way == WAY_ONE && seeming->is_marked &&
           cell_is_number(last_name) && seeming->number.length > 0 &&
           last_name.start[last_name.length] == ',' && !has(before(text, last_name), ',');
}
