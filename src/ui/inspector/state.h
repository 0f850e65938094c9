/* What the inspector's own files share: each is named for its part. */
#ifndef UI_INSPECTOR_STATE_H
#define UI_INSPECTOR_STATE_H

#include "tutor/lessons/tutorial.h"
#include "ui/inspector/inspector.h"
#include "ui/inspector/lists.h"

enum { SPEED_COUNT = 8, FIRST_SPEED = 2, LONGEST_ANSWER = 15 };

typedef struct {
    Study *study; /* `own_study`, or the tutorial's */
    Study own_study;
    Buffer title;

    bool is_lesson;
    Source source;
    Lesson lesson;
    Tutorial tutorial;
    bool pages_done[MAX_PAGES];

    const Game *game; /* NULL unless this is a frozen game */
    const Moment *moment;
    int ghost;

    bool is_running;
    int speed;
    bool is_pointing; /* the cursor is in use, so the view and the words follow it */
    Cost cursor_true_cost;

    Buffer answer; /* the digits typed so far */

    Zoom drawn_zoom; /* these three are set by drawing */
    Rect map_areas[MAX_SIDES];
    View views[MAX_SIDES];
    SearchLists lists;
} Inspector;

extern const Binding inspector_bindings[];

bool inspector_offers(const void *self, int action);
bool inspector_stresses(const void *self, int action);
void inspector_act(void *self, App *app, int action, Key key);
void inspector_type(void *self, App *app, Key key);
void inspector_point(void *self, App *app, UiEvent mouse);
void inspector_draw(void *self, App *app);

/* Moves forward, but halts where a lesson's task is done, so that its words match the map. */
void inspector_advance(Inspector *inspector, int steps);

/* Brings the screen into line after the study has changed. */
void inspector_settle(Inspector *inspector);

/* Call when a page has been opened or solved. */
void inspector_begin_page(Inspector *inspector);
void inspector_turn_page(Inspector *inspector, App *app, int direction);
void inspector_next_ghost(Inspector *inspector);

int inspector_steps_per_second(const Inspector *inspector);

/* The node that the search is busy with. */
NodeId inspector_focus(const History *history);

#endif
