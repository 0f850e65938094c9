/* The inspector on any map, where anything may be changed; and the parts for wrapping it. */
#ifndef UI_INSPECTOR_INSPECTOR_H
#define UI_INSPECTOR_INSPECTOR_H

#include "level/formats/source.h"
#include "ui/inspector/draw.h"
#include "ui/inspector/keys.h"
#include "ui/inspector/settle.h"
#include "ui/inspector/words.h"

/* What every screen that wraps an inspector has in its ScreenKind. */
#define INSPECTOR_OPERATIONS                                                                       \
    .name = "the inspector", .about = inspector_about, .context = KEYS_INSPECTOR,                  \
    .typing = ASKS_NUMBER, .least_size = {64, 20}, .point = inspector_point,                       \
    .interval = inspector_interval, .tick = inspector_tick, .pause = inspector_pause

/* Takes over the scene, and copies the title and the level that it came from. */
void inspector_open(App *app, const char *title, const Level *level, Scene scene,
                    const SearchOptions *options);

/* The map alone of a source that was read without errors. Its mistakes go in its report. */
bool inspector_open_source(App *app, Source *source, const SearchOptions *options,
                           const ChosenEnds *chosen, Error *error);

#endif
