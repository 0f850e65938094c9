/* The corner graph against its definition, and its searches against a plain Dijkstra. */
#include "base/memory.h"
#include "search/prepared/batch.h"
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/history.h"

static const char *const move_settings[] = {"moves=4 step-cost=1,1", "moves=8 step-cost=10,14",
                                            "moves=4 step-cost=7,1", "moves=8 step-cost=5741,8119"};

static bool is_floor(const Grid *grid, int x, int y)
{
    return point_within((Point){x, y}, grid->width, grid->height) &&
           grid->costs[y * grid->width + x] != GRID_WALL;
}

static bool is_corner(const Grid *grid, NodeId tile)
{
    const Point at = grid_point(grid, tile);
    bool found = false;
    for (int i = 0; i < 4; i++) {
        const int x = at.x + i % 2 * 2 - 1;
        const int y = at.y + i / 2 * 2 - 1;
        found |= is_floor(grid, at.x, at.y) && is_floor(grid, x, at.y) && is_floor(grid, at.x, y) &&
                 !is_floor(grid, x, y);
    }
    return found;
}

/* The cost of the cheapest path between each two tiles, by Floyd and Warshall's method. */
static Cost *all_costs(const Grid *grid, const SearchOptions *options)
{
    const size_t size = grid_size(grid);
    Cost *costs = memory_alloc(size * size, sizeof *costs);
    for (size_t i = 0; i < size * size; i++) {
        const Cost step = plain_step_cost(grid, options, (NodeId)(i / size), (NodeId)(i % size));
        costs[i] = step == NO_COST || grid->costs[i / size] == GRID_WALL ? INT64_MAX / 2 : step;
        costs[i] = i / size == i % size ? 0 : costs[i];
    }
    for (size_t via = 0; via < size; via++) {
        for (size_t i = 0; i < size * size; i++) {
            costs[i] =
                min_cost(costs[i], costs[i / size * size + via] + costs[via * size + i % size]);
        }
    }
    return costs;
}

static Cost defined_join(const Corners *corners, const Cost costs[], NodeId from, NodeId to)
{
    const Grid *grid = corners->grid;
    const NodeId size = grid_size(grid);
    const Cost open_field = heuristic_estimate(heuristic_usual(&corners->moves), &corners->moves,
                                               (Point){0, 0}, grid_offset(grid, from, to));
    const Cost cost = costs[from * size + to];
    bool is_joined = from != to && is_corner(grid, to) && cost == open_field * corners->tile_cost;
    for (NodeId via = 0; is_joined && via < size; via++) {
        is_joined = via == from || via == to || !is_corner(grid, via) ||
                    costs[from * size + via] + costs[via * size + to] != cost;
    }
    return is_joined ? open_field : NO_COST;
}

TEST(a_tile_is_joined_to_just_the_corners_that_the_definition_names)
{
    Random random = {1};
    Joins joins = {0};
    size_t total = 0;
    for (size_t i = 0; i < 400; i++) {
        Scene scene = random_flat_scene(&random, 11);
        const SearchOptions options = options_of(move_settings[i % COUNT_OF(move_settings)]);
        Corners corners = corners_new(&scene.grid, &options.moves, NULL, 0);
        Cost *costs = all_costs(&scene.grid, &options);
        for (NodeId from = 0; from < scene_size(&scene); from++) {
            assert_int_equal(corners.is_place[from], is_corner(&scene.grid, from));
            assert_int_equal(corners_has_corner(&scene.grid, from), corners.is_place[from]);
            if (scene_is_wall(&scene, from)) {
                continue;
            }
            corners_join(&corners, from, &joins);
            size_t wanted = 0;
            for (NodeId to = 0; to < scene_size(&scene); to++) {
                wanted += defined_join(&corners, costs, from, to) != NO_COST;
            }
            assert_int_equal(joins.count, wanted);
            for (const Edge *join = joins.at; wanted > 0 && join < joins.at + wanted; join++) {
                assert_int_equal(join->cost, defined_join(&corners, costs, from, join->to));
            }
            total += wanted;
        }
        free(costs);
        corners_free(&corners);
        scene_free(&scene);
    }
    assert_true(total > 10000);
    free(joins.at);
}

/* The nearest goal's, by the plain Dijkstra. */
static Cost least_cost(const Scene *scene, const SearchOptions *options)
{
    Cost least = NO_COST;
    for (int i = 0; i < scene_goal_count(scene); i++) {
        const Cost cost =
            plain_dijkstra(&scene->grid, options, scene->start, scene_goal_at(scene, i));
        least = least == NO_COST || (cost != NO_COST && cost < least) ? cost : least;
    }
    return least;
}

