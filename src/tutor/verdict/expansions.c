#include "tutor/verdict/expansions.h"

#include "base/memory.h"

typedef struct {
    const Trial *trial;
    bool uses_h;
    OpenPlace *places;
    NodeList *lists;
    Heap open_list;
    bool has_taken_goal;
} Follower;

/* H is consistent, so a closed place never needs to be opened again. */
static void consider(Follower *follower, NodeId node, Cost g)
{
    OpenPlace *place = &follower->places[node];
    if (follower->lists[node] == LIST_NONE) {
        *place = (OpenPlace){node, g, follower->uses_h ? trial_h(follower->trial, node) : 0, g};
        follower->lists[node] = LIST_OPEN;
        heap_add(&follower->open_list, node, (Rank){g + place->h, place->h, node});
    } else if (follower->lists[node] == LIST_OPEN && g < place->g) {
        place->g = g;
        heap_rerank(&follower->open_list, node, (Rank){g + place->h, place->h, node});
    }
}

/* The goal stays open: what ties with it could have come before it, so may come after it too. */
static void take(Follower *follower, NodeId node)
{
    if (node == follower->trial->goal) {
        follower->has_taken_goal = true;
        return;
    }
    heap_rerank(&follower->open_list, node, (Rank){.f = -1});
    heap_take(&follower->open_list);
    follower->lists[node] = LIST_CLOSED;
    const Exits exits = trial_exits(follower->trial, node);
    for (int i = 0; i < exits.count; i++) {
        consider(follower, exits.at[i].to, follower->places[node].g + exits.at[i].cost);
    }
}

static MisstepKind follow(Follower *follower, Misstep *step)
{
    const NodeId node = trial_node(follower->trial, step->place);
    if (node == NO_NODE) {
        return MISSTEP_OFF_MAP;
    }
    if (trial_is_wall(follower->trial, node)) {
        return MISSTEP_WALL;
    }
    if (follower->lists[node] == LIST_CLOSED) {
        return MISSTEP_NONE;
    }
    if (follower->lists[node] == LIST_NONE) {
        return follower->has_taken_goal ? MISSTEP_AFTER_GOAL : MISSTEP_UNSEEN;
    }
    step->taken = follower->places[node];
    step->due = follower->places[follower->open_list.entries[0].node];
    if (step->taken.g + step->taken.h > step->due.g + step->due.h) {
        return follower->has_taken_goal ? MISSTEP_AFTER_GOAL : MISSTEP_EARLY;
    }
    take(follower, node);
    return MISSTEP_NONE;
}

Misstep expansions_check(const Trial *trial, const Places *expanded, bool uses_h)
{
    Follower follower = {.trial = trial,
                         .uses_h = uses_h,
                         .places = memory_alloc(trial_places(trial), sizeof(OpenPlace)),
                         .lists = memory_alloc(trial_places(trial), sizeof(NodeList)),
                         .open_list = heap_new(trial_places(trial))};
    consider(&follower, trial->start, 0);
    take(&follower, trial->start);
    Misstep step = {0};
    for (size_t i = 0; i < expanded->count && step.kind == MISSTEP_NONE; i++) {
        step = (Misstep){.index = i, .place = expanded->at[i]};
        step.kind = follow(&follower, &step);
    }
    free(follower.places);
    free(follower.lists);
    heap_free(&follower.open_list);
    return step;
}
