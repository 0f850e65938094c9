#include "game/puzzles/invent.h"

#include "base/memory.h"
#include "game/bots/playtest.h"
#include "game/puzzles/changes.h"
#include "game/puzzles/proof.h"
#include "game/puzzles/themes.h"

#include <assert.h>

enum {
    LEAST_SIDE = GERM_SIDE + 2,
    MOST_WIDTH = 15,
    MOST_HEIGHT = 11,
    LEAST_DETOUR = 4,
    LEAST_PAR = 10,
    MOST_PAR = 24,
    IDLE_PENALTY = 4,
    MOST_STATES_A_BOARD = 800,
    /* Work is counted in states, not in seconds, so that a seed gives one puzzle everywhere. */
    WORK_A_SOLVE = 4,
    WORK_A_STALEMATE = 250, /* when the naive bot plays on until it is stopped */
    WORK_TO_WANDER = 30000,
    WORK_TO_IMPROVE = 30000,
    MOST_WORK = 120000, /* pruning has what is left */
    NO_MERIT = -1000,
};

/* One board under three sets of rules. It owns all that it points to. */
typedef struct {
    Level puzzle;
    Level plain;
    Level control;
    char *kept; /* the tiles of the last board that was good enough */
    int merit;  /* of that board */
    Random random;
    size_t work;
} Workshop;

static Solution solve_board(Workshop *shop, Level *rules)
{
    memmove(rules->tiles, shop->puzzle.tiles, level_size(rules));
    const Solution solution = solve_level(rules, MOST_STATES_A_BOARD);
    shop->work += WORK_A_SOLVE + solution.states;
    return solution;
}

static bool is_impossible(Workshop *shop, Level *rules)
{
    Solution solution = solve_board(shop, rules);
    solution_free(&solution);
    return solution.verdict == VERDICT_IMPOSSIBLE;
}

static int par_with_no_ghost(Workshop *shop)
{
    char *ghost = &shop->puzzle.tiles[level_find(&shop->puzzle, TILE_GHOST, 0)];
    *ghost = ' ';
    Solution solution = solve_board(shop, &shop->puzzle);
    *ghost = 'G';
    const int par = (int)solution.moves.length;
    solution_free(&solution);
    return par;
}

static bool catches_a_sitter(const Level *level)
{
    Game game;
    game_init(&game, level, DIFFICULTY_NORMAL, 0);
    while (!moment_is_over(&game.now) && game.now.tick < MOST_PAR) {
        game_tick(&game, move_input(MOVE_WAIT));
    }
    const bool is_caught = game.now.state == STATE_LOST;
    game_free(&game);
    return is_caught;
}

/* Waits, and steps straight back: a solution full of them is fiddling, not a plan. */
static int idle_moves(const Buffer *moves)
{
    int count = 0;
    Move last = MOVE_WAIT;
    for (size_t i = 0; i < moves->length; i++) {
        const Move move = move_of_letter(moves->bytes[i]);
        count += move == MOVE_WAIT ||
                 (last < MOVE_WAIT && move == (Move)direction_opposite((Direction)last));
        last = move;
    }
    return count;
}

/* Of the walls: straight corridors and square rooms have few, and look drawn on purpose. */
static int corner_count(const Level *level)
{
    int count = 0;
    for (int y = 1; y < level->height; y++) {
        const char *above = level_tile(level, (Point){0, y - 1});
        const char *row = level_tile(level, (Point){0, y});
        for (int x = 1; x < level->width; x++) {
            count += ((above[x - 1] == '#') != (above[x] == '#')) !=
                     ((row[x - 1] == '#') != (row[x] == '#'));
        }
    }
    return count;
}

