#include "ui/widgets/app.h"

#include "base/memory.h"

void app_init(App *app, uint64_t seed)
{
    *app = (App){.seeds = {seed}};
    profile_load(&app->profile);
}

void app_clear(App *app)
{
    while (app->depth > 0) {
        const Screen *screen = &app->screens[--app->depth];
        screen->kind->close(screen->state);
    }
}

void app_free(App *app)
{
    app_clear(app);
    free(app->screens);
    canvas_free(&app->canvas);
    profile_free(&app->profile);
    buffer_free(&app->notice);
    buffer_free(&app->farewell);
}

void app_pause(const App *app)
{
    if (app->depth > 0 && app_top(app)->kind->pause != NULL) {
        app_top(app)->kind->pause(app_top(app)->state);
    }
}

Screen *app_push(App *app, const ScreenKind *kind, void *state)
{
    app_pause(app);
    app->screens =
        memory_reserve(app->screens, &app->capacity, (size_t)app->depth + 1, sizeof(Screen));
    app->screens[app->depth++] = (Screen){kind, NULL, state, false};
    return app_top(app);
}

void app_close(App *app, const void *state)
{
    for (int i = 0; i < app->depth; i++) {
        app->screens[i].is_closing |= app->screens[i].state == state;
    }
}

void app_close_pressed(Press press)
{
    app_close(press.app, press.self);
}

void app_notify(App *app, const char *format, ...)
{
    Error text;
    va_list arguments;
    va_start(arguments, format);
    error_set_list(&text, format, arguments);
    va_end(arguments);
    buffer_truncate(&app->notice, 0);
    buffer_add(&app->notice, text.message);
}

void app_notify_error(App *app, const Error *error)
{
    app_notify(app, "%s", error_as_sentence(error).message);
}

bool app_is_in_colour(const App *app)
{
    return !app->needs_monochrome && profile_setting(&app->profile, SETTING_NO_COLOUR) == 0;
}

bool app_is_in_ascii(const App *app)
{
    return app->needs_ascii || profile_setting(&app->profile, SETTING_ASCII) != 0;
}
