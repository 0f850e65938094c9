/* The two ghosts whose weakness is the search, in arcade play. */
#include "game/plan.h"
#include "support/games.h"

enum { WARNING_TICKS = 12, CHASE_AND_RETREAT_TICKS = 30 * TICKS_PER_SECOND };

static Game game;
static const Ghost *ghost;

/* The long wall makes H wrong for every tile above it. */
static const char hall[] = "###############\n"
                           "#      G      #\n"
                           "#             #\n"
                           "#             #\n"
                           "# ########### #\n"
                           "#     oP      #\n"
                           "#.            #\n"
                           "###############\n";

static const char pocket[] = "###########\n"
                             "#    G    #\n"
                             "#   # #   #\n"
                             "#   # #   #\n"
                             "#   # #   #\n"
                             "#   ###   #\n"
                             "#.  oP    #\n"
                             "###########\n";

static void begin(const char *settings, const char *grid)
{
    begin_game(&game, level_of(text_of("format: 2\nghost G: %s\n\n%s", settings, grid)));
    ghost = &game.now.ghosts[0];
}

static void idle(Tick ticks)
{
    while (ticks-- > 0) {
        game_tick(&game, move_input(MOVE_WAIT));
    }
}

static NodeId tile(int x, int y)
{
    return grid_node(&game.ghost_grid, (Point){x, y});
}

TEST(a_thinker_makes_so_many_expansions_for_each_of_your_steps)
{
    static const struct {
        const char *settings;
        uint64_t rate;
    } cases[] = {{"kind=thinker", 5}, {"kind=thinker expands=2", 2}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        begin(cases[i].settings, hall);
        const uint64_t rate = cases[i].rate;
        assert_true(ghost->plan.expanded > 40);
        idle(TICKS_PER_STEP - 1);
        uint64_t done = rate;
        for (; done < ghost->plan.expanded; done += rate) {
            assert_true(ghost_is_thinking(ghost, &game.now));
            assert_int_equal(plan_expanded_by(&game, ghost, game.now.tick), done);
            idle(TICKS_PER_STEP);
        }
        assert_false(ghost_is_thinking(ghost, &game.now));
    }
}

TEST(a_thinker_stands_while_it_thinks_then_shows_its_route_then_dashes)
{
    begin("kind=thinker", hall);
    while (ghost_is_thinking(ghost, &game.now)) {
        assert_int_equal(plan_ahead(&game, ghost, &game.now).length, 0);
        idle(1);
    }
    idle(WARNING_TICKS - 1);
    assert_int_equal(ghost->actor.at, ghost->home);
    const Route route = plan_ahead(&game, ghost, &game.now);
    assert_int_equal(route.length, 16);
    for (int step = 0; step < route.length; step++) {
        idle(1);
        assert_int_equal(ghost->actor.at, route.tiles[step]);
    }
    assert_int_equal(game.now.state, STATE_CAUGHT);
}

TEST(a_thinker_goes_to_where_you_stood_and_rests_before_it_thinks_again)
{
    begin("kind=thinker replan=2", hall);
    const NodeId stood = game.now.player.at;
    take_turns(&game, "d");
    while (ghost->actor.at != stood) {
        assert_true(ghost->plan.tick == 0 && game.now.state == STATE_PLAYING);
        idle(1);
    }
    const Tick arrived_at = game.now.tick;
    while (ghost->plan.tick == 0 && game.now.tick < CHASE_AND_RETREAT_TICKS) {
        idle(1);
    }
    assert_in_range(ghost->plan.tick - arrived_at, TICKS_PER_SECOND, 3 * TICKS_PER_SECOND);
    assert_true(ghost->plan.from == stood && ghost->plan.to == game.now.player.at);
}

TEST(a_thinker_expands_the_whole_rectangle_between_you_on_open_floor)
{
    begin("kind=thinker", "G_____\n______\n______\n._P___");
    assert_int_equal(ghost->plan.expanded, 3 * 4);
    begin("kind=thinker", "G____P\n______\n______\n._____");
    assert_int_equal(ghost->plan.expanded, 6);
}

TEST(mud_makes_a_hunter_search_again_but_not_a_thinker)
{
    begin("kind=hunter replan=60", hall);
    take_turns(&game, "md");
    assert_true(ghost->plan.tick > 0);

    begin("kind=thinker", hall);
    take_turns(&game, "md");
    assert_int_equal(ghost->plan.tick, 0);
    idle(ghost->plan.walks_at - game.now.tick);
    take_turns(&game, "mr");
    assert_true(game.now.mud_left == 1 && ghost->plan.tick == 0 && ghost->route_taken > 0);
}

