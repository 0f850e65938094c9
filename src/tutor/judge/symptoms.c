#include "tutor/judge/symptoms.h"

#include "tutor/trial/plan.h"

enum { MOST_PROBES = 8, MOST_SUSPECTS = 8 };

typedef struct {
    Cause cause;
    const char *takes; /* for each probe: c for the cheapest route, B for the bait, . for either */
} Suspect;

/* Each list ends with an empty row. */
typedef struct {
    const char *probes[MOST_PROBES + 1];
    Suspect suspects[MOST_SUSPECTS + 1];
} Chart;

static const Chart grid_chart = {
    {
        /* A toll so high that only a search which is blind to it pays. */
        "P$X/_#_/___",
        /* All costs are 1, and the shorter way starts by going further from the goal. */
        "_________/_#######_/P_#___#_X/#_#_#_#_#/#___#___#",
        /* The straight way costs 1 more, but only at its very end. */
        ("P_____________________________________6X/"
         "_######################################_/"
         "________________________________________"),
        /* 1,0 is first reached by the dearer way. */
        "____/P2#X",
        /* The bait is dearer in all, though no step of it is the dearest. */
        "$__/P#X/%%%",
        /* The bait has fewer steps, but is dearer and looks it. */
        "_________/6#######_/P_#___#_X/#_#_#_#_#/#___#___#",
    },
    {
        {CAUSE_IGNORES_COSTS, "BcB..B"},
        {CAUSE_IGNORES_G, "BBB..c"},
        {CAUSE_OVERESTIMATES, "c.B.cc"},
        {CAUSE_NEVER_IMPROVES, "cccBcc"},
        {CAUSE_G_IS_ONE_STEP, "cBB.Bc"},
        {CAUSE_G_HOLDS_H, "c.B.cB"},
    },
};

/* The first six are like those of the grids. Where H is 0, no mistake in H can matter. */
static const Chart graph_chart = {
    {
        "SA500 AG1 SB1 BC1 CG1 S2 A1 B2 C1",
        "SA1 AG1 SB1 BC1 CD1 DG1 S1 A1",
        "SG62 SA1 AG60 S61 A60",
        "SB500 SA1 AB1 BG1",
        "SA500 AG1 SB400 BC400 CG400",
        "SA1 AG45 SB10 BC10 CD10 DG10 S40 A45 B30 C20 D10",
        /* The goal itself is first reached by the dearer way. */
        "SG500 SA1 AG1",
        /* B is improved, and must then be taken before C. */
        "SB500 SA1 SC100 AB1 BG1 CG1",
    },
    {
        {CAUSE_IGNORES_COSTS, "Bc.Bc.BB"},
        {CAUSE_IGNORES_G, "BBB..c.."},
        {CAUSE_OVERESTIMATES, "c.Bccccc"},
        {CAUSE_NEVER_IMPROVES, "ccBBccBB"},
        {CAUSE_STOPS_EARLY, "ccBcccBc"},
        {CAUSE_G_IS_ONE_STEP, "c...B..."},
        {CAUSE_G_HOLDS_H, "c.BccBcc"},
        {CAUSE_STALE_ORDER, "cccccccB"},
    },
};

/* A probe must not be lost to a busy moment, so it gets longer than other runs after a failure. */
static Attempt try_plan(Bench *bench, const char *plan, bool is_graph, int turn)
{
    Trial trial = plan_build(plan, is_graph, turn);
    const int most_ms =
        max_int(bench_brisk_ms(bench), min_int(bench_left_ms(bench) / 2, bench_patient_ms(bench)));
    const Attempt attempt = bench_try(bench, &trial, most_ms);
    trial_free(&trial);
    return attempt;
}

/* As in a suspect's row, or ! for neither route. */
static char route_taken(Bench *bench, const char *plan, bool is_graph, int turn)
{
    Attempt attempt = try_plan(bench, plan, is_graph, turn);
    const Fault fault = attempt.marking.fault;
    attempt_free(&attempt);
    if (fault == FAULT_NONE || fault == FAULT_EXPANSION) {
        return 'c';
    }
    return fault == FAULT_DEAR ? 'B' : '!';
}

Cause symptoms_match(Bench *bench, bool of_graphs)
{
    const Chart *chart = of_graphs ? &graph_chart : &grid_chart;
    bool is_cleared[MOST_SUSPECTS] = {false};
    Cause cause = CAUSE_UNKNOWN;
    int left = MOST_SUSPECTS;
    for (int run = 0; left > 0 && chart->probes[run / PLAN_TURNS] != NULL; run++) {
        const int probe = run / PLAN_TURNS;
        const char route = route_taken(bench, chart->probes[probe], of_graphs, run % PLAN_TURNS);
        left = 0;
        for (int i = 0; chart->suspects[i].takes != NULL; i++) {
            const char must = chart->suspects[i].takes[probe];
            is_cleared[i] |= route == '!' || (must != '.' && must != route);
            if (!is_cleared[i]) {
                cause = chart->suspects[i].cause;
                left++;
            }
        }
    }
    return left == 1 ? cause : CAUSE_UNKNOWN;
}

static Point swapped(const Trial *trial, NodeId node)
{
    const Point point = trial_point(trial, node);
    return (Point){point.y, point.x};
}

/* Both ends are on the diagonal, so it is the same whether it swaps as it reads or as it prints. */
static bool swaps_the_maze(Bench *bench)
{
    Attempt attempt = try_plan(bench, "P____/####_/_____/_####/____X", false, 0);
    const Places *path = &attempt.answer.path;
    bool is_swapped = path->count == attempt.best.length;
    for (size_t i = 0; is_swapped && i < path->count; i++) {
        is_swapped = point_equal(path->at[i], swapped(&attempt.trial, attempt.best.nodes[i]));
    }
    attempt_free(&attempt);
    return is_swapped;
}

static bool swaps_the_ends(Bench *bench)
{
    Attempt attempt = try_plan(bench, "_P__/____/___X/____", false, 0);
    const Trial *trial = &attempt.trial;
    const Places *path = &attempt.answer.path;
    const bool is_swapped = path->count > 0 &&
                            point_equal(path->at[0], swapped(trial, trial->start)) &&
                            point_equal(path->at[path->count - 1], swapped(trial, trial->goal));
    attempt_free(&attempt);
    return is_swapped;
}

bool symptoms_show_swap(Bench *bench)
{
    return swaps_the_maze(bench) || swaps_the_ends(bench);
}
