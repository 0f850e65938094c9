#include "search/fast/shortcut.h"

#include "base/memory.h"

_Static_assert(((uint64_t)GRID_MAX_SIDE * GRID_MAX_SIDE * GRID_MAX_SIDE) >> SHORTCUT_SHIFT == 0,
               "the rounding in per_row must never add up to a whole tile");

static void lay_stripes(Stripe stripes[], int count, int stride, int goal, bool wraps)
{
    int before = grid_gap(count - 1, goal, count, wraps);
    int here = grid_gap(0, goal, count, wraps);
    for (int i = 0; i < count; i++) {
        const int after = grid_gap(i + 1 < count ? i + 1 : 0, goal, count, wraps);
        stripes[i] = (Stripe){
            {before, here, after}, {(NodeId)-stride, (NodeId)stride}, i == 0 || i == count - 1};
        before = here;
        here = after;
    }
    const int round_the_back = wraps ? (count - 1) * stride : 0;
    stripes[0].steps[0] = (NodeId)round_the_back;
    stripes[count - 1].steps[1] = (NodeId)-round_the_back;
}

void shortcut_prepare(Shortcut *shortcut, const Grid *grid, NodeId goal)
{
    if (shortcut->columns == NULL) {
        shortcut->columns = memory_alloc(GRID_MAX_SIDE, sizeof(Stripe));
        shortcut->rows = memory_alloc(GRID_MAX_SIDE, sizeof(Stripe));
    }
    shortcut->costs = grid->costs;
    shortcut->width = (NodeId)grid->width;
    shortcut->per_row = (UINT64_C(1) << SHORTCUT_SHIFT) / shortcut->width + 1;
    const Point at = grid_point(grid, goal);
    lay_stripes(shortcut->columns, grid->width, 1, at.x, grid->wraps);
    lay_stripes(shortcut->rows, grid->height, grid->width, at.y, grid->wraps);
}

void shortcut_free(Shortcut *shortcut)
{
    free(shortcut->columns);
    free(shortcut->rows);
    *shortcut = (Shortcut){0};
}
