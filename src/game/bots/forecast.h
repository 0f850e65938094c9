/* What mud would do, found by dropping it in a rehearsal and stepping off it. */
#ifndef GAME_BOTS_FORECAST_H
#define GAME_BOTS_FORECAST_H

#include "game/bots/rehearsal.h"
#include "game/plan.h"

typedef enum {
    MUD_IGNORED, /* its route would not change, nor cross the mud, in any way that matters */
    MUD_WADED,
    MUD_AVOIDED,
} MudEffect;

typedef struct {
    MudEffect effect;
    Cost cost_without; /* of the route that it would then have */
    Cost cost_with;
    NodeId from;
    Route route;
} GhostForecast;

/* `Forecast forecast = {0};` is empty. Owns the rehearsal. */
typedef struct {
    bool is_made;
    bool is_fatal; /* there is no step off it that is not caught */
    Move step;     /* that it supposes: straight on if that is safe, or else away from the ghosts */
    GhostForecast ghosts[REHEARSAL_MOST_GHOSTS];
    Rehearsal rehearsal;
} Forecast;

/* Makes none if there is no mud to drop, or the level is too large to rehearse. */
void forecast_make(Forecast *forecast, const Game *game);

/* Needed before it serves another game. */
void forecast_free(Forecast *forecast);

#endif
