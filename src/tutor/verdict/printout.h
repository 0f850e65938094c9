/* What a program printed about a trial, read a line at a time. A Printout owns its lists. */
#ifndef TUTOR_VERDICT_PRINTOUT_H
#define TUTOR_VERDICT_PRINTOUT_H

#include "base/span.h"
#include "tutor/trial/trial.h"

/* Places as they were printed, so they may be off the map. In a graph, y is 0. */
typedef struct {
    Point *at;
    size_t count;
    size_t capacity;
} Places;

typedef struct {
    bool has_path_line;
    Places path;      /* from the last such line; empty for `path none` */
    Places expanded;  /* each place once, as far as the first that is off the map */
    bool *is_listed;  /* for each place of the trial: whether it is in `expanded` */
    Buffer near_miss; /* how the last line began that had "path" in front, but not the form */
} Printout;

Printout printout_new(const Trial *trial);

/* The line may hold any bytes. One that is not exactly of either form is ignored. */
void printout_read_line(Printout *printout, const Trial *trial, Span line);
void printout_free(Printout *printout);

#endif