TEST(a_search_of_the_corners_finds_a_cheapest_path_and_lists_every_tile)
{
    Random random = {2};
    for (size_t i = 0; i < 4000; i++) {
        Scene scene = random_flat_scene(&random, 14);
        const NodeId another = (NodeId)random_between(&random, 0, (int)scene_size(&scene) - 1);
        if (i % 5 == 0 && !scene_is_wall(&scene, another)) {
            goals_add(&scene.goal, &scene.others, another);
        }
        SearchOptions options = options_of(move_settings[i % COUNT_OF(move_settings)]);
        options.goes_by_corners = true;
        options.heuristic = i % 3 == 0 ? &heuristic_landmarks : NULL;
        const SearchRules rules = options_resolve(&options);
        History history;
        history_record(&history, &scene, &rules);
        assert_true(history.rules.goes_by_corners);
        assert_null(history.doubt);
        assert_int_equal(history.reopened, 0);
        assert_int_equal(history.status == SEARCH_FOUND ? history.path.cost : NO_COST,
                         least_cost(&scene, &options));
        if (history.status == SEARCH_FOUND) {
            assert_legal_path(&scene, &options, &history.walk);
        }
        for (const Record *it = history.records; it < history.records + history.count; it++) {
            assert_true(it->node == NO_NODE || is_corner(&scene.grid, it->node) ||
                        scene_is_end(&scene, it->node));
        }
        history_free(&history);
        scene_free(&scene);
    }
}

static const char *refusal(const char *level, const char *settings)
{
    static Error error;
    Scene scene = scene_of(level);
    const SearchRules rules = rules_of(settings);
    const bool can = scene_can_prepare(&scene, &rules, &error);
    scene_free(&scene);
    return can ? "none" : error.message;
}

TEST(where_it_would_not_be_exact_it_says_why)
{
    assert_contains(refusal("P5X\n", "graph=corners"), "some tiles cost more");
    assert_contains(refusal("wrap: yes\n\nP_X\n", "graph=corners"), "the edges wrap");
    assert_contains(refusal("P_X\n", "graph=corners moves=8 cut-corners=yes"), "cut corners");
    assert_contains(refusal("P_X\n", "graph=corners moves=8 step-cost=1,1"), "1.4 to 1.42");
    assert_contains(refusal("P_X\n", "graph=corners moves=8 step-cost=1,2"), "1.4 to 1.42");
    assert_string_equal(refusal("P_X\n", "graph=corners cut-corners=yes step-cost=1,2"), "none");
    assert_string_equal(refusal("P_X\n", "graph=corners moves=8 step-cost=100,141"), "none");
    assert_string_equal(refusal("P5X\n", "heuristic=landmarks"), "none");
}

TEST(counting_joins_promises_nothing)
{
    Scene scene = scene_of("P__\n_#_\n__X\n");
    const SearchRules rules = rules_of("algorithm=bfs graph=corners");
    History history;
    history_record(&history, &scene, &rules);
    assert_contains(history.doubt, "ignores costs");
    history_free(&history);
    scene_free(&scene);
}

static NodeId any_tile(Random *random, const Scene *scene)
{
    return (NodeId)random_between(random, 0, (int)scene_size(scene) - 1);
}

TEST(every_way_of_running_a_batch_gives_the_same_costs)
{
    Random random = {3};
    uint64_t expanded[3] = {0};
    int unreachable = 0;
    for (int i = 0; i < 600; i++) {
        Scene scene = random_flat_scene(&random, i % 4 == 0 ? 60 : 14);
        const Moves moves = batch_moves(i % 3 != 0);
        Batch batches[3] = {batch_by(&scene.grid, &moves, WAY_TILES),
                            batch_by(&scene.grid, &moves, WAY_CORNERS),
                            batch_by(&scene.grid, &moves, WAY_LANDMARKS)};
        /* Its stamps run out on the way. */
        batches[1].network.stamp = UINT32_MAX - 21;
        for (int problem = 0; problem < 40; problem++) {
            const NodeId start = any_tile(&random, &scene);
            const NodeId goal = any_tile(&random, &scene);
            const Cost cost = batch_cost(&batches[0], start, goal);
            assert_int_equal(batch_cost(&batches[1], start, goal), cost);
            assert_int_equal(batch_cost(&batches[2], start, goal), cost);
            unreachable +=
                cost == NO_COST && !scene_is_wall(&scene, start) && !scene_is_wall(&scene, goal);
        }
        for (size_t way = 0; way < COUNT_OF(batches); way++) {
            expanded[way] += batch_expanded(&batches[way]);
            batch_free(&batches[way]);
        }
        scene_free(&scene);
    }
    assert_true(unreachable > 500);
    assert_true(expanded[1] < expanded[0] / 2 && expanded[2] < expanded[1] / 2);
}

