#include "game/bots/bot.h"
#include "game/ghosts/personality.h"
#include "game/plan.h"
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/history.h"

static Game game;
static const Ghost *ghost;

static void begin(const char *level, uint64_t seed)
{
    game_free(&game);
    game_init(&game, level_of(level), DIFFICULTY_NORMAL, seed);
    ghost = &game.now.ghosts[0];
}

static void idle(int ticks)
{
    while (ticks-- > 0) {
        game_tick(&game, (Input){DIRECTION_NONE, false});
    }
}

static void begin_moving(const char *kind, const char *grid, Direction way)
{
    begin(text_of("ghost G: kind=%s\n%s", kind, grid), 1);
    game_tick(&game, (Input){way, false});
}

static const char ring[] = "###########\n"
                           "#P       G#\n"
                           "# ####### #\n"
                           "#        .#\n"
                           "###########\n";

TEST(a_hunter_takes_the_shortest_path)
{
    begin_moving("hunter", ring, DIRECTION_RIGHT);
    assert_true(ghost->plan.to == game.now.player.at && ghost->plan.cost == 7);
    assert_int_equal(ghost->actor.heading, DIRECTION_LEFT);
}

TEST(an_ambusher_aims_ahead_round_bends)
{
    begin_moving("ambusher", ring, DIRECTION_DOWN);
    assert_int_equal(ghost->plan.to, 3 * 11 + 6);
}

TEST(a_stalker_keeps_out_of_sight)
{
    begin_moving("stalker", ring, DIRECTION_RIGHT);
    assert_int_equal(ghost->actor.heading, DIRECTION_DOWN);
    assert_int_equal(ghost->plan.cost, 13);
}

static void check_costs(const TileCost wanted[], size_t size)
{
    Grid grid = plan_grid(&game, ghost);
    assert_memory_equal(grid.costs, wanted, size);
    grid_free(&grid);
}

TEST(sight_and_fear_reach_through_a_tunnel_and_count_once)
{
    begin_moving("stalker", "wrap: yes\nP.__G_", DIRECTION_NONE);
    check_costs((TileCost[]){1, 7, 7, 7, 7, 7}, 6 * sizeof(TileCost));
    begin_moving("hunter", "wrap: yes\noP._G__", DIRECTION_LEFT);
    check_costs((TileCost[]){13, 13, 13, 1, 1, 13, 13}, 7 * sizeof(TileCost));
    begin_moving("hunter", "oP._G__", DIRECTION_LEFT);
    check_costs((TileCost[]){13, 13, 13, 1, 1, 1, 1}, 7 * sizeof(TileCost));
}

TEST(a_phantom_pays_ten_for_a_wall_and_is_that_much_slower)
{
    begin("ghost G: kind=phantom speed=100\n.P #G", 1);
    idle(1);
    assert_true(ghost->plan.cost == 10 + 2 && ghost->actor.at == 3);
    idle(10 * TICKS_PER_STEP - 1);
    assert_int_equal(ghost->actor.at, 3);
    idle(1);
    assert_int_equal(ghost->actor.at, 2);
}

TEST(a_drifter_searches_less_and_can_go_the_long_way)
{
    const char *lure = "._______\nG#####_P\n______#_\n#####_#_\n#####___\n";
    begin_moving("hunter", lure, DIRECTION_NONE);
    const Plan hunters = ghost->plan;
    begin_moving("drifter", lure, DIRECTION_NONE);
    assert_true(hunters.cost == 9 && ghost->plan.cost == 13);
    assert_true(ghost->plan.expanded < hunters.expanded);
}

TEST(a_ghost_with_no_route_goes_as_near_as_it_can)
{
    begin("#.P#    G  #", 1);
    idle(3 * TICKS_PER_SECOND);
    assert_true(ghost->plan.cost == NO_COST && ghost->actor.at == 4);
}

TEST(mud_turns_a_ghost_away_until_it_dries)
{
    begin("ghost G: speed=1 replan=0.1\n#########\n#  P   G#\n# ##### #\n#.      #\n#########", 1);
    game_tick(&game, (Input){DIRECTION_LEFT, true});
    idle(TICKS_PER_STEP);
    game_tick(&game, (Input){DIRECTION_LEFT, true});
    idle(TICKS_PER_SECOND);
    assert_int_equal(game.now.mud_left, 1);
    assert_int_equal(ghost->plan.cost, 9);
    idle(8 * TICKS_PER_SECOND);
    assert_int_equal(ghost->plan.cost, 7);
}

TEST(ghosts_wake_in_turn_then_chase_and_retreat)
{
    begin("#P.#G G#", 1);
    idle(1);
    assert_true(ghost[0].mode == MODE_CHASE && ghost[1].mode == MODE_WAITING);
    idle(3 * TICKS_PER_SECOND);
    assert_int_equal(ghost[1].mode, MODE_CHASE);
    idle(17 * TICKS_PER_SECOND);
    assert_int_equal(ghost->mode, MODE_RETREAT);
    idle(7 * TICKS_PER_SECOND);
    assert_int_equal(ghost->mode, MODE_CHASE);
}

