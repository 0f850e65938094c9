/* What a screen is: a table of keys, and a table of operations on its own state. */
#ifndef UI_WIDGETS_SCREEN_H
#define UI_WIDGETS_SCREEN_H

#include "ui/widgets/canvas.h"
#include "ui/widgets/event.h"

typedef struct App App;

/* The keys, the footer and the help all come from these rows. One with no label ends the table. */
typedef struct {
    int action;
    Key keys[12];
    const char *label;
    const char *hint; /* for the footer, which takes as many as fit, in order; or NULL */
    const char *help;
} Binding;

#define ARROW_KEYS PRESS_UP, PRESS_RIGHT, PRESS_DOWN, PRESS_LEFT

/* Only `draw` and `close` are required. */
typedef struct {
    const char *name;
    const char *about; /* for the help, below the keys */
    const Binding *bindings;
    Point least_size;
    bool is_dialog;  /* drawn over the screen below */
    bool takes_text; /* so q and ? are letters like any other */

    void (*draw)(void *self, App *app);
    bool (*offers)(const void *self, int action);   /* whether a binding applies just now */
    bool (*stresses)(const void *self, int action); /* whether it leads the footer */
    void (*act)(void *self, App *app, int action, Key key);
    void (*type)(void *self, App *app, Key key); /* a key with no binding */
    void (*point)(void *self, App *app, UiEvent mouse);
    void (*leave)(void *self, App *app); /* q or Esc; without this the screen just closes */

    int (*interval)(const void *self);    /* milliseconds between ticks, or 0 to sleep */
    bool (*tick)(void *self, App *app);   /* says whether to draw again */
    void (*pause)(void *self);            /* it was covered, suspended or made too small */
    void (*resume)(void *self, App *app); /* the screen above it closed */
    const char *(*interrupt)(void *self); /* a signal ends it; returns a last word, or NULL */
    void (*close)(void *self);            /* frees the state */
} ScreenKind;

typedef struct {
    const ScreenKind *kind;
    const Binding *bindings;
    void *state;
    bool is_closing;
} Screen;

static inline bool screen_offers(const Screen *screen, const Binding *binding)
{
    return screen->kind->offers == NULL || screen->kind->offers(screen->state, binding->action);
}

#endif
