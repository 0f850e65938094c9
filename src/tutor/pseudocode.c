#include "tutor/pseudocode.h"

enum { IN_NEIGHBOUR_LOOP = 2 };

static const struct {
    int depth;
    const char *text;
} code[CODE_LINE_COUNT] = {
    [CODE_START] = {0, "open the start, with G = 0"},
    [CODE_REPEAT] = {0, "repeat:"},
    [CODE_EMPTY] = {1, "if nothing is open, stop: no path"},
    [CODE_TAKE] = {1, NULL}, /* each algorithm has its own */
    [CODE_GOAL] = {1, "if it is the goal, stop: found"},
    [CODE_NEIGHBOURS] = {1, "for each neighbour, work out a new G:"},
    [CODE_OPEN] = {2, "if unseen, open it"},
    [CODE_IMPROVE] = {2, "if open and G is lower, improve it"},
    [CODE_REOPEN] = {2, "if closed and G is lower, reopen it"},
    [CODE_SKIP] = {2, "if G is no lower, skip it"},
    [CODE_TRACE] = {0, "follow the parents back from the goal"},
};

const char *pseudocode_text(const History *history, CodeLine line)
{
    if (line == CODE_REOPEN && !history->rules.reopen) {
        return "if closed and G is lower, skip it";
    }
    return line == CODE_TAKE ? history->rules.algorithm->pseudocode : code[line].text;
}

int pseudocode_depth(CodeLine line)
{
    return code[line].depth;
}

static CodeLine line_of(const Record *record)
{
    static const CodeLine lines[] = {
        [EVENT_OPEN] = CODE_OPEN,      [EVENT_EXPAND] = CODE_TAKE, [EVENT_IMPROVE] = CODE_IMPROVE,
        [EVENT_REOPEN] = CODE_REOPEN,  [EVENT_SKIP] = CODE_SKIP,   [EVENT_FOUND] = CODE_GOAL,
        [EVENT_EXHAUSTED] = CODE_EMPTY};
    if (record->step == 0) {
        return CODE_START;
    }
    return record->kind == EVENT_SKIP && record->offered_g < record->g ? CODE_REOPEN
                                                                       : lines[record->kind];
}

CodeLine pseudocode_current(const History *history)
{
    return history_traced(history) > 0 ? CODE_TRACE : line_of(history_last(history));
}

bool pseudocode_ran(const History *history, CodeLine line)
{
    if (history_traced(history) > 0) {
        return line == CODE_TRACE;
    }
    for (const Record *record = history_step_start(history); record <= history_last(history);
         record++) {
        if (line_of(record) == line) {
            return true;
        }
    }
    return false;
}

void pseudocode_quote(const History *history, Buffer *out)
{
    const CodeLine line = pseudocode_current(history);
    buffer_add(out, code[line].depth == IN_NEIGHBOUR_LOOP ? "for each neighbour: " : "");
    buffer_add(out, pseudocode_text(history, line));
}
