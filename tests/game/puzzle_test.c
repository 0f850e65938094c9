/* The built-in puzzles: each can be won, but only by way of its chapter's idea. */
#include "base/utf8.h"
#include "game/bots/playtest.h"
#include "game/bots/rehearsal.h"
#include "game/puzzles/proof.h"
#include "level/lint.h"
#include "support/test.h"

enum { A_CHAPTER = 4, FEW_STATES = 5000, LONG_GAME = 80, RANDOM_GAMES = 200 };

static void replan_every_turn(Symbol *symbol)
{
    symbol->ghost.replan_ms = MILLI;
}

static void search_in_full_at_once(Symbol *symbol)
{
    symbol->ghost.expands = 1000;
}

static void flatten(Symbol *symbol)
{
    symbol->cost = symbol->cost > 1 ? 1 : symbol->cost;
}

static void weigh_fairly(Symbol *symbol)
{
    symbol->ghost.weight = MILLI;
}

static void take_the_newest(Symbol *symbol)
{
    symbol->ghost.ties = &ties_newest;
}

static const struct {
    const char *title;
    void (*remove_idea)(Symbol *symbol);
} chapters[] = {
    {"Stale Plans", replan_every_turn}, {"Time to Think", search_in_full_at_once},
    {"The Price of a Step", flatten},   {"Led by H", search_in_full_at_once},
    {"Too Sure by Half", weigh_fairly}, {"Dead Heats", take_the_newest},
};

static Source *puzzle_source(int index)
{
    const Builtin *builtin = &builtin_puzzles.items[index];
    return source_of(text_of("%.*s", (int)builtin->length, (const char *)builtin->bytes));
}

static const Level *puzzle(int index)
{
    return &puzzle_source(index)->level;
}

/* Fails with the puzzle's name, which a bare assertion in a loop would not give. */
#define assert_of(index, holds)                                                                    \
    assert_string_equal((holds) ? "" : builtin_puzzles.items[index].name, "")

static Verdict verdict_of(const Level *level)
{
    Solution solution = solve_level(level, USUAL_STATES);
    solution_free(&solution);
    return solution.verdict;
}

TEST(every_puzzle_is_sound_and_small_and_its_words_fit)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        Source *source = puzzle_source(i);
        const Level *level = &source->level;
        lint_game(level, &source->report);
        assert_string_equal(problems_of(source), "");
        assert_of(i, level_is_puzzle(level) && level->header.format == 2);
        assert_of(i, level->width <= 15 && level->height <= 9);
        assert_in_range(level_count(level, TILE_GHOST), 1, 2);
        assert_in_range(utf8_width(level->header.name), 1, 24);
        assert_in_range(utf8_width(level->header.chapter), 1, 24);
        assert_in_range(utf8_width(level->header.intro), 1, 76);
        assert_in_range(utf8_width(level->header.hint), 1, 150);
        assert_in_range(utf8_width(level->header.idea), 1, 150);
        assert_lacks(level->header.idea, ". ");
        assert_non_null(builtin_named(&builtin_lessons, level->header.see));
    }
}

TEST(a_puzzles_name_is_short_and_opens_nothing_else)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        const char *name = builtin_puzzles.items[i].name;
        assert_in_range(strlen(name), 1, 16);
        assert_of(i, builtin_named(&builtin_puzzles, name) == &builtin_puzzles.items[i]);
        assert_of(i, builtin_named(&builtin_levels, name) == NULL);
        assert_of(i, builtin_named(&builtin_lessons, name) == NULL);
    }
}

TEST(each_chapter_has_a_palette_of_its_own_and_a_row_in_the_manual)
{
    const char *manual = read_text(project_path("docs/puzzles.md"));
    assert_int_equal(builtin_puzzles.count, A_CHAPTER * COUNT_OF(chapters));
    unsigned palettes = 0;
    for (int i = 0; i < builtin_puzzles.count; i++) {
        const Header *header = &puzzle(i)->header;
        assert_string_equal(header->chapter, chapters[i / A_CHAPTER].title);
        assert_int_equal(header->palette, puzzle(i - i % A_CHAPTER)->header.palette);
        assert_contains(manual, text_of("| %s | `%s` |", header->chapter, header->see));
        palettes |= 1U << header->palette;
    }
    assert_int_equal(palettes, (1U << COUNT_OF(chapters)) - 1);
}

TEST(the_solvers_moves_win_on_the_last_of_them_and_each_chapter_begins_gently)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        Solution solution = solve_level(puzzle(i), FEW_STATES);
        assert_of(i, solution.verdict == VERDICT_SOLVED);
        assert_in_range(solution.moves.length, 5, i % A_CHAPTER == 0 ? 12 : 27);
        Game game;
        game_init(&game, puzzle(i), DIFFICULTY_NORMAL, 1);
        for (const char *letter = buffer_string(&solution.moves); *letter != '\0'; letter++) {
            assert_of(i, game.now.state == STATE_PLAYING);
            turn_take(&game, move_of_letter(*letter), (TickWatcher){0});
        }
        assert_of(i, game.now.state == STATE_WON);
        game_free(&game);
        solution_free(&solution);
    }
}

TEST(none_can_be_won_against_plain_hunters)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        assert_of(i, proof_against_plain(puzzle(i), USUAL_STATES) == VERDICT_IMPOSSIBLE);
    }
}

