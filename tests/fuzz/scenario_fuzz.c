#include "fuzz/exercise.h"

#include "level/edit/generate.h"
#include "level/formats/scenario.h"
#include "search/prepared/batch.h"

#include <stdlib.h>

static void solve_all(const Scenario *scenario, const Level *map)
{
    const Moves moves = batch_moves(true);
    Grid grid = level_grid(map, WALKER_GHOST);
    Batch plain = batch_by(&grid, &moves, WAY_TILES);
    Batch quick = batch_by(&grid, &moves, batch_quickest_way(&grid, &moves, scenario->count));
    for (size_t i = 0; i < scenario->count; i++) {
        const ScenarioProblem *problem = &scenario->problems[i];
        require(point_within(problem->start, map->width, map->height) &&
                    point_within(problem->goal, map->width, map->height),
                "both ends are on the map");
        const NodeId start = grid_node(&grid, problem->start);
        const NodeId goal = grid_node(&grid, problem->goal);
        require(batch_cost(&quick, start, goal) == batch_cost(&plain, start, goal),
                "preparing changes no cost");
    }
    batch_free(&plain);
    batch_free(&quick);
    grid_free(&grid);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    Text text;
    Report report = {0};
    Scenario scenario = {0};
    if (text_decode(&text, (const char *)bytes, length, &(Error){{0}})) {
        scenario_read(&text, &scenario, &report);
    }
    if (report.errors == 0 && scenario.count > 0) {
        /* The size of tests/samples/yard.map, which the seed is written for. */
        Level map = generate_level(&(Recipe){STYLE_ARCADE, 7, 5, 1, 0});
        free(scenario_map_path(&scenario, "maps/fuzz.scen"));
        scenario_check_map(&scenario, &map, &report);
        if (report.errors == 0) {
            solve_all(&scenario, &map);
        }
        level_free(&map);
    }
    report_print(&report, "fuzz", &text, nowhere());
    scenario_free(&scenario);
    report_free(&report);
    text_free(&text);
    return 0;
}
