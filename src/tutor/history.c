#include "tutor/history.h"

#include "base/memory.h"
#include "tutor/faulty/loop.h"

#include <assert.h>
#include <string.h>

/* The widths of a Record's bit-fields. */
enum { KIND_MASK = (1 << 3) - 1, STEP_MASK = (1 << 28) - 1 };
_Static_assert((int)EVENT_EXHAUSTED <= KIND_MASK && (int)HISTORY_LIMIT < STEP_MASK,
               "a Record must hold any event");

const char *const hideable_names[] = {"ties", "guarantee", "code", "h", "f", "settings", NULL};

static const Record *record_at(const History *history, size_t position)
{
    return position > 0 ? &history->records[position - 1] : NULL;
}

static bool changes_nothing(const Record *record)
{
    return record->kind == EVENT_SKIP || record->kind == EVENT_FOUND;
}

static void add_record(void *context, const SearchEvent *event)
{
    History *history = context;
    history->records =
        memory_reserve(history->records, &history->capacity, history->count + 1, sizeof(Record));
    Record *record = &history->records[history->count++];
    *record = (Record){.g = event->g,
                       .h = event->h,
                       .offered_g = event->offered_g,
                       .node = event->node,
                       .parent = event->parent};
    record->kind = event->kind & KIND_MASK;
    /* Finding the open list empty is a step of its own, though it expands nothing. */
    record->step = (event->step + (event->kind == EVENT_EXHAUSTED)) & STEP_MASK;
    if (event->node == NO_NODE) {
        return;
    }
    record->previous = history->nodes[event->node].latest;
    record->is_closed =
        event->kind == EVENT_EXPAND ||
        (changes_nothing(record) && history->records[record->previous - 1].is_closed);
    history->nodes[event->node].latest = (uint32_t)history->count;
    history->highest_g = max_cost(history->highest_g, event->g);
    history->highest_h = max_cost(history->highest_h, event->h);
    history->highest_f = max_cost(history->highest_f, event->f);
}

static void find_bounds(History *history, const Scene *scene)
{
    Point low = grid_point(&scene->grid, scene->start);
    Point high = low;
    for (size_t i = 0; i < history->count; i++) {
        if (history->records[i].kind == EVENT_OPEN) {
            const Point at = grid_point(&scene->grid, history->records[i].node);
            low = (Point){min_int(low.x, at.x), min_int(low.y, at.y)};
            high = (Point){max_int(high.x, at.x), max_int(high.y, at.y)};
        }
    }
    history->top_left = low;
    history->bottom_right = high;
}

static void run_search(History *history, const Scene *scene, Query query)
{
    query.observer = (Observer){add_record, history};
    Search search = {0};
    search_start(&search, &query);
    const bool is_faulty = history->fault != NULL;
    FaultyLoop faulty = is_faulty ? faulty_loop_new(&search, history->fault) : (FaultyLoop){0};
    while (history->count < HISTORY_LIMIT && search.status == SEARCH_RUNNING &&
           !scene_stops_at(scene, search.expanded)) {
        if (is_faulty) {
            faulty_loop_step(&faulty);
        } else {
            search_step(&search);
        }
    }
    history->status = search.status;
    history->expanded = search.expanded;
    history->reopened = search.reopened;
    if (search.status == SEARCH_FOUND) {
        search_path(&search, search.current, &history->path);
    }
    faulty_loop_free(&faulty);
    search_free(&search);
}

static WrongStep first_wrong_step(const History *history, const Query *query)
{
    Umpire umpire = umpire_new(query);
    for (const Record *it = history->records; it < history->records + history->count; it++) {
        umpire_watch(&umpire, &(SearchEvent){(EventKind)it->kind, it->step, it->node, it->parent,
                                             it->g, it->h, history_f(history, it), it->offered_g});
    }
    const WrongStep wrong = umpire.wrong;
    umpire_free(&umpire);
    return wrong;
}

void history_record(History *history, const Scene *scene, const SearchRules *rules)
{
    history_record_faulty(history, scene, rules, NULL);
}

/* A tile between two corners is traced along with the one that is nearer the start. */
static void mark_path(History *history)
{
    const Path *path = &history->path;
    history->walk = prepared_walk(history->prepared, path);
    for (size_t i = 0, passed = 0; i < history->walk.length; i++) {
        const NodeId node = history->walk.nodes[i];
        passed += node == path->nodes[passed];
        history->nodes[node].from_goal = (uint32_t)(path->length + 1 - passed);
    }
}

