/* A* in a few lines, and which of them a search has just run. */
#ifndef TUTOR_PSEUDOCODE_H
#define TUTOR_PSEUDOCODE_H

#include "tutor/history.h"

/* From top to bottom. */
typedef enum {
    CODE_START,
    CODE_REPEAT,
    CODE_EMPTY,
    CODE_TAKE,
    CODE_GOAL,
    CODE_NEIGHBOURS,
    CODE_OPEN,
    CODE_IMPROVE,
    CODE_REOPEN,
    CODE_SKIP,
    CODE_TRACE,
    CODE_LINE_COUNT
} CodeLine;

/* The line as that search has it, and how deep it is indented: 0, 1 or 2. */
const char *pseudocode_text(const History *history, CodeLine line);
int pseudocode_depth(CodeLine line);

CodeLine pseudocode_current(const History *history);

/* Whether the line has dealt with any event of the current step. */
bool pseudocode_ran(const History *history, CodeLine line);

/* The current line, made to stand alone. */
void pseudocode_quote(const History *history, Buffer *out);

#endif
