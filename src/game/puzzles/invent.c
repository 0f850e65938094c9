#include "game/puzzles/invent.h"

#include "base/memory.h"
#include "game/bots/playtest.h"
#include "game/puzzles/proof.h"
#include "search/flood.h"

enum {
    LEAST_SIDE = 7,
    MOST_WIDTH = 15,
    MOST_HEIGHT = 11,
    WALL_PERCENT = 28,
    LEAST_DETOUR = 4,
    GOOD_DETOUR = 7,
    LEAST_PAR = 10,
    STATES = 2000,
    CHANGES_A_BOARD = 400,
    BOARDS_A_THEME = 8,
};

typedef struct {
    const char *lines[6];
} Theme;

static const Theme themes[] = {
    {{"intro: You have one patch of mud. The hunter takes the cheapest way.", "mud: 1",
      "ghost G: kind=hunter", "hint: Where must the hunter wade, or go a long way round?",
      "idea: A* finds the cheapest route, so changing one cost changes the route.",
      "see: heavy-going"}},
    {{"intro: The moth is twice as fast as you, and looks only a few tiles ahead.", "mud: 0",
      "ghost G: kind=moth", "hint: Put a wall between you, so that every step it has raises H.",
      "idea: H alone leads into dead ends. Only a full open list finds the way out.",
      "see: a-good-guess"}},
    {{"intro: The thinker stands still until its search is done, and then it dashes.", "mud: 0",
      "ghost G: kind=thinker", "hint: Stand where H misleads it, and it will think for longer.",
      "idea: Expansions are time, and a wall that makes H wrong costs many of them.",
      "see: g-plus-h"}},
};

static NodeId any_inner_tile(const Level *level, Random *random)
{
    const int x = random_between(random, 1, level->width - 2);
    return (NodeId)(random_between(random, 1, level->height - 2) * level->width + x);
}

static void draw_board(Level *level, Random *random)
{
    for (NodeId node = 0; node < level_size(level); node++) {
        const Point at = level_point(level, node);
        const bool is_inside =
            point_within((Point){at.x - 1, at.y - 1}, level->width - 2, level->height - 2);
        level->tiles[node] = is_inside && !random_chance(random, WALL_PERCENT) ? ' ' : '#';
    }
    for (const char *piece = "PXG"; *piece != '\0';) {
        char *tile = &level->tiles[any_inner_tile(level, random)];
        if (*tile == ' ' || *tile == '#') {
            *tile = *piece++;
        }
    }
}

/* Builds or removes a wall, or has two tiles change places. */
static void change_board(Level *level, Random *random)
{
    char *tile = &level->tiles[any_inner_tile(level, random)];
    char *other = &level->tiles[any_inner_tile(level, random)];
    const char was = *tile;
    if ((was == ' ' || was == '#') && random_chance(random, 50)) {
        *tile = was == ' ' ? '#' : ' ';
    } else {
        *tile = *other;
        *other = was;
    }
}

/* Floor that nobody can reach would only be clutter. */
static void fill_pockets(Level *level)
{
    Grid grid = level_grid(level, WALKER_PLAYER);
    Flood floor = flood_new(&grid);
    flood_fill(&floor, level_find(level, TILE_PLAYER, 0));
    for (NodeId node = 0; node < level_size(level); node++) {
        level->tiles[node] = (char)(floor.reached[node] ? level->tiles[node] : '#');
    }
    flood_free(&floor);
    grid_free(&grid);
}

static int par_of(const Level *level)
{
    Solution solution = solve_level(level, STATES);
    const int par = (int)solution.moves.length;
    solution_free(&solution);
    return par;
}

static int par_with_no_ghost(Level *level)
{
    const NodeId ghost = level_find(level, TILE_GHOST, 0);
    level->tiles[ghost] = ' ';
    const int par = par_of(level);
    level->tiles[ghost] = 'G';
    return par;
}

