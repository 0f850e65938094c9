/* The stack of screens, and what they share. It knows no terminal: events in, a canvas out. */
#ifndef UI_WIDGETS_APP_H
#define UI_WIDGETS_APP_H

#include "base/random.h"
#include "profile/profile.h"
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
    Buffer notice;        /* a word in answer to the last key; the next one clears it */
    const char *farewell; /* to print once the terminal is given back, or NULL */
};

void app_init(App *app, uint64_t seed);
void app_free(App *app);

/* Takes over the state. The result is valid until the stack next changes. */
Screen *app_push(App *app, const ScreenKind *kind, void *state);

/* Closes the screen with that state, once the event in hand has been dealt with. */
void app_close(App *app, const void *state);

void app_notify(App *app, const char *format, ...) PRINTF_LIKE(2, 3);

/* Shows an error's clause as a sentence. */
void app_notify_error(App *app, const Error *error);

/* Says whether the screen should be drawn again. */
bool app_handle(App *app, UiEvent event);
void app_draw(App *app);

/* Milliseconds between ticks, or 0 if nothing will change until the user acts. */
int app_interval(const App *app);
bool app_is_in_colour(const App *app);

static inline Screen *app_top(const App *app)
{
    return &app->screens[app->depth - 1];
}

#endif
