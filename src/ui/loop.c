#include "ui/loop.h"

#include "base/utf8.h"
#include "ui/driver.h"
#include "ui/terminal/input.h"
#include "ui/terminal/terminal.h"

#include <stdio.h>
#include <time.h>

static int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * MILLI + now.tv_nsec / ((long)MILLI * MILLI);
}

/* `due` is when the next tick falls, or 0 while no screen wants one. */
static UiEvent next_event(int interval, int64_t *due)
{
    if (interval == 0) {
        *due = 0;
        return input_wait(WAIT_FOR_EVER);
    }
    const int64_t now = now_ms();
    if (*due == 0 || *due > now + interval) {
        *due = now + interval;
    }
    const UiEvent event = input_wait(*due > now ? (int)(*due - now) : 0);
    if (event.kind == UI_TICK) {
        /* Time that was lost stays lost: a game that hurried to catch up would be unfair. */
        *due = *due + interval > now_ms() ? *due + interval : 0;
    }
    return event;
}

bool loop_run(App *app, Error *error)
{
    input_catch_signals();
    const bool is_open = terminal_open(error);
    if (is_open) {
        input_learn_keys();
        app->needs_ascii |= !terminal_speaks_utf8();
        driver_handle(app, (UiEvent){.kind = UI_RESIZE, .at = terminal_size()});
    }
    int64_t due = 0;
    for (bool has_changed = true; is_open && app->depth > 0;) {
        if (has_changed) {
            driver_draw(app);
            terminal_show(&app->canvas, app_is_in_colour(app));
        }
        has_changed = driver_handle(app, next_event(driver_interval(app), &due));
    }
    terminal_close();
    if (app->farewell.length > 0) {
        fputs("hauntpath: ", stderr);
        utf8_print_safely(stderr, buffer_string(&app->farewell));
        fputs("\n", stderr);
    }
    app_free(app);
    input_pass_on_signal();
    return is_open;
}
