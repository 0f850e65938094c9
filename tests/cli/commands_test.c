/* The commands, flags, JSON and exit statuses that scripts rely on. */
#include "base/version.h"
#include "support/test.h"

static Outcome solve(const char *level, const char *options)
{
    write_text("a.level", level);
    return shell("hauntpath solve a.level %s", options);
}

/* A level that no later release will change. */
static const char *released(const char *name)
{
    return project_path(text_of("tests/release-1/levels/%s.level", name));
}

TEST(solve_prints_json)
{
    const Outcome found = solve("___\n___\n#P_\n##X\n", "--json");
    assert_int_equal(found.status, 0);
    assert_string_equal(found.out, "{\"found\":true,\"cost\":2,\"path\":[[1,2],[2,2],[2,3]],"
                                   "\"expanded\":3,\"reopened\":0,\"optimal_guaranteed\":true}\n");
    const Outcome none = solve("P#X", "--json");
    assert_int_equal(none.status, 1);
    assert_contains(none.out, "{\"found\":false,\"cost\":null,\"path\":[],");
}

TEST(each_odd_search_has_its_own_outcome)
{
    static const struct {
        const char *options;
        int status;
        const char *says;
    } cases[] = {{"", 1, "No path from 0,0 to 3,0."},
                 {"--to 0,0", 0, "The start, 0,0, is the goal: cost 0."},
                 {"--from 2,0", 2, "the start 2,0 is in a wall"},
                 {"--to 2,0", 2, "the goal 2,0 is in a wall"},
                 {"--from -1,0", 2, "the start -1,0 is off the grid"},
                 {"--to 0,1", 2, "the goal 0,1 is off the grid"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = solve("P_#X", cases[i].options);
        assert_int_equal(outcome.status, cases[i].status);
        assert_contains(cases[i].status == 2 ? outcome.err : outcome.out, cases[i].says);
    }
}

TEST(the_default_ends)
{
    assert_contains(solve("P._X", "").out, "From 0,0 to 3,0");
    assert_contains(solve("P_.G", "").out, "From 0,0 to 2,0");
    assert_contains(solve("P..GG", "").out, "From 3,0 to 0,0");
    assert_contains(solve("P..", "").err, "give --to X,Y");
    assert_contains(solve("P..GG", "--to 1,0").out, "From 0,0 to 1,0");
    assert_contains(solve("P_._", "--from 3,0").out, "From 3,0 to 2,0");
    assert_contains(solve("P..GG", "--from 2,0").out, "From 2,0 to 0,0");
}

TEST(every_search_option_has_its_effect)
{
    static const char *const cases[][2] = {
        {"--algorithm bfs", "\"cost\":11,"},
        {"--algorithm dijkstra", "\"cost\":5,"},
        {"--algorithm greedy", "\"optimal_guaranteed\":false"},
        {"--weight 100", "\"cost\":11,"},
        {"--heuristic squared", "\"optimal_guaranteed\":false"},
        {"--moves 8", "\"cost\":38,"},
        {"--moves 8 --step-cost 2,3", "\"cost\":8,"},
        {"--heuristic patchy --no-reopen", "\"optimal_guaranteed\":false"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(solve("P9_X\n____\n", text_of("--json %s", cases[i][0])).out, cases[i][1]);
    }
    assert_int_equal(solve("P#\n#X\n", "--moves 8").status, 1);
    assert_int_equal(solve("P#\n#X\n", "--moves 8 --cut-corners").status, 0);
    assert_contains(solve("P__\n___\n__X\n", "--ties oldest").out, "Expanded 9,");
    assert_contains(solve("P__\n___\n__X\n", "--ties newest").out, "Expanded 5,");
}

TEST(the_event_trace)
{
    assert_string_equal(
        solve("P_X", "--trace jsonl").out,
        "{\"step\":0,\"event\":\"open\",\"x\":0,\"y\":0,\"g\":0,\"h\":2,\"f\":2,\"parent\":null}\n"
        "{\"step\":1,\"event\":\"expand\",\"x\":0,\"y\":0,\"g\":0,\"h\":2,\"f\":2,\"parent\":null}"
        "\n"
        "{\"step\":1,\"event\":\"open\",\"x\":1,\"y\":0,\"g\":1,\"h\":1,\"f\":2,\"parent\":[0,0]}\n"
        "{\"step\":2,\"event\":\"expand\",\"x\":1,\"y\":0,\"g\":1,\"h\":1,\"f\":2,\"parent\":[0,0]}"
        "\n"
        "{\"step\":2,\"event\":\"open\",\"x\":2,\"y\":0,\"g\":2,\"h\":0,\"f\":2,\"parent\":[1,0]}\n"
        "{\"step\":2,\"event\":\"skip\",\"x\":0,\"y\":0,\"g\":0,\"h\":2,\"f\":2,\"parent\":null,"
        "\"offered\":2}\n"
        "{\"step\":3,\"event\":\"expand\",\"x\":2,\"y\":0,\"g\":2,\"h\":0,\"f\":2,\"parent\":[1,0]}"
        "\n"
        "{\"step\":3,\"event\":\"found\",\"x\":2,\"y\":0,\"g\":2,\"h\":0,\"f\":2,\"parent\":[1,0]}"
        "\n");
    assert_contains(solve("P#X", "--trace jsonl").out, "{\"step\":1,\"event\":\"exhausted\"}\n");
}

TEST(the_table_trace)
{
    assert_contains(solve("_P_X", "--trace table").out,
                    "Step 1\n"
                    "  Took 1,0: it is the only open tile.\n"
                    "  Opened 2,0: G 0+1 = 1, H 1.\n"
                    "  Opened 0,0: G 0+1 = 1, H 3.\n"
                    "  Open:            F      G      H  parent\n"
                    "    2,0            2      1      1  1,0       new\n"
                    "    0,0            4      1      3  1,0       new\n"
                    "  Closed: 1,0\n");
}

TEST(simulate_prints_a_line_a_tick)
{
    assert_string_equal(shell("echo '#.P  G#' | hauntpath simulate - --ticks 1").out,
                        "{\"tick\":0,\"state\":\"playing\",\"score\":0,\"lives\":3,\"player\":[2,0]"
                        ",\"ghosts\":[{\"kind\":\"hunter\",\"mode\":\"chase\",\"at\":[5,0]}]}\n"
                        "{\"tick\":1,\"state\":\"playing\",\"score\":0,\"lives\":3,\"player\":[2,0]"
                        ",\"ghosts\":[{\"kind\":\"hunter\",\"mode\":\"chase\",\"at\":[4,0],"
                        "\"plan\":{\"from\":[5,0],\"to\":[2,0],\"cost\":3}}]}\n");
    assert_string_equal(shell("hauntpath simulate first-night | cut -d'\"' -f6 | uniq").out,
                        "playing\ncaught\nplaying\ncaught\nplaying\nlost\n");
    assert_contains(shell("hauntpath simulate %s --bot | tail -n 1", released("first-night")).out,
                    "\"state\":\"won\"");
}

TEST(a_seed_decides_a_game_and_a_level)
{
    const char *const commands[] = {text_of("simulate %s --bot", released("the-marsh")),
                                    "generate"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const char *first = shell("hauntpath %s --seed 7", commands[i]).out;
        assert_string_equal(shell("hauntpath %s --seed 7", commands[i]).out, first);
        assert_string_not_equal(shell("hauntpath %s --seed 8", commands[i]).out, first);
    }
    assert_int_equal(
        shell("hauntpath generate --size 12x9 --style rooms | hauntpath check -").status, 0);
}

TEST(check_tells_everything_in_one_run)
{
    write_text("bad.level", "warp: yes\ntile ~: cost=lots\n#P?P#.#\n");
    write_text("good.level", read_text(released("first-night")));
    const Outcome outcome = shell("hauntpath check bad.level good.level ripples --playtest");
    assert_int_equal(outcome.status, 1);
    assert_contains(
        outcome.out,
        "bad.level: 4 errors, 1 warning\ngood.level: ok as a game\n  The bot won 50 of 50");
    assert_contains(outcome.out, "ripples: ok as a lesson");
    assert_contains(outcome.err, "bad.level:3:6: error: unreachable pellet");
    assert_contains(shell("echo 'P G .' | hauntpath check - --playtest").out,
                    "caught 150 times, most often at ");
    assert_int_equal(shell("echo ___ | hauntpath check -").status, 1);
    assert_int_equal(shell("echo ___ | hauntpath check - --search").status, 0);
    assert_int_equal(shell("hauntpath check missing.level").status, 2);
}

TEST(scen_checks_the_published_lengths)
{
    const char *scenario = project_path("tests/samples/yard.map.scen");
    const Outcome eight = shell("hauntpath scen %s", scenario);
    assert_int_equal(eight.status, 0);
    assert_string_equal(eight.out, "0\t4.0000\n1\t4.4142\n2\t-\n3\t0.0000\n");
    assert_contains(eight.err, "4 of 4 match");
    assert_string_equal(shell("hauntpath scen %s --moves 4", scenario).out,
                        "0\t4\n1\t5\n2\t-\n3\t0\n");
    const Outcome wrong = shell("sed s/4.41/4.43/ %s | hauntpath scen - --map %s", scenario,
                                project_path("tests/samples/yard.map"));
    assert_int_equal(wrong.status, 1);
    assert_contains(wrong.err, "<stdin>:3:1: error: problem 1 is published with length 4.4342");
}

TEST(scen_prepares_unless_it_is_told_to_be_plain)
{
    write_text("a.level", "P____\n_###_\n____X\n");
    shell("{ echo version 1; yes '0 a.level 5 3 2 0 2 2 6' | head -n 10; } >a.scen");
    const Outcome chosen = shell("hauntpath scen a.scen");
    const Outcome plain = shell("hauntpath scen a.scen --plain");
    assert_true(chosen.status == 0 && plain.status == 0);
    assert_contains(chosen.err, "Searched by corners.\n10 problems");
    assert_contains(plain.err, "Searched tile by tile.\n10 problems");
    assert_string_equal(plain.out, chosen.out);
}

TEST(landmarks_and_corners_work_in_every_form_of_output)
{
    write_text("a.level", "P____\n_###_\n____X\n");
    const char *solve = "hauntpath solve a.level --graph corners --heuristic landmarks";
    assert_contains(shell("%s --json", solve).out,
                    "\"path\":[[0,0],[1,0],[2,0],[3,0],[4,0],[4,1],[4,2]],\"expanded\":3,");
    assert_contains(shell("%s --draw", solve).out, "###*");
    assert_contains(shell("%s --trace table", solve).out, "Opened 4,0: G 0+4 = 4, H 2.");
    assert_contains(shell("%s --trace jsonl", solve).out, "\"x\":4,\"y\":0,\"g\":4,\"h\":2");
    assert_contains(shell("%s --worksheet", solve).out, "\n  0,0      4,0 (4), 0,2 (2)\n");
    assert_contains(shell("%s --svg", solve).out, ">landmark<");
}

TEST(landmarks_and_corners_are_refused_where_they_do_not_apply)
{
    write_text("roads.txt", "S A 1\nA G 2\n");
    write_text("ghost.level", "ghost A: heuristic=landmarks\n#P.A#\n");
    const Outcome corners = shell("hauntpath solve roads.txt --graph corners");
    const Outcome landmarks = shell("hauntpath solve roads.txt --heuristic landmarks");
    assert_true(corners.status == 2 && landmarks.status == 2);
    assert_contains(corners.err, "this is a graph already");
    assert_contains(landmarks.err, "landmarks are tiles");
    assert_contains(shell("hauntpath check ghost.level").err, "a ghost cannot use landmarks");
}

TEST(list_help_and_version)
{
    assert_contains(shell("hauntpath list").out, "first-night ");
    assert_contains(shell("hauntpath list --lessons").out, "ripples ");
    assert_contains(shell("hauntpath -h").out, "simulate");
    assert_contains(shell("hauntpath solve --help").out, "--heuristic");
    assert_string_equal(shell("hauntpath scen --version").out, "hauntpath " HAUNTPATH_VERSION "\n");
}

TEST(bad_usage_gets_one_clear_line_and_status_2)
{
    static const char *const cases[][2] = {
        {"slove", "did you mean 'solve'?"},
        {"solve", "solve needs LEVEL"},
        {"solve ties --hueristic zero", "did you mean --heuristic?"},
        {"solve ties --weight -1", "weight is a number"},
        {"solve ties --to", "--to needs a value"},
        {"solve first-nigth", "did you mean 'first-night'?"},
        {"solve .", "Is a directory"},
        {"generate --size 9999x9", "--size takes WxH"},
        {"generate --style puzzle --size 31x17", "from 7x7 to 15x11"},
        {"generate --style puzzle --ghosts 2", "has one ghost"},
        {"simulate first-night --bot --naive", "give only one"},
        {"simulate first-night --bot --input u", "give only one"},
        {"simulate - --input -", "cannot both come from standard input"},
        {"check first-night --solution", "only a puzzle does"},
        {"check first-night --solution --playtest", "leave out --playtest"},
        {"check first-night --solution --search", "leave out --search"},
        {"check first-night --max-states 0", "--max-states takes 1 to"},
        {"list --puzzles --lessons", "give only one"},
        {"list extra", "one argument too many"},
        {"play", "this needs a terminal"},
        {"play -", "give a file instead"},
        {"convert /dev/zero", "larger than the limit of 32 MiB"},
        {"list >&-", "could not be written"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell("hauntpath %s", cases[i][0]);
        assert_int_equal(outcome.status, 2);
        assert_contains(outcome.err, cases[i][1]);
        assert_string_equal(strchr(outcome.err, '\n'), "\n");
    }
}

TEST(an_endless_stream_is_refused)
{
    const Outcome outcome = shell("yes '####' | hauntpath check -");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "larger than the limit");
}

TEST(a_level_that_cannot_be_played_is_refused_before_any_screen)
{
    write_text("empty.level", "#P #\n");
    const Outcome outcome = shell("hauntpath play empty.level");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "empty.level:1:1: error: nothing to win");
    assert_string_equal(outcome.out, "");
}

TEST(a_playtest_adds_up_the_same_games_that_simulate_plays)
{
    write_text("a.level",
               "ghost G: speed=80\n#########\n#P.....G#\n#.##.##.#\n#.......#\n#########\n");
    const Outcome games =
        shell("for seed in $(seq 50); do hauntpath simulate a.level --bot --seed $seed | tail -n "
              "1; done | "
              "awk -F'[:,]' '/won/ { wins++; ticks += $2 } END { printf \"won %%d of 50 games "
              "(%%d%%%%) on normal, in %%d s\", wins, 2 * wins, ticks / wins / 20 }'");
    assert_lacks(games.out, "won 50");
    assert_contains(shell("hauntpath check a.level --playtest").out, games.out);
}

TEST(a_missing_name_is_tried_with_an_extension)
{
    write_text("cellar.level", "P_X");
    assert_contains(shell("hauntpath solve cellar").out, "cost 2");
    write_text("cellar", "PX");
    assert_contains(shell("hauntpath solve cellar").out, "cost 1");
}

TEST(options_may_follow_operands_in_any_environment)
{
    write_text("a.level", "PX");
    assert_contains(shell("POSIXLY_CORRECT=1 hauntpath solve a.level --json").out,
                    "{\"found\":true");
}

TEST(capitals_are_read_the_same_in_turkish)
{
    if (shell("localedef -f UTF-8 -i tr_TR ./tr_TR.UTF-8").status != 0) {
        skip();
    }
    write_text("a.level", "Intro: Hi\nghost D: KIND=DRIFTER\n#P.D#\n");
    const char *turkish = "LOCPATH=$HOME LC_ALL=tr_TR.UTF-8";
    assert_string_equal(shell("echo I | %s sed 's/.*/\\L&/'", turkish).out, "ı\n");
    const Outcome outcome = shell("%s hauntpath simulate a.level --ticks 0", turkish);
    assert_string_equal(outcome.err, "");
    assert_contains(outcome.out, "\"drifter\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(solve_prints_json),
        CASE(each_odd_search_has_its_own_outcome),
        CASE(the_default_ends),
        CASE(every_search_option_has_its_effect),
        CASE(the_event_trace),
        CASE(the_table_trace),
        CASE(simulate_prints_a_line_a_tick),
        CASE(a_seed_decides_a_game_and_a_level),
        CASE(check_tells_everything_in_one_run),
        CASE(scen_checks_the_published_lengths),
        CASE(scen_prepares_unless_it_is_told_to_be_plain),
        CASE(landmarks_and_corners_work_in_every_form_of_output),
        CASE(landmarks_and_corners_are_refused_where_they_do_not_apply),
        CASE(list_help_and_version),
        CASE(bad_usage_gets_one_clear_line_and_status_2),
        CASE(an_endless_stream_is_refused),
        CASE(a_level_that_cannot_be_played_is_refused_before_any_screen),
        CASE(a_playtest_adds_up_the_same_games_that_simulate_plays),
        CASE(a_missing_name_is_tried_with_an_extension),
        CASE(options_may_follow_operands_in_any_environment),
        CASE(capitals_are_read_the_same_in_turkish),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
