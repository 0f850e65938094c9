#include "support/mazes.h"

#include "base/memory.h"
#include "support/test.h"

Scene random_scene(Random *random, int longest_side)
{
    static const int dearest[] = {1, 1, 9, GRID_MAX_COST};
    const int width = random_between(random, 1, longest_side);
    const int height = random_between(random, 1, longest_side);
    Scene scene = {.grid = grid_new(width, height, random_chance(random, 30))};
    const int walls = random_between(random, 0, 35);
    const int most = dearest[random_between(random, 0, 3)];
    for (int i = 0; i < width * height; i++) {
        const int cost = random_chance(random, 40) ? random_between(random, 1, most) : 1;
        scene.grid.costs[i] = (TileCost)(random_chance(random, walls) ? GRID_WALL : cost);
    }
    scene.start = (NodeId)random_between(random, 0, width * height - 1);
    scene.goal = (NodeId)random_between(random, 0, width * height - 1);
    scene.grid.costs[scene.start] = 1;
    scene.grid.costs[scene.goal] = (TileCost)random_between(random, 1, most);
    return scene;
}

Scene random_flat_scene(Random *random, int longest_side)
{
    const int width = random_between(random, 1, longest_side);
    const int height = random_between(random, 1, longest_side);
    const TileCost floor = random_chance(random, 90) ? 1 : GRID_MAX_COST;
    const int longest_wall = random_between(random, 1, 4);
    Scene scene = {.grid = grid_new(width, height, false)};
    for (int i = 0; i < width * height; i++) {
        scene.grid.costs[i] = floor;
    }
    for (int walls = random_between(random, 0, width * height / (2 * longest_wall)); walls > 0;
         walls--) {
        const Point way = direction_offset((Direction)random_between(random, 0, 3));
        Point at = {random_between(random, 0, width - 1), random_between(random, 0, height - 1)};
        for (int i = 0; i < longest_wall && point_within(at, width, height); i++) {
            scene.grid.costs[grid_node(&scene.grid, at)] = GRID_WALL;
            at = (Point){at.x + way.x, at.y + way.y};
        }
    }
    scene.start = (NodeId)random_between(random, 0, width * height - 1);
    scene.goal = (NodeId)random_between(random, 0, width * height - 1);
    scene.grid.costs[scene.start] = scene.grid.costs[scene.goal] = floor;
    return scene;
}

static int pick(Random *random, Names names, int extra)
{
    return random_between(random, 0, keyword_count(names.at) - 1 + extra);
}

SearchOptions random_options(Random *random)
{
    static const int weights[] = {1000, 1000, 1000, 0, 500, 707, 999, 1001, 1500, 5000};
    SearchOptions options = options_default();
    if (random_chance(random, 40)) {
        options.algorithm = algorithms[pick(random, algorithm_names(), 0)];
    }
    /* The NULL that ends the table asks for the default. */
    options.heuristic = heuristics[pick(random, heuristic_names(), 1)];
    options.weight = weights[random_between(random, 0, COUNT_OF(weights) - 1)];
    options.ties = tie_rules[pick(random, tie_rule_names(), 0)];
    options.moves.diagonals = random_chance(random, 50);
    options.moves.cut_corners = random_chance(random, 50);
    options.reopen = random_chance(random, 70);
    if (random_chance(random, 30)) {
        options.moves.straight_cost = random_between(random, 1, 12);
        options.moves.diagonal_cost = random_between(random, 1, 30);
    }
    return options;
}

static int tile_at(const Grid *grid, int x, int y)
{
    if (grid->wraps) {
        x = (x + grid->width) % grid->width;
        y = (y + grid->height) % grid->height;
    }
    const bool is_inside = x >= 0 && y >= 0 && x < grid->width && y < grid->height;
    return is_inside && grid->costs[y * grid->width + x] != GRID_WALL ? y * grid->width + x : -1;
}

Cost plain_step_cost(const Grid *grid, const SearchOptions *options, NodeId from, NodeId to)
{
    const int x = (int)from % grid->width;
    const int y = (int)from / grid->width;
    const int straight = options->moves.straight_cost != 0 ? options->moves.straight_cost
                         : options->moves.diagonals        ? 10
                                                           : 1;
    const int diagonal = options->moves.diagonal_cost != 0 ? options->moves.diagonal_cost : 14;
    Cost least = NO_COST;
    for (int i = 0; i < 9; i++) {
        const int dx = i % 3 - 1;
        const int dy = i / 3 - 1;
        const bool is_diagonal = dx != 0 && dy != 0;
        const bool is_clear = tile_at(grid, x + dx, y) >= 0 && tile_at(grid, x, y + dy) >= 0;
        if (from == to || tile_at(grid, x + dx, y + dy) != (int)to ||
            (is_diagonal &&
             !(options->moves.diagonals && (options->moves.cut_corners || is_clear)))) {
            continue;
        }
        const Cost cost = (Cost)grid->costs[to] * (is_diagonal ? diagonal : straight);
        least = least == NO_COST || cost < least ? cost : least;
    }
    return least;
}

Cost plain_dijkstra(const Grid *grid, const SearchOptions *options, NodeId start, NodeId goal)
{
    const int size = grid->width * grid->height;
    Cost *costs = memory_alloc((size_t)size, sizeof *costs);
    bool *is_done = memory_alloc((size_t)size, sizeof *is_done);
    for (int i = 0; i < size; i++) {
        costs[i] = i == (int)start ? 0 : INT64_MAX;
    }
    for (int best = (int)start; best >= 0;) {
        is_done[best] = true;
        for (int i = 0; i < 9; i++) {
            const int to =
                tile_at(grid, best % grid->width + i % 3 - 1, best / grid->width + i / 3 - 1);
            const Cost step =
                to < 0 ? NO_COST : plain_step_cost(grid, options, (NodeId)best, (NodeId)to);
            if (step != NO_COST && costs[best] + step < costs[to]) {
                costs[to] = costs[best] + step;
            }
        }
        best = -1;
        for (int i = 0; i < size; i++) {
            if (!is_done[i] && costs[i] < (best < 0 ? INT64_MAX : costs[best])) {
                best = i;
            }
        }
    }
    const Cost cost = costs[goal] == INT64_MAX ? NO_COST : costs[goal];
    free(costs);
    free(is_done);
    return cost;
}

void assert_legal_path(const Scene *scene, const SearchOptions *options, const Path *path)
{
    Cost cost = 0;
    for (size_t i = 1; i < path->length; i++) {
        const Cost step =
            plain_step_cost(&scene->grid, options, path->nodes[i - 1], path->nodes[i]);
        assert_int_not_equal(step, NO_COST);
        cost += step;
    }
    assert_int_equal(path->nodes[0], scene->start);
    assert_true(scene_is_goal(scene, path->nodes[path->length - 1]));
    assert_int_equal(path->cost, cost);
}

Scene scene_of(const char *level)
{
    const Level *read = level_of(level);
    Endpoints ends;
    assert_true(endpoints_find(read, &(ChosenEnds){0}, &ends, &(Error){{0}}));
    return scene_of_level(read, ends);
}

SearchOptions options_of(const char *settings)
{
    SearchOptions options = options_default();
    for (Span rest = span_of(settings), name, value; span_next_setting(&rest, &name, &value);) {
        assert_true(options_set(&options, name, value, &(Error){{0}}));
    }
    return options;
}

SearchRules rules_of(const char *settings)
{
    const SearchOptions options = options_of(settings);
    return options_resolve(&options);
}
