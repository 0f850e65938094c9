#include "tutor/trial/suite.h"

#include "base/random.h"
#include "tutor/trial/plan.h"

enum { RANDOM_COUNT = 24, DEAREST_TILE = 9, DEAREST_EDGE = 20 };

/* No H is above this, so breaking ties by adding a thousandth to H is still A*. */
enum { HIGHEST_H = 500 };

typedef struct {
    const char *plan;
    int turns;
} Written;

/* Those with no path come last: a program that never ends there has by then shown all else. */
static const Written grids[] = {
    {"P_X", PLAN_TURNS},
    {"P_/_X", 1},
    {"P#X/___", PLAN_TURNS},             /* round a wall, along the edge */
    {"P#X/_#_/_#_/_#_/___", PLAN_TURNS}, /* row -1 is a short cut */
    {"___#X/P#___", 2},                  /* so is running off the end of a row */
    {"P9X/___", 2},                      /* the straight way is dear */
    {"____/P2#X", PLAN_TURNS},           /* 1,0 is first reached by the dearer way */
    {"__P__/_###_/__#__/#___X", 2},      /* a dead end */
    {"_________/_#######_/P_#___#_X/#_#_#_#_#/#___#___#", 1}, /* the best way starts badly */
    {"P_____________________________________6X/" /* the least overestimate is lured on */
     "_######################################_/"
     "________________________________________",
     1},
    {"P", 1},
    {"___/_P_", 1},
    {"P_#X", 2},
    {"P__/__#/_#X", 1},
};

static const Written graphs[] = {
    {"SA1 AG1 S2 A1", PLAN_TURNS},
    {"SA2 AG2 GS1", 2},                       /* an edge that points the wrong way */
    {"SA1 SB1 BG2 AS1 S2 A2 B2", PLAN_TURNS}, /* a dead end */
    {"SG3 SA1 AG1 S2 A1", PLAN_TURNS},        /* the goal is first seen by the dearer way */
    {"SB3 SA1 AB1 BG1 S3 A2 B1", PLAN_TURNS}, /* and here B is */
    {"SA3 AG1 SB1 BC1 CG1 S2 A1 B2 C1", 2},   /* the fewest steps are dear */
    {"SB9 SA1 SC3 AB1 BG1 CG1", PLAN_TURNS},  /* B must move up the open list */
    {"SG62 SA1 AG60 S61 A60", 1},             /* the least overestimate is lured on */
    {"SA1 AS1", 1},
    {"GS1", 1},
    {"SA1 AS1 GA1", 2},
};

/* No side is above 100, which is what many a first program makes room for. */
static const Point grid_sizes[SUITE_SIZES] = {{16, 12}, {16, 24}, {32, 24}, {32, 48},
                                              {64, 48}, {64, 90}, {100, 90}};
static const int graph_sizes[SUITE_SIZES] = {20, 40, 80, 160, 300, 550, 1000};

static NodeId any_place(const Trial *trial, Random *random)
{
    return (NodeId)random_between(random, 0, (int)trial_places(trial) - 1);
}

static void choose_ends(Trial *trial, Random *random)
{
    trial->start = any_place(trial, random);
    do {
        trial->goal = any_place(trial, random);
    } while (trial->goal == trial->start);
}

static void scatter(Trial *trial, int wall_percent, int dear_percent, Random *random)
{
    for (NodeId node = 0; node < trial_places(trial); node++) {
        if (node == trial->start || node == trial->goal) {
            continue;
        }
        if (random_chance(random, wall_percent)) {
            trial->costs[node] = TRIAL_WALL;
        } else if (random_chance(random, dear_percent)) {
            trial->costs[node] =
                random_between(random, 2, random_chance(random, 50) ? 3 : DEAREST_TILE);
        }
    }
}

static Trial small_grid(int index, Random *random)
{
    const int side = 4 + index / 4;
    const int width = random_between(random, 3, side);
    Trial trial = trial_new_grid(width, index % 3 == 0 ? width : random_between(random, 2, side));
    choose_ends(&trial, random);
    scatter(&trial, 10 * (index % 4), 45, random);
    return trial;
}

