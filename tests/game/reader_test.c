/* The bot that reads routes and waves. */
#include "game/bots/playtest.h"
#include "support/test.h"

static Playtest trial(const char *text, int games)
{
    return playtest_run(level_of(text), (Trial){DIFFICULTY_NORMAL, games, false},
                        (PlaytestWatcher){0});
}

TEST(it_sees_neither_the_random_numbers_nor_the_waits_drawn_from_them)
{
    Game game;
    game_init(&game, level_of(builtin_text("first-light")), DIFFICULTY_NORMAL, 1);
    Reader reader;
    Reader blind;
    reader_init(&reader, &game);
    reader_init(&blind, &game);
    for (int turn = 0; turn < 150 && !moment_is_over(&game.now); turn++) {
        Game blinded = game;
        Ghost ghosts[REHEARSAL_MOST_GHOSTS];
        blinded.now.ghosts = ghosts;
        moment_assign(&blinded.now, &game.now);
        blinded.now.random.state = 0;
        for (int i = 0; i < game.now.ghost_count; i++) {
            const Tick due = ghosts[i].replans_at;
            ghosts[i].replans_at += due > game.now.tick && due != INT64_MAX ? TICKS_PER_SECOND : 0;
        }
        const Move move = reader_move(&reader, &game);
        assert_int_equal(reader_move(&blind, &blinded), move);
        turn_take(&game, move, (TickWatcher){0});
        turn_begin_life(&game);
    }
    assert_true(game.now.score > 0);
    reader_free(&reader);
    reader_free(&blind);
    game_free(&game);
}

TEST(with_no_ghosts_it_takes_the_shortest_way_and_its_keys_are_counted)
{
    const Playtest test = trial("format: 2\n\nP#_.\n_#_#\n___#\n##X#", 1);
    assert_true(test.bot == BOT_READER && test.wins == 1);
    assert_int_equal(test.winning_ticks, (7 + 4 - 1) * TICKS_PER_STEP + 1);
    assert_int_equal(test.winning_keys, 6);
}

TEST(it_goes_round_a_tile_that_is_dearer_than_the_way_round)
{
    const Playtest test = trial(text_of("format: 2\n\nP9%*s.\n___#", 48, ""), 1);
    assert_int_equal(test.winning_ticks, (50 + 2 - 1) * TICKS_PER_STEP + 1);
}

/* The moth keeps to the pellet's pocket until you go far round, to the side that is open. */
TEST(it_draws_a_moth_away_from_the_last_pellet)
{
    const Playtest test = trial("format: 2\n"
                                "ghost M: kind=moth speed=40\n\n"
                                "#########################################\n"
                                "#                                       #\n"
                                "# ################# ################### #\n"
                                "# ################# ################### #\n"
                                "# #################M################### #\n"
                                "# #################.################### #\n"
                                "# ##################################### #\n"
                                "#                  P                    #\n"
                                "#########################################\n",
                                3);
    assert_int_equal(test.wins, 3);
}

TEST(it_takes_two_more_steps_sooner_than_brush_past_a_ghost)
{
    const Playtest test = trial("format: 2\nghost G: release=600\n\n"
                                "_________\n"
                                "P_______.\n"
                                "____G____\n",
                                1);
    assert_int_equal(test.winning_ticks, (8 + 2 - 1) * TICKS_PER_STEP + 1);
}

TEST(it_does_not_lose_patience_on_a_long_walk)
{
    const Playtest test = trial(text_of("format: 2\n\nP%*s.", 299, ""), 1);
    assert_int_equal(test.winning_ticks, (300 - 1) * TICKS_PER_STEP + 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(it_sees_neither_the_random_numbers_nor_the_waits_drawn_from_them),
        CASE(with_no_ghosts_it_takes_the_shortest_way_and_its_keys_are_counted),
        CASE(it_goes_round_a_tile_that_is_dearer_than_the_way_round),
        CASE(it_draws_a_moth_away_from_the_last_pellet),
        CASE(it_takes_two_more_steps_sooner_than_brush_past_a_ghost),
        CASE(it_does_not_lose_patience_on_a_long_walk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
