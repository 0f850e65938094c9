/* What the parts of a figure share: a place to draw, a key, and the look of each role. */
#ifndef TUTOR_FIGURE_PANEL_H
#define TUTOR_FIGURE_PANEL_H

#include "tutor/figure/svg.h"
#include "tutor/history.h"

#define COLOUR_PAPER "#ffffff"
#define COLOUR_INK "#1b1f27"
#define COLOUR_FAINT "#59616e"
#define COLOUR_RULE "#c9ced6"
#define COLOUR_PARENT "#27508f"
#define COLOUR_PATH "#c2410c"

enum { MOST_KEYS = 12, SAMPLE_WIDTH = 28, SAMPLE_HEIGHT = 20 };

typedef struct {
    Buffer sample; /* drawn within SAMPLE_WIDTH and SAMPLE_HEIGHT */
    const char *meaning;
} KeyEntry;

/* A part of a figure, drawn from 0,0. `Panel panel = {0};` is empty. It owns its buffers. */
typedef struct {
    Buffer svg;
    double width;
    double height;
    KeyEntry keys[MOST_KEYS];
    int key_count;
    Buffer note; /* sentences on how to read it, each with a blank after it */
} Panel;

/* Adds an entry to the key, and returns the buffer for its sample. `meaning` is borrowed. */
Buffer *panel_add_key(Panel *panel, const char *meaning);
void panel_add_swatch(Panel *panel, const char *meaning, Paint paint);
void panel_add_stroke(Panel *panel, const char *meaning, Paint paint);
void panel_free(Panel *panel);

typedef enum { ROLE_UNSEEN, ROLE_OPEN, ROLE_CLOSED, ROLE_CURRENT, ROLE_PATH, ROLE_COUNT } Role;

/* Each has its own outline, so that they can be told apart with no colour. */
typedef struct {
    const char *name;
    Paint paint;
} RoleLook;

extern const RoleLook role_looks[ROLE_COUNT];

/* What a node is at the step where the history stands. */
Role role_of(const History *history, NodeId node);

/* Whether it stands at the end of a search that found a path. */
bool role_shows_path(const History *history);

/* Adds every role but the unseen to the key. */
void panel_add_roles(Panel *panel);

#endif
