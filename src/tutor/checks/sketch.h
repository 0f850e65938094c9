/* Small maps and graphs, drawn at random from a recipe such as `grid=7x5 walls=20`. */
#ifndef TUTOR_CHECKS_SKETCH_H
#define TUTOR_CHECKS_SKETCH_H

#include "base/random.h"
#include "tutor/scene.h"

/* On success the caller frees the scene. A grid may have no path; a graph always has one. */
bool sketch_scene(Span recipe, Random *random, Scene *scene, Error *error);

#endif
