/*
 * A search, recorded once and then played forward and back. Each event links to the one before it
 * on the same node, so undoing is as cheap as doing, and memory is linear in the events.
 *
 * Step 0 opens the start, each later step is one expansion, and after the last come steps that
 * trace the path back, one parent each. A History owns all that it points to.
 */
#ifndef TUTOR_HISTORY_H
#define TUTOR_HISTORY_H

#include "tutor/faulty/fault.h"
#include "tutor/faulty/umpire.h"
#include "tutor/scene.h"

/* Recording stops here, at about 240 MB: enough for all of a 512x512 map with 8 moves. */
enum { HISTORY_LIMIT = 6000000 };

#define LAST_STEP INT32_MAX

/* What a lesson may leave out of the screen and the sentences, until it has been taught. */
typedef enum { HIDE_TIES, HIDE_GUARANTEE, HIDE_CODE, HIDE_H, HIDE_F, HIDE_SETTINGS } Hideable;

/* NULL-terminated, in the order of the enum. */
extern const char *const hideable_names[];

/* A node's numbers just after an event. */
typedef struct {
    Cost g;
    Cost h;
    Cost offered_g;
    NodeId node;
    NodeId parent;
    uint32_t previous; /* the position of the node's event before this one, or 0 */
    unsigned step : 28;
    unsigned kind : 3; /* an EventKind */
    unsigned is_closed : 1;
} Record;

typedef struct {
    uint32_t latest;    /* the position of its latest event so far, or 0 */
    uint32_t open_slot; /* its index in `open`, while it is there */
    uint32_t name_rank; /* kept only if ties go by name */
    uint32_t from_goal; /* 1 for the goal, 2 for its parent, and so on; 0 off the path */
} NodeState;

typedef struct {
    SearchRules rules;  /* as they were run, which may lack what could not be prepared */
    Prepared *prepared; /* what they point at, or NULL */
    Cost unit;          /* see Graph */
    const char *doubt;  /* why the path may not be a cheapest one, or NULL */
    const Fault *fault; /* the mistake that it was run with, or NULL */
    WrongStep wrong;    /* its first wrong step, if it has a fault and that ever shows */
    unsigned hidden;    /* a bit for each Hideable; whoever shows the history may set them */

    SearchStatus status; /* SEARCH_RUNNING if the recording was cut short */
    uint64_t expanded;
    uint64_t reopened;
    Path path;     /* from parent to parent; empty unless found */
    Path walk;     /* the same, with any tiles that the corner graph passes over */
    Cost shortest; /* the least that a path could cost, or NO_COST */
    Cost highest_g;
    Cost highest_h;
    Cost highest_f;
    Point top_left; /* of the tiles that the whole search sees */
    Point bottom_right;
    Record *records;
    size_t count;
    size_t capacity;

    size_t position; /* how many events have been played, and then how many parents followed */
    NodeState *nodes;
    NodeId *open; /* in no order */
    size_t open_count;
    size_t open_capacity;
    size_t tally[EVENT_EXHAUSTED + 1]; /* the events played, by kind */
} History;

/* A line of the open or the closed list. */
typedef struct {
    const Record *record;
    Rank rank;
} Entry;

/* `Listing listing = {0};` is empty. Owns `entries`, which borrow from the history. */
typedef struct {
    Entry *entries;
    size_t count;
    size_t capacity;
    size_t wanted; /* if set, open nodes with a higher F than so many others may be left out */
} Listing;

/* Runs the scene's search, and stands at step 0. */
void history_record(History *history, const Scene *scene, const SearchRules *rules);
void history_free(History *history);

/* The same, for a search that makes a mistake; or none, if `fault` is NULL. */
void history_record_faulty(History *history, const Scene *scene, const SearchRules *asked,
                           const Fault *fault);

/*
 * H and F stay wherever the search needs them. A faulty search never shows the pseudocode, a
 * guarantee or a tie rule, since it may not keep to them.
 */
bool history_hides(const History *history, Hideable what);

/* Both stop at the ends. */
void history_seek(History *history, size_t position);
void history_seek_step(History *history, int step);

int history_step(const History *history);
int history_last_step(const History *history);

/* Whether all the events of the current step have been played. */
bool history_step_is_complete(const History *history);

/* Whether the search has ended; the path may still be waiting to be traced. */
bool history_is_finished(const History *history);

/* How many parents have been followed back from the goal. */
size_t history_traced(const History *history);
bool history_is_traced(const History *history, NodeId node);

/* The event played last, the first of its step, and the next to be played or NULL. */
const Record *history_last(const History *history);
const Record *history_step_start(const History *history);
const Record *history_next(const History *history);

/* The node being expanded, or NO_NODE. */
NodeId history_current(const History *history);

/* A node's latest event so far, and the one before an event. NULL if there is none. */
const Record *history_latest(const History *history, NodeId node);
const Record *history_previous(const History *history, const Record *record);

/* The event that gave a node the G and the parent that it has in `record`. */
const Record *history_arrival(const History *history, const Record *record);

/* On a graph: the end of an edge that has its parent by way of that edge, or NO_NODE. */
NodeId history_child_by(const History *history, const Scene *scene, Road road, bool is_one_way);

/* A cost as people write it. */
Decimal history_cost(const History *history, Cost cost);

Cost history_f(const History *history, const Record *record);
size_t history_closed_count(const History *history);

/* The open list in the order that it would be taken: as it is, or as this step found it. */
void history_list_open(const History *history, Listing *listing);
void history_list_candidates(const History *history, Listing *listing);

/* Up to `limit` closed nodes, the latest first. */
void history_list_closed(const History *history, size_t limit, Listing *listing);
void listing_free(Listing *listing);

#endif