TEST(a_frightened_ghost_flees_and_an_eaten_one_goes_home)
{
    begin("#.Po G             #", 1);
    game_tick(&game, (Input){DIRECTION_RIGHT, false});
    assert_true(ghost->mode == MODE_FRIGHTENED && ghost->plan.to == 18);
    while (ghost->mode == MODE_FRIGHTENED) {
        game_tick(&game, (Input){DIRECTION_RIGHT, false});
    }
    assert_true(ghost->mode == MODE_EATEN && game.now.score == 250);
    for (int tick = 0; tick < 2 * TICKS_PER_SECOND; tick++) {
        game_tick(&game, (Input){DIRECTION_RIGHT, false});
    }
    assert_true(ghost->actor.at == ghost->home && ghost->mode == MODE_WAITING);
}

TEST(searches_are_spread_over_the_ticks)
{
    begin("ghost G: release=0\n#P.#GGGGGGGG#", 1);
    idle(2 * TICKS_PER_SECOND);
    int busy_ticks = 0;
    for (int tick = 0; tick < 100; tick++) {
        idle(1);
        int searches = 0;
        for (int i = 0; i < game.now.ghost_count; i++) {
            searches += ghost[i].plan.tick == game.now.tick;
        }
        assert_true(searches < 6);
        busy_ticks += searches > 0;
    }
    assert_true(busy_ticks > 30);
}

static void check_replay(const Ghost *planner)
{
    Scene scene = {
        .grid = plan_grid(&game, planner), .start = planner->plan.from, .goal = planner->plan.to};

    History history;
    history_record(&history, &scene, &planner->rules);
    assert_int_equal(history.expanded, planner->plan.expanded);
    assert_int_equal(history.path.cost, planner->plan.cost);
    assert_int_equal(history.path.length, planner->route_length + 1);
    for (int i = 0; i < planner->route_length; i++) {
        assert_int_equal(grid_step(&scene.grid, history.path.nodes[i], planner->route[i]),
                         history.path.nodes[i + 1]);
    }
    history_free(&history);
    scene_free(&scene);
}

TEST(the_inspector_gets_the_very_search_that_each_ghost_ran)
{
    begin(builtin_text("witching-hour"), 2);
    Bot bot;
    bot_init(&bot, &game, bot_best_for(&game));
    unsigned modes = 0;
    while (!moment_is_over(&game.now)) {
        game_tick(&game, bot_input(&bot, &game));
        /* Later ticks too: the player has moved by then, and mud may have dried. */
        for (int i = 0; i < game.now.ghost_count && game.now.tick % 5 == 0; i++) {
            if (ghost[i].plan.tick > 0) {
                check_replay(&ghost[i]);
                modes |= 1U << ghost[i].plan.mode;
            }
        }
    }
    assert_int_equal(modes,
                     1 << MODE_CHASE | 1 << MODE_RETREAT | 1 << MODE_FRIGHTENED | 1 << MODE_EATEN);
    bot_free(&bot);
}

/* A small search on a large level finds its nearest tile another way, to keep within the budget. */
TEST(the_nearest_tile_is_the_same_however_large_the_level)
{
    static const struct {
        const char *grid;
        Point nearest;
    } cells[] = {{"G__#P.\n####", {2, 0}},
                 {"__#P.\nG###\n__#\n###", {1, 0}},
                 {"G__#\n_###P.\n___#\n####", {2, 0}},
                 {"___#\n_###P.\n__G#\n####", {2, 2}}};
    for (size_t i = 0; i < 2 * COUNT_OF(cells); i++) {
        begin(text_of("%s%*s", cells[i / 2].grid, i % 2 == 0 ? 1 : 200, "#"), 1);
        idle(1);
        assert_int_equal(ghost->plan.cost, NO_COST);
        assert_true(point_equal(level_point(game.level, ghost->plan.end), cells[i / 2].nearest));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_hunter_takes_the_shortest_path),
        CASE(an_ambusher_aims_ahead_round_bends),
        CASE(a_stalker_keeps_out_of_sight),
        CASE(sight_and_fear_reach_through_a_tunnel_and_count_once),
        CASE(a_phantom_pays_ten_for_a_wall_and_is_that_much_slower),
        CASE(a_drifter_searches_less_and_can_go_the_long_way),
        CASE(a_ghost_with_no_route_goes_as_near_as_it_can),
        CASE(mud_turns_a_ghost_away_until_it_dries),
        CASE(ghosts_wake_in_turn_then_chase_and_retreat),
        CASE(a_frightened_ghost_flees_and_an_eaten_one_goes_home),
        CASE(searches_are_spread_over_the_ticks),
        CASE(the_inspector_gets_the_very_search_that_each_ghost_ran),
        CASE(the_nearest_tile_is_the_same_however_large_the_level),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