/* With its goal walled in; with walls and costs; or a field that is nearly all ties. */
static Trial large_grid(Point size, int index, Random *random)
{
    static const int wall_percents[TRIALS_PER_SIZE] = {0, 22, 4};
    static const int dear_percents[TRIALS_PER_SIZE] = {50, 50, 3};
    Trial trial = trial_new_grid(size.x, size.y);
    const NodeId last = trial_places(&trial) - 1;
    const NodeId corner = trial_node(&trial, (Point){random_between(random, 0, 3), 2});
    trial.start = random_chance(random, 50) ? corner : last - corner;
    trial.goal = last - trial.start;
    const Exits round_goal = trial_exits(&trial, trial.goal);
    scatter(&trial, wall_percents[index], dear_percents[index], random);
    for (int i = 0; index == 0 && i < round_goal.count; i++) {
        trial.costs[round_goal.at[i].to] = TRIAL_WALL;
    }
    return trial;
}

/* Each place gets a share of its true cost left. */
static void choose_h(Trial *trial, Random *random)
{
    for (NodeId node = 0; node < trial_places(trial); node++) {
        trial->h[node] = HIGHEST_H;
    }
    trial_settle_h(trial);
    const int least_percent = random_between(random, 20, 90);
    for (NodeId node = 0; node < trial_places(trial); node++) {
        const Cost left = trial->h[node] < HIGHEST_H ? trial->h[node] : DEAREST_EDGE;
        trial->h[node] = left * random_between(random, least_percent, 100) / 100;
    }
    trial_settle_h(trial);
}

/* Most edges join places whose numbers are close, so that paths are long and often meet. */
static Trial random_graph(int places, bool is_cut_off, Random *random)
{
    Trial trial = trial_new_graph(places);
    choose_ends(&trial, random);
    const int reach = 3 + places / 25;
    const int dearest = random_chance(random, 50) ? 4 : DEAREST_EDGE;
    for (int from = 0; from < places; from++) {
        for (int i = random_between(random, 1, 4); i >= 0; i--) {
            const int hop = i <= 1 ? i + 1 : random_between(random, -reach, reach);
            const NodeId to = (NodeId)wrap_int(from + hop, places);
            if (!is_cut_off || to != trial.goal) {
                trial_link(&trial, (NodeId)from, to, random_between(random, 1, dearest));
            }
        }
    }
    choose_h(&trial, random);
    return trial;
}

static Random random_for(Suite suite, int number)
{
    Random mixer = {suite.seed};
    return (Random){random_next(&mixer) + (uint64_t)number};
}

static const Written *written_rows(Suite suite, size_t *count)
{
    *count = suite.of_graphs ? COUNT_OF(graphs) : COUNT_OF(grids);
    return suite.of_graphs ? graphs : grids;
}

int suite_written_count(Suite suite)
{
    size_t count = 0;
    const Written *rows = written_rows(suite, &count);
    int total = 0;
    for (size_t i = 0; i < count; i++) {
        total += rows[i].turns;
    }
    return total;
}

int suite_small_count(Suite suite)
{
    return suite_written_count(suite) + RANDOM_COUNT;
}

Trial suite_small(Suite suite, int index)
{
    size_t count = 0;
    const Written *rows = written_rows(suite, &count);
    for (size_t i = 0; i < count; i++) {
        if (index < rows[i].turns) {
            return plan_build(rows[i].plan, suite.of_graphs, index);
        }
        index -= rows[i].turns;
    }
    Random random = random_for(suite, index);
    return suite.of_graphs ? random_graph(5 + index / 2, index % 8 == 7, &random)
                           : small_grid(index, &random);
}

Trial suite_large(Suite suite, int size, int index)
{
    Random random = random_for(suite, RANDOM_COUNT + size * TRIALS_PER_SIZE + index);
    return suite.of_graphs ? random_graph(graph_sizes[size], index == 0, &random)
                           : large_grid(grid_sizes[size], index, &random);
}
