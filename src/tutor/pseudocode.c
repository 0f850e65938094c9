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
        [CODE_IMPROVE] = "    if open and G is lower, update it",
        [CODE_REOPEN] = "    if closed and G is lower, reopen it",
        [CODE_SKIP] = "    if G is no lower, skip it",
        [CODE_TRACE] = "follow the parents back from the goal",
    };
    return line == CODE_REOPEN && !history->options.reopen ? "    if closed and G is lower, skip it"
                                                           : lines[line];
}

CodeLine pseudocode_current(const History *history)
{
    static const CodeLine lines[] = {
        [EVENT_OPEN] = CODE_OPEN,      [EVENT_EXPAND] = CODE_TAKE, [EVENT_IMPROVE] = CODE_IMPROVE,
        [EVENT_REOPEN] = CODE_REOPEN,  [EVENT_SKIP] = CODE_SKIP,   [EVENT_FOUND] = CODE_GOAL,
        [EVENT_EXHAUSTED] = CODE_EMPTY};
    const Record *last = history_last(history);
    if (history_traced(history) > 0) {
        return CODE_TRACE;
    }
    if (last->step == 0) {
        return CODE_START;
    }
    return last->kind == EVENT_SKIP && last->offered_g < last->g ? CODE_REOPEN : lines[last->kind];
}

void pseudocode_quote(const History *history, Buffer *out)
{
    const CodeLine line = pseudocode_current(history);
    buffer_add(out, line >= CODE_OPEN && line <= CODE_SKIP ? "for each neighbour: " : "");
    buffer_add(out, span_trim(span_of(pseudocode_text(history, line))).start);
}