TEST(none_can_be_won_without_its_chapters_idea)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        void (*remove_idea)(Symbol *) = chapters[i / A_CHAPTER].remove_idea;
        Level *level = &puzzle_source(i)->level;
        for (int symbol = 0; symbol < LEGEND_SIZE; symbol++) {
            remove_idea(&level->header.legend.symbols[symbol]);
        }
        level->header.mud = remove_idea == flatten ? 0 : level->header.mud;
        assert_of(i, verdict_of(level) == VERDICT_IMPOSSIBLE);
    }
}

TEST(every_patch_of_mud_is_needed)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        Level *level = &puzzle_source(i)->level;
        if (level->header.mud > 0) {
            level->header.mud--;
            assert_of(i, verdict_of(level) == VERDICT_IMPOSSIBLE);
        }
    }
}

/* As the last puzzle's idea says, neither rule would do for both of its hunters. */
TEST(the_odd_couple_must_differ)
{
    Level *level = &puzzle_source(builtin_puzzles.count - 1)->level;
    level->header.legend.symbols['H'].ghost.ties = &ties_oldest;
    assert_int_equal(verdict_of(level), VERDICT_IMPOSSIBLE);
}

TEST(standing_still_always_loses)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        Game game;
        game_init(&game, puzzle(i), DIFFICULTY_NORMAL, 1);
        for (int turn = 0; turn < LONG_GAME; turn++) {
            turn_take(&game, MOVE_WAIT, (TickWatcher){0});
        }
        assert_of(i, game.now.state == STATE_LOST);
        game_free(&game);
    }
}

static size_t par_of(const Level *level)
{
    Solution solution = solve_level(level, USUAL_STATES);
    const size_t par = solution.moves.length;
    solution_free(&solution);
    return par;
}

TEST(walking_straight_to_the_exit_never_wins)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        Level empty = level_copy(puzzle(i));
        for (NodeId node; (node = level_find(&empty, TILE_GHOST, 0)) != NO_NODE;) {
            empty.tiles[node] = ' ';
        }
        assert_of(i, par_of(&empty) < par_of(puzzle(i)));
        level_free(&empty);
    }
}

TEST(the_bot_wins_every_one_and_the_naive_bot_none)
{
    for (int i = 0; i < builtin_puzzles.count; i++) {
        const Trial naive = {DIFFICULTY_NORMAL, 1, true};
        assert_of(i, playtest_run(puzzle(i), naive, (PlaytestWatcher){0}).wins == 0);
        const Outcome played =
            shell("hauntpath simulate %s --bot | tail -n 1", builtin_puzzles.items[i].name);
        assert_contains(played.out, "\"state\":\"won\"");
    }
}

/* Takes a move at random, from those that do not lose at once. Says whether there was one. */
static bool stumble(Rehearsal *rehearsal, Position *before, Random *random)
{
    Game *game = &rehearsal->game;
    position_save(before, rehearsal);
    for (unsigned tried = 0; tried != (1U << MOVE_COUNT) - 1;) {
        const Move move = (Move)random_between(random, 0, MOVE_COUNT - 1);
        if ((tried & 1U << move) == 0 && move_is_possible(game, move)) {
            turn_take(game, move, (TickWatcher){0});
            if (game->now.state != STATE_LOST) {
                return true;
            }
            position_load(before, rehearsal);
        }
        tried |= 1U << move;
    }
    return false;
}

static int lucky_wins(const Level *level)
{
    Game start;
    game_init(&start, level, DIFFICULTY_NORMAL, 1);
    Rehearsal rehearsal;
    rehearsal_init(&rehearsal, &start);
    Position *before = position_new(&rehearsal);
    const Moment *now = &rehearsal.game.now;
    Random random = {1};
    int wins = 0;
    for (int game = 0; game < RANDOM_GAMES; game++) {
        rehearsal_follow(&rehearsal, &start, &start.now);
        while (now->state == STATE_PLAYING && now->tick < LONG_GAME &&
               stumble(&rehearsal, before, &random)) {
        }
        wins += now->state == STATE_WON;
    }
    free(before);
    rehearsal_free(&rehearsal);
    game_free(&start);
    return wins;
}

TEST(luck_seldom_wins)
{
    int all = 0;
    for (int i = 0; i < builtin_puzzles.count; i++) {
        const int wins = lucky_wins(puzzle(i));
        assert_of(i, wins <= RANDOM_GAMES / 20);
        all += wins;
    }
    assert_in_range(all, 1, builtin_puzzles.count * RANDOM_GAMES / 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(every_puzzle_is_sound_and_small_and_its_words_fit),
        CASE(a_puzzles_name_is_short_and_opens_nothing_else),
        CASE(each_chapter_has_a_palette_of_its_own_and_a_row_in_the_manual),
        CASE(the_solvers_moves_win_on_the_last_of_them_and_each_chapter_begins_gently),
        CASE(none_can_be_won_against_plain_hunters),
        CASE(none_can_be_won_without_its_chapters_idea),
        CASE(every_patch_of_mud_is_needed),
        CASE(the_odd_couple_must_differ),
        CASE(standing_still_always_loses),
        CASE(walking_straight_to_the_exit_never_wins),
        CASE(the_bot_wins_every_one_and_the_naive_bot_none),
        CASE(luck_seldom_wins),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
