#include "tutor/lessons/places.h"

#include <string.h>

enum { DEEPEST_NESTING = 8 };

static NodeId of_start(Subject it)
{
    return it.study->scene.start;
}

static NodeId of_goal(Subject it)
{
    return it.study->scene.goal;
}

static NodeId of_cursor(Subject it)
{
    return it.study->cursor;
}

static NodeId of_current(Subject it)
{
    return history_current(it.history);
}

static NodeId of_next(Subject it)
{
    const Record *coming = history_next(it.history);
    if (coming != NULL && coming->kind == EVENT_EXPAND) {
        return coming->node;
    }
    Listing open = {.wanted = 1};
    history_list_open(it.history, &open);
    const NodeId next = open.count > 0 ? open.entries[0].record->node : NO_NODE;
    listing_free(&open);
    return next;
}

static NodeId of_wrong_place(Subject it)
{
    const WrongStep *wrong = &it.history->wrong;
    return wrong->kind != WRONG_NOTHING ? wrong->event.node : NO_NODE;
}

/* The latest that was placed by hand. */
static NodeId of_last_landmark(Subject it)
{
    const LandmarkList *placed = &it.study->scene.landmarks;
    return placed->count > 0 ? placed->at[placed->count - 1] : NO_NODE;
}

static const struct {
    const char *name;
    NodeId (*find)(Subject it);
} places[] = {{"start", of_start},
              {"goal", of_goal},
              {"cursor", of_cursor},
              {"current", of_current},
              {"next", of_next},
              {"wrong-place", of_wrong_place},
              {"last-landmark", of_last_landmark}};

static const char *const mark_names[MOST_MARKS + 1] = {"it", "other", NULL};

static const char *const fate_names[] = {
    [EVENT_OPEN] = "gets-opened",      [EVENT_EXPAND] = "none",
    [EVENT_IMPROVE] = "gets-improved", [EVENT_REOPEN] = "gets-reopened",
    [EVENT_SKIP] = "gets-skipped",     NULL};

static Value at_g(Subject it)
{
    const Record *record = history_latest(it.history, it.node);
    return amount(it, record != NULL ? record->g : NO_COST);
}

static Value at_h(Subject it)
{
    return amount(it, scene_estimate(&it.study->scene, &it.history->rules, it.node));
}

static Value at_f(Subject it)
{
    const Record *record = history_latest(it.history, it.node);
    return amount(it, record != NULL ? history_f(it.history, record) : NO_COST);
}

static Value at_true(Subject it)
{
    return amount(it, gauge_distance(it.gauge, it.side, TO_GOAL, it.node));
}

static Value at_cost(Subject it)
{
    const Scene *scene = &it.study->scene;
    const bool has_cost = !scene_has_roads(scene) && !scene_is_wall(scene, it.node);
    return number(has_cost ? scene->grid.costs[it.node] : NO_COST);
}

static NodeId parent_of(const History *history, NodeId node)
{
    const Record *record = node != NO_NODE ? history_latest(history, node) : NULL;
    return record != NULL ? record->parent : NO_NODE;
}

static Value at_parent(Subject it)
{
    return scene_name(&it.study->scene, parent_of(it.history, it.node));
}

static Value at_state(Subject it)
{
    const Record *record = history_latest(it.history, it.node);
    if (record == NULL) {
        return word(scene_is_wall(&it.study->scene, it.node) ? "wall" : "unseen");
    }
    return word(record->is_closed ? "is-closed" : "is-open");
}

static Value at_on_path(Subject it)
{
    return yes_or_no(it.history->nodes[it.node].from_goal > 0);
}

static Value at_best(Subject it)
{
    return amount(it, gauge_distance(it.gauge, it.side, FROM_START, it.node));
}

/* A faulty search may leave its parents in a circle, which leads nowhere. */
static Value at_steps(Subject it)
{
    NodeId node = it.node;
    for (Cost steps = 0; node != NO_NODE && steps < scene_size(&it.study->scene); steps++) {
        if (node == it.study->scene.start) {
            return number(steps);
        }
        node = parent_of(it.history, node);
    }
    return number(NO_COST);
}

static Value at_edges(Subject it)
{
    const Scene *scene = &it.study->scene;
    GridWorld world;
    Edge room[EDGE_ROOM];
    const Graph graph = scene_query(scene, &it.history->rules, &world).graph;
    return number(scene_is_wall(scene, it.node)
                      ? NO_COST
                      : graph.neighbours(graph.world, it.node, room).count);
}

static Value on_grid(Subject it, int count)
{
    return number(scene_has_roads(&it.study->scene) ? NO_COST : abs(count));
}

static Point position(Subject it)
{
    const Scene *scene = &it.study->scene;
    return scene_has_roads(scene) ? (Point){0} : grid_point(&scene->grid, it.node);
}

