#include "search/algorithm.h"

const Algorithm algorithm_astar = {
    .name = "astar",
    .title = "A*",
    .idea = "takes the lowest G + H",
    .uses_g = true,
    .uses_h = true,
    .pseudocode = "take the lowest F, and close it",
};

const Algorithm algorithm_dijkstra = {
    .name = "dijkstra",
    .title = "Dijkstra",
    .idea = "takes the lowest G, and makes no guess",
    .uses_g = true,
    .pseudocode = "take the lowest G, and close it",
};

static const Algorithm greedy = {
    .name = "greedy",
    .title = "Greedy",
    .idea = "takes the lowest H, whatever it has cost to get there",
    .uses_h = true,
    .never_reopens = true,
    .pseudocode = "take the lowest H, and close it",
    .f_working = "Greedy search ignores G, so F is just H",
    .doubt = "greedy search ignores G",
};

static const Algorithm breadth_first = {
    .name = "bfs",
    .title = "Breadth-first",
    .idea = "takes the oldest, so G counts steps",
    .uses_g = true,
    .counts_steps = true,
    .ties = &ties_oldest,
    .pseudocode = "take the lowest G, and close it",
    .doubt = "breadth-first ignores costs",
};

/* With neither G nor H, every F is 0. So all open nodes tie, and the tie rule is all there is. */
static const Algorithm depth_first = {
    .name = "dfs",
    .title = "Depth-first",
    .idea = "takes the newest, whatever it costs, so every F is 0",
    .never_reopens = true,
    .ties = &ties_newest,
    .pseudocode = "take the newest, and close it",
    .reason = "it is the newest on the open list",
    .f_working = "Depth-first goes by neither G nor H, so F is the same everywhere",
    .doubt = "depth-first ignores costs",
};

const Algorithm *const algorithms[] = {&algorithm_astar, &algorithm_dijkstra, &greedy,
                                       &breadth_first,   &depth_first,        NULL};

Names algorithm_names(void)
{
    Names names = {{NULL}};
    for (size_t i = 0; algorithms[i] != NULL; i++) {
        names_add(&names, algorithms[i]->name);
    }
    return names;
}

char algorithm_letter(const Algorithm *algorithm)
{
    if (algorithm->uses_g == algorithm->uses_h) {
        return 'F';
    }
    return algorithm->uses_g ? 'G' : 'H';
}
