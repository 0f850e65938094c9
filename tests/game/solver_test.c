/* The solver of puzzles, held to brute force. */
#include "base/memory.h"
#include "game/bots/solver.h"
#include "support/games.h"

enum { MOST_GHOSTS = 2, MOST_TILES = 15 * 9 };
enum { RANDOM_BOARDS = 1000, RANDOM_DEPTH = 12, WIDEST_LAYER = 100 };

static Game game;

static const char *solution_of(const char *text)
{
    Solution solution = solve_level(puzzle_of(text), USUAL_STATES);
    assert_int_not_equal(solution.verdict, VERDICT_TOO_BIG);
    return keep(buffer_take(&solution.moves));
}

typedef struct {
    uint64_t fingerprint;
    Moment moment;
    Ghost ghosts[MOST_GHOSTS];
    Tick eaten_at[MOST_TILES];
} Snapshot;

/* The games that are so many moves old. */
typedef struct {
    Snapshot *games;
    size_t count;
    size_t capacity;
} Layer;

static void add_if_new(Layer *layer)
{
    const uint64_t fingerprint = fingerprint_of(&game);
    for (size_t i = 0; i < layer->count; i++) {
        if (layer->games[i].fingerprint == fingerprint) {
            return;
        }
    }
    layer->games =
        memory_reserve(layer->games, &layer->capacity, layer->count + 1, sizeof(Snapshot));
    Snapshot *snapshot = &layer->games[layer->count++];
    snapshot->fingerprint = fingerprint;
    snapshot->moment.ghosts = snapshot->ghosts;
    moment_assign(&snapshot->moment, &game.now);
    memcpy(snapshot->eaten_at, game.eaten_at, level_size(game.level) * sizeof(Tick));
}

static void restore(Snapshot *snapshot)
{
    snapshot->moment.ghosts = snapshot->ghosts;
    moment_assign(&game.now, &snapshot->moment);
    memcpy(game.eaten_at, snapshot->eaten_at, level_size(game.level) * sizeof(Tick));
}

/*
 * Breadth first from the game as it stands, with no H. It is 0 if `*depth` moves cannot win, and
 * the depth is lowered if a layer grows too wide to go on.
 */
static int par_by_brute_force(int *depth, size_t widest)
{
    Layer layer = {0};
    add_if_new(&layer);
    int par = 0;
    for (int moves = 1; moves <= *depth && par == 0; moves++) {
        Layer next = {0};
        for (size_t i = 0; i < layer.count * MOVE_COUNT && par == 0; i++) {
            restore(&layer.games[i / MOVE_COUNT]);
            const Move move = (Move)(i % MOVE_COUNT);
            if (!move_is_possible(&game, move)) {
                continue;
            }
            turn_take(&game, move, (TickWatcher){0});
            par = game.now.state == STATE_WON ? moves : 0;
            if (game.now.state == STATE_PLAYING) {
                add_if_new(&next);
            }
        }
        free(layer.games);
        layer = next;
        *depth = layer.count > widest ? moves : *depth;
    }
    free(layer.games);
    return par;
}

/* Solves from the game as it stands, and holds the answer to brute force. Returns the par. */
static int check_solver(int depth, size_t widest)
{
    Solution solution = solve_from(&game, &game.now, USUAL_STATES);
    const int par = (int)solution.moves.length;
    assert_int_equal(solution.verdict, par > 0 ? VERDICT_SOLVED : VERDICT_IMPOSSIBLE);
    Layer start = {0};
    add_if_new(&start);
    take_turns(&game, buffer_string(&solution.moves));
    assert_int_equal(game.now.state, par > 0 ? STATE_WON : STATE_PLAYING);
    restore(start.games);
    free(start.games);
    solution_free(&solution);
    const int expected = par_by_brute_force(&depth, widest);
    if (expected != (par <= depth ? par : 0)) {
        fail_msg("par is %d, not %d, in\n%s", expected, par, canonical(game.level));
    }
    return par;
}

TEST(the_solver_agrees_with_brute_force_on_random_boards)
{
    Random random = {3};
    int impossible = 0;
    int long_ones = 0;
    for (int board = 0; board < RANDOM_BOARDS; board++) {
        begin_game(&game, random_puzzle(&random));
        const int par = check_solver(RANDOM_DEPTH, WIDEST_LAYER);
        impossible += par == 0;
        long_ones += par >= 8;
    }
    assert_true(impossible >= 50 && long_ones >= 50);
}

TEST(the_solver_agrees_with_brute_force_on_the_built_ins_from_the_start_and_from_half_way)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        const Builtin *builtin = &builtin_puzzles.items[i];
        const Level *level =
            level_of(text_of("%.*s", (int)builtin->length, (const char *)builtin->bytes));
        Solution solution = solve_level(level, USUAL_STATES);
        const int par = (int)solution.moves.length;
        begin_game(&game, level);
        assert_int_equal(check_solver(par, SIZE_MAX), par);
        begin_game(&game, level);
        take_turns(&game, text_of("%.*s", par / 2, buffer_string(&solution.moves)));
        assert_int_equal(check_solver(par, SIZE_MAX), par - par / 2);
        solution_free(&solution);
    }
}

TEST(the_solver_takes_the_best_exit_and_counts_moves_not_turns)
{
    assert_string_equal(solution_of("X___P_X\n"), "rr");
    assert_string_equal(solution_of("X_.__P_X\n"), "lllll");
    assert_string_equal(solution_of("wrap: yes\n_P___X\n"), "ll");
    assert_string_equal(solution_of("P9X\n___\n"), "rr");
    assert_string_equal(solution_of("P_GX\n"), "");
}

TEST(the_solver_waits_for_a_thinker_though_only_its_wave_changes)
{
    assert_int_equal(strlen(solution_of("ghost G: kind=thinker expands=1\nXG____P\n#####_#\n")),
                     12);
}

TEST(the_solver_waits_for_a_stale_ghost_though_only_its_time_changes)
{
    begin_game(&game, puzzle_of("ghost G: replan=20\n____.P\n###_#X\n#####_\n#####G\n"));
    assert_in_range(check_solver(40, SIZE_MAX), 21, 40);
}

TEST(the_solver_gives_no_verdict_past_its_bound)
{
    static const char *const boards[] = {"P___G_X\n", "P_.__\n_###_\n___GX\n"};
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        const Level *level = puzzle_of(boards[i]);
        Solution full = solve_level(level, USUAL_STATES);
        assert_int_equal(full.verdict, i == 0 ? VERDICT_IMPOSSIBLE : VERDICT_SOLVED);
        for (size_t bound = 1; bound <= full.states; bound++) {
            Solution cut = solve_level(level, bound);
            assert_int_equal(cut.states, bound);
            assert_int_equal(cut.verdict, bound < full.states ? VERDICT_TOO_BIG : full.verdict);
            assert_int_equal(cut.moves.length, bound < full.states ? 0 : full.moves.length);
            solution_free(&cut);
        }
        solution_free(&full);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_solver_agrees_with_brute_force_on_random_boards),
        CASE(the_solver_agrees_with_brute_force_on_the_built_ins_from_the_start_and_from_half_way),
        CASE(the_solver_takes_the_best_exit_and_counts_moves_not_turns),
        CASE(the_solver_waits_for_a_thinker_though_only_its_wave_changes),
        CASE(the_solver_waits_for_a_stale_ghost_though_only_its_time_changes),
        CASE(the_solver_gives_no_verdict_past_its_bound),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    game_free(&game);
    return failures;
}
