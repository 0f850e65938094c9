/*
 * What moves only for the eye: rising points, the flash of a catch and the flood of a win. Nothing
 * waits for it. `Effects effects = {0};` has none. It owns the flood.
 */
#ifndef UI_PLAY_EFFECTS_H
#define UI_PLAY_EFFECTS_H

#include "search/flood.h"
#include "ui/map/picture.h"

typedef struct {
    int frames_left; /* of the one that is under way */
    int points;      /* that rise, or 0 */
    NodeId points_at;
    bool is_catch;
    Flood flood; /* empty unless it is a win */
} Effects;

/* Begins whatever the tick just played calls for, given the score before it. */
void effects_notice(Effects *effects, const Game *game, int64_t old_score);

/* Goes on by a frame. Says whether that changes the picture. */
bool effects_tick(Effects *effects);

/* Goes straight to the last frame, or to nothing at all. */
void effects_finish(Effects *effects);
void effects_clear(Effects *effects);

bool effects_are_flashing(const Effects *effects);
void effects_draw(const Effects *effects, Canvas *canvas, const View *view, const Game *game);

#endif
