/* The rules of a puzzle, the solver that searches them, and the generator that uses it. */
#include "base/memory.h"
#include "game/bots/playtest.h"
#include "game/plan.h"
#include "game/puzzle_ghost.h"
#include "game/puzzles/invent.h"
#include "game/puzzles/proof.h"
#include "level/lint.h"
#include "support/test.h"

enum { MOST_GHOSTS = 2, MOST_TILES = 15 * 9, RANDOM_BOARDS = 500, RANDOM_DEPTH = 12 };
enum { WIDEST_LAYER = 100 };

static Game game;

static const Level *puzzle_of(const char *text)
{
    return level_of(text_of("purpose: puzzle\n%s", text));
}

static void begin_level(const Level *level)
{
    game_free(&game);
    game_init(&game, level, DIFFICULTY_NORMAL, 1);
}

static void begin(const char *text)
{
    begin_level(puzzle_of(text));
}

static void play(const char *moves)
{
    for (; *moves != '\0'; moves++) {
        turn_take(&game, move_of_letter(*moves), (TickWatcher){0});
    }
}

static const char *place_of(NodeId node)
{
    const Point at = level_point(game.level, node);
    return text_of("%d,%d", at.x, at.y);
}

#define assert_ghost_at(place) assert_string_equal(place_of(game.now.ghosts[0].actor.at), place)

static const char *solution_of(const char *text)
{
    Solution solution = solve_level(puzzle_of(text), USUAL_STATES);
    assert_int_not_equal(solution.verdict, VERDICT_TOO_BIG);
    return keep(buffer_take(&solution.moves));
}

static const char *any_of(Random *random, const char *const choices[], int count)
{
    return choices[random_between(random, 0, count - 1)];
}

static const char *random_ghost(Random *random)
{
    static const char *const speeds[] = {"", "", "speed=50", "speed=70", "speed=150", "speed=200"};
    static const char *const guesses[] = {"", "", "weight=5", "weight=0", "heuristic=euclidean"};
    const GhostKind kind = (GhostKind)random_between(random, 0, GHOST_KIND_COUNT - 1);
    Buffer line = {0};
    buffer_printf(&line, "kind=%s %s", ghost_kind_names[kind],
                  any_of(random, speeds, COUNT_OF(speeds)));
    buffer_printf(&line, " %s", any_of(random, guesses, COUNT_OF(guesses)));
    buffer_printf(&line, " ties=%s", tie_rules[random_between(random, 0, 3)]->name);
    buffer_printf(&line, " replan=%d", max_int(1, random_between(random, -2, 5)));
    buffer_printf(&line, " release=%d", max_int(0, random_between(random, -5, 5)));
    if (kind == GHOST_KIND_thinker || kind == GHOST_KIND_moth) {
        buffer_printf(&line, " expands=%d", random_between(random, 1, 5));
    }
    return keep(buffer_take(&line));
}

/* Every kind and setting, mud, terrain, doors, pellets, wrapping, and from no exits to two. */
static const Level *random_puzzle(Random *random)
{
    enum { WIDTH = 5, HEIGHT = 4 };
    static const char *const casts[] = {"PGX", "PGX", "PGXX", "PGX.", "PG..", "PGHX", "PGXX.."};
    static const char scenery[] = "____________#######23-";
    for (;;) {
        char tiles[WIDTH * HEIGHT];
        for (size_t i = 0; i < sizeof tiles; i++) {
            tiles[i] = scenery[random_between(random, 0, sizeof scenery - 2)];
        }
        for (const char *piece = any_of(random, casts, COUNT_OF(casts)); *piece != '\0';) {
            char *tile = &tiles[random_between(random, 0, sizeof tiles - 1)];
            if (strchr(scenery, *tile) != NULL) {
                *tile = *piece++;
            }
        }
        Buffer text = {0};
        buffer_printf(&text, "purpose: puzzle\nwrap: %s\n",
                      random_chance(random, 25) ? "yes" : "no");
        buffer_printf(&text, "mud: %d\n", max_int(0, random_between(random, -3, 2)));
        buffer_printf(&text, "ghost G: %s\n", random_ghost(random));
        buffer_printf(&text, "ghost H: %s\n\n", random_ghost(random));
        for (int y = 0; y < HEIGHT; y++) {
            buffer_printf(&text, "%.*s\n", WIDTH, &tiles[y * WIDTH]);
        }
        Source *source = source_of(keep(buffer_take(&text)));
        lint_game(&source->level, &source->report);
        if (source->report.errors == 0) {
            return &source->level;
        }
    }
}

