#include "game/bots/bot.h"
#include "game/steering.h"
#include "level/edit/generate.h"
#include "support/test.h"

static Game game;

static void begin(const char *level)
{
    game_free(&game);
    game_init(&game, level_of(level), DIFFICULTY_NORMAL, 1);
}

/* Takes a step, and returns how many ticks pass before the next is possible. */
static int walk(Direction way)
{
    int ticks = 0;
    do {
        game_tick(&game, (Input){ticks++ == 0 ? way : DIRECTION_NONE, false});
    } while (game.now.state == STATE_PLAYING && !moment_player_is_ready(&game.now));
    return ticks;
}

TEST(the_exit_opens_only_when_every_pellet_is_eaten)
{
    begin("#.PXo#");
    walk(DIRECTION_RIGHT);
    walk(DIRECTION_RIGHT);
    walk(DIRECTION_LEFT);
    assert_int_equal(game.now.state, STATE_PLAYING);
    walk(DIRECTION_LEFT);
    walk(DIRECTION_LEFT);
    assert_true(game.now.state == STATE_PLAYING && game.now.score == 60);
    walk(DIRECTION_RIGHT);
    walk(DIRECTION_RIGHT);
    assert_true(game.now.state == STATE_WON && game.now.score == 60 + 3 * LIFE_BONUS);
}

TEST(terrain_slows_doors_stop_and_tunnels_lead_through)
{
    begin("wrap: yes\n5P-._");
    walk(DIRECTION_RIGHT);
    assert_int_equal(game.now.player.at, 1);
    assert_int_equal(walk(DIRECTION_LEFT), 5 * TICKS_PER_STEP);
    assert_int_equal(walk(DIRECTION_LEFT), TICKS_PER_STEP);
    assert_int_equal(game.now.player.at, 4);
}

TEST(running_at_a_ghost_is_a_catch_at_any_gap_and_speed)
{
    for (int i = 0; i < 60; i++) {
        begin(text_of("ghost G: speed=%d\n#P%.*sG.#", 20 + i / 6 * 40, i % 6, "      "));
        while (game.now.state == STATE_PLAYING) {
            game_tick(&game, (Input){DIRECTION_RIGHT, false});
        }
        assert_true(game.now.state == STATE_CAUGHT && game.now.lives == 2);
    }
}

TEST(the_step_that_wins_is_safe)
{
    begin("ghost G: speed=1\n#P.G#");
    walk(DIRECTION_NONE);
    assert_int_equal(game.now.ghosts[0].actor.at, 2);
    walk(DIRECTION_RIGHT);
    assert_int_equal(game.now.state, STATE_WON);
}

TEST(a_lost_life_resets_the_actors_keeps_the_pellets_and_pauses)
{
    begin("#P.   G.#");
    walk(DIRECTION_RIGHT);
    while (game.now.state == STATE_PLAYING) {
        walk(DIRECTION_NONE);
    }
    for (int tick = 0; tick < TICKS_PER_SECOND; tick++) {
        game_tick(&game, (Input){DIRECTION_RIGHT, false});
        assert_true(game.now.player.at == 1 && game.now.ghosts[0].actor.at == 6);
    }
    assert_int_equal(game.now.pellets_left, 1);
}

static void check_step(const Grid *grid, NodeId from, NodeId to)
{
    assert_true(to < grid_size(grid) && grid->costs[to] != GRID_WALL);
    assert_true(grid_distance(grid, from, to) <= 1);
}

TEST(nobody_jumps_or_leaves_the_floor_whatever_the_keys)
{
    /* Puzzles come last among the styles, and are made another way. */
    for (uint64_t seed = 0; seed < 60; seed++) {
        Level level = generate_level(&(Recipe){(LevelStyle)(seed % STYLE_PUZZLE), 15, 9, seed, 5});
        /* With the border gone, the edges themselves are tried, both solid and wrapping. */
        level.header.wraps = seed % 3 == 0;
        memset(level.tiles, ' ', (size_t)level.width + 1);
        begin(canonical(&level));
        level_free(&level);
        Random random = {seed};
        while (!moment_is_over(&game.now) && game.now.tick < 2000) {
            const Moment before = game.now;
            Ghost ghosts[5];
            memcpy(ghosts, before.ghosts, (size_t)before.ghost_count * sizeof *ghosts);
            const Direction way = (Direction)random_between(&random, 0, DIRECTION_NONE);
            game_tick(&game, (Input){way, random_chance(&random, 2)});
            for (int i = 0; before.state == STATE_PLAYING && i < before.ghost_count; i++) {
                check_step(ghosts[i].spec.kind == GHOST_KIND_phantom
                               ? &game.own_grids[GHOST_KIND_phantom]
                               : &game.ghost_grid,
                           ghosts[i].actor.at, game.now.ghosts[i].actor.at);
                check_step(&game.player_grid, before.player.at, game.now.player.at);
            }
        }
    }
}

