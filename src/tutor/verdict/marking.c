#include "tutor/verdict/marking.h"

bool fault_is_endless(Fault fault)
{
    return fault == FAULT_TIMEOUT || fault == FAULT_FLOOD || fault == FAULT_MEMORY;
}

static Cost step_cost(const Trial *trial, NodeId from, NodeId to)
{
    return from != NO_NODE && to != NO_NODE ? trial_step_cost(trial, from, to) : NO_COST;
}

static Cost cost_between(const Trial *trial, Point from, Point to)
{
    return step_cost(trial, trial_node(trial, from), trial_node(trial, to));
}

/* Sets the cost, as far as the first bad step. */
static Marking walk(const Trial *trial, const Places *path)
{
    Marking marking = {0};
    for (size_t i = 1; i < path->count && marking.bad_step == 0; i++) {
        const Cost cost = cost_between(trial, path->at[i - 1], path->at[i]);
        marking.cost += cost;
        marking.bad_step = cost == NO_COST ? i : 0;
    }
    return marking;
}

static bool can_be_walked_back(const Trial *trial, const Places *path)
{
    for (size_t i = 1; i < path->count; i++) {
        if (cost_between(trial, path->at[i], path->at[i - 1]) == NO_COST) {
            return false;
        }
    }
    return path->count > 1;
}

static Fault fault_of_step(const Trial *trial, Point from, Point to)
{
    const NodeId node = trial_node(trial, to);
    if (node == NO_NODE) {
        return FAULT_OFF_MAP;
    }
    if (trial_is_wall(trial, node)) {
        return FAULT_WALL;
    }
    return cost_between(trial, to, from) != NO_COST ? FAULT_WRONG_WAY : FAULT_JUMP;
}

/* For a path that does not lead from the start to the goal, step by step. */
static Fault fault_of_shape(const Trial *trial, const Places *path, size_t bad_step, bool has_way)
{
    const NodeId first = trial_node(trial, path->at[0]);
    const NodeId last = trial_node(trial, path->at[path->count - 1]);
    const bool starts_well = first == trial->start;
    const bool ends_well = last == trial->goal;
    if (has_way && !starts_well && !ends_well && (first == trial->goal || last == trial->start) &&
        can_be_walked_back(trial, path)) {
        return FAULT_REVERSED;
    }
    if (bad_step > 0 && point_equal(path->at[bad_step - 1], path->at[bad_step])) {
        return FAULT_STANDS_STILL;
    }
    if (bad_step > 0 && starts_well && expansions_check(trial, path, true).kind == MISSTEP_NONE) {
        return FAULT_CLOSED_LIST;
    }
    if (starts_well && ends_well) {
        return fault_of_step(trial, path->at[bad_step - 1], path->at[bad_step]);
    }
    if (!has_way) {
        return FAULT_INVENTED;
    }
    const bool is_short = bad_step == 0 &&
                          (starts_well || step_cost(trial, trial->start, first) != NO_COST) &&
                          (ends_well || step_cost(trial, last, trial->goal) != NO_COST);
    return is_short ? FAULT_SHORT : FAULT_STRAY;
}

static Marking mark_path(const Trial *trial, const Path *best, Places path)
{
    if (path.count == 0) {
        return (Marking){.fault = best->length > 0 ? FAULT_MISSED : FAULT_NONE, .cost = NO_COST};
    }
    /* Where the start is the goal, "both ends included" can be read either way. */
    if (trial->start == trial->goal && path.count == 2 && point_equal(path.at[0], path.at[1])) {
        path.count = 1;
    }
    Marking marking = walk(trial, &path);
    if (marking.bad_step == 0 && trial_node(trial, path.at[0]) == trial->start &&
        trial_node(trial, path.at[path.count - 1]) == trial->goal) {
        marking.fault = marking.cost > best->cost ? FAULT_DEAR : FAULT_NONE;
    } else {
        marking.fault = fault_of_shape(trial, &path, marking.bad_step, best->length > 0);
        marking.cost = NO_COST;
    }
    return marking;
}

static Fault fault_of_ending(const Run *run, Fault of_answer)
{
    switch (run->ending) {
    case RUN_TIMED_OUT:
        return FAULT_TIMEOUT;
    case RUN_FLOODED:
        return FAULT_FLOOD;
    case RUN_OUT_OF_MEMORY:
        return FAULT_MEMORY;
    case RUN_SIGNALLED:
    case RUN_NOT_STARTED:
        return FAULT_CRASH;
    case RUN_EXITED:
        break;
    }
    const bool has_complained = run->err.length > 0;
    const bool is_cut_short =
        of_answer == FAULT_SHORT || of_answer == FAULT_STRAY || of_answer == FAULT_INVENTED;
    return run->code != 0 && (of_answer == FAULT_SILENT || (is_cut_short && has_complained))
               ? FAULT_CRASH
               : of_answer;
}

Marking marking_of(const Trial *trial, const Path *best, const Run *run, const Printout *answer)
{
    Marking marking = answer->has_path_line ? mark_path(trial, best, answer->path)
                                            : (Marking){.fault = FAULT_SILENT, .cost = NO_COST};
    marking.misstep = expansions_check(trial, &answer->expanded, true);
    if (marking.fault == FAULT_NONE && marking.misstep.kind != MISSTEP_NONE) {
        marking.fault = FAULT_EXPANSION;
    }
    marking.fault = fault_of_ending(run, marking.fault);
    return marking;
}