TEST(a_ghost_walks_the_route_that_is_shown_if_the_player_waits)
{
    Random random = {1};
    int steps = 0;
    for (int board = 0; board < RANDOM_BOARDS; board++) {
        begin_level(random_puzzle(&random));
        const Ghost *ghost = &game.now.ghosts[0];
        for (int turn = 0; turn < RANDOM_DEPTH && game.now.state == STATE_PLAYING; turn++) {
            const Route shown = plan_ahead(&game, ghost, &game.now);
            const NodeId from = ghost->actor.at;
            const int reach = puzzle_ghost_reach(&game, ghost, &game.now, game.now.tick + 1);
            play(".");
            if (game.now.state == STATE_PLAYING) {
                assert_in_range(reach, 0, shown.length);
                assert_int_equal(ghost->actor.at, reach > 0 ? shown.tiles[reach - 1] : from);
                steps += reach;
            }
            turn_take(&game, (Move)random_between(&random, 0, MOVE_COUNT - 1), (TickWatcher){0});
        }
    }
    assert_true(steps > RANDOM_BOARDS / 2);
}

TEST(the_route_that_is_shown_is_for_a_player_with_no_heading)
{
    begin("ghost G: kind=ambusher\nG_______P________X\n");
    play("r");
    assert_string_equal(place_of(game.now.ghosts[0].plan.to), "9,0");
}

TEST(a_stale_ghost_stops_where_the_player_was_until_it_is_due)
{
    begin("ghost G: replan=5\nG_P________X\n");
    play("rrr");
    assert_ghost_at("3,0");
    play("rr");
    assert_ghost_at("3,0");
    play("r");
    assert_ghost_at("4,0");
}

TEST(release_counts_turns)
{
    begin("ghost G: release=2\nG_____PX\n");
    play("..");
    assert_ghost_at("0,0");
    play(".");
    assert_ghost_at("1,0");
}

TEST(speed_is_in_steps_a_turn_and_standing_saves_none_up)
{
    begin("ghost G: speed=50\nG_______PX\n");
    play("....");
    assert_ghost_at("2,0");
    begin("ghost G: speed=200 release=3\nG_______PX\n");
    play("....");
    assert_ghost_at("2,0");
}

TEST(a_thinker_expands_so_many_a_turn_and_then_walks_all_of_its_route)
{
    begin("ghost G: kind=thinker expands=3\nG______P_____X\n");
    const Ghost *thinker = &game.now.ghosts[0];
    for (int expanded = 3; expanded < 8; expanded += 3) {
        assert_int_equal(plan_expanded_by(&game, thinker, game.now.tick), expanded);
        assert_int_equal(plan_ahead(&game, thinker, &game.now).length, 0);
        play("r");
    }
    assert_int_equal(plan_expanded_by(&game, thinker, game.now.tick), 8);
    assert_int_equal(plan_ahead(&game, thinker, &game.now).length, 7);
    assert_ghost_at("0,0");
    play("r");
    assert_ghost_at("7,0");
    assert_string_equal(place_of(thinker->plan.to), "10,0");
}

TEST(a_search_that_just_fills_a_turn_takes_no_other)
{
    begin("ghost G: kind=thinker\nG___P___X\n");
    play("r");
    assert_ghost_at("4,0");
    begin("ghost G: kind=thinker\nG____P___X\n");
    play("r");
    assert_ghost_at("0,0");
}

TEST(a_moth_stays_in_a_pocket_that_a_longer_look_gets_out_of)
{
    static const char board[] = "_____\n_###_\n__G#P\n####X\n";
    begin(text_of("ghost G: kind=moth\n%s", board));
    play("..........");
    assert_ghost_at("2,2");
    assert_int_equal(game.now.ghosts[0].plan.expanded, 4);
    begin(text_of("ghost G: kind=moth expands=20\n%s", board));
    play(".....");
    assert_int_equal(game.now.state, STATE_LOST);
}

TEST(mud_takes_a_turn_adds_three_and_never_dries)
{
    begin("mud: 1\nG__P______X\n");
    play("m");
    assert_string_equal(place_of(game.now.player.at), "3,0");
    assert_ghost_at("1,0");
    assert_false(move_is_possible(&game, MOVE_MUD));
    play("rrrrr");
    assert_ghost_at("3,0");
    play("r");
    assert_ghost_at("4,0");

    begin("mud: 1\nP_X\n");
    play("m");
    for (int turn = 0; turn < 500; turn++) {
        play(".");
    }
    assert_true(moment_has_mud(&game.now, 0));
}

TEST(a_fast_ghost_pays_for_mud_in_the_middle_of_its_walk)
{
    begin("mud: 1\nghost G: speed=400 release=5\nG_P______X\n");
    play("mrrrrr");
    assert_ghost_at("2,0");
}

