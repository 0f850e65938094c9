#include "search/prepared/landmarks.h"

#include "base/memory.h"
#include "search/search.h"

#include <string.h>

_Static_assert(UNREACHED == NO_COST, "a tile that a search has not seen is unreached");

typedef struct {
    const Grid *grid;
    SearchRules rules;
    Search search;
} Surveyor;

/* Dijkstra from a tile; or to it, if each step is taken backwards. */
static void measure(Surveyor *surveyor, NodeId landmark, bool is_homeward, Distances table[],
                    int column)
{
    GridWorld world;
    const Graph graph = grid_graph(&world, surveyor->grid, &surveyor->rules);
    world.is_reversed = is_homeward;
    search_start(&surveyor->search, &(Query){graph, surveyor->rules, landmark, NO_NODE, NULL, {0}});
    search_run(&surveyor->search);
    for (NodeId tile = 0; tile < graph.node_count; tile++) {
        table[tile].of[column] = distance_kept(search_g(&surveyor->search, tile));
    }
}

static void add(Landmarks *landmarks, Surveyor *surveyor, NodeId tile)
{
    const int column = landmarks->list.count++;
    landmarks->list.at[column] = tile;
    measure(surveyor, tile, false, landmarks->outward, column);
    if (landmarks->homeward != NULL) {
        measure(surveyor, tile, true, landmarks->homeward, column);
    }
}

/* NO_NODE if every tile that they reach is a landmark already. */
static NodeId farthest_tile(const Landmarks *landmarks, NodeId tile_count)
{
    NodeId farthest = NO_NODE;
    int32_t most = 0;
    for (NodeId tile = 0; tile < tile_count; tile++) {
        const int32_t least = distances_least(&landmarks->outward[tile], landmarks->list.count);
        if (least > most) {
            most = least;
            farthest = tile;
        }
    }
    return farthest;
}

static void choose(Landmarks *landmarks, Surveyor *surveyor, NodeId start)
{
    /* Beginning at the first tile, and not at the start, keeps them still when the start moves. */
    measure(surveyor, start, false, landmarks->outward, 0);
    NodeId tile = 0;
    while (landmarks->outward[tile].of[0] == UNREACHED) {
        tile++;
    }
    while (tile != NO_NODE && landmarks->list.count < MOST_LANDMARKS) {
        add(landmarks, surveyor, tile);
        tile = farthest_tile(landmarks, grid_size(surveyor->grid));
    }
}

Landmarks landmarks_new(const Grid *grid, const Moves *moves, const LandmarkList *placed,
                        NodeId start)
{
    Landmarks landmarks = {.outward = memory_alloc(grid_size(grid), sizeof(Distances))};
    if (!grid_is_uniform(grid)) {
        landmarks.homeward = memory_alloc(grid_size(grid), sizeof(Distances));
    }
    Surveyor surveyor = {.grid = grid, .rules = rules_default()};
    surveyor.rules.moves = *moves;
    for (int i = 0; i < placed->count; i++) {
        add(&landmarks, &surveyor, placed->at[i]);
    }
    if (placed->count == 0) {
        choose(&landmarks, &surveyor, start);
    }
    search_free(&surveyor.search);
    return landmarks;
}

void landmarks_free(Landmarks *landmarks)
{
    free(landmarks->outward);
    free(landmarks->homeward);
    *landmarks = (Landmarks){0};
}

LandmarkBound landmarks_bound(const Landmarks *landmarks, NodeId tile, NodeId goal)
{
    const Distances *outward = landmarks->outward;
    const Distances *homeward = landmarks->homeward != NULL ? landmarks->homeward : outward;
    LandmarkBound best = {.landmark = NO_NODE};
    for (int i = 0; i < landmarks->list.count; i++) {
        const NodeId at = landmarks->list.at[i];
        const Cost out[] = {outward[tile].of[i], outward[goal].of[i]};
        const Cost home[] = {homeward[tile].of[i], homeward[goal].of[i]};
        /* A landmark that is walled off from either has nothing to say. */
        if (out[0] == UNREACHED || out[1] == UNREACHED) {
            continue;
        }
        if (out[1] - out[0] > best.h) {
            best = (LandmarkBound){out[1] - out[0], at, false, out[0], out[1]};
        }
        if (home[0] - home[1] > best.h) {
            best = (LandmarkBound){home[0] - home[1], at, true, home[0], home[1]};
        }
    }
    return best;
}

int landmark_index(const LandmarkList *list, NodeId tile)
{
    for (int i = 0; i < list->count; i++) {
        if (list->at[i] == tile) {
            return i;
        }
    }
    return -1;
}

bool landmark_remove(LandmarkList *list, NodeId tile)
{
    const int index = landmark_index(list, tile);
    if (index >= 0) {
        list->count--;
        memmove(&list->at[index], &list->at[index + 1],
                (size_t)(list->count - index) * sizeof tile);
    }
    return index >= 0;
}

bool landmarks_are_same(const LandmarkList *a, const LandmarkList *b)
{
    return a->count == b->count && memcmp(a->at, b->at, (size_t)a->count * sizeof(NodeId)) == 0;
}
