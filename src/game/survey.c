#include "game/survey.h"

#include "base/memory.h"
#include "game/game.h"
#include "game/plan.h"
#include "level/lint.h"
#include "level/lint_rules.h"

/* On a huge level the later ghosts go without a route, so that drawing stays quick. */
enum { MOST_EXPANSIONS = 3000000 };

static void mark_routes(Survey *survey, const Level *level)
{
    Game game;
    game_init(&game, level, DIFFICULTY_NORMAL, 0);
    game.now.tick = 1;
    uint64_t expanded = 0;
    for (int i = 0; i < game.now.ghost_count && expanded < MOST_EXPANSIONS; i++) {
        Ghost *ghost = &game.now.ghosts[i];
        ghost->mode = MODE_CHASE;
        plan_route(&game, ghost);
        expanded += ghost->plan.expanded;
        for (size_t step = 0; step < game.path.length; step++) {
            survey->routes[game.path.nodes[step]] = (uint8_t)(1 + ghost->spec.kind);
        }
    }
    game_free(&game);
}

void survey_take(Survey *survey, const Level *level)
{
    survey_free(survey);
    survey->routes = memory_alloc(level_size(level), 1);
    lint_level(level, &survey->report);
    /* A puzzle's ghosts all search as it begins, with no limit on their work but its size. */
    const bool can_begin = !level_is_puzzle(level) || lint_fits_a_puzzle(level);
    if (can_begin && level_find(level, TILE_PLAYER, 0) != NO_NODE &&
        level_find(level, TILE_GHOST, 0) != NO_NODE) {
        mark_routes(survey, level);
    }
}

void survey_free(Survey *survey)
{
    report_free(&survey->report);
    free(survey->routes);
    *survey = (Survey){0};
}
