#include "ui/driver.h"

#include "base/ascii.h"
#include "base/utf8.h"
#include "ui/play/play.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/help.h"

#include <stdio.h>
#include <string.h>

void driver_init(App *app, uint64_t seed)
{
    app_init(app, seed);
    app->open_puzzle = play_open_puzzle;
}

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

/* False if the key means nothing to the screen. */
static bool try_key(App *app, Key key)
{
    const Screen screen = *app_top(app);
    const ScreenKind *kind = screen.kind;
    const Key meaning = keymap_meaning(&app->profile.keymap, kind->context, key);
    const Binding *binding =
        fits(app, &screen) && meaning != 0 ? find_binding(&screen, meaning) : NULL;
    if (binding != NULL) {
        (kind->act != NULL ? kind->act
                           : binding->act)((Press){screen.state, app, meaning, binding});
    } else if (meaning == PRESS_ESCAPE || (meaning == 'q' && !kind->takes_text)) {
        if (kind->leave != NULL) {
            kind->leave(screen.state, app);
        } else {
            app_close(app, screen.state);
        }
    } else if (!fits(app, &screen)) {
        return false;
    } else if (meaning == PRESS_F1 || (meaning == '?' && !kind->takes_text)) {
        help_open(app);
    } else {
        return kind->type != NULL && kind->type((Press){screen.state, app, key, NULL});
    }
    return true;
}

/* What is printed under the digits and the dot of a number pad; 0 for its 0 and its 5. */
static Key keypad_motion(Key key)
{
    static const Key motions[] = {0, PRESS_END,   PRESS_DOWN, PRESS_PAGE_DOWN, PRESS_LEFT,
                                  0, PRESS_RIGHT, PRESS_HOME, PRESS_UP,        PRESS_PAGE_UP};
    return key == '.' ? PRESS_BACKSPACE : motions[key - '0'];
}

/* With Num Lock on, the pad sends plain digits. In a game or a list they have no other use. */
static bool is_spare_digit(const Keymap *keymap, const ScreenKind *kind, Key key)
{
    return ascii_is_digit(key) && !kind->takes_text &&
           strchr(key_groups[kind->context].reserved, (int)key) == NULL &&
           keymap_meaning(keymap, kind->context, key) == key;
}

static void route_key(App *app, UiEvent event)
{
    const Screen screen = *app_top(app);
    const ScreenKind *kind = screen.kind;
    const Keymap *keymap = &app->profile.keymap;
    const bool is_typing = kind->typing != 0 && (kind->situation(screen.state) & kind->typing) != 0;
    const bool moves = event.is_keypad ? !is_typing : is_spare_digit(keymap, kind, event.key);
    Key key = moves ? keypad_motion(event.key) : event.key;
    if (!kind->takes_text || kind->type == NULL) {
        key = keymap_latin(keymap, key);
    }
    /* With Caps Lock on, a capital that means nothing else is its small letter. */
    const Key small = utf8_lower(key);
    if (key == 0 || try_key(app, key) || (small != key && try_key(app, small))) {
        return;
    }
    if (kind->refuse != NULL && fits(app, &screen)) {
        kind->refuse((Press){screen.state, app, key, NULL});
    }
}

/* Pasted text is never taken as keys. */
static void route_paste(App *app, UiEvent paste)
{
    const Screen *screen = app_top(app);
    if (screen->kind->paste != NULL && fits(app, screen)) {
        screen->kind->paste(screen->state, app, paste);
    } else if (!screen->kind->is_dialog) {
        app_notify(app, "Pasted text is not used here.");
    }
}

static bool dispatch(App *app, UiEvent event)
{
    const Screen screen = *app_top(app);
    if (event.kind == UI_KEY || event.kind == UI_PASTE || event.kind == UI_CLICK) {
        buffer_truncate(&app->notice, 0);
    }
    if (event.kind == UI_KEY) {
        route_key(app, event);
    } else if (event.kind == UI_PASTE) {
        route_paste(app, event);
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
    app->canvas.is_ascii = app_is_in_ascii(app);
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
