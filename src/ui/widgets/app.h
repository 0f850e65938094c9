/* The stack of screens, and what they share. ui/driver.h works it. */
#ifndef UI_WIDGETS_APP_H
#define UI_WIDGETS_APP_H

#include "base/random.h"
#include "level/builtin.h"
#include "profile/progress.h"
#include "ui/widgets/screen.h"

/* Owns its screens and all the rest. */
struct App {
    Screen *screens;
    int depth;
    size_t capacity;
    Point size;
    Canvas canvas;
    Profile profile;
    Random seeds;
    bool needs_ascii; /* whatever the settings say */
    bool needs_monochrome;
    Buffer notice;   /* a word in answer to the last key; the next one clears it */
    Buffer farewell; /* to print once the terminal is given back */

    /* A game opens lessons, so a lesson cannot include it, and goes back by this. */
    void (*open_puzzle)(App *app, const Builtin *puzzle);
};

/* Only for driver_init, which does the rest. */
void app_init(App *app, uint64_t seed);
void app_free(App *app);

/* Takes over the state. The result is valid until the stack next changes. */
Screen *app_push(App *app, const ScreenKind *kind, void *state);

/* Closes the screen with that state, once the event in hand has been dealt with. */
void app_close(App *app, const void *state);

/* The same for a binding. */
void app_close_pressed(Press press);

void app_notify(App *app, const char *format, ...) PRINTF_LIKE(2, 3);

/* Shows an error's clause as a sentence. */
void app_notify_error(App *app, const Error *error);

/* Has the top screen stop its clock. */
void app_pause(const App *app);

/* Closes every screen at once. */
void app_clear(App *app);
bool app_is_in_colour(const App *app);
bool app_is_in_ascii(const App *app);

static inline Screen *app_top(const App *app)
{
    return &app->screens[app->depth - 1];
}

#endif
