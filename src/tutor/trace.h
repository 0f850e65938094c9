/* A search written out step by step, for paper, screen readers and programs. */
#ifndef TUTOR_TRACE_H
#define TUTOR_TRACE_H

#include "tutor/scene.h"

/* Both return how the search ended. The table stops, at SEARCH_RUNNING, where a History does. */
SearchStatus trace_table(const Scene *scene, const SearchRules *rules, FILE *stream);
SearchStatus trace_jsonl(const Scene *scene, const SearchRules *rules, FILE *stream);

/* A node in JSON: [2,3] or "Ash" or null. */
void trace_json_place(const Scene *scene, NodeId node, FILE *stream);

#endif
