/*
 * How badly a chart's plots stand, judged quickly by imagining each link as a straight line or an
 * L. A Strain borrows the chart, and owns the rest.
 */
#ifndef TUTOR_LAYOUT_STRAIN_H
#define TUTOR_LAYOUT_STRAIN_H

#include "tutor/layout/chart.h"

/* All the links between two plots. */
typedef struct {
    const Plot *ends[2];
    int cost_width;
    int least_across; /* the cells that they need, to run level */
    int least_down;
    int easy_down;
    bool leaves_sideways; /* as an L, from the first end */
} Tie;

typedef struct {
    Tie **at;
    int count;
} Ties;

typedef struct {
    const Chart *chart;
    struct Crowd *crowds; /* for each cell */
    Tie *ties;
    Tie **by_plot;  /* each plot's ties in turn */
    int *first_tie; /* for each plot, and one more */
} Strain;

/* With every plot added. */
Strain strain_new(const Chart *chart);
void strain_free(Strain *strain);

Ties strain_ties_of(const Strain *strain, int town);

/* A plot and its ties may change only while it is lifted. Adding it says how much it adds. */
void strain_lift(Strain *strain, int town);
int strain_add(Strain *strain, int town);

#endif
