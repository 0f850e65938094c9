#include "level/lint_rules.h"

#include "level/builtin.h"

static bool is_whole(int ms)
{
    return ms == UNSET || ms % MILLI == 0;
}

static void check_ghost(const Level *level, NodeId node, Report *report)
{
    const GhostSpec *ghost = &level_symbol(level, node)->ghost;
    if (ghost->expands != UNSET && !ghost_kind_takes_expands(ghost->kind)) {
        level_report(level, report, SEVERITY_WARNING, node,
                     "the %s always finishes its search at once, so expands is ignored; remove it",
                     ghost_kind_names[ghost->kind]);
    }
    if (level_is_puzzle(level) && (!is_whole(ghost->release_ms) || !is_whole(ghost->replan_ms))) {
        level_report(level, report, SEVERITY_ERROR, node,
                     "in a puzzle, this ghost's release and replan count turns; make them whole");
    }
}

/* A level that is being edited has no lines, so there the problem falls on the first tile. */
static int line_of(const Level *level, HeaderKey key)
{
    return max_int(header_line_of(&level->header, key), 1);
}

bool lint_fits_a_puzzle(const Level *level)
{
    return level_size(level) <= PUZZLE_MAX_TILES &&
           level_count(level, TILE_GHOST) <= PUZZLE_MAX_GHOSTS;
}

static void check_puzzle(const Level *level, Report *report)
{
    const NodeId power = level_find(level, TILE_POWER, 0);
    if (power != NO_NODE) {
        level_report(level, report, SEVERITY_ERROR, power,
                     "a puzzle has no clock for a fright to run on; remove its power pellets");
    }
    if (!lint_fits_a_puzzle(level)) {
        report_add(report, SEVERITY_ERROR, line_of(level, KEY_OF_PURPOSE), 1,
                   "a puzzle has at most %d tiles and %d ghosts; make it smaller, or a game",
                   PUZZLE_MAX_TILES, PUZZLE_MAX_GHOSTS);
    }
    if (level->header.par_seconds != UNSET) {
        report_add(report, SEVERITY_WARNING, line_of(level, KEY_OF_PAR), 1,
                   "par is ignored in a puzzle, where the solver finds it; remove it");
    }
}

void lint_rules(const Level *level, Report *report)
{
    for (NodeId node = 0; (node = level_find(level, TILE_GHOST, node)) != NO_NODE; node++) {
        check_ghost(level, node, report);
    }
    if (level_is_puzzle(level)) {
        check_puzzle(level, report);
    }
    const char *see = level->header.see;
    if (see[0] != '\0' && builtin_named(&builtin_lessons, see) == NULL) {
        report_add(report, SEVERITY_WARNING, line_of(level, KEY_OF_SEE), 1,
                   "see names no lesson; 'hauntpath list --lessons' gives their names");
    }
}
