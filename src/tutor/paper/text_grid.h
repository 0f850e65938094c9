/*
 * A grid in plain ASCII. The scene is the one made from the level, which is needed for the
 * characters that its author gave to terrain.
 */
#ifndef TUTOR_PAPER_TEXT_GRID_H
#define TUTOR_PAPER_TEXT_GRID_H

#include "tutor/scene.h"

#include <stdio.h>

/* One character a tile, with the path drawn in, and then a key. The path may be empty. */
void text_grid_path(const Level *level, const Scene *scene, const Path *path, FILE *stream);

/* With axes and a key, and nothing of any search. */
void text_grid_map(const Level *level, const Scene *scene, FILE *stream);

/* The H that the search gives each tile, with axes. */
void text_grid_estimates(const Scene *scene, const SearchRules *rules, FILE *stream);

#endif
