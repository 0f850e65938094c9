/* What a figure writes on a node. */
#ifndef TUTOR_FIGURE_WORKING_H
#define TUTOR_FIGURE_WORKING_H

#include "tutor/history.h"

typedef struct {
    Decimal main;                     /* F, or G where F is always 0 */
    char detail[2 * sizeof(Decimal)]; /* "4+2", or "G 4" where F is H; or empty */
} Working;

Working working_of(const History *history, const Record *record);

/* As long as any in the whole search, to make room by. */
Working working_widest(const History *history);

/* A sentence that says what those numbers are, and a blank. */
void working_explain(const History *history, const char *noun, bool has_detail, Buffer *out);

/* "start", "goal", both of them, or an empty string. */
const char *working_end(const Scene *scene, NodeId node);

#endif