void history_record_faulty(History *history, const Scene *scene, const SearchRules *asked,
                           const Fault *fault)
{
    *history = (History){.rules = *asked,
                         .fault = fault,
                         .nodes = memory_alloc(scene_size(scene), sizeof(NodeState))};
    history->prepared = scene_prepare(scene, &history->rules);
    const SearchRules *rules = &history->rules;
    GridWorld world;
    const Query query = scene_query(scene, rules, &world);
    history->unit = query.graph.unit;
    history->doubt = scene->most_expansions > 0 ? "it stops short" : scene_doubt(scene, rules);
    run_search(history, scene, query);
    if (fault != NULL) {
        history->doubt = "it may have a fault";
        history->wrong = first_wrong_step(history, &query);
    }
    history->shortest = scene_true_cost(scene, rules, scene->start);

    memset(history->nodes, 0, scene_size(scene) * sizeof(NodeState));
    mark_path(history);
    for (size_t i = 0; rules->ties->goes_by_name && i < history->count; i++) {
        const NodeId node = history->records[i].node;
        if (node != NO_NODE) {
            history->nodes[node].name_rank = query.graph.name_rank(query.graph.world, node);
        }
    }
    if (!scene_has_roads(scene)) {
        find_bounds(history, scene);
    }
    history_seek(history, 1);
}

void history_free(History *history)
{
    prepared_free(history->prepared);
    path_free(&history->path);
    path_free(&history->walk);
    free(history->records);
    free(history->nodes);
    free(history->open);
    *history = (History){0};
}

bool history_hides(const History *history, Hideable what)
{
    const Algorithm *algorithm = history->rules.algorithm;
    if (history->fault != NULL && what != HIDE_SETTINGS) {
        return what != HIDE_H && what != HIDE_F;
    }
    const bool is_needed =
        algorithm->uses_h && (what == HIDE_H || (what == HIDE_F && algorithm->uses_g));
    return (history->hidden & 1U << what) != 0 && !is_needed;
}

static void set_open(History *history, NodeId node, bool is_open)
{
    if (is_open) {
        history->open = memory_reserve(history->open, &history->open_capacity,
                                       history->open_count + 1, sizeof(NodeId));
        history->nodes[node].open_slot = (uint32_t)history->open_count;
        history->open[history->open_count++] = node;
    } else {
        assert(history->open[history->nodes[node].open_slot] == node);
        const NodeId moved = history->open[--history->open_count];
        history->nodes[moved].open_slot = history->nodes[node].open_slot;
        history->open[history->nodes[node].open_slot] = moved;
    }
}

/* Plays the event at a position, or takes it back. */
static void play(History *history, size_t position, bool forward)
{
    if (position > history->count) {
        return;
    }
    const Record *record = &history->records[position - 1];
    history->tally[record->kind] += forward ? 1 : (size_t)-1;
    if (record->node != NO_NODE) {
        history->nodes[record->node].latest = forward ? (uint32_t)position : record->previous;
    }
    if (record->kind == EVENT_OPEN || record->kind == EVENT_REOPEN) {
        set_open(history, record->node, forward);
    } else if (record->kind == EVENT_EXPAND) {
        set_open(history, record->node, !forward);
    }
}

static size_t last_position(const History *history)
{
    return history->count + (history->path.length > 0 ? history->path.length - 1 : 0);
}

static int step_at(const History *history, size_t position)
{
    if (position <= history->count) {
        return (int)history->records[position - 1].step;
    }
    return (int)(history->records[history->count - 1].step + (position - history->count));
}

void history_seek(History *history, size_t position)
{
    while (history->position < position && history->position < last_position(history)) {
        play(history, ++history->position, true);
    }
    while (history->position > position && history->position > 1) {
        play(history, history->position--, false);
    }
}

void history_seek_step(History *history, int step)
{
    size_t position = history->position;
    while (position < last_position(history) && step_at(history, position + 1) <= step) {
        position++;
    }
    while (position > 1 && step_at(history, position) > step) {
        position--;
    }
    history_seek(history, position);
}

int history_step(const History *history)
{
    return step_at(history, history->position);
}

int history_last_step(const History *history)
{
    return step_at(history, last_position(history));
}

bool history_step_is_complete(const History *history)
{
    const Record *next = history_next(history);
    return next == NULL || (int)next->step > history_step(history);
}

bool history_is_finished(const History *history)
{
    return history->position >= history->count;
}

size_t history_traced(const History *history)
{
    return history_is_finished(history) ? history->position - history->count : 0;
}

bool history_is_traced(const History *history, NodeId node)
{
    const size_t traced = history_traced(history);
    const uint32_t from_goal = history->nodes[node].from_goal;
    return traced > 0 && from_goal > 0 && from_goal <= traced + 1;
}

const Record *history_last(const History *history)
{
    return &history->records[history->position - history_traced(history) - 1];
}

const Record *history_step_start(const History *history)
{
    const Record *record = history_last(history);
    while (record > history->records && record[-1].step == record->step) {
        record--;
    }
    return record;
}

