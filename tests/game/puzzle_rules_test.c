/* How the player and the ghosts move in a puzzle. */
#include "game/plan.h"
#include "game/puzzle_ghost.h"
#include "support/games.h"

enum { RANDOM_BOARDS = 500, RANDOM_DEPTH = 12 };

static Game game;

static void begin(const char *text)
{
    begin_game(&game, puzzle_of(text));
}

static const char *place_of(NodeId node)
{
    const Point at = level_point(game.level, node);
    return text_of("%d,%d", at.x, at.y);
}

#define assert_ghost_at(place) assert_string_equal(place_of(game.now.ghosts[0].actor.at), place)

TEST(a_ghost_walks_the_route_that_is_shown_if_the_player_waits)
{
    Random random = {1};
    int steps = 0;
    for (int board = 0; board < RANDOM_BOARDS; board++) {
        begin_game(&game, random_puzzle(&random));
        const Ghost *ghost = &game.now.ghosts[0];
        for (int turn = 0; turn < RANDOM_DEPTH && game.now.state == STATE_PLAYING; turn++) {
            const Route shown = plan_ahead(&game, ghost, &game.now);
            const NodeId from = ghost->actor.at;
            const int reach = puzzle_ghost_reach(&game, ghost, &game.now, game.now.tick + 1);
            take_turns(&game, ".");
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
    take_turns(&game, "r");
    assert_string_equal(place_of(game.now.ghosts[0].plan.to), "9,0");
}

TEST(a_stale_ghost_stops_where_the_player_was_until_it_is_due)
{
    begin("ghost G: replan=5\nG_P________X\n");
    take_turns(&game, "rrr");
    assert_ghost_at("3,0");
    take_turns(&game, "rr");
    assert_ghost_at("3,0");
    take_turns(&game, "r");
    assert_ghost_at("4,0");
}

TEST(release_counts_turns)
{
    begin("ghost G: release=2\nG_____PX\n");
    take_turns(&game, "..");
    assert_ghost_at("0,0");
    take_turns(&game, ".");
    assert_ghost_at("1,0");
}

TEST(speed_is_in_steps_a_turn_and_standing_saves_none_up)
{
    begin("ghost G: speed=50\nG_______PX\n");
    take_turns(&game, "....");
    assert_ghost_at("2,0");
    begin("ghost G: speed=200 release=3\nG_______PX\n");
    take_turns(&game, "....");
    assert_ghost_at("2,0");
}

TEST(a_thinker_expands_so_many_a_turn_and_then_walks_all_of_its_route)
{
    begin("ghost G: kind=thinker expands=3\nG______P_____X\n");
    const Ghost *thinker = &game.now.ghosts[0];
    for (int expanded = 3; expanded < 8; expanded += 3) {
        assert_int_equal(plan_expanded_by(&game, thinker, game.now.tick), expanded);
        assert_int_equal(plan_ahead(&game, thinker, &game.now).length, 0);
        take_turns(&game, "r");
    }
    assert_int_equal(plan_expanded_by(&game, thinker, game.now.tick), 8);
    assert_int_equal(plan_ahead(&game, thinker, &game.now).length, 7);
    assert_ghost_at("0,0");
    take_turns(&game, "r");
    assert_ghost_at("7,0");
    assert_string_equal(place_of(thinker->plan.to), "10,0");
}

TEST(a_search_that_just_fills_a_turn_takes_no_other)
{
    begin("ghost G: kind=thinker\nG___P___X\n");
    take_turns(&game, "r");
    assert_ghost_at("4,0");
    begin("ghost G: kind=thinker\nG____P___X\n");
    take_turns(&game, "r");
    assert_ghost_at("0,0");
}

TEST(a_moth_stays_in_a_pocket_that_a_longer_look_gets_out_of)
{
    static const char board[] = "_____\n_###_\n__G#P\n####X\n";
    begin(text_of("ghost G: kind=moth\n%s", board));
    take_turns(&game, "..........");
    assert_ghost_at("2,2");
    assert_int_equal(game.now.ghosts[0].plan.expanded, 4);
    begin(text_of("ghost G: kind=moth expands=20\n%s", board));
    take_turns(&game, ".....");
    assert_int_equal(game.now.state, STATE_LOST);
}

TEST(mud_takes_a_turn_adds_three_and_never_dries)
{
    begin("mud: 1\nG__P______X\n");
    take_turns(&game, "m");
    assert_string_equal(place_of(game.now.player.at), "3,0");
    assert_ghost_at("1,0");
    assert_false(move_is_possible(&game, MOVE_MUD));
    take_turns(&game, "rrrrr");
    assert_ghost_at("3,0");
    take_turns(&game, "r");
    assert_ghost_at("4,0");

    begin("mud: 1\nP_X\n");
    take_turns(&game, "m");
    for (int turn = 0; turn < 500; turn++) {
        take_turns(&game, ".");
    }
    assert_true(moment_has_mud(&game.now, 0));
}

TEST(a_fast_ghost_pays_for_mud_in_the_middle_of_its_walk)
{
    begin("mud: 1\nghost G: speed=400 release=5\nG_P______X\n");
    take_turns(&game, "mrrrrr");
    assert_ghost_at("2,0");
}

TEST(a_dear_tile_takes_as_many_turns_for_the_player_as_for_a_ghost)
{
    begin("G______P3_X\n");
    take_turns(&game, "r");
    assert_ghost_at("3,0");
    begin("G3_____P_X\n");
    take_turns(&game, "...");
    assert_ghost_at("1,0");
    take_turns(&game, ".");
    assert_ghost_at("2,0");
}

TEST(a_ghost_on_the_exit_is_in_the_way_but_one_beside_it_is_too_late)
{
    begin("P_XG\n");
    take_turns(&game, "rr");
    assert_int_equal(game.now.state, STATE_LOST);
    begin("P_X_G\n");
    take_turns(&game, "rr");
    assert_int_equal(game.now.state, STATE_WON);
}

TEST(a_fast_ghost_cannot_jump_over_the_player)
{
    static const char *const ghosts[] = {"kind=thinker expands=9", "speed=400 replan=9"};
    static const char *const moves[] = {"l", "ll"};
    for (size_t i = 0; i < COUNT_OF(ghosts); i++) {
        begin(text_of("ghost G: %s\nG______PX\n", ghosts[i]));
        take_turns(&game, moves[i]);
        assert_int_equal(game.now.state, STATE_LOST);
        assert_int_equal(game.now.ghosts[0].actor.at, game.now.player.at);
    }
}

TEST(neither_the_seed_nor_the_difficulty_matters)
{
    Random random = {2};
    for (int board = 0; board < RANDOM_BOARDS / 5; board++) {
        begin_game(&game, random_puzzle(&random));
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
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    game_free(&game);
    return failures;
}
