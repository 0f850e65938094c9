/* `hauntpath scen FILE --moves 4`, with the same readers but with libtcod's A* doing the search. */
#include "bench/measure.h"
#include "level/formats/scenario.h"
#include "level/formats/source.h"

#include <libtcod/fov.h>
#include <libtcod/path.h>
#include <stdlib.h>

static void solve_all(const Scenario *scenario, const Level *level)
{
    TCOD_Map *map = TCOD_map_new(level->width, level->height);
    for (NodeId node = 0; node < level_size(level); node++) {
        const Point at = level_point(level, node);
        TCOD_map_set_properties(map, at.x, at.y, true, level->tiles[node] != '#');
    }
    TCOD_path_t path = TCOD_path_new_using_map(map, 0);
    for (size_t i = 0; i < scenario->count; i++) {
        const Point start = scenario->problems[i].start;
        const Point goal = scenario->problems[i].goal;
        if (TCOD_path_compute(path, start.x, start.y, goal.x, goal.y)) {
            printf("%zu\t%d\n", i, TCOD_path_size(path));
        } else {
            printf("%zu\t-\n", i);
        }
    }
    TCOD_path_delete(path);
    TCOD_map_delete(map);
}

int main(int argc, char **argv)
{
    Source source;
    Source map;
    Scenario scenario;
    Error error;
    insist(argc == 2, "one scenario is named");
    insist(source_open_text(&source, argv[1], &error), "the scenario opens");
    scenario_read(&source.text, &scenario, &source.report);
    char *map_path = scenario_map_path(&scenario, argv[1]);
    insist(source_open(&map, map_path, &error), "its map opens");
    solve_all(&scenario, &map.level);
    free(map_path);
    scenario_free(&scenario);
    source_free(&map);
    source_free(&source);
    return 0;
}
