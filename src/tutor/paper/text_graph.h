/* A graph in plain text, as tables. */
#ifndef TUTOR_PAPER_TEXT_GRAPH_H
#define TUTOR_PAPER_TEXT_GRAPH_H

#include "tutor/scene.h"

#include <stdio.h>

/* A line for each place on the path, with the cost of the step to it and the total so far. */
void text_graph_path(const Scene *scene, const Path *path, FILE *stream);

/* The places by name, each with any H in use, and its edges in the order that they are tried. */
void text_graph_map(const Scene *scene, const SearchRules *rules, FILE *stream);

#endif
