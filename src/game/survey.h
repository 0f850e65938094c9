/* What the editor shows about a level as it is drawn: its problems, and each ghost's route. */
#ifndef GAME_SURVEY_H
#define GAME_SURVEY_H

#include "level/level.h"

/* `Survey survey = {0};` is empty. Owns the report and the routes. */
typedef struct {
    Report report;
    uint8_t *routes; /* for each tile: 0, or 1 + the GhostKind of a ghost that would cross it */
} Survey;

void survey_take(Survey *survey, const Level *level);
void survey_free(Survey *survey);

#endif