static void steer(Steering *steering, int ticks)
{
    while (ticks-- > 0) {
        game_tick(&game, steering_input(steering, &game));
    }
}

TEST(a_quick_double_turn_is_not_dropped)
{
    begin("#####\n#  .#\n# P #\n#####");
    Steering steering = steering_new();
    steering_press(&steering, &game, DIRECTION_UP);
    steering_press(&steering, &game, DIRECTION_LEFT);
    steer(&steering, 2 * TICKS_PER_STEP);
    assert_int_equal(game.now.player.at, 1 * 5 + 1);
}

TEST(an_early_turn_is_taken_at_the_next_opening)
{
    begin("########\n#P    .#\n#### ###\n########");
    Steering steering = steering_new();
    steering_press(&steering, &game, DIRECTION_RIGHT);
    steer(&steering, 1);
    steering_press(&steering, &game, DIRECTION_DOWN);
    steer(&steering, 6 * TICKS_PER_STEP);
    assert_int_equal(game.now.player.at, 2 * 8 + 4);
}

TEST(the_naive_bot_goes_by_neither_plans_nor_random_numbers)
{
    begin(builtin_text("witching-hour"));
    Bot bot;
    bot_init(&bot, &game, BOT_NAIVE);
    while (game.now.tick < 600) {
        Game blinded = game;
        Ghost ghosts[MAX_GHOSTS];
        blinded.now.random.state = 0;
        blinded.now.ghosts = ghosts;
        for (int i = 0; i < game.now.ghost_count; i++) {
            const Ghost *real = &game.now.ghosts[i];
            ghosts[i] = (Ghost){.spec = real->spec,
                                .home = real->home,
                                .actor = real->actor,
                                .mode = real->mode,
                                .wakes_at = real->wakes_at};
        }
        const Input input = bot_input(&bot, &game);
        const Input blind = bot_input(&bot, &blinded);
        assert_true(input.move == blind.move && input.drop_mud == blind.drop_mud);
        game_tick(&game, input);
    }
    assert_true(game.now.score > 0);
    bot_free(&bot);
}

TEST(ghosts_are_worth_double_in_turn_up_to_a_limit_and_each_power_pellet_starts_again)
{
    static const int points[] = {0, 200, 400, 800, 1600, 1600, 0, 200, 400};
    begin("ghost G: release=600\n#PoGGGGGoGG.#");
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        game_tick(&game, (Input){DIRECTION_RIGHT, false});
        assert_int_equal(game.now.news.ghost_points, points[i]);
        while (!moment_player_is_ready(&game.now)) {
            game_tick(&game, (Input){DIRECTION_NONE, false});
        }
    }
    assert_int_equal(game.now.score, 2 * 50 + 5200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_exit_opens_only_when_every_pellet_is_eaten),
        CASE(terrain_slows_doors_stop_and_tunnels_lead_through),
        CASE(running_at_a_ghost_is_a_catch_at_any_gap_and_speed),
        CASE(the_step_that_wins_is_safe),
        CASE(a_lost_life_resets_the_actors_keeps_the_pellets_and_pauses),
        CASE(nobody_jumps_or_leaves_the_floor_whatever_the_keys),
        CASE(a_quick_double_turn_is_not_dropped),
        CASE(an_early_turn_is_taken_at_the_next_opening),
        CASE(the_naive_bot_goes_by_neither_plans_nor_random_numbers),
        CASE(ghosts_are_worth_double_in_turn_up_to_a_limit_and_each_power_pellet_starts_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
