/*
 * The inspector steps through a search. It is not a screen by itself: a screen wraps it, as the
 * first member of its own state, so that the inspector's keys work on that screen's `self`.
 */
#ifndef UI_INSPECTOR_STATE_H
#define UI_INSPECTOR_STATE_H

#include "ui/inspector/lists.h"
#include "ui/map/bands.h"
#include "ui/roads/atlas.h"
#include "ui/widgets/app.h"

enum { SPEED_COUNT = 8, FIRST_SPEED = 2 };

/* Its situation. The bits below these are the Changes that can be made just now. */
enum {
    CAN_STEP = 1 << CHANGE_COUNT,
    CAN_POINT = CAN_STEP << 1,
    SHOWS_DIAGRAM = CAN_STEP << 2,
    CAN_SWAP_SIDES = CAN_STEP << 3,
    CAN_UNDO = CAN_STEP << 4,
    HAS_TILES = CAN_STEP << 5,
    HAS_ONE_SIDE = CAN_STEP << 6,
    IS_PREDICTING = CAN_STEP << 7,
    ASKS_PLACE = CAN_STEP << 8,
    ASKS_FATE = CAN_STEP << 9,
    ASKS_NUMBER = CAN_STEP << 10,
    CAN_ASK_AGAIN = CAN_STEP << 11,
    SHOWS_TABLE = CAN_STEP << 12,
};

/* The rest are for whatever wraps it. They are too high for an enum. */
#define WRAPPER_BIT(index) ((Situation)CAN_STEP << (13 + (index)))

typedef struct Inspector Inspector;

/* What a wrapper may do in its own way. */
typedef struct {
    void (*advance)(Inspector *inspector, int steps);
    void (*begin_quiz)(Inspector *inspector);
    void (*end_quiz)(Inspector *inspector, App *app); /* the questions have run out */
} InspectorOps;

typedef struct {
    Rect title;
    Rect body;  /* under a rule: the maps, and the lists or the scores */
    Rect rule;  /* below the body */
    Rect code;  /* empty if there is room for one line only */
    Rect inset; /* a small map of the game; empty unless a part of it is out of view */
    Rect words;
    Rect footer;
    Zoom zoom; /* never ZOOM_AUTO */

    bool is_table;  /* a graph is shown so, and not as a diagram */
    bool has_strip; /* the open list is under the graph, and not beside it */
} InspectorLayout;

/* Borrows the study, the operations, the level and the game, and owns the rest. */
struct Inspector {
    Study *study;
    const InspectorOps *ops;
    const Level *level; /* that the map came from; NULL in a lesson, where none is kept */
    const Game *game;   /* if the search is a ghost's: the game, and the moment at which it froze */
    const Moment *moment;
    unsigned allowed;  /* a bit for each Change */
    int unsteady_rows; /* at the top of its room, which the wrapper may soon want back */

    bool is_asking;     /* the wrapper is putting a question of its own, */
    NodeId subjects[2]; /* about these places, or NO_NODE */

    bool is_running;
    int speed;
    bool is_pointing; /* the cursor is in use, so the view and the words follow it */
    bool has_news;    /* a change has run the search again, and the result is yet to be told */
    NodeId dragged;   /* the start or goal that the mouse holds, or NO_NODE */
    Buffer answer;    /* the digits typed so far */

    /* The rest is worked out as it settles. */
    InspectorLayout layout;
    View views[MAX_SIDES];
    SearchLists lists;
    ListPane edges[MAX_SIDES]; /* of the place that a table is busy with */
    Atlas atlas;
    Bands bands; /* while they are shown */
    struct {
        NodeId node;
        int side;
        uint64_t searches;
        Cost cost;
        Cost *of_all; /* on a graph, where one search finds every place's; or NULL */
    } true_cost;      /* from the cursor; it takes a search, so it is kept while it holds */
};

extern const InspectorOps inspector_usual_ops;

/* Call again whenever the study has been started afresh. It keeps the speed and the views. */
void inspector_attach(Inspector *inspector, Study *study, const InspectorOps *ops);

/* Allows every change. */
Inspector inspector_new(void);
void inspector_free(Inspector *inspector);

/* These four are a screen's operations. */
Situation inspector_situation(const void *self);
int inspector_interval(const void *self);
bool inspector_tick(void *self, App *app);
void inspector_pause(void *self);

void inspector_advance(Inspector *inspector, int steps);
int inspector_steps_per_second(const Inspector *inspector);

/* One side, at the zoom in the layout. It borrows from the study. */
Picture inspector_picture(const Inspector *inspector, int side);

/* Whether the open list is in map order, so that it gives no answer away. */
bool inspector_hides_order(const Inspector *inspector);

/* The node that the search is busy with. */
NodeId inspector_focus(const History *history);

#endif
