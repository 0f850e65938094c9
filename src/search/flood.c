#include "search/flood.h"

#include "base/memory.h"

Flood flood_new(const Grid *grid)
{
    return (Flood){grid, memory_alloc(grid_size(grid), sizeof(bool)),
                   memory_alloc(grid_size(grid), sizeof(NodeId)), 0};
}

static void reach(Flood *flood, NodeId node)
{
    if (node != NO_NODE && !flood->reached[node] && flood->grid->costs[node] != GRID_WALL) {
        flood->reached[node] = true;
        flood->order[flood->count++] = node;
    }
}

size_t flood_fill(Flood *flood, NodeId from)
{
    const size_t first = flood->count;
    reach(flood, from);
    for (size_t next = first; next < flood->count; next++) {
        for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
            reach(flood, grid_step(flood->grid, flood->order[next], way));
        }
    }
    return flood->count - first;
}

NodeId flood_nearest(const Flood *flood, Point point)
{
    NodeId nearest = NO_NODE;
    int least = INT32_MAX;
    for (size_t i = 0; i < flood->count; i++) {
        const Point tile = grid_point(flood->grid, flood->order[i]);
        const int distance = abs(tile.x - point.x) + abs(tile.y - point.y);
        if (distance < least) {
            least = distance;
            nearest = flood->order[i];
        }
    }
    return nearest;
}

void flood_free(Flood *flood)
{
    free(flood->reached);
    free(flood->order);
    *flood = (Flood){0};
}
