/* What a screen is: tables of keys, and a table of operations on its own state. */
#ifndef UI_WIDGETS_SCREEN_H
#define UI_WIDGETS_SCREEN_H

#include "profile/keymap.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/event.h"

enum { MOST_KEY_TABLES = 8, MOST_BINDINGS = 64, ALWAYS = 0 };

/* What holds on a screen just now, a bit for each thing. Each screen names its own. */
typedef uint64_t Situation;

typedef struct App App;
typedef struct Binding Binding;

/* A key on its way to a screen. Borrows all that it points to. */
typedef struct {
    void *self; /* the screen's state */
    App *app;
    Key key;                /* for a binding, the usual key, whichever was really pressed */
    const Binding *binding; /* NULL for a key that has none */
} Press;

/* The keys, the footer and the help all come from these rows. One with no label ends a table. */
struct Binding {
    void (*act)(Press press);
    Situation needs; /* it applies while all these bits of the screen's `situation` are set */
    Key keys[12];    /* the usual ones; a new letter needs a row in profile/keymap.c too */
    const char *label;
    const char *hint; /* for the footer, which takes as many as fit, in order; or NULL */
    const char *help; /* {x} names the key that stands for x */
};

#define ARROW_KEYS PRESS_UP, PRESS_RIGHT, PRESS_DOWN, PRESS_LEFT

/* Only `draw` and `close` are required. */
typedef struct {
    const char *name;
    void (*about)(Buffer *out); /* for the help, below the keys */
    const Binding *keys[MOST_KEY_TABLES];
    KeyContext context;
    Point least_size;
    bool is_dialog;  /* drawn over the screen below */
    bool is_terse;   /* the footer has only what `stress` names; the help has the rest */
    bool takes_text; /* so q and ? are letters like any other */

    Situation typing; /* in these situations, the number pad gives digits and not arrows */

    /* Without this, a binding always has the label in its row. */
    const char *(*label)(const void *self, const Binding *binding);

    Situation (*situation)(const void *self);
    Situation (*stress)(const void *self); /* bindings that need any of these lead the footer */
    void (*act)(Press press);              /* stands between every binding and its function */
    bool (*type)(Press press);   /* a key with no binding; says whether it meant anything */
    void (*refuse)(Press press); /* one that did not */
    void (*paste)(void *self, App *app, UiEvent paste);
    void (*point)(void *self, App *app, UiEvent mouse);
    void (*leave)(void *self, App *app); /* q or Esc; without this the screen just closes */

    /* After each event, while in view: works out all that follows, such as layout and scrolling. */
    void (*settle)(void *self, App *app);
    void (*draw)(const void *self, const App *app, Canvas *canvas);

    int (*interval)(const void *self);       /* milliseconds between ticks, or 0 to sleep */
    bool (*tick)(void *self, App *app);      /* says whether to draw again */
    void (*pause)(void *self);               /* it was covered, suspended or made too small */
    void (*resume)(void *self, App *app);    /* the screen above it closed */
    void (*interrupt)(void *self, App *app); /* a signal is about to close it */
    void (*close)(void *self);               /* frees the state */
} ScreenKind;

/* Owns its state, and borrows the rest. */
typedef struct {
    const ScreenKind *kind;
    const Binding *own_keys; /* a table that comes before its kind's, or NULL */
    void *state;
    bool is_closing;
} Screen;

/* NULL-terminated. */
typedef struct {
    const Binding *at[MOST_BINDINGS + 1];
} Bindings;

/* Those that apply just now, in order. */
Bindings screen_bindings(const Screen *screen);

/* For building a situation. */
static inline Situation bit_if(bool holds, Situation bit)
{
    return holds ? bit : 0;
}

#endif
