/* A trial as text. Each function that takes a buffer appends to it. */
#ifndef TUTOR_TRIAL_WRITE_H
#define TUTOR_TRIAL_WRITE_H

#include "tutor/trial/trial.h"

/* How a level that the judge wrote begins. */
#define TRIAL_LEVEL_MARK "; Written by hauntpath judge.\n"

typedef struct {
    char text[32];
} PlaceText;

/* "3,1" on a grid, and "3" in a graph. The point may be off the map. */
PlaceText trial_name_point(const Trial *trial, Point point);
PlaceText trial_name(const Trial *trial, NodeId node);

/* P, X, # or the tile's cost, which must be below 10. */
char trial_glyph(const Trial *trial, NodeId node);

/* What a learner's program reads. */
void trial_write_input(const Trial *trial, Buffer *out);

/* What `learn` opens. A grid cannot mark a goal that is its start, so that needs --to. */
void trial_write_level(const Trial *trial, Buffer *out);
bool trial_level_lacks_goal(const Trial *trial);

#endif
