/* A lesson's `town NAME: ...` and `road FROM TO: ...` lines. `label` is what follows the key. */
#ifndef TUTOR_LESSONS_ROAD_LINES_H
#define TUTOR_LESSONS_ROAD_LINES_H

#include "tutor/scene.h"

bool road_lines_read_town(Scene *scene, Span label, Span value, Error *error);
bool road_lines_read_road(Scene *scene, Span label, Span value, Error *error);

#endif