TEST(a_moth_stops_at_its_limit_and_heads_for_the_lowest_h)
{
    begin("kind=moth", "G________P.");
    assert_true(ghost->plan.expanded == 4 && ghost->plan.end == 3 && ghost->plan.cost == NO_COST);
    begin("kind=moth expands=7", "G________P.");
    assert_true(ghost->plan.expanded == 7 && ghost->plan.end == 6);
    begin("kind=moth", "G_P.");
    assert_true(ghost->plan.expanded == 3 && ghost->plan.cost == 2);
}

TEST(a_moth_flies_at_twice_your_speed_with_no_pause_between_searches)
{
    begin("kind=moth replan=5", "G____________P.");
    take_turns(&game, ".....");
    assert_int_equal(ghost->actor.at, 10);
}

TEST(a_pocket_holds_a_moth_only_while_it_points_at_you)
{
    begin("kind=moth", pocket);
    idle(CHASE_AND_RETREAT_TICKS);
    assert_true(ghost->actor.at == tile(5, 4) && game.now.lives == 3);
    take_turns(&game, "rrrruuuuu.......");
    assert_int_equal(game.now.state, STATE_CAUGHT);

    begin("kind=moth expands=40", pocket);
    take_turns(&game, "..........");
    assert_int_equal(game.now.state, STATE_CAUGHT);
}

TEST(mud_in_a_corridor_is_a_wall_to_a_moth_until_it_dries)
{
    begin("kind=moth", "G___________P__.");
    take_turns(&game, "mrr");
    idle(7 * TICKS_PER_SECOND);
    assert_true(ghost->actor.at == 11 && game.now.lives == 3);
    idle(2 * TICKS_PER_SECOND);
    assert_int_equal(game.now.lives, 2);
}

static void check_search_is_whole_and_at_once(GhostMode mode)
{
    const Plan *plan = &ghost->plan;
    assert_true(plan->mode == mode && plan->end == plan->to && plan->expanded > 5);
    assert_true(plan->known_at == plan->tick && plan->walks_at == plan->tick);
}

TEST(frightened_or_eaten_both_search_like_any_other_ghost)
{
    static const char *const kinds[] = {"kind=thinker", "kind=moth"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        begin(kinds[i], "#.Po______G______________________________#");
        game_tick(&game, move_input(MOVE_RIGHT));
        check_search_is_whole_and_at_once(MODE_FRIGHTENED);
        while (ghost->mode == MODE_FRIGHTENED) {
            game_tick(&game, move_input(MOVE_RIGHT));
        }
        idle(1);
        check_search_is_whole_and_at_once(MODE_EATEN);
    }
}

static bool ever_retreats(const char *settings)
{
    begin(settings, "#P.#G___#");
    while (ghost->mode == MODE_CHASE && game.now.tick < CHASE_AND_RETREAT_TICKS) {
        idle(1);
    }
    return ghost->mode != MODE_CHASE;
}

TEST(neither_retreats)
{
    assert_true(ever_retreats("kind=hunter"));
    assert_false(ever_retreats("kind=thinker"));
    assert_false(ever_retreats("kind=moth"));
}

TEST(a_thinker_with_no_route_goes_on_thinking)
{
    begin("kind=thinker", "#P.#G___#");
    idle(CHASE_AND_RETREAT_TICKS);
    assert_true(game.now.tick - ghost->plan.tick < 2 * TICKS_PER_SECOND);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_thinker_makes_so_many_expansions_for_each_of_your_steps),
        CASE(a_thinker_stands_while_it_thinks_then_shows_its_route_then_dashes),
        CASE(a_thinker_goes_to_where_you_stood_and_rests_before_it_thinks_again),
        CASE(a_thinker_expands_the_whole_rectangle_between_you_on_open_floor),
        CASE(mud_makes_a_hunter_search_again_but_not_a_thinker),
        CASE(a_moth_stops_at_its_limit_and_heads_for_the_lowest_h),
        CASE(a_moth_flies_at_twice_your_speed_with_no_pause_between_searches),
        CASE(a_pocket_holds_a_moth_only_while_it_points_at_you),
        CASE(mud_in_a_corridor_is_a_wall_to_a_moth_until_it_dries),
        CASE(frightened_or_eaten_both_search_like_any_other_ghost),
        CASE(neither_retreats),
        CASE(a_thinker_with_no_route_goes_on_thinking),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