TEST(views_too_long_for_a_byte_end_where_they_should)
{
    Grid grid = grid_new(700, 3, false);
    const Moves moves = batch_moves(false);
    Joins joins = {0};
    for (int wall = 2; wall < grid.width; wall++) {
        for (NodeId tile = 0; tile < grid_size(&grid); tile++) {
            grid.costs[tile] = tile != (NodeId)wall;
        }
        Corners corners = corners_new(&grid, &moves, NULL, 0);
        corners_join(&corners, 0, &joins);
        assert_int_equal(joins.count, 1);
        assert_int_equal(joins.at[0].to, grid.width + wall - 1);
        assert_int_equal(joins.at[0].cost, wall);
        corners_free(&corners);
    }
    free(joins.at);
    grid_free(&grid);
}

/* A corridor that winds down the map, and is far longer than the distances that are kept. */
TEST(a_path_too_long_for_32_bits_is_still_exact)
{
    enum { WIDTH = GRID_MAX_SIDE, HEIGHT = 801 };
    Grid grid = grid_new(WIDTH, HEIGHT, false);
    for (NodeId tile = 0; tile < grid_size(&grid); tile++) {
        const Point at = grid_point(&grid, tile);
        grid.costs[tile] = at.y % 2 == 0 || at.x == (at.y % 4 == 1 ? WIDTH - 1 : 0);
    }
    const Moves moves = batch_moves(true);
    const Cost steps = (Cost)(HEIGHT / 2) * (WIDTH + 1);
    const NodeId far_end = grid_node(&grid, (Point){0, HEIGHT - 1});
    Batch batch = batch_by(&grid, &moves, WAY_LANDMARKS);
    assert_true(steps * moves.straight_cost > UINT32_MAX);
    assert_int_equal(batch_cost(&batch, 0, far_end), steps * moves.straight_cost);
    assert_int_equal(batch_cost(&batch, far_end, 0), steps * moves.straight_cost);
    batch_free(&batch);
    grid_free(&grid);
}

TEST(a_batch_prepares_only_for_enough_problems_on_a_map_that_allows_it)
{
    Scene flat = scene_of("P________\n_________\n____#____\n_________\n________X\n");
    Scene marshy = scene_of("P________\n_________\n____5____\n_________\n________X\n");
    const Moves moves = batch_moves(true);
    assert_int_equal(batch_quickest_way(&flat.grid, &moves, 1), WAY_TILES);
    assert_int_equal(batch_quickest_way(&flat.grid, &moves, 10), WAY_CORNERS);
    assert_int_equal(batch_quickest_way(&flat.grid, &moves, 1000), WAY_LANDMARKS);
    assert_int_equal(batch_quickest_way(&marshy.grid, &moves, 1000), WAY_TILES);
    Grid rubble = grid_new(50, 50, false);
    for (NodeId tile = 0; tile < grid_size(&rubble); tile++) {
        rubble.costs[tile] = tile % 7 != 0;
    }
    const Moves four = batch_moves(false);
    assert_int_equal(batch_quickest_way(&flat.grid, &four, 200), WAY_LANDMARKS);
    assert_int_equal(batch_quickest_way(&rubble, &four, 200), WAY_TILES);
    assert_int_equal(batch_quickest_way(&rubble, &moves, 200), WAY_LANDMARKS);
    grid_free(&rubble);
    scene_free(&flat);
    scene_free(&marshy);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_tile_is_joined_to_just_the_corners_that_the_definition_names),
        CASE(a_search_of_the_corners_finds_a_cheapest_path_and_lists_every_tile),
        CASE(where_it_would_not_be_exact_it_says_why),
        CASE(counting_joins_promises_nothing),
        CASE(every_way_of_running_a_batch_gives_the_same_costs),
        CASE(views_too_long_for_a_byte_end_where_they_should),
        CASE(a_path_too_long_for_32_bits_is_still_exact),
        CASE(a_batch_prepares_only_for_enough_problems_on_a_map_that_allows_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
