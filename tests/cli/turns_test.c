/* `simulate --input`, as the author of a bot meets it. */
#include "support/test.h"

static const char corridor[] = "#.P  G#";
static const char thinker[] = "purpose: puzzle\nmud: 1\nghost G: kind=thinker expands=2\n#X P   G#";

static Outcome play(const char *level, const char *moves)
{
    write_text("a.level", level);
    return shell("hauntpath simulate a.level --input '%s'", moves);
}

static int count_lines(const char *text)
{
    int count = 0;
    for (; *text != '\0'; text++) {
        count += *text == '\n';
    }
    return count;
}

/* With its newline. */
static const char *line_after(const char *level, const char *moves)
{
    const char *out = play(level, moves).out;
    assert_int_equal(count_lines(out), strlen(moves) + 1);
    for (size_t i = 0; i < strlen(moves); i++) {
        out = strchr(out, '\n') + 1;
    }
    return out;
}

TEST(a_line_comes_before_the_first_letter_and_after_each)
{
    const Outcome outcome = play("#X.P  G#", "l");
    assert_int_equal(outcome.status, 0);
    assert_string_equal(
        outcome.out,
        "{\"tick\":0,\"state\":\"playing\",\"score\":0,\"lives\":3,\"player\":[3,0],\"ghosts\":[{"
        "\"kind\":\"hunter\",\"mode\":\"chase\",\"at\":[6,0],\"route\":[]}],\"turn\":0,"
        "\"pellets\":[[2,0]],\"exits\":[[1,0]],\"mud\":[],\"mud_left\":3}\n"
        "{\"tick\":4,\"state\":\"playing\",\"score\":10,\"lives\":3,\"player\":[2,0],\"ghosts\":[{"
        "\"kind\":\"hunter\",\"mode\":\"chase\",\"at\":[5,0],\"plan\":{\"from\":[6,0],\"to\":[2,0],"
        "\"cost\":4},\"route\":[[4,0],[3,0],[2,0]]}],\"turn\":1,"
        "\"pellets\":[],\"exits\":[[1,0]],\"mud\":[],\"mud_left\":3}\n");
    assert_int_equal(count_lines(play(corridor, "").out), 1);
}

TEST(blanks_and_case_are_ignored_and_a_wall_is_a_wait)
{
    const char *waiting = play(corridor, "..l").out;
    assert_string_equal(play(corridor, " .\t.\r\n\fL ").out, waiting);
    assert_string_equal(play(corridor, "udl").out, waiting);
    assert_string_equal(
        shell("printf 'u\\r\\n.\\n\\nl' | hauntpath simulate a.level --input -").out, waiting);
}

TEST(a_turn_on_a_dear_tile_is_still_one_line)
{
    assert_contains(line_after("P5 .", "r"), "{\"tick\":20,");
    assert_contains(line_after("purpose: puzzle\nP5 .", "r"), "{\"tick\":5,");
}

TEST(mud_takes_a_tick_in_a_game_and_a_turn_in_a_puzzle)
{
    assert_contains(line_after(corridor, "m"), "{\"tick\":1,");
    assert_contains(line_after(corridor, "m"), "\"mud\":[[2,0]],\"mud_left\":2}");
    assert_contains(line_after("purpose: puzzle\nmud: 1\n#XP  G#", "m"), "\"at\":[4,0]");
    assert_contains(line_after(thinker, "mm"), "{\"tick\":1,");
}

TEST(the_game_goes_on_after_a_catch)
{
    const char *caught = line_after(corridor, "r.");
    assert_contains(caught, "\"state\":\"caught\",\"score\":0,\"lives\":2,\"player\":[2,0]");
    assert_contains(caught, "\"at\":[5,0]");
    assert_contains(caught, "\"caught_at\":[3,0]");
    const char *next = line_after(corridor, "r.l");
    assert_contains(next, "\"state\":\"won\"");
    assert_lacks(next, "caught_at");
}

TEST(it_ends_with_the_game_or_at_the_last_tick)
{
    const Outcome won = play(corridor, "lll?");
    assert_true(won.status == 0 && count_lines(won.out) == 2);
    const Outcome lost =
        shell("yes . | hauntpath simulate a.level --input - | cut -d'\"' -f6 | uniq");
    assert_string_equal(lost.out, "playing\ncaught\nplaying\ncaught\nplaying\nlost\n");
    assert_int_equal(count_lines(shell("hauntpath simulate a.level --input ... --ticks 4").out), 2);
}

