/* Moving AI scenarios: search problems on one map, each with its published answer. */
#ifndef LEVEL_FORMATS_SCENARIO_H
#define LEVEL_FORMATS_SCENARIO_H

#include "level/formats/format.h"

typedef struct {
    Line line;
    Point map_size;
    Point start;
    Point goal;
    double length;
} ScenarioProblem;

/* Owns `problems`, and borrows from the text that it was read from. */
typedef struct {
    Span map_name; /* without its folders */
    ScenarioProblem *problems;
    size_t count;
    size_t capacity;
} Scenario;

/* As a level, a scenario is its map, with the ends of its first problem marked as P and X. */
extern const Format format_scenario;

void scenario_read(const Text *text, Scenario *scenario, Report *report);

/* Reports every problem that was not written for a map of this size. */
void scenario_check_map(const Scenario *scenario, const Level *map, Report *report);

/* Where the map should be, for a scenario at `path`. The caller frees the result. */
char *scenario_map_path(const Scenario *scenario, const char *path);
void scenario_free(Scenario *scenario);

#endif
