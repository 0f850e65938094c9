#include "ui/loop.h"

#include "base/utf8.h"
#include "ui/driver.h"
#include "ui/terminal/input.h"
#include "ui/terminal/signals.h"
#include "ui/terminal/terminal.h"

#include <stdio.h>

/* `due` is when the next tick falls, or 0 while no screen wants one. */
static UiEvent next_event(Keyboard *keyboard, int interval, int64_t *due)
{
    if (interval == 0) {
        *due = 0;
        return input_wait(keyboard, WAIT_FOR_EVER);
    }
    const int64_t now = input_clock();
    if (*due == 0 || *due > now + interval) {
        *due = now + interval;
    }
    const UiEvent event = input_wait(keyboard, *due > now ? (int)(*due - now) : 0);
    if (event.kind == UI_TICK) {
        /* Time that was lost stays lost: a game that hurried to catch up would be unfair. */
        *due = *due + interval > input_clock() ? *due + interval : 0;
    }
    return event;
}

static void run(App *app)
{
    Keyboard keyboard;
    input_init(&keyboard);

    driver_handle(app, (UiEvent){.kind = UI_RESIZE, .at = terminal_size()});
    int64_t due = 0;
    for (bool has_changed = true; app->depth > 0;) {
        if (has_changed) {
            driver_draw(app);
            terminal_show(&app->canvas, app_is_in_colour(app));
        }
        has_changed = driver_handle(app, next_event(&keyboard, driver_interval(app), &due));
    }
    input_free(&keyboard);
}

static void print_last_words(const Buffer *words)
{
    if (words->length > 0) {
        fputs("hauntpath: ", stderr);
        utf8_print_safely(stderr, buffer_string(words));
        fputs("\n", stderr);
    }
}

bool loop_run(App *app, Error *error)
{
    signals_catch();
    const bool is_open = terminal_open(error);
    if (is_open) {
        run(app);
    }
    terminal_close();
    print_last_words(&app->profile.trouble);
    print_last_words(&app->farewell);
    app_free(app);
    signals_pass_on();
    return is_open;
}
