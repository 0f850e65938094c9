/*
 * How a search ended, without the steps that led there: many times cheaper than its History.
 * `Ending ending = {0};` is empty. It owns all that it holds, and must not be moved once it is run.
 */
#ifndef TUTOR_ENDING_H
#define TUTOR_ENDING_H

#include "tutor/scene.h"

typedef struct {
    Scene scene;
    GridWorld world;
    Search search;
} Ending;

/* Takes over the scene, and uses the memory of the last search again. */
void ending_run(Ending *ending, Scene scene, const SearchRules *rules);
void ending_free(Ending *ending);

#endif