TEST(a_dear_tile_takes_as_many_turns_for_the_player_as_for_a_ghost)
{
    begin("G______P3_X\n");
    play("r");
    assert_ghost_at("3,0");
    begin("G3_____P_X\n");
    play("...");
    assert_ghost_at("1,0");
    play(".");
    assert_ghost_at("2,0");
}

TEST(a_ghost_on_the_exit_is_in_the_way_but_one_beside_it_is_too_late)
{
    begin("P_XG\n");
    play("rr");
    assert_int_equal(game.now.state, STATE_LOST);
    begin("P_X_G\n");
    play("rr");
    assert_int_equal(game.now.state, STATE_WON);
}

TEST(a_fast_ghost_cannot_jump_over_the_player)
{
    static const char *const ghosts[] = {"kind=thinker expands=9", "speed=400 replan=9"};
    static const char *const moves[] = {"l", "ll"};
    for (size_t i = 0; i < COUNT_OF(ghosts); i++) {
        begin(text_of("ghost G: %s\nG______PX\n", ghosts[i]));
        play(moves[i]);
        assert_int_equal(game.now.state, STATE_LOST);
        assert_int_equal(game.now.ghosts[0].actor.at, game.now.player.at);
    }
}

/* Not the solver's key: times are absolute, and a route is known by the question that made it. */
static uint64_t fingerprint_of(const Game *played)
{
    const Moment *now = &played->now;
    Buffer all = {0};
    const int64_t own[] = {now->tick,     now->state,     now->player.at, now->player.effort,
                           now->mud_left, now->mud[0].at, now->mud[1].at};
    buffer_add_bytes(&all, (const char *)own, sizeof own);
    for (NodeId node = 0; node < level_size(played->level); node++) {
        buffer_add_char(&all, played->eaten_at[node] != 0 ? 'y' : 'n');
    }
    for (const Ghost *ghost = now->ghosts; ghost < now->ghosts + now->ghost_count; ghost++) {
        const Plan *plan = &ghost->plan;
        const int64_t its[] = {ghost->actor.at,    ghost->actor.effort, ghost->replans_at,
                               ghost->route_taken, plan->tick,          plan->from,
                               plan->player,       plan->heading,       plan->mud[0].at,
                               plan->mud[1].at};
        buffer_add_bytes(&all, (const char *)its, sizeof its);
    }
    const uint64_t fingerprint = buffer_fingerprint(&all);
    buffer_free(&all);
    return fingerprint;
}

