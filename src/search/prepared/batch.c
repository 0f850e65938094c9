#include "search/prepared/batch.h"

/* 8119/5741 is the root of 2 to within one part in 90 million, and keeps every cost whole. */
enum { STRAIGHT_COST = 5741, DIAGONAL_COST = 8119 };

/* The fewest problems that repay each preparation. tests/bench/speed_bench.c shows how well. */
typedef struct {
    size_t corners;
    size_t landmarks;
} Payback;

/* Rubble has so many corners that little is saved, and with 4 moves tiles are quick to expand. */
static const Payback usual_payback[] = {[false] = {8, 100}, [true] = {3, 50}};
static const Payback rubble_payback[] = {[false] = {3000, 3000}, [true] = {30, 120}};

/* The stride is a prime, so that it keeps in step with no pattern of walls. */
enum { SAMPLE_STRIDE = 61, TILES_TO_A_CORNER_IN_RUBBLE = 6 };

const char *const batch_way_names[] = {"tile by tile", "by corners", "by corners and landmarks"};

Moves batch_moves(bool has_diagonals)
{
    return has_diagonals ? (Moves){true, false, STRAIGHT_COST, DIAGONAL_COST}
                         : (Moves){false, false, 1, 1};
}

static bool is_rubble(const Grid *grid)
{
    NodeId corners = 0;
    for (NodeId tile = SAMPLE_STRIDE - 1; tile < grid_size(grid); tile += SAMPLE_STRIDE) {
        corners += corners_has_corner(grid, tile);
    }
    return corners * SAMPLE_STRIDE * TILES_TO_A_CORNER_IN_RUBBLE > grid_size(grid);
}

BatchWay batch_quickest_way(const Grid *grid, const Moves *moves, size_t problems)
{
    const Payback payback = (is_rubble(grid) ? rubble_payback : usual_payback)[moves->diagonals];
    if (problems < payback.corners || corners_obstacle(grid, moves) != NULL) {
        return WAY_TILES;
    }
    return problems < payback.landmarks ? WAY_CORNERS : WAY_LANDMARKS;
}

Batch batch_by(const Grid *grid, const Moves *moves, BatchWay way)
{
    SearchOptions options = options_default();
    options.ties = &ties_newest;
    options.moves = *moves;
    Batch batch = {.grid = grid, .rules = options_resolve(&options), .way = way};
    if (way >= WAY_CORNERS) {
        batch.network = network_new(corners_new(grid, moves, NULL, 0));
    }
    if (way >= WAY_LANDMARKS) {
        network_add_landmarks(&batch.network);
    }
    return batch;
}

void batch_free(Batch *batch)
{
    network_free(&batch->network);
    search_free(&batch->search);
}

Cost batch_cost(Batch *batch, NodeId start, NodeId goal)
{
    if (batch->grid->costs[start] == GRID_WALL || batch->grid->costs[goal] == GRID_WALL) {
        return NO_COST;
    }
    if (batch->way != WAY_TILES) {
        return network_cost(&batch->network, start, goal);
    }
    GridWorld world;
    const Graph graph = grid_graph(&world, batch->grid, &batch->rules);
    search_start(&batch->search, &(Query){graph, batch->rules, start, goal, NULL, {0}});
    const bool was_found = search_run(&batch->search) == SEARCH_FOUND;
    batch->tiles_expanded += batch->search.expanded;
    return was_found ? search_g(&batch->search, goal) : NO_COST;
}

uint64_t batch_expanded(const Batch *batch)
{
    return batch->tiles_expanded + batch->network.expanded;
}
