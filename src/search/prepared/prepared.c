#include "search/prepared/prepared.h"

#include "base/memory.h"

Prepared *prepared_new(const Grid *grid, const SearchRules *rules, const LandmarkList *placed,
                       const NodeId ends[], int end_count)
{
    if (!rules_need_preparing(rules)) {
        return NULL;
    }
    Prepared *prepared = memory_alloc(1, sizeof *prepared);
    prepared->grid = grid_copy(grid);
    prepared->tiles = grid_graph(&prepared->world, &prepared->grid, rules);
    if (rules->heuristic == &heuristic_landmarks) {
        prepared->landmarks = landmarks_new(grid, &rules->moves, placed, ends[0]);
    }
    if (rules->goes_by_corners) {
        prepared->corners = corners_new(&prepared->grid, &rules->moves, ends, end_count);
        prepared->joins = memory_alloc(1, sizeof(Joins));
    }
    return prepared;
}

void prepared_free(Prepared *prepared)
{
    if (prepared == NULL) {
        return;
    }
    if (prepared->joins != NULL) {
        free(prepared->joins->at);
    }
    free(prepared->joins);
    corners_free(&prepared->corners);
    landmarks_free(&prepared->landmarks);
    grid_free(&prepared->grid);
    free(prepared);
}

/* One search expands few of the places, so each is joined up only when its turn comes. */
static Edges neighbours(const void *world, NodeId node, Edge room[EDGE_ROOM])
{
    const Prepared *prepared = world;
    if (!prepared_has_corners(prepared)) {
        return prepared->tiles.neighbours(&prepared->world, node, room);
    }
    Joins *joins = prepared->joins;
    corners_join(&prepared->corners, node, joins);
    for (size_t i = 0; i < joins->count; i++) {
        joins->at[i].cost *= prepared->corners.tile_cost;
    }
    return (Edges){joins->at, (int)joins->count};
}

static Cost estimate(const void *world, NodeId node, NodeId goal)
{
    const Prepared *prepared = world;
    return max_cost(prepared->tiles.estimate(&prepared->world, node, goal),
                    landmarks_bound(&prepared->landmarks, node, goal).h);
}

static NodeId name_rank(const void *world, NodeId node)
{
    const Prepared *prepared = world;
    return prepared->tiles.name_rank(&prepared->world, node);
}

Graph prepared_graph(const Prepared *prepared)
{
    return (Graph){prepared, prepared->tiles.node_count, 1, neighbours, estimate, name_rank};
}

Path prepared_walk(const Prepared *prepared, const Path *path)
{
    if (!prepared_has_corners(prepared)) {
        return (Path){memory_copy(path->nodes, path->length, sizeof(NodeId)), path->length,
                      path->length, path->cost};
    }
    const Grid *grid = &prepared->grid;
    Path tiles = {.cost = path->cost};
    for (size_t i = 0; i < path->length; i++) {
        const NodeId end = path->nodes[i];
        NodeId tile = i > 0 ? path->nodes[i - 1] : end;
        do {
            tile =
                grid_node(grid, corners_step_towards(&prepared->world.moves, grid_point(grid, tile),
                                                     grid_point(grid, end)));
            tiles.nodes =
                memory_reserve(tiles.nodes, &tiles.capacity, tiles.length + 1, sizeof(NodeId));
            tiles.nodes[tiles.length++] = tile;
        } while (tile != end);
    }
    return tiles;
}