TEST(neither_the_seed_nor_the_difficulty_matters)
{
    Random random = {2};
    for (int board = 0; board < RANDOM_BOARDS / 5; board++) {
        begin_level(random_puzzle(&random));
        Game other;
        game_init(&other, game.level, (Difficulty)(board % DIFFICULTY_COUNT), random_next(&random));
        for (int turn = 0; turn < RANDOM_DEPTH; turn++) {
            const Move move = (Move)random_between(&random, 0, MOVE_COUNT - 1);
            turn_take(&game, move, (TickWatcher){0});
            turn_take(&other, move, (TickWatcher){0});
            assert_int_equal(fingerprint_of(&game), fingerprint_of(&other));
        }
        game_free(&other);
    }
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
    play(buffer_string(&solution.moves));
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
    for (int board = 0; board < 2 * RANDOM_BOARDS; board++) {
        begin_level(random_puzzle(&random));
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
        begin_level(level);
        assert_int_equal(check_solver(par, SIZE_MAX), par);
        begin_level(level);
        play(text_of("%.*s", par / 2, buffer_string(&solution.moves)));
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
    begin("ghost G: replan=20\n____.P\n###_#X\n#####_\n#####G\n");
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

/* As a user gets it: written out, and read back. */
static const char *invented(uint64_t seed, int width, int height)
{
    Level level;
    Error error;
    assert_true(invent_level(&(Recipe){STYLE_PUZZLE, width, height, seed, UNSET}, &level, &error));
    assert_int_equal(level.width, width != 0 ? width : PUZZLE_WIDTH);
    assert_int_equal(level.height, height != 0 ? height : PUZZLE_HEIGHT);
    const char *text = canonical(&level);
    level_free(&level);
    return text;
}

static int par_of(const Level *level)
{
    Solution solution = solve_level(level, USUAL_STATES);
    assert_int_not_equal(solution.verdict, VERDICT_TOO_BIG);
    const int par = (int)solution.moves.length;
    solution_free(&solution);
    return par;
}

static void check_promises(const char *text)
{
    Source *source = source_of(text);
    Level *level = &source->level;
    lint_game(level, &source->report);
    assert_string_equal(problems_of(source), "");
    const int par = par_of(level);
    assert_in_range(par, 10, 24);
    assert_int_equal(proof_against_plain(level, USUAL_STATES), VERDICT_IMPOSSIBLE);
    const Trial naive = {DIFFICULTY_NORMAL, 1, true};
    assert_int_equal(playtest_run(level, naive, (PlaytestWatcher){0}).wins, 0);
    begin_level(level);
    play("..............................");
    assert_int_equal(game.now.state, STATE_LOST);

    /* Each theme's idea says that the puzzle is lost without one of these. */
    GhostSpec *ghost = &level->header.legend.symbols['G'].ghost;
    ghost->expands = 1000;
    ghost->replan_ms = MILLI;
    level->header.mud = 0;
    assert_int_equal(par_of(level), 0);

    level->tiles[level_find(level, TILE_GHOST, 0)] = ' ';
    assert_in_range(par_of(level), 1, par - 4);
}

TEST(a_generated_puzzle_keeps_its_promises_in_each_theme_and_at_any_size)
{
    static const Point sizes[] = {{0, 0}, {7, 7}, {15, 11}, {7, 11}};
    Buffer lessons = {0};
    for (uint64_t seed = 0; seed < COUNT_OF(sizes); seed++) {
        const Point size = sizes[seed];
        const char *text = invented(seed, size.x, size.y);
        check_promises(text);
        buffer_printf(&lessons, "%s ", level_of(text)->header.see);
    }
    assert_contains(keep(buffer_take(&lessons)),
                    "heavy-going a-good-guess g-plus-h mind-of-a-ghost");
}

TEST(a_seed_gives_one_puzzle_and_another_seed_another)
{
    const char *text = invented(UINT64_MAX, 0, 0);
    assert_string_equal(invented(UINT64_MAX, 0, 0), text);
    /* This one has the same theme, and so grows from the same board. */
    assert_string_not_equal(strstr(invented(3, 0, 0), "\n#"), strstr(text, "\n#"));
}

TEST(the_generator_refuses_what_does_not_suit_a_puzzle)
{
    static const Point sizes[] = {{6, 7}, {7, 6}, {16, 11}, {15, 12}};
    Level level;
    Error error;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const Recipe recipe = {STYLE_PUZZLE, sizes[i].x, sizes[i].y, 1, UNSET};
        assert_false(invent_level(&recipe, &level, &error));
        assert_string_equal(error.message, "a generated puzzle is from 7x7 to 15x11 tiles");
    }
    assert_false(invent_level(&(Recipe){STYLE_PUZZLE, 0, 0, 1, 2}, &level, &error));
    assert_string_equal(error.message, "a generated puzzle has one ghost");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_ghost_walks_the_route_that_is_shown_if_the_player_waits),
        CASE(the_route_that_is_shown_is_for_a_player_with_no_heading),
        CASE(a_stale_ghost_stops_where_the_player_was_until_it_is_due),
        CASE(release_counts_turns),
        CASE(speed_is_in_steps_a_turn_and_standing_saves_none_up),
        CASE(a_thinker_expands_so_many_a_turn_and_then_walks_all_of_its_route),
        CASE(a_search_that_just_fills_a_turn_takes_no_other),
        CASE(a_moth_stays_in_a_pocket_that_a_longer_look_gets_out_of),
        CASE(mud_takes_a_turn_adds_three_and_never_dries),
        CASE(a_fast_ghost_pays_for_mud_in_the_middle_of_its_walk),
        CASE(a_dear_tile_takes_as_many_turns_for_the_player_as_for_a_ghost),
        CASE(a_ghost_on_the_exit_is_in_the_way_but_one_beside_it_is_too_late),
        CASE(a_fast_ghost_cannot_jump_over_the_player),
        CASE(neither_the_seed_nor_the_difficulty_matters),
        CASE(the_solver_agrees_with_brute_force_on_random_boards),
        CASE(the_solver_agrees_with_brute_force_on_the_built_ins_from_the_start_and_from_half_way),
        CASE(the_solver_takes_the_best_exit_and_counts_moves_not_turns),
        CASE(the_solver_waits_for_a_thinker_though_only_its_wave_changes),
        CASE(the_solver_waits_for_a_stale_ghost_though_only_its_time_changes),
        CASE(the_solver_gives_no_verdict_past_its_bound),
        CASE(a_generated_puzzle_keeps_its_promises_in_each_theme_and_at_any_size),
        CASE(a_seed_gives_one_puzzle_and_another_seed_another),
        CASE(the_generator_refuses_what_does_not_suit_a_puzzle),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    game_free(&game);
    return failures;
}
