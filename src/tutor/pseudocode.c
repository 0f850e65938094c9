#include "tutor/pseudocode.h"

const char *pseudocode_text(const History *history, CodeLine line)
{
    static const char *const lines[CODE_LINE_COUNT] = {
        [CODE_START] = "open the start, with G = 0",
        [CODE_REPEAT] = "repeat:",
        [CODE_EMPTY] = "  if nothing is open, stop: no path",
        [CODE_TAKE] = "  take the lowest F, and close it",
        [CODE_GOAL] = "  if it is the goal, stop: found",
        [CODE_NEIGHBOURS] = "  for each neighbour, work out a new G:",
        [CODE_OPEN] = "    if unseen, open it",
        [CODE_IMPROVE] = "    if open and G is lower, improve it",
        [CODE_REOPEN] = "    if closed and G is lower, reopen it",
        [CODE_SKIP] = "    if G is no lower, skip it",
        [CODE_TRACE] = "follow the parents back from the goal",
    };
    if (line == CODE_TAKE && history->options.algorithm != ALGORITHM_ASTAR) {
        return history->options.algorithm == ALGORITHM_GREEDY ? "  take the lowest H, and close it"
                                                              : "  take the lowest G, and close it";
    }
    return line == CODE_REOPEN && !history->options.reopen ? "    if closed and G is lower, skip it"
                                                           : lines[line];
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
    buffer_add(out, line >= CODE_OPEN && line <= CODE_SKIP ? "for each neighbour: " : "");
    buffer_add(out, span_trim(span_of(pseudocode_text(history, line))).start);
}