TEST(a_thinker_shows_its_wave_and_then_its_route_and_a_puzzle_has_one_life)
{
    assert_contains(line_after(thinker, ""), "\"route\":[],\"wave\":{\"to\":[3,0],\"open\":[[5,0]],"
                                             "\"closed\":[[6,0],[7,0]]}}");
    assert_contains(line_after(thinker, "."), "\"closed\":[[4,0],[5,0],[6,0],[7,0]]}}");
    assert_contains(line_after(thinker, ".."), "\"cost\":4},\"route\":[[6,0],[5,0],[4,0],[3,0]]}");
    assert_contains(line_after(thinker, "..."), "\"state\":\"lost\",\"score\":0,\"lives\":0");
}

TEST(a_bad_letter_is_named_after_the_turns_before_it)
{
    const Outcome bad = play(corridor, ". x");
    assert_true(bad.status == 2 && count_lines(bad.out) == 2);
    assert_contains(bad.err, "move 2 of the input is 'x'; use u, d, l, r");
    assert_contains(play(corridor, "\033").err, "is byte 27;");
    assert_contains(play(corridor, "\377").err, "is byte 255;");
    assert_contains(shell("printf '\\0' | hauntpath simulate a.level --input -").err, "is byte 0;");
    assert_contains(shell("hauntpath simulate a.level --input - <.").err, "cannot read the moves");
}

/* If a line were held back, both would wait until the watchdog ended the game. */
TEST(a_bot_hears_each_line_before_it_must_answer)
{
    write_text("a.level", "P....");
    write_text("bot", "while read -r line; do echo \"$line\" >last; echo r; done");
    shell("mkfifo moves lines; hauntpath simulate a.level --input - <moves >lines & game=$!; "
          "{ trap 'kill $!' TERM; sleep 60 & wait $! && kill $game; } >/dev/null 2>&1 & "
          "watchdog=$!; "
          "sh bot >moves <lines; kill $watchdog");
    assert_contains(read_text("last"), "\"state\":\"won\"");
}

TEST(it_stops_when_nobody_is_listening)
{
    write_text("a.level", "P_.");
    const Outcome outcome =
        shell("yes . | { trap '' PIPE; hauntpath simulate a.level --input -; } | head -n 1");
    assert_int_equal(count_lines(outcome.out), 1);
    assert_contains(outcome.err, "could not be written");
}

/* Replaces each whole value with a V, from the inside out, until only one is left. */
static const char json_reducer[] = "s/\"[a-z_]*\":/K/g; s/\"[a-z]*\"/V/g; s/null/V/g\n"
                                   "s/[0-9][0-9]*/V/g\n"
                                   ":again\n"
                                   "s/\\[]/V/; s/\\[V\\(,V\\)*]/V/; s/{KV\\(,KV\\)*}/V/\n"
                                   "t again\n";

TEST(every_line_is_json)
{
    write_text("json.sed", json_reducer);
    write_text("a.level", read_text(project_path("tests/samples/format-2.level")));
    write_text("b.level", "ghost G: kind=moth\nP._#G");
    write_text("c.level", "P_.");
    const Outcome reduced =
        shell("for level in a b c; do for how in '--input ddmuurrrm..ll.....ddrr' '--naive --ticks "
              "99'; do hauntpath simulate $level $how; done; done | sed -f json.sed | uniq");
    assert_string_equal(reduced.out, "V\n");
    assert_string_not_equal(shell("echo '{\"a\":[1,]}' | sed -f json.sed").out, "V\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_line_comes_before_the_first_letter_and_after_each),
        CASE(blanks_and_case_are_ignored_and_a_wall_is_a_wait),
        CASE(a_turn_on_a_dear_tile_is_still_one_line),
        CASE(mud_takes_a_tick_in_a_game_and_a_turn_in_a_puzzle),
        CASE(the_game_goes_on_after_a_catch),
        CASE(it_ends_with_the_game_or_at_the_last_tick),
        CASE(a_thinker_shows_its_wave_and_then_its_route_and_a_puzzle_has_one_life),
        CASE(a_bad_letter_is_named_after_the_turns_before_it),
        CASE(a_bot_hears_each_line_before_it_must_answer),
        CASE(it_stops_when_nobody_is_listening),
        CASE(every_line_is_json),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