static Point way_to_goal(Subject it)
{
    const Scene *scene = &it.study->scene;
    return scene_has_roads(scene)
               ? (Point){0}
               : grid_offset(&scene->grid, it.node,
                             scene_nearest_goal(scene, &it.history->rules, it.node));
}

static Value at_x(Subject it)
{
    return on_grid(it, position(it).x);
}

static Value at_y(Subject it)
{
    return on_grid(it, position(it).y);
}

static Value at_across(Subject it)
{
    return on_grid(it, way_to_goal(it).x);
}

static Value at_down(Subject it)
{
    return on_grid(it, way_to_goal(it).y);
}

static Value at_step(Subject it)
{
    return amount(it, gauge_step(it.gauge, it.side, history_current(it.history), it.node));
}

/* The event in which this step looks at the node, played or not; or NULL. */
static const Record *look_at(Subject it)
{
    const Record *first = history_step_start(it.history);
    const Record *end = it.history->records + it.history->count;
    if (history_current(it.history) == NO_NODE) {
        return NULL;
    }
    for (const Record *record = first + 1; record < end && record->step == first->step; record++) {
        if (record->node == it.node && record->kind != EVENT_FOUND) {
            return record;
        }
    }
    return NULL;
}

static Value at_fate(Subject it)
{
    const Record *record = look_at(it);
    return word(record != NULL ? fate_names[record->kind] : "none");
}

static Value at_offered(Subject it)
{
    const Record *record = look_at(it);
    return amount(it, record != NULL ? record->offered_g : NO_COST);
}

static Value at_taken(Subject it)
{
    for (size_t i = 0; i < it.history->count; i++) {
        const Record *record = &it.history->records[i];
        if (record->kind == EVENT_EXPAND && record->node == it.node) {
            return number(record->step);
        }
    }
    return number(NO_COST);
}

static Value at_corner(Subject it)
{
    const Scene *scene = &it.study->scene;
    return yes_or_no(!scene_has_roads(scene) && corners_has_corner(&scene->grid, it.node));
}

static Value at_from_landmark(Subject it)
{
    const Prepared *prepared = it.history->prepared;
    const int column =
        prepared != NULL ? landmark_index(&prepared->landmarks.list, of_last_landmark(it)) : -1;
    return number(column >= 0 ? prepared->landmarks.outward[it.node].of[column] : NO_COST);
}

static const Measure place_measures[] = {{"g", at_g},
                                         {"h", at_h},
                                         {"f", at_f},
                                         {"true", at_true},
                                         {"cost", at_cost},
                                         {"parent", at_parent},
                                         {"state", at_state},
                                         {"on-path", at_on_path},
                                         {"best", at_best},
                                         {"steps", at_steps},
                                         {"edges", at_edges},
                                         {"x", at_x},
                                         {"y", at_y},
                                         {"across", at_across},
                                         {"down", at_down},
                                         {"step", at_step},
                                         {"fate", at_fate},
                                         {"offered", at_offered},
                                         {"taken", at_taken},
                                         {"corner", at_corner},
                                         {"from-landmark", at_from_landmark}};

Names place_names(void)
{
    return NAMES_OF(places);
}

bool place_fate_named(Span word)
{
    return keyword_find(fate_names, word) >= 0;
}

static NodeId marked_as(Subject it, Span name)
{
    const int mark = keyword_find(mark_names, name);
    return mark >= 0 ? it.gauge->marks[mark] : NO_NODE;
}

bool place_is_named(Subject it, Span name)
{
    return keyword_find(NAMES_OF(places).at, name) >= 0 || marked_as(it, name) != NO_NODE;
}

bool place_find(Subject it, Span name, NodeId *node, Error *error)
{
    int generations = 0;
    for (; span_starts_with(name, "parent@") && generations < DEEPEST_NESTING; generations++) {
        name = span_skip(name, strlen("parent@"));
    }
    const int place = keyword_find(NAMES_OF(places).at, name);
    *node = place >= 0 ? places[place].find(it) : marked_as(it, name);
    if (place < 0 && *node == NO_NODE && !scene_find(&it.study->scene, name, node, error)) {
        return keyword_find(mark_names, name) >= 0 &&
               error_set(error,
                         "no place is '%.*s' yet; the first pick: line chooses 'it', and "
                         "the second 'other'",
                         SPAN_SHOWN(name));
    }
    while (generations-- > 0) {
        *node = parent_of(it.history, *node);
    }
    return true;
}

bool place_measure(Subject it, Span term, Value *value, Error *error)
{
    Span name;
    Span place;
    int index = 0;
    span_split(term, '@', &name, &place);
    if (!place_find(it, place, &it.node, error) ||
        !keyword_parse(NAMES_OF(place_measures).at, name, "measure", &index, error)) {
        return false;
    }
    *value = it.node == NO_NODE ? word("none") : place_measures[index].take(it);
    return true;
}
