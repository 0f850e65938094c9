/* What a program did, in sentences. Each appends to `out`, and quotes nothing that it printed. */
#ifndef TUTOR_JUDGE_WORDING_H
#define TUTOR_JUDGE_WORDING_H

#include "tutor/judge/judge.h"

/* A name for scripts, such as "endless-output"; NULL for FAULT_NONE. */
const char *wording_fault_name(Fault fault);

/* The verdict in one sentence, be it a pass or a failure. */
void wording_headline(const Judgement *judgement, Buffer *out);

/* The first expansion that A* could not have made, and why; or nothing. */
void wording_misstep(const Attempt *attempt, Buffer *out);

/* "a 4 x 2 grid", or "a graph of 3 places". */
void wording_size(bool is_graph, Point size, Buffer *out);

#endif
