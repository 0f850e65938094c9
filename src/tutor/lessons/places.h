/* The places that a lesson can name, such as `next` and `it`, and the measures that take one. */
#ifndef TUTOR_LESSONS_PLACES_H
#define TUTOR_LESSONS_PLACES_H

#include "tutor/lessons/value.h"

/* Those that every page has. A question adds the ones that it marks. */
Names place_names(void);
bool place_is_named(Subject it, Span name);

/* Whether it is a value that `fate@` can have. */
bool place_fate_named(Span word);

/* A named place, a tile or a town, perhaps after `parent@`. It may come to NO_NODE. */
bool place_find(Subject it, Span name, NodeId *node, Error *error);

/* A term with an @ in it, such as `g@2,3`. */
bool place_measure(Subject it, Span term, Value *value, Error *error);

#endif