static bool catches_a_sitter(const Level *level)
{
    Game game;
    game_init(&game, level, DIFFICULTY_NORMAL, 0);
    while (!moment_is_over(&game.now) && game.now.tick < level_size(level)) {
        game_tick(&game, move_input(MOVE_WAIT));
    }
    const bool is_caught = game.now.state == STATE_LOST;
    game_free(&game);
    return is_caught;
}

/* Below 0 until the board can be won and needs its idea; from there, the detour that it takes. */
static int merit_of(Level *level)
{
    const int walk = par_with_no_ghost(level);
    if (walk == 0 || !catches_a_sitter(level)) {
        return -4;
    }
    if (proof_against_plain(level, STATES) != VERDICT_IMPOSSIBLE) {
        return -3;
    }
    const int par = par_of(level);
    if (par == 0) {
        return -2;
    }
    const Trial naive = {DIFFICULTY_NORMAL, 1, true};
    if (playtest_run(level, naive, (PlaytestWatcher){0}).wins > 0) {
        return -1;
    }
    return min_int(par - walk, par >= LEAST_PAR ? par : LEAST_DETOUR - 1);
}

/* Keeps each small change that does no harm. Says whether the board came out worth playing. */
static bool improve_board(Level *level, Random *random)
{
    char *kept = memory_copy(level->tiles, level_size(level), 1);
    int best = merit_of(level);
    for (int i = 0; i < CHANGES_A_BOARD && best < GOOD_DETOUR; i++) {
        change_board(level, random);
        const int merit = merit_of(level);
        memcpy(merit >= best ? kept : level->tiles, merit >= best ? level->tiles : kept,
               level_size(level));
        best = max_int(best, merit);
    }
    free(kept);
    return best >= LEAST_DETOUR;
}

static Level blank_puzzle(const Recipe *recipe, const Theme *theme)
{
    Level level;
    level_init(&level);
    level_resize(&level, recipe->width, recipe->height);
    Buffer name = {0};
    buffer_printf(&name, "name: %s %" PRIu64, level_styles[STYLE_PUZZLE].title, recipe->seed);
    header_declare(&level.header, buffer_string(&name));
    buffer_free(&name);
    header_declare(&level.header, "purpose: puzzle");
    for (size_t i = 0; i < COUNT_OF(theme->lines); i++) {
        header_declare(&level.header, theme->lines[i]);
    }
    header_add_note(&level.header, span_of(""));
    return level;
}

static bool invent_puzzle(const Recipe *recipe, Level *level, Error *error)
{
    if (recipe->width < LEAST_SIDE || recipe->height < LEAST_SIDE || recipe->width > MOST_WIDTH ||
        recipe->height > MOST_HEIGHT) {
        return error_set(error, "a generated puzzle is from %dx%d to %dx%d tiles", LEAST_SIDE,
                         LEAST_SIDE, MOST_WIDTH, MOST_HEIGHT);
    }
    if (recipe->ghosts != UNSET && recipe->ghosts != 1) {
        return error_set(error, "a generated puzzle has one ghost");
    }
    Random random = {recipe->seed};
    for (uint64_t turn = 0; turn < COUNT_OF(themes); turn++) {
        *level = blank_puzzle(recipe, &themes[(recipe->seed + turn) % COUNT_OF(themes)]);
        for (int board = 0; board < BOARDS_A_THEME; board++) {
            draw_board(level, &random);
            if (improve_board(level, &random)) {
                fill_pockets(level);
                return true;
            }
        }
        level_free(level);
    }
    return error_set(error, "no good puzzle was found; try another seed or size");
}

bool invent_level(const Recipe *recipe, Level *level, Error *error)
{
    const bool is_puzzle = recipe->style == STYLE_PUZZLE;
    Recipe sized = *recipe;
    if (sized.width == 0) {
        sized.width = is_puzzle ? PUZZLE_WIDTH : GENERATE_WIDTH;
        sized.height = is_puzzle ? PUZZLE_HEIGHT : GENERATE_HEIGHT;
    }
    if (is_puzzle) {
        return invent_puzzle(&sized, level, error);
    }
    *level = generate_level(&sized);
    return true;
}
