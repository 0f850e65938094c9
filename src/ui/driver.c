#include "ui/driver.h"

#include "ui/widgets/dialog.h"
#include "ui/widgets/help.h"

#include <stdio.h>

static void interrupt_all(App *app)
{
    for (int i = 0; i < app->depth; i++) {
        if (app->screens[i].kind->interrupt != NULL) {
            app->screens[i].kind->interrupt(app->screens[i].state, app);
        }
    }
    app_clear(app);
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

static bool fits(const App *app, const Screen *screen)
{
    return app->size.x >= screen->kind->least_size.x && app->size.y >= screen->kind->least_size.y;
}

static const Binding *find_binding(const Screen *screen, Key key)
{
    const Bindings bindings = screen_bindings(screen);
    for (const Binding *const *binding = bindings.at; *binding != NULL; binding++) {
        for (size_t i = 0; i < COUNT_OF((*binding)->keys); i++) {
            if ((*binding)->keys[i] == key) {
                return *binding;
            }
        }
    }
    return NULL;
}

static void route_key(App *app, Key key)
{
    const Screen screen = *app_top(app);
    const ScreenKind *kind = screen.kind;
    const Binding *binding = fits(app, &screen) ? find_binding(&screen, key) : NULL;
    const Press press = {screen.state, app, key, binding};
    if (binding != NULL) {
        (kind->act != NULL ? kind->act : binding->act)(press);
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
        kind->type(press);
    }
}

static bool dispatch(App *app, UiEvent event)
{
    const Screen screen = *app_top(app);
    if (event.kind == UI_KEY || event.kind == UI_CLICK) {
        buffer_truncate(&app->notice, 0);
    }
    if (event.kind == UI_KEY) {
        route_key(app, event.key);
    } else if (event.kind == UI_TICK) {
        return driver_interval(app) > 0 && screen.kind->tick(screen.state, app);
    } else if (event.kind == UI_RESIZE || event.kind == UI_RESUMED) {
        app->size = event.at;
        if (event.kind == UI_RESUMED || !fits(app, &screen)) {
            app_pause(app);
        }
    } else if (screen.kind->point != NULL && fits(app, &screen)) {
        screen.kind->point(screen.state, app, event);
    }
    return true;
}

/* The lowest screen that shows, under the dialogs; or `depth` if there is no room for any. */
static int lowest_in_view(const App *app)
{
    int lowest = app->depth;
    while (lowest > 0 && fits(app, &app->screens[lowest - 1]) &&
           (lowest == app->depth || app->screens[lowest].kind->is_dialog)) {
        lowest--;
    }
    return lowest;
}

static void settle(App *app)
{
    for (int i = lowest_in_view(app); i < app->depth; i++) {
        if (app->screens[i].kind->settle != NULL) {
            app->screens[i].kind->settle(app->screens[i].state, app);
        }
    }
}

bool driver_handle(App *app, UiEvent event)
{
    if (event.kind == UI_QUIT) {
        interrupt_all(app);
    }
    if (event.kind == UI_NOTHING || app->depth == 0) {
        return false;
    }
    bool has_changed = dispatch(app, event);
    remove_closed(app);
    if (app->profile.trouble.length > 0 && app->depth > 0) {
        dialog_tell(app, "Saved files", buffer_string(&app->profile.trouble));
        buffer_truncate(&app->profile.trouble, 0);
        has_changed = true;
    }
    if (has_changed) {
        settle(app);
    }
    return has_changed;
}

static void draw_too_small(App *app, Point needed)
{
    char text[100];
    snprintf(text, sizeof text, "Too small: this needs %dx%d, and has %dx%d.", needed.x, needed.y,
             app->size.x, app->size.y);
    const int rows = paragraph_rows(app->size.x, text);
    canvas_paragraph(&app->canvas, rect_centre(canvas_rect(&app->canvas), (Point){46, rows}),
                     INK_STRONG, text);
}

void driver_draw(App *app)
{
    app->canvas.is_ascii = app->needs_ascii || profile_setting(&app->profile, SETTING_ASCII) != 0;
    canvas_reset(&app->canvas, app->size);
    if (!fits(app, app_top(app))) {
        draw_too_small(app, app_top(app)->kind->least_size);
    }
    for (int i = lowest_in_view(app); i < app->depth; i++) {
        app->screens[i].kind->draw(app->screens[i].state, app, &app->canvas);
    }
}

int driver_interval(const App *app)
{
    const Screen *top = app_top(app);
    return top->kind->interval != NULL && fits(app, top) ? top->kind->interval(top->state) : 0;
}