const Record *history_next(const History *history)
{
    return history_is_finished(history) ? NULL : &history->records[history->position];
}

NodeId history_current(const History *history)
{
    const Record *start = history_step_start(history);
    return start->kind == EVENT_EXPAND && history_traced(history) == 0 ? start->node : NO_NODE;
}

const Record *history_latest(const History *history, NodeId node)
{
    return record_at(history, history->nodes[node].latest);
}

const Record *history_previous(const History *history, const Record *record)
{
    return record_at(history, record->previous);
}

const Record *history_arrival(const History *history, const Record *record)
{
    while (changes_nothing(record) || record->is_closed) {
        record = &history->records[record->previous - 1];
    }
    return record;
}

/* The parent may have been bettered since, but of two edges the path is costed by the cheaper. */
static bool is_child_by(const History *history, const Scene *scene, Road road)
{
    const Record *record = history_latest(history, road.to);
    return record != NULL && record->parent == road.from &&
           roads_cheapest_step(scene->roads.map, road.from, road.to) >= road.cost;
}

NodeId history_child_by(const History *history, const Scene *scene, Road road, bool is_one_way)
{
    const Road back = {.from = road.to, .to = road.from, .cost = road.cost};
    if (is_child_by(history, scene, road)) {
        return road.to;
    }
    return !is_one_way && is_child_by(history, scene, back) ? road.from : NO_NODE;
}

Decimal history_cost(const History *history, Cost cost)
{
    return cost_text(cost, history->unit);
}

Cost history_f(const History *history, const Record *record)
{
    return astar_f(history->rules.algorithm, record->g, record->h);
}

size_t history_closed_count(const History *history)
{
    return history->tally[EVENT_EXPAND] - history->tally[EVENT_REOPEN];
}

static void add_entry(const History *history, const Record *record, Listing *listing)
{
    const Record *arrival = history_arrival(history, record);
    const TieRule *ties = history->rules.ties;
    const int64_t turn =
        ties->goes_by_name ? history->nodes[record->node].name_rank : arrival - history->records;
    listing->entries =
        memory_reserve(listing->entries, &listing->capacity, listing->count + 1, sizeof(Entry));
    listing->entries[listing->count++] =
        (Entry){arrival, rank_of(ties, history_f(history, arrival), arrival->h, turn)};
}

static int by_rank(const void *a, const void *b)
{
    const Rank *first = &((const Entry *)a)->rank;
    const Rank *second = &((const Entry *)b)->rank;
    return rank_before(second, first) - rank_before(first, second);
}

/* Sorts a listing, drops what is not wanted, and returns the highest F that may still be. */
static Cost sort_wanted(Listing *listing)
{
    if (listing->count > 1) {
        qsort(listing->entries, listing->count, sizeof(Entry), by_rank);
    }
    if (listing->wanted == 0 || listing->count < listing->wanted) {
        return INT64_MAX;
    }
    const Cost highest = listing->entries[listing->wanted - 1].rank.f;
    while (listing->entries[listing->count - 1].rank.f > highest) {
        listing->count--;
    }
    return highest;
}

/* Adds the nodes that are open now and were so before the event `until`, and sorts the listing. */
static void add_open_before(const History *history, const Record *until, Listing *listing)
{
    Cost highest = INT64_MAX;
    size_t next_sort = 2 * listing->wanted;
    for (size_t i = 0; i < history->open_count; i++) {
        const Record *record = history_latest(history, history->open[i]);
        while (record != NULL && record >= until) {
            record = history_previous(history, record);
        }
        if (record != NULL && !record->is_closed && history_f(history, record) <= highest) {
            add_entry(history, record, listing);
        }
        if (next_sort > 0 && listing->count >= next_sort) {
            highest = sort_wanted(listing);
            next_sort = 2 * listing->count;
        }
    }
    sort_wanted(listing);
}

void history_list_open(const History *history, Listing *listing)
{
    listing->count = 0;
    add_open_before(history, history->records + history->count, listing);
}

void history_list_candidates(const History *history, Listing *listing)
{
    const Record *start = history_step_start(history);
    listing->count = 0;
    if (start->kind == EVENT_EXPAND) {
        add_entry(history, start, listing);
    }
    add_open_before(history, start, listing);
}

void history_list_closed(const History *history, size_t limit, Listing *listing)
{
    listing->count = 0;
    for (size_t at = history->position - history_traced(history); at > 0 && listing->count < limit;
         at--) {
        const Record *record = &history->records[at - 1];
        if (record->kind != EVENT_EXPAND) {
            continue;
        }
        /* If it has been reopened since, it is open or else listed already. */
        if (history_arrival(history, history_latest(history, record->node)) < record) {
            add_entry(history, record, listing);
        }
    }
}

void listing_free(Listing *listing)
{
    free(listing->entries);
    *listing = (Listing){0};
}
