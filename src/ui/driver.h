/* Works the stack of screens. It knows no terminal: events in, a canvas out. */
#ifndef UI_DRIVER_H
#define UI_DRIVER_H

#include "ui/widgets/app.h"

/* An app with no screen yet. Release it with app_free. */
void driver_init(App *app, uint64_t seed);

/* Says whether the screen should be drawn again. */
bool driver_handle(App *app, UiEvent event);

/* Changes nothing but the app's canvas. An event must have followed the last push. */
void driver_draw(App *app);

/* Milliseconds between ticks, or 0 if nothing will change until the user acts. */
int driver_interval(const App *app);

#endif
