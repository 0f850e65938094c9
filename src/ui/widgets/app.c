#include "ui/widgets/app.h"

#include "base/memory.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/help.h"

#include <stdio.h>

void app_init(App *app, uint64_t seed)
{
    *app = (App){.seeds = {seed}};
    profile_load(&app->profile);
}

static void close_all(App *app)
{
    while (app->depth > 0) {
        const Screen *screen = &app->screens[--app->depth];
        screen->kind->close(screen->state);
    }
}

static void interrupt_all(App *app)
{
    for (int i = 0; i < app->depth; i++) {
        if (app->screens[i].kind->interrupt != NULL) {
            app->farewell = app->screens[i].kind->interrupt(app->screens[i].state);
        }
    }
    close_all(app);
}

void app_free(App *app)
{
    close_all(app);
    free(app->screens);
    canvas_free(&app->canvas);
    profile_free(&app->profile);
    buffer_free(&app->notice);
}

static void pause_top(const App *app)
{
    if (app->depth > 0 && app_top(app)->kind->pause != NULL) {
        app_top(app)->kind->pause(app_top(app)->state);
    }
}

Screen *app_push(App *app, const ScreenKind *kind, void *state)
{
    pause_top(app);
    app->screens =
        memory_reserve(app->screens, &app->capacity, (size_t)app->depth + 1, sizeof(Screen));
    app->screens[app->depth++] = (Screen){kind, kind->bindings, state, false};
    return app_top(app);
}

void app_close(App *app, const void *state)
{
    for (int i = 0; i < app->depth; i++) {
        app->screens[i].is_closing |= app->screens[i].state == state;
    }
}

static void remove_closed(App *app)
{
    const bool uncovers = app_top(app)->is_closing;
    int kept = 0;
    for (int i = 0; i < app->depth; i++) {
        if (app->screens[i].is_closing) {
            app->screens[i].kind->close(app->screens[i].state);
        } else {
            app->screens[kept++] = app->screens[i];
        }
    }
    app->depth = kept;
    if (uncovers && kept > 0 && app_top(app)->kind->resume != NULL) {
        app_top(app)->kind->resume(app_top(app)->state, app);
    }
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

static bool fits(const App *app, const Screen *screen)
{
    return app->size.x >= screen->kind->least_size.x && app->size.y >= screen->kind->least_size.y;
}

static const Binding *find_binding(const Screen *screen, Key key)
{
    for (const Binding *binding = screen->bindings; binding->label != NULL; binding++) {
        for (size_t i = 0; i < COUNT_OF(binding->keys); i++) {
            if (binding->keys[i] == key && screen_offers(screen, binding)) {
                return binding;
            }
        }
    }
    return NULL;
}

static void press(App *app, Key key)
{
    const Screen screen = *app_top(app);
    const ScreenKind *kind = screen.kind;
    const Binding *binding = fits(app, &screen) ? find_binding(&screen, key) : NULL;
    if (binding != NULL) {
        kind->act(screen.state, app, binding->action, key);
    } else if (key == PRESS_ESCAPE || (key == 'q' && !kind->takes_text)) {
        if (kind->leave != NULL) {
            kind->leave(screen.state, app);
        } else {
            app_close(app, screen.state);
        }
    } else if (!fits(app, &screen)) {
        return;
    } else if (key == PRESS_F1 || (key == '?' && !kind->takes_text)) {
        help_open(app);
    } else if (kind->type != NULL) {
        kind->type(screen.state, app, key);
    }
}

static bool dispatch(App *app, UiEvent event)
{
    const Screen screen = *app_top(app);
    if (event.kind == UI_KEY || event.kind == UI_CLICK) {
        buffer_truncate(&app->notice, 0);
    }
    if (event.kind == UI_KEY) {
        press(app, event.key);
    } else if (event.kind == UI_TICK) {
        return app_interval(app) > 0 && screen.kind->tick(screen.state, app);
    } else if (event.kind == UI_RESIZE || event.kind == UI_RESUMED) {
        app->size = event.at;
        if (event.kind == UI_RESUMED || !fits(app, &screen)) {
            pause_top(app);
        }
    } else if (screen.kind->point != NULL && fits(app, &screen)) {
        screen.kind->point(screen.state, app, event);
    }
    return true;
}

bool app_handle(App *app, UiEvent event)
{
    if (event.kind == UI_QUIT) {
        interrupt_all(app);
    }
    if (event.kind == UI_NOTHING || app->depth == 0) {
        return false;
    }
    const bool has_changed = dispatch(app, event);
    remove_closed(app);
    if (app->profile.trouble.length == 0 || app->depth == 0) {
        return has_changed;
    }
    dialog_tell(app, "Saved files", buffer_string(&app->profile.trouble));
    buffer_truncate(&app->profile.trouble, 0);
    return true;
}

static void draw_too_small(App *app, Point needed)
{
    char text[100];
    snprintf(text, sizeof text, "Too small: this needs %dx%d, and has %dx%d.", needed.x, needed.y,
             app->size.x, app->size.y);
    const int rows = canvas_paragraph(NULL, canvas_rect(&app->canvas), INK_PLAIN, text);
    canvas_paragraph(&app->canvas, rect_centre(canvas_rect(&app->canvas), (Point){46, rows}),
                     INK_STRONG, text);
}

void app_draw(App *app)
{
    app->canvas.is_ascii = app->needs_ascii || profile_setting(&app->profile, SETTING_ASCII) != 0;
    canvas_reset(&app->canvas, app->size);
    if (!fits(app, app_top(app))) {
        draw_too_small(app, app_top(app)->kind->least_size);
        return;
    }
    int lowest = app->depth - 1;
    while (lowest > 0 && app->screens[lowest].kind->is_dialog &&
           fits(app, &app->screens[lowest - 1])) {
        lowest--;
    }
    for (int i = lowest; i < app->depth; i++) {
        app->screens[i].kind->draw(app->screens[i].state, app);
    }
}

int app_interval(const App *app)
{
    const Screen *top = app_top(app);
    return top->kind->interval != NULL && fits(app, top) ? top->kind->interval(top->state) : 0;
}

bool app_is_in_colour(const App *app)
{
    return !app->needs_monochrome && profile_setting(&app->profile, SETTING_NO_COLOUR) == 0;
}
