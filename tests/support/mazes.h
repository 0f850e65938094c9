/* Random search problems, and a plain Dijkstra that shares no code with the real search. */
#ifndef SUPPORT_MAZES_H
#define SUPPORT_MAZES_H

#include "base/random.h"
#include "tutor/scene.h"

/* From 1x1 up, with walls, and sometimes terrain or wrapping. The caller frees it. */
Scene random_scene(Random *random, int longest_side);

/* With no terrain and no wrapping: scattered walls, or blocks that leave long views. */
Scene random_flat_scene(Random *random, int longest_side);

/* Any mixture of every option. */
SearchOptions random_options(Random *random);

/* What one step costs under those options, or NO_COST if it is not a legal step. */
Cost plain_step_cost(const Grid *grid, const SearchOptions *options, NodeId from, NodeId to);

Cost plain_dijkstra(const Grid *grid, const SearchOptions *options, NodeId start, NodeId goal);

/* It goes from the start to a goal by legal steps, and costs what they add up to. */
void assert_legal_path(const Scene *scene, const SearchOptions *options, const Path *path);

/* The scene of a level, and options from text like "moves=8 weight=2". */
Scene scene_of(const char *level);
SearchOptions options_of(const char *settings);
SearchRules rules_of(const char *settings);

#endif
