/* The solver and the bots, as `check`, `simulate`, `list` and `generate` offer them. */
#include "support/test.h"

static void copy_sample(const char *name)
{
    write_text("a.level", read_text(project_path(text_of("tests/%s.level", name))));
}

TEST(check_gives_the_par_and_says_whether_the_idea_is_needed)
{
    copy_sample("samples/format-2-puzzle");
    const Outcome outcome = shell("hauntpath check a.level --playtest");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "a.level: ok as a puzzle\n  Par 14: no fewer moves can win (");
    assert_contains(outcome.out, "no mud, it cannot be won.\n  The naive bot does not win it.\n");
    assert_contains(shell("printf 'purpose: puzzle\\nXP G' | hauntpath check - --playtest").out,
                    "it can still be won, so it may not need its idea.\n  The naive bot wins it.");
}

TEST(a_solution_is_all_that_is_printed_and_it_wins)
{
    copy_sample("samples/format-2-puzzle");
    const Outcome solved = shell("{ echo 'par: 3'; cat a.level; } | hauntpath check - --solution");
    assert_int_equal(solved.status, 0);
    assert_contains(solved.err, "warning: par is ignored");
    assert_string_equal(solved.out + strspn(solved.out, "udlr.m"), "\n");
    assert_int_equal(strlen(solved.out), 14 + 1);
    const char *last = shell("hauntpath simulate a.level --input '%s' | tail -n 1", solved.out).out;
    assert_contains(last, "\"state\":\"won\"");
    assert_contains(last, "\"turn\":14,");
}

TEST(a_puzzle_that_cannot_be_won_is_an_error)
{
    write_text("a.level", "purpose: puzzle\n#P G X#");
    const Outcome checked = shell("hauntpath check a.level");
    assert_int_equal(checked.status, 1);
    assert_string_equal(checked.out, "a.level: 1 error\n");
    assert_contains(checked.err, "a.level:2:2: error: it cannot be won");
    const Outcome solved = shell("hauntpath check a.level --solution");
    assert_int_equal(solved.status, 1);
    assert_string_equal(solved.out, "");
    assert_contains(shell("printf 'purpose: puzzle\\nG X' | hauntpath check -").err, "no player");
}

TEST(past_the_bound_nothing_is_claimed)
{
    copy_sample("samples/format-2-puzzle");
    const Outcome outcome = shell("hauntpath check a.level --max-states 20");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "stopped at its bound of 20 states, with no answer");
    assert_contains(outcome.err, "raise --max-states");
    assert_lacks(outcome.err, "cannot be won");
}

TEST(a_released_abbreviation_keeps_its_meaning)
{
    write_text("a.level", "___");
    assert_string_equal(shell("hauntpath check a.level --s").out,
                        "a.level: ok as a map to search\n");
    assert_contains(shell("echo PX | hauntpath check - --p").out, "The bot won");
    assert_contains(shell("hauntpath list --l").out, "ripples");
}

static const char *game_with(const char *option)
{
    return shell("hauntpath simulate a.level %s --ticks 400", option).out;
}

TEST(the_bot_is_the_naive_one_only_in_format_1)
{
    copy_sample("release-1/levels/first-night");
    assert_string_equal(game_with("--bot"), game_with("--naive"));
    assert_string_not_equal(game_with("--naive"), game_with(""));
    copy_sample("samples/format-2");
    assert_string_not_equal(game_with("--bot"), game_with("--naive"));
    copy_sample("samples/format-2-puzzle");
    assert_contains(game_with("--bot"), "{\"tick\":14,\"state\":\"won\"");
    assert_lacks(game_with("--naive"), "won");
}

TEST(list_names_the_puzzles_in_order_and_apart_from_the_levels)
{
    Buffer names = {0};
    for (int i = 0; i < builtin_puzzles.count; i++) {
        buffer_printf(&names, "%s\n", builtin_puzzles.items[i].name);
    }
    assert_string_equal(shell("hauntpath list --puzzles | cut -d' ' -f1").out,
                        keep(buffer_take(&names)));
    assert_string_equal(
        shell("{ hauntpath list; hauntpath list --puzzles; } | cut -d' ' -f1 | sort | uniq -d").out,
        "");
    assert_contains(shell("hauntpath check %s", builtin_puzzles.items[0].name).out,
                    "ok as a puzzle");
}

TEST(a_generated_puzzle_is_proved_and_its_seed_decides_it)
{
    const char *made = shell("hauntpath generate --style puzzle --seed 5 --size 9x8").out;
    assert_true(level_of(made)->width == 9 && level_of(made)->height == 8);
    assert_string_equal(shell("hauntpath generate --style puzzle --seed 5 --size 9x8").out, made);
    write_text("a.level", made);
    const Outcome checked = shell("hauntpath check a.level");
    assert_string_equal(checked.err, "");
    assert_contains(checked.out, "no mud, it cannot be won");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(check_gives_the_par_and_says_whether_the_idea_is_needed),
        CASE(a_solution_is_all_that_is_printed_and_it_wins),
        CASE(a_puzzle_that_cannot_be_won_is_an_error),
        CASE(past_the_bound_nothing_is_claimed),
        CASE(a_released_abbreviation_keeps_its_meaning),
        CASE(the_bot_is_the_naive_one_only_in_format_1),
        CASE(list_names_the_puzzles_in_order_and_apart_from_the_levels),
        CASE(a_generated_puzzle_is_proved_and_its_seed_decides_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
