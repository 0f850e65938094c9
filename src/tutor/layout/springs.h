/* Spreads out a sketch whose points are all connected. */
#ifndef TUTOR_LAYOUT_SPRINGS_H
#define TUTOR_LAYOUT_SPRINGS_H

#include "tutor/layout/sketch.h"

/* Makes each line about `step` long, and crosses as few as it can. */
void springs_spread(Sketch *sketch, int step);

#endif
