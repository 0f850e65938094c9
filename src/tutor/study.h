/*
 * All that the inspector works on: a scene that can be changed, one search of it or two in
 * lockstep, and the learner's place in them. A Study owns everything that it holds.
 */
#ifndef TUTOR_STUDY_H
#define TUTOR_STUDY_H

#include "tutor/quiz.h"

typedef enum { ZOOM_LARGE, ZOOM_MEDIUM, ZOOM_SMALL, ZOOM_AUTO } Zoom;
typedef enum { SHOW_F, SHOW_G, SHOW_H, SHOW_BANDS, SHOW_COUNT } ShownValue;

/* What a learner can change. A lesson page allows only some. */
typedef enum {
    CHANGE_ALGORITHM,
    CHANGE_HEURISTIC,
    CHANGE_WEIGHT,
    CHANGE_TIES,
    CHANGE_MOVES,
    CHANGE_REOPEN,
    CHANGE_CUT_CORNERS,
    CHANGE_WALLS,
    CHANGE_TERRAIN,
    CHANGE_START,
    CHANGE_GOAL,
    CHANGE_VERSUS,
    CHANGE_PREDICT,
    CHANGE_GRAPH,
    CHANGE_LANDMARKS,
    CHANGE_COUNT
} Change;

enum { ALL_CHANGES = (1 << CHANGE_COUNT) - 1, MAX_SIDES = 2 };

/* NULL-terminated, in the order of the enum. */
extern const char *const change_names[];

typedef struct {
    Scene scene;
    SearchOptions options[MAX_SIDES]; /* as chosen, with their defaults not filled in */
    const Fault *faults[MAX_SIDES];   /* NULL for a search that makes no mistake */
    History histories[MAX_SIDES];
    int sides;
    int focus;         /* the side whose options are changed */
    uint64_t searches; /* it rises whenever they are run again */

    Scene original; /* these are what study_reset goes back to */
    SearchOptions original_options[MAX_SIDES];
    const Fault *original_faults[MAX_SIDES];
    int original_sides;
    SearchRules original_rules[MAX_SIDES];

    unsigned hidden;                /* a bit for each Hideable */
    unsigned offered[CHANGE_COUNT]; /* for an option: a bit for each of its choices; 0 for all */
    int most_landmarks;             /* to place one more takes up the oldest */

    Scene undone; /* its grid is empty if there is none */

    NodeId cursor;
    Zoom zoom;
    ShownValue shown;
    Quiz quiz;
} Study;

/* Takes over the scene. */
void study_init(Study *study, Scene scene, const SearchOptions *options);
void study_free(Study *study);

/* Makes the scene and options as they stand the ones to go back to. */
void study_keep(Study *study);
bool study_is_changed(const Study *study);
bool study_map_is_changed(const Study *study);

/* Goes back to them, and holds on to a changed map, which study_redo can bring back. */
void study_reset(Study *study);
bool study_redo(Study *study);

int study_step(const Study *study);
int study_last_step(const Study *study);
void study_seek(Study *study, int step);

/* Moves on (1) or back (-1) by an expansion, or by a single event. False at an end. */
bool study_move(Study *study, int direction);
bool study_move_finely(Study *study, int direction);

/* Each change runs the search again, and keeps the step, or stays at the end if it was there. */
void study_set_options(Study *study, int side, const SearchOptions *options);
void study_set_fault(Study *study, int side, const Fault *fault);
void study_set_sides(Study *study, int sides);
bool study_set_tile(Study *study, NodeId node, int cost, Error *error);

/* Places a landmark or takes it up. The side in focus goes by them for as long as any is left. */
bool study_toggle_landmark(Study *study, NodeId node, Error *error);

/* Whether a side's search has all the landmarks and corners that its options ask for. */
bool study_is_prepared(const Study *study, int side, Error *error);

/* Of several goals, the one that moves is `goal`; or for study_set_end, the nearest. */
bool study_move_end(Study *study, Change which, NodeId goal, NodeId node, Error *error);
bool study_set_end(Study *study, Change which, NodeId node, Error *error);

/* Moves a search option on to its next value. Fails, saying why, if it would have no effect. */
bool study_cycle(Study *study, Change change, Error *error);

/*
 * Names, parted by commas, the only algorithms, heuristics or tie rules that study_cycle is to go
 * through. It goes through all of a kind of which none is named, except for landmarks.
 */
bool study_offer(Study *study, Span names, Error *error);

/* Offers every other heuristic. They would make light of a task that was set without them. */
void study_withhold_landmarks(Study *study);

/* Sets all the bits of `hidden` afresh. */
void study_hide(Study *study, unsigned hidden);

/* A faulty search cannot be predicted. */
static inline bool study_can_predict(const Study *study)
{
    return study->faults[0] == NULL;
}

/* Begins predict mode if it can, from step 0 if the search is over. */
void study_predict(Study *study, unsigned topics);

/*
 * If the start and the goal have not moved, it is `base` with the changed tiles. Otherwise, or if
 * `base` is NULL, it is a plain map to search. The study must be of a grid. The caller frees it.
 */
Level study_as_level(const Study *study, const Level *base);

#endif
