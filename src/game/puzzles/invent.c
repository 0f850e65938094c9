#include "game/puzzles/invent.h"

#include "base/memory.h"
#include "game/bots/playtest.h"
#include "game/puzzles/proof.h"
#include "search/flood.h"

#include <assert.h>

enum {
    GERM_SIDE = 5,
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

/*
 * Few random boards are puzzles, so each theme begins from a germ that is one. Its idea is true of
 * every board that grows from that, since none is kept that can be won under the `control` line.
 */
typedef struct {
    const char *lines[6];
    const char *control;
    const char *germ[GERM_SIDE];
} Theme;

static const Theme themes[] = {
    {{"intro: You have one patch of mud. The hunter takes the cheapest way.", "mud: 1",
      "ghost G: kind=hunter", "hint: Where would the hunter have to wade, or else go round?",
      "idea: A* goes by cost, and one dearer tile made the difference: with no mud, you lose.",
      "see: heavy-going"},
     "mud: 0",
     {"   ##", "   ##", "P    ", " ####", "XG###"}},
    {{"intro: The moth is twice as fast as you, and looks only a few tiles ahead.", "mud: 0",
      "ghost G: kind=moth",
      "hint: Put a wall between you, so that its way round begins uphill in H.",
      "idea: The moth cut its search short and trusted H; a full search would have caught you.",
      "see: a-good-guess"},
     "ghost G: kind=moth expands=1000",
     {"   # ", "G### ", "X### ", "    P", "#####"}},
    {{"intro: The thinker stands still until its search is done, and then it dashes.", "mud: 0",
      "ghost G: kind=thinker", "hint: Use the time while it thinks, and be off its route by then.",
      "idea: Expansions are time: had its searches ended at once, the thinker would have won.",
      "see: g-plus-h"},
     "ghost G: kind=thinker expands=1000",
     {"  ##G", "     ", " #P# ", "## #X", "#####"}},
    {{"intro: This hunter is twice as fast as you, but searches only every fourth turn.", "mud: 0",
      "ghost G: kind=hunter speed=200 replan=4",
      "hint: It goes to where you stood when it searched. Where would you like it to be?",
      "idea: A path goes stale when its goal moves; a search on every turn would have caught you.",
      "see: mind-of-a-ghost"},
     "ghost G: kind=hunter speed=200 replan=1",
     {"G####", "X# ##", " #P##", " #   ", "     "}},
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

static bool is_piece(char tile)
{
    return tile != ' ' && tile != '#';
}

static char *any_inner_tile(Workshop *shop)
{
    const int x = random_between(&shop->random, 1, shop->puzzle.width - 2);
    const int y = random_between(&shop->random, 1, shop->puzzle.height - 2);
    return level_tile(&shop->puzzle, (Point){x, y});
}

static void swap_tiles(char *one, char *other)
{
    const char was = *one;
    *one = *other;
    *other = was;
}

static void toggle_wall(Workshop *shop)
{
    char *tile = any_inner_tile(shop);
    if (!is_piece(*tile)) {
        *tile = *tile == ' ' ? '#' : ' ';
    }
}

static void move_piece(Workshop *shop)
{
    const char piece = "PXG"[random_between(&shop->random, 0, 2)];
    char *from = memchr(shop->puzzle.tiles, piece, level_size(&shop->puzzle));
    char *to = any_inner_tile(shop);
    swap_tiles(from, to);
    *from = (char)(*from == '#' ? ' ' : *from);
}

/* The board as rows, or as columns. */
typedef struct {
    Level *level;
    bool are_rows;
    int count;
    int length;
} Lines;

static Lines any_lines(Workshop *shop)
{
    Level *level = &shop->puzzle;
    return random_chance(&shop->random, 50) ? (Lines){level, true, level->height, level->width}
                                            : (Lines){level, false, level->width, level->height};
}

static char *tile_of(Lines lines, int line, int along)
{
    return level_tile(lines.level, lines.are_rows ? (Point){along, line} : (Point){line, along});
}

static void mirror(Workshop *shop)
{
    const Lines lines = any_lines(shop);
    for (int line = 0; line < lines.count / 2; line++) {
        for (int i = 0; i < lines.length; i++) {
            swap_tiles(tile_of(lines, line, i), tile_of(lines, lines.count - 1 - line, i));
        }
    }
}

/* Drops one line that holds no piece, and doubles another, which keeps the corridors joined. */
static void stretch(Workshop *shop)
{
    const Lines lines = any_lines(shop);
    const int dropped = random_between(&shop->random, 1, lines.count - 2);
    const int doubled = random_between(&shop->random, 0, lines.count - 1);
    for (int i = 0; i < lines.length; i++) {
        if (is_piece(*tile_of(lines, dropped, i))) {
            return;
        }
    }
    const int step = doubled > dropped ? 1 : -1;
    for (int line = dropped; line != doubled; line += step) {
        for (int i = 0; i < lines.length; i++) {
            char *next = tile_of(lines, line + step, i);
            *tile_of(lines, line, i) = *next;
            *next = (char)(is_piece(*next) ? ' ' : *next);
        }
    }
}

/* Floor that nobody can reach would only be clutter. */
static void fill_pockets(Level *level)
{
    Grid grid = level_grid(level, WALKER_PLAYER);
    Flood floor = flood_new(&grid);
    flood_fill(&floor, level_find(level, TILE_PLAYER, 0));
    for (NodeId node = 0; node < level_size(level); node++) {
        if (!floor.reached[node] && !is_piece(level->tiles[node])) {
            level->tiles[node] = '#';
        }
    }
    flood_free(&floor);
    grid_free(&grid);
}

static void change_board(Workshop *shop)
{
    static void (*const changes[])(Workshop *) = {
        toggle_wall, toggle_wall, toggle_wall, toggle_wall, toggle_wall, toggle_wall,
        stretch,     stretch,     stretch,     move_piece,  move_piece,  mirror};
    for (int left = random_between(&shop->random, 1, 3); left > 0; left--) {
        changes[random_between(&shop->random, 0, COUNT_OF(changes) - 1)](shop);
    }
    fill_pockets(&shop->puzzle);
    shop->work++;
}

/* Walls up each tile that the puzzle is as good without. */
static void prune(Workshop *shop)
{
    for (bool has_shrunk = true; has_shrunk;) {
        has_shrunk = false;
        for (NodeId node = 0; node < level_size(&shop->puzzle); node++) {
            if (shop->puzzle.tiles[node] == ' ' && shop->work < MOST_WORK) {
                shop->puzzle.tiles[node] = '#';
                fill_pockets(&shop->puzzle);
                has_shrunk |= keep_if_above(shop, shop->merit - 1);
            }
        }
    }
}

static Level germ_of(const Recipe *recipe, const Theme *theme)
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
    const Theme *theme = &themes[recipe->seed % COUNT_OF(themes)];
    Workshop shop = {.puzzle = germ_of(recipe, theme), .random = {recipe->seed}};
    shop.plain = proof_plain_level(&shop.puzzle);
    shop.control = level_copy(&shop.puzzle);
    header_declare(&shop.control.header, theme->control);
    shop.kept = memory_copy(shop.puzzle.tiles, level_size(&shop.puzzle), 1);
    shop.merit = merit_of(&shop);
    assert(shop.merit != NO_MERIT);

    while (shop.work < WORK_TO_WANDER + WORK_TO_IMPROVE) {
        change_board(&shop);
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
