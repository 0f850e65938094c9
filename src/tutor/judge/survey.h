/* Putting a program through the suite, and noting what it does on the whole. */
#ifndef TUTOR_JUDGE_SURVEY_H
#define TUTOR_JUDGE_SURVEY_H

#include "tutor/judge/bench.h"
#include "tutor/trial/suite.h"

/* Each is a count of trials. */
typedef struct {
    int tried;
    int passed;
    int with_path;  /* it printed places as its path, and the start was not the goal */
    int expanded;   /* it printed expansions */
    int missteps;   /* one of which A* could not have made; and of those, */
    int after_goal; /* it had taken the goal */
    int stale;      /* it was right by the G with which the better place was opened */
    int unlike_dijkstra;
    int squares; /* square grids, and how many of them it failed */
    int squares_failed;
    int failed_with_way; /* it failed, and there was a path */
    int bad_statuses;    /* it passed, but its exit status was not 0 */
    int left_children;
} Tally;

typedef struct {
    Tally tally;
    Attempt failure;    /* the most telling, and of those the smallest. The caller frees it */
    bool is_large;      /* it passed all the small trials */
    bool was_cut_short; /* it was too slow or too talkative for the largest */
    Point largest;      /* the size of the largest trial that it passed */
} Survey;

Survey survey_run(Bench *bench, Suite suite);

#endif