/* A long way round is best, with little fiddling, on a tidy board. */
static int merit_of(Workshop *shop)
{
    shop->work += WORK_A_SOLVE;
    if (!catches_a_sitter(&shop->puzzle)) {
        return NO_MERIT;
    }
    Solution solution = solve_board(shop, &shop->puzzle);
    const int par = (int)solution.moves.length;
    const int idle = idle_moves(&solution.moves);
    solution_free(&solution);
    if (par < LEAST_PAR || par > MOST_PAR) {
        return NO_MERIT;
    }
    const int detour = par - par_with_no_ghost(shop);
    if (detour < LEAST_DETOUR) {
        return NO_MERIT;
    }
    return par + detour - IDLE_PENALTY * idle - corner_count(&shop->puzzle);
}

static bool needs_its_idea(Workshop *shop)
{
    const Trial naive = {DIFFICULTY_NORMAL, 1, true};
    if (!is_impossible(shop, &shop->control) || !is_impossible(shop, &shop->plain)) {
        return false;
    }
    const Playtest test = playtest_run(&shop->puzzle, naive, (PlaytestWatcher){0});
    shop->work += test.unfinished > 0 ? WORK_A_STALEMATE : WORK_A_SOLVE;
    return test.wins == 0;
}

/* Keeps the board if it is a puzzle with more merit than `bar`, or else puts the last one back. */
static bool keep_if_above(Workshop *shop, int bar)
{
    const NodeId size = level_size(&shop->puzzle);
    const int merit = memcmp(shop->kept, shop->puzzle.tiles, size) != 0 ? merit_of(shop) : NO_MERIT;
    if (merit <= bar || !needs_its_idea(shop)) {
        memcpy(shop->puzzle.tiles, shop->kept, size);
        return false;
    }
    memcpy(shop->kept, shop->puzzle.tiles, size);
    shop->merit = merit;
    return true;
}

/* Walls up each tile that the puzzle is as good without. */
static void prune(Workshop *shop)
{
    for (bool has_shrunk = true; has_shrunk;) {
        has_shrunk = false;
        for (NodeId node = 0; node < level_size(&shop->puzzle); node++) {
            if (shop->puzzle.tiles[node] == ' ' && shop->work < MOST_WORK) {
                shop->puzzle.tiles[node] = '#';
                board_fill_pockets(&shop->puzzle);
                has_shrunk |= keep_if_above(shop, shop->merit - 1);
            }
        }
    }
}

static Level germ_of(const Recipe *recipe, const PuzzleTheme *theme)
{
    Level level;
    level_init(&level);
    level_resize(&level, recipe->width, recipe->height);
    memset(level.tiles, '#', level_size(&level));
    const Point corner = {(level.width - GERM_SIDE) / 2, (level.height - GERM_SIDE) / 2};
    for (int y = 0; y < GERM_SIDE; y++) {
        memcpy(level_tile(&level, (Point){corner.x, corner.y + y}), theme->germ[y], GERM_SIDE);
    }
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

/* First any change that leaves a puzzle is kept, to get far from the germ; then only good ones. */
static Level grow_puzzle(const Recipe *recipe)
{
    const PuzzleTheme *theme = puzzle_theme_for_seed(recipe->seed);
    Workshop shop = {.puzzle = germ_of(recipe, theme), .random = {recipe->seed}};
    shop.plain = proof_plain_level(&shop.puzzle);
    shop.control = level_copy(&shop.puzzle);
    header_declare(&shop.control.header, theme->control);
    shop.kept = memory_copy(shop.puzzle.tiles, level_size(&shop.puzzle), 1);
    shop.merit = merit_of(&shop);
    assert(shop.merit != NO_MERIT);

    while (shop.work < WORK_TO_WANDER + WORK_TO_IMPROVE) {
        board_change(&shop.puzzle, &shop.random);
        shop.work++;
        keep_if_above(&shop, shop.work < WORK_TO_WANDER ? NO_MERIT : shop.merit - 1);
    }
    prune(&shop);

    free(shop.kept);
    level_free(&shop.plain);
    level_free(&shop.control);
    return shop.puzzle;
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
    *level = grow_puzzle(recipe);
    return true;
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
